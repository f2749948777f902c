#include "fem/equations/freedom.h"

#include "base/vec.h"
#include "fem/equations/constraint.h"

/* A direction that leaves a subspace by less than this angle lies in it. */
static const double PARALLEL = 1e-9;

static const double GLOBAL_AXES[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

void hg_basis_project(const HgBasis *basis, int from, int to, const double vector[3], double out[3]) {
  double sum[3] = {0};
  for (int k = from; k < to; k++)
    hg_vec_add(sum, hg_vec_dot(basis->axes[k], vector), basis->axes[k], sum);
  hg_vec_copy(sum, out);
}

/* Takes out of `vector` its part along the first n axes, and returns the length of the rest. */
static double reject(const HgBasis *basis, int n, double vector[3]) {
  double along[3];
  hg_basis_project(basis, 0, n, vector, along);
  hg_vec_sub(vector, along, vector);
  return hg_vec_norm(vector);
}

/* Gram–Schmidt with pivoting: grows the first n axes until they span the unit vectors `candidates`, and
 * returns how many axes there then are. */
static int extend(HgBasis *basis, int n, const double (*candidates)[3], int n_candidates) {
  for (; n < 3; n++) {
    double longest = PARALLEL;
    for (int c = 0; c < n_candidates && longest < 1; c++) {
      double rest[3];
      hg_vec_copy(candidates[c], rest);
      double length = reject(basis, n, rest);
      if (length > longest) {
        longest = length;
        hg_vec_scale(rest, 1 / length, basis->axes[n]);
      }
    }
    if (longest == PARALLEL)
      break;
    reject(basis, n, basis->axes[n]); /* again, for what rounding left of a short remainder */
    hg_vec_normalise(basis->axes[n]);
  }
  return n;
}

int hg_axes_choose(const double axes[3][3], guint bits, double (*out)[3]) {
  int n = 0;
  for (int k = 0; k < 3; k++)
    if (bits & 1U << k)
      hg_vec_copy(axes[k], out[n++]);
  return n;
}

static void constrain(HgConstraint *const *constraints, guint dofs, int node, HgFreedom *freedom) {
  HG_FOR_EACH_CONSTRAINT (constraint, constraints)
    if (constraint->class->dependent != NULL)
      freedom->dependent |= constraint->class->dependent(constraint, node);
  guint taken = ~dofs | freedom->dependent;
  for (int half = 0; half < 2; half++) {
    HgBasis *basis = &freedom->basis[half];
    basis->fixed = basis->free = hg_axes_choose(GLOBAL_AXES, taken >> 3 * half, basis->axes);
    HG_FOR_EACH_CONSTRAINT (constraint, constraints) {
      double held[3][3];
      int count = constraint->class->held ? constraint->class->held(constraint, node, half, held) : 0;
      if (count > 0)
        basis->free = extend(basis, basis->free, held, count);
    }
  }
}

/* The axes about which something resists each node's turning, node after node: those from start[node] up to
 * end[node]. Free them with g_free(). */
static gpointer list_stiffened(const HgElements *elements, int n_nodes, int *start, int *end) {
  HG_FOR_EACH_SET (set, elements)
    for (int c = 0; c < set->first[set->count]; c++)
      start[set->nodes[c] + 1] += 3;
  for (int n = 0; n < n_nodes; n++) {
    start[n + 1] += start[n];
    end[n] = start[n];
  }
  double(*axes)[3] = g_malloc_n(start[n_nodes] + 1, sizeof *axes);
  HG_FOR_EACH_SET (set, elements)
    for (int e = 0; e < set->count; e++)
      for (int corner = 0; corner < hg_element_count_nodes(set, e); corner++) {
        int *next = &end[hg_element_nodes(set, e)[corner]];
        *next += set->family->stiffened_axes(set, e, corner, axes + *next);
      }
  return axes;
}

HgFreedom *hg_freedoms_new(const HgMesh *mesh, const HgElements *elements, HgConstraint *const *constraints) {
  g_autofree int *start = g_new0(int, mesh->n_nodes + 1);
  g_autofree int *end = g_new0(int, mesh->n_nodes + 1);
  g_autofree double(*axes)[3] = list_stiffened(elements, mesh->n_nodes, start, end);
  guint dofs = hg_model_dofs(mesh->layout->model);

  HgFreedom *freedoms = g_new0(HgFreedom, mesh->n_nodes);
  for (int n = 0; n < mesh->n_nodes; n++) {
    HgBasis *moves = &freedoms[n].basis[0], *turns = &freedoms[n].basis[1];
    constrain(constraints, dofs, n, &freedoms[n]);
    moves->unstiffened = extend(moves, moves->free, GLOBAL_AXES, 3);
    turns->unstiffened = extend(turns, turns->free, axes + start[n], end[n] - start[n]);
    /* With nothing unstiffened the global axes serve as well, and give fewer terms. */
    extend(turns, turns->unstiffened == 3 ? turns->free : turns->unstiffened, GLOBAL_AXES, 3);
  }
  return freedoms;
}
