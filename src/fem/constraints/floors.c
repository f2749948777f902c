#include "fem/constraints/floors.h"

#include "base/vec.h"

static HgConstraint *create(const HgMesh *mesh, HgGeometry geometry) {
  return g_memdup2(&(HgConstraint){&hg_floor_constraint, mesh}, sizeof(HgConstraint));
}

/* Or -1. */
static int floor_of(const HgConstraint *constraint, int node) {
  const HgLayout *layout = constraint->mesh->layout;
  return node < layout->n_nodes ? layout->nodes[node].floor : -1;
}

static guint dependent(const HgConstraint *constraint, int node) {
  return floor_of(constraint, node) >= 0 ? HG_DOFS_FLOOR : 0;
}

static void add_unknowns(HgConstraint *constraint, HgEquations *equations) {
  const HgMesh *mesh = constraint->mesh;
  int count = mesh->layout->model->space == HG_SPACE_3D ? 3 : 1;
  for (int f = 0; f < mesh->layout->n_floors; f++)
    for (int k = 0; k < count; k++)
      equations->floors[f][k] = hg_equations_add_unknown(equations, k == 2 ? mesh->characteristic_length : 1);
}

static void add_terms(HgConstraint *constraint, int node, HgEquations *equations) {
  int floor = floor_of(constraint, node);
  if (floor < 0)
    return;
  const int *c = equations->floors[floor];
  const double *at = constraint->mesh->at[node], *centre = constraint->mesh->layout->floors[floor].at;
  const HgEquationTerm terms[] = {
      {HG_UX, c[0], 1}, {HG_UX, c[2], centre[1] - at[1]}, /* u = u_c − Ly·θc */
      {HG_UY, c[1], 1}, {HG_UY, c[2], at[0] - centre[0]}, /* v = v_c + Lx·θc */
      {HG_RZ, c[2], 1},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(terms); k++)
    hg_equations_add_term(equations, constraint, node, terms[k]);
}

static void take_forces(const HgConstraint *constraint, const HgEquations *equations, double (*residual)[6],
                        const HgConstraintForces *forces) {
  const HgLayout *layout = constraint->mesh->layout;
  for (int n = 0; n < layout->n_nodes; n++) {
    const HgLayoutNode *node = &layout->nodes[n];
    if (node->floor < 0)
      continue;
    double *rest = residual[n];
    hg_vec_set(forces->floor_force[n], rest[HG_UX], rest[HG_UY], rest[HG_RZ]);
    rest[HG_UX] = rest[HG_UY] = rest[HG_RZ] = 0;
    hg_floor_add_force(&layout->floors[node->floor], node->at, forces->floor_force[n],
                       forces->floor_sum[node->floor]);
  }
}

const HgConstraintClass hg_floor_constraint = {
    .create = create,
    .dependent = dependent,
    .add_unknowns = add_unknowns,
    .add_terms = add_terms,
    .take_forces = take_forces,
};
