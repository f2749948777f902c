#include "app/shell/shell.h"

G_DEFINE_INTERFACE(HgShell, hg_shell, GTK_TYPE_APPLICATION_WINDOW)

static void hg_shell_default_init(HgShellInterface *interface) {
}

HgDesk *hg_shell_desk(HgShell *self) {
  return HG_SHELL_GET_IFACE(self)->parts(self).desk;
}

HgToolbox *hg_shell_toolbox(HgShell *self) {
  return HG_SHELL_GET_IFACE(self)->parts(self).toolbox;
}

GtkWidget *hg_shell_canvas(HgShell *self) {
  return HG_SHELL_GET_IFACE(self)->parts(self).canvas;
}

HgKeeper *hg_shell_keeper(HgShell *self) {
  return HG_SHELL_GET_IFACE(self)->parts(self).keeper;
}

gboolean hg_shell_has_model(HgShell *self) {
  return HG_SHELL_GET_IFACE(self)->has_model(self);
}

HgShell *hg_shell_show_model(HgShell *self, HgModel *model, const char *path) {
  return HG_SHELL_GET_IFACE(self)->show_model(self, model, path);
}

void hg_shell_show_page(HgShell *self, const char *name) {
  HG_SHELL_GET_IFACE(self)->show_page(self, name);
}

void hg_shell_show_table(HgShell *self, const HgItemType *type) {
  HG_SHELL_GET_IFACE(self)->show_table(self, type);
}

void hg_shell_toggle_page(HgShell *self, const char *name) {
  HG_SHELL_GET_IFACE(self)->toggle_page(self, name);
}

void hg_shell_focus_page(HgShell *self) {
  HG_SHELL_GET_IFACE(self)->focus_page(self);
}
