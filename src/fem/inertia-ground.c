/* What a motion of the ground does to a structure's mass. */
#include <cblas.h>

#include "fem/elements/matrices.h"
#include "fem/inertia-private.h"

/* A moment of inertia below this share of that about a corner is the rounding of a point mass. */
static const double POINT_LIKE = 1e-12;

/* How much of a motion along or about a global axis a node can make by itself: from 0 to 1. */
static double freedom(const HgInertia *inertia, int node, int dof) {
  const HgFreedom *of_node = &inertia->equations->freedoms[node];
  const HgBasis *basis = &of_node->basis[dof / 3];
  if (of_node->dependent & 1U << dof)
    return 1;
  double share = 0;
  for (int a = basis->free; a < basis->unstiffened; a++)
    share += basis->axes[a][dof % 3] * basis->axes[a][dof % 3];
  return share;
}

/* All of a beam is free to move, however its ends are held, and so its share does not depend on how it is
 * subdivided. A bar moves only where one of its ends does. Returns a set of HgDof. */
static guint held_directions(const HgInertia *inertia, const HgElementSet *set, int element) {
  if (set->family->stays_straight == NULL || !set->family->stays_straight(set, element))
    return 0;
  guint held = 1U << HG_UX | 1U << HG_UY | 1U << HG_UZ;
  for (int c = set->first[element]; c < set->first[element + 1]; c++)
    for (int k = 0; k < 3; k++)
      if (freedom(inertia, set->nodes[c], k) != 0)
        held &= ~(1U << k);
  return held;
}

/* By symmetry, the rows of m serve as its columns. */
static double element_product(const HgInertia *inertia, const HgElementSet *set, int element,
                              const double (*a)[6], const double (*b)[6]) {
  const double *m = inertia->consistent[set->offset + element];
  const int *nodes = hg_element_nodes(set, element);
  int n_nodes = hg_element_count_nodes(set, element);
  guint held = held_directions(inertia, set, element);
  double sum = 0;
  for (int corner = 0; corner < n_nodes; corner++)
    for (int k = 0; k < 6; k++, m += hg_element_width(set, element))
      if (!(held & 1U << k) && b[nodes[corner]][k] != 0)
        sum += b[nodes[corner]][k] * hg_element_row_times(m, nodes, n_nodes, a);
  return sum;
}

/* aᵀm·b over the mass that is free to move. */
static double free_product(const HgInertia *inertia, const double (*a)[6], const double (*b)[6]) {
  const HgMesh *mesh = inertia->mesh;
  double sum = 0;
  for (int n = 0; n < mesh->n_nodes; n++)
    for (int k = 0; k < 6; k++)
      sum += a[n][k] * inertia->lumps[n][k] * freedom(inertia, n, k) * b[n][k];
  for (int f = 0; f < mesh->layout->n_floors; f++) {
    const HgFloorBody *body = &inertia->floors[f];
    double force[6];
    hg_inertia_block_multiply(6, (const double *)body->m, b[body->node], force);
    sum += cblas_ddot(6, a[body->node], 1, force, 1);
  }
  HG_FOR_EACH_SET (set, inertia->elements)
    for (int e = 0; e < hg_inertia_count_consistent(inertia, set); e++)
      sum += element_product(inertia, set, e, a, b);
  return sum;
}

/* Nothing moves in a way that the model's space lacks. */
static gpointer slide_new(const HgMesh *mesh, int axis) {
  double(*d)[6] = hg_mesh_new_nodal(mesh);
  for (int n = 0; n < mesh->n_nodes; n++)
    d[n][axis] = (hg_model_dofs(mesh->layout->model) & 1U << axis) != 0;
  return d;
}

static void turn_about_corner(const HgLayout *layout, const double at[3], double d[6]) {
  d[HG_UX] = layout->low[1] - at[1];
  d[HG_UY] = at[0] - layout->low[0];
  d[HG_RZ] = 1;
}

/* A turn about the centre of mass is any turn, less the slides that share in it. */
static void find_turn(const HgInertia *inertia, double (*d)[6]) {
  const HgMesh *mesh = inertia->mesh;
  for (int n = 0; n < mesh->n_nodes; n++)
    turn_about_corner(mesh->layout, mesh->at[n], d[n]);
  double about_corner = free_product(inertia, d, d);
  for (int axis = 0; axis < 2; axis++) {
    g_autofree double(*slide)[6] = slide_new(mesh, axis);
    double mass = inertia->free_mass[axis], shared = mass > 0 ? free_product(inertia, d, slide) / mass : 0;
    for (int n = 0; n < mesh->n_nodes; n++)
      d[n][axis] -= shared;
  }
  if (free_product(inertia, d, d) < POINT_LIKE * about_corner)
    memset(d, 0, mesh->n_nodes * sizeof *d);
}

static void set_way(HgInertia *inertia, int way, const double (*d)[6]) {
  const HgEquations *equations = inertia->equations;
  g_autoptr(HgInertiaForces) forces = hg_inertia_forces_of_motion(inertia, d);
  double *influence = inertia->influence[way] = g_new(double, equations->n + 1);
  hg_equations_reduce(equations, forces->nodes, influence);
  for (int f = 0; f < equations->n_floors; f++)
    for (int k = 0; k < 3; k++)
      if (equations->floors[f][k] >= 0)
        influence[equations->floors[f][k]] += forces->floors[f][k];
  inertia->free_mass[way] = free_product(inertia, d, d);
}

void hg_inertia_find_ways(HgInertia *inertia) {
  for (int axis = 0; axis < 3; axis++) {
    g_autofree double(*slide)[6] = slide_new(inertia->mesh, axis);
    set_way(inertia, axis, slide);
  }
  g_autofree double(*turn)[6] = hg_mesh_new_nodal(inertia->mesh);
  if (inertia->mesh->layout->model->space == HG_SPACE_3D)
    find_turn(inertia, turn);
  set_way(inertia, HG_GROUND_TURN, turn);
}
