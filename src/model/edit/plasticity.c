#include "model/edit/plasticity.h"

#include "model/edit/defaults.h"
#include "model/schema/law-class.h"

static const double STEEL_MODULI[2] = {185e9, 215e9}; /* Pa */

static gboolean has_law(const HgModel *model, const char *material) {
  return hg_law_class(hg_model_find(model, HG_GROUP_MATERIALS, material))->kind != HG_LAW_ELASTIC;
}

static gboolean section_has_law(const HgModel *model, const HgSection *section) {
  for (int k = 0; k < hg_item_count_children(section); k++)
    if (has_law(model, ((const HgPart *)hg_item_child(section, k))->material))
      return TRUE;
  return section->material && has_law(model, section->material);
}

static const HgSection *section_of(const HgModel *model, const HgMember *member) {
  return hg_model_find(model, HG_GROUP_SECTIONS, member->section);
}

static gboolean can_yield(const HgModel *model, const HgMember *member) {
  return member->model != HG_MEMBER_ELASTIC && section_has_law(model, section_of(model, member));
}

gboolean hg_model_can_yield(const HgModel *model) {
  gboolean bends = FALSE, truss_yields = FALSE;
  for (int m = 0; m < hg_model_count(model, HG_GROUP_MEMBERS); m++) {
    const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, m);
    gboolean truss = member->model == HG_MEMBER_TRUSS, yields = can_yield(model, member);
    if (yields && !truss)
      return TRUE;
    bends |= !truss;
    truss_yields |= yields;
  }
  return truss_yields && !bends;
}

static void let_steel_yield(HgModel *model, const char *id, HgYieldChanges *changes) {
  int index = hg_model_index(model, HG_GROUP_MATERIALS, id);
  const HgMaterial *was = hg_model_get(model, HG_GROUP_MATERIALS, index);
  double modulus = was->E * hg_units_si(model->units, HG_Q_STRESS);
  if (was->item.tag != HG_TAG_ELASTIC || modulus < STEEL_MODULI[0] || modulus > STEEL_MODULI[1])
    return;
  HgMaterial *steel = hg_default_item(model, HG_TAG_BILINEAR);
  hg_set_text(&steel->item.id, id);
  steel->E = was->E;
  steel->G = was->G;
  steel->density = was->density;
  steel->alpha = was->alpha;
  changes->steels++;
  changes->fy = hg_material_law(steel).strength;
  hg_model_replace(model, index, steel);
}

static void let_member_yield(HgModel *model, int index, HgYieldChanges *changes) {
  const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, index);
  const HgSection *section = section_of(model, member);
  if (section->item.tag == HG_TAG_GENERAL && member->model != HG_MEMBER_TRUSS)
    return;
  if (section->material)
    let_steel_yield(model, section->material, changes);
  for (int k = 0; k < hg_item_count_children(section); k++)
    let_steel_yield(model, ((const HgPart *)hg_item_child(section, k))->material, changes);
  if (member->model == HG_MEMBER_ELASTIC && section_has_law(model, section)) {
    ((HgMember *)hg_model_edit(model, HG_GROUP_MEMBERS, index))->model = HG_MEMBER_FIBER;
    changes->members++;
  }
}

HgYieldChanges hg_model_let_yield(HgModel *model) {
  HgYieldChanges changes = {0};
  for (int m = 0; m < hg_model_count(model, HG_GROUP_MEMBERS); m++) {
    let_member_yield(model, m, &changes);
    changes.left_elastic += !can_yield(model, hg_model_get(model, HG_GROUP_MEMBERS, m));
  }
  return changes;
}
