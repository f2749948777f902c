/* Under the fields of a nonlinear analysis: picking what it watches, and what its control will do. */
#include <glib/gi18n-lib.h>

#include "app/commands/command.h"
#include "app/editors/row.h"
#include "app/inspector/pane.h"

typedef struct {
  HgPane pane;
  GtkWidget *plan;
} Nonlinear;

static const char *plan_of(const HgAnalysis *analysis) {
  switch (analysis->control) {
  case HG_CONTROL_LOAD:
    return analysis->node || analysis->floor ? _("The load rises in equal steps. It cannot pass a peak.")
                                             : _("The load rises in equal steps. It cannot pass a peak. With "
                                                 "nothing picked, the run chooses what to watch.");
  case HG_CONTROL_DISPLACEMENT:
    return _("The watched point is moved to each target, and the load follows, past a peak too.");
  default:
    return _("The path is followed through peaks and snaps until the watched point passes the target.");
  }
}

static void show_nonlinear(HgPane *pane) {
  Nonlinear *self = (Nonlinear *)pane;
  const GPtrArray *items = pane->subject->items;
  gtk_widget_set_visible(pane->widget, items->len == 1);
  hg_label_show(self->plan, plan_of(items->pdata[0]));
}

HgPane *hg_nonlinear_pane_new(const HgSubject *subject) {
  Nonlinear *self = hg_pane_new(sizeof *self, subject, NULL, show_nonlinear);
  gtk_box_set_spacing(GTK_BOX(self->pane.widget), 6);
  gtk_widget_set_margin_top(hg_pane_add(self, hg_command_button("pick-watched")), 6);
  self->plan = hg_pane_add(self, hg_paragraph_new("", "note"));
  return &self->pane;
}
