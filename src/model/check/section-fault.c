#include "model/check/section-fault.h"

#include "model/check/check.h"

static void bring_material(HgModel *alone, const HgModel *model, const char *id) {
  if (id && hg_model_index(alone, HG_GROUP_MATERIALS, id) < 0)
    hg_model_add(alone, hg_item_ref(hg_model_find(model, HG_GROUP_MATERIALS, id)));
}

char *hg_section_find_fault(const HgModel *model, const HgSection *section) {
  g_autoptr(HgModel) alone = hg_model_new(model->units, model->space);
  hg_model_add(alone, hg_item_ref(section));
  bring_material(alone, model, section->material);
  for (int k = 0; k < hg_item_count_children(section); k++)
    bring_material(alone, model, ((const HgPart *)hg_item_child(section, k))->material);
  g_autoptr(HgLayout) layout = hg_layout_new(alone);
  g_autoptr(GPtrArray) problems = hg_problems_new();
  hg_check_sections(&(HgCheck){layout, layout->model, NULL, problems, model->space == HG_SPACE_XZ});
  for (guint k = 0; k < problems->len; k++) {
    const HgProblem *problem = problems->pdata[k];
    if (problem->severity == HG_SEVERITY_ERROR)
      return g_strdup(problem->message);
  }
  return NULL;
}
