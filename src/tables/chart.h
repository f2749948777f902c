/* A plot as data: curves on two axes. render/plot.h draws it. Values are in the file's units. */
#pragma once

#include "tables/table.h"

typedef struct {
  char *title;
  HgQuantity quantity;
  gboolean reciprocal; /* values read as 1/200 */
  GArray *ticks;       /* of HgChartMark, or NULL: named ticks, such as floors, in place of numbers */
} HgChartAxis;

/* A dotted line has a marker at each point. A reference is thin, dashed and grey. */
typedef enum { HG_SERIES_LINE, HG_SERIES_DOTTED_LINE, HG_SERIES_DOTS, HG_SERIES_REFERENCE } HgSeriesStyle;

typedef double HgChartPoint[2];

typedef struct {
  char *name;
  HgSeriesStyle style;
  GArray *points;      /* of HgChartPoint; a NAN breaks the line */
  int current;         /* the point that stands out as the one now shown, or -1 */
  gboolean kept_steps; /* in a chart of steps, point k is the k-th of those that are kept */
} HgSeries;

typedef struct {
  double at;
  char *label;
} HgChartMark;

typedef struct {
  char *title;
  HgUnits units;
  HgChartAxis axes[2]; /* across, up */
  GPtrArray *series;   /* of HgSeries */
  GArray *limits[2];   /* of HgChartMark: lines across each axis */
  gboolean steps;      /* point k of each series is the result's step k */
} HgChart;

HgChart *hg_chart_new(const char *title, HgUnits units);
void hg_chart_free(HgChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgChart, hg_chart_free)

/* With `value` along its foot, and levels up its side for the floors to be ticked on. */
HgChart *hg_chart_new_up_floors(const char *title, HgUnits units, const char *value, HgQuantity quantity);

void hg_chart_set_axis(HgChart *chart, int axis, const char *title, HgQuantity quantity);
void hg_chart_add_tick(HgChart *chart, int axis, double at, const char *label);
void hg_chart_add_limit(HgChart *chart, int axis, double at, const char *label);
HgSeries *hg_chart_add_series(HgChart *chart, const char *name, HgSeriesStyle style);
void hg_series_add(HgSeries *series, double x, double y);

static inline const double *hg_series_point(const HgSeries *series, int point) {
  return g_array_index(series->points, HgChartPoint, point);
}

/* An empty array that frees the charts put in it. */
GPtrArray *hg_charts_new(void);

/* The name of the tick at `value`, or NULL. */
const char *hg_chart_tick_name(const HgChart *chart, int axis, double value);

/* Its points, for a CSV file. */
HgTable *hg_chart_to_table(const HgChart *chart);
