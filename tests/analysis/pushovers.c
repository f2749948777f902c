/* Following structures that yield: random buildings, and the bars in which each difficulty is plainest. */
#include "buildings.h"
#include "frames.h"
#include "results/series/curve.h"

#define STEEL "<bilinear id='y' E='2e8' G='8e7' fy='3e5' hardening='0'/>"
#define CONCRETE                                                                                             \
  "<concrete id='y' fc='3e4' peak-strain='0.002' residual='6e3' ultimate-strain='0.004' G='1e7'/>"
#define NONLINEAR(rest) "<nonlinear id='a' load='a' " rest "/>"

enum { BUILDINGS = 200 };

/* The seed of one whose columns crush. Neither theory nor another program says whether it stands at the
 * target, so it may stop, with a reason and in equilibrium. */
enum { UNDECIDED = 99 };

/* Small ones, with every law, member model, brace and floor among them. */
static const guint HANDFUL[] = {2, 3, 6, 8, 9, 10, 11, 15};

static const HgResult *only(const HgResults *results) {
  return results->results->pdata[0];
}

static HgCurvePoint point_at(const HgResult *result, guint step) {
  return g_array_index(hg_result_curve(result)->points, HgCurvePoint, step);
}

static HgCurvePoint last_point(const HgResult *result) {
  return point_at(result, hg_result_curve(result)->points->len - 1);
}

static double factor_named(const HgProblem *problem, const char *words) {
  hg_assert_contains(problem->message, words);
  return g_ascii_strtod(strstr(problem->message, "factor ") + strlen("factor "), NULL);
}

static void push_building(gconstpointer seed) {
  g_autofree char *xml = hg_test_building(GPOINTER_TO_UINT(seed));
  g_autoptr(HgModel) model = hg_test_model(xml);
  g_autoptr(HgResults) results = hg_test_results(model);
  const HgResult *result = only(results);
  g_autofree char *problems = hg_problems_describe(result->problems, NULL);
  if (GPOINTER_TO_UINT(seed) == UNDECIDED && !result->completed) {
    g_assert_true(hg_problems_have_error(result->problems));
    g_assert_cmpfloat(hg_result_state(result)->equilibrium.error, <, 1e-6);
    g_test_skip(problems);
    return;
  }
  if (!result->completed)
    g_error("%s\n%s", problems, xml);
  const HgEffort *effort = &hg_result_curve(result)->effort;
  g_test_message("%d steps, %d trials, %d factorisations", effort->steps, effort->trials,
                 effort->factorisations);
  hg_assert_close(last_point(result).displacement, HG_TEST_DRIFT * results->layout->high[2], 2e-3);
  g_assert_cmpfloat(hg_result_state(result)->equilibrium.error, <, 1e-6);
  g_assert_null(strstr(problems, "buckles"));
  g_assert_null(strstr(problems, "unstable"));
}

HG_TEST_REGISTER(add_buildings) {
  for (guint k = 0; k < (g_test_thorough() ? BUILDINGS : G_N_ELEMENTS(HANDFUL)); k++) {
    guint seed = g_test_thorough() ? k + 1 : HANDFUL[k];
    g_autofree char *path = g_strdup_printf("/analysis/pushover/building/%u", seed);
    g_test_add_data_func(path, GUINT_TO_POINTER(seed), push_building);
  }
}

/* A cantilever 4 long, whose two fibers carry a moment of 120 and so a load of 30. */
static HgResults *run_cantilever(const char *loads, const char *analysis) {
  return RUN(.plane = TRUE, .materials = STEEL,
             .sections = "<fibers id='two' GJ='1'><bars material='y' count='2' area='0.001' y1='0' y2='0' "
                         "z1='-0.2' z2='0.2'/></fibers>",
             .members = MEMBER("A", "B", "section='two' model='fiber'"), .supports = FIXED("A"),
             .loads = loads, .analyses = analysis);
}

HG_TEST("/analysis/pushover/cycles-without-stiffness-take-whole-steps") {
  g_autoptr(HgResults) results = run_cantilever(
      "<nodal node='B' fz='1'/>",
      NONLINEAR("geometry='linear' control='displacement' node='B' dof='uz' target='0.2 -0.2 0.2'"));
  const HgResult *result = only(results);
  g_assert_cmpuint(result->problems->len, ==, 0);
  hg_assert_close(point_at(result, 10).factor, 30, 1e-7);
  hg_assert_close(point_at(result, 20).factor, -30, 1e-7);
  hg_assert_close(point_at(result, 30).factor, 30, 1e-7);
  g_assert_cmpint(hg_result_curve(result)->effort.steps, ==, 30);
  g_assert_cmpint(hg_result_curve(result)->effort.factorisations, <=, 2 * 30);
}

HG_TEST("/analysis/pushover/stops-at-collapse") {
  g_autoptr(HgResults) results =
      run_cantilever("<nodal node='B' fz='1'/>", NONLINEAR("geometry='linear' factor='70'"));
  hg_assert_close(factor_named(hg_test_problem(results, HG_SEVERITY_ERROR), "limit"), 30, 1e-4);
  hg_assert_close(last_point(only(results)).factor, 28, 1e-12);
}

HG_TEST("/analysis/pushover/buckling-is-still-told") {
  g_autoptr(HgResults) results = run_cantilever("<nodal node='B' fx='-1'/>", NONLINEAR("factor='590'"));
  g_assert_cmpuint(only(results)->problems->len, ==, 0);
  g_autoptr(HgResults) slender =
      RUN(.plane = TRUE, .materials = STEEL,
          .sections = "<fibers id='two' GJ='1'><bars material='y' count='2' area='0.001' y1='0' y2='0' "
                      "z1='-0.02' z2='0.02'/></fibers>",
          .members = MEMBER("A", "B", "section='two' model='fiber' divisions='4'"), .supports = FIXED("A"),
          .loads = "<nodal node='B' fx='-1'/>", .analyses = NONLINEAR("factor='40'"));
  hg_assert_close(factor_named(only(slender)->problems->pdata[0], "buckles"), G_PI * G_PI * 160 / 64, 1e-3);
}

/* A concrete bar 1 long that peaks at 300 and falls to 60, pushed through a spring of 2e4. The spring gives
 * back 0.012 while the bar gives way by 0.002. */
static HgResults *run_crushing(const char *analysis) {
  return RUN(.plane = TRUE, .materials = CONCRETE,
             .sections =
                 "<general id='bar' material='y' A='0.01'/><general id='soft' material='m' A='1e-4'/>",
             .nodes = "<node id='A'/><node id='B' x='1'/><node id='C' x='2'/>",
             .members = MEMBER("A", "B", "section='bar' model='truss'")
                 MEMBER("B", "C", "section='soft' model='truss'"),
             .supports = FIXED("A") "<support node='B' fix='uz'/><support node='C' fix='uz'/>",
             .loads = "<nodal node='C' fx='-1'/>", .analyses = analysis);
}

HG_TEST("/analysis/pushover/crushing-snaps-back") {
  g_autoptr(HgResults) driven = run_crushing(
      NONLINEAR("geometry='linear' control='displacement' node='C' dof='ux' target='-0.03' steps='100'"));
  hg_assert_close(factor_named(only(driven)->problems->pdata[0], "peaks"), 300, 0.02);
  g_assert_true(only(driven)->completed);
  hg_assert_close(last_point(only(driven)).factor, 60, 1e-8);

  g_autoptr(HgResults) arcs = run_crushing(
      NONLINEAR("geometry='linear' control='arc-length' node='C' dof='ux' target='-0.03' steps='30'"));
  const HgResult *result = only(arcs);
  g_assert_true(result->completed);
  int backwards = 0;
  for (guint step = 1; step < hg_result_curve(result)->points->len; step++) {
    HgCurvePoint point = point_at(result, step);
    if (point.displacement <= point_at(result, step - 1).displacement || point.factor < 61)
      continue;
    backwards++;
    hg_assert_close(-point.displacement, point.factor / 2e4 + 0.002 + (300 - point.factor) / 1.2e5, 1e-7);
  }
  g_assert_cmpint(backwards, >=, 5);

  g_autoptr(HgResults) loaded = run_crushing(NONLINEAR("geometry='linear' factor='400'"));
  hg_assert_close(factor_named(hg_test_problem(loaded, HG_SEVERITY_ERROR), "limit"), 300, 1e-4);
}
