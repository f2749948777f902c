#include <math.h>

#include "render/plots/frame.h"

#include "render/labels.h"

static void draw_across(const HgPlotFrame *frame, int axis, double value) {
  const HgBox *field = &frame->field;
  double at = hg_plot_place(frame, axis, value);
  hg_pen_line(&frame->pen, axis == 0 ? (HgXY){at, field->y0} : (HgXY){field->x0, at},
              axis == 0 ? (HgXY){at, field->y1} : (HgXY){field->x1, at});
}

/* A label that would touch the last one is left out. */
static void draw_ticks(const HgPlotFrame *frame, int axis) {
  const HgPen *pen = &frame->pen;
  const GArray *ticks = frame->scales[axis].ticks;
  HgBox last = HG_BOX_EMPTY;
  for (guint k = 0; k < ticks->len; k++) {
    const HgChartMark *tick = &g_array_index(ticks, HgChartMark, k);
    gboolean zero = tick->at == 0 && frame->chart->axes[axis].ticks == NULL;
    hg_pen_set(pen, zero ? pen->theme->faint : pen->theme->grid, zero ? 0.08 : 0.06);
    draw_across(frame, axis, tick->at);

    double at = hg_plot_place(frame, axis, tick->at);
    double half = hg_pen_measure(pen, tick->label, FALSE, frame->width / 3) / 2;
    HgXY centre = axis == 0 ? (HgXY){at, frame->field.y1 + 0.95 * pen->em}
                            : (HgXY){frame->field.x0 - 0.5 * pen->em - half, at};
    HgBox box = hg_box_around(centre, half + 0.25 * pen->em, 0.55 * pen->em);
    if (!hg_box_meets(box, last)) {
      hg_pen_write_centred(pen, FALSE, centre, FALSE, pen->theme->faint);
      last = box;
    }
  }
}

static void draw_axis_title(const HgPlotFrame *frame, int axis) {
  const HgChartAxis *of = &frame->chart->axes[axis];
  const HgPen *pen = &frame->pen;
  if (of->title == NULL)
    return;
  g_autofree char *title = hg_title_with_unit(of->title, frame->chart->units,
                                              of->ticks || of->reciprocal ? HG_Q_NUMBER : of->quantity);
  HgXY middle = hg_box_centre(frame->field);
  double below_key = frame->field.y0 - 0.6 * pen->em;
  double length = hg_pen_measure(pen, title, FALSE,
                                 axis == 0 ? 2 * (frame->width - middle.x) : frame->height - below_key);
  middle.y = fmax(middle.y, below_key + length / 2);
  hg_pen_write_centred(
      pen, FALSE, axis == 0 ? (HgXY){middle.x, frame->height - pen->em} : (HgXY){1.1 * pen->em, middle.y},
      axis == 1, pen->theme->text);
}

static void draw_limit(const HgPlotFrame *frame, int axis, const HgChartMark *limit) {
  const HgPen *pen = &frame->pen;
  const HgBox *field = &frame->field;
  hg_pen_set(pen, pen->theme->alarm, 0.1);
  hg_pen_dash(pen, 0.45, 0.25);
  draw_across(frame, axis, limit->at);
  if (limit->label == NULL)
    return;
  double at = hg_plot_place(frame, axis, limit->at), em = pen->em;
  double half = hg_pen_measure(pen, limit->label, FALSE, field->x1 - field->x0) / 2, aside = half + 0.35 * em;
  HgXY centre = axis == 0
                    ? (HgXY){at + aside + half > field->x1 ? at - aside : at + aside, field->y0 + 0.8 * em}
                    : (HgXY){field->x1 - aside, at + (at - 1.4 * em < field->y0 ? 0.8 : -0.8) * em};
  hg_colour_set(pen->cr, pen->theme->background, 0.85);
  hg_pen_box(pen, hg_box_around(centre, half + 0.1 * em, 0.55 * em));
  cairo_fill(pen->cr);
  hg_pen_write_centred(pen, FALSE, centre, FALSE, pen->theme->alarm);
}

static void draw_head(const HgPlotFrame *frame) {
  const HgPen *pen = &frame->pen;
  double margin = HG_PLOT_MARGIN * pen->em;
  if (frame->chart->title) {
    hg_pen_measure(pen, frame->chart->title, TRUE, frame->width - 2 * margin);
    hg_pen_write(pen, TRUE, (HgXY){margin, 1.1 * pen->em}, pen->theme->text);
  }
  for (guint k = 0; k < frame->key->len; k++) {
    const HgPlotKeyEntry *entry = &g_array_index(frame->key, HgPlotKeyEntry, k);
    const HgSeries *series = frame->chart->series->pdata[entry->series];
    hg_plot_draw_sample(frame, entry->series, entry->left);
    hg_pen_measure(pen, series->name, FALSE, entry->width + 1);
    hg_pen_write(pen, FALSE,
                 (HgXY){entry->left.x + (hg_plot_sample_width(series) + 0.4) * pen->em, entry->left.y},
                 pen->theme->text);
  }
}

static void draw_body(const HgPlotFrame *frame) {
  const HgChart *chart = frame->chart;
  hg_pen_set(&frame->pen, frame->pen.theme->grid, 0.06);
  hg_pen_box(&frame->pen, frame->field);
  cairo_stroke(frame->pen.cr);
  for (int axis = 0; axis < 2; axis++) {
    draw_ticks(frame, axis);
    draw_axis_title(frame, axis);
  }
  for (int axis = 0; axis < 2; axis++)
    for (guint k = 0; k < chart->limits[axis]->len; k++)
      draw_limit(frame, axis, &g_array_index(chart->limits[axis], HgChartMark, k));
  for (int s = 0; s < (int)chart->series->len; s++)
    hg_plot_draw_series(frame, s);
}

static char *value_text(const HgChart *chart, int axis, double value) {
  const HgChartAxis *of = &chart->axes[axis];
  const char *name = hg_chart_tick_name(chart, axis, value);
  if (name)
    return g_strdup(name);
  if (of->reciprocal)
    return hg_reciprocal_text(value, 0);
  return g_strdup(hg_number_typeset(hg_number_with_unit(chart->units, of->quantity, value, 0)).text);
}

char **hg_plot_describe(const HgChart *chart, HgPlotPoint point) {
  g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
  const HgSeries *series = chart->series->pdata[point.series];
  if (series->name && *series->name)
    g_strv_builder_add(lines, series->name);
  for (int axis = 0; axis < 2; axis++) {
    const char *title = chart->axes[axis].title;
    g_autofree char *value = value_text(chart, axis, hg_series_point(series, point.point)[axis]);
    g_autofree char *text = title ? g_strdup_printf("%s: %s", title, value) : g_strdup(value);
    g_strv_builder_add(lines, text);
  }
  return g_strv_builder_end(lines);
}

/* Beside the point, on the side with more room. */
static void draw_card(const HgPlotFrame *frame, HgXY at, char **lines) {
  const HgPen *pen = &frame->pen;
  double em = pen->em, room = frame->width - 1.6 * em, widest = 0;
  int count = (int)g_strv_length(lines);
  gboolean named = count > 2;
  for (int k = 0; k < count; k++)
    widest = fmax(widest, hg_pen_measure(pen, lines[k], named && k == 0, room));
  double width = widest + 1.2 * em, height = (1.3 * count + 0.6) * em;
  double left = at.x > frame->width / 2 ? at.x - 0.9 * em - width : at.x + 0.9 * em;
  double top = at.y - 0.7 * em - height < frame->field.y0 ? at.y + 0.7 * em : at.y - 0.7 * em - height;
  left = fmax(1, fmin(left, frame->width - width - 1));
  top = fmax(1, fmin(top, frame->height - height - 1));
  hg_pen_set(pen, pen->theme->ghost, 0.08);
  hg_pen_box(pen, (HgBox){left, top, left + width, top + height});
  hg_pen_shape(pen, pen->theme->background, 0.95);
  for (int k = 0; k < count; k++) {
    hg_pen_measure(pen, lines[k], named && k == 0, room);
    hg_pen_write(pen, named && k == 0, (HgXY){left + 0.6 * em, top + (0.95 + 1.3 * k) * em},
                 pen->theme->text);
  }
}

static void draw_readout(const HgPlotFrame *frame, HgPlotPoint read) {
  HgXY at;
  if (!hg_plot_has_point(frame->chart, read) ||
      !hg_plot_locate(frame, frame->chart->series->pdata[read.series], read.point, &at))
    return;
  const HgPen *pen = &frame->pen;
  hg_pen_set(pen, pen->theme->faint, 0.06);
  hg_pen_dash(pen, 0.2, 0.2);
  hg_pen_line(pen, at, (HgXY){at.x, frame->field.y1});
  hg_pen_line(pen, at, (HgXY){frame->field.x0, at.y});
  hg_pen_set(pen, hg_plot_colour(frame, read.series), 0.16);
  hg_pen_circle(pen, at, 0.42 * pen->em);
  hg_pen_shape(pen, pen->theme->background, 1);
  g_auto(GStrv) lines = hg_plot_describe(frame->chart, read);
  draw_card(frame, at, lines);
}

gboolean hg_plot_has_point(const HgChart *chart, HgPlotPoint point) {
  return point.series >= 0 && point.series < (int)chart->series->len && point.point >= 0 &&
         point.point < (int)((const HgSeries *)chart->series->pdata[point.series])->points->len;
}

void hg_plot_draw(const HgChart *chart, cairo_t *cr, double width, double height, const HgTheme *theme,
                  const HgPlotPoint *read) {
  HgPlotFrame frame;
  hg_plot_frame_start(&frame, chart, cr, width, height, theme);
  draw_head(&frame);
  if (hg_plot_frame_has_room(&frame))
    draw_body(&frame);
  if (hg_plot_frame_has_room(&frame) && read)
    draw_readout(&frame, *read);
  hg_plot_frame_finish(&frame);
}

void hg_plot_draw_readout(const HgChart *chart, cairo_t *cr, double width, double height,
                          const HgTheme *theme, HgPlotPoint read) {
  HgPlotFrame frame;
  hg_plot_frame_start(&frame, chart, cr, width, height, theme);
  if (hg_plot_frame_has_room(&frame))
    draw_readout(&frame, read);
  hg_plot_frame_finish(&frame);
}

HgPlotPoint hg_plot_nearest(const HgChart *chart, double width, double height, const HgTheme *theme, double x,
                            double y) {
  cairo_surface_t *nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 0, 0);
  cairo_t *cr = cairo_create(nowhere);
  HgPlotFrame frame;
  hg_plot_frame_start(&frame, chart, cr, width, height, theme);
  HgPlotPoint nearest = {-1, -1};
  double least = INFINITY;
  for (int s = 0; hg_plot_frame_has_room(&frame) && s < (int)chart->series->len; s++) {
    const HgSeries *series = chart->series->pdata[s];
    for (int k = 0; k < (int)series->points->len; k++) {
      HgXY at;
      if (hg_plot_locate(&frame, series, k, &at) && hg_xy_distance(at, (HgXY){x, y}) < least) {
        least = hg_xy_distance(at, (HgXY){x, y});
        nearest = (HgPlotPoint){s, k};
      }
    }
  }
  hg_plot_frame_finish(&frame);
  cairo_destroy(cr);
  cairo_surface_destroy(nowhere);
  return nearest;
}
