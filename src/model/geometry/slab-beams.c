/* Which members carry a slab, and where they meet. */
#include <math.h>

#include "base/vec.h"
#include "model/geometry/slab-private.h"

/* The sine of the largest angle between members that are taken for parallel. */
static const double PARALLEL = 0.02;

typedef struct {
  int place; /* in the list of members */
  const double *i, *j;
  double low[2], high[2];
} Span;

static int by_left_end(gconstpointer first, gconstpointer second) {
  const Span *a = first, *b = second;
  return (a->low[0] > b->low[0]) - (a->low[0] < b->low[0]);
}

static GArray *sorted_spans(const HgLayout *layout, const GArray *members) {
  GArray *spans = g_array_sized_new(FALSE, FALSE, sizeof(Span), members->len);
  for (int k = 0; k < (int)members->len; k++) {
    const int *node = layout->members[g_array_index(members, int, k)].node;
    const double *i = layout->nodes[node[0]].at, *j = layout->nodes[node[1]].at;
    Span span = {k, i, j, {MIN(i[0], j[0]), MIN(i[1], j[1])}, {MAX(i[0], j[0]), MAX(i[1], j[1])}};
    g_array_append_val(spans, span);
  }
  g_array_sort(spans, by_left_end);
  return spans;
}

GArray *hg_slab_crossings(const HgLayout *layout, const GArray *members) {
  GArray *crossings = g_array_new(FALSE, FALSE, sizeof(HgCrossing));
  g_autoptr(GArray) sorted = sorted_spans(layout, members);
  const Span *spans = (const Span *)sorted->data;
  for (guint first = 0; first < sorted->len; first++)
    for (guint k = first + 1; k < sorted->len && spans[k].low[0] < spans[first].high[0]; k++) {
      const Span *a = &spans[first], *b = &spans[k];
      if (b->low[1] >= a->high[1] || a->low[1] >= b->high[1])
        continue;
      double t = hg_plan_crossing(a->i, a->j, b->i, b->j, layout->tolerance);
      if (isnan(t))
        continue;
      HgCrossing crossing = {{a->place, b->place}};
      hg_vec_mix(a->i, a->j, t, crossing.at);
      g_array_append_val(crossings, crossing);
    }
  return crossings;
}

static GArray *bending_members(const HgLayout *layout, const HgLayoutFloor *floor) {
  g_autofree guint8 *held = g_new0(guint8, layout->n_nodes + 1);
  for (int k = 0; k < floor->n_nodes; k++)
    held[floor->nodes[k]] = TRUE;
  GArray *members = g_array_new(FALSE, FALSE, sizeof(int));
  for (int m = 0; m < layout->n_members; m++) {
    const HgLayoutMember *member = &layout->members[m];
    if (held[member->node[0]] && held[member->node[1]] && member->member->model != HG_MEMBER_TRUSS &&
        !member->column && member->length > 2 * layout->tolerance && isfinite(member->length))
      g_array_append_val(members, m);
  }
  return members;
}

static gboolean follows_framing(const HgLayout *layout, const GArray *members, const guint8 *crossed, int m) {
  const double *own = layout->members[m].axes[0];
  for (guint k = 0; k < members->len; k++) {
    const double *other = layout->members[g_array_index(members, int, k)].axes[0];
    if (!crossed[k] && fabs(own[0] * other[1] - own[1] * other[0]) < PARALLEL)
      return TRUE;
  }
  return FALSE;
}

GArray *hg_slab_beams(const HgLayout *layout, int floor) {
  g_autoptr(GArray) members = bending_members(layout, &layout->floors[floor]);
  g_autoptr(GArray) crossings = hg_slab_crossings(layout, members);
  g_autofree guint8 *crossed = g_new0(guint8, members->len + 1);
  for (guint k = 0; k < 2 * crossings->len; k++)
    crossed[g_array_index(crossings, HgCrossing, k / 2).places[k % 2]] = TRUE;
  GArray *beams = g_array_new(FALSE, FALSE, sizeof(int));
  for (guint k = 0; k < members->len; k++) {
    int m = g_array_index(members, int, k);
    if (!crossed[k] || follows_framing(layout, members, crossed, m))
      g_array_append_val(beams, m);
  }
  return beams;
}
