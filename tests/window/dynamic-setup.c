/* Setting up mass and dynamic analyses with the pointer. */
#include "analysis/modal/modal.h"
#include "app/application.h"
#include "app/shell/shell.h"
#include "model/schema/schema.h"
#include "results/modes.h"
#include "window/driver.h"

static const HgAnalysis *analysis_of(HgDesk *desk, const char *id) {
  return hg_model_find(hg_document_model(desk->document), HG_GROUP_ANALYSES, id);
}

HG_TEST("/window/dynamic-setup/a-spectrum-gets-its-mass-and-pasted-rows") {
  HgShell *window =
      HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("portal")));
  HgDesk *desk = hg_shell_desk(window);
  hg_drive_click("Take mass from a load");
  hg_drive_find("From loads");
  const HgMassFrom *source = hg_model_get(hg_document_model(desk->document), HG_GROUP_MASSES, 0);
  g_assert_cmpstr(source->load, ==, "dead");

  hg_drive_click("Add an analysis");
  hg_drive_click(hg_item_type(HG_TAG_SPECTRUM)->label);
  gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), "T\tSa\n0\t0.4\n2\t0.1\n");
  hg_drive_click("Paste rows of period and acceleration");
  hg_drive_click("Paste Rows in g");
  hg_drive_until(hg_item_count_children(analysis_of(desk, "spectrum")) == 2);
  const HgOrdinate *last = hg_item_child(analysis_of(desk, "spectrum"), 1);
  hg_assert_close(last->acceleration, 0.980665, 1e-12);
  g_assert_cmpint(hg_model_count(hg_document_model(desk->document), HG_GROUP_MASSES), ==, 1);
}

HG_TEST("/window/dynamic-setup/a-time-history-is-fitted-to-the-modes-and-watches-a-node") {
  HgShell *window =
      HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), hg_test_example_path("earthquake")));
  HgDesk *desk = hg_shell_desk(window);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.add-time-history", NULL);
  hg_runner_start(desk->runner, (const char *[]){"modes", NULL});
  hg_drive_until(hg_runner_result(desk->runner, "modes"));
  double period =
      hg_modes_of(hg_runner_result(desk->runner, "modes"))->modes[1].period; /* the first along X */
  hg_drive_click("Fit Damping to Modes");
  const HgDamping *damping = hg_item_child(analysis_of(desk, "synthetic"), 1);
  hg_assert_close(damping->period[0], period, 1e-3);

  hg_document_select_one(desk->document, HG_GROUP_NODES, "RF-X1Y1");
  hg_drive_click("Watch in the time history");
  g_assert_cmpstrv(analysis_of(desk, "synthetic")->watch, ((const char *[]){"RF-X1Y1", NULL}));
}
