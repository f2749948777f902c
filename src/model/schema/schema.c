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

const char *hg_group_name(HgGroup group) {
  static const char *const names[HG_N_GROUPS] = {"grids",   "materials", "sections", "nodes",
                                                 "members", "supports",  "floors",   "masses",
                                                 "loads",   "motions",   "analyses"};
  return names[group];
}

gboolean hg_tag_is_among(HgTag tag, const HgTag *tags) {
  for (; *tags != HG_N_TAGS; tags++)
    if (*tags == tag)
      return TRUE;
  return FALSE;
}
