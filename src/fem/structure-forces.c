/* The forces on a structure's nodes, and how they change with the load factor. */
#include <math.h>

#include "base/size.h"
#include "base/vec.h"
#include "fem/structure-private.h"

/* Where a structure takes a settlement or a temperature with no force at all, rounding is measured against
 * this share of the force that it would take to prevent the movement. */
static const double LOCKED_SHARE = 1e-7;

static const HgSpanShare *blend_share(const HgStructure *structure, int p, HgSpanShare *share) {
  const HgSpanShare *held = &structure->loading->shares[p], *varied = &structure->varied->shares[p];
  hg_structure_blend(structure, held->at_j, varied->at_j, 3, share->at_j);
  hg_structure_blend(structure, held->moment, varied->moment, 3, share->moment);
  return share;
}

/* Returns NULL for an element without loads. */
static inline const HgSpanShare *get_share(const HgStructure *structure, int p, HgSpanShare *share) {
  return structure->spans[p].n_loads > 0 ? blend_share(structure, p, share) : NULL;
}

static double mean_axial_force(const HgPose *pose, const double q[6], const HgSpanShare *share) {
  return q[HG_BASIC_N] + (share ? hg_vec_dot(pose->chord.axes[0], share->at_j) : 0);
}

double hg_structure_axial_force(const HgStructure *structure, int element) {
  HgSpanShare share;
  return mean_axial_force(&structure->trial.poses[element],
                          hg_basic_element_forces(structure->basics[element]),
                          get_share(structure, element, &share));
}

inline void hg_structure_node_load(const HgStructure *structure, int node, double load[6]) {
  hg_structure_blend(structure, structure->loading->nodal[node], structure->varied->nodal[node], 6, load);
}

void hg_structure_floor_load(const HgStructure *structure, int floor, double load[3]) {
  hg_structure_blend(structure, structure->loading->floors[floor], structure->varied->floors[floor], 3, load);
}

/* The basic system holds a moment by a pair of forces across the chord, and by a torque at i. */
static void hold_moment(const HgChord *chord, const double moment[3], double f[12]) {
  double pair[3];
  hg_vec_cross(chord->axes[0], moment, pair);
  hg_vec_add(f, -1 / chord->length, pair, f);
  hg_vec_add(f + 6, 1 / chord->length, pair, f + 6);
  hg_vec_add(f + 3, -hg_vec_dot(chord->axes[0], moment), chord->axes[0], f + 3);
}

static void find_end_forces(const HgStructure *structure, int element, const double q[6],
                            const HgSpanShare *share, double f[12]) {
  const HgPose *pose = &structure->trial.poses[element];
  double on_chord[6];
  memcpy(on_chord, q, sizeof on_chord);
  on_chord[HG_BASIC_N] = mean_axial_force(pose, q, share);
  if (structure->bowings != NULL)
    hg_bowing_forces(&structure->bowings[element], pose->bend, on_chord);
  structure->transform->forces(pose, on_chord, f);
  if (share != NULL && hg_vec_dot(share->moment, share->moment) != 0)
    hold_moment(&pose->chord, share->moment, f);
}

void hg_structure_add_element_forces(const HgStructure *structure, int element, const double q[6],
                                     const HgSpanShare *share, double (*sum)[6]) {
  double f[12];
  find_end_forces(structure, element, q, share, f);
  hg_frame_element_scatter(&structure->mesh->elements[element], f, sum);
}

static inline double scale_of(const HgStructure *structure, const double q[6], const HgSpanShare *share) {
  double per_length = 1 / structure->mesh->characteristic_length, scale = hg_size(q, 6, 1, per_length);
  return share ? hg_larger(scale, hg_size(share->moment, 3, 0, per_length)) : scale;
}

static double element_scale(const HgStructure *structure, int p) {
  HgSpanShare share;
  return scale_of(structure, hg_basic_element_forces(structure->basics[p]), get_share(structure, p, &share));
}

void hg_structure_find_element_forces(const HgStructure *structure, int element, HgElementForces *forces) {
  HgSpanShare room;
  const HgSpanShare *share = get_share(structure, element, &room);
  const double *q = hg_basic_element_forces(structure->basics[element]);
  find_end_forces(structure, element, q, share, forces->ends);
  forces->scale = scale_of(structure, q, share);
}

/* Or NULL, where they must be worked out. */
static const HgElementForces *known_forces(const HgStructure *structure) {
  return structure->sweep != NULL && structure->sweep->current ? structure->sweep->elements : NULL;
}

double hg_structure_add_spring_forces(const HgStructure *structure, const double (*d)[6], double (*sum)[6]) {
  const HgMesh *mesh = structure->mesh;
  double work = 0;
  for (int s = 0; s < mesh->n_springs; s++) {
    int node = mesh->springs[s].node;
    double force[6];
    work += hg_spring_force(&mesh->springs[s], d[node], force);
    for (int k = 0; k < 6; k++)
      sum[node][k] += force[k];
  }
  return work;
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
  const HgElementForces *known = known_forces(structure);
  for (int p = 0; p < mesh->n_elements; p++) {
    HgSpanShare share;
    if (known != NULL)
      hg_frame_element_scatter(&mesh->elements[p], known[p].ends, forces);
    else
      hg_structure_add_element_forces(structure, p, hg_basic_element_forces(structure->basics[p]),
                                      get_share(structure, p, &share), forces);
  }
}

void hg_structure_residual(const HgStructure *structure, double (*residual)[6]) {
  hg_structure_node_forces(structure, residual);
  hg_structure_turn_moments(structure, residual);
  hg_structure_add_spring_forces(structure, structure->trial.d, residual);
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

/* Of an element that the varied loads act on. */
static void element_load_rate(HgStructure *structure, int p, double dq[6]) {
  HgLoadedSpan *span = &structure->varied_spans[p];
  if (structure->geometry == HG_GEOMETRY_LARGE) {
    hg_spans_blend(span, &structure->varied->spans[p], NULL, 0);
    hg_spans_turn(span, structure->mesh->elements[p].chord.axes, structure->trial.poses[p].chord.axes);
  }
  hg_basic_element_load_rate(structure->basics[p], span, dq);
}

void hg_structure_load_rate(HgStructure *structure, double *rate) {
  const HgMesh *mesh = structure->mesh;
  const HgLoading *varied = structure->varied;
  double(*forces)[6] = structure->work[0];
  for (int n = 0; n < mesh->n_nodes; n++)
    for (int k = 0; k < 6; k++)
      forces[n][k] = -varied->nodal[n][k];
  for (int p = 0; varied->on_spans && p < mesh->n_elements; p++)
    if (hg_spans_is_loaded(&varied->spans[p])) {
      double dq[6];
      element_load_rate(structure, p, dq);
      hg_structure_add_element_forces(structure, p, dq, &varied->shares[p], forces);
    }
  hg_structure_turn_moments(structure, forces);
  if (varied->settles)
    hg_structure_add_motion(structure, varied->settlement, structure->work[1], forces);
  reduce(structure, forces, 0, 1, rate);
}

double hg_structure_varied_force(HgStructure *structure) {
  double largest = 0, per_length = 1 / structure->mesh->characteristic_length;
  for (int p = 0; p < structure->mesh->n_elements; p++) {
    double v[6], q[6];
    hg_structure_probe(structure, p, structure->varied->settlement, v, q);
    largest = fmax(largest, hg_size(q, 6, 1, per_length));
    if (hg_spans_is_loaded(&structure->varied->spans[p])) {
      element_load_rate(structure, p, q);
      largest = fmax(largest, hg_size(q, 6, 1, per_length));
    }
  }
  return largest;
}

/* Never more than the movement would cause in the softest member: else heating one very stiff link would hide
 * the rounding in all the others. */
static double least_force_scale(const HgStructure *structure) {
  const HgMesh *mesh = structure->mesh;
  if (structure->locked_force == 0)
    return 0;
  double softest = INFINITY, moved = 0;
  for (int p = 0; p < mesh->n_elements; p++)
    softest = fmin(softest, mesh->elements[p].section->EA / mesh->elements[p].chord.length);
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
  const HgElementForces *known = known_forces(structure);
  for (int p = 0; p < mesh->n_elements; p++)
    scale = hg_larger(scale, known ? known[p].scale : element_scale(structure, p));
  for (int s = 0; s < mesh->n_springs; s++) {
    hg_spring_force(&mesh->springs[s], structure->trial.d[mesh->springs[s].node], force);
    scale = hg_larger(scale, hg_size(force, 6, 3, per_length));
  }
  return scale;
}
