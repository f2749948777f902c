/* A text field with its unit. What is typed is entered by Enter or by leaving, and dropped by Esc or Ctrl+Z.
 * A field that still reads as it was shown enters nothing, so looking at a value never rounds it. */
#pragma once

#include <gtk/gtk.h>

#include "base/units.h"

#define HG_TYPE_FIELD (hg_field_get_type())
G_DECLARE_FINAL_TYPE(HgField, hg_field, HG, FIELD_WIDGET, GtkBox)

/* Acts on entered text. If it fails, the text stays in the field with the error's message under it. */
typedef gboolean (*HgFieldTake)(HgField *field, const char *text, gpointer data, GError **error);

/* `name` is the accessible name. */
GtkWidget *hg_field_new(const char *name, HgFieldTake take, gpointer data);

/* Has the text taken at every key as well, where a refusal is not yet shown. The taker must not show text. */
void hg_field_set_eager(HgField *self);

/* Names the unit beside the text, and tells the functions below what the numbers are. */
void hg_field_set_quantity(HgField *self, HgUnits units, HgQuantity quantity);

/* These leave text that is being typed as it is. `placeholder` (or NULL) stands in for empty text. */
void hg_field_show_text(HgField *self, const char *text, const char *placeholder);
void hg_field_show_number(HgField *self, double value);
void hg_field_show_mixed(HgField *self);

/* hg_units_parse() for this field's quantity. Values are in the file's units. */
gboolean hg_field_parse(HgField *self, const char *text, double *value, GError **error);

/* Enter or drop what has been typed into the fields in `widget`. The error is that of a field that failed. */
gboolean hg_fields_enter(GtkWidget *widget, GError **error);
void hg_fields_restore(GtkWidget *widget);
gboolean hg_fields_are_touched(GtkWidget *widget);

/* Takes away an entry's or a spin button's own undo, so that its keys reach the window. */
void hg_editable_leave_undo(GtkEditable *editable);
