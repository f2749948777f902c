/* The Plots page: the charts of one output, side by side. */
#include "app/drawer/drawer.h"

#include <glib/gi18n.h>

#include "app/drawer/output-page.h"
#include "app/editors/plot-view.h"
#include "io/csv.h"

static GtkWidget *row_of(HgOutputPage *page) {
  GtkWidget *viewport = gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(hg_output_page_body(page)));
  return gtk_viewport_get_child(GTK_VIEWPORT(viewport));
}

static void on_point_chosen(HgOutputPage *page, int series, int point, HgPlotView *view) {
  HgDisplay *display = hg_output_page_desk(page)->display;
  const HgSteps *steps = hg_display_steps(display);
  const HgChart *chart = hg_plot_view_chart(view);
  const HgSeries *line = chart->series->pdata[series];
  if (steps && chart->steps && line->style != HG_SERIES_REFERENCE)
    hg_display_choose_step(display, line->kept_steps ? point : hg_steps_nearest(steps, point));
}

static GtkWidget *add_view(HgOutputPage *page) {
  GtkWidget *view = hg_plot_view_new();
  g_signal_connect_swapped(view, "chosen", G_CALLBACK(on_point_chosen), page);
  gtk_box_append(GTK_BOX(row_of(page)), view);
  return view;
}

/* The views are used again, so that they keep the focus and the read-out. */
static const char *show(HgOutputPage *page, const HgOutput *output, const HgSubject *subject) {
  g_autoptr(GPtrArray) charts = output->charts(subject);
  GtkWidget *row = row_of(page), *view = gtk_widget_get_first_child(row);
  for (; charts->len > 0; view = gtk_widget_get_next_sibling(view)) {
    if (view == NULL)
      view = add_view(page);
    hg_plot_view_show(HG_PLOT_VIEW(view), g_ptr_array_steal_index(charts, 0));
  }
  while (view) {
    GtkWidget *spare = view;
    view = gtk_widget_get_next_sibling(view);
    gtk_box_remove(GTK_BOX(row), spare);
  }
  return NULL;
}

static GPtrArray *list_charts(HgOutputPage *page) {
  GPtrArray *charts = g_ptr_array_new();
  for (GtkWidget *view = gtk_widget_get_first_child(row_of(page)); view;
       view = gtk_widget_get_next_sibling(view))
    g_ptr_array_add(charts, (gpointer)hg_plot_view_chart(HG_PLOT_VIEW(view)));
  return charts;
}

static void save_csv(HgOutputPage *page) {
  g_autoptr(GPtrArray) charts = list_charts(page);
  hg_output_page_save_csv(page, hg_csv_format_charts(charts));
}

static void save_svg(HgOutputPage *page) {
  g_autoptr(GPtrArray) charts = list_charts(page);
  hg_output_page_save(page, _("SVG pictures"), ".svg", hg_plots_to_svg(charts));
}

static void save_png(HgOutputPage *page) {
  g_autoptr(GPtrArray) charts = list_charts(page);
  hg_output_page_save(page, _("PNG pictures"), ".png", hg_plots_to_png(charts));
}

GtkWidget *hg_plot_page_new(HgDesk *desk) {
  static const HgOutputKind kind = {TRUE, N_("Choose plots"),
                                    N_("Select up to six members to plot the forces along them."), show};
  GtkWidget *row = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
  GtkWidget *viewport = g_object_new(GTK_TYPE_VIEWPORT, "child", row, "scroll-to-focus", TRUE, NULL);
  HgOutputPage *page =
      hg_output_page_new(desk, &kind,
                         g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "vscrollbar-policy",
                                      GTK_POLICY_NEVER, "overlay-scrolling", FALSE, NULL));
  hg_output_page_add_control(page, hg_plot_subject_new(desk));
  hg_output_page_add_button(page, _("CSV…"), _("Save the points as a CSV file"), save_csv);
  hg_output_page_add_button(page, _("SVG…"), _("Save the plots as an SVG picture"), save_svg);
  hg_output_page_add_button(page, _("PNG…"), _("Save the plots as a PNG picture"), save_png);
  return GTK_WIDGET(page);
}
