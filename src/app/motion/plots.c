#include "app/motion/plots.h"

#include <glib/gi18n-lib.h>

#include "app/editors/drop.h"
#include "app/editors/field.h"
#include "app/editors/plot-view.h"
#include "app/editors/row.h"
#include "loads/motions/oscillator.h"
#include "model/schema/problem.h"

enum { TRACE_HEIGHT = 160, SPECTRUM_HEIGHT = 200 }; /* at least */

static const double USUAL_DAMPING = 0.05;

static const char *const KINDS[] = {
    [HG_SPECTRUM_ACCELERATION] = N_("Acceleration"),
    [HG_SPECTRUM_VELOCITY] = N_("Velocity"),
    [HG_SPECTRUM_DISPLACEMENT] = N_("Displacement"),
};

struct _HgMotionPlots {
  GtkBox parent;
  GtkWidget *trace, *spectrum, *choices, *kind_drop;
  HgMotion *motion;
  double factor, damping;
  HgUnits units;
  HgSpectrumKind kind;
};

G_DEFINE_FINAL_TYPE(HgMotionPlots, hg_motion_plots, GTK_TYPE_BOX)

/* The motion is named beside the plots, so they need no key. */
static void show_chart(GtkWidget *plot, HgChart *chart) {
  HgSeries *series = chart->series->pdata[0];
  hg_set_text(&series->name, "");
  hg_plot_view_show(HG_PLOT_VIEW(plot), chart);
}

static void show_spectrum(HgMotionPlots *self) {
  show_chart(self->spectrum,
             hg_motion_spectrum_chart(self->motion, self->factor, self->damping, self->kind, self->units));
}

static void offer_kinds(HgDrop *drop, gpointer data) {
  for (int kind = 0; kind < (int)G_N_ELEMENTS(KINDS); kind++)
    hg_drop_offer(drop, kind, _(KINDS[kind]));
}

static void on_kind(int kind, const char *text, gpointer data) {
  HgMotionPlots *self = data;
  self->kind = kind;
  hg_drop_show(HG_DROP(self->kind_drop), text);
  show_spectrum(self);
}

static gboolean on_damping(HgField *field, const char *text, gpointer data, GError **error) {
  HgMotionPlots *self = data;
  double damping;
  if (!hg_field_parse(field, text, &damping, error))
    return FALSE;
  if (damping < 0 || damping >= 1)
    return hg_refuse(error, _("must be from 0 to below 1, such as 0.05"));
  self->damping = damping;
  hg_field_show_number(field, damping);
  show_spectrum(self);
  return TRUE;
}

static void finalize(GObject *object) {
  g_clear_pointer(&HG_MOTION_PLOTS(object)->motion, hg_item_unref);
  G_OBJECT_CLASS(hg_motion_plots_parent_class)->finalize(object);
}

static void hg_motion_plots_class_init(HgMotionPlotsClass *class) {
  G_OBJECT_CLASS(class)->finalize = finalize;
}

static GtkWidget *add_plot(HgMotionPlots *self, const char *name, int height) {
  GtkWidget *plot = g_object_new(HG_TYPE_PLOT_VIEW, "name", name, "content-height", height, NULL);
  gtk_box_append(GTK_BOX(self), plot);
  return plot;
}

static void hg_motion_plots_init(HgMotionPlots *self) {
  self->damping = USUAL_DAMPING;
  self->trace = add_plot(self, "motion-trace", TRACE_HEIGHT);
  self->spectrum = add_plot(self, "motion-spectrum", SPECTRUM_HEIGHT);
  self->kind_drop = hg_drop_new(_("Spectrum"), offer_kinds, on_kind, self);
  hg_drop_show(HG_DROP(self->kind_drop), _(KINDS[self->kind]));
  GtkWidget *damping = hg_field_new(_("Damping ratio"), on_damping, self);
  hg_field_show_number(HG_FIELD_WIDGET(damping), self->damping);

  self->choices = g_object_new(GTK_TYPE_BOX, NULL);
  gtk_widget_add_css_class(self->choices, "spectrum-choices");
  gtk_box_append(GTK_BOX(self->choices), hg_row_new(_("Spectrum"), self->kind_drop));
  gtk_box_append(GTK_BOX(self->choices), hg_row_new(_("Damping ratio"), damping));
  gtk_box_append(GTK_BOX(self), self->choices);
}

GtkWidget *hg_motion_plots_new(GtkOrientation choices) {
  HgMotionPlots *self = g_object_new(HG_TYPE_MOTION_PLOTS, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  g_object_set(self->choices, "orientation", choices, "homogeneous", choices == GTK_ORIENTATION_HORIZONTAL,
               NULL);
  return GTK_WIDGET(self);
}

void hg_motion_plots_show(HgMotionPlots *self, const HgMotion *motion, double factor, HgUnits units) {
  if (motion == self->motion && factor == self->factor && units.force == self->units.force &&
      units.length == self->units.length)
    return;
  HgMotion *kept = hg_item_ref(motion);
  g_clear_pointer(&self->motion, hg_item_unref);
  self->motion = kept;
  self->factor = factor;
  self->units = units;
  show_chart(self->trace, hg_motion_trace_chart(motion, factor, units));
  show_spectrum(self);
}
