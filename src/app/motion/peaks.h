/* A ground motion's peak acceleration, peak velocity and scale factor, in fields that ask for others. */
#pragma once

#include <gtk/gtk.h>

#include "base/units.h"
#include "loads/motions/scaling.h"

/* If it fails, the text stays in its field with the error's message under it. */
typedef gboolean (*HgPeaksAsked)(HgScaling scaling, gpointer data, GError **error);

GtkWidget *hg_motion_peaks_new(HgPeaksAsked asked, gpointer data);

/* Of the motion times `factor`. With a NULL motion the fields are empty and out of use. */
void hg_motion_peaks_show(GtkWidget *peaks, const HgMotion *motion, double factor, HgUnits units);
