/* Where the parts of a plot go, for the files that draw it. */
#pragma once

#include "render/pen.h"
#include "render/plots/plot.h"

typedef struct {
  double low, high; /* in the file's units */
  GArray *ticks;    /* of HgChartMark */
} HgPlotScale;

typedef struct {
  const HgChart *chart;
  HgPen pen;
  double width, height;
  HgBox field; /* that the curves are drawn in */
  HgPlotScale scales[2];
  GArray *key; /* of HgPlotKeyEntry */
} HgPlotFrame;

typedef struct {
  int series;
  HgXY left;    /* of its sample */
  double width; /* of its name */
} HgPlotKeyEntry;

/* In ems. */
#define HG_PLOT_MARGIN 0.7
#define HG_PLOT_LINE 1.45

/* Of a series' sample in the key, in ems. A marker needs less than a line. */
static inline double hg_plot_sample_width(const HgSeries *series) {
  return series->style == HG_SERIES_DOTS ? 0.8 : 2.2;
}

void hg_plot_frame_start(HgPlotFrame *frame, const HgChart *chart, cairo_t *cr, double width, double height,
                         const HgTheme *theme);
void hg_plot_frame_finish(HgPlotFrame *frame);

/* Whether there is room for curves at all. */
static inline gboolean hg_plot_frame_has_room(const HgPlotFrame *frame) {
  return frame->field.x1 - frame->field.x0 > frame->pen.em &&
         frame->field.y1 - frame->field.y0 > frame->pen.em;
}

static inline double hg_plot_place(const HgPlotFrame *frame, int axis, double value) {
  const HgPlotScale *scale = &frame->scales[axis];
  double t = (value - scale->low) / (scale->high - scale->low);
  return axis == 0 ? frame->field.x0 + t * (frame->field.x1 - frame->field.x0)
                   : frame->field.y1 - t * (frame->field.y1 - frame->field.y0);
}

/* FALSE at a break in the line. */
static inline gboolean hg_plot_locate(const HgPlotFrame *frame, const HgSeries *series, int point, HgXY *at) {
  const double *values = hg_series_point(series, point);
  *at = (HgXY){hg_plot_place(frame, 0, values[0]), hg_plot_place(frame, 1, values[1])};
  return isfinite(at->x) && isfinite(at->y);
}

/* plot-series.c */
HgColour hg_plot_colour(const HgPlotFrame *frame, int series);
void hg_plot_draw_series(const HgPlotFrame *frame, int series);
void hg_plot_draw_sample(const HgPlotFrame *frame, int series, HgXY left);
