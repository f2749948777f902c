/* The fields that describe a new building.
 *
 * Signal: "changed", at every key that leaves a good value. */
#pragma once

#include "app/editors/form.h"

#define HG_TYPE_BUILDING_FORM (hg_building_form_get_type())
G_DECLARE_FINAL_TYPE(HgBuildingForm, hg_building_form, HG, BUILDING_FORM, GtkBox)

GtkWidget *hg_building_form_new(HgDesk *desk);

/* hg_building_raise() of the last good values. */
HgModel *hg_building_form_raise(HgBuildingForm *self, GError **error);

/* Makes it ready for the spans to be typed. */
void hg_building_form_focus(HgBuildingForm *self);
