/* Making one member of several in a line. */
#include <math.h>

#include "model/edit/private.h"

typedef struct {
  HgModel *model;
  const HgLayout *layout; /* of the model as it was */
  int (*meeting)[2];      /* for each node that can go, its two members; else -1 */
  GHashTable *routes;
  HgSelection *gone;
  GHashTable *places; /* id of a node that goes → Place */
} Merge;

typedef struct {
  const char *member;
  double at;
} Place;

static int end_at(const HgLayoutMember *member, int node) {
  return member->node[1] == node;
}

static gboolean run_on(const HgLayout *layout, int node, const HgLayoutMember *a, const HgLayoutMember *b) {
  gboolean reversed = end_at(a, node) == end_at(b, node);
  double along = hg_vec_dot(a->axes[0], b->axes[0]), across[3], up = hg_vec_dot(a->axes[2], b->axes[2]);
  hg_vec_cross(a->axes[0], b->axes[0], across);
  gboolean same_way =
      hg_edit_is_symmetric(layout->model, a->member) ? fabs(up) > 1 - 1e-9 : !reversed && up > 1 - 1e-9;
  return (along < 0) == reversed && hg_vec_norm(across) < 1e-6 && same_way && a->section == b->section &&
         a->member->model == b->member->model && a->member->release[end_at(a, node)] == 0 &&
         b->member->release[end_at(b, node)] == 0 &&
         (layout->nodes[node].floor < 0 || fabs(a->axes[0][2]) < 1e-6);
}

static void keep_node(const Merge *merge, const char *id) {
  if (id)
    merge->meeting[hg_model_index(merge->model, HG_GROUP_NODES, id)][0] = -1;
}

/* Where the loads of this type, each of which covers a whole member, differ on the two sides of a node. */
static void keep_steps(const Merge *merge, const HgItem *load_case, HgTag tag) {
  g_autofree double *sums = g_new0(double, merge->layout->n_members);
  for (int k = 0; k < hg_item_count_children(load_case); k++) {
    const HgLoad *load = hg_item_child(load_case, k);
    if (load->item.tag == tag)
      sums[hg_model_index(merge->model, HG_GROUP_MEMBERS, load->on)] += hg_load_class(load)->uniform(load);
  }
  for (int n = 0; n < merge->layout->n_nodes; n++)
    if (merge->meeting[n][0] >= 0 && sums[merge->meeting[n][0]] != sums[merge->meeting[n][1]])
      merge->meeting[n][0] = -1;
}

static void keep_nodes_of(const Merge *merge, const HgItem *item) {
  const HgItemType *type = hg_item_type(item->tag);
  if (type->load && type->load->onto_member)
    return;
  for (const HgAttr *attr = type->attrs; attr->name; attr++) {
    if (attr->target == HG_GROUP_NODES && attr->type == HG_TYPE_NAME)
      keep_node(merge, HG_FIELD(char *, item, attr));
    if (attr->target == HG_GROUP_NODES && attr->type == HG_TYPE_NAMES)
      for (char **id = HG_FIELD(char **, item, attr); id && *id; id++)
        keep_node(merge, *id);
  }
  for (int k = 0; k < hg_item_count_children(item); k++)
    keep_nodes_of(merge, hg_item_child(item, k));
}

/* Only members and floors can do without a node that they name. */
static void keep_named_nodes(const Merge *merge) {
  const HgModel *model = merge->model;
  for (HgGroup group = 0; group < HG_N_GROUPS; group++)
    for (int k = 0; group != HG_GROUP_MEMBERS && group != HG_GROUP_FLOORS && k < hg_model_count(model, group);
         k++)
      keep_nodes_of(merge, hg_model_get(model, group, k));
  for (HgTag tag = 0; tag < HG_N_TAGS; tag++) {
    const HgLoadClass *class = hg_item_type(tag)->load;
    for (int k = 0; class && class->uniform && k < hg_model_count(model, HG_GROUP_LOADS); k++)
      keep_steps(merge, hg_model_get(model, HG_GROUP_LOADS, k), tag);
  }
}

static void find_meetings(const Merge *merge, const HgSelection *selection) {
  const HgLayout *layout = merge->layout;
  for (int n = 0; n < layout->n_nodes; n++)
    merge->meeting[n][0] = merge->meeting[n][1] = -1;
  for (int m = 0; m < layout->n_members; m++)
    for (int end = 0; end < 2; end++) {
      const HgLayoutMember *member = &layout->members[m];
      int *pair = merge->meeting[member->node[end]];
      if (hg_selection_has(selection, HG_GROUP_MEMBERS, member->member->item.id) ||
          hg_selection_has(selection, HG_GROUP_NODES, member->member->node[end]))
        pair[pair[0] >= 0] = m;
    }
  for (int n = 0; n < layout->n_nodes; n++) {
    int *pair = merge->meeting[n];
    if (layout->nodes[n].n_members != 2 || layout->nodes[n].support || pair[1] < 0 ||
        !run_on(layout, n, &layout->members[pair[0]], &layout->members[pair[1]]))
      pair[0] = -1;
  }
  keep_named_nodes(merge);
}

/* Steps from member `m` through `*node` to the next member and its far node. -1 where the node stays. */
static int step(const Merge *merge, int m, int *node) {
  const int *pair = merge->meeting[*node];
  if (pair[0] < 0)
    return -1;
  int next = pair[pair[0] == m];
  *node = merge->layout->members[next].node[!end_at(&merge->layout->members[next], *node)];
  return next;
}

/* Stretches one end of member `first` over the members beyond it, which join the chain. */
static void extend(const Merge *merge, int first, int end, GArray *chain) {
  int node = merge->layout->members[first].node[end], last = first;
  for (int next; (next = step(merge, last, &node)) >= 0; last = next)
    g_array_append_val(chain, next);
  if (last == first)
    return;
  const HgLayoutMember *outer = &merge->layout->members[last];
  HgMember *whole = hg_model_edit(merge->model, HG_GROUP_MEMBERS, first);
  hg_set_text(&whole->node[end], merge->layout->nodes[node].node->item.id);
  whole->release[end] = outer->member->release[end_at(outer, node)];
}

static void absorb(const Merge *merge, int first, int m) {
  const HgMember *whole = hg_model_get(merge->model, HG_GROUP_MEMBERS, first);
  const HgLayoutMember *piece = &merge->layout->members[m];
  double axes[3][3], length = hg_edit_member_axes(merge->model, whole, axes);
  HgStretch *stretch = hg_routes_add(merge->routes, piece->member->item.id, whole->item.id);
  hg_stretch_turn(stretch, piece->axes, axes);
  stretch->absorbed = m != first;
  if (m != first)
    hg_selection_add(merge->gone, HG_GROUP_MEMBERS, piece->member->item.id);
  for (int end = 0; end < 2; end++) {
    const HgNode *node = merge->layout->nodes[piece->node[end]].node;
    stretch->is[end] = hg_vec_distance(node->at, hg_edit_node_at(merge->model, whole->node[0])) / length;
    if (merge->meeting[piece->node[end]][0] < 0)
      continue;
    Place place = {merge->layout->members[first].member->item.id, stretch->is[end]};
    g_hash_table_insert(merge->places, node->item.id, g_memdup2(&place, sizeof place));
    hg_selection_add(merge->gone, HG_GROUP_NODES, node->item.id);
  }
}

/* One load for the two, where they are on a merged member and one continues the other; or NULL. */
static HgLoad *unite(const Merge *merge, const HgLoad *a, const HgLoad *b) {
  const HgLoadClass *class = hg_load_class(b);
  gboolean alike = class->unite && a->item.tag == b->item.tag && g_str_equal(a->on, b->on);
  return alike && g_hash_table_contains(merge->routes, b->on) ? class->unite(a, b) : NULL;
}

/* Loads on the nodes that go are put on the members, and loads that continue each other become one. */
static void settle_loads(const Merge *merge, HgItem *load_case) {
  g_autoptr(GPtrArray) old = load_case->children;
  GPtrArray *loads = load_case->children = g_ptr_array_new_with_free_func(hg_item_unref);
  for (guint k = 0; k < old->len; k++) {
    const HgLoad *load = old->pdata[k];
    HgGroup target = hg_load_target(load->item.tag);
    const Place *place = target == HG_GROUP_NODES ? g_hash_table_lookup(merge->places, load->on) : NULL;
    HgLoad *united = target == HG_GROUP_MEMBERS && loads->len > 0
                         ? unite(merge, loads->pdata[loads->len - 1], load)
                         : NULL;
    if (united) {
      g_ptr_array_remove_index(loads, loads->len - 1);
      g_ptr_array_add(loads, united);
    } else if (place) {
      g_ptr_array_add(loads, hg_load_class(load)->onto_member(load, place->member, place->at));
    } else {
      g_ptr_array_add(loads, hg_item_ref(load));
    }
  }
}

void hg_edit_merge_members(HgModel *model, HgSelection *selection) {
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(GHashTable) routes = hg_routes_new();
  g_autoptr(GHashTable) places = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
  g_autoptr(HgSelection) gone = hg_selection_new();
  g_autofree int *meeting = g_new(int, 2 * layout->n_nodes);
  const Merge merge = {model, layout, (int(*)[2])meeting, routes, gone, places};
  find_meetings(&merge, selection);

  for (int m = 0; m < layout->n_members; m++) {
    if (hg_selection_has(gone, HG_GROUP_MEMBERS, layout->members[m].member->item.id))
      continue;
    g_autoptr(GArray) chain = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_append_val(chain, m);
    extend(&merge, m, 0, chain);
    extend(&merge, m, 1, chain);
    for (guint k = 0; chain->len > 1 && k < chain->len; k++)
      absorb(&merge, m, g_array_index(chain, int, k));
  }
  hg_edit_carry_loads(model, routes);
  for (int c = 0; c < hg_model_count(model, HG_GROUP_LOADS); c++)
    settle_loads(&merge, hg_model_edit(model, HG_GROUP_LOADS, c));
  hg_model_delete(model, gone, NULL);
  hg_edit_pin_floors(model, layout);
  hg_selection_prune(selection, model);
}
