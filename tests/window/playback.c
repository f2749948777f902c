/* Watching and playing a time history, by pointer. */
#include "app/application.h"
#include "app/shell/shell.h"
#include "results/series/history.h"
#include "window/driver.h"

static HgDesk *open_at(const char *analysis) {
  GtkWindow *window =
      hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("earthquake"));
  HgDesk *desk = hg_shell_desk(HG_SHELL(window));
  hg_display_choose_analysis(desk->display, analysis);
  return desk;
}

static int count_instants(HgDesk *desk) {
  const HgResult *result = hg_display_result(desk->display);
  return result ? hg_history_count(hg_result_history(result)) : 0;
}

HG_TEST("/window/playback/a-cancelled-earthquake-is-kept-with-its-envelope") {
  HgDesk *desk = open_at("synthetic-X");
  HgModel *model = hg_document_begin(desk->document);
  int index = hg_model_index(model, HG_GROUP_ANALYSES, "synthetic-X");
  ((HgAnalysis *)hg_model_edit(model, HG_GROUP_ANALYSES, index))->duration = 1000;
  hg_document_commit(desk->document, model, "Duration");
  hg_runner_start(desk->runner, (const char *[]){"synthetic-X", NULL});
  hg_drive_until(count_instants(desk) > 20);
  hg_drive_find("plot-subject");
  int seen = count_instants(desk);
  hg_drive_click("win.cancel");
  hg_drive_until(hg_runner_result(desk->runner, "synthetic-X"));
  g_assert_cmpint(count_instants(desk), >=, seen);

  hg_drive_click("plot-subject");
  hg_drive_click("Floor RF");
  g_assert_true(hg_selection_has(hg_document_selection(desk->document), HG_GROUP_FLOORS, "RF"));

  HgScene scene;
  hg_drive_click("win.diagram-m");
  hg_drive_click("win.show-envelope");
  hg_display_scene(desk->display, &scene);
  g_assert_true(scene.envelope && !scene.state);
  hg_drive_click("win.step-peak");
  hg_display_scene(desk->display, &scene);
  g_assert_true(scene.state && !scene.envelope);

  /* The further the run got, the further apart are the steps that it kept. The third is to be due at 0.3 s.
   */
  hg_display_choose_step(desk->display, 0);
  hg_display_set_speed(desk->display, hg_steps_moment(hg_display_steps(desk->display), 3) / 0.3);
  hg_drive_settle();
  gint64 began = g_get_monotonic_time();
  hg_drive_click("win.play");
  hg_drive_until(hg_display_step(desk->display) >= 3);
  g_assert_cmpint(g_get_monotonic_time() - began, >=, 3 * G_USEC_PER_SEC / 10);
}
