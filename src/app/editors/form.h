/* Labelled fields for the attributes of one or more items of one kind, made from the schema. */
#pragma once

#include <adwaita.h>

#include "app/desk/desk.h"
#include "model/schema/schema.h"

#define HG_TYPE_FORM (hg_form_get_type())
G_DECLARE_FINAL_TYPE(HgForm, hg_form, HG, FORM, GtkBox)

/* Signal: "edited" (const HgAttr *attr, const HgItem *sample) when the user has entered a good value. The
 * sample holds it; the listener takes it with hg_attr_copy() and calls hg_form_show() again.
 *
 * `hidden` lists attributes to leave out, with spaces between, or is NULL. The desk gives the units, the
 * space and the names to choose from. */
GtkWidget *hg_form_new(HgDesk *desk, HgTag tag, const char *hidden);

void hg_form_set_hidden(HgForm *self, const char *hidden);

/* Puts the fields side by side without their labels, as one line of a table. */
void hg_form_lay_flat(HgForm *self);

/* For a listener with several items, in place of hg_attr_copy(): of a set of directions it changes only the
 * one that was toggled, it gives a shape the sizes that its new type needs, and it keeps a nonlinear analysis
 * fit to run. */
void hg_form_apply(HgForm *self, const HgAttr *attr, const HgItem *sample, HgItem *item);

/* Fields in which the items differ show as mixed. The focus, and text that is being typed, stay. */
void hg_form_show(HgForm *self, const HgItem *const *items, int count);

/* Takes in what has been typed into any field under `root` but not yet entered. FALSE if that is not valid.
 */
gboolean hg_form_flush(GtkRoot *root);
