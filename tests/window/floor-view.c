/* The floor view and its cut line, by key and pointer. */
#include "render/scene/floor-view.h"
#include "app/application.h"
#include "app/shell/shell.h"
#include "window/driver.h"

static void drag(HgShell *window, double x0, double y0, double x1, double y1) {
  const HgView *view = hg_display_view(hg_shell_desk(window)->display);
  double from[2], to[2];
  hg_camera_project(&view->camera, (double[]){x0, y0, view->at}, from);
  hg_camera_project(&view->camera, (double[]){x1, y1, view->at}, to);
  hg_drive_drag(hg_shell_canvas(window), from[0], from[1], to[0], to[1], HG_BUTTON_LEFT);
}

static gboolean knows_rigidity(HgDesk *desk) {
  HgScene scene;
  hg_display_scene(desk->display, &scene);
  return scene.rigidity != NULL;
}

HG_TEST("/window/floor-view/the-cut-follows-the-pointer") {
  HgShell *window =
      HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("office")));
  HgDesk *desk = hg_shell_desk(window);
  const HgView *view = hg_display_view(desk->display);
  const HgLayout *layout = hg_document_layout(desk->document);
  hg_display_choose_analysis(desk->display, "quake-Y");
  hg_drive_until(hg_display_state(desk->display));
  hg_drive_click("win.view-floor");
  g_assert_cmpint(hg_view_floor(view, layout), ==, 0);
  hg_drive_until(knows_rigidity(desk));
  hg_drive_keys("Page_Down Page_Up c"); /* the ground is no floor */
  g_assert_cmpint(hg_view_floor(view, layout), ==, 1);
  g_assert_true(view->sliced);

  drag(window, view->slice[0][0], 5, 4, 6);
  hg_assert_near(view->slice[0][0], 4, 0.25);
  g_assert_cmpfloat(view->slice[1][0], ==, view->slice[0][0]);
  drag(window, view->slice[1][0], view->slice[1][1], 11, 10);
  hg_assert_near(view->slice[0][0], 4, 0.25);
  hg_assert_near(view->slice[1][0], 11, 0.25);
  hg_assert_near(view->slice[1][1], 10, 0.25);
  g_assert_false(hg_document_is_modified(desk->document));

  hg_drive_keys("v");
  g_assert_cmpint(hg_view_floor(view, layout), ==, -1);
  g_assert_cmpint(view->diagram, ==, HG_DIAGRAM_DEFLECTED);
}
