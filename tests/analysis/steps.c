/* Keeping steps, and showing their curve. */
#include <math.h>

#include "analysis/frames.h"
#include "analysis/nonlinear/nonlinear.h"
#include "analysis/outputs/outputs.h"
#include "results/series/curve.h"
#include "results/steps.h"

static HgState *cantilever(const char *loads) {
  return SOLVE(.supports = FIXED("A"), .loads = loads);
}

HG_TEST("/steps/a-long-run-is-thinned-evenly-and-keeps-its-ends-and-its-greatest") {
  enum { LAST = 30001 };
  g_autoptr(HgState) pulled = cantilever("<nodal node='B' fx='5' fz='1'/>");
  g_autoptr(HgState) bent = cantilever("<nodal node='B' fz='9'/>");
  g_autoptr(HgSteps) steps = hg_steps_new(HG_STEPS_LOADING);
  for (int number = 0; number <= LAST; number++)
    if (hg_steps_wants(steps, number) || number == LAST)
      hg_steps_add(steps, number, number / 2.0, number == 3 ? bent : pulled);

  int count = hg_steps_count(steps), stride = hg_steps_get(steps, 1)->number;
  g_assert_cmpint(count, >, 1000);
  g_assert_cmpint(count, <, 5000);
  for (int k = 0; k < count; k++)
    g_assert_cmpint(hg_steps_get(steps, k)->number, ==, k + 1 < count ? k * stride : LAST);
  g_assert_cmpint(hg_steps_nearest(steps, 5 * stride - 1), ==, 5);
  g_assert_true(hg_steps_greatest(steps, HG_MEASURE_DISPLACEMENT) == bent);
  g_assert_true(hg_steps_greatest(steps, (HgMeasure)HG_N) == pulled);
  g_autofree char *label = hg_steps_label(steps, 0);
  g_assert_cmpstr(label, ==, "Step 0 · load factor 0");
}

/* A letter for each step that the series has, and a dot for each gap. */
static void assert_holds(const HgChart *chart, int index, const char *expected) {
  const HgSeries *series = chart->series->pdata[index];
  g_autoptr(GString) held = g_string_new(NULL);
  for (int k = 0; k < (int)series->points->len; k++)
    g_string_append_c(held, isnan(hg_series_point(series, k)[0]) ? '.' : 'x');
  g_assert_cmpstr(held->str, ==, expected);
}

HG_TEST("/steps/the-curve-marks-limit-points-but-not-reversals") {
  static const HgCurvePoint points[] = {{0, 0, TRUE},    {2, -1, TRUE}, {3, -2, TRUE}, {1, -3, FALSE},
                                        {-1, -4, FALSE}, {0, -5, TRUE}, {4, -6, TRUE}, {2, -5.5, TRUE}};
  g_autoptr(HgState) state = cantilever("<nodal node='B' fz='-1'/>");
  g_autoptr(GArray) array = g_array_new(FALSE, FALSE, sizeof *points);
  g_array_append_vals(array, points, G_N_ELEMENTS(points));
  HgNonlinearResult own = {{.class = &hg_nonlinear_class}, .curve = &(HgCurve){1, -1, HG_UZ, array}};
  g_autoptr(GPtrArray) charts = hg_curve_outputs[0].charts(&(HgSubject){state->layout, "a", &own.result});

  const HgChart *chart = charts->pdata[0];
  assert_holds(chart, 0, "xxx..xxx");
  assert_holds(chart, 1, "..xxxx..");
  assert_holds(chart, 2, "..x.x...");
  g_assert_cmpstr(chart->axes[0].title, ==, "−uz of node B");
  g_assert_cmpfloat(hg_series_point(chart->series->pdata[0], 6)[0], ==, 6);
  g_assert_cmpfloat(g_array_index(chart->limits[1], HgChartMark, 0).at, ==, 3);
}
