/* The drop-down of the analyses, followed by the loads that none of them takes. */
#include "app/panels/panels.h"

#include <glib/gi18n.h>

#include "app/editors/drop.h"
#include "app/editors/row.h"
#include "model/schema/schema.h"

enum { UNCUT_CHARS = 32 };

#define HG_TYPE_CHOOSER (hg_chooser_get_type())
G_DECLARE_FINAL_TYPE(HgChooser, hg_chooser, HG, CHOOSER, AdwBin)

struct _HgChooser {
  AdwBin parent;
  HgDesk *desk;
  GtkDropDown *list;
  GStrv ids;
  guint n_analyses;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(HgChooser, hg_chooser, ADW_TYPE_BIN)

static GStrv list_ids(const HgModel *model) {
  g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
  g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
  for (int k = 0; k < hg_model_count(model, HG_GROUP_ANALYSES); k++) {
    const HgAnalysis *analysis = hg_model_get(model, HG_GROUP_ANALYSES, k);
    g_strv_builder_add(ids, analysis->item.id);
    if (analysis->load)
      g_hash_table_add(taken, analysis->load);
  }
  for (int k = 0; k < hg_model_count(model, HG_GROUP_LOADS); k++) {
    const HgItem *load = hg_model_get(model, HG_GROUP_LOADS, k);
    if (!g_hash_table_contains(taken, load->id))
      g_strv_builder_add(ids, load->id);
  }
  return g_strv_builder_end(ids);
}

static void update(HgChooser *self) {
  const HgModel *model = hg_document_model(self->desk->document);
  g_auto(GStrv) old = self->ids;
  self->ids = list_ids(model);
  self->n_analyses = hg_model_count(model, HG_GROUP_ANALYSES);
  self->updating = TRUE;
  if (old == NULL || !g_strv_equal((const char *const *)old, (const char *const *)self->ids)) {
    g_autoptr(GtkStringList) strings = gtk_string_list_new((const char *const *)self->ids);
    gtk_drop_down_set_model(self->list, G_LIST_MODEL(strings));
  }
  const char *analysis = hg_display_analysis(self->desk->display);
  const char *shown = analysis ? analysis : hg_display_load(self->desk->display);
  for (guint k = analysis ? 0 : self->n_analyses; shown && self->ids[k]; k++)
    if (g_str_equal(self->ids[k], shown)) {
      gtk_drop_down_set_selected(self->list, k);
      break;
    }
  gtk_widget_set_visible(GTK_WIDGET(self), *self->ids != NULL);
  self->updating = FALSE;
}

static void on_selected(HgChooser *self) {
  guint row = gtk_drop_down_get_selected(self->list);
  if (self->updating || row == GTK_INVALID_LIST_POSITION)
    return;
  (row < self->n_analyses ? hg_display_choose_analysis : hg_display_choose_load)(self->desk->display,
                                                                                 self->ids[row]);
}

static void set_up_row(GtkSignalListItemFactory *rows, GtkListItem *row) {
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "use-markup", TRUE, "xalign", 0.0F, NULL);
  gtk_list_item_set_child(row, hg_label_name_parent(label));
}

/* Ids are not translated, so in the open list an analysis that is not a linear one also tells its kind. */
static void bind_row(HgChooser *self, GtkListItem *row) {
  const char *id = gtk_string_object_get_string(gtk_list_item_get_item(row));
  const HgItem *analysis = gtk_list_item_get_position(row) < self->n_analyses
                               ? hg_model_find(hg_document_model(self->desk->document), HG_GROUP_ANALYSES, id)
                               : NULL;
  const char *kind = analysis && analysis->tag != HG_TAG_LINEAR ? _(hg_item_type(analysis->tag)->label) : id;
  g_autofree char *markup = g_ascii_strcasecmp(kind, id) == 0
                                ? g_markup_escape_text(id, -1)
                                : g_markup_printf_escaped("%s  <span alpha='60%%'>%s</span>", id, kind);
  gboolean cut = g_utf8_strlen(id, -1) > UNCUT_CHARS;
  g_object_set(gtk_list_item_get_child(row), "name", id, "label", markup, "ellipsize",
               cut ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE, "width-chars", cut ? UNCUT_CHARS : -1,
               NULL);
}

static void finalize(GObject *object) {
  g_strfreev(HG_CHOOSER(object)->ids);
  g_object_unref(HG_CHOOSER(object)->desk);
  G_OBJECT_CLASS(hg_chooser_parent_class)->finalize(object);
}

static void hg_chooser_class_init(HgChooserClass *class) {
  G_OBJECT_CLASS(class)->finalize = finalize;
}

static void hg_chooser_init(HgChooser *self) {
  self->list = g_object_new(GTK_TYPE_DROP_DOWN, "name", "shown", "width-request", 110, "tooltip-text",
                            _("The analysis or load that is shown"), NULL);
  hg_drop_down_set_up(self->list, _("Analysis"));
  g_autoptr(GtkListItemFactory) rows = gtk_signal_list_item_factory_new();
  g_signal_connect(rows, "setup", G_CALLBACK(set_up_row), NULL);
  g_signal_connect_object(rows, "bind", G_CALLBACK(bind_row), self, G_CONNECT_SWAPPED);
  gtk_drop_down_set_list_factory(self->list, rows);
  g_signal_connect_swapped(self->list, "notify::selected", G_CALLBACK(on_selected), self);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->list));
}

GtkWidget *hg_chooser_new(HgDesk *desk) {
  HgChooser *self = g_object_new(HG_TYPE_CHOOSER, NULL);
  self->desk = g_object_ref(desk);
  g_signal_connect_object(desk->display, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
