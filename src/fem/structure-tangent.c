/* How the forces on a structure's nodes change as they move. */
#include <math.h>

#include "base/size.h"
#include "base/vec.h"
#include "fem/assembly-staged.h"
#include "fem/structure-private.h"
#include "mechanics/frame/rotation.h"

/* As if its element carried the forces q and had the tangent k. Both are overwritten. */
static void element_stiffness(const HgStructure *structure, int p, double q[6], double k[6][6],
                              double K[12][12]) {
  const HgPose *pose = &structure->trial.poses[p];
  if (structure->bowings != NULL) {
    hg_bowing_forces(&structure->bowings[p], pose->bend, q);
    hg_bowing_stiffness(&structure->bowings[p], pose->bend, q[HG_BASIC_N], k);
  }
  structure->transform->stiffness(pose, q, k, K);
  for (int end = 0; structure->turnings != NULL && end < 2; end++)
    hg_turning_stiffness(&structure->turnings[structure->mesh->elements[p].node[end]], 6 * end + 3, K);
}

static void element_tangent(const HgStructure *structure, int p, double K[12][12]) {
  double q[6], k[6][6];
  memcpy(q, hg_basic_element_forces(structure->basics[p]), sizeof q);
  hg_basic_element_tangent(structure->basics[p], k);
  if (structure->bowings != NULL)
    q[HG_BASIC_N] = hg_structure_axial_force(structure, p);
  element_stiffness(structure, p, q, k, K);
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

/* One pass over the elements' tangents. */
typedef struct {
  const HgStructure *structure;
  HgAssembly *assembly;
  double *stage;       /* or NULL where one thread adds them as it goes */
  double (*traces)[4]; /* [element], of the 3 × 3 blocks on its diagonal */
} Stiffening;

static void stiffen_elements(gpointer data, int first, int end) {
  const Stiffening *pass = data;
  for (int p = first; p < end; p++) {
    double K[12][12];
    element_tangent(pass->structure, p, K);
    if (pass->stage != NULL)
      hg_assembly_stage_element(pass->assembly, p, K, pass->stage);
    else
      hg_assembly_add_element(pass->assembly, p, K);
    for (int b = 0; b < 12; b += 3)
      pass->traces[p][b / 3] = K[b][b] + K[b + 1][b + 1] + K[b + 2][b + 2];
  }
}

/* Or NULL where the structure has one thread. */
static double *get_stage(HgStructure *structure, const HgAssembly *assembly) {
  if (hg_structure_pool(structure) == NULL)
    return NULL;
  if (structure->sweep->stage == NULL)
    structure->sweep->stage = hg_assembly_new_stage(assembly);
  return structure->sweep->stage;
}

static void weigh(const HgStructure *structure, const HgSparse *K, const double (*of_elements)[4],
                  double *weights) {
  const HgMesh *mesh = structure->mesh;
  const HgEquations *equations = structure->equations;
  g_autofree double(*traces)[2] = g_malloc0_n(mesh->n_nodes + 1, sizeof *traces);
  for (int p = 0; p < mesh->n_elements; p++)
    for (int b = 0; b < 4; b++)
      traces[mesh->elements[p].node[b / 2]][b % 2] += of_elements[p][b];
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
  const HgMesh *mesh = structure->mesh;
  g_autofree double(*traces)[4] = g_malloc_n(mesh->n_elements + 1, sizeof *traces);
  Stiffening pass = {structure, assembly, get_stage(structure, assembly), traces};
  hg_assembly_clear(assembly);
  hg_structure_share_elements(structure, stiffen_elements, &pass);
  if (pass.stage != NULL)
    hg_assembly_add_stage(assembly, pass.stage);
  if (structure->turnings != NULL)
    add_restraints(structure, assembly);
  for (int s = 0; s < mesh->n_springs; s++)
    hg_assembly_add_node(assembly, mesh->springs[s].node, mesh->springs[s].k);
  if (weights != NULL)
    weigh(structure, hg_assembly_matrix(assembly), traces, weights);
}

void hg_structure_material(const HgStructure *structure, const double (*given)[6][6], HgAssembly *assembly) {
  hg_assembly_clear(assembly);
  for (int p = 0; p < structure->mesh->n_elements; p++) {
    double k[6][6], K[12][12];
    if (given != NULL)
      memcpy(k, given[p], sizeof k);
    else
      hg_basic_element_tangent(structure->basics[p], k);
    element_stiffness(structure, p, (double[6]){0}, k, K);
    hg_assembly_add_element(assembly, p, K);
  }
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

static void add_element_motion(const HgStructure *structure, int p, const double (*step)[6],
                               double (*sum)[6]) {
  const HgFrameElement *element = &structure->mesh->elements[p];
  double moved[12], K[12][12], f[12] = {0};
  hg_frame_element_gather(element, step, moved);
  if (hg_size(moved, 12, 12, 1) == 0)
    return;
  element_tangent(structure, p, K);
  for (int i = 0; i < 12; i++)
    for (int j = 0; j < 12; j++)
      f[i] += K[i][j] * moved[j];
  hg_frame_element_scatter(element, f, sum);
}

void hg_structure_add_motion(const HgStructure *structure, const double (*step)[6], double (*scratch)[6],
                             double (*sum)[6]) {
  for (int p = 0; p < structure->mesh->n_elements; p++)
    add_element_motion(structure, p, step, sum);
  hg_structure_add_spring_forces(structure, step, sum);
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

void hg_structure_geometric(const HgStructure *structure, const double *axial, HgAssembly *assembly) {
  hg_assembly_clear(assembly);
  for (int p = 0; p < structure->mesh->n_elements; p++) {
    HgPose pose = hg_frame_element_pose(&structure->mesh->elements[p]);
    HgBowing bowing = hg_frame_element_bowing(&structure->mesh->elements[p]);
    double k[6][6] = {0}, K[12][12];
    hg_bowing_stiffness(&bowing, pose.bend, axial[p], k);
    hg_transform_get(HG_GEOMETRY_SECOND_ORDER)->stiffness(&pose, (double[6]){[HG_BASIC_N] = axial[p]}, k, K);
    hg_assembly_add_element(assembly, p, K);
  }
}

void hg_structure_probe(const HgStructure *structure, int element, const double (*step)[6], double v[6],
                        double q[6]) {
  const HgFrameElement *probed = &structure->mesh->elements[element];
  const HgPose *pose = &structure->trial.poses[element];
  double moved[12], k[6][6];
  hg_frame_element_gather(probed, step, moved);
  for (int end = 0; structure->turnings != NULL && end < 2; end++) {
    double *turn = end ? moved + 9 : moved + 3;
    hg_vec_to_local(structure->turnings[probed->node[end]].T, turn, turn);
  }
  structure->transform->rate(pose, moved, v);
  if (structure->bowings != NULL)
    hg_bowing_rate(&structure->bowings[element], pose->bend, v);
  hg_basic_element_tangent(structure->basics[element], k);
  hg_basic_multiply(k, v, q);
}

double hg_structure_multiply(HgStructure *structure, const double *x, double *y) {
  const HgMesh *mesh = structure->mesh;
  double(*step)[6] = structure->work[0];
  double(*forces)[6] = memset(structure->work[1], 0, mesh->n_nodes * sizeof(double[6]));
  hg_equations_expand(structure->equations, x, step);
  double work = 0;
  for (int p = 0; p < mesh->n_elements; p++) {
    double v[6], q[6];
    hg_structure_probe(structure, p, step, v, q);
    hg_structure_add_element_forces(structure, p, q, NULL, forces);
    work += hg_vec_dot(v, q) + hg_vec_dot(v + 3, q + 3);
  }
  hg_structure_turn_moments(structure, forces);
  work += hg_structure_add_spring_forces(structure, step, forces);
  hg_equations_reduce(structure->equations, forces, y);
  return work;
}
