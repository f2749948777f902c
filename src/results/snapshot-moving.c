#include "results/snapshot-moving.h"

#include "base/vec.h"
#include "results/snapshot.h"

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
  for (int e = 0; e < mesh->n_elements; e++)
    counts[e] = 2;
  HgLoadedSpan *before = members->spans, *added = hg_spans_new(mesh, counts);
  for (int e = 0; e < mesh->n_elements; e++) {
    const HgChord *chord = members->chords ? &members->chords[e] : &mesh->elements[e].chord;
    double g[4][3];
    for (gsize part = 0; part < 4; part++)
      hg_vec_to_local(chord->axes, forces[e] + 3 * part, g[part]);
    spread(&mesh->elements[e], before[e].length, g, hg_spans_edit(&added[e]));
    for (int k = 0; k < 6; k++)
      members->start[e][k] += g[k / 3][k % 3];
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

  HgState *state = hg_snapshot_adding(&loaded, forces->nodes);
  if (forces->corners != NULL)
    load_elements(state->members,
                  (const double(*)[12])(forces->corners + structure->frame->set.first_corner));
  return state;
}
