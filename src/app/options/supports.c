/* The kinds of support, as pictures. They are drawn with the node at the origin, in thirds of their height.
 */
#include <glib/gi18n.h>

#include "app/editors/row.h"
#include "app/options/controls.h"

static void add_ground(cairo_t *cr, double y) {
  cairo_move_to(cr, -1.1, y);
  cairo_line_to(cr, 1.1, y);
  for (int k = 0; k < 6; k++) {
    cairo_move_to(cr, 1.1 - 0.38 * k, y);
    cairo_rel_line_to(cr, -0.3, 0.35);
  }
}

static void add_circle(cairo_t *cr, double x, double y, double radius) {
  cairo_new_sub_path(cr);
  cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
}

static void draw_support(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data) {
  static const double NODE[] = {2.3, 1.3, 0.95, 2.3};
  HgSupportKind kind = GPOINTER_TO_INT(data);
  GdkRGBA colour;
  gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(area)), &colour);
  gdk_cairo_set_source_rgba(cr, &colour);
  cairo_translate(cr, width / 2.0, NODE[kind] * height / 3);
  cairo_scale(cr, height / 3.0, height / 3.0);
  cairo_set_line_width(cr, 0.18);
  cairo_move_to(cr, 0, 0.1 - NODE[kind]);
  cairo_line_to(cr, 0, 0);
  cairo_stroke(cr);
  cairo_set_line_width(cr, 0.09);
  if (kind != HG_SUPPORT_FIXED) {
    add_circle(cr, 0, 0, 0.19);
    cairo_fill(cr);
  }
  if (kind == HG_SUPPORT_PINNED || kind == HG_SUPPORT_ROLLER) {
    cairo_move_to(cr, 0, 0);
    cairo_line_to(cr, 0.65, 1);
    cairo_line_to(cr, -0.65, 1);
    cairo_close_path(cr);
  }
  for (int side = -1; kind == HG_SUPPORT_ROLLER && side <= 1; side += 2)
    add_circle(cr, 0.35 * side, 1.175, 0.175);
  if (kind != HG_SUPPORT_NONE)
    add_ground(cr, NODE[HG_SUPPORT_FIXED] - NODE[kind]);
  cairo_stroke(cr);
}

void hg_option_supports(const HgOptionPage *page) {
  static const char *const names[] = {N_("Fixed"), N_("Pinned"), N_("Roller"), N_("None")};
  static const char *const tips[] = {N_("Can neither move nor turn"), N_("Can turn, but not move"),
                                     N_("Held vertically only"), N_("Remove the support")};
  GtkWidget *grid =
      g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 6, "column-homogeneous", TRUE, NULL);
  gtk_widget_add_css_class(grid, "directions");
  for (int kind = 0; kind < HG_N_SUPPORT_KINDS; kind++) {
    GtkWidget *button = hg_option_toggle_new(page, &page->settings->support, kind);
    GtkWidget *face = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 10,
                                   "margin-bottom", 8, NULL);
    GtkWidget *picture = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", 54, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(picture), draw_support, GINT_TO_POINTER(kind), NULL);
    gtk_box_append(GTK_BOX(face), picture);
    gtk_box_append(GTK_BOX(face), gtk_label_new(_(names[kind])));
    gtk_button_set_child(GTK_BUTTON(button), face);
    hg_widget_describe(button, _(names[kind]), _(tips[kind]));
    gtk_grid_attach(GTK_GRID(grid), button, kind % 2, kind / 2, 1, 1);
  }
  gtk_box_append(page->column, grid);
}
