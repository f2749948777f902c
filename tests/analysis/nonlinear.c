/* Paths of equilibrium against closed forms and published values. No member is cut by hand. */
#include <math.h>

#include "frames.h"
#include "results/series/curve.h"
#include "results/steps.h"

#define L 4.0
#define EULER (G_PI * G_PI * EIY / (L * L))
#define NONLINEAR(rest) "<nonlinear id='a' load='a' " rest "/>"
#define PINNED "<support node='A' fix='ux uz'/><support node='B' fix='uz'/>"

static const HgResult *first(const HgResults *results) {
  return results->results->pdata[0];
}

static HgCurvePoint point(const HgResults *results, int step) {
  const GArray *points = hg_result_curve(first(results))->points;
  return g_array_index(points, HgCurvePoint, step < 0 ? (int)points->len + step : step);
}

static const char *find_message(const HgResults *results, HgSeverity severity, const char *words) {
  const GPtrArray *problems = first(results)->problems;
  for (guint k = 0; k < problems->len; k++) {
    const HgProblem *problem = problems->pdata[k];
    if (problem->severity == severity && strstr(problem->message, words) != NULL)
      return problem->message;
  }
  g_error("No “%s” in: %s", words, hg_problems_describe(problems, NULL));
}

static double factor_named(const HgResults *results, HgSeverity severity, const char *word) {
  const char *message = find_message(results, severity, word);
  return g_ascii_strtod(strstr(message, "load factor ") + strlen("load factor "), NULL);
}

HG_TEST("/analysis/nonlinear/beam-column") {
  const double shares[] = {-4, 0.1, 0.5, 0.98};
  for (gsize k = 0; k < G_N_ELEMENTS(shares); k++) {
    double P = shares[k] * EULER, u = L / 2 * sqrt(fabs(P) / EIY);
    g_autofree char *loads = g_strdup_printf("<nodal node='B' fx='%.0f'/><line member='AB' wz='-1'/>", -P);
    g_autoptr(HgState) state =
        SOLVE(.plane = TRUE, .supports = PINNED, .loads = loads, .analyses = NONLINEAR(""));
    double moment = EIY / P * (1 / (P > 0 ? cos(u) : cosh(u)) - 1);
    hg_assert_close(hg_test_force(state, 0, 0.5, HG_MY), -moment, 0.005);
    hg_assert_close(hg_test_deflection(state, 0, 0.5, HG_UZ), -(moment - L * L / 8) / P, 0.005);
  }
}

HG_TEST("/analysis/nonlinear/bifurcation") {
  g_autoptr(HgResults) results = RUN(.plane = TRUE, .supports = PINNED, .loads = "<nodal node='B' fx='-1'/>",
                                     .analyses = NONLINEAR("factor='30000' steps='2'"));
  g_assert_true(first(results)->completed);
  hg_assert_close(factor_named(results, HG_SEVERITY_WARNING, "bifurcation"), EULER, 0.002);
  g_assert_true(point(results, 1).stable);
  g_assert_false(point(results, 2).stable);
}

/* One step lands on the far side of the pole, where the column leans against its load. */
HG_TEST("/analysis/nonlinear/no-snap-past-buckling") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .supports = FIXED("A"), .loads = "<nodal node='B' fx='-1' fz='0.01'/>",
          .analyses = NONLINEAR("factor='9000' steps='1'"));
  g_assert_false(first(results)->completed);
  hg_assert_close(factor_named(results, HG_SEVERITY_ERROR, "limit"), EULER / 4, 0.002);
}

/* A bar that rises 0.2 in 4 at the angle α, whose top slides up and down. With η = cos²α·drop/rise, in second
 * order it carries ½·EA·sin³α/cos²α·η(1 − η)(2 − η). `spring` hangs the load from it by a soft bar. */
static HgResults *run_shallow_bar(const char *analysis, gboolean spring) {
  return RUN(.plane = TRUE, .sections = "<general id='soft' material='m' A='1e-6'/>",
             .nodes = "<node id='A'/><node id='B' x='4' z='0.2'/><node id='C' x='4' z='-0.8'/>",
             .members = BAR("A", "B") MEMBER("B", "C", "section='soft' model='truss'"),
             .supports =
                 "<support node='A' fix='ux uz'/><support node='B' fix='ux'/><support node='C' fix='ux'/>",
             .loads = spring ? "<nodal node='C' fz='-1'/>" : "<nodal node='B' fz='-1'/>",
             .analyses = analysis);
}

#define COS2 (16 / 16.04)

static double shallow_bar_load(double drop) {
  double eta = COS2 * drop / 0.2;
  return EA / 2 * pow(0.2 / hypot(4, 0.2), 3) / COS2 * eta * (1 - eta) * (2 - eta);
}

#define SHALLOW_LIMIT shallow_bar_load(0.2 / COS2 * (1 - 1 / sqrt(3)))

HG_TEST("/analysis/nonlinear/limit-is-not-jumped") {
  g_autoptr(HgResults) steps = run_shallow_bar(NONLINEAR("factor='100'"), FALSE);
  g_assert_false(first(steps)->completed);
  hg_assert_close(factor_named(steps, HG_SEVERITY_ERROR, "step 5"), SHALLOW_LIMIT, 1e-4);
  g_assert_cmpint(hg_result_curve(first(steps))->points->len, ==, 5);
  g_assert_cmpint(hg_steps_count(hg_result_steps(first(steps))), ==, 5);

  /* The first tangent points straight at the far branch. */
  g_autoptr(HgResults) snap = run_shallow_bar(NONLINEAR("factor='747' steps='1'"), FALSE);
  hg_assert_close(factor_named(snap, HG_SEVERITY_ERROR, "limit"), SHALLOW_LIMIT, 1e-4);
}

HG_TEST("/analysis/nonlinear/cycles") {
  g_autoptr(HgResults) results = run_shallow_bar(
      NONLINEAR("control='displacement' node='B' dof='uz' target='-0.5 0.1 0' steps='5'"), FALSE);
  g_assert_true(first(results)->completed);
  g_assert_cmpint(hg_result_curve(first(results))->points->len, ==, 16);
  hg_assert_near(point(results, 10).displacement, 0.1, 1e-12);
  for (int step = 0; step <= 15; step++)
    hg_assert_near(point(results, step).factor, shallow_bar_load(-point(results, step).displacement),
                   1e-7 * fmax(SHALLOW_LIMIT, fabs(point(results, step).factor)));
}

HG_TEST("/analysis/nonlinear/snap-back") {
  g_autoptr(HgResults) arcs =
      run_shallow_bar(NONLINEAR("control='arc-length' node='C' dof='uz' target='-0.8' steps='20'"), TRUE);
  hg_assert_close(factor_named(arcs, HG_SEVERITY_WARNING, "limit point"), SHALLOW_LIMIT, 1e-4);
  g_assert_cmpfloat(point(arcs, -1).displacement, <=, -0.8);

  g_autoptr(HgResults) driven =
      run_shallow_bar(NONLINEAR("control='displacement' node='C' dof='uz' target='-0.8'"), TRUE);
  const HgResult *result = first(driven);
  g_assert_true(result->completed);
  g_assert_nonnull(find_message(driven, HG_SEVERITY_WARNING, "snaps back"));
  hg_assert_close(point(driven, -1).factor,
                  shallow_bar_load(-hg_result_state(result)->displacement[1][HG_UZ]), 1e-7);
}

/* Mattiasson (1981), for PL²/EI = 10. */
HG_TEST("/analysis/nonlinear/elastica") {
  g_autoptr(HgState) state =
      SOLVE(.plane = TRUE, .sections = "<general id='thin' material='m' A='0.01' Iy='2e-8'/>",
            .members = MEMBER("A", "B", "section='thin'"), .supports = FIXED("A"),
            .loads = "<nodal node='B' fz='2.5'/>", .analyses = NONLINEAR("geometry='large' steps='1'"));
  hg_assert_close(state->displacement[1][HG_UX], -0.55500 * L, 0.002);
  hg_assert_close(state->displacement[1][HG_UZ], 0.81061 * L, 0.002);
  hg_assert_close(state->displacement[1][HG_RY], -1.43029, 0.002);
}

static HgResults *run_toggle(const char *force, const char *length, double newton, double metre) {
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='%s' length='%s' space='xz'>"
      "<materials><elastic id='m' E='%.15g' G='1'/></materials>"
      "<sections><general id='s' material='m' A='%.15g' Iy='%.15g'/></sections>"
      "<nodes><node id='A'/><node id='B' x='%.15g' z='%.15g'/></nodes><members>" BEAM(
          "A",
          "B") "</members>"
               "<supports>" FIXED(
                   "A") "<support node='B' fix='ux ry'/></supports>"
                        "<loads><case id='a'><nodal node='B' fz='%.15g'/></case></loads><analyses>" NONLINEAR(
                            "geometry='large' control='arc-length' node='B' dof='uz' target='%.15g' "
                            "steps='12'") "</analyses></frame>",
      force, length, 71e9 * newton / (metre * metre), 1.1805e-4 * pow(metre, 2), 3.7477e-10 * pow(metre, 4),
      0.32875 * metre, 0.009804 * metre, -0.5 * newton, -0.015 * metre);
  return hg_test_results(model);
}

/* Half of Williams's toggle (1964), which snaps under about 34 lbf. */
HG_TEST("/analysis/nonlinear/units") {
  g_autoptr(HgResults) metres = run_toggle("kN", "m", 1e-3, 1);
  g_autoptr(HgResults) millimetres = run_toggle("N", "mm", 1, 1e3);
  hg_assert_close(factor_named(metres, HG_SEVERITY_WARNING, "limit point"), 34 * 4.448, 0.01);
  g_assert_cmpint(hg_result_curve(first(metres))->points->len, ==,
                  hg_result_curve(first(millimetres))->points->len);
  for (int step = 1; step < (int)hg_result_curve(first(metres))->points->len; step++) {
    hg_assert_close(point(millimetres, step).factor, point(metres, step).factor, 1e-6);
    hg_assert_close(point(millimetres, step).displacement, 1e3 * point(metres, step).displacement, 1e-6);
  }
}

HG_TEST("/analysis/nonlinear/refusals") {
  const struct {
    const char *supports, *analysis, *words;
  } cases[] = {
      {"<support node='A' fix='ux uz'/>", NONLINEAR(""), "mechanism: node “B”"},
      {FIXED("A"), NONLINEAR("control='displacement' node='B' dof='uz' target='1'"), "does not move"},
      {FIXED("A"), NONLINEAR("preload='heavy'"), "cannot carry its preload"},
      {FIXED("A"), NONLINEAR("geometry='linear' control='arc-length' node='B' dof='ux' target='1'"), "sign"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
    g_autoptr(HgResults) results =
        RUN(.plane = TRUE, .supports = cases[k].supports, .loads = "<nodal node='B' fx='-1'/>",
            .cases = "<case id='heavy'><nodal node='B' fx='-9000' fz='9'/></case>",
            .analyses = cases[k].analysis);
    g_assert_nonnull(find_message(results, HG_SEVERITY_ERROR, cases[k].words));
  }
}

static void cancel_at_step_3(const HgProgress *progress, gpointer cancellable) {
  if (hg_result_curve(progress->result) != NULL && hg_result_state(progress->result) != NULL &&
      hg_result_curve(progress->result)->points->len == 4)
    g_cancellable_cancel(cancellable);
}

HG_TEST("/analysis/nonlinear/cancel") {
  g_autoptr(HgModel) model = hg_test_frame(
      &(HgTestFrame){.supports = FIXED("A"), .loads = "<nodal node='B' fz='1'/>", .analyses = NONLINEAR("")});
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(HgResults) results =
      hg_run(layout, NULL, &(HgRunOptions){cancellable, 1, cancel_at_step_3, cancellable}, NULL);
  g_assert_false(first(results)->completed);
  g_assert_cmpint(hg_steps_count(hg_result_steps(first(results))), ==, 4);
  hg_assert_close(point(results, -1).displacement, 0.3 * L * L * L / (3 * EIY), 1e-6);
}

/* Statics alone: the load, seen from the axes of the clamped end and from those of the turned tip. */
HG_TEST("/analysis/nonlinear/shear-follows-the-bent-axis") {
  const double P = 2000, H = 20;
  g_autofree char *loads = g_strdup_printf("<nodal node='B' fx='%.0f' fz='%.0f'/>", -P, H);
  g_autoptr(HgState) state =
      SOLVE(.plane = TRUE, .supports = FIXED("A"), .loads = loads, .analyses = NONLINEAR("geometry='large'"));
  double slope = -state->displacement[1][HG_RY], force[3];
  hg_assert_close(hg_test_force(state, 0, 0, HG_VZ), H, 1e-4);
  hg_assert_close(hg_test_force(state, 0, 1, HG_VZ), H * cos(slope) + P * sin(slope), 1e-4);
  hg_state_member_global_force(state, 0, 0.7, force);
  hg_assert_close(force[0], -P, 1e-4);
  hg_assert_close(force[2], H, 1e-4);
}

/* The clamped end has not turned, so by statics a vertical load gives it no moment about z. */
HG_TEST("/analysis/nonlinear/twist-does-not-mix-the-moments") {
  g_autoptr(HgState) state = SOLVE(.supports = FIXED("A"), .loads = "<nodal node='B' fz='-1' mx='100'/>",
                                   .analyses = NONLINEAR("geometry='large'"));
  double twist = state->displacement[1][HG_RX];
  g_assert_cmpfloat(twist, >, 0.02);
  g_assert_cmpfloat(fabs(hg_test_force(state, 0, 0, HG_MZ)), <, 0.005 * L);
}

/* The pull is EA/L times ½∫θ², and at so small a load θ is that of first order: M(x² − L²/12)/2EIL. Two
 * opposite forces close together do the same. */
HG_TEST("/analysis/nonlinear/a-couple-pulls-on-held-ends") {
  const char *couples[] = {
      "<point member='AB' at='0.5' my='2000'/>",
      "<point member='AB' at='0.5001' fz='5e4'/><point member='AB' at='0.5101' fz='-5e4'/>"};
  for (gsize k = 0; k < G_N_ELEMENTS(couples); k++) {
    g_autoptr(HgState) state =
        SOLVE(.plane = TRUE, .supports = "<support node='A' fix='ux uz'/><support node='B' fix='ux uz'/>",
              .loads = couples[k], .analyses = NONLINEAR(""));
    hg_assert_close(hg_test_force(state, 0, 0, HG_N), EA * pow(2000 * L / EIY, 2) / 1440, 0.005);
  }
}

/* The one element stretches by 1 %, and its shears are still what the supports feel: M over the new length.
 */
HG_TEST("/analysis/nonlinear/the-shear-of-a-couple-on-a-stretched-member") {
  g_autoptr(HgState) state =
      SOLVE(.members = MEMBER("A", "B", "section='s' divisions='1'"),
            .supports = "<support node='A' fix='ux uy uz rx'/><support node='B' fix='uy uz'/>",
            .loads = "<nodal node='B' fx='2e4'/><point member='AB' at='0.3' my='2' mz='1'/>",
            .analyses = NONLINEAR("geometry='large'"));
  hg_assert_close(hg_test_force(state, 0, 0, HG_VZ), 2 / (1.01 * L), 1e-6);
  hg_assert_close(hg_test_force(state, 0, 1, HG_VY), -1 / (1.01 * L), 1e-6);
}
