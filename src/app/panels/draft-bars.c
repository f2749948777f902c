/* Offers back the drafts that were left behind, in a bar for each. */
#include "app/panels/panels.h"

#include <glib/gi18n.h>

#include "app/shell/dialogs.h"
#include "app/shell/files.h"

/* The others follow as these are answered. */
enum { MOST_BARS = 3 };

enum { RECOVER, DISCARD, LATER };

#define HG_TYPE_DRAFT_BARS (hg_draft_bars_get_type())
G_DECLARE_FINAL_TYPE(HgDraftBars, hg_draft_bars, HG, DRAFT_BARS, GtkBox)

struct _HgDraftBars {
  GtkBox parent;
  GPtrArray *orphans;  /* of HgOrphan, one for each bar */
  GHashTable *put_off; /* their folders */
  HgDraftFile *doomed; /* held while the user is asked whether to discard it */
};

G_DEFINE_FINAL_TYPE(HgDraftBars, hg_draft_bars, GTK_TYPE_BOX)

static HgShell *window_of(HgDraftBars *self) {
  return HG_SHELL(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void on_discard_answered(HgDraftBars *self, const char *response) {
  g_autoptr(HgDraftFile) draft = g_steal_pointer(&self->doomed);
  if (draft && g_str_equal(response, "discard")) {
    hg_draft_file_erase(draft);
    hg_draft_bars_update(GTK_WIDGET(self));
  }
}

static void ask_to_discard(HgDraftBars *self, const HgOrphan *orphan) {
  g_autofree char *body =
      g_strdup_printf(_("The unsaved work on “%s” will be lost for good."), orphan->origin.name);
  const HgAnswer answers[] = {{"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE}, {NULL}};
  hg_dialog_ask(GTK_WINDOW(window_of(self)), _("Discard Unsaved Work?"), body, answers,
                G_CALLBACK(on_discard_answered), self);
}

static void on_response(GtkInfoBar *bar, int response, const HgOrphan *orphan) {
  HgDraftBars *self = HG_DRAFT_BARS(gtk_widget_get_parent(GTK_WIDGET(bar)));
  G_GNUC_UNUSED g_autoptr(GPtrArray) kept = g_ptr_array_ref(self->orphans); /* it owns `orphan` */
  if (response == DISCARD && self->doomed == NULL && (self->doomed = hg_draft_file_adopt(orphan))) {
    ask_to_discard(self, orphan);
    return;
  }
  if (response == RECOVER)
    hg_files_recover(window_of(self), orphan);
  else if (response == LATER)
    g_hash_table_add(self->put_off, g_strdup(orphan->folder));
  hg_draft_bars_update(GTK_WIDGET(self));
}

static GtkWidget *offer(HgOrphan *orphan) {
  g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(orphan->time);
  g_autofree char *when = time ? g_date_time_format(time, "%F %R") : g_strdup("?");
  /* Translators: a model's name, then a date and time. */
  g_autofree char *text =
      g_strdup_printf(_("Unsaved work on “%s” was kept from %s."), orphan->origin.name, when);
  g_autofree char *place = orphan->origin.path ? g_filename_display_name(orphan->origin.path) : NULL;
  GtkInfoBar *bar = hg_info_bar_new(GTK_MESSAGE_QUESTION, text);
  gtk_widget_set_tooltip_text(GTK_WIDGET(bar), place);
  hg_info_bar_add(bar, RECOVER, _("Recover"), _("Open it. No file changes until you save."));
  hg_info_bar_add(bar, DISCARD, _("Discard…"), _("Delete this unsaved work"));
  hg_info_bar_add(bar, LATER, _("Later"), _("Offer it again in the next window"));
  g_signal_connect(bar, "response", G_CALLBACK(on_response), orphan);
  return GTK_WIDGET(bar);
}

static int own_first(gconstpointer a, gconstpointer b, gpointer path) {
  const HgOrphan *first = *(HgOrphan *const *)a, *second = *(HgOrphan *const *)b;
  return (g_strcmp0(second->origin.path, path) == 0) - (g_strcmp0(first->origin.path, path) == 0);
}

static GPtrArray *list_offers(HgDraftBars *self) {
  GPtrArray *orphans = hg_keeper_orphans();
  for (guint k = orphans->len; k-- > 0;)
    if (g_hash_table_contains(self->put_off, ((HgOrphan *)orphans->pdata[k])->folder))
      g_ptr_array_remove_index(orphans, k);
  const char *path = hg_document_path(hg_shell_desk(window_of(self))->document);
  if (path)
    g_ptr_array_sort_with_data(orphans, own_first, (gpointer)path);
  g_ptr_array_set_size(orphans, (int)MIN(orphans->len, MOST_BARS));
  return orphans;
}

static gboolean same_orphans(const GPtrArray *a, const GPtrArray *b) {
  gboolean same = a->len == b->len;
  for (guint k = 0; same && k < a->len; k++) {
    const HgOrphan *first = a->pdata[k], *second = b->pdata[k];
    same = g_str_equal(first->folder, second->folder) && first->time == second->time;
  }
  return same;
}

/* Bars that are still right stay, since the click that brought the window forward may be on one. */
void hg_draft_bars_update(GtkWidget *bars) {
  HgDraftBars *self = HG_DRAFT_BARS(bars);
  g_autoptr(GPtrArray) orphans = list_offers(self);
  if (self->doomed || same_orphans(orphans, self->orphans))
    return;
  for (GtkWidget *bar; (bar = gtk_widget_get_first_child(bars));)
    gtk_box_remove(GTK_BOX(self), bar);
  g_ptr_array_unref(self->orphans);
  self->orphans = g_steal_pointer(&orphans);
  for (guint k = 0; k < self->orphans->len; k++)
    gtk_box_append(GTK_BOX(self), offer(self->orphans->pdata[k]));
}

static void finalize(GObject *object) {
  HgDraftBars *self = HG_DRAFT_BARS(object);
  g_ptr_array_unref(self->orphans);
  g_hash_table_unref(self->put_off);
  g_clear_pointer(&self->doomed, hg_draft_file_free);
  G_OBJECT_CLASS(hg_draft_bars_parent_class)->finalize(object);
}

static void hg_draft_bars_class_init(HgDraftBarsClass *class) {
  G_OBJECT_CLASS(class)->finalize = finalize;
}

static void hg_draft_bars_init(HgDraftBars *self) {
  self->orphans = g_ptr_array_new();
  self->put_off = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

GtkWidget *hg_draft_bars_new(void) {
  return g_object_new(HG_TYPE_DRAFT_BARS, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
}
