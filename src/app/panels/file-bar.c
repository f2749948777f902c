/* Watches the model's file, and says when another program has changed or deleted it. */
#include "app/panels/panels.h"

#include <glib/gi18n.h>

#include "app/shell/files.h"

/* Many programs save in several steps, between which the file is empty or gone. */
enum { QUIET_MS = 200 };

enum { RELOAD, SAVE, KEEP };

#define HG_TYPE_FILE_BAR (hg_file_bar_get_type())
G_DECLARE_FINAL_TYPE(HgFileBar, hg_file_bar, HG, FILE_BAR, AdwBin)

struct _HgFileBar {
  AdwBin parent;
  HgDocument *document;
  GFileMonitor *monitor; /* or NULL */
  guint timer;
};

G_DEFINE_FINAL_TYPE(HgFileBar, hg_file_bar, ADW_TYPE_BIN)

GtkInfoBar *hg_info_bar_new(GtkMessageType type, const char *text) {
  GtkInfoBar *bar = g_object_new(GTK_TYPE_INFO_BAR, "message-type", type, NULL);
  gtk_info_bar_add_child(bar, g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                           "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
  return bar;
}

void hg_info_bar_add(GtkInfoBar *bar, int response, const char *label, const char *tip) {
  g_object_set(gtk_info_bar_add_button(bar, label, response), "tooltip-text", tip, "focus-on-click", FALSE,
               NULL);
}

static void on_response(HgFileBar *self, int response) {
  HgShell *window = HG_SHELL(gtk_widget_get_root(GTK_WIDGET(self)));
  if (response == RELOAD)
    hg_files_reload(window);
  else if (response == SAVE)
    hg_files_save(window, FALSE);
  else if (response == KEEP) {
    hg_document_mark_unsaved(self->document);
    adw_bin_set_child(ADW_BIN(self), NULL);
  }
}

static void update(HgFileBar *self) {
  HgFileState state = hg_document_file_state(self->document);
  if (state == HG_FILE_SAME) {
    adw_bin_set_child(ADW_BIN(self), NULL);
    return;
  }
  g_autofree char *name = hg_document_name(self->document);
  g_autofree char *text = state == HG_FILE_GONE
                              ? g_strdup_printf(_("“%s” has been deleted or moved."), name)
                              : g_strdup_printf(_("“%s” has been changed by another program."), name);
  GtkInfoBar *bar = hg_info_bar_new(GTK_MESSAGE_WARNING, text);
  if (state == HG_FILE_GONE)
    hg_info_bar_add(bar, SAVE, _("Save Again"), _("Write the model back to where its file was"));
  else
    hg_info_bar_add(bar, RELOAD, _("Reload"), _("Show the file as it is now. Undo brings this model back."));
  hg_info_bar_add(bar, KEEP, _("Keep Mine"), _("Go on with the model in this window"));
  g_signal_connect_swapped(bar, "response", G_CALLBACK(on_response), self);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(bar));
}

static gboolean on_quiet(gpointer data) {
  HgFileBar *self = data;
  self->timer = 0;
  hg_document_check_file(self->document);
  return G_SOURCE_REMOVE;
}

static void on_stirred(HgFileBar *self) {
  g_clear_handle_id(&self->timer, g_source_remove);
  self->timer = g_timeout_add(QUIET_MS, on_quiet, self);
}

static void stop_watching(HgFileBar *self) {
  if (self->monitor)
    g_file_monitor_cancel(self->monitor);
  g_clear_object(&self->monitor);
}

static void watch(HgFileBar *self) {
  const char *path = hg_document_path(self->document);
  stop_watching(self);
  update(self);
  if (path == NULL)
    return;
  g_autofree char *target = realpath(path, NULL);
  g_autoptr(GFile) file = g_file_new_for_path(target ? target : path);
  self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor)
    g_signal_connect_object(self->monitor, "changed", G_CALLBACK(on_stirred), self, G_CONNECT_SWAPPED);
}

static void dispose(GObject *object) {
  HgFileBar *self = HG_FILE_BAR(object);
  stop_watching(self);
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(hg_file_bar_parent_class)->dispose(object);
}

static void hg_file_bar_class_init(HgFileBarClass *class) {
  G_OBJECT_CLASS(class)->dispose = dispose;
}

static void hg_file_bar_init(HgFileBar *self) {
}

GtkWidget *hg_file_bar_new(HgDesk *desk) {
  HgFileBar *self = g_object_new(HG_TYPE_FILE_BAR, NULL);
  self->document = g_object_ref(desk->document);
  g_signal_connect_object(desk->document, "replaced", G_CALLBACK(watch), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(desk->document, "saved", G_CALLBACK(watch), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(desk->document, "file-changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
