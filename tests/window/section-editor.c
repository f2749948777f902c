/* The section editor, by pointer. */
#include <math.h>

#include "app/application.h"
#include "app/editors/plot-view.h"
#include "app/section-editor/board.h"
#include "app/shell/shell.h"
#include "results/yielding/yielding.h"
#include "window/driver.h"

static HgShell *start_with_new_section(void) {
  GtkWindow *window = hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("portal"));
  hg_drive_click("Add a section");
  hg_drive_click("Fiber section");
  hg_drive_click("Start Empty");
  return HG_SHELL(window);
}

static const HgModel *model_of(HgShell *window) {
  return hg_document_model(hg_shell_desk(window)->document);
}

static const HgSection *section_of(HgShell *window) {
  return hg_model_find(model_of(window), HG_GROUP_SECTIONS, "S1");
}

static const HgPart *part_of(HgShell *window, int index) {
  g_assert_cmpint(index, <, hg_item_count_children(section_of(window)));
  return hg_item_child(section_of(window), index);
}

static HgXY on_board(double y, double z) {
  return hg_section_map_project(hg_board_map(HG_BOARD(hg_drive_find("board"))), y, z);
}

static void click(double y, double z) {
  hg_drive_click_at(hg_drive_find("board"), on_board(y, z).x, on_board(y, z).y, HG_BUTTON_LEFT);
}

static void drag(double y0, double z0, double y1, double z1) {
  HgXY from = on_board(y0, z0), to = on_board(y1, z1);
  hg_drive_drag(hg_drive_find("board"), from.x, from.y, to.x, to.y, HG_BUTTON_LEFT);
}

/* The greatest N of the interaction curve that is shown, or 0. */
static double shown_tension(void) {
  const HgChart *chart = hg_plot_view_chart(HG_PLOT_VIEW(hg_drive_find("axial-interaction")));
  const HgSeries *series = chart ? chart->series->pdata[0] : NULL;
  double most = 0;
  for (int k = 0; series && k < (int)series->points->len; k++)
    most = fmax(most, hg_series_point(series, k)[1]);
  return most;
}

static void draw_column(HgShell *window) {
  hg_drive_click("rectangle-tool");
  drag(-0.2, -0.2, 0.2, 0.2);
  hg_drive_keys("w");
  click(-0.15, 0.15);
  click(0.15, 0.15);
  hg_drive_click("Add a mirror image, top to bottom");
  hg_drive_keys("b");
  click(0, 0);
  g_assert_cmpint(part_of(window, 3)->item.tag, ==, HG_TAG_FIBER);
  hg_drive_keys("ctrl+z");
  g_assert_cmpint(hg_item_count_children(section_of(window)), ==, 3);
  g_assert_cmpstr(part_of(window, 0)->material, ==, "Fc24");
  g_assert_cmpfloat(part_of(window, 0)->width, ==, 0.4);
  g_assert_cmpfloat(part_of(window, 2)->z1, ==, -0.15);
  hg_drive_until(fabs(shown_tension() - 6 * 500e-6 * 345e3) < 1); /* six bars at their yield stress */
}

HG_TEST("/window/section-editor/a-concrete-section-is-drawn-assigned-and-pushed") {
  HgShell *window = start_with_new_section();
  HgDesk *desk = hg_shell_desk(window);
  draw_column(window);
  hg_drive_click("assign");
  hg_drive_click("All Columns (2)");
  hg_drive_click("Done");
  hg_drive_until(gtk_window_is_active(GTK_WINDOW(window)));
  const HgMember *column = hg_model_find(model_of(window), HG_GROUP_MEMBERS, "C1");
  g_assert_cmpstr(column->section, ==, "S1");
  g_assert_cmpint(column->model, ==, HG_MEMBER_FIBER);

  gtk_widget_activate_action(GTK_WIDGET(window), "win.add-pushover", NULL);
  hg_drive_click("win.run");
  hg_drive_until(hg_display_yielding(desk->display));
  g_assert_true(hg_display_result(desk->display)->completed);
  double at[2];
  hg_drive_keys("0");
  hg_camera_project(&hg_display_view(desk->display)->camera, (double[]){0, 0, 0.3}, at);
  hg_drive_click_at(hg_shell_canvas(window), at[0], at[1], HG_BUTTON_LEFT);
  hg_drive_find("HgSectionPage");
  const HgYieldSite *site =
      hg_yielding_site(hg_display_yielding(desk->display), hg_display_site(desk->display));
  g_assert_cmpint(site->member, ==, 0);
  g_assert_cmpfloat(site->at, ==, 0);

  /* The bars yield at a curvature below twice εy/d, with the neutral axis in the upper half. */
  const HgSeries *past = hg_plot_view_chart(HG_PLOT_VIEW(hg_drive_find("loop")))->series->pdata[1];
  g_assert_cmpfloat(fabs(hg_series_point(past, past->current)[0]), >, 2 * (345.0 / 205000) / 0.35);
}

HG_TEST("/window/section-editor/parts-snap-move-resize-and-go") {
  HgShell *window = start_with_new_section();
  hg_drive_keys("p");
  click(-0.3, -0.2);
  click(0, -0.2);
  click(-0.3, 0.25);
  hg_drive_keys("Return c");
  drag(-0.15, 0.025, -0.05, 0.025);
  g_assert_cmpuint(part_of(window, 0)->corners->len, ==, 6);
  g_assert_cmpfloat(part_of(window, 1)->z, ==, 0.025); /* the middle of a side, which is off the grid */
  hg_drive_find("Parts 1 and 2 overlap, and both count there.");

  hg_drive_keys("Escape");
  drag(-0.12, 0.025, 0.23, 0.1);
  g_assert_cmpfloat(part_of(window, 1)->y, ==, 0.2);
  drag(0.2, 0.1, 0.2, 0.15);
  hg_assert_close(part_of(window, 1)->inner, 0.05, 1e-9);
  hg_drive_keys("Delete");
  g_assert_cmpint(hg_item_count_children(section_of(window)), ==, 1);

  hg_drive_keys("ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z");
  g_assert_cmpint(part_of(window, 0)->item.tag, ==, HG_TAG_RECTANGLE); /* the template, and no further back */
  hg_drive_click("Template");
  int materials = hg_model_count(model_of(window), HG_GROUP_MATERIALS);
  hg_drive_fill("Depth", "800");
  g_assert_cmpstr(hg_document_undo_label(hg_shell_desk(window)->document), ==, "Make S1 from a template");
  g_assert_cmpint(hg_model_count(model_of(window), HG_GROUP_MATERIALS), ==, materials);
}
