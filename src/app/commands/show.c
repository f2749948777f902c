/* What is drawn: one diagram, and any of the layers. */
#include "app/commands/command.h"

#include <glib/gi18n.h>

static gboolean has_diagram(HgShell *window, const HgCommand *command) {
  return hg_display_view(hg_shell_desk(window)->display)->diagram == (HgDiagram)command->value;
}

static void toggle_diagram(HgShell *window, const HgCommand *command) {
  HgDisplay *display = hg_shell_desk(window)->display;
  HgView view = *hg_display_view(display);
  view.diagram = has_diagram(window, command) ? HG_DIAGRAM_NONE : command->value;
  view.gain = 1;
  hg_display_set_view(display, &view);
}

static gboolean diagram_exists(HgShell *window, const HgCommand *command) {
  return !hg_diagram_is_spatial(command->value) ||
         hg_document_model(hg_shell_desk(window)->document)->space == HG_SPACE_3D;
}

#define DIAGRAM(name, label, keys, diagram)                                                                  \
  name, label, NULL, keys, toggle_diagram, diagram_exists, has_diagram, HG_DIAGRAM_##diagram

const HgCommand hg_diagram_commands[] = {
    {DIAGRAM("diagram-none", N_("No Diagram"), "0", NONE)},
    {DIAGRAM("diagram-deflected", N_("Deflected Shape"), "1", DEFLECTED)},
    {DIAGRAM("diagram-n", N_("Axial Force"), "2", N)},
    {DIAGRAM("diagram-v", N_("Shear Force"), "3", V)},
    {DIAGRAM("diagram-m", N_("Bending Moment"), "4", M)},
    {DIAGRAM("diagram-t", N_("Torsion"), "5", T)},
    {DIAGRAM("diagram-v-weak", N_("Shear Force, Other Axis"), "6", V_WEAK)},
    {DIAGRAM("diagram-m-weak", N_("Bending Moment, Other Axis"), "7", M_WEAK)},
    {NULL},
};

static gboolean has_layer(HgShell *window, const HgCommand *command) {
  return (hg_display_view(hg_shell_desk(window)->display)->show & command->value) != 0;
}

static void toggle_layer(HgShell *window, const HgCommand *command) {
  HgDisplay *display = hg_shell_desk(window)->display;
  HgView view = *hg_display_view(display);
  view.show ^= command->value;
  hg_display_set_view(display, &view);
}

static gboolean is_nonlinear(HgShell *window, const HgCommand *command) {
  HgDesk *desk = hg_shell_desk(window);
  const HgAnalysis *analysis =
      hg_model_find(hg_document_model(desk->document), HG_GROUP_ANALYSES, hg_display_analysis(desk->display));
  return analysis && analysis->item.tag == HG_TAG_NONLINEAR && analysis->geometry != HG_GEOMETRY_LINEAR;
}

static gboolean has_yielding(HgShell *window, const HgCommand *command) {
  return hg_display_yielding(hg_shell_desk(window)->display) != NULL;
}

#define LAYER(name, label, layer) name, label, NULL, NULL, toggle_layer, NULL, has_layer, HG_SHOW_##layer

const HgCommand hg_show_commands[] = {
    {LAYER("show-loads", N_("Loads"), LOADS)},
    {LAYER("show-reactions", N_("Support Reactions"), REACTIONS)},
    {LAYER("show-floor-reactions", N_("Floor Reactions"), FLOOR_REACTIONS)},
    {LAYER("show-values", N_("Values"), VALUES)},
    {"show-first-order", N_("First-Order Result"), NULL, "o", toggle_layer, is_nonlinear, has_layer,
     HG_SHOW_FIRST_ORDER, N_("Lay the linear result, dashed, over a nonlinear one")},
    {"show-yielding", N_("Yielding"), NULL, "y", toggle_layer, has_yielding, has_layer, HG_SHOW_YIELDING,
     N_("Mark where the frame has yielded, in the order that it did")},
    {LAYER("show-node-ids", N_("Node Names"), NODE_IDS), .starts_section = TRUE},
    {LAYER("show-member-ids", N_("Member Names"), MEMBER_IDS)},
    {LAYER("show-member-axes", N_("Member Axes"), MEMBER_AXES)},
    {LAYER("show-sections", N_("Section Outlines"), SECTIONS)},
    {LAYER("show-floors", N_("Floors"), FLOORS), .starts_section = TRUE},
    {LAYER("show-grid-lines", N_("Grid Lines"), GRID_LINES)},
    {LAYER("show-dots", N_("Drawing Grid"), DOTS)},
    {LAYER("show-dimmed", N_("Rest of the Frame, Dimmed"), DIMMED)},
    {NULL},
};
