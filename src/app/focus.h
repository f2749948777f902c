/* Moving the keyboard's focus between the panes of the window. */
#pragma once

#include <gtk/gtk.h>

enum { HG_PANE_CANVAS, HG_PANE_DRAWER, HG_PANE_SIDE, HG_PANE_OUTLINE, HG_N_PANES };

/* Puts it on the pane's first control; or with `itself`, on the pane or its shown page if that takes it.
 * FALSE where the pane is hidden or has no control. */
gboolean hg_focus_pane(GtkWidget *pane, gboolean itself);

/* Makes F6 and Shift+F6 go round the panes, which are all within `holder`. */
void hg_focus_cycle_panes(GtkWidget *holder, GtkWidget *const panes[HG_N_PANES]);
