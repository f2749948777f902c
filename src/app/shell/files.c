#include "app/shell/files.h"

#include <glib/gi18n.h>

#include "app/editors/form.h"
#include "app/shell/dialogs.h"
#include "io/stamp.h"
#include "io/xml/xml.h"
#include "model/edit/defaults.h"

enum { MOST_RECENT = 8 };

/* The file chooser also lists what it is used for under the program's name: drawings, records and reports. */
#define RECENT_GROUP "Honegumi models"
#define MODEL_PATTERNS "*.frame.xml *.xml *.XML"

static void remember(const char *path) {
  g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
  GtkRecentData data = {.mime_type = "application/x-honegumi-frame+xml",
                        .app_name = "Honegumi",
                        .app_exec = "honegumi %f",
                        .groups = (char *[]){RECENT_GROUP, NULL}};
  if (uri)
    gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int later_first(gconstpointer a, gconstpointer b) {
  return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                             gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

GStrv hg_files_recent(void) {
  GList *items = g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), later_first);
  GPtrArray *paths = g_ptr_array_new();
  for (GList *item = items; item && paths->len < MOST_RECENT; item = item->next) {
    g_autofree char *path = g_filename_from_uri(gtk_recent_info_get_uri(item->data), NULL, NULL);
    if (path && gtk_recent_info_has_group(item->data, RECENT_GROUP) &&
        g_file_test(path, G_FILE_TEST_IS_REGULAR))
      g_ptr_array_add(paths, g_steal_pointer(&path));
  }
  g_list_free_full(items, (GDestroyNotify)gtk_recent_info_unref);
  g_ptr_array_add(paths, NULL);
  return (GStrv)g_ptr_array_free(paths, FALSE);
}

static GtkWindow *window_with(HgShell *any, const char *path) {
  GtkApplication *application = gtk_window_get_application(GTK_WINDOW(any));
  for (GList *each = gtk_application_get_windows(application); each; each = each->next)
    if (HG_IS_SHELL(each->data) &&
        g_strcmp0(hg_document_path(hg_shell_desk(each->data)->document), path) == 0)
      return each->data;
  return NULL;
}

static void report_unread(HgShell *window, const char *name, const GError *error) {
  g_autofree char *heading = g_strdup_printf(_("Could Not Open “%s”"), name);
  hg_dialog_error(GTK_WINDOW(window), heading, error->message);
}

void hg_files_open(HgShell *window, const char *path) {
  GtkWindow *already = window_with(window, path);
  if (already) {
    gtk_window_present(already);
    return;
  }
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autofree char *stamp = hg_stamp_of_file(path); /* first, so that no change slips in unseen */
  HgModel *model = hg_xml_load(path, problems, &error);
  if (model == NULL) {
    g_autofree char *name = g_filename_display_basename(path);
    gtk_window_present(GTK_WINDOW(window));
    report_unread(window, name, error);
    return;
  }
  remember(path);
  window = hg_shell_show_model(window, model, path);
  hg_document_set_stamp(hg_shell_desk(window)->document, stamp);
  if (hg_problems_have_error(problems))
    hg_shell_show_page(window, "problems");
}

void hg_files_begin(HgShell *window, HgSpace space, const char *path) {
  hg_shell_show_model(window, hg_model_new_starter((HgUnits){HG_FORCE_KN, HG_LENGTH_M}, space), path);
}

void hg_files_open_or_begin(HgShell *window, const char *path) {
  g_autofree char *folder = g_path_get_dirname(path);
  if (g_file_test(path, G_FILE_TEST_EXISTS) || !g_file_test(folder, G_FILE_TEST_IS_DIR))
    hg_files_open(window, path);
  else
    hg_files_begin(window, HG_SPACE_XZ, path);
}

static void on_open_chosen(HgShell *window, const char *path, gpointer data) {
  if (path)
    hg_files_open(window, path);
}

void hg_files_choose_and_open(HgShell *window) {
  hg_dialog_choose_file(window, &(HgFileRequest){_("Open Model"), _("Frame models"), MODEL_PATTERNS},
                        on_open_chosen, NULL);
}

void hg_files_reload(HgShell *window) {
  HgDocument *document = hg_shell_desk(window)->document;
  g_autoptr(GError) error = NULL;
  g_autofree char *name = hg_document_name(document);
  hg_form_flush(GTK_ROOT(window));
  if (!hg_document_reload(document, &error))
    report_unread(window, name, error);
}

/* In the window that has its file open, unless that has changes of its own. */
static HgShell *show_recovered(HgShell *window, HgModel *model, const char *path) {
  HgShell *same = path ? HG_SHELL(window_with(window, path)) : NULL;
  if (same == NULL || hg_document_is_modified(hg_shell_desk(same)->document))
    return hg_shell_show_model(window, model, path);
  hg_document_replace(hg_shell_desk(same)->document, model, path);
  gtk_window_present(GTK_WINDOW(same));
  return same;
}

void hg_files_recover(HgShell *window, const HgOrphan *orphan) {
  g_autoptr(HgDraftFile) draft = hg_draft_file_adopt(orphan);
  if (draft == NULL)
    return;
  g_autoptr(GError) error = NULL;
  HgModel *model = hg_xml_load(orphan->file, NULL, &error);
  if (model == NULL) {
    report_unread(window, orphan->origin.name, error);
    return;
  }
  window = show_recovered(window, model, orphan->origin.path);
  HgDocument *document = hg_shell_desk(window)->document;
  hg_document_set_stamp(document, orphan->origin.stamp);
  hg_document_mark_unsaved(document);
  hg_document_check_file(document);
  hg_keeper_adopt(hg_shell_keeper(window), g_steal_pointer(&draft));
}

static void on_save_answered(HgShell *window, const char *response, GObject *dialog);

static void ask_about_saving(HgShell *window, const char *heading, const char *body, const HgAnswer *answers,
                             gboolean then_close) {
  GtkWidget *dialog =
      hg_dialog_ask(GTK_WINDOW(window), heading, body, answers, G_CALLBACK(on_save_answered), window);
  g_object_set_data(G_OBJECT(dialog), "then-close", GINT_TO_POINTER(then_close));
}

static const char *advice_on(const GError *error) {
  switch (error->code) {
  case G_FILE_ERROR_NOSPC: return _("The disk is full. Make room on it, or save somewhere else.");
  case G_FILE_ERROR_ACCES:
  case G_FILE_ERROR_PERM:
  case G_FILE_ERROR_ROFS: return _("The file or its folder is read-only. Save somewhere else.");
  case G_FILE_ERROR_NOENT:
  case G_FILE_ERROR_NOTDIR: return _("Its folder is no longer there. Save somewhere else.");
  default: return _("Nothing on the disk has changed. Try saving somewhere else.");
  }
}

static void write_file(HgShell *window, const char *path, gboolean then_close) {
  g_autofree char *own = g_strdup(path);
  g_autoptr(GError) error = NULL;
  if (hg_document_save(hg_shell_desk(window)->document, own, &error)) {
    remember(own);
    if (then_close)
      gtk_window_close(GTK_WINDOW(window));
    return;
  }
  g_autofree char *name = g_filename_display_basename(own);
  g_autofree char *heading = g_strdup_printf(_("Could Not Save “%s”"), name);
  g_autofree char *body = g_strconcat(error->message, "\n\n", advice_on(error), NULL);
  const HgAnswer answers[] = {{"save-as", _("Save _As…"), ADW_RESPONSE_SUGGESTED}, {NULL}};
  ask_about_saving(window, heading, body, answers, then_close);
}

static void save_to(HgShell *window, const char *path, gpointer then_close) {
  HgDocument *document = hg_shell_desk(window)->document;
  if (path == NULL)
    return;
  if (g_strcmp0(path, hg_document_path(document)) != 0 ||
      hg_document_check_file(document) != HG_FILE_CHANGED) {
    write_file(window, path, GPOINTER_TO_INT(then_close));
    return;
  }
  g_autofree char *name = hg_document_name(document);
  g_autofree char *body = g_strdup_printf(
      _("“%s” has been changed by another program. Those changes will be lost if you replace it."), name);
  const HgAnswer answers[] = {
      {"replace", _("_Replace"), ADW_RESPONSE_DESTRUCTIVE}, {"save-as", _("Save _As…")}, {NULL}};
  ask_about_saving(window, _("Replace the Changed File?"), body, answers, GPOINTER_TO_INT(then_close));
}

static void save(HgShell *window, gboolean ask, gboolean then_close) {
  const char *path = hg_document_path(hg_shell_desk(window)->document);
  if (path && !ask) {
    save_to(window, path, GINT_TO_POINTER(then_close));
    return;
  }
  g_autofree char *name = hg_dialog_suggest_name(window, ".frame.xml");
  hg_dialog_choose_file(window, &(HgFileRequest){_("Save Model"), _("Frame models"), MODEL_PATTERNS, name},
                        save_to, GINT_TO_POINTER(then_close));
}

static void on_save_answered(HgShell *window, const char *response, GObject *dialog) {
  gboolean then_close = GPOINTER_TO_INT(g_object_get_data(dialog, "then-close"));
  gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL); /* GTK 4.8 would go on using a closed parent */
  if (g_str_equal(response, "save") || g_str_equal(response, "save-as"))
    save(window, g_str_equal(response, "save-as"), then_close);
  else if (g_str_equal(response, "replace"))
    write_file(window, hg_document_path(hg_shell_desk(window)->document), then_close);
  else if (g_str_equal(response, "discard"))
    gtk_window_destroy(GTK_WINDOW(window));
}

void hg_files_save(HgShell *window, gboolean ask) {
  save(window, ask, FALSE);
}

gboolean hg_files_hold_close(HgShell *window) {
  HgDocument *document = hg_shell_desk(window)->document;
  hg_form_flush(GTK_ROOT(window));
  hg_document_check_file(document);
  if (!hg_document_is_modified(document))
    return FALSE;
  g_autofree char *name = hg_document_name(document);
  g_autofree char *body =
      g_strdup_printf(_("“%s” has changes that will be lost unless you save them."), name);
  const HgAnswer answers[] = {{"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                              {"save", _("_Save"), ADW_RESPONSE_SUGGESTED},
                              {NULL}};
  ask_about_saving(window, _("Save Changes?"), body, answers, TRUE);
  return TRUE;
}
