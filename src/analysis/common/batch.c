#include "analysis/common/batch.h"

#include <glib/gi18n-lib.h>

#include "analysis/common/mechanism.h"

void hg_batch_clear(HgBatch *batch) {
  g_clear_pointer(&batch->one_way, hg_one_way_free);
  g_clear_pointer(&batch->statics, hg_statics_free);
}

gboolean hg_batch_report(HgBatch *batch, const char *stage, double fraction, GError **error) {
  return hg_batch_report_step(batch, stage, fraction, NULL, error);
}

gboolean hg_batch_report_step(HgBatch *batch, const char *stage, double fraction, const HgResult *result,
                              GError **error) {
  HgProgress progress = {batch->analysis->item.id, stage, fraction, result};
  if (batch->options.progress != NULL)
    batch->options.progress(&progress, batch->options.data);
  return !g_cancellable_set_error_if_cancelled(batch->options.cancellable, error);
}

HgStatics *hg_batch_statics(HgBatch *batch, GError **error) {
  if (batch->statics == NULL && hg_batch_report(batch, _("Factorising the stiffness"), 0, error)) {
    g_autoptr(HgMesh) mesh = hg_mesh_new(batch->layout, NULL);
    batch->statics = hg_statics_new(mesh, batch->options.threads, batch->options.cancellable, error);
  }
  return batch->statics;
}

const HgItem *hg_first_tension_brace(const HgLayout *layout) {
  for (int m = 0; m < layout->n_members; m++)
    if (layout->members[m].member->carries == HG_CARRIES_TENSION)
      return &layout->members[m].member->item;
  return NULL;
}

static HgStructure *solve_one_way(HgBatch *batch, const HgLoading *loading, double *doubt, HgResult *result,
                                  GError **error) {
  if (batch->one_way == NULL)
    batch->one_way =
        hg_one_way_new(batch->statics, batch->options.threads, batch->options.cancellable, error);
  if (batch->one_way == NULL)
    return NULL;
  HgStructure *structure = hg_one_way_structure(batch->one_way);
  HgOneWayOutcome outcome = hg_one_way_solve(batch->one_way, loading, doubt, error);
  if (outcome == HG_ONE_WAY_MECHANISM) {
    int member;
    const double *motion = hg_one_way_motion(batch->one_way, &member);
    hg_mechanism_report_slack(structure, motion, member, result);
  }
  return outcome == HG_ONE_WAY_BALANCED ? structure : NULL;
}

HgStructure *hg_batch_solve(HgBatch *batch, const HgLoadSet *loads, double *doubt, HgResult *result,
                            GError **error) {
  HgStructure *structure = batch->statics->structure;
  g_autoptr(HgLoading) loading = hg_loading_new(structure->mesh, loads);
  if (hg_first_tension_brace(batch->layout) != NULL)
    structure = solve_one_way(batch, loading, doubt, result, error);
  else if (!hg_statics_solve(batch->statics, loading, doubt, batch->options.cancellable, error))
    return NULL;
  return structure && hg_mechanism_check_loads(structure, result) ? structure : NULL;
}
