/* Each fiber section drawn beside its properties, with its curves and those of its materials. */
#include <glib/gi18n-lib.h>

#include "analysis/sections/section-charts.h"
#include "analysis/sections/section-facts.h"
#include "base/number.h"
#include "render/sections/drawing.h"
#include "report/sections.h"

static const double FIGURE_HEIGHT = 205, WITH_CHARTS = 450; /* points */

typedef struct {
  HgSectionDrawing *drawing;
  GArray *facts;
  HgUnits units;
} Figure;

static void free_figure(gpointer data) {
  Figure *figure = data;
  hg_section_drawing_free(figure->drawing);
  g_array_unref(figure->facts);
  g_free(figure);
}

static void draw_figure(gconstpointer data, const HgPen *pen, HgXY size) {
  const Figure *figure = data;
  HgSectionLook look = {pen->theme, 0.6 * size.x, size.y, HG_SECTION_SHOW_ALL};
  hg_section_drawing_draw(figure->drawing, pen->cr, &look, hg_section_drawing_fit(figure->drawing, &look));
  double unit = size.x - 5 * pen->em;
  for (guint k = 0; k < figure->facts->len; k++) {
    const HgSectionFact *fact = &g_array_index(figure->facts, HgSectionFact, k);
    double y = (k + 0.8) * 1.4 * pen->em;
    hg_pen_text(pen, fact->label, (HgXY){look.width + 2 * pen->em, y}, 0, pen->theme->text);
    hg_pen_text(pen, hg_number_shown(figure->units, fact->quantity, fact->value, 0).text,
                (HgXY){unit - 0.5 * pen->em, y}, 1, pen->theme->text);
    hg_pen_text(pen, hg_units_symbol(figure->units, fact->quantity), (HgXY){unit, y}, 0, pen->theme->faint);
  }
}

static void add_chart(GPtrArray *charts, HgChart *chart) {
  if (chart)
    g_ptr_array_add(charts, chart);
}

static void add_section(HgFlow *flow, const HgModel *model, const HgSection *section) {
  Figure figure = {hg_section_drawing_new(model, section), hg_section_facts_new(model, section),
                   model->units};
  hg_flow_make_room(flow, 0, WITH_CHARTS);
  hg_flow_add_text(flow, HG_TEXT_HEADING, _("Section %s"), section->item.id);
  hg_flow_add(flow, (HgBlock){FIGURE_HEIGHT, draw_figure, g_memdup2(&figure, sizeof figure), free_figure});
  GPtrArray *charts = hg_charts_new();
  add_chart(charts, hg_moment_curvature_chart(model, section, 0, 0, NULL));
  add_chart(charts, hg_axial_interaction_chart(model, section, 0, NULL));
  if (model->space == HG_SPACE_3D)
    add_chart(charts, hg_biaxial_interaction_chart(model, section, 0, NULL));
  hg_flow_add_charts(flow, charts);
}

void hg_report_add_fiber_sections(HgFlow *flow, const HgSubject *subject) {
  const HgModel *model = subject->layout->model;
  g_autofree gboolean *used = g_new0(gboolean, hg_model_count(model, HG_GROUP_MATERIALS));
  hg_flow_begin_section(flow, _("Fiber sections"));
  for (int s = 0; s < hg_model_count(model, HG_GROUP_SECTIONS); s++) {
    const HgSection *section = hg_model_get(model, HG_GROUP_SECTIONS, s);
    if (hg_item_count_children(section) > 0)
      add_section(flow, model, section);
    for (int k = 0; k < hg_item_count_children(section); k++)
      used[hg_model_index(model, HG_GROUP_MATERIALS, ((const HgPart *)hg_item_child(section, k))->material)] =
          TRUE;
  }
  GPtrArray *charts = hg_charts_new();
  for (int m = 0; m < hg_model_count(model, HG_GROUP_MATERIALS); m++)
    if (used[m])
      g_ptr_array_add(charts, hg_material_chart(hg_model_get(model, HG_GROUP_MATERIALS, m), model->units));
  hg_flow_begin_section(flow, _("Materials of the fibers"));
  hg_flow_add_charts(flow, charts);
}
