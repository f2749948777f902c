#include "fem/freedom.h"

#include "base/vec.h"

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

/* Copies the axes whose bits are set, and returns their number. */
static int choose(const double axes[3][3], guint bits, double (*out)[3]) {
  int n = 0;
  for (int k = 0; k < 3; k++)
    if (bits & 1U << k)
      hg_vec_copy(axes[k], out[n++]);
  return n;
}

static void hold(const HgLayout *layout, int node, HgFreedom *freedom) {
  const HgLayoutNode *named = node < layout->n_nodes ? &layout->nodes[node] : NULL;
  guint taken = ~hg_model_dofs(layout->model) | (named && named->floor >= 0 ? HG_DOFS_FLOOR : 0);
  for (int half = 0; half < 2; half++) {
    HgBasis *basis = &freedom->basis[half];
    basis->fixed = basis->free = choose(GLOBAL_AXES, taken >> 3 * half, basis->axes);
    if (named && named->support) {
      double axes[3][3], fixed[3][3];
      hg_support_axes(named->support, axes);
      int n = choose(axes, named->support->fix >> 3 * half, fixed);
      basis->free = extend(basis, basis->fixed, fixed, n);
    }
  }
}

/* The axes about which something resists each node's turning, node after node. */
typedef struct {
  double (*axes)[3];
  int *start, *end; /* [node] */
} Stiffened;

static void stiffen(Stiffened *list, int node, const double axes[3][3], guint bits) {
  list->end[node] += choose(axes, bits, list->axes + list->end[node]);
}

static guint positive_bits(double x, double y, double z) {
  return (x > 0) | (y > 0) << 1 | (z > 0) << 2;
}

static void list_stiffened(Stiffened *list, const HgMesh *mesh, HgBasicElement *const *basics) {
  for (int p = 0; p < mesh->n_elements; p++)
    for (int end = 0; end < 2; end++)
      list->start[mesh->elements[p].node[end] + 1] += 3;
  for (int n = 0; n < mesh->n_nodes; n++) {
    list->start[n + 1] += list->start[n] + 3; /* and room for springs */
    list->end[n] = list->start[n];
  }
  for (int p = 0; p < mesh->n_elements; p++) {
    double k[6][6];
    hg_basic_element_tangent(basics[p], k);
    for (int end = 0; end < 2; end++) {
      int y = HG_BASIC_YI + end, z = HG_BASIC_ZI + end;
      stiffen(list, mesh->elements[p].node[end], mesh->elements[p].chord.axes,
              positive_bits(k[HG_BASIC_T][HG_BASIC_T], k[y][y], k[z][z]));
    }
  }
  for (int s = 0; s < mesh->n_springs; s++) {
    const HgSpring *spring = &mesh->springs[s];
    const double *k = spring->stiffness;
    stiffen(list, spring->node, spring->axes, positive_bits(k[HG_RX], k[HG_RY], k[HG_RZ]));
  }
}

HgFreedom *hg_freedoms_new(const HgMesh *mesh, HgBasicElement *const *basics) {
  g_autofree int *start = g_new0(int, mesh->n_nodes + 1);
  g_autofree int *end = g_new0(int, mesh->n_nodes + 1);
  g_autofree double(*axes)[3] = g_malloc_n(2 * (gsize)mesh->n_elements + mesh->n_nodes, sizeof(double[3][3]));
  list_stiffened(&(Stiffened){axes, start, end}, mesh, basics);

  HgFreedom *freedoms = g_new0(HgFreedom, mesh->n_nodes);
  for (int n = 0; n < mesh->n_nodes; n++) {
    HgBasis *moves = &freedoms[n].basis[0], *turns = &freedoms[n].basis[1];
    hold(mesh->layout, n, &freedoms[n]);
    moves->unstiffened = extend(moves, moves->free, GLOBAL_AXES, 3);
    turns->unstiffened = extend(turns, turns->free, axes + start[n], end[n] - start[n]);
    /* With nothing unstiffened the global axes serve as well, and give fewer terms. */
    extend(turns, turns->unstiffened == 3 ? turns->free : turns->unstiffened, GLOBAL_AXES, 3);
  }
  return freedoms;
}
