/* The groups of the model that have no place of their own on the canvas. */
#include <glib/gi18n-lib.h>

#include "app/outline/group.h"
#include "app/outline/outline.h"

static const struct {
  HgGroup group;
  const char *title, *add;
  gboolean open;
} groups[] = {
    {HG_GROUP_MATERIALS, N_("Materials"), N_("Add a material"), TRUE},
    {HG_GROUP_SECTIONS, N_("Sections"), N_("Add a section"), TRUE},
    {HG_GROUP_GRIDS, N_("Grids"), N_("Add a grid line or a storey level"), FALSE},
    {HG_GROUP_FLOORS, N_("Floors"), N_("Add a floor"), TRUE},
    {HG_GROUP_LOADS, N_("Loads"), N_("Add a load case or a combination"), TRUE},
    {HG_GROUP_MOTIONS, N_("Ground motions"), N_("Import a ground motion"), TRUE},
    {HG_GROUP_ANALYSES, N_("Analyses"), N_("Add an analysis"), TRUE},
};

GtkWidget *hg_outline_new(HgDesk *desk) {
  GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  gtk_widget_add_css_class(column, "outline");
  for (gsize k = 0; k < G_N_ELEMENTS(groups); k++)
    gtk_box_append(GTK_BOX(column), hg_outline_group_new(desk, groups[k].group, _(groups[k].title),
                                                         _(groups[k].add), groups[k].open));
  GtkWidget *viewport = g_object_new(GTK_TYPE_VIEWPORT, "child", column, "scroll-to-focus", TRUE, NULL);
  return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy", GTK_POLICY_NEVER,
                      "width-request", 200, "hexpand", FALSE, "vexpand", TRUE, NULL);
}
