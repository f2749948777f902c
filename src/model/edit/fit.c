/* Putting supports, hinges and loads on a selection. */
#include <math.h>

#include "model/edit/private.h"

static gboolean is_on_selected(const HgItem *support, gpointer selection) {
  return hg_selection_has(selection, HG_GROUP_NODES, ((const HgSupport *)support)->node);
}

void hg_edit_set_supports(HgModel *model, const HgSelection *selection, guint fix) {
  if (fix == 0) {
    hg_model_remove_if(model, HG_GROUP_SUPPORTS, is_on_selected, (gpointer)selection);
    return;
  }
  g_autoptr(HgSelection) bare = hg_selection_copy(selection);
  for (int s = 0; s < hg_model_count(model, HG_GROUP_SUPPORTS); s++) {
    if (!is_on_selected(hg_model_get(model, HG_GROUP_SUPPORTS, s), bare))
      continue;
    HgSupport *support = hg_model_edit(model, HG_GROUP_SUPPORTS, s);
    support->fix = fix;
    memset(support->spring, 0, sizeof support->spring);
    hg_selection_remove(bare, HG_GROUP_NODES, support->node);
  }
  HG_EACH_SELECTED(n, bare, model, HG_GROUP_NODES) {
    HgSupport *support = hg_model_add(model, hg_item_new(HG_TAG_SUPPORT, NULL));
    hg_set_text(&support->node, ((const HgItem *)hg_model_get(model, HG_GROUP_NODES, n))->id);
    support->fix = fix;
  }
}

static gboolean end_is_selected(const HgMember *member, int end, const HgSelection *selection) {
  return hg_selection_has(selection, HG_GROUP_MEMBERS, member->item.id) ||
         hg_selection_has(selection, HG_GROUP_NODES, member->node[end]);
}

static gboolean is_plain(const HgSupport *support) {
  return hg_vec_norm(support->spring) + hg_vec_norm(support->spring + 3) + hg_vec_norm(support->x_axis) == 0;
}

void hg_edit_support_new_feet(HgModel *model, const HgLayout *before) {
  guint fix = 0;
  double ground = before->low[2] + before->tolerance;
  for (int n = 0; n < before->n_nodes; n++) {
    const HgSupport *support = before->nodes[n].support;
    if (before->nodes[n].at[2] > ground)
      continue;
    if (support == NULL || !is_plain(support) || (fix && support->fix != fix))
      return;
    fix = support->fix;
  }
  g_autoptr(HgSelection) feet = hg_selection_new();
  for (int n = before->n_nodes; n < hg_model_count(model, HG_GROUP_NODES); n++) {
    const HgNode *node = hg_model_get(model, HG_GROUP_NODES, n);
    if (node->at[2] <= ground && node->at[2] >= before->low[2] - before->tolerance)
      hg_selection_add(feet, HG_GROUP_NODES, node->item.id);
  }
  hg_edit_set_supports(model, feet, fix);
}

void hg_edit_toggle_hinges(HgModel *model, const HgSelection *selection, const HgSelection *among,
                           guint release) {
  gboolean all_released = TRUE;
  for (int pass = 0; pass < 2; pass++)
    for (int k = 0; k < 2 * hg_model_count(model, HG_GROUP_MEMBERS); k++) {
      const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, k / 2);
      if (!end_is_selected(member, k % 2, selection) ||
          (among && !hg_selection_has(among, HG_GROUP_MEMBERS, member->item.id)))
        continue;
      if (pass == 0)
        all_released &= member->release[k % 2] != 0;
      else
        ((HgMember *)hg_model_edit(model, HG_GROUP_MEMBERS, k / 2))->release[k % 2] =
            all_released ? 0 : release;
    }
}

static void remove_loads(HgItem *load_case, const HgSelection *selection, const HgLoad *like,
                         gboolean anywhere) {
  g_autoptr(GPtrArray) old = load_case->children;
  load_case->children = g_ptr_array_new_with_free_func(hg_item_unref);
  for (guint k = 0; k < old->len; k++) {
    const HgLoad *load = old->pdata[k];
    if (load->item.tag != like->item.tag ||
        !hg_selection_has(selection, hg_load_target(like->item.tag), load->on) ||
        (!anywhere && fabs(load->at - like->at) > 1e-6))
      g_ptr_array_add(load_case->children, hg_item_ref(load));
  }
}

void hg_edit_set_loads(HgModel *model, const char *case_id, const HgSelection *selection,
                       const HgLoad *sample, HgLoadPlacing placing) {
  HgItem *load_case = hg_model_edit(model, HG_GROUP_LOADS, hg_model_index(model, HG_GROUP_LOADS, case_id));
  if (placing != HG_PLACING_ADD)
    remove_loads(load_case, selection, sample, placing == HG_PLACING_REMOVE);
  if (placing == HG_PLACING_REMOVE)
    return;
  HgGroup group = hg_load_target(sample->item.tag);
  HG_EACH_SELECTED(k, selection, model, group) {
    HgLoad *load = hg_edit_clone(sample, NULL);
    hg_set_text(&load->on, ((const HgItem *)hg_model_get(model, group, k))->id);
    g_ptr_array_add(load_case->children, load);
  }
}
