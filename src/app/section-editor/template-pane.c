/* While the section is still as a template made it, each size that is entered makes it again. Once it has
 * been drawn on, only the button replaces it. */
#include <glib/gi18n-lib.h>

#include "app/editors/catalogue-picker.h"
#include "app/editors/drop.h"
#include "app/editors/field.h"
#include "app/editors/row.h"
#include "app/section-editor/panes.h"
#include "base/number.h"
#include "model/catalogue/section-templates.h"
#include "model/names.h"

enum { FROM_CATALOGUE = -1 };

typedef struct {
  const HgTemplate *template;
  HgTemplateValues values; /* its grades are interned strings */
  HgItem *made;
} Recipe;

#define HG_TYPE_TEMPLATE_PANE (hg_template_pane_get_type())
G_DECLARE_FINAL_TYPE(HgTemplatePane, hg_template_pane, HG, TEMPLATE_PANE, GtkBox)

typedef struct {
  HgTemplatePane *pane;
  int index;
  GtkWidget *control;
} Line;

struct _HgTemplatePane {
  GtkBox parent;
  HgDraft *draft;
  int first_new;
  Recipe shown;
  const HgTemplate *laid_out;
  gboolean following;
  Line sizes[HG_TEMPLATE_MOST_SIZES], grades[HG_TEMPLATE_MOST_GRADES];
  GtkWidget *chooser, *lines, *problem, *note, *replace, *clear;
};

G_DEFINE_FINAL_TYPE(HgTemplatePane, hg_template_pane, GTK_TYPE_BOX)

static void recipe_clear(gpointer recipe) {
  hg_item_unref(((Recipe *)recipe)->made);
}

/* How the document's sections were made, so that undo and a later visit bring back their sizes. */
static GArray *recipes_of(HgDocument *document) {
  GArray *recipes = g_object_get_data(G_OBJECT(document), "recipes");
  if (recipes == NULL) {
    recipes = g_array_new(FALSE, FALSE, sizeof(Recipe));
    g_array_set_clear_func(recipes, recipe_clear);
    g_object_set_data_full(G_OBJECT(document), "recipes", recipes, (GDestroyNotify)g_array_unref);
  }
  return recipes;
}

static gboolean have_same_parts(gconstpointer a, gconstpointer b) {
  int count = hg_item_count_children(a);
  gboolean same = count == hg_item_count_children(b);
  for (int k = 0; same && k < count; k++)
    same = hg_item_equal(hg_item_child(a, k), hg_item_child(b, k));
  return same;
}

static const Recipe *find_recipe(HgDraft *draft) {
  const GArray *recipes = recipes_of(draft->desk->document);
  for (int k = (int)recipes->len - 1; k >= 0; k--)
    if (have_same_parts(g_array_index(recipes, Recipe, k).made, draft->section))
      return &g_array_index(recipes, Recipe, k);
  return NULL;
}

static Recipe usual_recipe(const HgTemplate *template, HgUnits units) {
  return (Recipe){template, hg_template_usual_values(template, units)};
}

static Recipe first_recipe(HgUnits units) {
  return usual_recipe(hg_template_find("concrete-rectangle"), units);
}

static HgSection *make(HgDocument *document, Recipe recipe, HgModel *model, const char *id, GError **error) {
  HgSection *section = hg_template_build(recipe.template, &recipe.values, model, id, error);
  if (section) {
    section->GJ = hg_number_rounded(section->GJ); /* so that it fits its field */
    recipe.made = hg_item_ref(section);
    g_array_append_val(recipes_of(document), recipe);
  }
  return section;
}

int hg_template_pane_add_section(HgDocument *document) {
  HgModel *model = hg_document_begin(document);
  int index = hg_model_count(model, HG_GROUP_SECTIONS);
  g_autofree char *id = hg_model_fresh_id(model, HG_GROUP_SECTIONS, "S");
  g_autofree char *label = g_strdup_printf(_("Add %s"), id);
  hg_model_add(model, make(document, first_recipe(model->units), model, id, NULL));
  hg_document_commit(document, model, label);
  return index;
}

/* One that is not asked for, and is not a grade of the catalogue that has been altered. */
static gboolean is_spare(HgTemplatePane *self, const HgModel *model, const HgItem *material) {
  const HgCatalogueEntry *entry = hg_catalogue_find(material->id);
  g_autoptr(HgItem) standard = entry ? hg_catalogue_item(entry, model->units) : NULL;
  if (standard)
    return hg_item_equal(standard, material);
  for (int k = 0; k < self->shown.template->n_grades; k++)
    if (g_str_equal(self->shown.values.grades[k], material->id))
      return FALSE;
  return TRUE;
}

/* An edit that has emptied the section. hg_model_delete() refuses the materials that others use. */
static HgModel *begin_afresh(HgTemplatePane *self) {
  HgModel *model = hg_document_begin(self->draft->desk->document);
  const HgSection *old = hg_draft_settled(self->draft);
  HgSection *empty = hg_item_new(HG_TAG_FIBERS, old->item.id);
  empty->GJ = old->GJ;
  hg_model_replace(model, self->draft->index, empty);
  for (int k = hg_model_count(model, HG_GROUP_MATERIALS) - 1; k >= self->first_new; k--) {
    const HgItem *material = hg_model_get(model, HG_GROUP_MATERIALS, k);
    g_autoptr(HgSelection) spare = hg_selection_new();
    hg_selection_add(spare, HG_GROUP_MATERIALS, material->id);
    if (is_spare(self, model, material))
      hg_model_delete(model, spare, NULL);
  }
  return model;
}

static void rebuild(HgTemplatePane *self) {
  HgDraft *draft = self->draft;
  g_autoptr(HgModel) model = begin_afresh(self);
  g_autoptr(GError) error = NULL;
  HgSection *section = make(draft->desk->document, self->shown, model, draft->section->item.id, &error);
  hg_label_show(self->problem, section ? NULL : error->message);
  if (section == NULL)
    return;
  g_autofree char *label = g_strdup_printf(_("Make %s from a template"), section->item.id);
  hg_model_replace(model, draft->index, section);
  hg_draft_rebuild(draft, g_steal_pointer(&model), label);
}

static void on_clear(HgTemplatePane *self) {
  g_autofree char *label = g_strdup_printf(_("Clear %s"), self->draft->section->item.id);
  hg_draft_rebuild(self->draft, begin_afresh(self), label);
}

static void show_values(HgTemplatePane *self);

static void on_entered(HgTemplatePane *self) {
  show_values(self);
  if (self->following)
    rebuild(self);
}

static gboolean on_size(HgField *field, const char *text, gpointer data, GError **error) {
  const Line *line = data;
  if (!hg_field_parse(field, text, &line->pane->shown.values.sizes[line->index], error))
    return FALSE;
  on_entered(line->pane);
  return TRUE;
}

static void offer_grades(HgDrop *drop, gpointer data) {
  const HgModel *model = ((const Line *)data)->pane->draft->model;
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MATERIALS); k++)
    hg_drop_offer(drop, k, ((const HgItem *)hg_model_get(model, HG_GROUP_MATERIALS, k))->id);
  hg_drop_offer(drop, FROM_CATALOGUE, _("From Catalogue…"));
}

static void take_grade(const Line *line, const char *name) {
  line->pane->shown.values.grades[line->index] = g_intern_string(name);
  on_entered(line->pane);
}

static void on_catalogue(const HgCatalogueEntry *entry, const HgCatalogueEntry *grade, gpointer line) {
  take_grade(line, entry->name);
}

static void on_grade(int value, const char *text, gpointer data) {
  const Line *line = data;
  if (value == FROM_CATALOGUE)
    hg_catalogue_pick(line->control, HG_GROUP_MATERIALS, line->pane->draft->model->units, on_catalogue, data);
  else
    take_grade(line, text);
}

static void lay_out(HgTemplatePane *self, const HgTemplate *template) {
  self->laid_out = template;
  hg_fields_restore(self->lines);
  for (GtkWidget *row; (row = gtk_widget_get_first_child(self->lines));)
    gtk_box_remove(GTK_BOX(self->lines), row);
  for (int k = 0; k < template->n_sizes; k++) {
    const char *label = _(template->sizes[k].label);
    self->sizes[k] = (Line){self, k, hg_field_new(label, on_size, &self->sizes[k])};
    hg_field_set_quantity(HG_FIELD_WIDGET(self->sizes[k].control), self->draft->model->units,
                          template->sizes[k].quantity);
    gtk_box_append(GTK_BOX(self->lines), hg_row_new(label, self->sizes[k].control));
  }
  for (int k = 0; k < template->n_grades; k++) {
    const char *label = _(template->grades[k].label);
    self->grades[k] = (Line){self, k, hg_drop_new(label, offer_grades, on_grade, &self->grades[k])};
    gtk_box_append(GTK_BOX(self->lines), hg_row_new(label, self->grades[k].control));
  }
}

static void show_values(HgTemplatePane *self) {
  const HgTemplate *template = self->shown.template;
  if (template != self->laid_out)
    lay_out(self, template);
  hg_drop_show(HG_DROP(self->chooser), _(template->title));
  for (int k = 0; k < template->n_sizes; k++)
    hg_field_show_number(HG_FIELD_WIDGET(self->sizes[k].control), self->shown.values.sizes[k]);
  for (int k = 0; k < template->n_grades; k++)
    hg_drop_show(HG_DROP(self->grades[k].control), self->shown.values.grades[k]);
}

static void offer_templates(HgDrop *drop, gpointer data) {
  for (int k = 0; k < hg_templates_count(); k++)
    hg_drop_offer(drop, k, _(hg_template_get(k)->title));
}

static void on_template(int index, const char *text, gpointer data) {
  HgTemplatePane *self = data;
  if (hg_template_get(index) != self->shown.template)
    self->shown = usual_recipe(hg_template_get(index), self->draft->model->units);
  on_entered(self);
}

static void show(HgTemplatePane *self) {
  HgDraft *draft = self->draft;
  if (draft->previewing)
    return;
  const Recipe *recipe = find_recipe(draft);
  gboolean drawn = draft->section->item.tag == HG_TAG_FIBERS;
  gboolean empty = drawn && hg_item_count_children(draft->section) == 0;
  if (recipe)
    self->shown = *recipe;
  self->following = recipe || empty;
  hg_label_show(self->problem, NULL);
  gtk_widget_set_visible(self->note, !self->following);
  gtk_widget_set_visible(self->replace, recipe == NULL);
  gtk_widget_set_visible(self->clear, drawn && !empty);
  show_values(self);
}

static void hg_template_pane_class_init(HgTemplatePaneClass *class) {
}

static GtkWidget *button_new(HgTemplatePane *self, const char *label, const char *tip, GCallback clicked) {
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", label, "tooltip-text", tip, NULL);
  g_signal_connect_swapped(button, "clicked", clicked, self);
  return button;
}

static void hg_template_pane_init(HgTemplatePane *self) {
  self->chooser = hg_drop_new(_("Template"), offer_templates, on_template, self);
  self->lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  self->problem = hg_paragraph_new("", "problem");
  self->note = hg_paragraph_new(_("The section on the board was not made from these sizes."), "detail");
  self->replace = button_new(self, _("Use This Template"), _("Replace the whole section with this template"),
                             G_CALLBACK(rebuild));
  self->clear = button_new(self, _("Start Empty"), _("Remove every part, to draw the section yourself"),
                           G_CALLBACK(on_clear));
  gtk_widget_add_css_class(self->chooser, "form-row");
  gtk_widget_add_css_class(self->problem, "grave");
  GtkWidget *children[] = {self->chooser, self->lines, self->problem, self->note, self->replace, self->clear};
  for (gsize k = 0; k < G_N_ELEMENTS(children); k++)
    gtk_box_append(GTK_BOX(self), children[k]);
}

GtkWidget *hg_template_pane_new(HgDraft *draft, int first_new) {
  HgTemplatePane *self =
      g_object_new(HG_TYPE_TEMPLATE_PANE, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
  self->draft = draft;
  self->first_new = first_new;
  self->shown = first_recipe(draft->model->units);
  hg_draft_bind(draft, self, G_CALLBACK(show));
  return GTK_WIDGET(self);
}
