#include "results/storeys/storey-cut.h"

#include <math.h>

#include "base/disjoint-sets.h"
#include "base/vec.h"
#include "fem/families.h"

/* A floor's nodes count as being at its level, wherever they are. */
static double level_of(const HgLayout *layout, int node) {
  const HgLayoutNode *on = &layout->nodes[node];
  return on->floor < 0 ? on->at[2] : layout->floors[on->floor].at[2];
}

/* What each floor asks of every connection, in few bytes. */
typedef struct {
  int bottom, top;
  double level; /* of the bottom */
} Rise;

/* The connections of all families. */
typedef struct {
  int count;
  HgConnection *connections;
  Rise *rises;
} Network;

static Network network_new(const HgLayout *layout, const HgElementFamily *const *families) {
  GArray *list = g_array_new(FALSE, FALSE, sizeof(HgConnection));
  for (; *families != NULL; families++)
    if ((*families)->list_connections != NULL)
      (*families)->list_connections(layout, list);
  Network network = {.count = (int)list->len, .rises = g_new(Rise, list->len)};
  network.connections = (HgConnection *)g_array_free(list, FALSE);
  for (int c = 0; c < network.count; c++) {
    const int *node = network.connections[c].node,
              upper = level_of(layout, node[1]) > level_of(layout, node[0]);
    network.rises[c] = (Rise){node[1 - upper], node[upper], level_of(layout, node[1 - upper])};
  }
  return network;
}

static void network_clear(Network *network) {
  g_free(network->connections);
  g_free(network->rises);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Network, network_clear)

static gboolean is_level_with(const HgLayout *layout, int node, double level) {
  return fabs(level_of(layout, node) - level) <= layout->tolerance;
}

/* For each node, the next one down by its steepest connection; -1 on a floor, on a support and at a dead end.
 */
static int *ways_down(const HgLayout *layout, const Network *network) {
  int *down = g_new(int, layout->n_nodes);
  g_autofree double *steepest = g_new0(double, layout->n_nodes);
  for (int n = 0; n < layout->n_nodes; n++)
    down[n] = -1;
  for (int c = 0; c < network->count; c++) {
    double length = network->connections[c].length;
    int top = network->rises[c].top, bottom = network->rises[c].bottom;
    double drop = level_of(layout, top) - level_of(layout, bottom);
    gboolean held = layout->nodes[top].floor >= 0 || layout->nodes[top].support != NULL;
    if (!held && drop > layout->tolerance && drop / length > steepest[top]) {
      steepest[top] = drop / length;
      down[top] = bottom;
    }
  }
  return down;
}

/* For each node, whether connections and floors join it to this floor without going below the floor's level.
 */
static gboolean *body_of(const HgLayout *layout, const Network *network, int floor) {
  g_autofree int *parent = g_new(int, layout->n_nodes + layout->n_floors);
  for (int k = 0; k < layout->n_nodes + layout->n_floors; k++)
    parent[k] = k;
  for (int n = 0; n < layout->n_nodes; n++)
    if (layout->nodes[n].floor >= 0)
      hg_sets_join(parent, n, layout->n_nodes + layout->nodes[n].floor);
  double lowest = layout->floors[floor].at[2] - layout->tolerance;
  for (int c = 0; c < network->count; c++)
    if (network->rises[c].level >= lowest)
      hg_sets_join(parent, network->rises[c].top, network->rises[c].bottom);
  int root = hg_sets_root(parent, layout->n_nodes + floor);
  gboolean *body = g_new(gboolean, layout->n_nodes);
  for (int n = 0; n < layout->n_nodes; n++)
    body[n] = hg_sets_root(parent, n) == root;
  return body;
}

/* Returns the first of the body's floors on this level, which takes the connections that end on none of them.
 */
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

static void list_crossings(HgStoreyCut *cut, const HgLayout *layout, const Network *network,
                           const int *down) {
  g_autofree gboolean *body = body_of(layout, network, cut->floor);
  int first = list_carried(cut, layout, body);
  double level = layout->floors[cut->floor].at[2];
  for (int c = 0; c < network->count; c++) {
    int top = network->rises[c].top;
    if (!body[top] || body[network->rises[c].bottom])
      continue;
    const int *node = network->connections[c].node, upper = top == node[1];
    gboolean ends_here = is_level_with(layout, top, level);
    if ((ends_here && layout->nodes[top].floor >= 0 ? layout->nodes[top].floor : first) != cut->floor)
      continue;
    double i = level_of(layout, node[0]), j = level_of(layout, node[1]);
    HgCrossing crossing = {network->connections[c], upper, ends_here ? upper : (level - i) / (j - i),
                           .foot = node[1 - upper]};
    hg_vec_mix(layout->nodes[node[0]].at, layout->nodes[node[1]].at, crossing.at, crossing.point);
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
  return hg_storey_cuts_new_full(layout, hg_element_families);
}

GArray *hg_storey_cuts_new_full(const HgLayout *layout, const HgElementFamily *const *families) {
  GArray *cuts = g_array_new(FALSE, FALSE, sizeof(HgStoreyCut));
  g_array_set_clear_func(cuts, clear_cut);
  g_auto(Network) network = network_new(layout, families);
  g_autofree int *down = ways_down(layout, &network);
  for (int f = 0; f < layout->n_floors; f++) {
    HgStoreyCut cut = {f, g_array_new(FALSE, FALSE, sizeof(HgCrossing)),
                       g_array_new(FALSE, FALSE, sizeof(int))};
    list_crossings(&cut, layout, &network, down);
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
