/* The way from a selected section into the section editor. */
#include <glib/gi18n-lib.h>

#include "app/inspector/pane.h"
#include "app/section-editor/editor.h"

static void on_clicked(GtkWidget *button, const HgPane *pane) {
  const HgSubject *subject = pane->subject;
  int index = hg_subject_single(subject);
  if (index >= 0)
    hg_section_editor_open(
        button, subject->desk,
        ((const HgItem *)hg_model_get(hg_subject_model(subject), subject->group, index))->id);
}

static void show_section(HgPane *pane) {
  gtk_widget_set_visible(pane->widget, pane->subject->items->len == 1);
}

HgPane *hg_section_pane_new(const HgSubject *subject) {
  HgPane *pane = hg_pane_new(sizeof *pane, subject, NULL, show_section);
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Open in the Section Editor…"), "tooltip-text",
                                   _("See its fibers, its moment–curvature and its interaction curves"),
                                   "margin-top", 6, NULL);
  g_signal_connect(hg_pane_add(pane, button), "clicked", G_CALLBACK(on_clicked), pane);
  return pane;
}
