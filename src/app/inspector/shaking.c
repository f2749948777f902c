/* Setting up a time history: its damping's periods, and on the page of nodes whether it watches them. */
#include <glib/gi18n-lib.h>

#include "analysis/setup/setup.h"
#include "app/desk/dynamics.h"
#include "app/editors/row.h"
#include "app/inspector/pane.h"
#include "base/number.h"

typedef struct {
  HgPane pane;
  GtkWidget *proposal, *note;
} Damping;

/* The index of the first child of this kind, or -1. */
static int find_child(const HgAnalysis *analysis, HgTag tag) {
  for (int k = 0; k < hg_item_count_children(analysis); k++)
    if (((const HgItem *)hg_item_child(analysis, k))->tag == tag)
      return k;
  return -1;
}

static void propose_periods(const HgSubject *subject, double periods[2]) {
  const HgAnalysis *analysis = subject->items->pdata[0];
  int k = find_child(analysis, HG_TAG_EXCITATION);
  HgAxis direction = k < 0 ? HG_AXIS_X : ((const HgExcitation *)hg_item_child(analysis, k))->direction;
  hg_setup_damping_periods(hg_document_layout(subject->desk->document), hg_dynamics_modes(subject->desk),
                           direction, periods);
}

static void on_proposal(HgPane *pane) {
  const HgSubject *subject = pane->subject;
  int index = hg_subject_single(subject);
  g_autoptr(HgModel) model = hg_document_begin(subject->desk->document);
  HgAnalysis *analysis = index < 0 ? NULL : hg_model_edit(model, HG_GROUP_ANALYSES, index);
  int k = analysis ? find_child(analysis, HG_TAG_DAMPING) : -1;
  if (k < 0)
    return;
  propose_periods(subject, ((HgDamping *)hg_item_edit_child(analysis, k))->period);
  hg_subject_commit(subject, g_steal_pointer(&model), _("Damping"));
}

static void show_damping(HgPane *pane) {
  Damping *self = (Damping *)pane;
  const HgAnalysis *analysis = pane->subject->items->pdata[0];
  int k = find_child(analysis, HG_TAG_DAMPING);
  const HgDamping *damping = k < 0 ? NULL : hg_item_child(analysis, k);
  gboolean known = hg_dynamics_modes(pane->subject->desk) != NULL;
  double periods[2];
  propose_periods(pane->subject, periods);
  g_autofree char *tip =
      g_strdup_printf(_("Damp at %s s and %s s, which span the modes that matter along the first motion"),
                      hg_number_field(periods[0]).text, hg_number_field(periods[1]).text);
  gtk_widget_set_tooltip_text(self->proposal, tip);
  gtk_widget_set_visible(self->proposal,
                         known && damping &&
                             (damping->period[0] != periods[0] || damping->period[1] != periods[1]));
  hg_label_show(self->note, damping == NULL ? _("There is no damping. Add it with +.")
                            : known         ? NULL
                                    : _("Run a modal analysis to fit the damping to the real periods."));
  gtk_widget_set_visible(pane->widget, pane->subject->items->len == 1);
}

HgPane *hg_damping_pane_new(const HgSubject *subject) {
  Damping *self = hg_pane_new(sizeof *self, subject, NULL, show_damping);
  self->proposal = hg_pane_add(
      self, g_object_new(GTK_TYPE_BUTTON, "label", _("Fit Damping to Modes"), "halign", GTK_ALIGN_END, NULL));
  gtk_widget_add_css_class(self->proposal, "more");
  g_signal_connect_swapped(self->proposal, "clicked", G_CALLBACK(on_proposal), self);
  self->note = hg_pane_add(self, hg_paragraph_new("", "note"));
  return &self->pane;
}

/* The index of the chosen analysis if it is a time history, or else -1. */
static int chosen_history(const HgSubject *subject) {
  const HgModel *model = hg_subject_model(subject);
  const HgItem *item = hg_model_find(model, HG_GROUP_ANALYSES, hg_display_analysis(subject->desk->display));
  return item && item->tag == HG_TAG_TIME_HISTORY ? hg_model_index(model, HG_GROUP_ANALYSES, item->id) : -1;
}

static void on_watch(GtkCheckButton *check, HgPane *pane) {
  const HgSubject *subject = pane->subject;
  int index = chosen_history(subject);
  if (index < 0)
    return;
  HgModel *model = hg_document_begin(subject->desk->document);
  hg_setup_watch_nodes(hg_model_edit(model, HG_GROUP_ANALYSES, index), model, subject->selection,
                       gtk_check_button_get_active(check));
  hg_document_commit(subject->desk->document, model, _("Change the watched nodes"));
}

static void show_watch(HgPane *pane) {
  const HgSubject *subject = pane->subject;
  int index = chosen_history(subject);
  gtk_widget_set_visible(pane->widget, index >= 0);
  if (index < 0)
    return;
  const HgAnalysis *analysis = hg_model_get(hg_subject_model(subject), HG_GROUP_ANALYSES, index);
  guint watched = 0;
  for (char **id = analysis->watch; id && *id; id++)
    watched += hg_selection_has(subject->selection, HG_GROUP_NODES, *id);
  GtkWidget *check = gtk_widget_get_first_child(pane->widget);
  g_signal_handlers_block_by_func(check, on_watch, pane);
  g_object_set(check, "active", watched == subject->items->len, "inconsistent",
               watched > 0 && watched < subject->items->len, NULL);
  g_signal_handlers_unblock_by_func(check, on_watch, pane);
}

HgPane *hg_watched_pane_new(const HgSubject *subject) {
  HgPane *pane = hg_pane_new(sizeof *pane, subject, NULL, show_watch);
  GtkWidget *check = hg_pane_add(pane, gtk_check_button_new_with_label(_("Watch in the time history")));
  gtk_widget_set_tooltip_text(check, _("Keep the displacements at every step of the chosen analysis"));
  g_signal_connect(check, "toggled", G_CALLBACK(on_watch), pane);
  return pane;
}
