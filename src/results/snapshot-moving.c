#include "results/snapshot-moving.h"

#include "base/vec.h"
#include "results/snapshot.h"

static void append_all(GArray *to, const GArray *from) {
  g_array_append_vals(to, from->data, from->len);
}

/* What the check of equilibrium sums: the loads on the frame, and the forces on the mesh's nodes. */
static HgLoadSet *frame_loads_new(const HgMesh *mesh, const HgLoadSet *loads, const HgInertiaForces *forces) {
  HgLoadSet *set = hg_load_set_new();
  append_all(set->nodal, loads->nodal);
  append_all(set->lines, loads->lines);
  append_all(set->points, loads->points);
  for (int n = 0; n < mesh->layout->n_nodes; n++) {
    HgNodalLoad nodal = {.node = n};
    memcpy(nodal.force, forces->nodes[n], sizeof nodal.force);
    g_array_append_val(set->nodal, nodal);
  }
  for (const HgFrameElement *element = mesh->elements; element < mesh->elements + mesh->n_elements; element++)
    if (element->node[1] >= mesh->layout->n_nodes) {
      HgPointLoad point = {.member = element->member, .at = element->to};
      memcpy(point.force, forces->nodes[element->node[1]], sizeof point.force);
      g_array_append_val(set->points, point);
    }
  return set;
}

static gpointer sum_new(const void *a, const void *b, int count) {
  double *sum = g_new(double, count + 1);
  for (int i = 0; i < count; i++)
    sum[i] = ((const double *)a)[i] + ((const double *)b)[i];
  return sum;
}

/* A line load, and a torque at the middle, that have the resultant of the end forces g. */
static void spread(const HgFrameElement *element, double length, const double g[4][3], HgSpanLoad loads[2]) {
  double whole[3], at_j[3];
  hg_vec_add(g[0], 1, g[2], whole);
  hg_vec_set(at_j, element->releases & HG_RELEASE_N ? whole[0] / 2 : g[2][0],
             g[2][1] + (g[1][2] + g[3][2]) / length, g[2][2] - (g[1][1] + g[3][1]) / length);
  loads[0] = (HgSpanLoad){.from = 0, .to = 1};
  for (int k = 0; k < 3; k++) {
    loads[0].value[0][k] = (4 * whole[k] - 6 * at_j[k]) / length;
    loads[0].value[1][k] = (6 * at_j[k] - 2 * whole[k]) / length;
  }
  loads[1] = (HgSpanLoad){.from = 0.5, .to = 0.5, .value[1][0] = g[1][0] + g[3][0]};
}

/* Moves the forces of each element's own mass from its nodes onto it, so that its ends carry k·d + m·a. */
static void load_elements(HgMemberStates *members, const double (*forces)[12]) {
  const HgMesh *mesh = members->mesh;
  g_autofree int *counts = g_new(int, mesh->n_elements + 1);
  for (int p = 0; p < mesh->n_elements; p++)
    counts[p] = 2;
  HgLoadedSpan *before = members->spans, *added = hg_spans_new(mesh, counts);
  for (int p = 0; p < mesh->n_elements; p++) {
    const HgChord *chord = members->chords ? &members->chords[p] : &mesh->elements[p].chord;
    double g[4][3];
    for (gsize part = 0; part < 4; part++)
      hg_vec_to_local(chord->axes, forces[p] + 3 * part, g[part]);
    spread(&mesh->elements[p], before[p].length, g, hg_spans_edit(&added[p]));
    for (int k = 0; k < 6; k++)
      members->start[p][k] += g[k / 3][k % 3];
  }
  members->spans = hg_spans_join(mesh, before, added);
  hg_spans_unref(before);
  hg_spans_unref(added);
}

HgState *hg_snapshot_moving(const HgStructure *structure, const HgInertiaForces *forces) {
  const HgMesh *mesh = structure->mesh;
  HgLoading loading = *structure->loading;
  g_autofree double(*nodal)[6] = loading.nodal = sum_new(loading.nodal, forces->nodes, 6 * mesh->n_nodes);
  g_autofree double(*floors)[3] = loading.floors =
      sum_new(loading.floors, forces->floors, 3 * mesh->layout->n_floors);
  HgStructure loaded = *structure;
  loaded.loading = &loading;

  HgLoadSet *loads =
      hg_load_set_blend(structure->held_loads, structure->varied_loads, structure->trial.factor);
  HgState *state = hg_snapshot(&loaded, frame_loads_new(mesh, loads, forces));
  hg_load_set_free(state->loads);
  state->loads = loads;
  if (forces->elements != NULL)
    load_elements(state->members, forces->elements);
  return state;
}
