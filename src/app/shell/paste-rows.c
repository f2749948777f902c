#include "app/shell/paste-rows.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "app/shell/dialogs.h"

const HgItemType *hg_paste_clipboard(GtkWidget *widget, GAsyncResult *reading, HgPastePlace place) {
  g_autofree char *text = gdk_clipboard_read_text_finish(gtk_widget_get_clipboard(widget), reading, NULL);
  GtkRoot *window = gtk_widget_get_root(widget);
  if (window == NULL || !gtk_widget_get_visible(GTK_WIDGET(window)))
    return NULL;
  HgDesk *desk = hg_shell_desk(HG_SHELL(window));
  g_autoptr(HgModel) model = hg_document_begin(desk->document);
  g_autoptr(GError) error = NULL;
  place.decimal_mark = *localeconv()->decimal_point == ',' ? ',' : '.';
  g_autoptr(HgPasted) pasted = hg_paste_rows(model, text ? text : "", &place, &error);
  if (pasted == NULL) {
    hg_dialog_error(GTK_WINDOW(window), _("Nothing Was Pasted"), error->message);
    return NULL;
  }
  gboolean grows = hg_model_count(pasted->model, HG_GROUP_NODES) > hg_model_count(model, HG_GROUP_NODES);
  hg_document_commit(desk->document, g_steal_pointer(&pasted->model), _("Paste rows"));
  if (grows)
    hg_display_fit(desk->display);
  hg_desk_notify(desk, "%s", pasted->summary);
  return pasted->type;
}
