#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/sections/section-charts.h"
#include "app/editors/drop.h"
#include "app/editors/field.h"
#include "app/editors/form.h"
#include "app/editors/plot-view.h"
#include "app/editors/row.h"
#include "app/section-editor/panes.h"
#include "app/section-editor/parts.h"
#include "base/number.h"

enum { CURVE_HEIGHT = 170 };

#define HG_TYPE_PART_PANE (hg_part_pane_get_type())
G_DECLARE_FINAL_TYPE(HgPartPane, hg_part_pane, HG, PART_PANE, GtkBox)

struct _HgPartPane {
  GtkBox parent;
  HgDraft *draft;
  GtkWidget *chooser, *hint, *part_box, *diameter, *material_box, *heading, *curve;
  GtkWidget *forms[HG_N_TAGS]; /* each made when first needed */
  HgItem *material;            /* that is shown, or NULL */
};

G_DEFINE_FINAL_TYPE(HgPartPane, hg_part_pane, GTK_TYPE_BOX)

static const HgPart *chosen_part(HgPartPane *self, int n) {
  return hg_item_child(self->draft->section, hg_draft_nth_chosen(self->draft, n));
}

static void commit(HgPartPane *self, HgModel *model, const char *what, const char *whose) {
  g_autofree char *label = g_strdup_printf(_("Change %s of %s"), what, whose);
  hg_draft_commit(self->draft, model, label);
}

static void on_part_edited(HgForm *form, const HgAttr *attr, const HgItem *sample, HgPartPane *self) {
  HgSection *section;
  HgModel *model = hg_draft_begin(self->draft, &section);
  if (section->item.tag == HG_TAG_SHAPE)
    hg_form_apply(form, attr, sample, &section->item);
  for (int n = 0; n < hg_draft_count_chosen(self->draft); n++)
    hg_form_apply(form, attr, sample, hg_item_edit_child(section, hg_draft_nth_chosen(self->draft, n)));
  commit(self, model, _(attr->label), section->item.id);
}

static gboolean on_diameter(HgField *field, const char *text, gpointer data, GError **error) {
  HgPartPane *self = data;
  double diameter, area;
  if (!hg_field_parse(field, text, &diameter, error))
    return FALSE;
  if (diameter <= 0 || !hg_number_parse(hg_number_field(G_PI * diameter * diameter / 4).text, &area) ||
      area == 0)
    return hg_refuse(error, _("The diameter must be positive."));
  HgSection *section;
  HgModel *model = hg_draft_begin(self->draft, &section);
  for (int n = 0; n < hg_draft_count_chosen(self->draft); n++)
    ((HgPart *)hg_item_edit_child(section, hg_draft_nth_chosen(self->draft, n)))->area = area;
  commit(self, model, _("Bar diameter"), section->item.id);
  return TRUE;
}

static void on_material_edited(HgForm *form, const HgAttr *attr, const HgItem *sample, HgPartPane *self) {
  HgModel *model = hg_document_begin(self->draft->desk->document);
  int index = hg_model_index(model, HG_GROUP_MATERIALS, sample->id);
  hg_form_apply(form, attr, sample, hg_model_edit(model, HG_GROUP_MATERIALS, index));
  commit(self, model, _(attr->label), sample->id);
}

/* Of the forms in `box`, only the one for `tag` stays in sight. */
static void show_form(HgPartPane *self, GtkWidget *box, HgTag tag, const char *hidden,
                      const GPtrArray *items) {
  if (self->forms[tag] == NULL) {
    self->forms[tag] = hg_form_new(self->draft->desk, tag, NULL);
    g_signal_connect(self->forms[tag], "edited",
                     box == self->part_box ? G_CALLBACK(on_part_edited) : G_CALLBACK(on_material_edited),
                     self);
    gtk_box_append(GTK_BOX(box), self->forms[tag]);
  }
  for (int each = 0; each < HG_N_TAGS; each++)
    if (self->forms[each] && gtk_widget_get_parent(self->forms[each]) == box)
      gtk_widget_set_visible(self->forms[each], each == (int)tag);
  hg_form_set_hidden(HG_FORM(self->forms[tag]), hidden);
  hg_form_show(HG_FORM(self->forms[tag]), (const HgItem *const *)items->pdata, (int)items->len);
}

static void show_material(HgPartPane *self, const char *id) {
  const HgModel *model = self->draft->model;
  const HgItem *material = hg_model_find(model, HG_GROUP_MATERIALS, id);
  gtk_widget_set_visible(self->material_box, material != NULL);
  if (material == NULL || material == self->material)
    return;
  hg_item_unref(self->material);
  self->material = hg_item_ref(material);
  g_autofree char *heading = g_strdup_printf("%s · %s", id, _(hg_item_type(material->tag)->label));
  hg_label_show(self->heading, heading);
  hg_plot_view_show(HG_PLOT_VIEW(self->curve), hg_material_chart((const HgMaterial *)material, model->units));
  g_autoptr(GPtrArray) items = g_ptr_array_new();
  g_ptr_array_add(items, self->material);
  show_form(self, self->material_box, material->tag, NULL, items);
}

static void show_diameter(HgPartPane *self) {
  int count = hg_draft_count_chosen(self->draft);
  gboolean bars = count > 0, mixed = FALSE;
  for (int n = 0; n < count; n++) {
    bars = bars && hg_part_is_bars(chosen_part(self, n));
    mixed = mixed || chosen_part(self, n)->area != chosen_part(self, 0)->area;
  }
  gtk_widget_set_visible(gtk_widget_get_parent(self->diameter), bars);
  HgField *field = HG_FIELD_WIDGET(self->diameter);
  if (bars && mixed) {
    hg_field_show_mixed(field);
  } else if (bars) {
    double diameter = sqrt(4 * chosen_part(self, 0)->area / G_PI);
    hg_field_show_text(
        field, hg_number_shown(self->draft->model->units, HG_Q_SECTION_LENGTH, diameter, 0).text, NULL);
  }
}

static char *name_part(const HgSection *section, int index) {
  const HgPart *part = hg_item_child(section, index);
  return g_strdup_printf("%d · %s · %s", index + 1, _(hg_item_type(part->item.tag)->label), part->material);
}

static void show_chooser(HgPartPane *self) {
  HgDraft *draft = self->draft;
  int count = hg_draft_count_chosen(draft);
  g_autofree char *face = count == 1   ? name_part(draft->section, hg_draft_nth_chosen(draft, 0))
                          : count == 0 ? g_strdup(_("Choose a part"))
                                       : g_strdup_printf(ngettext("%d part", "%d parts", count), count);
  hg_drop_show(HG_DROP(self->chooser), face);
  gtk_widget_set_visible(self->chooser, draft->section->item.tag == HG_TAG_FIBERS);
  gtk_widget_set_sensitive(self->chooser, hg_item_count_children(draft->section) > 0);
}

/* Parts of several kinds have only a material in common. */
static void show(HgPartPane *self) {
  const HgSection *section = self->draft->section;
  g_autoptr(GPtrArray) items = g_ptr_array_new();
  const char *material = section->material;
  gboolean alike = TRUE;
  if (section->item.tag == HG_TAG_SHAPE)
    g_ptr_array_add(items, (gpointer)section);
  for (int n = 0; n < hg_draft_count_chosen(self->draft); n++) {
    const HgPart *part = chosen_part(self, n);
    g_ptr_array_add(items, (gpointer)part);
    alike = alike && part->item.tag == chosen_part(self, 0)->item.tag;
    material = n == 0 || g_strcmp0(material, part->material) == 0 ? part->material : NULL;
  }
  show_chooser(self);
  gtk_widget_set_visible(self->hint, items->len == 0);
  gtk_widget_set_visible(self->part_box, items->len > 0);
  if (items->len > 0)
    show_form(self, self->part_box, alike ? ((const HgItem *)items->pdata[0])->tag : HG_TAG_FIBER,
              alike ? NULL : "y z area", items);
  show_diameter(self);
  show_material(self, material);
}

static void on_chosen(HgPartPane *self) {
  hg_fields_restore(GTK_WIDGET(self));
  show(self);
}

static void offer_parts(HgDrop *drop, gpointer data) {
  const HgSection *section = hg_draft_settled(HG_PART_PANE(data)->draft);
  for (int k = 0; k < hg_item_count_children(section); k++) {
    g_autofree char *name = name_part(section, k);
    hg_drop_offer(drop, k, name);
  }
}

static void on_part(int index, const char *text, gpointer data) {
  hg_draft_revert(HG_PART_PANE(data)->draft);
  hg_draft_choose_range(HG_PART_PANE(data)->draft, index, 1);
}

static void hg_part_pane_finalize(GObject *object) {
  hg_item_unref(HG_PART_PANE(object)->material);
  G_OBJECT_CLASS(hg_part_pane_parent_class)->finalize(object);
}

static void hg_part_pane_class_init(HgPartPaneClass *class) {
  G_OBJECT_CLASS(class)->finalize = hg_part_pane_finalize;
}

static void hg_part_pane_init(HgPartPane *self) {
  self->chooser = hg_drop_new(_("Part"), offer_parts, on_part, self);
  self->hint = hg_paragraph_new(
      _("Click a part of the drawing to change its size and material. The tools add parts."), "detail");
  self->part_box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  self->diameter = hg_field_new(_("Bar diameter"), on_diameter, self);
  self->material_box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
  self->heading = hg_line_new("", "heading");
  self->curve = hg_plot_view_new();
  gtk_widget_add_css_class(self->chooser, "form-row");
  gtk_widget_add_css_class(self->material_box, "pane");
  gtk_widget_set_tooltip_text(self->heading, _("A change to this material holds wherever it is used"));
  g_object_set(self->curve, "name", "material-curve", "content-height", CURVE_HEIGHT, "vexpand", FALSE, NULL);
  gtk_box_append(GTK_BOX(self->material_box), self->heading);
  gtk_box_append(GTK_BOX(self->material_box), self->curve);
  gtk_box_append(GTK_BOX(self), self->chooser);
  gtk_box_append(GTK_BOX(self), self->hint);
  gtk_box_append(GTK_BOX(self), self->part_box);
  gtk_box_append(GTK_BOX(self), hg_row_new(_("Bar diameter"), self->diameter));
  gtk_box_append(GTK_BOX(self), self->material_box);
}

GtkWidget *hg_part_pane_new(HgDraft *draft) {
  HgPartPane *self = g_object_new(HG_TYPE_PART_PANE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->draft = draft;
  hg_field_set_quantity(HG_FIELD_WIDGET(self->diameter), draft->model->units, HG_Q_SECTION_LENGTH);
  g_signal_connect_object(draft, "chosen", G_CALLBACK(on_chosen), self, G_CONNECT_SWAPPED);
  hg_draft_bind(draft, self, G_CALLBACK(show));
  return GTK_WIDGET(self);
}
