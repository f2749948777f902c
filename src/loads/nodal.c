/* Forces and moments on a node. */
#include "loads/define.h"

static const HgAttr attrs[] = {{ON_NODE}, FORCES, {NULL}};

static void set_defaults(const HgModel *model, HgItem *item) {
  ((HgLoad *)item)->value[HG_UZ] = -hg_default_round(model, HG_Q_FORCE, 1e4);
}

static void add(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  HgNodalLoad nodal = {.node = bearer_of(layout, load)};
  scale_six(load->value, factor, nodal.force);
  g_array_append_val(set->nodal, nodal);
}

static HgLoad *onto_member(const HgLoad *load, const char *member, double at) {
  HgLoad *point = hg_item_new(HG_TAG_POINT, NULL);
  hg_set_text(&point->on, member);
  point->at = at;
  memcpy(point->value, load->value, sizeof point->value);
  return point;
}

static const HgLoadClass class = {.add = add, .onto_member = onto_member};

const HgItemType hg_nodal_type = {CHILD("nodal", N_("Nodal load"), CASE, HgLoad), .attrs = attrs,
                                  .set_defaults = set_defaults, .load = &class};
