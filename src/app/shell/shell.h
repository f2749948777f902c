/* What commands, panels and dialogs may ask of the window that they are in. */
#pragma once

#include <adwaita.h>

#include "app/desk/keeper.h"
#include "app/tools/toolbox.h"
#include "model/schema/schema.h"

#define HG_TYPE_SHELL (hg_shell_get_type())
G_DECLARE_INTERFACE(HgShell, hg_shell, HG, SHELL, GtkApplicationWindow)

/* They belong to the window. */
typedef struct {
  HgDesk *desk;
  HgToolbox *toolbox;
  GtkWidget *canvas;
  HgKeeper *keeper; /* NULL once the window is closed */
} HgShellParts;

/* Each is described with its function below. */
struct _HgShellInterface {
  GTypeInterface parent;
  HgShellParts (*parts)(HgShell *self);
  gboolean (*has_model)(HgShell *self);
  HgShell *(*show_model)(HgShell *self, HgModel *model, const char *path);
  void (*show_page)(HgShell *self, const char *name);
  void (*show_table)(HgShell *self, const HgItemType *type);
  void (*toggle_page)(HgShell *self, const char *name);
  void (*focus_page)(HgShell *self);
};

HgDesk *hg_shell_desk(HgShell *self);
HgToolbox *hg_shell_toolbox(HgShell *self);
GtkWidget *hg_shell_canvas(HgShell *self);
HgKeeper *hg_shell_keeper(HgShell *self);

/* FALSE while the first screen shows. */
gboolean hg_shell_has_model(HgShell *self);

/* Shows the model, which it takes over, in this window if that is on the first screen, or else in a new one.
 * Returns the window used. */
HgShell *hg_shell_show_model(HgShell *self, HgModel *model, const char *path);

/* Unfolds the panel under the canvas at this page: "tables", "plots", "fibers" or "problems". */
void hg_shell_show_page(HgShell *self, const char *name);
void hg_shell_show_table(HgShell *self, const HgItemType *type);

/* The same, but folds the panel away if it is at that page already. The focus follows. */
void hg_shell_toggle_page(HgShell *self, const char *name);

/* Puts the focus on the first control of the page that is unfolded, or else on the canvas. */
void hg_shell_focus_page(HgShell *self);
