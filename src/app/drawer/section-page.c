/* The Fibers page: one section of a yielding frame at the step in view, beside its loop. */
#include "app/drawer/drawer.h"

#include <glib/gi18n.h>

#include "app/commands/command.h"
#include "app/editors/plot-view.h"
#include "app/shell/resources.h"
#include "render/sections/site.h"

#define HG_TYPE_SECTION_PAGE (hg_section_page_get_type())
G_DECLARE_FINAL_TYPE(HgSectionPage, hg_section_page, HG, SECTION_PAGE, AdwBin)

struct _HgSectionPage {
  AdwBin parent;
  HgDesk *desk;
  HgSiteFibers *fibers; /* or NULL */

  GtkStack *stack;
  GtkWidget *body, *drawing, *unfelt;
  GtkLabel *reason, *place, *story, *forces;
  GtkBox *arrows;
  GtkToggleButton *by_stress;
  GtkMenuButton *output;
  HgPlotView *loop;
};

G_DEFINE_FINAL_TYPE(HgSectionPage, hg_section_page, ADW_TYPE_BIN)

static const char *why_empty(HgDesk *desk) {
  if (hg_display_yielding(desk->display))
    return _("This member stays elastic. Click one that can yield.");
  if (hg_runner_is_running(desk->runner))
    return _("Analysing…");
  return _("Run a pushover or a time history of a frame that can yield, and click a member to "
           "see its fibers.");
}

static gboolean is_bowed(HgDesk *desk, const HgSiteView *view) {
  const HgAnalysis *analysis =
      hg_model_find(view->layout->model, HG_GROUP_ANALYSES, hg_display_analysis(desk->display));
  return analysis->geometry != HG_GEOMETRY_LINEAR && !hg_yielding_site(view->yielding, view->site)->truss;
}

static void show_site(HgSectionPage *self, const HgSiteView *view) {
  g_autofree char *name = hg_site_name(view), *forces = hg_site_forces(view, "\n");
  g_autofree char *story = hg_site_story(view);
  gtk_label_set_text(self->place, name);
  gtk_label_set_text(self->story, story);
  gtk_label_set_text(self->forces, forces);
  gtk_widget_set_visible(self->unfelt, is_bowed(self->desk, view));
  self->fibers = hg_site_fibers_new(
      view, gtk_toggle_button_get_active(self->by_stress) ? HG_FIBERS_BY_STRESS : HG_FIBERS_BY_STRAIN);
  hg_plot_view_show(self->loop, hg_site_chart(view));
  gtk_widget_queue_draw(self->drawing);
}

static void update(HgSectionPage *self) {
  g_clear_pointer(&self->fibers, hg_site_fibers_free);
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  HgSiteView view = hg_display_site_view(self->desk->display);
  if (view.site >= 0)
    show_site(self, &view);
  else
    gtk_label_set_text(self->reason, why_empty(self->desk));
  gtk_stack_set_visible_child(self->stack, view.site >= 0 ? self->body : GTK_WIDGET(self->reason));
}

static const HgTheme *theme_of(HgSectionPage *self) {
  return hg_display_theme(self->desk->display);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data) {
  HgSectionPage *self = data;
  hg_colour_set(cr, theme_of(self)->background, 1);
  cairo_paint(cr);
  if (self->fibers)
    hg_site_fibers_draw(self->fibers, cr, theme_of(self), (HgXY){width, height});
}

static gboolean on_tooltip(HgSectionPage *self, int x, int y, gboolean keyboard, GtkTooltip *tooltip) {
  HgXY size = {gtk_widget_get_width(self->drawing), gtk_widget_get_height(self->drawing)};
  g_autofree char *text =
      self->fibers ? hg_site_fibers_describe(self->fibers, theme_of(self), size, (HgXY){x, y}) : NULL;
  gtk_tooltip_set_text(tooltip, text);
  return text != NULL;
}

static void on_point_chosen(HgSectionPage *self, int series, int point) {
  HgSiteView view = hg_display_site_view(self->desk->display);
  g_autoptr(GArray) history = hg_yielding_history(view.yielding, view.site);
  int step = g_array_index(history, HgSectionPoint, point).step;
  hg_display_choose_step(self->desk->display, hg_steps_nearest(hg_display_steps(self->desk->display), step));
}

static void finalize(GObject *object) {
  HgSectionPage *self = HG_SECTION_PAGE(object);
  g_clear_pointer(&self->fibers, hg_site_fibers_free);
  g_object_unref(self->desk);
  G_OBJECT_CLASS(hg_section_page_parent_class)->finalize(object);
}

static void hg_section_page_class_init(HgSectionPageClass *class) {
  GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = finalize;
  g_type_ensure(HG_TYPE_PLOT_VIEW);
  gtk_widget_class_set_template_from_resource(widget, HG_RESOURCES "/section-page.ui");
  gtk_widget_class_bind_template_child(widget, HgSectionPage, stack);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, body);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, drawing);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, unfelt);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, reason);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, place);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, story);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, forces);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, arrows);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, by_stress);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, output);
  gtk_widget_class_bind_template_child(widget, HgSectionPage, loop);
  gtk_widget_class_bind_template_callback(widget, update);
  gtk_widget_class_bind_template_callback(widget, on_tooltip);
  gtk_widget_class_bind_template_callback(widget, on_point_chosen);
}

static void hg_section_page_init(HgSectionPage *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  for (const HgCommand *command = hg_site_commands; command->name; command++)
    gtk_box_append(self->arrows, hg_command_button(command->name));
  g_autoptr(GMenuModel) menu = hg_commands_menu(hg_site_export_commands);
  gtk_menu_button_set_menu_model(self->output, menu);
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->drawing), draw, self, NULL);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

GtkWidget *hg_section_page_new(HgDesk *desk) {
  HgSectionPage *self = g_object_new(HG_TYPE_SECTION_PAGE, NULL);
  self->desk = g_object_ref(desk);
  g_signal_connect_object(desk->display, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
