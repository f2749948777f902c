/* Plots, in rows. */
#include <math.h>

#include "render/plots/plot.h"
#include "report/flow.h"

static const HgXY SMALLEST_PLOT = {160, 200};

typedef struct {
  HgChart *const *charts;
  int count, columns;
} Plots;

static void draw_plots(gconstpointer data, const HgPen *pen, HgXY size) {
  const Plots *plots = data;
  for (int i = 0; i < plots->count; i++) {
    hg_plot_draw(plots->charts[i], pen->cr, size.x / plots->columns, size.y, pen->theme, NULL);
    cairo_translate(pen->cr, size.x / plots->columns, 0);
  }
}

void hg_flow_add_charts(HgFlow *flow, GPtrArray *charts) {
  hg_flow_keep(flow, charts, (GDestroyNotify)g_ptr_array_unref);
  int count = (int)charts->len;
  double rows = ceil(count / floor(hg_flow_size(flow).x / SMALLEST_PLOT.x));
  for (int first = 0, columns = 0; first < count; first += columns) {
    columns = (int)ceil(count / rows);
    Plots plots = {(HgChart **)charts->pdata + first, MIN(columns, count - first), columns};
    hg_flow_make_room(flow, hg_flow_pen(flow)->em, SMALLEST_PLOT.y);
    hg_flow_add(flow, (HgBlock){SMALLEST_PLOT.y, draw_plots, g_memdup2(&plots, sizeof plots), g_free});
  }
}
