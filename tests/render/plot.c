#include <math.h>

#include "support/test.h"

#include "render/plots/frame.h"

enum { WIDTH = 600, HEIGHT = 300, POINTS = 30000, SPIKE = 12345 };

/* A small ripple over 30 s with a single spike of 47 mm. */
static HgChart *record(void) {
  HgChart *chart = hg_chart_new("Roof", (HgUnits){HG_FORCE_KN, HG_LENGTH_M});
  hg_chart_set_axis(chart, 0, "Time", HG_Q_TIME);
  hg_chart_set_axis(chart, 1, "ux", HG_Q_DISPLACEMENT);
  HgSeries *series = hg_chart_add_series(chart, "RF", HG_SERIES_LINE);
  for (int k = 0; k < POINTS; k++)
    hg_series_add(series, k / 1000.0, k == SPIKE ? 0.047 : 0.004 * sin(k / 50.0));
  return chart;
}

HG_TEST("/plot/a-long-record-keeps-its-spike") {
  g_autoptr(HgChart) chart = record();
  const HgTheme *theme = hg_theme_get(HG_THEME_LIGHT);
  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create(image);
  HgPlotFrame frame;
  hg_plot_frame_start(&frame, chart, cr, WIDTH, HEIGHT, theme);
  hg_assert_close(frame.scales[1].low, -0.01, 1e-12);
  hg_assert_close(frame.scales[1].high, 0.05, 1e-12);
  g_assert_cmpstr(g_array_index(frame.scales[1].ticks, HgChartMark, 0).label, ==, "−10");
  g_assert_cmpstr(g_array_index(frame.scales[1].ticks, HgChartMark, 2).label, ==, "10");
  HgXY spike;
  g_assert_true(hg_plot_locate(&frame, chart->series->pdata[0], SPIKE, &spike));
  hg_plot_draw_series(&frame, 0);
  hg_plot_frame_finish(&frame);
  cairo_surface_flush(image);
  gsize below = (gsize)(spike.y + 5) * cairo_image_surface_get_stride(image) + (gsize)spike.x;
  g_assert_cmpint(cairo_image_surface_get_data(image)[below], >, 128);
  g_assert_cmpint(cairo_image_surface_get_data(image)[below + 9], <, 128);
  cairo_destroy(cr);
  cairo_surface_destroy(image);

  HgPlotPoint read = hg_plot_nearest(chart, WIDTH, HEIGHT, theme, spike.x + 9, spike.y + 9);
  g_assert_cmpint(read.point, ==, SPIKE);
  g_auto(GStrv) lines = hg_plot_describe(chart, read);
  g_assert_cmpstr(lines[2], ==, "ux: 47 mm");
}

HG_TEST("/plot/nothing-to-draw") {
  g_autoptr(GPtrArray) charts = hg_charts_new();
  HgChart *chart = hg_chart_new("<empty>", (HgUnits){HG_FORCE_KN, HG_LENGTH_M});
  hg_series_add(hg_chart_add_series(chart, NULL, HG_SERIES_DOTTED_LINE), NAN, INFINITY);
  g_ptr_array_add(charts, chart);
  g_assert_cmpint(hg_plot_nearest(chart, WIDTH, HEIGHT, hg_theme_get(HG_THEME_LIGHT), 50, 50).point, ==, -1);
  g_autoptr(GBytes) svg = hg_plots_to_svg(charts);
  g_assert_nonnull(g_strstr_len(g_bytes_get_data(svg, NULL), (gssize)g_bytes_get_size(svg), "</svg>"));
}
