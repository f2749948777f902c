#include "results/storeys/storey-cut.h"

#include <math.h>

/* A floor's nodes count as being at its level, wherever they are. */
static double level_of(const HgLayout *layout, int node) {
  const HgLayoutNode *on = &layout->nodes[node];
  return on->floor < 0 ? on->at[2] : layout->floors[on->floor].at[2];
}

static int upper_end(const HgLayout *layout, const HgLayoutMember *member) {
  return level_of(layout, member->node[1]) > level_of(layout, member->node[0]);
}

/* What each floor asks of every member, in few bytes. */
typedef struct {
  int bottom, top;
  double level; /* of the bottom */
} Rise;

static Rise *list_rises(const HgLayout *layout) {
  Rise *rises = g_new(Rise, layout->n_members);
  for (int m = 0; m < layout->n_members; m++) {
    const int *node = layout->members[m].node, upper = upper_end(layout, &layout->members[m]);
    rises[m] = (Rise){node[1 - upper], node[upper], level_of(layout, node[1 - upper])};
  }
  return rises;
}

static gboolean is_level_with(const HgLayout *layout, int node, double level) {
  return fabs(level_of(layout, node) - level) <= layout->tolerance;
}

/* For each node, the next one down by its steepest member; -1 on a floor, on a support and at a dead end. */
static int *ways_down(const HgLayout *layout, const Rise *rises) {
  int *down = g_new(int, layout->n_nodes);
  g_autofree double *steepest = g_new0(double, layout->n_nodes);
  for (int n = 0; n < layout->n_nodes; n++)
    down[n] = -1;
  for (int m = 0; m < layout->n_members; m++) {
    const HgLayoutMember *member = &layout->members[m];
    int top = rises[m].top, bottom = rises[m].bottom;
    double drop = level_of(layout, top) - level_of(layout, bottom);
    gboolean held = layout->nodes[top].floor >= 0 || layout->nodes[top].support != NULL;
    if (!held && drop > layout->tolerance && drop / member->length > steepest[top]) {
      steepest[top] = drop / member->length;
      down[top] = bottom;
    }
  }
  return down;
}

static int root_of(int *parent, int node) {
  while (parent[node] != node)
    node = parent[node] = parent[parent[node]];
  return node;
}

static void join(int *parent, int a, int b) {
  int root = root_of(parent, b);
  parent[root_of(parent, a)] = root;
}

/* For each node, whether members and floors join it to this floor without going below the floor's level. */
static gboolean *body_of(const HgLayout *layout, const Rise *rises, int floor) {
  g_autofree int *parent = g_new(int, layout->n_nodes + layout->n_floors);
  for (int k = 0; k < layout->n_nodes + layout->n_floors; k++)
    parent[k] = k;
  for (int n = 0; n < layout->n_nodes; n++)
    if (layout->nodes[n].floor >= 0)
      join(parent, n, layout->n_nodes + layout->nodes[n].floor);
  double lowest = layout->floors[floor].at[2] - layout->tolerance;
  for (int m = 0; m < layout->n_members; m++)
    if (rises[m].level >= lowest)
      join(parent, rises[m].top, rises[m].bottom);
  int root = root_of(parent, layout->n_nodes + floor);
  gboolean *body = g_new(gboolean, layout->n_nodes);
  for (int n = 0; n < layout->n_nodes; n++)
    body[n] = root_of(parent, n) == root;
  return body;
}

/* Returns the first of the body's floors on this level, which takes the members that end on none of them. */
static int list_carried(HgStoreyCut *cut, const HgLayout *layout, const gboolean *body) {
  int first = cut->floor, on_level = 0;
  for (int f = 0; f < layout->n_floors; f++) {
    const HgLayoutFloor *floor = &layout->floors[f];
    if (floor->n_nodes == 0 || !body[floor->nodes[0]])
      continue;
    g_array_append_val(cut->carried, f);
    if (is_level_with(layout, floor->nodes[0], layout->floors[cut->floor].at[2]) && on_level++ == 0)
      first = f;
  }
  if (on_level > 1)
    g_array_set_size(cut->carried, 0);
  return first;
}

static void list_crossings(HgStoreyCut *cut, const HgLayout *layout, const Rise *rises, const int *down) {
  g_autofree gboolean *body = body_of(layout, rises, cut->floor);
  int first = list_carried(cut, layout, body);
  double level = layout->floors[cut->floor].at[2];
  for (int m = 0; m < layout->n_members; m++) {
    int top = rises[m].top;
    if (!body[top] || body[rises[m].bottom])
      continue;
    const int *node = layout->members[m].node, upper = top == node[1];
    gboolean ends_here = is_level_with(layout, top, level);
    if ((ends_here && layout->nodes[top].floor >= 0 ? layout->nodes[top].floor : first) != cut->floor)
      continue;
    double i = level_of(layout, node[0]), j = level_of(layout, node[1]);
    HgCrossing crossing = {m, upper, ends_here ? upper : (level - i) / (j - i), .foot = node[1 - upper]};
    hg_layout_member_point(layout, m, crossing.at, crossing.point);
    while (down[crossing.foot] >= 0)
      crossing.foot = down[crossing.foot];
    g_array_append_val(cut->crossings, crossing);
  }
}

static int firmness(const HgLayoutNode *node) {
  return node->floor >= 0 ? 2 : node->support != NULL;
}

static void find_bottom(HgStoreyCut *cut, const HgLayout *layout) {
  int firmest = -1;
  for (guint c = 0; c < cut->crossings->len; c++) {
    int foot = g_array_index(cut->crossings, HgCrossing, c).foot;
    const HgLayoutNode *node = &layout->nodes[foot];
    if (firmness(node) < firmest)
      continue;
    if (firmness(node) > firmest || level_of(layout, foot) > cut->bottom + layout->tolerance) {
      firmest = firmness(node);
      cut->bottom = level_of(layout, foot);
      cut->base = node->floor;
    } else if (is_level_with(layout, foot, cut->bottom) && node->floor != cut->base) {
      cut->base = -1;
    }
  }
}

static void clear_cut(gpointer data) {
  HgStoreyCut *cut = data;
  g_array_unref(cut->crossings);
  g_array_unref(cut->carried);
}

static int compare_levels(gconstpointer a, gconstpointer b, gpointer data) {
  const HgLayoutFloor *floors = data;
  double x = floors[((const HgStoreyCut *)a)->floor].at[2], y = floors[((const HgStoreyCut *)b)->floor].at[2];
  return (x > y) - (x < y);
}

GArray *hg_storey_cuts_new(const HgLayout *layout) {
  GArray *cuts = g_array_new(FALSE, FALSE, sizeof(HgStoreyCut));
  g_array_set_clear_func(cuts, clear_cut);
  g_autofree Rise *rises = list_rises(layout);
  g_autofree int *down = ways_down(layout, rises);
  for (int f = 0; f < layout->n_floors; f++) {
    HgStoreyCut cut = {f, g_array_new(FALSE, FALSE, sizeof(HgCrossing)),
                       g_array_new(FALSE, FALSE, sizeof(int))};
    list_crossings(&cut, layout, rises, down);
    find_bottom(&cut, layout);
    if (cut.crossings->len > 0)
      g_array_append_val(cuts, cut);
    else
      clear_cut(&cut);
  }
  g_array_sort_with_data(cuts, compare_levels, layout->floors);
  return cuts;
}

gboolean hg_crossing_is_on_bottom(const HgLayout *layout, const HgStoreyCut *cut,
                                  const HgCrossing *crossing) {
  return is_level_with(layout, crossing->foot, cut->bottom);
}
