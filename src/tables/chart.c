#include "tables/chart.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void clear_mark(gpointer mark) {
  g_free(((HgChartMark *)mark)->label);
}

static GArray *new_marks(void) {
  GArray *marks = g_array_new(FALSE, FALSE, sizeof(HgChartMark));
  g_array_set_clear_func(marks, clear_mark);
  return marks;
}

static void add_mark(GArray *marks, double at, const char *label) {
  HgChartMark mark = {at, g_strdup(label)};
  g_array_append_val(marks, mark);
}

static void free_series(gpointer data) {
  HgSeries *series = data;
  g_free(series->name);
  g_array_unref(series->points);
  g_free(series);
}

HgChart *hg_chart_new(const char *title, HgUnits units) {
  HgChart *chart = g_new(HgChart, 1);
  *chart = (HgChart){
      .title = g_strdup(title),
      .units = units,
      .series = g_ptr_array_new_with_free_func(free_series),
      .limits = {new_marks(), new_marks()},
  };
  return chart;
}

void hg_chart_free(HgChart *chart) {
  if (chart == NULL)
    return;
  for (int axis = 0; axis < 2; axis++) {
    g_free(chart->axes[axis].title);
    g_clear_pointer(&chart->axes[axis].ticks, g_array_unref);
    g_array_unref(chart->limits[axis]);
  }
  g_ptr_array_unref(chart->series);
  g_free(chart->title);
  g_free(chart);
}

static void free_chart(gpointer chart) {
  hg_chart_free(chart);
}

GPtrArray *hg_charts_new(void) {
  return g_ptr_array_new_with_free_func(free_chart);
}

void hg_chart_set_axis(HgChart *chart, int axis, const char *title, HgQuantity quantity) {
  hg_set_text(&chart->axes[axis].title, title);
  chart->axes[axis].quantity = quantity;
}

HgChart *hg_chart_new_up_floors(const char *title, HgUnits units, const char *value, HgQuantity quantity) {
  HgChart *chart = hg_chart_new(title, units);
  hg_chart_set_axis(chart, 0, value, quantity);
  hg_chart_set_axis(chart, 1, C_("axis", "Floor"), HG_Q_LENGTH);
  return chart;
}

void hg_chart_add_tick(HgChart *chart, int axis, double at, const char *label) {
  if (chart->axes[axis].ticks == NULL)
    chart->axes[axis].ticks = new_marks();
  add_mark(chart->axes[axis].ticks, at, label);
}

void hg_chart_add_limit(HgChart *chart, int axis, double at, const char *label) {
  add_mark(chart->limits[axis], at, label);
}

HgSeries *hg_chart_add_series(HgChart *chart, const char *name, HgSeriesStyle style) {
  HgSeries *series = g_new(HgSeries, 1);
  *series = (HgSeries){g_strdup(name), style, g_array_new(FALSE, FALSE, sizeof(HgChartPoint)), -1};
  g_ptr_array_add(chart->series, series);
  return series;
}

void hg_series_add(HgSeries *series, double x, double y) {
  g_array_append_vals(series->points, (HgChartPoint){x, y}, 1);
}

const char *hg_chart_tick_name(const HgChart *chart, int axis, double value) {
  const GArray *ticks = chart->axes[axis].ticks;
  for (guint k = 0; ticks && k < ticks->len; k++) {
    const HgChartMark *tick = &g_array_index(ticks, HgChartMark, k);
    if (fabs(tick->at - value) <= 1e-9 * fabs(value))
      return tick->label;
  }
  return NULL;
}

static void add_point_row(HgTable *table, const HgChart *chart, const HgSeries *series, const double *point) {
  hg_table_begin_row(table, NULL);
  hg_table_add_text(table, series->name);
  for (int axis = 0; axis < 2; axis++) {
    if (chart->axes[axis].ticks)
      hg_table_add_text(table, hg_chart_tick_name(chart, axis, point[axis]));
    hg_table_add_number(table, point[axis]);
  }
}

HgTable *hg_chart_to_table(const HgChart *chart) {
  HgTable *table = hg_table_new(chart->title, chart->units, HG_GROUP_NONE);
  hg_table_add_text_column(table, _("Curve"));
  for (const HgChartAxis *axis = chart->axes; axis < chart->axes + 2; axis++) {
    if (axis->ticks)
      hg_table_add_text_column(table, _("Name"));
    hg_table_add_column(table, axis->title, axis->quantity)->reciprocal = axis->reciprocal;
  }
  for (guint s = 0; s < chart->series->len; s++) {
    const HgSeries *series = chart->series->pdata[s];
    for (int k = 0; k < (int)series->points->len; k++) {
      const double *point = hg_series_point(series, k);
      if (!isnan(point[0]) && !isnan(point[1]))
        add_point_row(table, chart, series, point);
    }
  }
  return table;
}
