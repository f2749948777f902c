/* The curves of a plot. They differ in dashes and markers as well as in colour, so they survive grey print.
 */
#include <math.h>

#include "render/plots/frame.h"

enum { N_LOOKS = 6, PIECE = 24 };

static const struct {
  int n_dashes;
  double dashes[4]; /* in ems */
  int corners;      /* of the marker; 0 for a circle */
  double turn;      /* of its first corner from the top */
} looks[N_LOOKS] = {
    {0, {0}, 0},
    {2, {0.6, 0.3}, 4, G_PI / 4},
    {2, {0.16, 0.24}, 3},
    {4, {0.8, 0.24, 0.16, 0.24}, 4},
    {2, {1.2, 0.3}, 3, G_PI},
    {2, {0.35, 0.5}, 5},
};

static const HgSeries *series_at(const HgPlotFrame *frame, int series) {
  return frame->chart->series->pdata[series];
}

/* References use up no look. */
static int look_of(const HgPlotFrame *frame, int series) {
  int look = 0;
  for (int s = 0; s < series; s++)
    look += series_at(frame, s)->style != HG_SERIES_REFERENCE;
  return look;
}

HgColour hg_plot_colour(const HgPlotFrame *frame, int series) {
  const HgTheme *theme = frame->pen.theme;
  const HgColour colours[N_LOOKS] = {theme->positive,       theme->load,   theme->reaction,
                                     theme->floor_reaction, theme->member, theme->negative};
  if (series_at(frame, series)->style == HG_SERIES_REFERENCE)
    return theme->faint;
  int look = look_of(frame, series);
  return colours[(look + look / N_LOOKS) % N_LOOKS];
}

static void set_line(const HgPlotFrame *frame, int series, double travelled) {
  gboolean reference = series_at(frame, series)->style == HG_SERIES_REFERENCE;
  int look = reference ? 1 : look_of(frame, series) % N_LOOKS;
  double dashes[4];
  for (int k = 0; k < 4; k++)
    dashes[k] = looks[look].dashes[k] * frame->pen.em;
  hg_pen_set(&frame->pen, hg_plot_colour(frame, series), reference ? 0.08 : 0.15);
  cairo_set_dash(frame->pen.cr, dashes, looks[look].n_dashes, travelled);
}

static void trace_marker(const HgPlotFrame *frame, int series, HgXY at, double size) {
  const HgPen *pen = &frame->pen;
  int look = look_of(frame, series) % N_LOOKS, corners = looks[look].corners;
  hg_pen_set(pen, hg_plot_colour(frame, series), 0.11);
  if (corners == 0)
    hg_pen_circle(pen, at, 0.24 * size);
  for (int k = 0; k < corners; k++) {
    double angle = looks[look].turn + 2 * G_PI * k / corners;
    cairo_line_to(pen->cr, at.x + 0.36 * size * sin(angle), at.y - 0.36 * size * cos(angle));
  }
  cairo_close_path(pen->cr);
}

static void draw_marker(const HgPlotFrame *frame, int series, HgXY at) {
  const HgPen *pen = &frame->pen;
  trace_marker(frame, series, at, pen->em);
  hg_pen_shape(pen, look_of(frame, series) % 2 ? pen->theme->background : hg_plot_colour(frame, series), 1);
}

/* Appends the first, the two extreme and the last of the points from `k` on that stay within a hair's width
 * across, and returns the next. However dense a record is, no peak is lost. */
static int thin_out(const HgPlotFrame *frame, const HgSeries *series, int k, GArray *line) {
  HgXY first, at;
  hg_plot_locate(frame, series, k, &first);
  int kept[4] = {k, k, k, k};
  double top = first.y, bottom = first.y;
  while (++k < (int)series->points->len && hg_plot_locate(frame, series, k, &at) &&
         fabs(at.x - first.x) < frame->pen.em / 24) {
    kept[1] = at.y < top ? k : kept[1];
    kept[2] = at.y > bottom ? k : kept[2];
    kept[3] = k;
    top = MIN(top, at.y);
    bottom = MAX(bottom, at.y);
  }
  const int ordered[4] = {kept[0], MIN(kept[1], kept[2]), MAX(kept[1], kept[2]), kept[3]};
  for (int n = 0; n < 4; n++)
    if ((n == 0 || ordered[n] != ordered[n - 1]) && hg_plot_locate(frame, series, ordered[n], &at))
      g_array_append_val(line, at);
  return k;
}

/* In short pieces, since the time that Cairo takes grows with the crossings within one path. A line that
 * fills its room many times over is solid, as dashes could not be seen. */
static void stroke(const HgPlotFrame *frame, int series, const GArray *line) {
  const HgXY *points = (const HgXY *)line->data;
  int count = (int)line->len;
  double length = 0, travelled = 0;
  for (int k = 1; k < count; k++)
    length += hg_xy_distance(points[k - 1], points[k]);
  gboolean dense = length > 20 * (frame->width + frame->height);
  for (int from = 0; from + 1 < count; from += PIECE) {
    int to = MIN(from + PIECE, count - 1);
    if (dense)
      hg_pen_set(&frame->pen, hg_plot_colour(frame, series), 0.08);
    else
      set_line(frame, series, travelled);
    hg_pen_path(&frame->pen, points + from, to - from + 1);
    cairo_stroke(frame->pen.cr);
    for (int k = from; k < to; k++)
      travelled += hg_xy_distance(points[k], points[k + 1]);
  }
}

static void draw_line(const HgPlotFrame *frame, int s) {
  const HgSeries *series = series_at(frame, s);
  g_autoptr(GArray) line = g_array_new(FALSE, FALSE, sizeof(HgXY));
  for (int k = 0; k < (int)series->points->len; k++) {
    HgXY at;
    g_array_set_size(line, 0);
    while (k < (int)series->points->len && hg_plot_locate(frame, series, k, &at))
      k = thin_out(frame, series, k, line);
    stroke(frame, s, line);
    if (line->len == 1)
      draw_marker(frame, s, g_array_index(line, HgXY, 0));
  }
}

static gboolean is_near(const HgPlotFrame *frame, const HgSeries *series, int point, HgXY at) {
  HgXY own;
  return hg_plot_locate(frame, series, point, &own) && hg_xy_distance(own, at) < 0.4 * frame->pen.em;
}

/* How many of the series of dots before `s` have one at this place. */
static int count_dots_under(const HgPlotFrame *frame, int s, HgXY at) {
  int count = 0;
  for (int before = 0; before < s; before++) {
    const HgSeries *series = series_at(frame, before);
    gboolean found = FALSE;
    for (int k = 0; series->style == HG_SERIES_DOTS && k < (int)series->points->len && !found; k++)
      found = is_near(frame, series, k, at);
    count += found;
  }
  return count;
}

/* One to each cell of a fine grid, as more would only cover each other. A dot that would hide those of other
 * series is drawn around them. */
static void draw_markers(const HgPlotFrame *frame, int s) {
  const HgSeries *series = series_at(frame, s);
  double cell = 0.3 * frame->pen.em;
  int across = (int)(frame->width / cell) + 1;
  g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
  for (int k = 0; k < (int)series->points->len; k++) {
    HgXY at;
    if (!hg_plot_locate(frame, series, k, &at) ||
        !g_hash_table_add(taken, GINT_TO_POINTER((int)(at.y / cell) * across + (int)(at.x / cell))))
      continue;
    int under = series->style == HG_SERIES_DOTS ? count_dots_under(frame, s, at) : 0;
    if (under == 0) {
      draw_marker(frame, s, at);
    } else {
      trace_marker(frame, s, at, (1.3 + MIN(under, 2)) * frame->pen.em);
      cairo_stroke(frame->pen.cr);
    }
  }
}

static gboolean has_markers(const HgSeries *series) {
  return series->style == HG_SERIES_DOTS || series->style == HG_SERIES_DOTTED_LINE;
}

void hg_plot_draw_series(const HgPlotFrame *frame, int s) {
  const HgSeries *series = series_at(frame, s);
  if (series->style != HG_SERIES_DOTS)
    draw_line(frame, s);
  if (has_markers(series))
    draw_markers(frame, s);
  HgXY at;
  if (series->current >= 0 && series->current < (int)series->points->len &&
      hg_plot_locate(frame, series, series->current, &at)) {
    hg_pen_set(&frame->pen, frame->pen.theme->text, 0.13);
    hg_pen_circle(&frame->pen, at, 0.45 * frame->pen.em);
    hg_pen_shape(&frame->pen, hg_plot_colour(frame, s), 1);
  }
}

void hg_plot_draw_sample(const HgPlotFrame *frame, int series, HgXY left) {
  HgXY right = {left.x + hg_plot_sample_width(series_at(frame, series)) * frame->pen.em, left.y};
  if (series_at(frame, series)->style != HG_SERIES_DOTS) {
    set_line(frame, series, 0);
    hg_pen_line(&frame->pen, left, right);
  }
  if (has_markers(series_at(frame, series)))
    draw_marker(frame, series, hg_xy_mix(left, right, 0.5));
}
