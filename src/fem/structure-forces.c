/* The forces on a structure's nodes, and how they change with the load factor. */
#include <math.h>

#include "base/size.h"
#include "base/vec.h"
#include "fem/structure-private.h"

/* Where a structure takes a settlement or a temperature with no force at all, rounding is measured against
 * this share of the force that it would take to prevent the movement. */
static const double LOCKED_SHARE = 1e-7;

/* held + factor·varied */
static inline void blend(const HgStructure *structure, const double *held, const double *varied, int n,
                         double *restrict out) {
  double factor = structure->trial.factor;
#pragma GCC unroll 6
  for (int k = 0; k < n; k++)
    out[k] = held[k] + factor * varied[k];
}

inline void hg_structure_node_load(const HgStructure *structure, int node, double load[6]) {
  blend(structure, structure->loading->nodal[node], structure->varied->nodal[node], 6, load);
}

void hg_structure_floor_load(const HgStructure *structure, int floor, double load[3]) {
  blend(structure, structure->loading->floors[floor], structure->varied->floors[floor], 3, load);
}

void hg_structure_turn_moments(const HgStructure *structure, double (*forces)[6]) {
  for (int n = 0; structure->turnings != NULL && n < structure->mesh->n_nodes; n++)
    hg_vec_to_global(structure->turnings[n].T, forces[n] + 3, forces[n] + 3);
}

void hg_structure_node_forces(const HgStructure *structure, double (*forces)[6]) {
  const HgMesh *mesh = structure->mesh;
  for (int n = 0; n < mesh->n_nodes; n++) {
    double load[6];
    hg_structure_node_load(structure, n, load);
    for (int k = 0; k < 6; k++)
      forces[n][k] = -load[k];
  }
  HG_FOR_EACH_SET (set, structure->elements)
    if (!set->family->on_rotation_vectors)
      hg_element_set_scatter(set, set->forces, forces);
}

void hg_structure_residual(const HgStructure *structure, double (*residual)[6]) {
  hg_structure_node_forces(structure, residual);
  hg_structure_turn_moments(structure, residual);
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->on_rotation_vectors)
      hg_element_set_scatter(set, set->forces, residual);
}

/* −Tᵀ·residual, and the loads on the floors: `held` times the held ones and `varied` times the others. */
static void reduce(const HgStructure *structure, const double (*residual)[6], double held, double varied,
                   double *out) {
  const HgEquations *equations = structure->equations;
  hg_equations_reduce(equations, residual, out);
  for (int e = 0; e < equations->n; e++)
    out[e] = -out[e];
  for (int f = 0; f < equations->n_floors; f++)
    for (int k = 0; k < 3; k++)
      if (equations->floors[f][k] >= 0)
        out[equations->floors[f][k]] +=
            held * structure->loading->floors[f][k] + varied * structure->varied->floors[f][k];
}

void hg_structure_unbalance(HgStructure *structure, double *unbalance) {
  hg_structure_residual(structure, structure->work[0]);
  reduce(structure, structure->work[0], 1, structure->trial.factor, unbalance);
}

void hg_structure_load_rate(HgStructure *structure, double *rate) {
  const HgMesh *mesh = structure->mesh;
  const HgLoading *varied = structure->varied;
  double(*forces)[6] = structure->work[0];
  for (int n = 0; n < mesh->n_nodes; n++)
    for (int k = 0; k < 6; k++)
      forces[n][k] = -varied->nodal[n][k];
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->add_load_rate != NULL)
      set->family->add_load_rate(set, forces);
  hg_structure_turn_moments(structure, forces);
  if (varied->settles)
    hg_structure_add_motion(structure, varied->settlement, structure->work[1], forces);
  reduce(structure, forces, 0, 1, rate);
}

/* Never more than the movement would cause in the softest element: else heating one very stiff member would
 * hide the rounding in all the others. */
static double least_force_scale(const HgStructure *structure) {
  const HgMesh *mesh = structure->mesh;
  if (structure->locked_force == 0)
    return 0;
  double softest = INFINITY, moved = 0;
  HG_FOR_EACH_SET (set, structure->elements)
    softest = fmin(softest, set->softest);
  for (int n = 0; n < mesh->n_nodes; n++)
    moved = fmax(moved, hg_size(structure->trial.d[n], 6, 3, mesh->characteristic_length));
  return fmin(LOCKED_SHARE * structure->locked_force, softest * moved);
}

double hg_structure_force_scale(const HgStructure *structure) {
  const HgMesh *mesh = structure->mesh;
  double scale = least_force_scale(structure), per_length = 1 / mesh->characteristic_length, force[6];
  for (int n = 0; n < mesh->n_nodes; n++) {
    hg_structure_node_load(structure, n, force);
    scale = hg_larger(scale, hg_size(force, 6, 3, per_length));
  }
  for (int f = 0; f < mesh->layout->n_floors; f++) {
    hg_structure_floor_load(structure, f, force);
    scale = hg_larger(scale, hg_size(force, 3, 2, per_length));
  }
  HG_FOR_EACH_SET (set, structure->elements)
    for (int e = 0; e < set->count; e++)
      scale = hg_larger(scale, set->scales[e]);
  return scale;
}
