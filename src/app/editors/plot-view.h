/* One chart, with a read-out that follows the pointer or the arrow keys. It knows nothing of the desk.
 *
 * Signal: "chosen" (int series, int point), on a click or Enter. */
#pragma once

#include <gtk/gtk.h>

#include "render/plots/plot.h"

#define HG_TYPE_PLOT_VIEW (hg_plot_view_get_type())
G_DECLARE_FINAL_TYPE(HgPlotView, hg_plot_view, HG, PLOT_VIEW, GtkDrawingArea)

GtkWidget *hg_plot_view_new(void);

/* Takes over `chart`, which may be NULL. The read-out stays at its point, if the new chart has that. */
void hg_plot_view_show(HgPlotView *self, HgChart *chart);
const HgChart *hg_plot_view_chart(HgPlotView *self);
HgPlotPoint hg_plot_view_reading(HgPlotView *self);
