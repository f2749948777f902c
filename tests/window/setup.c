/* Setting up a nonlinear analysis with the pointer. */
#include "app/application.h"
#include "app/shell/shell.h"
#include "window/driver.h"

static const HgAnalysis *analysis_of(HgDesk *desk) {
  return hg_model_find(hg_document_model(desk->document), HG_GROUP_ANALYSES, "nonlinear");
}

static void click_point(HgShell *window, double x, double z) {
  double at[2];
  hg_camera_project(&hg_display_view(hg_shell_desk(window)->display)->camera, (double[]){x, 0, z}, at);
  hg_drive_click_at(hg_shell_canvas(window), at[0], at[1], HG_BUTTON_LEFT);
}

HG_TEST("/window/setup/a-push-is-set-up-run-and-compared") {
  HgShell *window =
      HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("portal")));
  HgDesk *desk = hg_shell_desk(window);
  click_point(window, 8, 4.5);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.add-nonlinear", NULL);
  g_assert_cmpstr(analysis_of(desk)->node, ==, "C");
  g_assert_cmpstr(analysis_of(desk)->load, ==, "dead+wind");

  GtkWidget *inspector = hg_drive_find("HgInspector");
  hg_drive_find("Final load factor");
  g_assert_null(hg_drive_lookup(inspector, "Target"));
  g_assert_null(hg_drive_lookup(inspector, "Watched floor"));
  hg_drive_click_widget(gtk_widget_get_next_sibling(hg_drive_lookup(inspector, "Control")));
  hg_drive_click("Displacement");
  hg_drive_find("Target");
  g_assert_null(hg_drive_lookup(inspector, "Final load factor"));
  g_assert_cmpint(hg_document_problems(desk->document)->len, ==, 0);

  hg_drive_click("win.pick-watched");
  click_point(window, 0, 4.5);
  g_assert_cmpstr(analysis_of(desk)->node, ==, "B");
  g_assert_cmpstr(hg_toolbox_chosen(hg_shell_toolbox(window)), ==, "select");

  hg_drive_keys("F5 o");
  hg_drive_until(hg_display_result(desk->display) && hg_display_result(desk->display)->completed);
  HgScene scene;
  hg_display_scene(desk->display, &scene);
  hg_assert_close(scene.state->displacement[1][HG_UX], 0.05, 1e-6);
  g_assert_cmpfloat(scene.first_order->displacement[1][HG_UX], <, 0.05);
}

HG_TEST("/window/setup/buckling-takes-the-load-in-view-and-the-room-of-the-plots") {
  HgShell *window =
      HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("portal")));
  HgDesk *desk = hg_shell_desk(window);
  hg_shell_show_page(window, "plots");
  GtkWidget *plots = hg_drive_find("HgOutputPage");
  gtk_widget_activate_action(GTK_WIDGET(window), "win.add-buckling", NULL);
  hg_drive_keys("F5");
  hg_drive_until(hg_display_result(desk->display) && !gtk_widget_get_mapped(plots));
  g_assert_cmpint(hg_display_result(desk->display)->analysis->item.tag, ==, HG_TAG_BUCKLING);
  g_assert_cmpstr(hg_display_result(desk->display)->analysis->load, ==, "dead+wind");
}
