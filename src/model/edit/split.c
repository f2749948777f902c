/* Cutting members at nodes. */
#include "model/edit/private.h"
#include "model/geometry/point-tree.h"

static int compare_cuts(gconstpointer first, gconstpointer second) {
  const HgCut *a = first, *b = second;
  return a->member != b->member ? a->member - b->member : (a->at > b->at) - (a->at < b->at);
}

/* The first piece keeps the id, and the releases stay at the outer ends. */
static void split_one(HgModel *model, const HgCut *cuts, int count, GHashTable *routes,
                      HgSelection *selection) {
  g_autoptr(HgItem) held = hg_item_ref(hg_model_get(model, HG_GROUP_MEMBERS, cuts->member));
  const HgMember *whole = (const HgMember *)held;
  gboolean selected = hg_selection_has(selection, HG_GROUP_MEMBERS, held->id);
  for (int k = 0; k <= count; k++) {
    const char *j = k < count ? cuts[k].node : whole->node[1];
    HgMember *piece = k == 0 ? hg_model_edit(model, HG_GROUP_MEMBERS, cuts->member)
                             : hg_edit_add_member(model, whole, cuts[k - 1].node, j);
    hg_set_text(&piece->node[1], j);
    piece->release[0] = k == 0 ? whole->release[0] : 0;
    piece->release[1] = k == count ? whole->release[1] : 0;
    HgStretch *stretch = hg_routes_add(routes, held->id, piece->item.id);
    stretch->was[0] = k == 0 ? 0 : cuts[k - 1].at;
    stretch->was[1] = k == count ? 1 : cuts[k].at;
    if (selected)
      hg_selection_add(selection, HG_GROUP_MEMBERS, piece->item.id);
  }
}

void hg_edit_split(HgModel *model, GArray *cuts, HgSelection *selection) {
  g_autoptr(GHashTable) routes = hg_routes_new();
  g_array_sort(cuts, compare_cuts);
  const HgCut *all = (const HgCut *)cuts->data;
  for (guint first = 0, next = 0; first < cuts->len; first = next) {
    while (next < cuts->len && all[next].member == all[first].member)
      next++;
    split_one(model, all + first, (int)(next - first), routes, selection);
  }
  hg_edit_carry_loads(model, routes);
}

/* Of nodes that stand at one place, only the first cuts. */
static void add_cuts(const HgModel *model, int m, const GArray *tree, GArray *found, GArray *cuts) {
  const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, m);
  const double *i = hg_edit_node_at(model, member->node[0]), *j = hg_edit_node_at(model, member->node[1]);
  double tolerance = hg_model_tolerance(model), length = hg_vec_distance(i, j), reached = 0;
  hg_point_tree_find(tree, i, j, tolerance, found);
  guint first = cuts->len, kept = first;
  for (guint k = 0; k < found->len; k++) {
    const HgTreePoint *point = &g_array_index(found, HgTreePoint, k);
    const HgItem *node = hg_model_get(model, HG_GROUP_NODES, point->index);
    HgCut cut = {m, hg_segment_fraction(i, j, point->at), node->id};
    g_array_append_val(cuts, cut);
  }
  if (found->len > 1)
    qsort(&g_array_index(cuts, HgCut, first), found->len, sizeof(HgCut), compare_cuts);
  for (guint k = first; k < cuts->len; k++) {
    HgCut cut = g_array_index(cuts, HgCut, k);
    if (MIN(cut.at - reached, 1 - cut.at) * length > tolerance) {
      g_array_index(cuts, HgCut, kept++) = cut;
      reached = cut.at;
    }
  }
  g_array_set_size(cuts, kept);
}

void hg_edit_join(HgModel *model, HgSelection *selection) {
  g_autoptr(GArray) all = hg_node_points(model);
  g_autoptr(GArray) chosen = g_array_new(FALSE, FALSE, sizeof(HgTreePoint));
  HG_EACH_SELECTED(n, selection, model, HG_GROUP_NODES) {
    g_array_append_val(chosen, g_array_index(all, HgTreePoint, n));
  }
  hg_point_tree_build(all);
  hg_point_tree_build(chosen);

  g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(HgTreePoint));
  g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(HgCut));
  for (int m = 0; m < hg_model_count(model, HG_GROUP_MEMBERS); m++) {
    const HgItem *member = hg_model_get(model, HG_GROUP_MEMBERS, m);
    add_cuts(model, m, hg_selection_has(selection, HG_GROUP_MEMBERS, member->id) ? all : chosen, found, cuts);
  }
  hg_edit_split(model, cuts, selection);
}

void hg_edit_divide(HgModel *model, HgSelection *selection, int parts) {
  g_autoptr(HgLayout) before = hg_edit_note_floors(model);
  g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(HgCut));
  g_autoptr(HgSelection) fresh = hg_selection_new();
  HG_EACH_SELECTED(m, selection, model, HG_GROUP_MEMBERS) {
    const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, m);
    const double *i = hg_edit_node_at(model, member->node[0]), *j = hg_edit_node_at(model, member->node[1]);
    for (int k = 1; k < parts && hg_vec_distance(i, j) / parts > 2 * hg_model_tolerance(model); k++) {
      double at[3];
      hg_vec_mix(i, j, (double)k / parts, at);
      HgCut cut = {m, (double)k / parts, hg_edit_add_node(model, at)};
      g_array_append_val(cuts, cut);
      hg_selection_add(fresh, HG_GROUP_NODES, cut.node);
    }
  }
  hg_edit_split(model, cuts, selection);
  hg_edit_pin_floors(model, before); /* or the weld would pin the point that the new nodes give */
  hg_edit_weld(model, fresh);
  hg_edit_enrol(model, fresh);
  hg_edit_pin_floors(model, before);
  hg_selection_prune(selection, model);
}
