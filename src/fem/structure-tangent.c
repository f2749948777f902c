/* How the forces on a structure's nodes change as they move. */
#include <math.h>

#include "base/size.h"
#include "base/vec.h"
#include "fem/elements/matrices.h"
#include "fem/structure-private.h"
#include "mechanics/frame/rotation.h"

/* Moves on to the next matrix, and makes it work on the nodes' unknowns. */
static gboolean next_turned(const HgStructure *structure, HgMatrices *walk) {
  if (!hg_matrices_next(walk))
    return FALSE;
  if (hg_structure_turns(structure, walk->set))
    for (int corner = 0; 6 * corner < walk->width; corner++)
      hg_turning_stiffness(&structure->turnings[hg_element_nodes(walk->set, walk->element)[corner]],
                           6 * corner + 3, walk->width, walk->k);
  return TRUE;
}

static void add_scaled(HgAssembly *assembly, const HgMatrices *walk, double factor) {
  for (int i = 0; factor != 1 && i < walk->width * walk->width; i++)
    walk->k[i] *= factor;
  hg_assembly_add_element(assembly, walk->set, walk->element, walk->k);
}

static void add_matrices(const HgStructure *structure, const HgElementSet *set, HgMatrixFunc *make,
                         double factor, HgAssembly *assembly) {
  g_auto(HgMatrices) walk = hg_matrices_begin(set, make, 0, set->count);
  while (next_turned(structure, &walk))
    add_scaled(assembly, &walk, factor);
}

/* A restraint on a rotation vector holds a moment whose effect changes as the node turns. */
static void add_restraints(HgStructure *structure, HgAssembly *assembly) {
  double(*forces)[6] = structure->work[1];
  hg_structure_node_forces(structure, forces);
  for (int n = 0; n < structure->mesh->n_nodes; n++) {
    if (!structure->turnings[n].restrained)
      continue;
    double curvature[3][3], k[6][6] = {0};
    hg_rotation_curvature(structure->trial.d[n] + 3, forces[n] + 3, curvature);
    for (int i = 0; i < 3; i++)
      hg_vec_copy(curvature[i], &k[3 + i][3]);
    hg_assembly_add_node(assembly, n, k);
  }
}

/* The same holds of the forces on nodes whose terms change as they move. */
static void add_constraints(HgStructure *structure, HgAssembly *assembly) {
  double(*residual)[6] = structure->work[1];
  hg_structure_residual(structure, residual);
  HG_FOR_EACH_CONSTRAINT (constraint, structure->equations->constraints)
    if (constraint->nonlinear)
      constraint->class->add_geometric_stiffness(constraint, residual, assembly);
}

/* One pass over the elements' tangents. */
typedef struct {
  const HgStructure *structure;
  HgAssembly *assembly;
  double *stage;       /* or NULL where one thread adds them as it goes */
  double (*traces)[2]; /* [corner], of the two 3 × 3 blocks that it has on the diagonal */
} Stiffening;

static void stiffen_range(gpointer data, HgElementSet *set, int first, int end) {
  const Stiffening *pass = data;
  double(*traces)[2] = pass->traces + set->first_corner + set->first[first];
  g_auto(HgMatrices) walk = hg_matrices_begin(set, set->family->stiffness, first, end);
  while (next_turned(pass->structure, &walk)) {
    if (pass->stage != NULL)
      hg_assembly_stage_element(pass->assembly, set, walk.element, walk.k, pass->stage);
    else
      hg_assembly_add_element(pass->assembly, set, walk.element, walk.k);
    gsize stride = walk.width + 1;
    for (const double *k = walk.k; k < walk.k + (gsize)walk.width * walk.width; traces++)
      for (int half = 0; half < 2; half++, k += 3 * stride)
        (*traces)[half] = k[0] + k[stride] + k[2 * stride];
  }
}

/* Or NULL where the structure has one thread. */
static double *get_stage(HgStructure *structure, const HgAssembly *assembly) {
  if (structure->pool != NULL && structure->stage == NULL)
    structure->stage = hg_assembly_new_stage(assembly);
  return structure->pool ? structure->stage : NULL;
}

/* What joins a node to the ground counts only in its own direction, so that a very stiff spring does not hide
 * a soft direction across it. */
static void add_traces(const HgElementSet *set, const double (*of_corners)[2], double (*of_nodes)[2]) {
  for (int e = 0; e < set->count; e++)
    for (int c = set->first[e]; hg_element_count_nodes(set, e) > 1 && c < set->first[e + 1]; c++) {
      of_nodes[set->nodes[c]][0] += of_corners[c][0];
      of_nodes[set->nodes[c]][1] += of_corners[c][1];
    }
}

static void weigh(const HgStructure *structure, const HgSparse *K, const double (*of_corners)[2],
                  double *weights) {
  const HgEquations *equations = structure->equations;
  g_autofree double(*traces)[2] = g_malloc0_n(equations->n_nodes + 1, sizeof *traces);
  HG_FOR_EACH_SET (set, structure->elements)
    add_traces(set, of_corners + set->first_corner, traces);
  for (int e = 0; e < equations->n; e++)
    weights[e] = fabs(K->value[hg_sparse_diagonal(K, e)]);
  for (int n = 0; n < equations->n_nodes; n++)
    for (int l = equations->first[n]; l < equations->first[n + 1]; l++) {
      const HgEquationTerm *term = &equations->terms[l];
      weights[term->equation] += term->factor * term->factor * fabs(traces[n][term->dof >= HG_RX]);
    }
  for (int e = 0; e < equations->n; e++)
    if (weights[e] == 0) /* nothing is attached, and any weight will show it */
      weights[e] = 1;
}

void hg_structure_tangent(HgStructure *structure, HgAssembly *assembly, double *weights) {
  g_autofree double(*traces)[2] = g_malloc_n(structure->elements->n_corners + 1, sizeof *traces);
  Stiffening pass = {structure, assembly, get_stage(structure, assembly), traces};
  hg_assembly_clear(assembly);
  hg_structure_share(structure, stiffen_range, &pass);
  if (pass.stage != NULL)
    hg_assembly_add_stage(assembly, pass.stage);
  if (structure->turnings != NULL)
    add_restraints(structure, assembly);
  if (structure->equations->nonlinear)
    add_constraints(structure, assembly);
  if (weights != NULL)
    weigh(structure, hg_assembly_matrix(assembly), traces, weights);
}

void hg_structure_add_viscosity(const HgStructure *structure, double factor, HgAssembly *assembly) {
  HG_FOR_EACH_SET (set, structure->elements)
    add_matrices(structure, set, set->family->viscosity, factor, assembly);
}

void hg_structure_material(const HgStructure *structure, gboolean initial, HgAssembly *assembly) {
  hg_assembly_clear(assembly);
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->takes_rayleigh_damping)
      add_matrices(structure, set,
                   (initial ? hg_family_initial_stiffness : hg_family_material_stiffness)(set->family), 1,
                   assembly);
}

gboolean hg_structure_is_skew(const HgStructure *structure) {
  for (int n = 0; structure->turnings != NULL && n < structure->mesh->n_nodes; n++) {
    const HgBasis *basis = &structure->equations->freedoms[n].basis[1];
    double load[6];
    hg_structure_node_load(structure, n, load);
    if (basis->unstiffened - basis->free > 1 && hg_vec_norm(load + 3) > 0)
      return TRUE;
  }
  return FALSE;
}

static void add_skew(const HgStructure *structure, const double (*step)[6], double (*sum)[6]) {
  for (int n = 0; n < structure->mesh->n_nodes; n++) {
    double load[6];
    hg_structure_node_load(structure, n, load);
    hg_turning_add_skew(&structure->turnings[n], load + 3, step[n] + 3, sum[n] + 3);
  }
}

void hg_structure_add_skew(HgStructure *structure, const double *x, double *y) {
  if (structure->turnings == NULL)
    return;
  double(*step)[6] = structure->work[0];
  double(*forces)[6] = memset(structure->work[1], 0, structure->mesh->n_nodes * sizeof(double[6]));
  hg_equations_expand(structure->equations, x, step);
  add_skew(structure, step, forces);
  hg_equations_add_reduced(structure->equations, forces, y);
}

static gboolean is_moved(const HgElementSet *set, int element, const double (*step)[6]) {
  for (int c = set->first[element]; c < set->first[element + 1]; c++)
    if (hg_size(step[set->nodes[c]], 6, 6, 1) != 0)
      return TRUE;
  return FALSE;
}

static void add_set_motion(const HgStructure *structure, const HgElementSet *set, const double (*step)[6],
                           double (*sum)[6]) {
  for (int e = 0; e < set->count; e++) {
    if (!is_moved(set, e, step))
      continue;
    g_auto(HgMatrices) walk = hg_matrices_begin(set, set->family->stiffness, e, e + 1);
    while (next_turned(structure, &walk))
      hg_element_add_product(set, e, walk.k, step, sum);
  }
}

void hg_structure_add_motion(const HgStructure *structure, const double (*step)[6], double (*scratch)[6],
                             double (*sum)[6]) {
  HG_FOR_EACH_SET (set, structure->elements)
    add_set_motion(structure, set, step, sum);
  if (structure->turnings == NULL)
    return;
  add_skew(structure, step, sum);
  hg_structure_node_forces(structure, scratch);
  for (int n = 0; n < structure->mesh->n_nodes; n++) {
    double curvature[3][3], moment[3];
    hg_rotation_curvature(structure->trial.d[n] + 3, scratch[n] + 3, curvature);
    hg_vec_to_local(curvature, step[n] + 3, moment);
    hg_vec_add(sum[n] + 3, 1, moment, sum[n] + 3);
  }
}

void hg_structure_geometric(const HgStructure *structure, HgElementFactor *factor, gconstpointer data,
                            HgAssembly *assembly) {
  hg_assembly_clear(assembly);
  HG_FOR_EACH_SET (set, structure->elements) {
    g_auto(HgMatrices) walk = hg_matrices_begin(set, set->family->geometric_stiffness, 0, set->count);
    while (hg_matrices_next(&walk))
      add_scaled(assembly, &walk, factor(data, set, walk.element));
  }
}

static double multiply_set(const HgElementSet *set, const double (*step)[6], double (*sum)[6]) {
  if (set->family->multiply != NULL)
    return set->family->multiply(set, step, sum);
  double work = 0;
  g_auto(HgMatrices) walk = hg_matrices_begin(set, hg_family_material_stiffness(set->family), 0, set->count);
  while (hg_matrices_next(&walk))
    work += hg_element_add_product(set, walk.element, walk.k, step, sum);
  return work;
}

static double multiply_sets(const HgStructure *structure, gboolean on_rotation_vectors,
                            const double (*step)[6], double (*sum)[6]) {
  double work = 0;
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->on_rotation_vectors == on_rotation_vectors)
      work += multiply_set(set, step, sum);
  return work;
}

double hg_structure_multiply(HgStructure *structure, const double *x, double *y) {
  double(*step)[6] = structure->work[0];
  double(*forces)[6] = memset(structure->work[1], 0, structure->mesh->n_nodes * sizeof(double[6]));
  hg_equations_expand(structure->equations, x, step);
  hg_structure_to_spins(structure, step);
  double work = multiply_sets(structure, FALSE, step, forces);
  if (structure->turnings != NULL) {
    hg_structure_turn_moments(structure, forces);
    hg_equations_expand(structure->equations, x, step);
  }
  work += multiply_sets(structure, TRUE, step, forces);
  hg_equations_reduce(structure->equations, forces, y);
  return work;
}
