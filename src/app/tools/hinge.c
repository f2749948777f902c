/* Puts hinges at the ends of members, and takes them out. */
#include "app/tools/tool.h"

static guint release_of(const HgTool *tool) {
  guint both = (1 << HG_RY | 1 << HG_RZ) & hg_model_dofs(hg_tool_layout(tool)->model);
  return tool->settings->strong_hinge ? 1 << HG_RY : both;
}

/* A box around a beam takes its nodes too, but does not mean the columns that meet there. */
static HgAnswer apply(HgTool *tool, const HgSelection *selection) {
  HgModel *model = hg_tool_begin(tool, _("Change Hinges"));
  g_autoptr(HgSelection) ends = hg_tool_without_marks(tool, selection);
  g_autoptr(HgSelection) shown = hg_view_everything(&tool->view, hg_tool_layout(tool), HG_SIGHT_INSIDE);
  if (hg_selection_count(selection, HG_GROUP_MEMBERS) > 0)
    for (int n = 0; n < hg_model_count(model, HG_GROUP_NODES); n++)
      hg_selection_remove(ends, HG_GROUP_NODES, ((const HgItem *)hg_model_get(model, HG_GROUP_NODES, n))->id);
  hg_edit_toggle_hinges(model, ends, shown, release_of(tool));
  return HG_TOOL_COMMIT;
}

static guint hovered_release(const HgTool *tool) {
  return hg_tool_layout(tool)->members[tool->hover.index].member->release[tool->hover.at > 0.5];
}

static HgAnswer handle(HgTool *tool, const HgEvent *event) {
  if (!hg_tool_is_click(tool, event) || tool->hover.group != HG_GROUP_MEMBERS)
    return hg_tool_click_or_box(tool, event, HG_PICK_NODES | HG_PICK_MEMBERS | HG_PICK_NO_MARKS);
  gboolean hinged = hovered_release(tool) != 0;
  HgModel *model = hg_tool_begin(tool, hinged ? _("Remove Hinge") : _("Place Hinge"));
  HgMember *member = hg_model_edit(model, HG_GROUP_MEMBERS, tool->hover.index);
  member->release[tool->hover.at > 0.5] = hinged ? 0 : release_of(tool);
  return HG_TOOL_COMMIT;
}

static char *hint(HgTool *tool) {
  const char *id = hg_tool_hover_id(tool);
  if (tool->hover.group == HG_GROUP_NODES)
    return g_strdup_printf(_("Click to hinge every member shown at node %s, or to make them all rigid again"),
                           id);
  if (tool->hover.group == HG_GROUP_MEMBERS)
    return g_strdup_printf(hovered_release(tool) ? _("Click to make this end of %s rigid")
                                                 : _("Click to hinge this end of %s"),
                           id);
  return g_strdup(_("Click near the end of a member, or on a node, or drag a box"));
}

static void draw(HgTool *tool, const HgOverlay *overlay) {
  if (tool->hover.group != HG_GROUP_MEMBERS)
    return;
  const HgPen *pen = &overlay->pen;
  double end[3], middle[3];
  hg_layout_member_point(overlay->scene->layout, tool->hover.index, tool->hover.at > 0.5, end);
  hg_layout_member_point(overlay->scene->layout, tool->hover.index, 0.5, middle);
  HgXY at = hg_scene_point(overlay->scene, end);
  HgXY inwards = hg_xy_unit(hg_xy_sub(hg_scene_point(overlay->scene, middle), at));
  hg_pen_set(pen, pen->theme->selected, 0.15);
  hg_pen_circle(pen, hg_xy_add(at, 0.8 * pen->em, inwards), 0.55 * pen->em);
  cairo_stroke(pen->cr);
}

const HgToolClass hg_hinge_tool = {"hinge", .handle = handle, .hint = hint, .draw = draw, .apply = apply};
