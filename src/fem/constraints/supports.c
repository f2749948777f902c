#include "fem/constraints/supports.h"

#include "base/vec.h"

static HgConstraint *create(const HgMesh *mesh, HgGeometry geometry) {
  return g_memdup2(&(HgConstraint){&hg_support_constraint, mesh}, sizeof(HgConstraint));
}

static int held(const HgConstraint *constraint, int node, int half, double axes[3][3]) {
  const HgLayout *layout = constraint->mesh->layout;
  const HgSupport *support = node < layout->n_nodes ? layout->nodes[node].support : NULL;
  if (support == NULL)
    return 0;
  double own[3][3];
  hg_support_axes(support, own);
  return hg_axes_choose(own, support->fix >> 3 * half, axes);
}

static void take_forces(const HgConstraint *constraint, const HgEquations *equations, double (*residual)[6],
                        const HgConstraintForces *forces) {
  const HgLayout *layout = constraint->mesh->layout;
  for (int n = 0; n < layout->n_nodes; n++)
    for (gsize half = 0; layout->nodes[n].support != NULL && half < 2; half++) {
      const HgBasis *basis = &equations->freedoms[n].basis[half];
      double *rest = residual[n] + 3 * half, *reaction = forces->reaction[n] + 3 * half, supplied[3];
      hg_basis_project(basis, basis->fixed, basis->free, rest, supplied);
      hg_vec_sub(rest, supplied, rest);
      hg_vec_add(reaction, 1, supplied, reaction);
    }
}

const HgConstraintClass hg_support_constraint = {
    .create = create,
    .held = held,
    .take_forces = take_forces,
};
