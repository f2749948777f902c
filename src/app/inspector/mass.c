/* The model's mass: the loads that it is taken from, and what each source comes to. */
#include <glib/gi18n-lib.h>

#include "app/editors/readout.h"
#include "app/editors/row.h"
#include "app/inspector/cards.h"
#include "loads/mass.h"
#include "loads/push.h"
#include "loads/weights.h"
#include "model/edit/defaults.h"

static void gather_sources(const HgSubject *subject, const HgModel *model, GPtrArray *piles) {
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MASSES); k++)
    if (((const HgItem *)hg_model_get(model, HG_GROUP_MASSES, k))->tag == HG_TAG_MASS_FROM)
      hg_piles_add(piles, model, (HgPlace){HG_GROUP_MASSES, k, -1}, NULL, (int)piles->len);
}

static gboolean offers_source(const HgSubject *subject, HgTag tag) {
  return tag == HG_TAG_MASS_FROM;
}

static void add_source(const HgSubject *subject, HgModel *model, HgTag tag) {
  HgMassFrom *source = hg_default_item(model, tag);
  if (source == NULL) {
    hg_desk_notify(subject->desk, _("Add a load case first, to take the mass from."));
    return;
  }
  const char *gravity = hg_push_gravity(hg_document_layout(subject->desk->document));
  if (gravity)
    hg_set_text(&source->load, gravity);
  hg_model_add(model, source);
}

HgPane *hg_mass_sources_pane_new(const HgSubject *subject) {
  static const HgCardsKind kind = {N_("Take mass from a load"), gather_sources, offers_source, add_source};
  return hg_cards_pane_new(subject, _("Mass"), &kind);
}

typedef struct {
  HgPane pane;
  GtkWidget *readout, *note, *warnings;
} Tally;

static void add_share(GtkWidget *readout, const char *label, double mass) {
  if (mass > 0)
    hg_readout_value(readout, label, HG_Q_MASS, mass, 0);
}

static const char *note_on(const HgMassTally *tally) {
  if (tally->total == 0)
    return _("There is no mass yet. Take it from a load with +.");
  if (tally->loads.own_weight)
    return _("The load’s self-weight and floor weight are mass already, and are not counted twice.");
  return tally->loads.mass > 0 ? NULL : _("No load counts as mass. Take one with +.");
}

static void show_warnings(Tally *self, const HgLayout *layout) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autoptr(GString) text = g_string_new(NULL);
  hg_weights_review(layout, problems);
  for (guint k = 0; k < problems->len; k++)
    g_string_append_printf(text, "%s%s", k > 0 ? "\n" : "", ((const HgProblem *)problems->pdata[k])->message);
  hg_label_show(self->warnings, text->str);
}

static void show_tally(HgPane *pane) {
  Tally *self = (Tally *)pane;
  const HgLayout *layout = hg_document_layout(pane->subject->desk->document);
  HgMassTally tally = hg_masses_tally(layout);
  hg_readout_begin(self->readout, layout->model->units);
  add_share(self->readout, _("Of members"), tally.members);
  add_share(self->readout, _("Of floors"), tally.floors);
  add_share(self->readout, _("Put on nodes"), tally.nodes);
  add_share(self->readout, _("From loads"), tally.loads.mass);
  add_share(self->readout, _("Total mass"), tally.total);
  hg_readout_end(self->readout);
  hg_label_show(self->note, note_on(&tally));
  show_warnings(self, layout);
}

HgPane *hg_mass_tally_pane_new(const HgSubject *subject) {
  Tally *self = hg_pane_new(sizeof *self, subject, NULL, show_tally);
  self->readout = hg_pane_add(self, hg_readout_new());
  self->note = hg_pane_add(self, hg_paragraph_new("", "note"));
  self->warnings = hg_pane_add(self, hg_paragraph_new("", "problem"));
  return &self->pane;
}
