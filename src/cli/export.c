#include "cli/command.h"
#include "io/dxf/dxf.h"
#include "io/file.h"
#include "io/opensees/opensees.h"

static gboolean save_script(const HgLayout *layout, const char *path, GError **error) {
  g_autoptr(GPtrArray) differences = hg_problems_new();
  g_autofree char *script = hg_opensees_script(layout, differences, error);
  if (script == NULL || !hg_file_replace(path, script, strlen(script), error))
    return FALSE;
  hg_cli_report(differences, path);
  return TRUE;
}

static gboolean names_drawing(const char *path) {
  const char *suffix = strrchr(path, '.');
  return suffix != NULL && g_ascii_strcasecmp(suffix, ".dxf") == 0;
}

static HgExit export(const HgCliCommand *command, char ***arguments) {
  g_autofree char *output = NULL;
  const GOptionEntry options[] = {
      {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("The script or the drawing to write"),
       "FILE.py|FILE.dxf"},
      G_OPTION_ENTRY_NULL,
  };
  if (!hg_cli_parse(command, options, arguments) || !hg_cli_check_output(output, (*arguments)[1]))
    return HG_EXIT_WRONG_CALL;
  g_autoptr(HgLayout) layout = NULL;
  HgExit status = hg_cli_load((*arguments)[1], &layout);
  if (layout == NULL)
    return status;

  g_autoptr(GError) error = NULL;
  gboolean saved =
      names_drawing(output) ? hg_dxf_save(layout, output, &error) : save_script(layout, output, &error);
  return saved ? HG_EXIT_DONE : hg_cli_fail(error);
}

const HgCliCommand hg_cli_export = {"export", "MODEL",
                                    N_("Write a model as an OpenSeesPy script or a DXF drawing"), export};
