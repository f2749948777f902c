/* A small table of read-only values, rewritten in place: begin, add the rows, end. */
#pragma once

#include <gtk/gtk.h>

#include "base/units.h"

GtkWidget *hg_readout_new(void);

void hg_readout_begin(GtkWidget *readout, HgUnits units);
void hg_readout_end(GtkWidget *readout);

/* Rows have a label, up to two values (`first` may be NULL) and a unit. */
void hg_readout_heading(GtkWidget *readout, const char *label, const char *first, const char *second);
void hg_readout_text(GtkWidget *readout, const char *label, const char *text, const char *unit);
void hg_readout_count(GtkWidget *readout, const char *label, int count);

/* A value that has a limit. One that fails says so, in the colour of errors. */
void hg_readout_check(GtkWidget *readout, const char *label, const char *text, gboolean passes);

/* Values are in the file's units; `largest` is that of hg_number_short(). */
void hg_readout_value(GtkWidget *readout, const char *label, HgQuantity quantity, double value,
                      double largest);
void hg_readout_pair(GtkWidget *readout, const char *label, HgQuantity quantity, double first, double second,
                     double largest);
