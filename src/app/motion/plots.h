/* A ground motion's trace over its response spectrum, whose kind and damping the user chooses. */
#pragma once

#include <gtk/gtk.h>

#include "base/units.h"
#include "model/schema/items.h"

#define HG_TYPE_MOTION_PLOTS (hg_motion_plots_get_type())
G_DECLARE_FINAL_TYPE(HgMotionPlots, hg_motion_plots, HG, MOTION_PLOTS, GtkBox)

/* `choices` is the way in which those two controls follow each other. */
GtkWidget *hg_motion_plots_new(GtkOrientation choices);

/* Of the motion times `factor`. It keeps a reference, and showing the same again costs nothing. */
void hg_motion_plots_show(HgMotionPlots *self, const HgMotion *motion, double factor, HgUnits units);
