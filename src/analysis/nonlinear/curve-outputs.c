/* The load–displacement curve of a nonlinear run, as a plot and as a table. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/nonlinear/first-order.h"
#include "analysis/nonlinear/nonlinear.h"
#include "base/number.h"
#include "results/series/curve.h"

enum { MOST_DOTTED = 40 };

static gboolean has_curve(const HgSubject *subject) {
  return hg_result_curve(subject->result) && hg_result_curve(subject->result)->points->len > 0;
}

static int count_points(const HgCurve *curve) {
  return (int)curve->points->len;
}

static gboolean is_stable(const HgCurve *curve, int step) {
  return hg_curve_point(curve, step)->stable;
}

/* A stretch with one unstable end is drawn as unstable. */
static gboolean ends_unstable_stretch(const HgCurve *curve, int step) {
  return !is_stable(curve, step - 1) || !is_stable(curve, step) || !is_stable(curve, step + 1);
}

static HgQuantity watched_quantity(const HgCurve *curve) {
  return curve->dof < HG_RX ? HG_Q_DISPLACEMENT : HG_Q_ROTATION;
}

static char *watched_name(const HgSubject *subject, double sign) {
  const HgCurve *curve = hg_result_curve(subject->result);
  g_autofree char *dof = g_strconcat(sign < 0 ? "−" : "", hg_dof_name(curve->dof), NULL);
  if (curve->node >= 0)
    return g_strdup_printf(_("%s of node %s"), dof, subject->layout->nodes[curve->node].node->item.id);
  return g_strdup_printf(_("%s of floor %s"), dof, subject->layout->floors[curve->floor].floor->item.id);
}

/* −1 for a curve that would otherwise run to the left, as that of a sagging roof does. */
static double reading_sign(const HgCurve *curve) {
  double least = 0, most = 0;
  for (int k = 0; k < count_points(curve); k++) {
    least = MIN(least, hg_curve_point(curve, k)->displacement);
    most = MAX(most, hg_curve_point(curve, k)->displacement);
  }
  return most < -0.1 * least ? -1 : 1;
}

typedef gboolean Belongs(const HgCurve *curve, int step);

static int first_where(const HgCurve *curve, Belongs *belongs) {
  for (int k = 0; k < count_points(curve); k++)
    if (belongs(curve, k))
      return k;
  return -1;
}

/* With a gap for each step that does not belong, so that point k is step k. */
static HgSeries *add_part(HgChart *chart, const HgCurve *curve, Belongs *belongs, const char *name,
                          HgSeriesStyle style) {
  HgSeries *series = hg_chart_add_series(chart, name, style);
  double sign = reading_sign(curve);
  for (int k = 0; k < count_points(curve); k++)
    hg_series_add(series, belongs(curve, k) ? sign * hg_curve_point(curve, k)->displacement : NAN,
                  belongs(curve, k) ? hg_curve_point(curve, k)->factor : NAN);
  return series;
}

static void add_path(HgChart *chart, const HgCurve *curve, int shown) {
  HgSeriesStyle style = count_points(curve) <= MOST_DOTTED ? HG_SERIES_DOTTED_LINE : HG_SERIES_LINE;
  add_part(chart, curve, is_stable, _("Stable"), style)->current = shown;
  if (first_where(curve, ends_unstable_stretch) >= 0)
    add_part(chart, curve, ends_unstable_stretch, _("Unstable"), HG_SERIES_LINE)->current =
        is_stable(curve, shown) ? -1 : shown;
}

static void add_limits(HgChart *chart, const HgCurve *curve) {
  int first = hg_curve_first_limit(curve);
  if (first < 0)
    return;
  double factor = hg_curve_point(curve, first)->factor;
  g_autofree char *label =
      g_strdup_printf(_("Limit point, the first near %s"), hg_number_short(factor, 0).text);
  add_part(chart, curve, hg_curve_is_limit, label, HG_SERIES_DOTS);
  hg_chart_add_limit(chart, 1, factor, NULL);
}

static GPtrArray *curve_charts(const HgSubject *subject) {
  const HgCurve *curve = hg_result_curve(subject->result);
  g_autofree char *watched = watched_name(subject, reading_sign(curve));
  HgChart *chart = hg_chart_new(_("Load–displacement curve"), subject->layout->model->units);
  chart->steps = TRUE;
  hg_chart_set_axis(chart, 0, watched, watched_quantity(curve));
  hg_chart_set_axis(chart, 1, _("Load factor"), HG_Q_NUMBER);
  add_path(chart, curve, hg_subject_step(subject));
  add_limits(chart, curve);
  hg_first_order_plot(subject->result, reading_sign(curve), chart);
  GPtrArray *charts = hg_charts_new();
  g_ptr_array_add(charts, chart);
  return charts;
}

static HgTable *curve_table(const HgSubject *subject) {
  const HgCurve *curve = hg_result_curve(subject->result);
  g_autofree char *watched = watched_name(subject, 1);
  HgTable *table = hg_table_new(_("Load steps"), subject->layout->model->units, HG_GROUP_NONE);
  hg_table_add_text_column(table, _("Step"));
  hg_table_add_column(table, _("Load factor"), HG_Q_NUMBER);
  hg_table_add_column(table, watched, watched_quantity(curve));
  hg_table_add_text_column(table, _("Equilibrium"));
  hg_table_add_text_column(table, _("Remark"));
  for (int k = 0; k < count_points(curve); k++) {
    hg_table_begin_row(table, NULL);
    hg_table_add_text(table, hg_number_field(k).text);
    hg_table_add_number(table, hg_curve_point(curve, k)->factor);
    hg_table_add_number(table, hg_curve_point(curve, k)->displacement);
    hg_table_add_text(table, is_stable(curve, k) ? _("Stable") : _("Unstable"));
    hg_table_add_text(table, hg_curve_is_limit(curve, k) ? _("Limit point") : "");
  }
  if (subject->result->analysis->preload)
    table->note = g_strdup(_("The displacement is measured from the end of the preload."));
  return table;
}

const HgOutput hg_curve_outputs[] = {
    {"curve", N_("Load–displacement curve"), HG_ABOUT_SUMMARY, has_curve, .charts = curve_charts,
     .traits = HG_OUTPUT_OPENS},
    {"load-steps", N_("Load steps"), HG_ABOUT_DETAIL, has_curve, curve_table},
    {NULL},
};
