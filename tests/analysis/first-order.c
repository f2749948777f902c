#include <math.h>

#include "analysis/nonlinear/first-order.h"
#include "analysis/outputs/outputs.h"
#include "frames.h"
#include "results/series/curve.h"
#include "results/steps.h"

/* A cantilever 4 m long, pressed along its axis to kL = 1 and then loaded across its tip. */
static HgResults *run_beam_column(const char *geometry) {
  g_autofree char *analysis = g_strdup_printf(
      "<nonlinear id='n' preload='p' load='a' factor='2' steps='2' node='B' dof='uz' geometry='%s'/>",
      geometry);
  return RUN(.plane = TRUE, .supports = FIXED("A"), .loads = "<nodal node='B' fz='-5'/>",
             .cases = "<case id='p'><nodal node='B' fx='-2500'/></case>", .analyses = analysis);
}

HG_TEST("/first-order/superposes-the-preload-and-the-load") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .supports = FIXED("A"), .loads = "<line member='AB' wz='-3'/>",
          .cases = "<case id='p'><nodal node='B' fx='-100'/><settlement node='A' uz='-0.01'/></case>",
          .analyses = "<nonlinear id='n' preload='p' load='a' steps='1'/>");
  g_autoptr(HgState) state = hg_first_order_at(hg_first_order_in(hg_results_find(results, "n")), 2.5);
  hg_assert_close(state->displacement[1][HG_UZ], -0.01 - 7.5 * 256 / (8 * EIY), 1e-9);
  hg_assert_close(state->displacement[1][HG_UX], -100 * 4 / EA, 1e-9);
  hg_assert_close(hg_test_force(state, 0, 0.5, HG_MY), 7.5 * 4 / 2, 1e-9);
  hg_assert_close(state->reaction[0][HG_UZ], 30, 1e-9);
}

static const HgOutput *find_output(const HgSubject *subject, const char *name) {
  g_autoptr(GPtrArray) outputs = hg_outputs_list(subject);
  for (guint k = 0; k < outputs->len; k++)
    if (g_str_equal(((const HgOutput *)outputs->pdata[k])->name, name))
      return outputs->pdata[k];
  return NULL;
}

static double ratio_of(const HgTable *table, const char *result) {
  for (int row = 0; row < hg_table_count_rows(table); row++)
    if (g_str_has_prefix(hg_table_cell(table, row, 0)->text, result))
      return hg_table_cell(table, row, 4)->value;
  return NAN;
}

/* Timoshenko and Gere: the moment grows by tan(kL)/kL, and the deflection by 3(tan(kL) − kL)/(kL)³. */
HG_TEST("/first-order/the-table-and-the-line-of-a-beam-column") {
  g_autoptr(HgResults) results = run_beam_column("second-order");
  const HgResult *result = hg_results_find(results, "n");
  HgSubject subject = {results->layout, "a", result, hg_result_state(result)};
  g_autoptr(HgTable) table = find_output(&subject, "first-order")->table(&subject);
  hg_assert_close(ratio_of(table, "My"), tan(1), 5e-3);
  hg_assert_close(ratio_of(table, "uz"), 3 * (tan(1) - 1), 5e-3);

  g_autoptr(GPtrArray) charts = find_output(&subject, "curve")->charts(&subject);
  const GPtrArray *series = ((const HgChart *)charts->pdata[0])->series;
  const double *end = hg_series_point(series->pdata[series->len - 1], 1);
  hg_assert_close(end[0], 10 * 64 / (3 * EIY), 1e-9);
  hg_assert_close(end[1], 2, 1e-9);
}

HG_TEST("/first-order/is-left-out-where-it-says-nothing") {
  g_autoptr(HgResults) linear = run_beam_column("linear");
  g_assert_null(hg_first_order_in(hg_results_find(linear, "n")));
  g_autoptr(HgResults) mechanism =
      RUN(.plane = TRUE, .supports = "<support node='A' fix='ux uz'/>", .loads = "<nodal node='B' fz='-5'/>",
          .analyses = "<nonlinear id='n' load='a' steps='1'/>");
  g_assert_null(hg_first_order_in(hg_results_find(mechanism, "n")));
}

/* The 24-bar star dome has its first limit at P = 3.156·10⁻⁴·EA. */
HG_TEST("/first-order/the-shallow-dome-example-snaps-through") {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("shallow-dome"));
  g_autoptr(HgResults) results = hg_test_results(model);
  const HgResult *result = hg_results_find(results, "snap-through");
  g_assert_true(result->completed);
  const HgStep *limit =
      hg_steps_get(hg_result_steps(result),
                   hg_steps_nearest(hg_result_steps(result), hg_curve_first_limit(hg_result_curve(result))));
  hg_assert_close(100 * limit->value, 3.156e-4 * 1e7 * 0.24 * 0.24, 1e-2);
  g_autoptr(HgState) first = hg_first_order_of(result, limit->state);
  hg_assert_close(
      first->displacement[0][HG_UZ],
      limit->value * hg_result_state(hg_results_find(results, "first-order"))->displacement[0][HG_UZ], 1e-9);
}
