/* From a drawing to a model, by pointer. */
#include "app/application.h"
#include "app/shell/shell.h"
#include "window/driver.h"

/* A portal in metres that claims to be in millimetres, and a line that is no member. */
static const char *const PORTAL =
    "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES "
    "0 LWPOLYLINE 8 frame 10 0 20 0 10 0 20 4 10 6 20 4 10 6 20 0 0 LINE 8 ground 10 -1 11 7 0 ENDSEC 0 EOF";

HG_TEST("/window/dxf/a-drawing-becomes-a-plane-frame") {
  g_autofree char *drawing = g_strdelimit(g_strdup(PORTAL), " ", '\n');
  GtkWindow *window = hg_drive_start(GTK_APPLICATION(hg_application_new()), NULL);
  hg_drive_click("Import DXF…");
  hg_drive_await_dialog("Cancel");
  hg_drive_keys("ctrl+l");
  hg_drive_type(hg_test_scratch_path("portal.dxf", drawing));
  hg_drive_keys("Return");
  hg_drive_audit(hg_drive_await_dialog("dxf.import"));
  GtkLabel *summary = GTK_LABEL(hg_drive_find("summary"));
  hg_assert_contains(gtk_label_get_text(summary), "8 × 4 mm.");
  GtkWidget *doubt = hg_drive_find("doubt");
  hg_assert_contains(gtk_label_get_text(GTK_LABEL(doubt)), "tiny");

  hg_drive_click("mm");
  hg_drive_click("m");
  hg_drive_click("Import layer ground");
  hg_assert_contains(gtk_label_get_text(summary), "6 × 4 m.");
  g_assert_false(gtk_widget_get_visible(doubt));
  hg_drive_click("Choose the section of layer frame");
  hg_drive_click("search");
  hg_drive_type("ipe 300");
  hg_drive_click("Choose");
  hg_drive_click("dxf.import");

  const HgLayout *layout = hg_document_layout(hg_shell_desk(HG_SHELL(window))->document);
  g_assert_cmpint(layout->model->units.length, ==, HG_LENGTH_M);
  g_assert_cmpint(layout->model->space, ==, HG_SPACE_XZ);
  g_assert_cmpint(layout->n_members, ==, 3);
  g_assert_cmpfloat(layout->high[HG_AXIS_Z], ==, 4);
  g_assert_cmpstr(layout->members[1].member->section, ==, "IPE300");
}
