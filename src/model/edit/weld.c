/* Making one of things that are at one place. */
#include "model/edit/private.h"
#include "model/geometry/point-tree.h"

static gboolean is_listed(const HgItem *item, gpointer items) {
  return g_hash_table_contains(items, item);
}

/* Of two supports that have come to one node the first stays, and takes on the other's restraints. */
static void unite_supports(HgModel *model, const HgSelection *nodes) {
  g_autoptr(GHashTable) firsts = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) doubles = g_hash_table_new(NULL, NULL);
  for (int s = 0; s < hg_model_count(model, HG_GROUP_SUPPORTS); s++) {
    const HgSupport *support = hg_model_get(model, HG_GROUP_SUPPORTS, s);
    if (!hg_selection_has(nodes, HG_GROUP_NODES, support->node))
      continue;
    HgSupport *first = g_hash_table_lookup(firsts, support->node);
    if (first == NULL) {
      first = hg_model_edit(model, HG_GROUP_SUPPORTS, s);
      g_hash_table_insert(firsts, first->node, first);
      continue;
    }
    if (hg_vec_distance(first->x_axis, support->x_axis) + hg_vec_distance(first->y_axis, support->y_axis) > 0)
      continue; /* no one support does for both, and the check of the model says so */
    first->fix |= support->fix;
    for (int dof = 0; dof < 6; dof++)
      first->spring[dof] = first->fix & 1U << dof ? 0 : first->spring[dof] + support->spring[dof];
    g_hash_table_add(doubles, (gpointer)support);
  }
  hg_model_remove_if(model, HG_GROUP_SUPPORTS, is_listed, doubles);
}

/* Nodes that are merged, and the ids of those that take their places. */
typedef struct {
  GHashTable *names;
  HgSelection *gone, *kept;
} Merger;

static Merger merger_start(void) {
  return (Merger){g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free), hg_selection_new(),
                  hg_selection_new()};
}

static void merger_add(Merger *merger, const char *gone, const char *kept) {
  g_hash_table_insert(merger->names, g_strdup(gone), g_strdup(kept));
  hg_selection_add(merger->gone, HG_GROUP_NODES, gone);
  hg_selection_add(merger->kept, HG_GROUP_NODES, kept);
}

static void merger_finish(Merger *merger, HgModel *model) {
  if (g_hash_table_size(merger->names) > 0) {
    hg_model_redirect(model, HG_GROUP_NODES, merger->names);
    hg_edit_drop(model, HG_GROUP_NODES, merger->gone);
    unite_supports(model, merger->kept);
  }
  g_hash_table_unref(merger->names);
  hg_selection_free(merger->gone);
  hg_selection_free(merger->kept);
}

/* A selected node gives way to one that is not selected, or else to an earlier one. */
static void merge_nodes(HgModel *model, HgSelection *selection) {
  g_autoptr(GArray) tree = hg_node_points(model);
  g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(HgTreePoint));
  hg_point_tree_build(tree);
  Merger merger = merger_start();
  HG_EACH_SELECTED(n, selection, model, HG_GROUP_NODES) {
    const HgNode *node = hg_model_get(model, HG_GROUP_NODES, n);
    const char *keeper = NULL;
    hg_point_tree_find(tree, node->at, node->at, hg_model_tolerance(model), found);
    for (guint k = 0; k < found->len; k++) {
      int index = g_array_index(found, HgTreePoint, k).index;
      const char *id = ((const HgItem *)hg_model_get(model, HG_GROUP_NODES, index))->id;
      if ((index < n || !hg_selection_has(selection, HG_GROUP_NODES, id)) &&
          !hg_selection_has(merger.gone, HG_GROUP_NODES, id))
        keeper = id;
    }
    if (keeper) {
      merger_add(&merger, node->item.id, keeper);
      hg_selection_add(selection, HG_GROUP_NODES, keeper);
    }
  }
  merger_finish(&merger, model);
}

static void hand_over(const HgModel *model, const HgMember *from, const HgMember *to, GHashTable *routes) {
  double from_axes[3][3], to_axes[3][3];
  hg_edit_member_axes(model, from, from_axes);
  hg_edit_member_axes(model, to, to_axes);
  HgStretch *stretch = hg_routes_add(routes, from->item.id, to->item.id);
  hg_stretch_turn(stretch, from_axes, to_axes);
  stretch->is[0] = !g_str_equal(from->node[0], to->node[0]);
  stretch->is[1] = 1 - stretch->is[0];
  stretch->absorbed = TRUE;
}

void hg_edit_drop_doubles(HgModel *model, HgSelection *selection, gboolean keep_loads) {
  g_autoptr(GHashTable) pairs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GHashTable) routes = hg_routes_new();
  g_autoptr(HgSelection) doomed = hg_selection_new();
  for (int selected = FALSE; selected <= TRUE; selected++)
    for (int m = 0; m < hg_model_count(model, HG_GROUP_MEMBERS); m++) {
      const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, m);
      if (hg_selection_has(selection, HG_GROUP_MEMBERS, member->item.id) != selected)
        continue;
      g_autofree char *key = hg_edit_pair_key(member->node[0], member->node[1]);
      const HgMember *twin = g_hash_table_lookup(pairs, key);
      if (!selected || (twin == NULL && !g_str_equal(member->node[0], member->node[1]))) {
        g_hash_table_insert(pairs, g_steal_pointer(&key), (gpointer)member);
        continue;
      }
      hg_selection_add(doomed, HG_GROUP_MEMBERS, member->item.id);
      hg_routes_list(routes, member->item.id);
      if (twin && keep_loads)
        hand_over(model, member, twin, routes);
    }
  hg_edit_carry_loads(model, routes);
  hg_edit_drop(model, HG_GROUP_MEMBERS, doomed);
  hg_selection_prune(selection, model);
}

static void add_members_at_nodes(const HgModel *model, HgSelection *selection) {
  for (int m = 0; m < hg_model_count(model, HG_GROUP_MEMBERS); m++) {
    const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, m);
    if (hg_selection_has(selection, HG_GROUP_NODES, member->node[0]) ||
        hg_selection_has(selection, HG_GROUP_NODES, member->node[1]))
      hg_selection_add(selection, HG_GROUP_MEMBERS, member->item.id);
  }
}

void hg_edit_weld(HgModel *model, HgSelection *selection) {
  g_autoptr(HgLayout) before = hg_edit_note_floors(model);
  g_autoptr(HgSelection) scope = hg_edit_with_ends(model, selection);
  add_members_at_nodes(model, scope);
  merge_nodes(model, scope);
  hg_edit_join(model, scope);
  hg_edit_drop_doubles(model, scope, TRUE);
  hg_edit_pin_floors(model, before);
  hg_selection_prune(selection, model);
}

void hg_edit_merge_node(HgModel *model, const char *gone, const char *kept) {
  g_autoptr(HgSelection) scope = hg_selection_new();
  hg_selection_add(scope, HG_GROUP_NODES, gone);
  add_members_at_nodes(model, scope);
  Merger merger = merger_start();
  merger_add(&merger, gone, kept);
  merger_finish(&merger, model);
  hg_edit_drop_doubles(model, scope, TRUE);
}
