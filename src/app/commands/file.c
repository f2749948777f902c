#include "app/commands/command.h"

#include <glib/gi18n.h>

#include "app/dialogs/building-dialog.h"
#include "app/dialogs/dxf-dialog.h"
#include "app/motion/dialog.h"
#include "app/shell/files.h"

static void begin(HgShell *window, const HgCommand *command) {
  hg_files_begin(window, command->value, NULL);
}

static void begin_building(HgShell *window, const HgCommand *command) {
  hg_building_dialog_show(window);
}

const HgCommand hg_new_commands[] = {
    {"new-plane", N_("New Plane Frame"), NULL, "<Control>n", begin, hg_command_always, .value = HG_SPACE_XZ},
    {"new-building", N_("New Building…"), NULL, "<Control>b", begin_building, hg_command_always},
    {"new-space", N_("New Empty 3D Frame"), NULL, NULL, begin, hg_command_always, .value = HG_SPACE_3D},
    {NULL},
};

static void open_model(HgShell *window, const HgCommand *command) {
  hg_files_choose_and_open(window);
}

static void save(HgShell *window, const HgCommand *command) {
  HgDesk *desk = hg_shell_desk(window);
  if (hg_document_is_previewing(desk->document))
    hg_desk_notify(desk, "%s", _("The change that is shown is not applied yet, so it is not saved"));
  hg_files_save(window, command->value);
}

static void import_drawing(HgShell *window, const HgCommand *command) {
  hg_dxf_dialog_show(window);
}

static void import_motion(HgShell *window, const HgCommand *command) {
  hg_motion_dialog_show(window);
}

const HgCommand hg_file_commands[] = {
    {"open", N_("Open…"), NULL, "<Control>o", open_model, hg_command_always},
    {"save", N_("Save"), "document-save-symbolic", "<Control>s", save},
    {"save-as", N_("Save As…"), NULL, "<Shift><Control>s", save, .value = TRUE},
    {"import-motion", N_("Import Ground Motion…"), NULL, "<Control>i", import_motion, .starts_section = TRUE},
    {"import-dxf", N_("Import DXF…"), NULL, NULL, import_drawing, hg_command_always},
    {NULL},
};
