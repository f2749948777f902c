#include "app/motion/peaks.h"

#include <glib/gi18n-lib.h>

#include "app/editors/field.h"
#include "app/editors/row.h"
#include "base/number.h"
#include "loads/motions/oscillator.h"

/* No earthquake on record lies much outside these peaks, in g, and is still worth analysing. */
static const double WEAKEST = 0.005, STRONGEST = 4;

static const struct {
  const char *label, *tip;
  HgQuantity quantity;
} ROWS[HG_N_SCALINGS] = {
    [HG_SCALE_TO_ACCELERATION] = {N_("Peak acceleration"),
                                  N_("Type the peak to scale the motion to, such as 0.4 g or 400 gal"),
                                  HG_Q_ACCELERATION},
    [HG_SCALE_TO_VELOCITY] = {N_("Peak velocity"),
                              N_("Type the peak to scale the motion to, such as 50 cm/s"), HG_Q_VELOCITY},
    [HG_SCALE_BY_FACTOR] = {N_("Scale by"), N_("The factor on every acceleration"), HG_Q_NUMBER},
};

typedef struct {
  HgField *fields[HG_N_SCALINGS];
  GtkWidget *summary, *doubt;
  HgUnits units;
  HgPeaksAsked asked;
  gpointer data;
} Peaks;

static gboolean on_text(HgField *field, const char *text, gpointer data, GError **error) {
  const Peaks *self = data;
  HgScaling scaling = {0};
  while (self->fields[scaling.kind] != field)
    scaling.kind++;
  if (!hg_field_parse(field, text, &scaling.value, error))
    return FALSE;
  scaling.value *= hg_units_si(self->units, ROWS[scaling.kind].quantity);
  return self->asked(scaling, self->data, error);
}

GtkWidget *hg_motion_peaks_new(HgPeaksAsked asked, gpointer data) {
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  Peaks *self = g_memdup2(&(Peaks){.asked = asked, .data = data}, sizeof *self);
  g_object_set_data_full(G_OBJECT(box), "peaks", self, g_free);
  for (int kind = 0; kind < HG_N_SCALINGS; kind++) {
    GtkWidget *field = hg_field_new(_(ROWS[kind].label), on_text, self);
    self->fields[kind] = HG_FIELD_WIDGET(field);
    gtk_widget_set_tooltip_text(field, _(ROWS[kind].tip));
    gtk_box_append(GTK_BOX(box), hg_row_new(_(ROWS[kind].label), field));
  }
  self->summary = hg_paragraph_new("", "note");
  self->doubt = hg_paragraph_new(_("That is an unlikely peak for an earthquake. Check the unit."), "warning");
  gtk_widget_set_margin_top(self->summary, 4);
  gtk_box_append(GTK_BOX(box), self->summary);
  gtk_box_append(GTK_BOX(box), self->doubt);
  return box;
}

static void show_summary(const Peaks *self, const HgMotion *motion, double factor) {
  double peak = factor * hg_motion_peak_acceleration(motion), in_g = peak / hg_motion_unit_size(HG_MOTION_G);
  /* Translators: as in "0.2808 g = 275.4 gal · 53.71 s long". */
  g_autofree char *text = g_strdup_printf(_("%s g = %s gal · %s s long"), hg_number_short(in_g, 0).text,
                                          hg_number_short(peak / hg_motion_unit_size(HG_MOTION_GAL), 0).text,
                                          hg_number_field((motion->values->len - 1) * motion->dt).text);
  hg_label_show(self->summary, text);
  gtk_widget_set_visible(self->doubt, in_g < WEAKEST || in_g > STRONGEST);
}

void hg_motion_peaks_show(GtkWidget *peaks, const HgMotion *motion, double factor, HgUnits units) {
  Peaks *self = g_object_get_data(G_OBJECT(peaks), "peaks");
  self->units = units;
  gtk_widget_set_sensitive(peaks, motion != NULL);
  for (int kind = 0; kind < HG_N_SCALINGS; kind++) {
    HgQuantity quantity = ROWS[kind].quantity;
    double value = motion ? factor * hg_scaling_measure(kind, motion) / hg_units_si(units, quantity) : 0;
    hg_field_set_quantity(self->fields[kind], units, quantity);
    hg_field_show_text(self->fields[kind], motion ? hg_number_shown(units, quantity, value, 0).text : "",
                       NULL);
  }
  if (motion) {
    show_summary(self, motion, factor);
  } else {
    gtk_widget_hide(self->summary);
    gtk_widget_hide(self->doubt);
  }
}
