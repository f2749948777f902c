/* A chart drawn with axes, units, limits and a key, on the screen and on paper alike. */
#pragma once

#include "render/theme.h"
#include "tables/chart.h"

typedef struct {
  int series, point; /* -1: none */
} HgPlotPoint;

/* Draws into the box from 0, 0 to `width`, `height`, with a read-out at `read` (or NULL). */
void hg_plot_draw(const HgChart *chart, cairo_t *cr, double width, double height, const HgTheme *theme,
                  const HgPlotPoint *read);

/* The point nearest to (x, y) in such a drawing. */
HgPlotPoint hg_plot_nearest(const HgChart *chart, double width, double height, const HgTheme *theme, double x,
                            double y);

/* The read-out alone, over a drawing that is kept from one frame to the next. */
void hg_plot_draw_readout(const HgChart *chart, cairo_t *cr, double width, double height,
                          const HgTheme *theme, HgPlotPoint read);

gboolean hg_plot_has_point(const HgChart *chart, HgPlotPoint point);

/* The lines of the read-out at a point that the chart has. */
char **hg_plot_describe(const HgChart *chart, HgPlotPoint point);

/* An array of HgChart side by side, three to a row and on white, as the contents of a picture file. */
GBytes *hg_plots_to_svg(const GPtrArray *charts);
GBytes *hg_plots_to_png(const GPtrArray *charts);
