#include "app/editors/kinds.h"

#include <glib/gi18n-lib.h>

static gboolean suits_member(const char *name, const HgMember *member) {
  if (g_str_equal(name, "points"))
    return member->model == HG_MEMBER_FIBER;
  if (g_str_equal(name, "carries"))
    return member->model == HG_MEMBER_TRUSS;
  if (g_str_equal(name, "hinge"))
    return member->model == HG_MEMBER_FIBER_MIDPOINT;
  static const char *const of_bending[] = {"up", "roll", "release-i", "release-j", NULL};
  return member->model != HG_MEMBER_TRUSS || !g_strv_contains(of_bending, name);
}

static gboolean suits_control(const HgModel *model, const char *name, const HgAnalysis *analysis) {
  if (g_str_equal(name, "floor"))
    return hg_model_count(model, HG_GROUP_FLOORS) > 0;
  if (g_str_equal(name, "dof"))
    return analysis->node != NULL || analysis->floor != NULL;
  return !g_str_equal(name, analysis->control == HG_CONTROL_LOAD ? "target" : "factor");
}

gboolean hg_attr_is_offered(const HgModel *model, const HgAttr *attr, const HgItem *item) {
  if (!hg_attr_applies(attr, item))
    return FALSE;
  if (model->space == HG_SPACE_XZ && (attr->flags & HG_ATTR_SPATIAL))
    return item->tag != HG_TAG_GENERAL && !hg_attr_is_absent(attr, item);
  if (!hg_attr_is_absent(attr, item))
    return TRUE;
  if (item->tag == HG_TAG_SPECTRUM && g_str_equal(attr->name, "motion"))
    return hg_model_count(model, HG_GROUP_MOTIONS) > 0;
  if (item->tag == HG_TAG_MEMBER)
    return suits_member(attr->name, (const HgMember *)item);
  return item->tag != HG_TAG_NONLINEAR || suits_control(model, attr->name, (const HgAnalysis *)item);
}

gboolean hg_choice_is_offered(const HgModel *model, const HgChoice *choice) {
  static const char *const spatial[] = {"y", "uy", "rx", "rz", NULL};
  return model->space == HG_SPACE_3D || !g_strv_contains(spatial, choice->name);
}

char *hg_count_text(HgGroup group, int n) {
  switch (group) {
  case HG_GROUP_GRIDS: return g_strdup_printf(ngettext("%d grid line", "%d grid lines", n), n);
  case HG_GROUP_MATERIALS: return g_strdup_printf(ngettext("%d material", "%d materials", n), n);
  case HG_GROUP_SECTIONS: return g_strdup_printf(ngettext("%d section", "%d sections", n), n);
  case HG_GROUP_NODES: return g_strdup_printf(ngettext("%d node", "%d nodes", n), n);
  case HG_GROUP_MEMBERS: return g_strdup_printf(ngettext("%d member", "%d members", n), n);
  case HG_GROUP_FLOORS: return g_strdup_printf(ngettext("%d floor", "%d floors", n), n);
  case HG_GROUP_LOADS: return g_strdup_printf(ngettext("%d load", "%d loads", n), n);
  case HG_GROUP_MOTIONS: return g_strdup_printf(ngettext("%d motion", "%d motions", n), n);
  case HG_GROUP_ANALYSES: return g_strdup_printf(ngettext("%d analysis", "%d analyses", n), n);
  default: return g_strdup_printf(ngettext("%d item", "%d items", n), n);
  }
}
