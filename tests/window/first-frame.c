/* The main job from end to end: draw, support, load, run, save and print. It follows the manual's tutorial,
 * and takes its figures into the folder HG_FIGURES if that is set, in HG_FIGURES_LANGUAGE. */
#include <glib/gi18n.h>

#include "analysis/run.h"
#include "app/application.h"
#include "app/shell/shell.h"
#include "language.h"
#include "window/driver.h"

static HgShell *start(const char *path) {
  const char *language = g_getenv("HG_FIGURES_LANGUAGE");
  if (language) {
    g_setenv("LANGUAGE", language, TRUE);
    hg_language_start();
  }
  GtkWindow *window = hg_drive_start(GTK_APPLICATION(hg_application_new()), path);
  if (g_getenv("HG_FIGURES")) {
    gtk_window_maximize(window);
    hg_drive_until(gtk_window_is_maximized(window));
    hg_drive_settle();
  }
  return HG_SHELL(window);
}

static void figure(HgShell *window, const char *name) {
  if (!g_getenv("HG_FIGURES"))
    return;
  g_autofree char *path = g_build_filename(g_getenv("HG_FIGURES"), name, NULL);
  hg_drive_move(GTK_WIDGET(window), 300, 4);                 /* where nothing lights up */
  gint64 calm = g_get_monotonic_time() + G_TIME_SPAN_SECOND; /* panels follow the canvas on timers */
  hg_drive_until(g_get_monotonic_time() > calm);
  hg_drive_screenshot(path);
}

/* A little beside the point, as a hand would: the snap must do the rest. */
static void click(HgShell *window, double x, double z) {
  double at[2];
  hg_camera_project(&hg_display_view(hg_shell_desk(window)->display)->camera, (double[]){x, 0, z}, at);
  hg_drive_click_at(hg_shell_canvas(window), at[0] + 2, at[1] - 2, HG_BUTTON_LEFT);
}

static const double *reaction_at(const HgState *state, double x) {
  for (int n = 0; n < state->layout->n_nodes; n++)
    if (state->layout->nodes[n].at[0] == x && state->layout->nodes[n].at[2] == 0)
      return state->reaction[n];
  g_assert_not_reached();
}

HG_TEST("/window/first-frame/a-portal-has-the-reactions-of-statics") {
  const char *path = hg_test_scratch_path("new.frame.xml", NULL);
  HgShell *window = start(path);
  HgDesk *desk = hg_shell_desk(window);
  hg_drive_keys("ctrl+l"); /* Live off, so that the results are F5's */
  hg_drive_keys("m");
  click(window, 0, 0);
  click(window, 0, 4);
  click(window, 6, 4);
  click(window, 6, 0);
  hg_drive_keys("Escape");
  figure(window, "first-members.png");
  hg_drive_keys("s");
  hg_drive_click(_("Pinned"));
  click(window, 0, 0);
  click(window, 6, 0);
  hg_drive_keys("l");
  click(window, 2, 4); /* 10 kN/m down */
  click(window, 0, 4); /* 10 kN to the right */
  g_assert_null(hg_display_state(desk->display));
  hg_drive_keys("F5");
  hg_drive_until(hg_display_state(desk->display));
  figure(window, "first-loads.png");
  hg_drive_keys("Escape 4 ctrl+s");
  hg_drive_until(!hg_document_is_modified(desk->document));
  figure(window, "first-moments.png");

  g_autoptr(HgModel) saved = hg_test_model_load(path);
  g_autoptr(HgLayout) layout = hg_layout_new(saved);
  g_autoptr(HgResults) results = hg_run(layout, NULL, NULL, NULL);
  const HgState *states[] = {hg_result_state(results->results->pdata[0]), hg_display_state(desk->display)};
  for (gsize k = 0; k < G_N_ELEMENTS(states); k++) {
    const double *left = reaction_at(states[k], 0), *right = reaction_at(states[k], 6);
    hg_assert_close(left[HG_UZ], 10 * 6 / 2.0 - 10 * 4 / 6.0, 1e-9);
    hg_assert_close(right[HG_UZ], 10 * 6 / 2.0 + 10 * 4 / 6.0, 1e-9);
    hg_assert_close(left[HG_UX] + right[HG_UX], -10, 1e-9);
  }
}

HG_TEST("/window/first-frame/the-office-opens-with-its-floors-in-balance") {
  HgShell *window = start(hg_test_example_path("office"));
  HgDesk *desk = hg_shell_desk(window);
  hg_drive_keys("F5");
  hg_drive_until(hg_display_state(desk->display));
  figure(window, "office.png");
  const HgState *state = hg_display_state(desk->display);
  g_assert_cmpint(state->layout->n_floors, ==, 3);
  for (int f = 0; f < 3; f++)
    hg_assert_all_close(state->floors[f].sum, state->floors[f].load, 3, 1e-9);
}
