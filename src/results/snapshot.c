#include "results/snapshot.h"

#include "base/vec.h"
#include "fem/sharing.h"
#include "results/equilibrium.h"

/* Of a floor that has this node. */
static void floor_displacement(const HgLayout *layout, int node, const double d[6], double out[3]) {
  const double *at = layout->nodes[node].at, *centre = layout->floors[layout->nodes[node].floor].at;
  hg_vec_set(out, d[HG_UX] + (at[1] - centre[1]) * d[HG_RZ], d[HG_UY] - (at[0] - centre[0]) * d[HG_RZ],
             d[HG_RZ]);
}

static HgState *state_new(const HgMesh *mesh, const double (*d)[6]) {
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
  for (int n = 0; n < layout->n_nodes; n++)
    if (layout->nodes[n].floor >= 0)
      floor_displacement(layout, n, d[n], state->floors[layout->nodes[n].floor].displacement);
  return state;
}

/* Moves what the support supplies out of `residual`. */
static void take_reaction(const HgFreedom *freedom, double residual[6], double reaction[6]) {
  for (gsize half = 0; half < 2; half++) {
    const HgBasis *basis = &freedom->basis[half];
    double *rest = residual + 3 * half, *held = reaction + 3 * half;
    hg_basis_project(basis, basis->fixed, basis->free, rest, held);
    hg_vec_sub(rest, held, rest);
  }
}

/* Moves what the floor supplies out of `residual`. */
static void take_floor_force(HgState *state, int node, double residual[6]) {
  const HgLayoutNode *on = &state->layout->nodes[node];
  hg_vec_set(state->floor_force[node], residual[HG_UX], residual[HG_UY], residual[HG_RZ]);
  residual[HG_UX] = residual[HG_UY] = residual[HG_RZ] = 0;
  hg_floor_add_force(&state->layout->floors[on->floor], on->at, state->floor_force[node],
                     state->floors[on->floor].sum);
}

static void keep_dofs(guint dofs, double values[6]) {
  for (int k = 0; k < 6; k++)
    if (!(dofs & 1U << k))
      values[k] = 0;
}

/* Shares each node's residual between its support and its floor. What then remains is out of balance. */
static void share_residual(HgState *state, const HgStructure *structure, double (*residual)[6]) {
  const HgMesh *mesh = structure->mesh;
  const HgLayout *layout = mesh->layout;
  guint dofs = hg_model_dofs(layout->model);
  for (int n = 0; n < mesh->n_nodes; n++)
    keep_dofs(dofs, residual[n]);
  for (int n = 0; n < layout->n_nodes; n++) {
    take_reaction(&structure->equations->freedoms[n], residual[n], state->reaction[n]);
    if (layout->nodes[n].floor >= 0)
      take_floor_force(state, n, residual[n]);
  }
  for (int s = 0; s < mesh->n_springs; s++) {
    int node = mesh->springs[s].node;
    double force[6];
    hg_spring_force(&mesh->springs[s], state->displacement[node], force);
    keep_dofs(dofs, force);
    for (int k = 0; k < 6; k++)
      state->reaction[node][k] -= force[k];
  }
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

static HgSecondOrder second_order(const HgStructure *structure, int p) {
  const HgPose *pose = &structure->trial.poses[p];
  const double *q = hg_basic_element_forces(structure->basics[p]);
  HgSecondOrder second = {.axial = hg_structure_axial_force(structure, p)};
  double on_chord[6] = {[HG_BASIC_N] = second.axial}, f[12], at_j[3];
  hg_bowing_forces(&structure->bowings[p], pose->bend, on_chord);
  memcpy(second.moments, on_chord + HG_BASIC_YI, sizeof second.moments);
  for (int k = HG_BASIC_T; k < 6; k++)
    on_chord[k] += q[k];
  structure->transform->forces(pose, on_chord, f);
  hg_vec_to_local(pose->chord.axes, f + 6, at_j);
  second.shears[0] = at_j[1] + (q[HG_BASIC_ZI] + q[HG_BASIC_ZJ]) / structure->spans[p].length;
  second.shears[1] = at_j[2] - (q[HG_BASIC_YI] + q[HG_BASIC_YJ]) / structure->spans[p].length;
  shift_pair(&structure->spans[p], &pose->chord, second.shears);
  return second;
}

typedef struct {
  HgMemberStates *members;
  const HgStructure *structure;
} Keeping;

static void keep_elements(gpointer data, int first, int end) {
  HgMemberStates *members = ((Keeping *)data)->members;
  const HgStructure *structure = ((Keeping *)data)->structure;
  for (int p = first; p < end; p++) {
    hg_span_start(&members->spans[p], hg_basic_element_forces(structure->basics[p]), members->start[p]);
    if (members->second != NULL)
      members->second[p] = second_order(structure, p);
    if (members->chords != NULL)
      members->chords[p] = structure->trial.poses[p].chord;
  }
}

static void keep_members(HgMemberStates *members, const HgStructure *structure) {
  const HgMesh *mesh = structure->mesh;
  members->spans =
      structure->varied_spans ? hg_spans_join(mesh, structure->spans, NULL) : hg_spans_ref(structure->spans);
  if (structure->geometry != HG_GEOMETRY_LINEAR)
    members->second = g_new(HgSecondOrder, mesh->n_elements);
  if (structure->geometry == HG_GEOMETRY_LARGE)
    members->chords = g_new(HgChord, mesh->n_elements);
  if (structure->imperfection != NULL)
    members->imperfection = g_atomic_rc_box_acquire(structure->imperfection);
  members->plastic = hg_plastic_curves_new(structure);
  hg_structure_share_elements(structure, keep_elements, &(Keeping){members, structure});
}

HgState *hg_snapshot(const HgStructure *structure, HgLoadSet *loads) {
  const HgMesh *mesh = structure->mesh;
  HgState *state = state_new(mesh, structure->trial.d);
  state->loads =
      loads ? loads
            : hg_load_set_blend(structure->held_loads, structure->varied_loads, structure->trial.factor);
  state->has_forces = TRUE;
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
  hg_equilibrium_measure(state, structure, residual, floor_tilt, &state->equilibrium);
  return state;
}

HgState *hg_snapshot_shape(const HgStructure *structure, const double (*d)[6]) {
  const HgMesh *mesh = structure->mesh;
  g_autofree int *none = g_new0(int, mesh->n_elements + 1);
  HgState *state = state_new(mesh, d);
  state->members->spans = hg_spans_new(mesh, none);
  for (int p = 0; p < mesh->n_elements; p++) {
    double v[6], q[6];
    hg_structure_probe(structure, p, d, v, q);
    hg_span_start(&state->members->spans[p], q, state->members->start[p]);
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
