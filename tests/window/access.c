/* Every control has a name and can be reached by keyboard, and a frame can be made without a pointer. The
 * dialogs that follow a file chooser, and the bars about files, are audited by the tests that bring them up.
 */
#include "app/application.h"
#include "app/commands/command.h"
#include "app/editors/catalogue-picker.h"
#include "app/editors/drop.h"
#include "app/editors/table-view.h"
#include "app/section-editor/editor.h"
#include "app/shell/dialogs.h"
#include "window/driver.h"

static HgShell *start(const char *path) {
  return HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), path));
}

/* Painting would take most of the time. */
static void leave_unpainted(gpointer window) {
  gtk_widget_set_opacity(gtk_window_get_child(window), 0);
}

/* It has every element and attribute. */
static const char *sample_path(void) {
  return hg_test_source_path("tests/io/samples/version-1.frame.xml");
}

static void command(HgShell *window, const char *name) {
  g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(window), name));
  g_action_group_activate_action(G_ACTION_GROUP(window), name, NULL);
}

static void visit_shown(GtkWidget *widget, void (*visit)(GtkWidget *widget)) {
  if (!gtk_widget_get_mapped(widget))
    return;
  visit(widget);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    visit_shown(child, visit);
}

static void unfold(GtkWidget *widget) {
  if (GTK_IS_TOGGLE_BUTTON(widget) && gtk_widget_has_css_class(widget, "fold"))
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(widget), TRUE);
  else if (gtk_widget_has_css_class(widget, "more") && hg_drive_lookup(widget, "More"))
    g_signal_emit_by_name(widget, "clicked");
}

static void audit_unfolded(GtkWidget *scope) {
  hg_drive_settle();
  visit_shown(scope, unfold);
  hg_drive_audit(scope);
}

static void audit_popover(GtkWidget *widget) {
  if (GTK_IS_DROP_DOWN(widget)) {
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(gtk_widget_get_first_child(widget)), TRUE);
    hg_drive_audit(gtk_widget_get_last_child(widget));
    gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_last_child(widget)));
  }
  if (!GTK_IS_MENU_BUTTON(widget) || !gtk_widget_is_sensitive(widget))
    return;
  gtk_menu_button_popup(GTK_MENU_BUTTON(widget));
  hg_drive_audit(GTK_WIDGET(gtk_menu_button_get_popover(GTK_MENU_BUTTON(widget))));
  gtk_menu_button_popdown(GTK_MENU_BUTTON(widget));
}

static void audit_other_pages(GtkWidget *widget) {
  if (!GTK_IS_STACK_SWITCHER(widget))
    return;
  GtkStack *stack = gtk_stack_switcher_get_stack(GTK_STACK_SWITCHER(widget));
  g_autoptr(GtkSelectionModel) pages = gtk_stack_get_pages(stack);
  for (guint k = 0; k < g_list_model_get_n_items(G_LIST_MODEL(pages)); k++)
    if (!gtk_selection_model_is_selected(pages, k)) {
      gtk_selection_model_select_item(pages, k, TRUE);
      audit_unfolded(GTK_WIDGET(gtk_widget_get_root(widget)));
    }
}

/* The newest window, which it then closes. */
static void audit_dialog(HgShell *window) {
  g_autoptr(GList) newest_first = gtk_window_list_toplevels();
  GtkWidget *dialog = newest_first->data;
  g_assert_true(dialog != GTK_WIDGET(window));
  leave_unpainted(dialog);
  hg_drive_until(gtk_window_is_active(GTK_WINDOW(dialog)));
  audit_unfolded(dialog);
  visit_shown(dialog, audit_other_pages);
  gtk_window_destroy(GTK_WINDOW(dialog));
}

static void audit_inspector(HgShell *window) {
  HgDocument *document = hg_shell_desk(window)->document;
  const HgModel *model = hg_document_model(document);
  gboolean seen[HG_N_TAGS] = {0};
  for (HgGroup group = 0; group < HG_N_GROUPS; group++)
    for (int k = 0; k < hg_model_count(model, group); k++) {
      const HgItem *item = hg_model_get(model, group, k);
      if (item->id == NULL || seen[item->tag])
        continue;
      seen[item->tag] = TRUE;
      hg_document_select_one(document, group, item->id);
      audit_unfolded(hg_drive_find("side"));
    }
}

static void audit_tools(HgShell *window) {
  static const char *const edits[] = {"move", "repeat", "mirror", "divide"};
  for (const HgCommand *tool = hg_tool_commands; tool->name; tool++) {
    command(window, "select-all");
    command(window, tool->name);
    audit_unfolded(hg_drive_find("side"));
  }
  for (gsize k = 0; k < G_N_ELEMENTS(edits); k++) {
    command(window, edits[k]);
    audit_unfolded(hg_drive_find("side"));
  }
}

HG_TEST("/window/access/the-first-screen-the-inspector-and-the-tools") {
  HgShell *window = start(NULL);
  leave_unpainted(window);
  hg_drive_audit(GTK_WIDGET(window));
  hg_shell_show_model(window, hg_test_model_load(sample_path()), NULL);
  audit_unfolded(GTK_WIDGET(window));
  audit_inspector(window);
  audit_tools(window);
}

HG_TEST("/window/access/results-and-popovers") {
  static const char *const pages[] = {"problems", "plots", "tables", "fibers"};
  HgShell *window = start(hg_test_example_path("steel-pushover"));
  HgDesk *desk = hg_shell_desk(window);
  leave_unpainted(window);
  command(window, "run");
  hg_drive_until(!hg_runner_is_running(desk->runner) && hg_display_result(desk->display));
  hg_display_probe(desk->display, 0, 0);
  for (gsize k = 0; k < G_N_ELEMENTS(pages); k++) {
    hg_shell_show_page(window, pages[k]);
    hg_drive_audit(hg_drive_find("centre"));
  }
  visit_shown(GTK_WIDGET(window), audit_popover);
}

HG_TEST("/window/access/dialogs") {
  static const char *const commands[] = {"new-building", "report"};
  HgShell *window = start(sample_path());
  leave_unpainted(window);
  HgDesk *desk = hg_shell_desk(window);
  const HgModel *model = hg_document_model(desk->document);
  for (gsize k = 0; k < G_N_ELEMENTS(commands); k++) {
    command(window, commands[k]);
    audit_dialog(window);
  }
  g_autofree char *path = g_strdup(g_getenv("PATH"));
  g_setenv("PATH", "", TRUE); /* so that it is our own viewer, and not the desktop's */
  command(window, "help");
  g_setenv("PATH", path, TRUE);
  audit_dialog(window);
  hg_catalogue_pick(GTK_WIDGET(window), HG_GROUP_SECTIONS, model->units, NULL, NULL);
  audit_dialog(window);
  gboolean seen[HG_N_TAGS] = {[HG_TAG_GENERAL] = TRUE};
  for (int k = 0; k < hg_model_count(model, HG_GROUP_SECTIONS); k++) {
    const HgItem *section = hg_model_get(model, HG_GROUP_SECTIONS, k);
    if (seen[section->tag])
      continue;
    seen[section->tag] = TRUE;
    hg_section_editor_open(GTK_WIDGET(window), desk, section->id);
    audit_dialog(window);
  }
  hg_dialog_error(GTK_WINDOW(window), "Heading", "Two\nlines");
  audit_dialog(window);
}

static gboolean has_focus_in(HgShell *window, const char *name) {
  return gtk_widget_is_ancestor(gtk_root_get_focus(GTK_ROOT(window)), hg_drive_find(name));
}

HG_TEST("/window/access/a-frame-by-keyboard-alone") {
  HgShell *window =
      start(hg_test_scratch_path("a.frame.xml", "<frame version='1' force='kN' length='m' space='xz'/>"));
  leave_unpainted(window);
  HgDocument *document = hg_shell_desk(window)->document;
  static const char *const typed[] = {"m0 0", "0 4", "@6 0"};
  for (gsize k = 0; k < G_N_ELEMENTS(typed); k++) {
    hg_drive_type(typed[k]);
    hg_drive_keys("Return");
  }
  hg_drive_keys("Escape Escape F2");
  g_assert_cmpint(hg_document_layout(document)->n_members, ==, 2);

  gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), "Node\tx\tz\nfar\t9\t0\n");
  g_assert_true(gtk_widget_get_ancestor(gtk_root_get_focus(GTK_ROOT(window)), HG_TYPE_DROP) != NULL);
  hg_drive_keys("Down ctrl+v");
  HgTableView *view = HG_TABLE_VIEW(hg_drive_find("HgTableView"));
  hg_drive_until(hg_table_count_rows(hg_table_view_table(view)) == 4);
  hg_drive_keys("Down Up Tab");
  g_assert_false(has_focus_in(window, "HgTableView"));
  hg_drive_keys("s Return");
  const HgModel *model = hg_document_model(document);
  g_assert_cmpint(hg_model_count(model, HG_GROUP_SUPPORTS), ==, 1);
  g_assert_cmpstr(((const HgSupport *)hg_model_get(model, HG_GROUP_SUPPORTS, 0))->node, ==,
                  ((const HgItem *)hg_model_get(model, HG_GROUP_NODES, 0))->id);

  hg_drive_keys("F2");
  g_assert_true(gtk_widget_is_focus(hg_shell_canvas(window)));
  GtkWidget *row = gtk_widget_get_ancestor(hg_drive_lookup(hg_drive_find("HgOutlineGroup"), "steel"),
                                           GTK_TYPE_LIST_BOX_ROW);
  gtk_widget_grab_focus(row);
  hg_drive_keys("Return");
  g_assert_true(hg_selection_has(hg_document_selection(document), HG_GROUP_MATERIALS, "steel"));
  g_assert_true(gtk_widget_is_focus(row));

  hg_drive_keys("F10");
  hg_drive_find("About Honegumi");
  hg_drive_keys("Escape");
}

HG_TEST("/window/access/arrows-lead-from-a-search-to-its-matches-and-back") {
  HgShell *window = start(hg_test_example_path("office"));
  HgDesk *desk = hg_shell_desk(window);
  leave_unpainted(window);
  command(window, "run");
  hg_drive_until(hg_display_result(desk->display));
  hg_drive_keys("F2 Return");
  hg_drive_find("Search");
  hg_drive_keys("Down");
  g_assert_true(GTK_IS_LIST_BOX_ROW(gtk_root_get_focus(GTK_ROOT(window))));
  hg_drive_keys("Up");
  hg_drive_type("members");
  hg_drive_keys("Down Return");
  g_assert_cmpstr(hg_table_view_table(HG_TABLE_VIEW(hg_drive_find("HgTableView")))->title, ==, "Members");

  hg_drive_keys("Escape F6");
  g_assert_true(has_focus_in(window, "HgOutputPage"));
  g_assert_true(gtk_widget_get_mapped(gtk_root_get_focus(GTK_ROOT(window))));
  hg_drive_keys("F6");
  g_assert_true(has_focus_in(window, "side"));
}
