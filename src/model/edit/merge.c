/* Making one member of several in a line. */
#include <math.h>

#include "model/edit/private.h"

typedef struct {
  HgModel *model;
  const HgLayout *layout; /* of the model as it was */
  int (*meeting)[2];      /* for each node that can go, its two members; else -1 */
  GHashTable *routes;
  HgSelection *gone;
  GHashTable *places; /* id of a node that goes → HgLoad, a point load of nothing where it was */
} Merge;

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

/* A member has one change of temperature from end to end. */
static void keep_heat_steps(const Merge *merge, const HgItem *load_case) {
  g_autofree double *heat = g_new0(double, merge->layout->n_members);
  for (int k = 0; k < hg_item_count_children(load_case); k++) {
    const HgLoad *load = hg_item_child(load_case, k);
    if (load->item.tag == HG_TAG_TEMPERATURE)
      heat[hg_model_index(merge->model, HG_GROUP_MEMBERS, load->on)] += load->change;
    else if (load->item.tag == HG_TAG_SETTLEMENT)
      keep_node(merge, load->on);
  }
  for (int n = 0; n < merge->layout->n_nodes; n++)
    if (merge->meeting[n][0] >= 0 && heat[merge->meeting[n][0]] != heat[merge->meeting[n][1]])
      merge->meeting[n][0] = -1;
}

static void keep_named_nodes(const Merge *merge) {
  const HgModel *model = merge->model;
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MASSES); k++) {
    const HgMass *mass = hg_model_get(model, HG_GROUP_MASSES, k);
    if (mass->item.tag == HG_TAG_MASS)
      keep_node(merge, mass->node);
  }
  for (int k = 0; k < hg_model_count(model, HG_GROUP_ANALYSES); k++) {
    const HgAnalysis *analysis = hg_model_get(model, HG_GROUP_ANALYSES, k);
    keep_node(merge, analysis->node);
    for (char **id = analysis->watch; id && *id; id++)
      keep_node(merge, *id);
  }
  for (int k = 0; k < hg_model_count(model, HG_GROUP_LOADS); k++)
    keep_heat_steps(merge, hg_model_get(model, HG_GROUP_LOADS, k));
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
  stretch->cold = m != first;
  if (m != first)
    hg_selection_add(merge->gone, HG_GROUP_MEMBERS, piece->member->item.id);
  for (int end = 0; end < 2; end++) {
    const HgNode *node = merge->layout->nodes[piece->node[end]].node;
    stretch->is[end] = hg_vec_distance(node->at, hg_edit_node_at(merge->model, whole->node[0])) / length;
    if (merge->meeting[piece->node[end]][0] < 0)
      continue;
    HgLoad *place = hg_item_new(HG_TAG_POINT, NULL);
    hg_set_text(&place->on, whole->item.id);
    place->at = stretch->is[end];
    g_hash_table_insert(merge->places, node->item.id, place);
    hg_selection_add(merge->gone, HG_GROUP_NODES, node->item.id);
  }
}

/* Whether `b` starts where `a` ends, and carries on its straight line of intensity. */
static gboolean continues(const HgLoad *a, const HgLoad *b) {
  if (fabs(a->to - b->from) > 1e-9)
    return FALSE;
  double own[3], carried_on[3], error = 0;
  for (int end = 0; end < 2; end++) {
    hg_line_intensity(a, end ? b->to : b->from, carried_on);
    hg_line_intensity(b, end ? b->to : b->from, own);
    error += hg_vec_distance(own, carried_on);
  }
  return error <= 1e-8 * (hg_vec_norm(a->value) + hg_vec_norm(own));
}

/* One line load for the two, or NULL. */
static HgLoad *unite_lines(const HgLoad *a, const HgLoad *b) {
  if (a->item.tag != HG_TAG_LINE || b->item.tag != HG_TAG_LINE || !g_str_equal(a->on, b->on) ||
      a->axes != b->axes)
    return NULL;
  const HgLoad *first = a->from < b->from ? a : b, *second = first == a ? b : a;
  if (!continues(first, second))
    return NULL;
  HgLoad *line = hg_item_copy(first);
  line->to = second->to;
  for (int k = 0; k < 3; k++) {
    double last = isnan(second->end[k]) ? second->value[k] : second->end[k];
    line->end[k] = last == line->value[k] ? NAN : last;
  }
  return line;
}

/* Nodal loads on the nodes that go become point loads, and line loads that continue each other become one. */
static void settle_loads(const Merge *merge, HgItem *load_case) {
  g_autoptr(GPtrArray) old = load_case->children;
  GPtrArray *loads = load_case->children = g_ptr_array_new_with_free_func(hg_item_unref);
  for (guint k = 0; k < old->len; k++) {
    const HgLoad *load = old->pdata[k];
    const HgLoad *place =
        load->item.tag == HG_TAG_NODAL ? g_hash_table_lookup(merge->places, load->on) : NULL;
    HgLoad *line =
        loads->len > 0 && load->item.tag == HG_TAG_LINE && g_hash_table_contains(merge->routes, load->on)
            ? unite_lines(loads->pdata[loads->len - 1], load)
            : NULL;
    if (line) {
      g_ptr_array_remove_index(loads, loads->len - 1);
      g_ptr_array_add(loads, line);
    } else if (place) {
      HgLoad *point = hg_item_copy(place);
      memcpy(point->value, load->value, sizeof point->value);
      g_ptr_array_add(loads, point);
    } else {
      g_ptr_array_add(loads, hg_item_ref(load));
    }
  }
}

void hg_edit_merge_members(HgModel *model, HgSelection *selection) {
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(GHashTable) routes = hg_routes_new();
  g_autoptr(GHashTable) places = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, hg_item_unref);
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
