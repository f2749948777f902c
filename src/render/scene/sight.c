#include "render/scene/sight.h"

#include <math.h>

gboolean hg_view_contains(const HgView *view, const HgLayout *layout, const double point[3]) {
  return !view->cut || fabs(point[view->axis] - view->at) <= layout->tolerance;
}

static HgSight sight_of(const HgView *view, const HgLayout *layout, const HgLayoutMember *member) {
  const double *i = layout->nodes[member->node[0]].at, *j = layout->nodes[member->node[1]].at;
  if (hg_view_contains(view, layout, i) && hg_view_contains(view, layout, j))
    return HG_SIGHT_INSIDE;
  gboolean reaches = fabs(view->at - (i[2] + j[2]) / 2) <= fabs(j[2] - i[2]) / 2 + layout->tolerance;
  return view->axis == HG_AXIS_Z && member->column && reaches ? HG_SIGHT_PIERCING : HG_SIGHT_OUTSIDE;
}

static int upper_end(const HgLayout *layout, const HgLayoutMember *member) {
  return layout->nodes[member->node[1]].at[2] > layout->nodes[member->node[0]].at[2];
}

guint8 *hg_view_sights(const HgView *view, const HgLayout *layout) {
  guint8 *sights = g_new0(guint8, layout->n_members + 1);
  g_autofree guint8 *heads = g_new0(guint8, layout->n_nodes + 1); /* [node], a marked column ends under it */
  for (int m = 0; m < layout->n_members; m++) {
    const HgLayoutMember *member = &layout->members[m];
    sights[m] = sight_of(view, layout, member);
    if (sights[m] == HG_SIGHT_PIERCING)
      heads[member->node[upper_end(layout, member)]] = TRUE;
  }
  for (int m = 0; m < layout->n_members; m++)
    if (sights[m] == HG_SIGHT_PIERCING &&
        heads[layout->members[m].node[!upper_end(layout, &layout->members[m])]])
      sights[m] = HG_SIGHT_OUTSIDE;
  return sights;
}

gboolean hg_view_shows_floor(const HgView *view, const HgLayout *layout, int floor) {
  const HgLayoutFloor *slab = &layout->floors[floor];
  for (int k = 0; k < slab->n_nodes; k++)
    if (hg_view_contains(view, layout, layout->nodes[slab->nodes[k]].at))
      return TRUE;
  return FALSE;
}
