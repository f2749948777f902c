#include "app/focus.h"

gboolean hg_focus_pane(GtkWidget *pane, gboolean itself) {
  if (!gtk_widget_get_mapped(pane))
    return FALSE;
  GtkWidget *shown = GTK_IS_STACK(pane) ? gtk_stack_get_visible_child(GTK_STACK(pane)) : pane;
  return (itself && gtk_widget_grab_focus(shown)) || gtk_widget_child_focus(shown, GTK_DIR_TAB_FORWARD);
}

/* GtkPaned's own F6 can give the focus back to a popover that has closed, and then no key works. */
static gboolean on_key(GtkEventControllerKey *keys, guint key, guint code, GdkModifierType held,
                       GtkWidget **panes) {
  if (key != GDK_KEY_F6)
    return FALSE;
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(panes[HG_PANE_CANVAS]));
  if (focus && GTK_IS_POPOVER(gtk_widget_get_native(focus)))
    return TRUE;
  int at = HG_PANE_CANVAS, step = held & GDK_SHIFT_MASK ? HG_N_PANES - 1 : 1;
  for (int k = 0; focus && k < HG_N_PANES; k++)
    if (gtk_widget_is_ancestor(focus, panes[k]))
      at = k;
  for (int k = 1; k < HG_N_PANES; k++) {
    int next = (at + k * step) % HG_N_PANES;
    if (hg_focus_pane(panes[next], next == HG_PANE_CANVAS || next == HG_PANE_DRAWER))
      break;
  }
  return TRUE;
}

void hg_focus_cycle_panes(GtkWidget *holder, GtkWidget *const panes[HG_N_PANES]) {
  GtkEventController *keys = gtk_event_controller_key_new();
  gpointer copy = g_memdup2(panes, HG_N_PANES * sizeof *panes);
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_object_set_data_full(G_OBJECT(keys), "hg-panes", copy, g_free);
  g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), copy);
  gtk_widget_add_controller(holder, keys);
}
