/* The model for other programs: as an OpenSeesPy script, or a DXF drawing. */
#include "app/commands/command.h"

#include <glib/gi18n.h>

#include "app/printing/destination.h"
#include "io/dxf/dxf.h"
#include "io/file.h"
#include "io/opensees/opensees.h"
#include "model/schema/problem.h"

static void tell_differences(HgShell *window, const GPtrArray *differences) {
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint k = 0; k < differences->len; k++)
    g_string_append_printf(text, "%s%s", k ? "\n" : "", ((const HgProblem *)differences->pdata[k])->message);
  hg_dialog_error(GTK_WINDOW(window), _("Saved, with These Differences"), text->str);
}

static gboolean check_model(HgShell *window) {
  if (!hg_problems_have_error(hg_document_problems(hg_shell_desk(window)->document)))
    return TRUE;
  hg_shell_show_page(window, "problems");
  hg_dialog_error(GTK_WINDOW(window), _("Cannot Export"), _("The model has errors. Mend them first."));
  return FALSE;
}

static void on_file_chosen(HgShell *window, const char *path, gpointer data) {
  if (path == NULL || !check_model(window))
    return;
  g_autoptr(GPtrArray) differences = hg_problems_new();
  g_autoptr(GError) error = NULL;
  const HgLayout *layout = hg_document_layout(hg_shell_desk(window)->document);
  g_autofree char *script = hg_opensees_script(layout, differences, &error);
  if (script != NULL && hg_file_replace(path, script, strlen(script), &error) && differences->len > 0)
    tell_differences(window, differences);
  else
    hg_destination_tell(window, GTK_WINDOW(window), path, error);
}

static void export(HgShell *window, const HgCommand *command) {
  g_autofree char *name = hg_dialog_suggest_name(window, ".py");
  HgFileRequest request = {_("Save as OpenSeesPy Script"), _("Python scripts"), "*.py", name};
  if (check_model(window))
    hg_dialog_choose_file(window, &request, on_file_chosen, NULL);
}

static void on_drawing_chosen(HgShell *window, const char *path, gpointer data) {
  if (path == NULL)
    return;
  g_autoptr(GError) error = NULL;
  hg_dxf_save(hg_document_layout(hg_shell_desk(window)->document), path, &error);
  hg_destination_tell(window, GTK_WINDOW(window), path, error);
}

static void export_drawing(HgShell *window, const HgCommand *command) {
  g_autofree char *name = hg_dialog_suggest_name(window, ".dxf");
  HgFileRequest request = {_("Save as DXF"), _("DXF drawings"), "*.dxf *.DXF", name};
  hg_dialog_choose_file(window, &request, on_drawing_chosen, NULL);
}

const HgCommand hg_script_commands[] = {
    {"export-dxf", N_("Save as DXF…"), NULL, NULL, export_drawing},
    {"export-opensees", N_("Save as OpenSeesPy Script…"), NULL, NULL, export},
    {NULL},
};
