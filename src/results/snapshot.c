#include "results/snapshot.h"

#include "base/vec.h"
#include "fem/sharing.h"
#include "results/equilibrium.h"
#include "results/records.h"

/* Of a floor that has this node. */
static void floor_displacement(const HgLayout *layout, int node, const double d[6], double out[3]) {
  const double *at = layout->nodes[node].at, *centre = layout->floors[layout->nodes[node].floor].at;
  hg_vec_set(out, d[HG_UX] + (at[1] - centre[1]) * d[HG_RZ], d[HG_UY] - (at[0] - centre[0]) * d[HG_RZ],
             d[HG_RZ]);
}

static HgState *state_new(const HgStructure *structure, const double (*d)[6], gboolean has_forces) {
  const HgMesh *mesh = structure->mesh;
  const HgLayout *layout = mesh->layout;
  HgState *state = g_atomic_rc_box_new0(HgState);
  state->layout = hg_layout_ref(layout);
  state->displacement = memcpy(hg_mesh_new_nodal(mesh), d, mesh->n_nodes * sizeof *d);
  state->reaction = g_malloc0_n(layout->n_nodes, sizeof(double[6]));
  state->floor_force = g_malloc0_n(layout->n_nodes, sizeof(double[3]));
  state->floors = g_new0(HgFloorState, layout->n_floors);
  state->members = g_new0(HgMemberStates, 1);
  state->members->mesh = hg_mesh_ref(mesh);
  state->members->start = g_malloc_n(mesh->n_elements, sizeof(double[6]));
  state->has_forces = has_forces;
  state->records = hg_element_records_new(structure->elements, state);
  for (int n = 0; n < layout->n_nodes; n++)
    if (layout->nodes[n].floor >= 0)
      floor_displacement(layout, n, d[n], state->floors[layout->nodes[n].floor].displacement);
  return state;
}

/* An element of one node stands on the ground, which supplies its force. */
static void add_ground_forces(HgState *state, const HgElementSet *set, guint dofs) {
  for (int e = 0; set->grounded && e < set->count; e++)
    for (int k = 0; hg_element_count_nodes(set, e) == 1 && k < 6; k++)
      if (dofs & 1U << k)
        state->reaction[*hg_element_nodes(set, e)][k] -= set->forces[set->first[e]][k];
}

/* Shares each node's residual among its constraints. What then remains is out of balance. */
static void share_residual(HgState *state, const HgStructure *structure, double (*residual)[6]) {
  const HgLayout *layout = state->layout;
  guint dofs = hg_model_dofs(layout->model);
  for (int k = 0; k < 6; k++)
    for (int n = 0; !(dofs & 1U << k) && n < structure->mesh->n_nodes; n++)
      residual[n][k] = 0;
  g_autofree double(*sums)[3] = g_malloc0_n(layout->n_floors + 1, sizeof *sums);
  HgConstraintForces forces = {state->reaction, state->floor_force, sums};
  HG_FOR_EACH_CONSTRAINT (constraint, structure->equations->constraints)
    constraint->class->take_forces(constraint, structure->equations, residual, &forces);
  for (int f = 0; f < layout->n_floors; f++)
    hg_vec_copy(sums[f], state->floors[f].sum);
  HG_FOR_EACH_SET (set, structure->elements)
    add_ground_forces(state, set, dofs);
}

/* A restraint on a rotation vector also supplies the part of the node's moment that its unknowns do not feel.
 * That of a support joins its reaction. Gives the sum of the floors'. */
static void share_tilt(HgState *state, const HgStructure *structure, double of_floors[3]) {
  g_autofree double(*forces)[6] = hg_mesh_new_nodal(structure->mesh);
  hg_structure_node_forces(structure, forces);
  for (int n = 0; n < state->layout->n_nodes; n++) {
    const HgLayoutNode *node = &state->layout->nodes[n];
    double *sum = node->floor >= 0 ? of_floors : node->support ? state->reaction[n] + 3 : NULL, tilt[3];
    hg_vec_to_global(structure->turnings[n].T, forces[n] + 3, tilt);
    hg_vec_sub(forces[n] + 3, tilt, tilt);
    if (sum != NULL)
      hg_vec_add(sum, 1, tilt, sum);
  }
}

/* The span holds its couples by a pair of forces that stand its first length apart, and the structure by a
 * pair at the ends of the chord. */
static void shift_pair(const HgLoadedSpan *span, const HgChord *chord, double shears[2]) {
  if (span->n_loads == 0 || chord->length == span->length)
    return;
  double ends[2][3], moment[3], gain = 1 / chord->length - 1 / span->length;
  hg_span_share(span, ends, moment);
  shears[0] -= gain * moment[2];
  shears[1] += gain * moment[1];
}

static HgSecondOrder second_order(const HgFrameSet *frame, int e) {
  const HgPose *pose = &frame->poses[e];
  const double *q = hg_basic_element_forces(frame->basic_elements[e]);
  HgSecondOrder second = {.axial = hg_frame_axial_force(frame, e)};
  double on_chord[6] = {[HG_BASIC_N] = second.axial}, f[12], at_j[3];
  hg_bowing_forces(&frame->bowings[e], pose->bend, on_chord);
  memcpy(second.moments, on_chord + HG_BASIC_YI, sizeof second.moments);
  for (int k = HG_BASIC_T; k < 6; k++)
    on_chord[k] += q[k];
  frame->transform->forces(pose, on_chord, f);
  hg_vec_to_local(pose->chord.axes, f + 6, at_j);
  second.shears[0] = at_j[1] + (q[HG_BASIC_ZI] + q[HG_BASIC_ZJ]) / frame->spans[e].length;
  second.shears[1] = at_j[2] - (q[HG_BASIC_YI] + q[HG_BASIC_YJ]) / frame->spans[e].length;
  shift_pair(&frame->spans[e], &pose->chord, second.shears);
  return second;
}

typedef struct {
  HgMemberStates *members;
  const HgStructure *structure;
} Keeping;

static void keep_elements(gpointer data, int first, int end) {
  HgMemberStates *members = ((Keeping *)data)->members;
  const HgStructure *structure = ((Keeping *)data)->structure;
  for (int e = first; e < end; e++) {
    hg_span_start(&members->spans[e], hg_basic_element_forces(structure->frame->basic_elements[e]),
                  members->start[e]);
    if (members->second != NULL)
      members->second[e] = second_order(structure->frame, e);
    if (members->chords != NULL)
      members->chords[e] = structure->frame->poses[e].chord;
  }
}

static void keep_members(HgMemberStates *members, const HgStructure *structure) {
  const HgMesh *mesh = structure->mesh;
  members->spans = structure->frame->varied_spans ? hg_spans_join(mesh, structure->frame->spans, NULL)
                                                  : hg_spans_ref(structure->frame->spans);
  if (structure->geometry != HG_GEOMETRY_LINEAR)
    members->second = g_new(HgSecondOrder, mesh->n_elements);
  if (structure->geometry == HG_GEOMETRY_LARGE)
    members->chords = g_new(HgChord, mesh->n_elements);
  if (structure->imperfection != NULL)
    members->imperfection = g_atomic_rc_box_acquire(structure->imperfection);
  members->plastic = hg_plastic_curves_new(structure);
  hg_structure_share_elements(structure, keep_elements, &(Keeping){members, structure});
}

static HgState *snapshot(const HgStructure *structure, HgLoadSet *loads, const double (*added)[6]) {
  const HgMesh *mesh = structure->mesh;
  HgState *state = state_new(structure, structure->trial.d, TRUE);
  state->loads =
      loads ? loads
            : hg_load_set_blend(structure->held_loads, structure->varied_loads, structure->trial.factor);
  state->geometry = structure->geometry;
  keep_members(state->members, structure);
  for (int f = 0; f < mesh->layout->n_floors; f++)
    hg_structure_floor_load(structure, f, state->floors[f].load);

  g_autofree double(*residual)[6] = hg_mesh_new_nodal(mesh);
  double floor_tilt[3] = {0};
  hg_structure_residual(structure, residual);
  share_residual(state, structure, residual);
  if (structure->turnings != NULL)
    share_tilt(state, structure, floor_tilt);
  hg_equilibrium_measure(state, structure, added, residual, floor_tilt, &state->equilibrium);
  return state;
}

HgState *hg_snapshot(const HgStructure *structure, HgLoadSet *loads) {
  return snapshot(structure, loads, NULL);
}

HgState *hg_snapshot_adding(const HgStructure *structure, const double (*added)[6]) {
  return snapshot(structure, NULL, added);
}

HgState *hg_snapshot_shape(const HgStructure *structure, const double (*d)[6]) {
  const HgMesh *mesh = structure->mesh;
  g_autofree int *none = g_new0(int, mesh->n_elements + 1);
  HgState *state = state_new(structure, d, FALSE);
  g_autofree double(*step)[6] = g_memdup2(d, mesh->n_nodes * sizeof *d);
  hg_structure_to_spins(structure, step);
  state->members->spans = hg_spans_new(mesh, none);
  for (int e = 0; e < mesh->n_elements; e++) {
    double v[6], q[6];
    hg_frame_probe(structure->frame, e, step, v, q);
    hg_span_start(&state->members->spans[e], q, state->members->start[e]);
  }
  return state;
}

static void divide(double *values, int count, double divisor) {
  for (int i = 0; i < count; i++)
    values[i] /= divisor;
}

void hg_snapshot_divide_shape(HgState *shape, double divisor) {
  const HgMesh *mesh = shape->members->mesh;
  divide((double *)shape->displacement, 6 * mesh->n_nodes, divisor);
  divide((double *)shape->members->start, 6 * mesh->n_elements, divisor);
  for (int f = 0; f < mesh->layout->n_floors; f++)
    divide(shape->floors[f].displacement, 3, divisor);
}

HgState *hg_state_ref(const HgState *state) {
  return g_atomic_rc_box_acquire((HgState *)state);
}

static void clear(gpointer data) {
  HgState *state = data;
  hg_element_records_free(state->records);
  hg_mesh_unref(state->members->mesh);
  hg_spans_unref(state->members->spans);
  hg_imperfect_shape_unref(state->members->imperfection);
  g_clear_pointer(&state->members->plastic, hg_plastic_curves_free);
  g_free(state->members->second);
  g_free(state->members->chords);
  g_free(state->members->start);
  g_free(state->members);
  hg_load_set_free(state->loads);
  g_free(state->displacement);
  g_free(state->reaction);
  g_free(state->floor_force);
  g_free(state->floors);
  hg_layout_unref(state->layout);
}

void hg_state_unref(HgState *state) {
  if (state != NULL)
    g_atomic_rc_box_release_full(state, clear);
}
