/* Settings of a nonlinear analysis that do not go together. */
#include <math.h>

#include "analysis/nonlinear/nonlinear.h"
#include "model/check/check.h"

static const double STEEPEST_SWAY = 0.1;

static void check_watched(const HgCheck *check, const HgAnalysis *analysis) {
  gboolean placed = analysis->node != NULL || analysis->floor != NULL;
  if (analysis->node != NULL && analysis->floor != NULL)
    hg_check_error(check, analysis, "node floor", _("Watch a node or a floor, and not both."));
  else if (placed != (analysis->dof >= 0) || (!placed && analysis->control != HG_CONTROL_LOAD))
    hg_check_error(check, analysis, "control node floor dof",
                   _("The displacement to watch needs a node or a floor, and its direction (dof)."));
  else if (analysis->floor != NULL && !(HG_DOFS_FLOOR & 1U << analysis->dof))
    hg_check_error(check, analysis, "floor dof", _("A floor has only ux, uy and rz."));
  else if (placed)
    hg_check_in_plane(check, analysis, "dof", analysis->dof);
}

static void check_driven_is_free(const HgCheck *check, const HgAnalysis *analysis) {
  int n = hg_model_index(check->model, HG_GROUP_NODES, analysis->node);
  if (n < 0 || analysis->dof < 0)
    return;
  const HgSupport *support = check->layout->nodes[n].support;
  if (support == NULL)
    return;
  double axes[3][3];
  if (hg_check_trusts(check, support) && !hg_support_axes(support, axes) &&
      support->fix & 1U << analysis->dof)
    hg_check_error(check, analysis, "node dof",
                   _("A support fixes this direction, so it cannot reach a target."));
}

static void check_buckling_shape(const HgCheck *check, const HgImperfection *shape) {
  const HgAnalysis *source = hg_model_find(check->model, HG_GROUP_ANALYSES, shape->analysis);
  if (!hg_check_trusts(check, source))
    return;
  if (source->item.tag != HG_TAG_BUCKLING)
    hg_check_error(check, shape, "analysis", _("This must name a buckling analysis."));
  else if (shape->mode > source->modes)
    hg_check_error(check, shape, "analysis mode", _("That analysis stops at mode %d."), source->modes);
}

static void check_imperfections(const HgCheck *check, const HgAnalysis *analysis) {
  for (int k = 0; k < hg_item_count_children(analysis); k++) {
    const HgImperfection *imperfection = hg_item_child(analysis, k);
    if (imperfection->item.tag == HG_TAG_BUCKLING_SHAPE) {
      check_buckling_shape(check, imperfection);
      continue;
    }
    hg_check_in_plane(check, imperfection, "direction", (HgDof)imperfection->direction);
    if (fabs(imperfection->slope) > STEEPEST_SWAY)
      hg_check_warn(check, imperfection, "slope",
                    _("This is far too steep for an imperfection. A sway of 1 in 200 is 0.005."));
  }
  if (hg_item_count_children(analysis) > 0 && analysis->geometry == HG_GEOMETRY_LINEAR)
    hg_check_warn(check, analysis, "geometry", _("An imperfection has no effect in a first-order analysis."));
}

void hg_nonlinear_check(const HgCheck *check, const HgItem *item) {
  const HgAnalysis *analysis = (const HgAnalysis *)item;
  const GArray *target = analysis->target;
  check_watched(check, analysis);
  check_imperfections(check, analysis);
  if (analysis->control == HG_CONTROL_LOAD) {
    if (target != NULL)
      hg_check_warn(check, analysis, "target",
                    _("This has no effect unless the control is displacement or arc-length."));
    return;
  }
  check_driven_is_free(check, analysis);
  if (analysis->factor != 1)
    hg_check_warn(check, analysis, "factor", _("This has no effect unless the control is load."));
  if (target == NULL)
    hg_check_error(check, analysis, "control", _("This control needs a target."));
  else if (analysis->control == HG_CONTROL_ARC_LENGTH &&
           (target->len != 1 || g_array_index(target, double, 0) == 0))
    hg_check_error(check, analysis, "control target",
                   _("Arc-length control takes one target, other than 0."));
}
