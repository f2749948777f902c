#include "model/schema/define.h"

const HgItemType *hg_item_type(HgTag tag) {
#define TABLE_OF(TAG, name) &hg_##name##_type,
  static const HgItemType *const types[HG_N_TAGS] = { HG_ITEM_TYPES(TABLE_OF) };
  return types[tag];
}

const HgAttr *hg_schema_attr(HgTag tag, const char *name) {
  for (const HgAttr *attr = hg_item_type(tag)->attrs; attr->name; attr++)
    if (g_str_equal(attr->name, name))
      return attr;
  return NULL;
}

gboolean hg_schema_has_children(HgTag tag) {
  return hg_item_type(tag)->has_children;
}

static const struct {
  const char *name;
  HgGroupTrait traits;
} groups[HG_N_GROUPS] = {
    [HG_GROUP_GRIDS] = {"grids", HG_TRAIT_STOCK},
    [HG_GROUP_MATERIALS] = {"materials", HG_TRAIT_STOCK},
    [HG_GROUP_SECTIONS] = {"sections", HG_TRAIT_STOCK},
    [HG_GROUP_NODES] = {"nodes", HG_TRAIT_PICKED | HG_TRAIT_BOXED},
    [HG_GROUP_MEMBERS] = {"members", HG_TRAIT_PICKED | HG_TRAIT_BOXED},
    [HG_GROUP_SUPPORTS] = {"supports"},
    [HG_GROUP_FLOORS] = {"floors", HG_TRAIT_PICKED},
    [HG_GROUP_MASSES] = {"masses"},
    [HG_GROUP_LOADS] = {"loads"},
    [HG_GROUP_MOTIONS] = {"motions"},
    [HG_GROUP_ANALYSES] = {"analyses"},
};

const char *hg_group_name(HgGroup group) {
  g_assert(groups[group].name != NULL);
  return groups[group].name;
}

gboolean hg_group_is(HgGroup group, HgGroupTrait trait) {
  return group != HG_GROUP_NONE && groups[group].traits & trait;
}

HgGroup hg_group_next(HgGroup group, HgGroupTrait trait) {
  while (group != HG_GROUP_NONE && !hg_group_is(group, trait))
    group++;
  return group;
}

const HgAttr *hg_schema_bearer(HgTag tag) {
  for (const HgAttr *attr = hg_item_type(tag)->attrs; attr->name; attr++)
    if (attr->flags & HG_ATTR_BEARER)
      return attr;
  return NULL;
}

gboolean hg_tag_is_among(HgTag tag, const HgTag *tags) {
  for (; *tags != HG_N_TAGS; tags++)
    if (*tags == tag)
      return TRUE;
  return FALSE;
}
