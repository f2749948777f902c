/* What a nonlinear analysis adds to its chapter: its settings, its limit point, and first order laid over it.
 */
#include <glib/gi18n-lib.h>

#include "analysis/nonlinear/first-order.h"
#include "analysis/nonlinear/nonlinear.h"
#include "report/sections.h"
#include "results/steps.h"
#include "results/yielding/yielding.h"

static gboolean has_steps(const HgResult *result) {
  const HgSteps *steps = hg_result_steps(result);
  return hg_result_curve(result) && steps && hg_steps_count(steps) > 0;
}

void hg_report_add_imperfections(HgFlow *flow, const HgModel *model, const HgAnalysis *analysis) {
  for (int k = 0; k < hg_nonlinear_count_imperfections(analysis); k++) {
    g_autofree char *text = hg_report_describe(model, hg_item_child(analysis, k));
    hg_flow_add_text(flow, HG_TEXT_PLAIN, _("Imperfection: %s"), text);
  }
}

void hg_report_add_last_step(HgFlow *flow, const HgSubject *subject) {
  const HgResult *result = subject->result;
  const HgSteps *steps = hg_result_steps(result);
  if (!has_steps(result))
    return;
  g_autofree char *label = hg_steps_label(steps, hg_steps_count(steps) - 1);
  hg_flow_add_text(flow, HG_TEXT_PLAIN, _("Drawings and tables that name no step are of the last: %s."),
                   label);
}

/* Its deflected shape and the diagram that sizes its members, each with first order laid over it. */
static void add_step(HgFlow *flow, const HgSubject *subject, int index, const char *title) {
  const HgResult *result = subject->result;
  HgSubject step = *subject;
  step.state = hg_steps_get(hg_result_steps(result), index)->state;
  HgState *first_order = hg_first_order_of(result, step.state);
  if (first_order)
    hg_flow_keep(flow, first_order, (GDestroyNotify)hg_state_unref);
  g_autofree char *label = hg_steps_label(hg_result_steps(result), index);
  g_autofree char *caption = g_strdup_printf("%s · %s", title, label);
  hg_flow_begin_section(flow, title);
  g_autoptr(GArray) scenes = hg_report_new_scenes();
  HgDiagram diagrams[] = {HG_DIAGRAM_DEFLECTED,
                          hg_report_is_truss(step.layout) ? HG_DIAGRAM_N : HG_DIAGRAM_M};
  for (gsize k = 0; k < G_N_ELEMENTS(diagrams); k++) {
    HgScene scene = hg_report_scene(&step, diagrams[k], HG_SHOW_FIRST_ORDER);
    scene.first_order = first_order;
    scene.caption = caption;
    hg_report_append(flow, scenes, scene);
  }
  hg_flow_add_drawings(flow, scenes, 2);
}

void hg_report_add_limit_point(HgFlow *flow, const HgSubject *subject) {
  const HgResult *result = subject->result;
  int limit = has_steps(result) ? hg_curve_first_limit(hg_result_curve(result)) : -1;
  if (limit < 0)
    return;
  add_step(flow, subject, hg_steps_nearest(hg_result_steps(result), limit), _("At the limit point"));
}

/* Beyond a limit point the two no longer describe the same state, so they are compared there alone. Nor do
 * they once the frame has yielded. */
void hg_report_add_first_order(HgFlow *flow, const HgSubject *subject) {
  const HgResult *result = subject->result;
  if (!has_steps(result) || hg_first_order_in(result) == NULL ||
      hg_curve_first_limit(hg_result_curve(result)) >= 0 ||
      (hg_result_yielding(result) && hg_yielding_n_events(hg_result_yielding(result)) > 0))
    return;
  add_step(flow, subject, hg_steps_count(hg_result_steps(result)) - 1, _("Against first order"));
}
