#include "app/printing/destination.h"

#include <glib/gi18n.h>
#include <gtk/gtkunixprint.h>

#include "io/file.h"

enum { PRINTER_SEARCH_MS = 700 };
static const char CHOSEN_PRINTER[] = "hg-chosen-printer";

HgPaper hg_destination_usual_paper(void) {
  return g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER) ? HG_PAPER_LETTER : HG_PAPER_A4;
}

typedef struct {
  char *best;
  gboolean real, over;
} Search;

static void clear_search(gpointer search) {
  g_free(((Search *)search)->best);
}

static gboolean consider_printer(GtkPrinter *printer, gpointer data) {
  Search *search = data;
  if (!search->real || gtk_printer_is_default(printer)) {
    g_free(search->best);
    search->best = g_strdup(gtk_printer_get_name(printer));
    search->real = !gtk_printer_is_virtual(printer);
  }
  return gtk_printer_is_default(printer);
}

static gboolean stop_waiting(gpointer data) {
  return G_SOURCE_REMOVE;
}

static void end_search(gpointer search) {
  ((Search *)search)->over = TRUE;
  g_rc_box_release_full(search, clear_search);
}

/* GTK's dialog starts with no printer chosen unless there is a default one. This names the default, or else
 * any real one, or else the one that prints to a file. */
static char *find_printer(void) {
  Search *search = g_rc_box_new0(Search);
  gtk_enumerate_printers(consider_printer, g_rc_box_acquire(search), end_search, FALSE);
  g_autoptr(GSource) timer = g_timeout_source_new(PRINTER_SEARCH_MS);
  g_source_set_callback(timer, stop_waiting, NULL, NULL);
  g_source_attach(timer, NULL);
  while (!search->over && !g_source_is_destroyed(timer))
    g_main_context_iteration(NULL, TRUE);
  g_source_destroy(timer);
  char *name = g_strdup(search->best);
  g_rc_box_release_full(search, clear_search);
  return name;
}

static GtkPrintSettings *new_settings(HgShell *window, const char *suffix) {
  const char *chosen = g_object_get_data(G_OBJECT(window), CHOSEN_PRINTER);
  g_autofree char *printer = chosen ? g_strdup(chosen) : find_printer();
  const char *model = hg_document_path(hg_shell_desk(window)->document);
  g_autofree char *folder = model ? g_path_get_dirname(model) : g_strdup(g_get_home_dir());
  g_autofree char *name = hg_dialog_suggest_name(window, suffix);
  g_autoptr(GFile) file = g_file_new_build_filename(folder, name, NULL);
  g_autofree char *uri = g_file_get_uri(file);
  GtkPrintSettings *settings = gtk_print_settings_new();
  gtk_print_settings_set_printer(settings, printer);
  gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_URI, uri);
  return settings;
}

static GtkPageSetup *new_setup(HgPaper paper, gboolean landscape) {
  GtkPageSetup *setup = gtk_page_setup_new();
  GtkPaperSize *size = gtk_paper_size_new(hg_paper_size(paper)->standard);
  gtk_page_setup_set_paper_size(setup, size);
  gtk_paper_size_free(size);
  gtk_page_setup_set_orientation(setup,
                                 landscape ? GTK_PAGE_ORIENTATION_LANDSCAPE : GTK_PAGE_ORIENTATION_PORTRAIT);
  return setup;
}

static void draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page, HgPages *pages) {
  pages->width = gtk_print_context_get_width(context);
  pages->height = gtk_print_context_get_height(context);
  pages->draw(pages, page, gtk_print_context_get_cairo_context(context));
}

static void part_from_lists(GtkWidget *widget, GtkWidget *dialog) {
  if (GTK_IS_COLUMN_VIEW(widget) && gtk_column_view_get_model(GTK_COLUMN_VIEW(widget)))
    g_signal_handlers_disconnect_by_data(gtk_column_view_get_model(GTK_COLUMN_VIEW(widget)), dialog);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    part_from_lists(child, dialog);
}

static void on_dialog_unrealized(GtkWidget *dialog) {
  part_from_lists(dialog, dialog);
}

/* GTK 4.8's dialog goes on listening to its list of printers after it has freed the widget that shows them,
 * and then reads that widget. The operation does not hand the dialog out, so it is caught as it is made. */
static void guard_new_dialogs(GListModel *windows, guint position, guint removed, guint added) {
  for (guint k = position; k < position + added; k++) {
    g_autoptr(GtkWindow) window = g_list_model_get_item(windows, k);
    if (GTK_IS_PRINT_UNIX_DIALOG(window))
      g_signal_connect(window, "unrealize", G_CALLBACK(on_dialog_unrealized), NULL);
  }
}

void hg_destination_print(HgShell *window, GtkWindow *parent, HgPages pages, HgPaper paper,
                          gboolean any_paper, const char *suffix) {
  G_GNUC_UNUSED g_autoptr(HgShell) held = g_object_ref(window);
  g_autoptr(GtkPrintSettings) settings = new_settings(window, suffix);
  g_autoptr(GtkPageSetup) setup = new_setup(paper, any_paper);
  g_autoptr(GtkPrintOperation) operation =
      g_object_new(GTK_TYPE_PRINT_OPERATION, "print-settings", settings, "default-page-setup", setup,
                   "embed-page-setup", any_paper, "use-full-page", TRUE, "unit", GTK_UNIT_POINTS, "n-pages",
                   pages.count, "job-name", pages.title, "show-progress", pages.count > 1, NULL);
  g_signal_connect(operation, "draw-page", G_CALLBACK(draw_page), &pages);

  g_autoptr(GError) error = NULL;
  gulong guard =
      g_signal_connect(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(guard_new_dialogs), NULL);
  GtkPrintOperationResult result =
      gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, &error);
  g_signal_handler_disconnect(gtk_window_get_toplevels(), guard);
  g_signal_handlers_disconnect_by_data(operation, &pages);
  if (error)
    hg_dialog_error(parent, _("Could Not Print"), error->message);
  else if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
    g_object_set_data_full(
        G_OBJECT(window), CHOSEN_PRINTER,
        g_strdup(gtk_print_settings_get_printer(gtk_print_operation_get_print_settings(operation))), g_free);
}

void hg_destination_choose_file(HgShell *window, GtkWindow *parent, HgPagesFormat format, const char *suffix,
                                HgFileChosen chosen, gpointer data) {
  g_autofree char *name = hg_dialog_suggest_name(window, suffix);
  const HgFileRequest requests[] = {
      [HG_PAGES_PDF] = {_("Save as PDF"), _("PDF files"), "*.pdf", name, parent},
      [HG_PAGES_SVG] = {_("Save as SVG"), _("SVG drawings"), "*.svg", name, parent},
      [HG_PAGES_PNG] = {_("Save as PNG"), _("PNG pictures"), "*.png", name, parent},
  };
  hg_dialog_choose_file(window, &requests[format], chosen, data);
}

gboolean hg_destination_save(const HgPages *pages, HgPagesFormat format, const char *path,
                             GCancellable *cancellable, GError **error) {
  g_autoptr(GBytes) bytes = hg_pages_encode(pages, format, cancellable, error);
  return bytes && hg_file_replace(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}

void hg_destination_tell(HgShell *window, GtkWindow *parent, const char *path, const GError *error) {
  g_autofree char *name = g_filename_display_basename(path);
  if (error)
    hg_dialog_error(parent, _("Could Not Save"), error->message);
  else
    hg_desk_notify(hg_shell_desk(window), _("Saved %s"), name);
}
