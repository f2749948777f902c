#include "app/commands/command.h"

#include <glib/gi18n.h>

#include "app/help/viewer.h"
#include "config.h"

static void show_help(HgShell *window, const HgCommand *command) {
  hg_help_show(GTK_WINDOW(window));
}

static void show_shortcuts(HgShell *window, const HgCommand *command) {
  hg_commands_show_shortcuts(window);
}

static void show_about(HgShell *window, const HgCommand *command) {
  adw_show_about_window(GTK_WINDOW(window), "application-name", "Honegumi", "application-icon", HG_APP_ID,
                        "version", HG_VERSION, "comments", _("Draw, analyse and print building frames"),
                        "license-type", GTK_LICENSE_GPL_3_0, NULL);
}

static void close_window(HgShell *window, const HgCommand *command) {
  gtk_window_close(GTK_WINDOW(window));
}

static void quit(HgShell *window, const HgCommand *command) {
  g_autoptr(GList) windows =
      g_list_copy(gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(window))));
  for (GList *each = windows; each; each = each->next)
    gtk_window_close(each->data);
}

const HgCommand hg_help_commands[] = {
    {"help", N_("Help"), NULL, "F1", show_help, hg_command_always},
    {"shortcuts", N_("Keyboard Shortcuts"), NULL, "<Control>question", show_shortcuts, hg_command_always},
    {"about", N_("About Honegumi"), NULL, NULL, show_about, hg_command_always},
    {"close", N_("Close"), NULL, "<Control>w", close_window, hg_command_always},
    {"quit", N_("Quit"), NULL, "<Control>q", quit, hg_command_always},
    {NULL},
};
