#include <glib/gi18n-lib.h>

#include "analysis/sections/section-facts.h"
#include "app/editors/field.h"
#include "app/editors/form.h"
#include "app/editors/readout.h"
#include "app/editors/row.h"
#include "app/section-editor/panes.h"
#include "app/section-editor/parts.h"
#include "model/names.h"
#include "model/schema/attr-text.h"

#define HG_TYPE_PROPERTY_PANE (hg_property_pane_get_type())
G_DECLARE_FINAL_TYPE(HgPropertyPane, hg_property_pane, HG, PROPERTY_PANE, GtkBox)

struct _HgPropertyPane {
  GtkBox parent;
  HgDraft *draft;
  GtkWidget *name, *problem, *readout, *form, *estimate, *note;
};

G_DEFINE_FINAL_TYPE(HgPropertyPane, hg_property_pane, GTK_TYPE_BOX)

static gboolean on_name(HgField *field, const char *text, gpointer data, GError **error) {
  HgDraft *draft = HG_PROPERTY_PANE(data)->draft;
  g_autoptr(HgModel) model = hg_document_begin(draft->desk->document);
  const char *from = draft->section->item.id;
  g_autofree char *to = NULL;
  if (!hg_id_parse(text, &to, error) || !hg_model_rename(model, HG_GROUP_SECTIONS, from, to, error))
    return FALSE;
  g_autofree char *label = g_strdup_printf(_("Rename %s to %s"), from, to);
  hg_draft_commit(draft, g_steal_pointer(&model), label);
  return TRUE;
}

static void set_torsion(HgPropertyPane *self, double GJ) {
  HgSection *section;
  HgModel *model = hg_draft_begin(self->draft, &section);
  section->GJ = GJ;
  g_autofree char *label = g_strdup_printf(_("Change %s of %s"), "GJ", section->item.id);
  hg_draft_commit(self->draft, model, label);
}

static void on_edited(HgPropertyPane *self, const HgAttr *attr, const HgSection *sample) {
  set_torsion(self, sample->GJ);
}

static void on_estimate(HgPropertyPane *self) {
  set_torsion(self, hg_draft_estimate_torsion(self->draft->model, self->draft->section));
}

static void show_torsion(HgPropertyPane *self) {
  const HgSection *section = self->draft->section;
  gboolean drawn = section->item.tag == HG_TAG_FIBERS;
  double estimate = hg_draft_estimate_torsion(self->draft->model, section);
  gtk_widget_set_visible(self->form, drawn);
  if (drawn)
    hg_form_show(HG_FORM(self->form), (const HgItem *[]){&section->item}, 1);
  gtk_widget_set_visible(self->note, estimate > 0 && estimate == section->GJ);
  gtk_widget_set_visible(self->estimate, estimate > 0 && estimate != section->GJ);
}

static void show_problem(HgPropertyPane *self) {
  HgDraft *draft = self->draft;
  int pair[2];
  g_autofree char *overlap =
      draft->fault == NULL && hg_parts_find_overlap(draft->section, pair)
          ? g_strdup_printf(_("Parts %d and %d overlap, and both count there."), pair[0] + 1, pair[1] + 1)
          : NULL;
  hg_label_show(self->problem, draft->fault ? draft->fault : overlap);
  hg_widget_set_style(self->problem, "grave", draft->fault != NULL);
}

static void show(HgPropertyPane *self) {
  HgDraft *draft = self->draft;
  hg_field_show_text(HG_FIELD_WIDGET(self->name), draft->section->item.id, NULL);
  show_problem(self);
  show_torsion(self);
  g_autoptr(GArray) facts = draft->fault ? NULL : hg_section_facts_new(draft->model, draft->section);
  hg_readout_begin(self->readout, draft->model->units);
  for (guint k = 0; facts && k < facts->len; k++) {
    const HgSectionFact *fact = &g_array_index(facts, HgSectionFact, k);
    hg_readout_value(self->readout, fact->label, fact->quantity, fact->value, 0);
  }
  hg_readout_end(self->readout);
}

static void hg_property_pane_class_init(HgPropertyPaneClass *class) {
}

static void hg_property_pane_init(HgPropertyPane *self) {
  self->name = hg_field_new(_("Name"), on_name, self);
  self->problem = hg_paragraph_new("", "problem");
  self->readout = hg_readout_new();
  self->note = hg_paragraph_new(_("GJ is estimated, as for a solid section."), "detail");
  self->estimate =
      g_object_new(GTK_TYPE_BUTTON, "label", _("Let GJ follow the drawing"), "halign", GTK_ALIGN_END, NULL);
  gtk_widget_add_css_class(self->estimate, "more");
  gtk_widget_set_tooltip_text(self->estimate,
                              _("Estimate it after each edit, by Saint-Venant’s formula for a "
                                "solid section. It is far too low for a hollow one."));
  g_signal_connect_swapped(self->estimate, "clicked", G_CALLBACK(on_estimate), self);
}

GtkWidget *hg_property_pane_new(HgDraft *draft) {
  HgPropertyPane *self = g_object_new(HG_TYPE_PROPERTY_PANE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->draft = draft;
  self->form = hg_form_new(draft->desk, HG_TAG_FIBERS, NULL);
  g_signal_connect_swapped(self->form, "edited", G_CALLBACK(on_edited), self);
  GtkWidget *children[] = {hg_row_new(_("Name"), self->name),
                           self->problem,
                           self->form,
                           self->note,
                           self->estimate,
                           self->readout};
  for (gsize k = 0; k < G_N_ELEMENTS(children); k++)
    gtk_box_append(GTK_BOX(self), children[k]);
  gtk_widget_add_css_class(GTK_WIDGET(self), "form");
  hg_draft_bind(draft, self, G_CALLBACK(show));
  return GTK_WIDGET(self);
}
