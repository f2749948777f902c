/* From a record's file to a scrubbed earthquake, by pointer. */
#include <math.h>

#include "app/application.h"
#include "app/editors/plot-view.h"
#include "app/shell/shell.h"
#include "base/number.h"
#include "window/driver.h"

enum { POINTS = 101 };

/* A mass on a cantilever, with ω² = 3EI/mL³. */
static const double OMEGA = 10, STEP = 0.01;
static const char *const POST =
    "<frame version='1' force='kN' length='m' space='xz'>"
    "<materials><elastic id='steel' E='2e8' G='8e7'/></materials>"
    "<sections><general id='post' material='steel' A='0.01' Iy='4.5e-5' Iz='4.5e-5' J='1e-5'/></sections>"
    "<nodes><node id='foot' x='0' z='0'/><node id='top' x='0' z='3'/></nodes>"
    "<members><member id='post' i='foot' j='top' section='post'/></members>"
    "<supports><support node='foot' fix='all'/></supports>"
    "<masses><mass node='top' m='10'/></masses>"
    "</frame>";

static HgDesk *open_post(void) {
  const char *path = hg_test_scratch_path("post.frame.xml", POST);
  return hg_shell_desk(HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), path)));
}

static void open_record(const char *name, const char *contents) {
  const char *path = hg_test_scratch_path(name, contents);
  hg_drive_click("Import a ground motion");
  hg_drive_await_dialog("Cancel");
  hg_drive_keys("ctrl+l");
  hg_drive_type(path);
  hg_drive_keys("Return");
  hg_drive_audit(hg_drive_await_dialog("motion.import"));
}

/* A bare column: one second of 100·sin(ωt), which is at resonance with the post. */
static char *write_sine(void) {
  GString *text = g_string_new(NULL);
  for (int k = 0; k < POINTS; k++)
    g_string_append_printf(text, "%s\n", hg_number_field(100 * sin(OMEGA * STEP * k)).text);
  return g_string_free(text, FALSE);
}

static double plotted_peak(const char *plot) {
  const HgSeries *series = hg_plot_view_chart(HG_PLOT_VIEW(hg_drive_find(plot)))->series->pdata[0];
  double peak = 0;
  for (int k = 0; k < (int)series->points->len; k++)
    peak = fmax(peak, fabs(hg_series_point(series, k)[1]));
  return peak;
}

/* Of an oscillator from rest under a·sin(ωt), at resonance and damped by ζ. */
static double resonant_sway(double a, double zeta, double t) {
  double root = sqrt(1 - zeta * zeta), turn = OMEGA * root * t;
  double free = exp(-zeta * OMEGA * t) * (cos(turn) + zeta / root * sin(turn));
  return a / (2 * zeta * OMEGA * OMEGA) * (cos(OMEGA * t) - free);
}

/* Rayleigh's, at the post's own period. */
static double damping_of(const HgItem *analysis) {
  const HgDamping *damping = NULL;
  for (int k = 0; damping == NULL || damping->item.tag != HG_TAG_DAMPING; k++)
    damping = hg_item_child(analysis, k);
  double a = 2 * G_PI / damping->period[0], b = 2 * G_PI / damping->period[1];
  return damping->ratio * (a * b / OMEGA + OMEGA) / (a + b);
}

static void scrub_to(double share) {
  GtkWidget *slider = hg_drive_find("step-slider");
  double width = gtk_widget_get_width(slider), middle = gtk_widget_get_height(slider) / 2.0;
  hg_drive_drag(slider, width / 2, middle, share * width, middle, HG_BUTTON_LEFT);
}

HG_TEST("/window/records/a-record-is-imported-run-and-scrubbed") {
  HgDesk *desk = open_post();
  g_autofree char *sine = write_sine();
  open_record("sine.txt", sine);
  GtkWidget *import = hg_drive_find("motion.import");
  g_assert_false(gtk_widget_is_sensitive(import));
  hg_drive_click("Choose…");
  hg_drive_click("gal");
  g_assert_false(gtk_widget_is_sensitive(import));
  hg_drive_fill("Time step", "0.01");
  hg_assert_close(plotted_peak("motion-trace"), 1, 1e-3);
  hg_drive_fill("Peak acceleration", "200 gal");
  hg_assert_close(plotted_peak("motion-trace"), 2, 1e-8);
  hg_drive_click_widget(import);
  g_assert_cmpint(hg_document_depth(desk->document), ==, 1);

  hg_drive_click("win.run");
  const char *id = hg_display_analysis(desk->display);
  hg_drive_until(hg_runner_result(desk->runner, id));
  g_assert_true(hg_display_result(desk->display)->completed);
  double zeta = damping_of(hg_model_find(hg_document_model(desk->document), HG_GROUP_ANALYSES, id));
  static const double SHARES[] = {0.3, 0.65, 0.9};
  for (gsize k = 0; k < G_N_ELEMENTS(SHARES); k++) {
    scrub_to(SHARES[k]);
    double t = hg_steps_get(hg_display_steps(desk->display), hg_display_step(desk->display))->value;
    hg_assert_near(t, SHARES[k], 0.06);
    /* The swing reaches 0.1 m, and Newmark's rule lags by (ω·dt)²/12 of ten radians. */
    hg_assert_near(hg_display_state(desk->display)->displacement[1][HG_UX], resonant_sway(2, zeta, t), 1e-3);
  }

  hg_drive_fill("Scale by", "1.5");
  hg_assert_close(plotted_peak("motion-trace"), 3, 1e-8);
  g_assert_null(hg_display_result(desk->display));
  hg_drive_click("win.undo");
  hg_drive_click("win.undo");
  g_assert_cmpint(hg_model_count(hg_document_model(desk->document), HG_GROUP_MOTIONS), ==, 0);
  g_assert_cmpint(hg_model_count(hg_document_model(desk->document), HG_GROUP_ANALYSES), ==, 0);
}

HG_TEST("/window/records/components-come-together-by-one-factor") {
  HgDesk *desk = open_post();
  open_record("two ways.csv", "time (s),NS (gal),EW (gal)\n0,0,0\n0.02,100,-20\n0.04,-50,40\n0.06,0,0\n");
  hg_drive_click("NS");
  hg_drive_click("EW");
  hg_drive_fill("Peak acceleration", "1.2");
  hg_drive_click("Import the other components too");
  hg_drive_click("Add a time history with it");
  hg_drive_click("motion.import");

  const HgModel *model = hg_document_model(desk->document);
  const HgMotion *north = hg_model_find(model, HG_GROUP_MOTIONS, "two-ways-NS");
  const HgMotion *east = hg_model_find(model, HG_GROUP_MOTIONS, "two-ways-EW");
  g_assert_cmpint(north->unit, ==, HG_MOTION_GAL);
  hg_assert_close(north->dt, 0.02, 1e-12);
  hg_assert_close(g_array_index(north->values, double, 1), 300, 1e-12);
  hg_assert_close(g_array_index(east->values, double, 2), 120, 1e-12);
  g_assert_cmpint(hg_model_count(model, HG_GROUP_ANALYSES), ==, 0);
}

HG_TEST("/window/records/damping-is-fitted-to-modes-run-before-the-import") {
  HgDesk *desk = open_post();
  gtk_widget_activate_action(hg_drive_find("win.run"), "win.add-modal", NULL);
  hg_runner_start(desk->runner, NULL);
  hg_drive_until(hg_runner_result(desk->runner, "modes"));
  open_record("pulse.csv", "time (s),NS (gal)\n0,0\n0.02,100\n0.04,-50\n0.06,0\n");
  hg_drive_click("motion.import");
  const HgItem *analysis = hg_model_find(hg_document_model(desk->document), HG_GROUP_ANALYSES, "pulse");
  const HgDamping *damping = hg_item_child(analysis, 1);
  hg_assert_close(damping->period[0], 2 * G_PI / OMEGA, 1e-3);
}

static void open_sample(const char *name, const char *old, const char *new) {
  g_autofree char *path = g_build_filename("tests/fuzz/seeds/record", name, NULL), *contents = NULL;
  g_assert_true(g_file_get_contents(hg_test_source_path(path), &contents, NULL, NULL));
  g_autoptr(GString) text = g_string_new(contents);
  g_string_replace(text, old, new, 0);
  open_record(name, text->str);
}

HG_TEST("/window/records/channels-keep-their-own-steps") {
  HgDesk *desk = open_post();
  open_sample("csmip.v2", "AT  .010", "AT  .005");
  hg_drive_click("90");
  hg_drive_click("Up");
  hg_assert_close(plotted_peak("motion-trace"), 2.5075 / 4, 1e-8);
  hg_drive_click("Import the other components too");
  hg_drive_click("motion.import");
  const HgModel *model = hg_document_model(desk->document);
  g_assert_cmpfloat(((const HgMotion *)hg_model_find(model, HG_GROUP_MOTIONS, "csmip-Up"))->dt, ==, 0.005);
  g_assert_cmpfloat(((const HgMotion *)hg_model_find(model, HG_GROUP_MOTIONS, "csmip-90"))->dt, ==, 0.01);
}

HG_TEST("/window/records/a-bare-step-is-noted-and-can-be-corrected") {
  HgDesk *desk = open_post();
  open_sample("count.txt", "Site 9", "Site 9 (gal)");
  hg_assert_contains(gtk_label_get_text(GTK_LABEL(hg_drive_find("notes"))), "0.01, above the values");
  hg_drive_fill("Time step", "0.02");
  hg_drive_click("motion.import");
  const HgMotion *motion = hg_model_get(hg_document_model(desk->document), HG_GROUP_MOTIONS, 0);
  g_assert_cmpuint(motion->values->len, ==, 22);
  g_assert_cmpfloat(motion->dt, ==, 0.02);
}
