/* An even change of temperature along a whole member. */
#include "loads/define.h"

static const HgAttr attrs[] = {
    {ON_MEMBER},
    {NUMBER("change", N_("Change"), HgLoad, change, TEMPERATURE, ANY), REQUIRED, USUAL(20, 20)},
    {NULL},
};

static gboolean lacks_alpha(const HgMaterial *material) {
  return material->alpha == 0;
}

static void check_load(const HgCheck *check, const HgItem *item) {
  const HgLoad *load = (const HgLoad *)item;
  const HgLayoutMember *member = hg_check_loaded_member(check, load);
  if (member == NULL || member->section < 0)
    return;
  const HgMaterial *material = hg_check_find_material(
      check, hg_model_get(check->model, HG_GROUP_SECTIONS, member->section), lacks_alpha);
  if (material != NULL)
    hg_check_warn(check, load, "change", _("Material “%s” does not expand, because it has no alpha."),
                  material->item.id);
}

static void add(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  HgTemperature heat = {bearer_of(layout, load), factor * load->change};
  g_array_append_val(set->temperatures, heat);
}

static HgCarry carry(const HgLoad *load, const HgStretch *stretch, HgLoad *copy) {
  return stretch->absorbed ? HG_CARRY_NONE : HG_CARRY_PART;
}

static double uniform(const HgLoad *load) {
  return load->change;
}

static const HgLoadClass class = {.add = add, .carry = carry, .uniform = uniform};

const HgItemType hg_temperature_type = {CHILD("temperature", N_("Temperature"), CASE, HgLoad), .attrs = attrs,
                                        .check = check_load, .load = &class};
