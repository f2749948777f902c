/* Two masses m on two storeys of stiffness k. By hand, with g the golden ratio, the modes are (1, g) and
 * (1, −1/g), at ω² = k/m times 1/g² and g². */
#include <math.h>

#include "analysis/outputs/outputs.h"
#include "analysis/spectrum/spectrum.h"
#include "frames.h"
#include "results/envelopes/envelope.h"
#include "results/envelopes/spectrum-peaks.h"

#define GOLDEN ((1 + sqrt(5)) / 2)
#define TABLE "<ordinate period='0.2' acceleration='8'/><ordinate period='1.2' acceleration='3'/>"
#define FLAT "<ordinate period='1' acceleration='2'/>"

static const double M = 20, H = 4, K = 12 * EIY / (4 * 4 * 4);

static HgResults *run_two_masses(const char *settings, const char *ordinates) {
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='xz'>"
      "<materials><elastic id='m' E='4e7' G='1e7'/></materials>"
      "<sections><general id='s' material='m' A='1' Iy='1e-3'/></sections>"
      "<nodes><node id='A'/><node id='B' z='4'/><node id='C' z='8'/></nodes>"
      "<members>" BEAM("A", "B") BEAM("B", "C") "</members><supports>" FIXED(
          "A") "<support node='B' fix='ry'/><support node='C' fix='ry'/></supports>"
               "<floors><floor id='1' z='4' mass='20'/><floor id='2' z='8' mass='20'/></floors>"
               "<motions><motion id='step' dt='10' unit='gal'>100 100 0</motion></motions>"
               "<analyses><spectrum id='s' %s>%s</spectrum></analyses></frame>",
      settings, ordinates);
  return hg_test_results(model);
}

static double combined(double a, double b, double rho) {
  return sqrt(a * a + b * b + 2 * rho * a * b);
}

static void check_by_hand(const char *settings, double rho) {
  const double top[2] = {GOLDEN, -1 / GOLDEN}, omega2[2] = {K / M / GOLDEN / GOLDEN, K / M * GOLDEN * GOLDEN};
  double u[2], drift[2];
  for (int i = 0; i < 2; i++) {
    double period = 2 * G_PI / sqrt(omega2[i]), Sa = 8 - 5 * (period - 0.2);
    u[i] = (1 + top[i]) / (1 + top[i] * top[i]) * Sa / omega2[i];
    drift[i] = u[i] * (top[i] - 1);
  }
  double first = combined(u[0], u[1], rho), second = combined(drift[0], drift[1], rho);
  g_autoptr(HgResults) results = run_two_masses(settings, TABLE);
  const HgResult *result = hg_results_find(results, "s");
  const HgEnvelope *envelope = hg_result_envelope(result);
  g_assert_cmpuint(result->problems->len, ==, 0);
  hg_assert_close(hg_peaks_of(result)->base[0], K * first, 1e-8);
  hg_assert_close(hg_peaks_of(result)->mass_ratio, 1, 1e-8);
  hg_assert_close(hg_peaks_of(result)->modes[1].share, u[1] * (u[1] + rho * u[0]) / (first * first), 1e-8);
  hg_assert_close(hg_peaks_of(result)->storeys[1].drift[0], second, 1e-8);
  hg_assert_close(hg_peaks_of(result)->storeys[1].worst_angle[0], second / H, 1e-8);
  hg_assert_close(hg_peaks_of(result)->storeys[1].shear[0], K * second, 1e-8);
  hg_assert_close(envelope->floor_displacement[1][0].max, combined(u[0] * top[0], u[1] * top[1], rho), 1e-8);
  hg_assert_close(envelope->reaction[0][HG_RY].min, -K * first * H / 2, 1e-8);
  hg_assert_close(envelope->floor_force[1][0].max, K * combined(u[0] - drift[0], u[1] - drift[1], rho), 1e-8);
  HgBounds forces[6];
  hg_envelope_member_forces(envelope, 1, 0.25, forces);
  hg_assert_close(forces[HG_MY].max, K * second * H / 4, 1e-8);
  hg_assert_close(envelope->members[1].forces[HG_MY].max, K * second * H / 2, 1e-8);
}

HG_TEST("/analysis/spectrum/two-masses") {
  double r = 1 / (GOLDEN * GOLDEN), h = 0.2;
  check_by_hand("direction='x' modes='2' rule='srss'", 0);
  check_by_hand("direction='x' modes='2' damping='0.2'",
                8 * h * h * pow(r, 1.5) / ((1 + r) * ((1 - r) * (1 - r) + 4 * h * h * r)));
}

/* A sudden, lasting acceleration overshoots by exp(−πh/√(1 − h²)). */
HG_TEST("/analysis/spectrum/record") {
  g_autoptr(HgResults) results = run_two_masses("direction='x' modes='2' motion='step' scale='3'", "");
  const HgPeaks *peaks = hg_peaks_of(hg_results_find(results, "s"));
  hg_assert_close(peaks->modes[0].acceleration, 3 * (1 + exp(-G_PI * 0.05 / sqrt(1 - 0.05 * 0.05))), 1e-3);
}

HG_TEST("/analysis/spectrum/level-beyond-the-ends") {
  g_autoptr(HgResults) results =
      run_two_masses("direction='x' modes='2'",
                     "<ordinate period='0.3' acceleration='8'/><ordinate period='0.4' acceleration='3'/>");
  const HgPeaks *peaks = hg_peaks_of(hg_results_find(results, "s"));
  hg_assert_close(peaks->modes[0].acceleration, 3, 1e-12);
  hg_assert_close(peaks->modes[1].acceleration, 8, 1e-12);
}

HG_TEST("/analysis/spectrum/nothing-to-shake") {
  g_autoptr(HgResults) results = run_two_masses("direction='z' modes='2'", FLAT);
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_ERROR)->message, "No mass is free to move along Z");
  g_assert_null(hg_result_steps(hg_results_find(results, "s")));
}

/* A post with 10 t on top, whose section is turned by 30°. */
static HgResults *run_post(double Iz, const char *settings) {
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m'><materials><elastic id='m' E='4e7' G='1e7'/></materials>"
      "<sections><general id='s' material='m' A='1' Iy='1e-3' Iz='%.0fe-6' J='1'/></sections>"
      "<nodes><node id='A'/><node id='B' z='4'/></nodes><supports>" FIXED(
          "A") "</supports>"
               "<members>" MEMBER(
                   "A", "B", "section='s' roll='30'") "</members><masses><mass node='B' m='10'/></masses>"
                                                      "<analyses><spectrum id='s' direction='x' %s>" FLAT
                                                      "</spectrum></analyses></frame>",
      Iz, settings);
  return hg_test_results(model);
}

HG_TEST("/analysis/spectrum/repeated-modes") {
  static const char *const settings[] = {"modes='2' rule='srss'", "modes='2' damping='0'", "modes='1'"};
  for (gsize k = 0; k < G_N_ELEMENTS(settings); k++) {
    g_autoptr(HgResults) results = run_post(1000, settings[k]);
    const HgResult *result = hg_results_find(results, "s");
    g_assert_cmpuint(result->problems->len, ==, 0);
    hg_assert_all_close(hg_peaks_of(result)->base, ((double[]){20, 0, 0}), 3, 1e-9);
  }
}

HG_TEST("/analysis/spectrum/close-modes") {
  g_autoptr(HgResults) results = run_post(950, "modes='2' rule='srss'");
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "Modes 1 and 2");
  hg_assert_close(hg_peaks_of(hg_results_find(results, "s"))->base[0], 20 * hypot(0.25, 0.75), 1e-9);
}

HG_TEST("/analysis/spectrum/too-little-mass") {
  g_autoptr(HgResults) results = run_post(500, "modes='1'");
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "of the mass along X");
  hg_assert_close(hg_peaks_of(hg_results_find(results, "s"))->mass_ratio, 0.25, 1e-9);
}

/* A uniform cantilever's first mode has an effective mass of 0.6131·mL, at a height of 0.7265·L. The rotary
 * inertia in consistent mass adds 4.648·(r/L)² to its modal mass. */
HG_TEST("/analysis/spectrum/mass-along-a-member") {
  static const char *const ways[][2] = {{"", "consistent"}, {"divisions='40'", "lumped"}};
  for (gsize k = 0; k < G_N_ELEMENTS(ways); k++) {
    g_autofree char *members = g_strdup_printf(MEMBER("A", "B", "section='s' %s"), ways[k][0]);
    g_autofree char *analyses =
        g_strdup_printf("<spectrum id='s' direction='z' modes='1' mass='%s'>" FLAT "</spectrum>", ways[k][1]);
    g_autoptr(HgResults) results =
        RUN(.plane = TRUE, .members = members, .supports = FIXED("A"), .analyses = analyses);
    const HgResult *result = hg_results_find(results, "s");
    double shear = 0.6131 * MASS * 4 * 2 / (k == 0 ? 1 + 4.648 * EIY / EA / (4 * 4) : 1);
    hg_assert_close(hg_peaks_of(result)->base[HG_AXIS_Z], shear, 5e-3);
    hg_assert_close(hg_result_envelope(result)->members[0].forces[HG_VZ].max, shear, 5e-3);
    hg_assert_close(hg_result_envelope(result)->members[0].forces[HG_MY].max, shear * 0.7265 * 4, 5e-3);
  }
}

HG_TEST("/analysis/spectrum/outputs") {
  g_autoptr(HgResults) results = run_two_masses("direction='x' modes='2'", TABLE);
  HgSubject subject = {results->layout, .result = hg_results_find(results, "s")};
  g_autoptr(GPtrArray) outputs = hg_outputs_list(&subject);
  g_autoptr(GString) rows = g_string_new(NULL);
  for (guint k = 0; k < outputs->len; k++) {
    const HgOutput *output = outputs->pdata[k];
    g_autoptr(HgTable) table = output->table ? output->table(&subject) : NULL;
    g_autoptr(GPtrArray) charts = table ? NULL : output->charts(&subject);
    g_string_append_printf(rows, "%s:%d ", output->name,
                           table ? hg_table_count_rows(table) : (int)charts->len);
  }
  hg_assert_contains(rows->str, "spectrum-modes:3 spectrum-storeys:2 spectrum-curve:1 spectrum-height:2 "
                                "peak-reactions:3 peak-members:2 peak-places:6 peak-displacements:3");
  g_assert_null(strstr(rows->str, "equilibrium"));
}
