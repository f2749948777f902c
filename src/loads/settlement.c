/* A movement of a support, in its own axes. */
#include "loads/define.h"

static const HgAttr attrs[] = {
    {ON_NODE},
    {ALONG("ux", "ux", X, DISPLACEMENT)},
    {ALONG("uy", "uy", Y, DISPLACEMENT), SPATIAL},
    {ALONG("uz", "uz", Z, DISPLACEMENT)},
    {ABOUT("rx", "rx", X, ROTATION), SPATIAL},
    {ABOUT("ry", "ry", Y, ROTATION)},
    {ABOUT("rz", "rz", Z, ROTATION), SPATIAL},
    {NULL},
};

static void set_defaults(const HgModel *model, HgItem *item) {
  ((HgLoad *)item)->value[HG_UZ] = -hg_default_round(model, HG_Q_DISPLACEMENT, 0.01);
}

static void check_load(const HgCheck *check, const HgItem *item) {
  const HgLoad *load = (const HgLoad *)item;
  int n = hg_model_index(check->model, HG_GROUP_NODES, load->on);
  if (n < 0)
    return;
  const HgSupport *support = check->layout->nodes[n].support;
  if (support == NULL && hg_check_trusts_group(check, HG_GROUP_SUPPORTS))
    hg_check_error(check, load, "ux uy uz rx ry rz", _("Node “%s” has no support that could settle."),
                   load->on);
  if (support == NULL || !hg_check_trusts(check, support))
    return;
  for (HgDof dof = HG_UX; dof <= HG_RZ; dof++)
    if (load->value[dof] != 0 && hg_model_dofs(check->model) & ~support->fix & 1U << dof)
      hg_check_error(check, load, hg_dof_name(dof),
                     _("The support of node “%s” does not fix %s. Only a fixed direction can settle."),
                     load->on, hg_dof_name(dof));
}

static void add(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  HgSettlement settlement = {.node = bearer_of(layout, load)};
  scale_six(load->value, factor, settlement.displacement);
  g_array_append_val(set->settlements, settlement);
}

static const HgLoadClass class = {.add = add, .on_support = TRUE};

const HgItemType hg_settlement_type = {CHILD("settlement", N_("Settlement"), CASE, HgLoad), .attrs = attrs,
                                       .check = check_load, .set_defaults = set_defaults, .load = &class};
