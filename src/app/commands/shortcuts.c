/* Every shortcut on one sheet, in the order of the menus. GTK 4.8’s own window for this shuffles its groups.
 */
#include "app/commands/command.h"

#include <glib/gi18n.h>

#include "app/editors/row.h"

enum { COLUMN_ROWS = 22, MARGIN = 18 };

static GtkWidget *group_new(const char *title) {
  GtkWidget *group = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
  gtk_box_append(GTK_BOX(group), hg_line_new(title, "heading"));
  return group;
}

static void add_row(GtkWidget *group, const char *what, const char *keys) {
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
  gtk_box_append(GTK_BOX(row), g_object_new(GTK_TYPE_LABEL, "label", what, "xalign", 0.0F, "yalign", 0.0F,
                                            "hexpand", TRUE, NULL));
  gtk_box_append(GTK_BOX(row), g_object_new(GTK_TYPE_LABEL, "label", keys, "justify", GTK_JUSTIFY_RIGHT,
                                            "css-classes", (const char *[]){"accent", NULL}, NULL));
  gtk_box_append(GTK_BOX(group), row);
}

/* Returns how many it added. */
static int add_keys(GtkWidget *group, const HgCommand *commands) {
  int count = 0;
  for (const HgCommand *command = commands; command->name; command++) {
    g_autofree char *accelerator = hg_command_accelerator(command);
    guint key;
    GdkModifierType modifiers;
    if (accelerator == NULL || !gtk_accelerator_parse(accelerator, &key, &modifiers))
      continue;
    g_autofree char *label = gtk_accelerator_get_label(key, modifiers);
    g_autoptr(GString) keys = g_string_new(label);
    g_string_replace(keys, ",", _("Comma"), 1); /* the marks alone are specks */
    g_string_replace(keys, ".", C_("key", "Period"), 1);
    add_row(group, _(command->label), keys->str);
    count++;
  }
  return count;
}

static GtkWidget *camera_new(void) {
  GtkWidget *group = group_new(_("Camera"));
  add_row(group, _("Pan"), _("Middle drag, or arrows\nTwo fingers"));
  add_row(group, _("Orbit"), _("Right drag, or Shift+arrows\nShift+two fingers"));
  add_row(group, _("Zoom"), _("Wheel, or pinch\nCtrl+two fingers"));
  return group;
}

static GtkWidget *columns_new(void) {
  GtkWidget *columns =
      g_object_new(GTK_TYPE_BOX, "spacing", 2 * MARGIN, "margin-top", MARGIN, "margin-bottom", MARGIN,
                   "margin-start", MARGIN, "margin-end", MARGIN, NULL);
  int filled = COLUMN_ROWS;
  for (const HgCommandTable *table = hg_command_tables; table->title; table++) {
    g_autoptr(GtkWidget) group = g_object_ref_sink(group_new(_(table->title)));
    int rows = add_keys(group, table->commands);
    while (g_strcmp0(table->title, table[1].title) == 0)
      rows += add_keys(group, (++table)->commands);
    if (table->commands == hg_help_commands) {
      add_row(group, _("Next Pane"), "F6");
      rows++;
    }
    if (rows == 0)
      continue;
    if (filled + rows > COLUMN_ROWS) {
      gtk_box_append(GTK_BOX(columns), gtk_box_new(GTK_ORIENTATION_VERTICAL, MARGIN));
      filled = 0;
    }
    gtk_box_append(GTK_BOX(gtk_widget_get_last_child(columns)), group);
    filled += rows + 1;
  }
  gtk_box_append(GTK_BOX(gtk_widget_get_last_child(columns)), camera_new());
  return columns;
}

void hg_commands_show_shortcuts(HgShell *window) {
  GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", columns_new(),
                                     "propagate-natural-width", TRUE, "propagate-natural-height", TRUE, NULL);
  GtkWidget *sheet = g_object_new(GTK_TYPE_WINDOW, "title", _("Keyboard Shortcuts"), "titlebar",
                                  gtk_header_bar_new(), "child", scroller, "transient-for", window, "modal",
                                  TRUE, "destroy-with-parent", TRUE, NULL);
  GtkEventController *keys = gtk_shortcut_controller_new();
  gtk_shortcut_controller_add_shortcut(
      GTK_SHORTCUT_CONTROLLER(keys),
      gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0), gtk_named_action_new("window.close")));
  gtk_widget_add_controller(sheet, keys);
  gtk_window_present(GTK_WINDOW(sheet));
}
