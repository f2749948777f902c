/* Ctrl+Z with the keyboard in a field, and during a preview. */
#include "window/drawing.h"

static const char *focused_text(GtkWidget *window) {
  return gtk_editable_get_text(GTK_EDITABLE(gtk_root_get_focus(GTK_ROOT(window))));
}

/* Enters `text` in the field, and takes the edit back and forth without leaving it. */
static void assert_round_trip(HgShell *window, const char *field, const char *old, const char *text) {
  HgDocument *document = hg_shell_desk(window)->document;
  GtkWidget *root = GTK_WIDGET(gtk_widget_get_root(hg_drive_find(field)));
  g_autoptr(HgModel) before = hg_document_begin(document);
  hg_drive_fill(field, text);
  g_autoptr(HgModel) after = hg_document_begin(document);
  g_assert_false(hg_model_equal(before, after));
  for (int again = 0; again < 2; again++) {
    hg_drive_keys("ctrl+z");
    g_assert_true(hg_model_equal(hg_document_model(document), before));
    hg_drive_until(g_str_equal(focused_text(root), old));
    hg_drive_keys(again ? "ctrl+y" : "ctrl+shift+z");
    g_assert_true(hg_model_equal(hg_document_model(document), after));
    hg_drive_until(g_str_equal(focused_text(root), text));
  }
}

HG_TEST("/undo/after-enter-in-each-kind-of-field") {
  HgShell *window = drawing_open_example("portal");
  assert_round_trip(window, "Title", "Steel portal frame", "Shed");
  assert_round_trip(window, "Spans along X", "8", "9");
  drawing_click(window, 0, 0, 4.5);
  assert_round_trip(window, "X", "0", "0.5");
  assert_round_trip(window, "Name", "B", "Knee");
  hg_drive_click("H-400x200");
  assert_round_trip(window, "Depth", "400", "450");
  hg_document_select_one(hg_shell_desk(window)->document, HG_GROUP_LOADS, "dead+wind");
  assert_round_trip(window, "Factor", "1", "1.2");
}

HG_TEST("/undo/in-the-section-editor") {
  HgShell *window = drawing_open_example("portal");
  hg_drive_click_at(hg_drive_find("H-400x200"), 10, 8, HG_BUTTON_RIGHT);
  hg_drive_click("Open in the Section Editor…");
  hg_drive_await_dialog("section.undo");
  assert_round_trip(window, "Depth", "400", "450");
}

HG_TEST("/undo/typing-goes-before-the-last-edit") {
  HgShell *window = drawing_open_example("portal");
  HgDocument *document = hg_shell_desk(window)->document;
  hg_drive_fill("Title", "Shed");
  hg_drive_keys("End");
  hg_drive_type("s");
  hg_drive_keys("ctrl+z");
  g_assert_cmpstr(focused_text(GTK_WIDGET(window)), ==, "Shed");
  g_assert_cmpint(hg_document_depth(document), ==, 1);
  hg_drive_keys("ctrl+z");
  g_assert_cmpint(hg_document_depth(document), ==, 0);
}

HG_TEST("/undo/a-preview-goes-before-the-last-edit") {
  HgShell *window = drawing_open_example("portal");
  HgDocument *document = hg_shell_desk(window)->document;
  hg_drive_fill("Title", "Shed");
  drawing_click(window, 2, 0, 4.5);
  drawing_command(window, "divide");
  hg_drive_fill("Equal parts", "4");
  g_assert_cmpint(drawing_layout(window)->n_members, ==, 6);
  hg_drive_keys("ctrl+z");
  g_assert_cmpint(drawing_layout(window)->n_members, ==, 3);
  g_assert_cmpint(hg_document_depth(document), ==, 1);
}
