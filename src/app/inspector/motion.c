/* The peaks and plots of the one selected ground motion, and its rescaling. */
#include <glib/gi18n-lib.h>

#include "app/inspector/pane.h"
#include "app/motion/peaks.h"
#include "app/motion/plots.h"

typedef struct {
  HgPane pane;
  GtkWidget *peaks, *plots;
} Motion;

static gboolean on_scaling(HgScaling scaling, gpointer data, GError **error) {
  const HgSubject *subject = ((HgPane *)data)->subject;
  int index = hg_subject_single(subject);
  if (index < 0)
    return TRUE;
  g_autoptr(HgModel) model = hg_document_begin(subject->desk->document);
  HgMotion *motion = hg_model_edit(model, HG_GROUP_MOTIONS, index);
  double factor;
  if (!hg_scaling_find_factor(scaling, motion, &factor, error))
    return FALSE;
  hg_motion_scale(motion, factor);
  g_autofree char *label = g_strdup_printf(_("Scale %s"), motion->item.id);
  hg_document_commit(subject->desk->document, g_steal_pointer(&model), label);
  return TRUE;
}

static void show_motion(HgPane *pane) {
  Motion *self = (Motion *)pane;
  const GPtrArray *items = pane->subject->items;
  gtk_widget_set_visible(pane->widget, items->len == 1);
  if (items->len != 1)
    return;
  HgUnits units = hg_subject_model(pane->subject)->units;
  hg_motion_peaks_show(self->peaks, items->pdata[0], 1, units);
  hg_motion_plots_show(HG_MOTION_PLOTS(self->plots), items->pdata[0], 1, units);
}

HgPane *hg_motion_pane_new(const HgSubject *subject) {
  Motion *self = hg_pane_new(sizeof *self, subject, NULL, show_motion);
  gtk_widget_add_css_class(self->pane.widget, "pane");
  gtk_widget_set_vexpand(self->pane.widget, FALSE);
  self->peaks = hg_pane_add(self, hg_motion_peaks_new(on_scaling, self));
  self->plots = hg_pane_add(self, hg_motion_plots_new(GTK_ORIENTATION_VERTICAL));
  gtk_widget_set_margin_top(self->plots, 6);
  return &self->pane;
}
