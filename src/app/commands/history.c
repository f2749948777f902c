#include "app/commands/command.h"

#include <glib/gi18n.h>

#include "app/canvas/canvas.h"

/* An edit that is only previewed goes first, and alone. */
static void undo(HgShell *window, const HgCommand *command) {
  HgDocument *document = hg_shell_desk(window)->document;
  if (hg_document_is_previewing(document))
    hg_toolbox_choose(hg_shell_toolbox(window), "select");
  else
    hg_document_undo(document);
}

static gboolean can_undo(HgShell *window, const HgCommand *command) {
  HgDocument *document = hg_shell_desk(window)->document;
  return hg_document_undo_label(document) != NULL || hg_document_is_previewing(document);
}

static void redo(HgShell *window, const HgCommand *command) {
  hg_document_redo(hg_shell_desk(window)->document);
}

static gboolean can_redo(HgShell *window, const HgCommand *command) {
  return hg_document_redo_label(hg_shell_desk(window)->document) != NULL;
}

static void stop(HgShell *window, const HgCommand *command) {
  gtk_widget_grab_focus(hg_shell_canvas(window));
  hg_canvas_send(HG_CANVAS(hg_shell_canvas(window)), HG_EVENT_STOP, NULL);
}

const HgCommand hg_history_commands[] = {
    {"undo", N_("Undo"), "edit-undo-symbolic", "<Control>z", undo, can_undo},
    {"redo", N_("Redo"), "edit-redo-symbolic", "<Shift><Control>z|<Control>y", redo, can_redo},
    {"stop", N_("Stop Drawing, and Select"), NULL, "Escape", stop},
    {NULL},
};
