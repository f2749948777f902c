#include "app/shell/dialogs.h"

#include <glib/gi18n.h>

#include "app/editors/row.h"

enum { LONG_TEXT = 160 };

void hg_dialog_error(GtkWindow *parent, const char *heading, const char *body) {
  gboolean brief = g_utf8_strlen(body, -1) < LONG_TEXT && strchr(body, '\n') == NULL;
  GtkWidget *dialog = adw_message_dialog_new(parent, heading, brief ? body : NULL);
  adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
  adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
  if (!brief) {
    GtkWidget *text = g_object_new(GTK_TYPE_TEXT_VIEW, "editable", FALSE, "cursor-visible", FALSE,
                                   "accepts-tab", FALSE, "wrap-mode", GTK_WRAP_WORD_CHAR, "left-margin", 8,
                                   "right-margin", 8, "top-margin", 8, "pixels-below-lines", 6, NULL);
    hg_widget_describe(text, heading, NULL);
    gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(text)), body, -1);
    adw_message_dialog_set_extra_child(ADW_MESSAGE_DIALOG(dialog),
                                       g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", text, "has-frame",
                                                    TRUE, "width-request", 520, "height-request", 220, NULL));
  }
  gtk_window_present(GTK_WINDOW(dialog));
}

GtkWidget *hg_dialog_ask(GtkWindow *parent, const char *heading, const char *body, const HgAnswer *answers,
                         GCallback answered, gpointer object) {
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, heading, body));
  adw_message_dialog_add_response(dialog, "cancel", _("_Cancel"));
  adw_message_dialog_set_close_response(dialog, "cancel");
  adw_message_dialog_set_default_response(dialog, "cancel");
  for (const HgAnswer *answer = answers; answer->id; answer++) {
    adw_message_dialog_add_response(dialog, answer->id, answer->label);
    adw_message_dialog_set_response_appearance(dialog, answer->id, answer->look);
    if (answer->look == ADW_RESPONSE_SUGGESTED)
      adw_message_dialog_set_default_response(dialog, answer->id);
  }
  g_signal_connect_object(dialog, "response", answered, object, G_CONNECT_SWAPPED);
  gtk_window_present(GTK_WINDOW(dialog));
  return GTK_WIDGET(dialog);
}

void hg_dialog_present_roomy(GtkWindow *dialog) {
  GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(dialog));
  int width, height;
  gtk_window_get_default_size(dialog, &width, &height);
  double growth =
      0.9 * MIN((double)gtk_widget_get_width(parent) / width, (double)gtk_widget_get_height(parent) / height);
  if (growth > 1)
    gtk_window_set_default_size(dialog, (int)(growth * width), (int)(growth * height));
  gtk_window_present(dialog);
}

typedef struct {
  HgShell *window;
  GtkWindow *parent;
  HgFileChosen chosen;
  gpointer data;
  char *ending; /* of a file to save, or NULL */
  char *path;
} Pending;

static void finish(Pending *pending, gboolean accepted) {
  pending->chosen(pending->window, accepted ? pending->path : NULL, pending->data);
  g_object_unref(pending->window);
  g_object_unref(pending->parent);
  g_free(pending->ending);
  g_free(pending->path);
  g_free(pending);
}

/* Without its ending a file is hidden by the filters. The chooser selects "a.frame" of "a.frame.xml", so a
 * name that is typed over that is left with half of it. Any other extension is taken to be meant. */
static char *with_ending(const char *path, const char *ending) {
  const char *dot = strrchr(path, '.');
  gboolean has_extension = dot && g_regex_match_simple("^\\.[A-Za-z]{2,4}$", dot, 0, 0);
  if (!has_extension)
    return g_strconcat(path, ending, NULL);
  if (g_str_has_suffix(path, ending) || !g_str_has_suffix(ending, dot))
    return g_strdup(path);
  g_autofree char *stem = g_strndup(path, dot - path);
  return g_strconcat(stem, ending, NULL);
}

static void on_replace_answered(HgShell *window, const char *response, GObject *dialog) {
  Pending *pending = g_object_steal_data(dialog, "pending");
  gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL); /* saving may close the parent */
  if (pending)
    finish(pending, g_str_equal(response, "replace"));
}

/* The chooser has asked about replacing only the name that was typed. */
static void finish_saving(Pending *pending) {
  g_autofree char *typed = pending->path;
  gboolean agreed = g_file_test(typed, G_FILE_TEST_EXISTS);
  pending->path = agreed ? g_strdup(typed) : with_ending(typed, pending->ending);
  if (agreed || !g_file_test(pending->path, G_FILE_TEST_EXISTS)) {
    finish(pending, TRUE);
    return;
  }
  g_autofree char *name = g_filename_display_basename(pending->path);
  g_autofree char *body = g_strdup_printf(_("The folder already has a file named “%s”."), name);
  const HgAnswer answers[] = {{"replace", _("_Replace"), ADW_RESPONSE_DESTRUCTIVE}, {NULL}};
  GtkWidget *dialog = hg_dialog_ask(pending->parent, _("Replace the File?"), body, answers,
                                    G_CALLBACK(on_replace_answered), pending->window);
  g_object_set_data(G_OBJECT(dialog), "pending", pending);
}

static void on_response(GtkNativeDialog *dialog, int response, Pending *pending) {
  g_autoptr(GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog)) : NULL;
  pending->path = file ? g_file_get_path(file) : NULL;
  if (file && pending->path == NULL)
    hg_dialog_error(GTK_WINDOW(pending->window), _("Cannot Use This Place"),
                    _("Only files on this computer, or on a mounted drive, can be used."));
  if (pending->path && pending->ending)
    finish_saving(pending);
  else
    finish(pending, TRUE);
  g_object_unref(dialog);
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *patterns) {
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  g_auto(GStrv) each = g_strsplit(patterns, " ", -1);
  gtk_file_filter_set_name(filter, name);
  for (char **pattern = each; *pattern; pattern++)
    gtk_file_filter_add_pattern(filter, *pattern);
  gtk_file_chooser_add_filter(chooser, filter);
}

void hg_dialog_choose_file(HgShell *window, const HgFileRequest *request, HgFileChosen chosen,
                           gpointer data) {
  GtkWindow *parent = request->parent ? request->parent : GTK_WINDOW(window);
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
      request->title, parent, request->name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
      NULL, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
  if (request->kind) {
    add_filter(chooser, request->kind, request->pattern);
    add_filter(chooser, _("All files"), "*");
  }
  const char *path = hg_document_path(hg_shell_desk(window)->document);
  if (path) {
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFile) folder = g_file_get_parent(file);
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
  }
  if (request->name)
    gtk_file_chooser_set_current_name(chooser, request->name);

  Pending pending = {g_object_ref(window), g_object_ref(parent), chosen, data};
  if (request->name && request->kind)
    pending.ending = g_strndup(request->pattern + 1, strcspn(request->pattern + 1, " "));
  g_signal_connect(dialog, "response", G_CALLBACK(on_response), g_memdup2(&pending, sizeof pending));
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}

char *hg_dialog_suggest_name(HgShell *window, const char *suffix) {
  g_autofree char *name = g_strdelimit(hg_document_name(hg_shell_desk(window)->document), "/", '-');
  static const char *const endings[] = {".xml", ".frame"};
  for (gsize k = 0; k < G_N_ELEMENTS(endings); k++)
    if (g_str_has_suffix(name, endings[k]))
      name[strlen(name) - strlen(endings[k])] = '\0';
  return g_strconcat(name, suffix, NULL);
}
