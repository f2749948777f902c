/* Live runs, stale results, problems, envelopes and the help, by pointer. */
#include <math.h>

#include "app/application.h"
#include "app/canvas/canvas.h"
#include "app/shell/shell.h"
#include "results/envelopes/envelope.h"
#include "window/driver.h"

/* A beam on a pin at A, under 10 kN/m in one case and 4 kN/m of uplift in the other. */
static HgShell *open_beam(const char *nodes, const char *members, const char *supports) {
  g_autofree char *xml =
      g_strdup_printf("<frame version='1' force='kN' length='m' space='xz'>"
                      "<materials><elastic id='m' E='2e8' G='8e7'/></materials>"
                      "<sections><general id='s' material='m' A='0.01' Iy='2e-4'/></sections>"
                      "<nodes><node id='A'/><node id='B' x='8'/>%s</nodes>"
                      "<members><member id='G' i='A' j='B' section='s'/>%s</members>"
                      "<supports><support node='A' fix='ux uz'/>%s</supports>"
                      "<loads><case id='down'><line member='G' wz='-10'/></case><case id='lift'><line "
                      "member='G' wz='4'/></case>"
                      "</loads><analyses><linear id='down' load='down'/></analyses></frame>",
                      nodes, members, supports);
  const char *path = hg_test_scratch_path("beam.frame.xml", xml);
  return HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), path));
}

static const char ROLLER[] = "<support node='B' fix='uz'/>";

static void point_at(HgShell *window, double x) {
  double at[2];
  hg_camera_project(&hg_display_view(hg_shell_desk(window)->display)->camera, (double[]){x, 0, 0}, at);
  hg_drive_move(hg_shell_canvas(window), at[0], at[1]);
}

static gboolean pin_carries(HgDesk *desk, double force) {
  const HgState *state = hg_display_state(desk->display);
  return state && fabs(state->reaction[0][HG_UZ] - force) < 1e-6;
}

HG_TEST("/window/running/live-follows-a-drag-and-without-it-results-are-hidden") {
  HgShell *window = open_beam("", "", ROLLER);
  HgDesk *desk = hg_shell_desk(window);
  hg_drive_until(pin_carries(desk, 40));
  point_at(window, 8);
  hg_drive_button(HG_BUTTON_LEFT, TRUE);
  point_at(window, 7);
  point_at(window, 6);
  hg_drive_until(pin_carries(desk, 30));
  g_assert_true(hg_document_is_previewing(desk->document));
  hg_drive_button(HG_BUTTON_LEFT, FALSE);

  hg_drive_keys("ctrl+l ctrl+z");
  hg_drive_find("Results are hidden: the model has changed since the last run");
  g_assert_null(hg_display_state(desk->display));
  hg_drive_click_widget(hg_drive_lookup(hg_drive_find("HgBanner"), "Run"));
  hg_drive_until(pin_carries(desk, 40));
}

HG_TEST("/window/running/a-mechanism-moves-and-a-loose-node-is-joined") {
  HgShell *window = open_beam("<node id='P' x='4'/><node id='F' x='4' z='-3'/>",
                              "<member id='C' i='F' j='P' section='s'/>", "<support node='F' fix='all'/>");
  HgDesk *desk = hg_shell_desk(window);
  hg_drive_find("No results: the frame can move freely");
  hg_drive_click_widget(hg_drive_lookup(hg_drive_find("HgBanner"), "win.problems"));
  g_assert_true(hg_display_is_swinging(desk->display));

  const HgProblem *loose = hg_document_problems(desk->document)->pdata[0];
  GtkWidget *list = hg_drive_find("HgProblemList");
  hg_drive_click_at(list, 100, 6, HG_BUTTON_LEFT); /* close under the drawer's handle */
  g_assert_cmpint(hg_selection_count(hg_document_selection(desk->document), HG_GROUP_NODES), ==, 1);
  hg_drive_click(loose->message);
  g_assert_true(hg_selection_has(hg_document_selection(desk->document), HG_GROUP_NODES, "P"));
  hg_drive_click("Join");
  hg_drive_until(hg_display_state(desk->display));
  g_assert_false(hg_display_is_swinging(desk->display));
  hg_drive_find("No problems found");
}

/* The run reports to a main context that is not turning, so it seems to last for as long as the test needs.
 */
HG_TEST("/window/running/cancel-stops-a-run-though-the-pointer-was-there-first") {
  HgDesk *desk = hg_shell_desk(open_beam("", "", ROLLER));
  hg_drive_until(pin_carries(desk, 40));
  hg_drive_settle();
  GtkWidget *banner = hg_drive_find("HgBanner");
  hg_drive_move(banner, gtk_widget_get_width(banner) - 20, gtk_widget_get_height(banner) / 2.0);
  g_autoptr(GMainContext) held = g_main_context_new();
  g_main_context_push_thread_default(held);
  hg_runner_start(desk->runner, NULL);
  g_main_context_pop_thread_default(held);
  g_assert_nonnull(hg_drive_find("progress"));
  hg_drive_settle();
  hg_drive_button(HG_BUTTON_LEFT, TRUE);
  hg_drive_button(HG_BUTTON_LEFT, FALSE);
  g_assert_false(hg_runner_is_running(desk->runner));
  g_assert_null(hg_drive_lookup(hg_drive_find("HgBanner"), "progress"));
  g_main_context_iteration(held, TRUE);
}

static GBytes *pixels_of(GtkWidget *canvas) {
  GtkSnapshot *snapshot = gtk_snapshot_new();
  GTK_WIDGET_GET_CLASS(canvas)->snapshot(canvas, snapshot);
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  g_autoptr(GdkTexture) texture =
      gsk_renderer_render_texture(gtk_native_get_renderer(gtk_widget_get_native(canvas)), node, NULL);
  gsize stride = 4 * (gsize)gdk_texture_get_width(texture), size = stride * gdk_texture_get_height(texture);
  guchar *pixels = g_malloc(size);
  gdk_texture_download(texture, pixels, stride);
  return g_bytes_new_take(pixels, size);
}

/* Returns the picture from before, which has to stay in view until the new one is complete. */
static GBytes *begin_slices(HgShell *window, HgThemeKind theme) {
  hg_display_set_theme(hg_shell_desk(window)->display, theme);
  GBytes *before = pixels_of(hg_shell_canvas(window));
  g_assert_true(hg_canvas_is_drawing(HG_CANVAS(hg_shell_canvas(window))));
  return before;
}

HG_TEST("/window/running/a-large-model-is-drawn-in-slices-and-ends-up-whole") {
  g_autoptr(GString) nodes = g_string_new("<node id='n0' z='1'/>");
  g_autoptr(GString) members = g_string_new(NULL);
  for (int k = 1; k <= 5100; k++) {
    g_string_append_printf(nodes, "<node id='n%d' x='%d' z='%d'/>", k, k / 100 % 2 ? 99 - k % 100 : k % 100,
                           1 + k / 100);
    g_string_append_printf(members, "<member id='m%d' i='n%d' j='n%d' section='s'/>", k, k - 1, k);
  }
  HgShell *window = open_beam(nodes->str, members->str, ROLLER);
  HgCanvas *canvas = HG_CANVAS(hg_shell_canvas(window));
  hg_drive_until(!hg_runner_is_following(hg_shell_desk(window)->runner));
  hg_drive_settle();
  hg_canvas_picker(canvas); /* completes the picture at one go */

  g_autoptr(GBytes) whole = pixels_of(GTK_WIDGET(canvas));
  g_autoptr(GBytes) meanwhile = begin_slices(window, HG_THEME_DARK);
  g_assert_true(g_bytes_equal(meanwhile, whole));
  hg_drive_until(!hg_canvas_is_drawing(canvas));
  hg_drive_settle();
  g_autoptr(GBytes) dark = begin_slices(window, HG_THEME_LIGHT);
  g_assert_false(g_bytes_equal(dark, whole));
  hg_drive_until(!hg_canvas_is_drawing(canvas));
  g_autoptr(GBytes) sliced = pixels_of(GTK_WIDGET(canvas));
  g_assert_true(g_bytes_equal(sliced, whole));
}

static const HgEnvelope *envelope_of(HgDesk *desk, guint loads) {
  const HgResult *result = hg_display_result(desk->display);
  return result && hg_result_envelope(result) && hg_result_envelope(result)->sources->len == loads
             ? hg_result_envelope(result)
             : NULL;
}

HG_TEST("/window/running/an-envelope-follows-its-ticks") {
  HgShell *window = open_beam("", "", ROLLER);
  HgDesk *desk = hg_shell_desk(window);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.add-envelope", NULL);
  hg_drive_until(envelope_of(desk, 2));
  hg_assert_close(envelope_of(desk, 2)->reaction[0][HG_UZ].min, -16, 1e-9);
  hg_drive_find("My max · lift");
  hg_drive_click_widget(hg_drive_lookup(hg_drive_find("HgInspector"), "lift"));
  hg_drive_until(envelope_of(desk, 1));
  hg_assert_close(envelope_of(desk, 1)->reaction[0][HG_UZ].min, 40, 1e-9);
}

HG_TEST("/window/running/help-opens-without-a-help-viewer") {
  HgShell *window = open_beam("", "", ROLLER);
  g_autofree char *path = g_strdup(g_getenv("PATH"));
  g_setenv("PATH", "", TRUE);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.help", NULL);
  g_setenv("PATH", path, TRUE);
  gtk_widget_activate_action(hg_drive_find("Honegumi Help"), "help.open", "s", "running");
  hg_drive_find("Run an analysis");
  hg_drive_click("Search the help");
  hg_drive_type("qqq");
  hg_drive_find("Nothing found");
  hg_drive_click("Back");
  hg_drive_click("Back");
  g_assert_false(gtk_widget_is_sensitive(hg_drive_find("Back")));
  hg_drive_find("Honegumi Help");
}

HG_TEST("/window/running/shortcuts-are-listed-beside-their-commands") {
  gtk_widget_activate_action(GTK_WIDGET(open_beam("", "", ROLLER)), "win.shortcuts", NULL);
  GtkWidget *keys = hg_drive_find("Shift+F5");
  g_assert_cmpstr(gtk_label_get_text(GTK_LABEL(gtk_widget_get_prev_sibling(keys))), ==, "Run All Analyses");
}
