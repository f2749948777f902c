/* From an elastic frame to a yielded section, by pointer. */
#include <math.h>

#include "app/application.h"
#include "app/editors/plot-view.h"
#include "app/shell/shell.h"
#include "results/yielding/yielding.h"
#include "window/driver.h"

static const HgYieldSite *shown_site(HgDesk *desk) {
  return hg_yielding_site(hg_display_yielding(desk->display), hg_display_site(desk->display));
}

static const double *shown_point(void) {
  const HgSeries *past = hg_plot_view_chart(HG_PLOT_VIEW(hg_drive_find("loop")))->series->pdata[1];
  return hg_series_point(past, past->current);
}

HG_TEST("/window/pushover/an-elastic-portal-is-pushed-and-a-hinge-opened") {
  HgShell *window =
      HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("portal")));
  HgDesk *desk = hg_shell_desk(window);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.add-pushover", NULL);
  GtkWidget *offer = hg_drive_find("Let It Yield");
  hg_drive_until(gtk_window_is_active(GTK_WINDOW(gtk_widget_get_root(offer))));
  hg_drive_settle();
  hg_drive_click_widget(offer);
  hg_drive_keys("F5");
  hg_drive_until(hg_display_yielding(desk->display));
  g_assert_true(hg_display_result(desk->display)->completed);

  const HgYieldRecord *yielding = hg_display_yielding(desk->display);
  const HgYieldSite *first = hg_yielding_site(yielding, hg_yielding_first(yielding, HG_STAGE_YIELDED)->site);
  double point[3], at[2];
  hg_drive_find("HgPlotView"); /* which takes room from the canvas */
  hg_drive_keys("0");
  hg_layout_member_point(hg_document_layout(desk->document), first->member, CLAMP(first->at, 0.06, 0.94),
                         point);
  hg_camera_project(&hg_display_view(desk->display)->camera, point, at);
  hg_drive_click_at(hg_shell_canvas(window), at[0], at[1], HG_BUTTON_LEFT);
  hg_drive_find("HgSectionPage");
  g_assert_true(shown_site(desk) == first);
  hg_drive_click("Strain");

  double curvature = fabs(shown_point()[0]);
  hg_drive_click("win.step-previous");
  g_assert_cmpfloat(fabs(shown_point()[0]), <, curvature);
  hg_drive_click(first->at > 0.5 ? "win.section-previous" : "win.section-next");
  g_assert_cmpint(shown_site(desk)->member, ==, first->member);
  g_assert_cmpfloat(fabs(shown_site(desk)->at - 0.5), <, fabs(first->at - 0.5));

  hg_drive_keys("ctrl+z");
  g_assert_cmpint(hg_display_site(desk->display), ==, -1);
  g_assert_null(hg_drive_lookup(NULL, "loop"));
}
