/* The forces of a structure's mass on its nodes, floors and elements. */
#include "fem/elements/matrices.h"
#include "fem/inertia-private.h"

static void add_floor(const HgInertia *inertia, int f, const double (*d)[6], double sum[3]) {
  const HgLayout *layout = inertia->mesh->layout;
  const HgFloorBody *body = &inertia->floors[f];
  double force[6];
  hg_inertia_block_multiply(6, (const double *)body->m, d[body->node], force);
  hg_floor_add_force(&layout->floors[f], layout->nodes[body->node].at,
                     (double[3]){force[HG_UX], force[HG_UY], force[HG_RZ]}, sum);
  if (layout->model->space == HG_SPACE_XZ)
    sum[2] = 0;
}

HgInertiaForces *hg_inertia_forces_of_motion(const HgInertia *inertia, const double (*d)[6]) {
  const HgMesh *mesh = inertia->mesh;
  HgInertiaForces *forces = g_new0(HgInertiaForces, 1);
  forces->nodes = hg_mesh_new_nodal(mesh);
  forces->floors = g_malloc0_n(mesh->layout->n_floors + 1, sizeof *forces->floors);
  for (int n = 0; n < mesh->n_nodes; n++)
    for (int k = 0; k < 6; k++)
      forces->nodes[n][k] = inertia->lumps[n][k] * d[n][k];
  for (int f = 0; f < mesh->layout->n_floors; f++)
    add_floor(inertia, f, d, forces->floors[f]);
  if (inertia->consistent == NULL)
    return forces;

  forces->corners = g_malloc0_n(inertia->elements->n_corners + 1, sizeof *forces->corners);
  HG_FOR_EACH_SET (set, inertia->elements) {
    double(*corners)[6] = forces->corners + set->first_corner;
    for (int e = 0; e < hg_inertia_count_consistent(inertia, set); e++)
      hg_element_multiply(set, e, inertia->consistent[set->offset + e], d, corners + set->first[e]);
    hg_element_set_scatter(set, corners, forces->nodes);
  }
  return forces;
}

HgInertiaForces *hg_inertia_forces_new(const HgInertia *inertia, const double *acceleration,
                                       const double ground[3]) {
  guint dofs = hg_model_dofs(inertia->mesh->layout->model);
  g_autofree double(*reversed)[6] = hg_mesh_new_nodal(inertia->mesh);
  hg_equations_expand(inertia->equations, acceleration, reversed);
  for (int n = 0; n < inertia->mesh->n_nodes; n++)
    for (int k = 0; k < 6; k++)
      reversed[n][k] = -reversed[n][k] - (ground != NULL && k < 3 && dofs & 1U << k ? ground[k] : 0);
  return hg_inertia_forces_of_motion(inertia, reversed);
}

void hg_inertia_forces_free(HgInertiaForces *forces) {
  g_free(forces->nodes);
  g_free(forces->floors);
  g_free(forces->corners);
  g_free(forces);
}

/* A node's own unknowns lie along orthonormal axes, so T takes their loads to it as it does their motions. */
void hg_inertia_forces_add(HgInertiaForces *forces, const HgEquations *equations, const double *loads) {
  g_autofree double *of_nodes = g_memdup2(loads, equations->n * sizeof *loads);
  for (int f = 0; f < equations->n_floors; f++)
    for (int k = 0; k < 3; k++) {
      int e = equations->floors[f][k];
      if (e >= 0) {
        forces->floors[f][k] += loads[e];
        of_nodes[e] = 0;
      }
    }
  for (int n = 0; n < equations->n_nodes; n++)
    for (int l = equations->first[n]; l < equations->first[n + 1]; l++) {
      const HgEquationTerm *term = &equations->terms[l];
      forces->nodes[n][term->dof] += term->factor * of_nodes[term->equation];
    }
}
