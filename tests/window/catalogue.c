/* The catalogue's dialog, by pointer and keyboard. */
#include "app/application.h"
#include "app/shell/shell.h"
#include "window/driver.h"

static void search_for(const char *text) {
  hg_drive_click("From Catalogue…");
  GtkWidget *search = hg_drive_find("search");
  g_assert_true(gtk_widget_is_ancestor(gtk_root_get_focus(gtk_widget_get_root(search)), search));
  hg_drive_click_widget(search); /* which waits until the dialog takes input */
  hg_drive_type(text);
}

HG_TEST("/window/catalogue/a-section-is-added-and-assigned") {
  GtkWindow *window = hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("portal"));
  HgDocument *document = hg_shell_desk(HG_SHELL(window))->document;
  hg_drive_click("Add a section");
  search_for("ipe 300");
  hg_drive_click("Choose");
  const HgSection *section = hg_model_find(hg_document_model(document), HG_GROUP_SECTIONS, "IPE300");
  g_assert_cmpfloat(section->depth, ==, 0.3);
  g_assert_cmpstr(section->material, ==, "S355");

  const HgMember *member = hg_model_get(hg_document_model(document), HG_GROUP_MEMBERS, 0);
  hg_document_select_one(document, HG_GROUP_MEMBERS, member->item.id);
  hg_drive_settle();
  hg_drive_click_widget(
      gtk_widget_get_next_sibling(hg_drive_lookup(hg_drive_find("HgInspector"), "Section")));
  search_for("h400");
  hg_drive_keys("Down");
  hg_drive_click("Choose");
  member = hg_model_get(hg_document_model(document), HG_GROUP_MEMBERS, 0);
  g_assert_cmpstr(member->section, ==, "H-400x400x13x21");

  hg_drive_click_widget(
      gtk_widget_get_next_sibling(hg_drive_lookup(hg_drive_find("HgInspector"), "Section")));
  search_for("");
  hg_drive_click("Choose"); /* it starts from the section in use */
  member = hg_model_get(hg_document_model(document), HG_GROUP_MEMBERS, 0);
  g_assert_cmpstr(member->section, ==, "H-400x400x13x21");

  hg_document_undo(document);
  g_assert_null(hg_model_find(hg_document_model(document), HG_GROUP_SECTIONS, "H-400x400x13x21"));
  g_assert_nonnull(hg_model_find(hg_document_model(document), HG_GROUP_SECTIONS, "IPE300"));
}
