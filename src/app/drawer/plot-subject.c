/* The drop-down of the floors and watched nodes of a time history. The plots follow the selection, and this
 * is one more way to make it. */
#include "app/drawer/drawer.h"

#include <glib/gi18n.h>

#include "app/drawer/output-page.h"
#include "app/editors/drop.h"
#include "results/series/history.h"

#define HG_TYPE_PLOT_SUBJECT (hg_plot_subject_get_type())
G_DECLARE_FINAL_TYPE(HgPlotSubject, hg_plot_subject, HG, PLOT_SUBJECT, AdwBin)

struct _HgPlotSubject {
  AdwBin parent;
  HgDesk *desk;
  HgDrop *drop;
};

G_DEFINE_FINAL_TYPE(HgPlotSubject, hg_plot_subject, ADW_TYPE_BIN)

/* An option is a floor's index, or a node's after all the floors, or this. */
enum { WHOLE = -1 };

static const HgHistory *history_of(HgPlotSubject *self) {
  const HgResult *result = hg_display_result(self->desk->display);
  return hg_result_history(result);
}

static const char *id_of(const HgLayout *layout, int option) {
  return option < layout->n_floors ? layout->floors[option].floor->item.id
                                   : layout->nodes[option - layout->n_floors].node->item.id;
}

static char *name_of(const HgLayout *layout, int option) {
  if (option == WHOLE)
    return g_strdup(_("Whole frame"));
  return g_strdup_printf(option < layout->n_floors ? _("Floor %s") : _("Node %s"), id_of(layout, option));
}

static void offer_one(HgDrop *drop, const HgLayout *layout, int option) {
  g_autofree char *name = name_of(layout, option);
  hg_drop_offer(drop, option, name);
}

static void offer(HgDrop *drop, gpointer data) {
  const HgHistory *history = history_of(data);
  const HgLayout *layout = history->layout;
  offer_one(drop, layout, WHOLE);
  for (int f = layout->n_floors - 1; f >= 0; f--)
    offer_one(drop, layout, f);
  for (int k = 0; k < history->n_watched; k++)
    offer_one(drop, layout, layout->n_floors + history->watched[k].node);
  for (int n = 0; n < layout->n_nodes; n++)
    if (hg_history_find_watched(history, n) == NULL)
      offer_one(drop, layout, layout->n_floors + n);
}

static void suit_plots(HgPlotSubject *self, gboolean node) {
  HgOutputPage *page = HG_OUTPUT_PAGE(gtk_widget_get_ancestor(GTK_WIDGET(self), HG_TYPE_OUTPUT_PAGE));
  if (hg_output_page_wants(page, node ? HG_OUTPUT_BY_FLOOR : HG_OUTPUT_BY_NODE))
    hg_output_page_choose(page, hg_output_page_find(page, node ? HG_OUTPUT_BY_NODE : HG_OUTPUT_BY_FLOOR));
}

static void on_chosen(int option, const char *text, gpointer data) {
  HgDocument *document = HG_PLOT_SUBJECT(data)->desk->document;
  const HgLayout *layout = hg_document_layout(document);
  if (option == WHOLE)
    hg_document_select(document, NULL);
  else
    hg_document_select_one(document, option < layout->n_floors ? HG_GROUP_FLOORS : HG_GROUP_NODES,
                           id_of(layout, option));
  suit_plots(data, option >= layout->n_floors);
}

static char *name_selection(HgDocument *document) {
  const HgLayout *layout = hg_document_layout(document);
  const HgSelection *selection = hg_document_selection(document);
  g_autoptr(GArray) floors = hg_selection_indices(selection, layout->model, HG_GROUP_FLOORS);
  g_autoptr(GArray) nodes = hg_selection_indices(selection, layout->model, HG_GROUP_NODES);
  if (floors->len + nodes->len > 1)
    return g_strdup(_("The selection"));
  if (nodes->len == 1)
    return name_of(layout, layout->n_floors + g_array_index(nodes, int, 0));
  return name_of(layout, floors->len == 1 ? g_array_index(floors, int, 0) : WHOLE);
}

static void update(HgPlotSubject *self) {
  gtk_widget_set_visible(GTK_WIDGET(self), history_of(self) != NULL);
  if (history_of(self) == NULL)
    return;
  g_autofree char *name = name_selection(self->desk->document);
  hg_drop_show(self->drop, name);
}

static void finalize(GObject *object) {
  g_object_unref(HG_PLOT_SUBJECT(object)->desk);
  G_OBJECT_CLASS(hg_plot_subject_parent_class)->finalize(object);
}

static void hg_plot_subject_class_init(HgPlotSubjectClass *class) {
  G_OBJECT_CLASS(class)->finalize = finalize;
}

static void hg_plot_subject_init(HgPlotSubject *self) {
  self->drop = HG_DROP(hg_drop_new(_("Floor or node"), offer, on_chosen, self));
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->drop));
}

GtkWidget *hg_plot_subject_new(HgDesk *desk) {
  HgPlotSubject *self =
      g_object_new(HG_TYPE_PLOT_SUBJECT, "name", "plot-subject", "visible", FALSE, "hexpand", FALSE,
                   "width-request", 140, "tooltip-text", _("The floor or node that is plotted"), NULL);
  self->desk = g_object_ref(desk);
  g_signal_connect_object(desk->display, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(desk->document, "selection-changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
