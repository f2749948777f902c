/* Unstable branches of a yielding structure: leaving them, and saying so where that fails. */
#include <math.h>

#include "frames.h"
#include "results/envelopes/envelope.h"
#include "results/series/curve.h"

static const HgResult *only(const HgResults *results) {
  return results->results->pdata[0];
}

static const HgCurvePoint *point_at(const HgResults *results, int step) {
  return &g_array_index(hg_result_curve(only(results))->points, HgCurvePoint, step);
}

static HgResults *cycle(int steps) {
  g_autoptr(HgModel) model =
      hg_test_model_load(hg_test_source_path("tests/opensees/unstable-cycle.frame.xml"));
  ((HgAnalysis *)hg_model_edit(model, HG_GROUP_ANALYSES, 0))->steps = steps;
  return hg_test_results(model);
}

/* A brace that tension has straightened must buckle again, however long the step in which it does. */
HG_TEST("/analysis/branch/cycles-agree-with-finer-steps") {
  enum { LEGS = 9, FINE = 80 };
  g_autoptr(HgResults) fine = cycle(FINE);
  for (int steps = 10; steps <= 20; steps += 10) {
    g_autoptr(HgResults) coarse = cycle(steps);
    g_autofree char *said = hg_problems_describe(only(coarse)->problems, NULL);
    g_assert_true(only(coarse)->completed);
    g_assert_null(strstr(said, "unstable"));
    for (int leg = 1; leg <= LEGS; leg++)
      hg_assert_close(point_at(coarse, leg * steps)->factor, point_at(fine, leg * FINE)->factor, 0.01);
  }
}

#define STEEL "<bilinear id='y' E='2e8' G='8e7' fy='3e7' hardening='0'/>"
#define THIN /* EI = 160 */                                                                                  \
  "<fibers id='thin' GJ='1'><bars material='y' count='2' area='0.001' y1='0' y2='0' z1='-0.02' "             \
  "z2='0.02'/></fibers>"
#define STRUT MEMBER("A", "B", "section='thin' model='fiber' divisions='6'")
#define EULER (G_PI * G_PI * 160 / 16)

/* Straight, it would carry 1000. */
HG_TEST("/analysis/branch/straight-strut-buckles") {
  const char *controls[] = {"control='displacement' node='B' dof='ux' target='-0.01'", "factor='1200'"};
  for (gsize k = 0; k < G_N_ELEMENTS(controls); k++) {
    g_autofree char *analysis = g_strdup_printf("<nonlinear id='a' load='a' %s/>", controls[k]);
    g_autoptr(HgResults) results =
        RUN(.plane = TRUE, .materials = STEEL, .sections = THIN, .members = STRUT,
            .supports = "<support node='A' fix='ux uz'/><support node='B' fix='uz' kx='1e5'/>",
            .loads = "<nodal node='B' fx='-1'/>", .analyses = analysis);
    g_autofree char *said = hg_problems_describe(only(results)->problems, NULL);
    hg_assert_contains(said, "follows its buckled shape");
    g_assert_null(strstr(said, "unstable"));
    g_assert_true(point_at(results, 10)->stable);
    hg_assert_close(hg_result_state(only(results))->reaction[0][HG_UX], EULER, 0.005);
  }
}

/* The strut buckles first and finds a stable shape. The cantilever CD has none above its own Euler load,
 * which the factor passes at 0.25·EULER/0.04 = 617. */
HG_TEST("/analysis/branch/warns-where-it-cannot-leave") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .materials = STEEL, .sections = THIN,
          .nodes = "<node id='A'/><node id='B' x='4'/><node id='C' z='1'/><node id='D' x='4' z='1'/>",
          .members = STRUT MEMBER("C", "D", "section='thin' model='fiber' divisions='6'"),
          .supports = "<support node='A' fix='ux uz'/><support node='B' fix='uz' kx='1e5'/>" FIXED("C"),
          .loads = "<nodal node='B' fx='-1'/><nodal node='D' fx='-0.04'/>",
          .analyses = "<nonlinear id='a' load='a' factor='1000'/>");
  g_autofree char *said = hg_problems_describe(only(results)->problems, NULL);
  hg_assert_contains(said, "4 steps from step 7 to step 10 are unstable");
  hg_assert_contains(said, "forces may be too high");
}

/* The load on a hinged cantilever falls as (Mp − P·u)/L, which the driven displacement keeps stable. */
HG_TEST("/analysis/branch/falling-load-is-sound") {
  const char *controls[] = {"displacement", "arc-length"};
  for (gsize k = 0; k < G_N_ELEMENTS(controls); k++) {
    g_autofree char *analysis = g_strdup_printf(
        "<nonlinear id='a' load='a' preload='p' control='%s' node='B' dof='uz' target='0.2'/>", controls[k]);
    g_autoptr(HgResults) results =
        RUN(.plane = TRUE, .materials = "<bilinear id='y' E='2e8' G='8e7' fy='3e5' hardening='0'/>",
            .sections = "<shape id='block' material='y' type='rectangle' depth='0.3' width='0.1'/>",
            .members = MEMBER("A", "B", "section='block' model='fiber' divisions='8'"),
            .supports = FIXED("A"), .loads = "<nodal node='B' fz='1'/>",
            .cases = "<case id='p'><nodal node='B' fx='-900'/></case>", .analyses = analysis);
    hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "The load peaks");
    const HgCurvePoint *last = point_at(results, (int)hg_result_curve(only(results))->points->len - 1);
    hg_assert_close(last->factor, (675 * 0.99 - 900 * last->displacement) / 4, 0.02);
  }
}

/* The ground pushes B along the strut with up to 2 × 400, and the strut has no mass that could steady it. */
HG_TEST("/analysis/branch/strut-buckles-in-a-time-history") {
  g_autoptr(HgModel) model = hg_test_model(
      "<frame version='1' force='kN' length='m' space='xz'><materials>" STEEL "</materials><sections>" THIN
      "</sections><nodes><node id='A'/><node id='M' x='2' z='0.0001'/><node id='B' "
      "x='4'/></nodes><members>" MEMBER("A", "M", "section='thin' model='fiber' divisions='3'") MEMBER(
          "M", "B",
          "section='thin' model='fiber' divisions='3'") "</members><supports><support node='A' fix='ux "
                                                        "uz'/><support node='B' fix='uz' "
                                                        "kx='1e5'/></supports>"
                                                        "<masses><mass node='B' "
                                                        "mx='400'/></masses><motions><motion id='g' dt='1' "
                                                        "unit='m/s2'>1 1</motion></motions>"
                                                        "<analyses><time-history id='a' dt='0.02' "
                                                        "duration='0.2'><excitation motion='g' "
                                                        "direction='x'/></time-history></analyses></frame>");
  g_autoptr(HgResults) results = hg_test_results(model);
  g_assert_true(only(results)->completed);
  hg_assert_close(hg_result_envelope(only(results))->reaction[0][HG_UX].max, EULER, 0.01);
}
