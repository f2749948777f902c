/* The picture and the properties of the one selected section, or the curve of the one material. */
#include <adwaita.h>
#include <glib/gi18n-lib.h>

#include "analysis/sections/section-charts.h"
#include "analysis/sections/section-facts.h"
#include "app/editors/plot-view.h"
#include "app/editors/readout.h"
#include "app/editors/row.h"
#include "app/editors/shape-view.h"
#include "app/inspector/pane.h"
#include "model/catalogue/catalogue.h"
#include "render/sections/drawing.h"

enum { PICTURE_HEIGHT = 240 };

/* Whether it is one thing, whose values fit together. */
static gboolean can_be_drawn(const HgSubject *subject) {
  const HgItem *item = subject->items->pdata[0];
  const GPtrArray *problems = hg_document_problems(subject->desk->document);
  for (guint k = 0; k < problems->len; k++) {
    const HgProblem *problem = problems->pdata[k];
    if (problem->severity == HG_SEVERITY_ERROR && problem->group == subject->group &&
        g_strcmp0(problem->id, item->id) == 0)
      return FALSE;
  }
  return subject->items->len == 1;
}

static void show_shape(HgPane *pane) {
  const HgModel *model = hg_subject_model(pane->subject);
  const HgSection *shape = pane->subject->items->pdata[0];
  gtk_widget_set_visible(pane->widget, can_be_drawn(pane->subject));
  gtk_widget_set_visible(gtk_widget_get_first_child(pane->widget),
                         hg_catalogue_is_misnamed(shape, model->units));
  if (gtk_widget_get_visible(pane->widget))
    hg_shape_view_show(gtk_widget_get_last_child(pane->widget), shape,
                       hg_model_find(model, HG_GROUP_MATERIALS, shape->material), model->units);
}

HgPane *hg_shape_pane_new(const HgSubject *subject) {
  HgPane *pane = hg_pane_new(sizeof *pane, subject, NULL, show_shape);
  gtk_widget_add_css_class(pane->widget, "pane");
  hg_pane_add(pane, hg_paragraph_new(_("These sizes are not those of the standard section of this name. "
                                       "Rename it, so that the report does not mislead."),
                                     "warning"));
  hg_pane_add(pane, hg_shape_view_new());
  return pane;
}

static void draw_fibers(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer drawing) {
  gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());
  HgSectionLook look = {hg_theme_get(dark ? HG_THEME_DARK : HG_THEME_LIGHT), width, height,
                        HG_SECTION_SHOW_ALL};
  hg_section_drawing_draw(drawing, cr, &look, hg_section_drawing_fit(drawing, &look));
}

static void show_fibers(HgPane *pane) {
  gtk_widget_set_visible(pane->widget, can_be_drawn(pane->subject));
  if (!gtk_widget_get_visible(pane->widget))
    return;
  const HgModel *model = hg_subject_model(pane->subject);
  const HgSection *section = pane->subject->items->pdata[0];
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(gtk_widget_get_first_child(pane->widget)), draw_fibers,
                                 hg_section_drawing_new(model, section),
                                 (GDestroyNotify)hg_section_drawing_free);
  GtkWidget *readout = gtk_widget_get_last_child(pane->widget);
  g_autoptr(GArray) facts = hg_section_facts_new(model, section);
  hg_readout_begin(readout, model->units);
  for (guint k = 0; k < facts->len; k++) {
    const HgSectionFact *fact = &g_array_index(facts, HgSectionFact, k);
    if (fact->value != 0)
      hg_readout_value(readout, fact->label, fact->quantity, fact->value, 0);
  }
  hg_readout_end(readout);
}

HgPane *hg_fibers_pane_new(const HgSubject *subject) {
  HgPane *pane = hg_pane_new(sizeof *pane, subject, NULL, show_fibers);
  gtk_widget_add_css_class(pane->widget, "pane");
  GtkWidget *drawing = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", PICTURE_HEIGHT,
                                    "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
  hg_widget_describe(hg_pane_add(pane, drawing), _("Parts and fibers of the section"), NULL);
  hg_pane_add(pane, hg_readout_new());
  return pane;
}

static void show_law(HgPane *pane) {
  gtk_widget_set_visible(pane->widget, can_be_drawn(pane->subject));
  if (gtk_widget_get_visible(pane->widget))
    hg_plot_view_show(
        HG_PLOT_VIEW(gtk_widget_get_first_child(pane->widget)),
        hg_material_chart(pane->subject->items->pdata[0], hg_subject_model(pane->subject)->units));
}

HgPane *hg_law_pane_new(const HgSubject *subject) {
  HgPane *pane = hg_pane_new(sizeof *pane, subject, NULL, show_law);
  gtk_widget_add_css_class(pane->widget, "pane");
  gtk_widget_set_size_request(hg_pane_add(pane, hg_plot_view_new()), -1, PICTURE_HEIGHT);
  gtk_widget_set_vexpand(pane->widget, FALSE);
  return pane;
}
