#include "render/plots/frame.h"

#include <math.h>

#include "render/labels.h"

enum { MOST_KEY_LINES = 3 };

static void include(HgPlotScale *scale, double value) {
  if (isfinite(value)) {
    scale->low = MIN(scale->low, value);
    scale->high = MAX(scale->high, value);
  }
}

static void include_marks(HgPlotScale *scale, const GArray *marks, double factor) {
  for (guint k = 0; marks && k < marks->len; k++)
    include(scale, factor * g_array_index(marks, HgChartMark, k).at);
}

/* An axis of numbers starts from zero, so that sizes compare, and leaves a little room beyond a limit. */
static HgPlotScale span_of(const HgChart *chart, int axis) {
  const GArray *named = chart->axes[axis].ticks;
  HgPlotScale scale = {named ? INFINITY : 0, named ? -INFINITY : 0};
  include_marks(&scale, named, 1);
  include_marks(&scale, chart->limits[axis], 1.05);
  for (guint s = 0; s < chart->series->len; s++) {
    const HgSeries *series = chart->series->pdata[s];
    for (int k = 0; k < (int)series->points->len; k++)
      include(&scale, hg_series_point(series, k)[axis]);
  }
  if (scale.high - scale.low > 1e-200)
    return scale;
  double middle = isfinite(scale.low) ? scale.low : 0;
  double half = MAX(fabs(middle) / 2, 1 / hg_units_shown(chart->units, chart->axes[axis].quantity));
  return (HgPlotScale){middle - half, middle + half};
}

static void add_tick(HgPlotScale *scale, double at, char *label) {
  g_array_append_vals(scale->ticks, &(HgChartMark){at, label}, 1);
}

static void clear_tick(gpointer tick) {
  g_free(((HgChartMark *)tick)->label);
}

/* Steps of 1, 2 or 5 times a power of ten in the shown unit, about `wanted` of them. The axis ends on
 * a tick, unless most of the last step would be empty. */
static void add_round_ticks(HgPlotScale *scale, const HgChart *chart, int axis, double wanted) {
  const HgChartAxis *of = &chart->axes[axis];
  double shown = hg_units_shown(chart->units, of->quantity);
  double step = hg_number_round_down(1.75 * shown * (scale->high - scale->low) / MAX(wanted, 2)) / shown;
  if (step == 0)
    return;
  int first = (int)floor(scale->low / step + 1e-6), last = (int)ceil(scale->high / step - 1e-6);
  gboolean short_below = scale->low / step - first > 0.7, short_above = last - scale->high / step > 0.7;
  scale->low = short_below ? scale->low - 0.15 * step : first * step;
  scale->high = short_above ? scale->high + 0.15 * step : last * step;
  for (int k = first + short_below; k <= last - short_above; k++)
    add_tick(scale, k * step,
             of->reciprocal ? hg_reciprocal_text(k * step, 0)
                            : g_strdup(hg_number_typeset(hg_number_field(k * step * shown)).text));
}

static HgPlotScale scale_of(const HgChart *chart, int axis, double wanted) {
  const GArray *named = chart->axes[axis].ticks;
  HgPlotScale scale = span_of(chart, axis);
  scale.ticks = g_array_new(FALSE, FALSE, sizeof(HgChartMark));
  g_array_set_clear_func(scale.ticks, clear_tick);
  if (named == NULL) {
    add_round_ticks(&scale, chart, axis, wanted);
    return scale;
  }
  for (guint k = 0; k < named->len; k++)
    add_tick(&scale, g_array_index(named, HgChartMark, k).at,
             g_strdup(g_array_index(named, HgChartMark, k).label));
  double margin = 0.04 * (scale.high - scale.low);
  scale.low -= margin;
  scale.high += margin;
  return scale;
}

/* The key leaves out a series that the title names, and a chart's only curve if the upright axis does. */
static gboolean needs_key(const HgChart *chart, const HgSeries *series) {
  if (series->name == NULL || *series->name == '\0')
    return FALSE;
  if (chart->series->len == 1 && g_strcmp0(series->name, chart->title) == 0)
    return FALSE;
  for (guint s = 0; s < chart->series->len; s++) {
    const HgSeries *other = chart->series->pdata[s];
    if (other != series && other->style != HG_SERIES_DOTS && other->style != HG_SERIES_REFERENCE)
      return TRUE;
  }
  return series->style != HG_SERIES_LINE || chart->axes[1].title == NULL ||
         !g_str_has_prefix(chart->axes[1].title, series->name);
}

/* What an entry of the key takes besides its name. */
static double sample_room(const HgPlotFrame *frame, int series) {
  return (hg_plot_sample_width(frame->chart->series->pdata[series]) + 1.3) * frame->pen.em;
}

/* The key follows the title on its line if it fits there whole, or else starts below. Returns where its last
 * line is. */
static double place_key(HgPlotFrame *frame) {
  const HgChart *chart = frame->chart;
  double em = frame->pen.em, left = HG_PLOT_MARGIN * em, right = frame->width - left, total = 0;
  for (guint s = 0; s < chart->series->len; s++) {
    const HgSeries *series = chart->series->pdata[s];
    if (!needs_key(chart, series))
      continue;
    double beside = sample_room(frame, (int)s);
    HgPlotKeyEntry entry = {
        (int)s, .width = hg_pen_measure(&frame->pen, series->name, FALSE, MAX(right - left - beside, em))};
    g_array_append_val(frame->key, entry);
    total += beside + entry.width;
  }
  double title = chart->title ? hg_pen_measure(&frame->pen, chart->title, TRUE, 0) : 0;
  HgXY at = {right - total + 0.9 * em, 1.1 * em};
  int lines = 0;
  for (guint k = 0; k < frame->key->len; k++) {
    HgPlotKeyEntry *entry = &g_array_index(frame->key, HgPlotKeyEntry, k);
    double beside = sample_room(frame, entry->series);
    if (k == 0 ? at.x < left + title + em : at.x + beside + entry->width > right + em) {
      if (lines++ == MOST_KEY_LINES) {
        g_array_set_size(frame->key, k);
        break;
      }
      at = (HgXY){left, at.y + HG_PLOT_LINE * em};
    }
    entry->left = at;
    at.x += beside + entry->width;
  }
  return at.y;
}

static double widest_tick(const HgPlotFrame *frame, int axis) {
  const GArray *ticks = frame->scales[axis].ticks;
  double widest = 0;
  for (guint k = 0; k < ticks->len; k++)
    widest = fmax(widest, hg_pen_measure(&frame->pen, g_array_index(ticks, HgChartMark, k).label, FALSE,
                                         frame->width / 3));
  return widest;
}

void hg_plot_frame_start(HgPlotFrame *frame, const HgChart *chart, cairo_t *cr, double width, double height,
                         const HgTheme *theme) {
  *frame = (HgPlotFrame){chart, .width = width, .height = height,
                         .key = g_array_new(FALSE, FALSE, sizeof(HgPlotKeyEntry))};
  hg_pen_start(&frame->pen, cr, theme);
  double em = frame->pen.em;
  HgBox *field = &frame->field;
  field->y0 = place_key(frame) + 1.3 * em;
  field->y1 = height - (2 * HG_PLOT_LINE + 0.5) * em;
  frame->scales[1] = scale_of(chart, 1, (field->y1 - field->y0) / (2.8 * em));
  field->x0 = (HG_PLOT_MARGIN + 0.5 + (chart->axes[1].title ? HG_PLOT_LINE : 0)) * em + widest_tick(frame, 1);
  frame->scales[0] = scale_of(chart, 0, (width - field->x0) / (5.5 * em));
  field->x1 = width - fmax(1.2 * em, widest_tick(frame, 0) / 2 + 0.3 * em);
}

void hg_plot_frame_finish(HgPlotFrame *frame) {
  g_array_unref(frame->key);
  g_array_unref(frame->scales[0].ticks);
  g_array_unref(frame->scales[1].ticks);
  hg_pen_finish(&frame->pen);
}
