/* The linear analysis. One element is exact for a whole member, so `divisions` could change nothing but the
 * rounding, and no member is subdivided. */
#include "analysis/linear/linear.h"

#include "analysis/common/define.h"
#include "analysis/common/mechanism.h"
#include "analysis/review/review.h"
#include "results/json/writers.h"
#include "results/snapshot.h"

typedef struct {
  HgResult result;
  HgState *state; /* or NULL */
} Result;

gboolean hg_linear_prepare(HgBatch *batch, HgResult *result, GError **error) {
  HgStatics *statics = hg_batch_statics(batch, error);
  return statics != NULL && hg_mechanism_check(statics, result);
}

HgState *hg_linear_solve(HgBatch *batch, const char *load, double progress, HgResult *result,
                         GError **error) {
  g_autoptr(HgLoadSet) loads = hg_load_set_new();
  if (!hg_load_set_add(loads, batch->layout, load, 1, error))
    return NULL;
  double doubt;
  if (!hg_batch_report(batch, _("Solving for the loads"), progress, error))
    return NULL;
  const HgStructure *structure = hg_batch_solve(batch, loads, &doubt, result, error);
  if (structure == NULL)
    return NULL;

  g_autoptr(HgState) state = hg_snapshot(structure, g_steal_pointer(&loads));
  if (!hg_review_accuracy(state, doubt, result))
    return NULL;
  hg_review_limits(state, result);
  hg_review_small_displacements(state, result);
  return g_steal_pointer(&state);
}

static gboolean run(HgBatch *batch, HgResult *result, GError **error) {
  Result *own = (Result *)result;
  if (hg_linear_prepare(batch, result, error))
    own->state = hg_linear_solve(batch, result->analysis->load, 0.8, result, error);
  return own->state != NULL;
}

static void clear(HgResult *result) {
  hg_state_unref(((Result *)result)->state);
}

static HgResultView view(const HgResult *result) {
  return (HgResultView){.state = ((const Result *)result)->state};
}

static void write_json(HgJson *json, const HgResult *result) {
  const HgState *state = hg_result_state(result);
  if (state == NULL || state->layout->n_floors == 0)
    return;
  g_autoptr(HgStoreys) storeys = hg_storeys_new(state);
  hg_json_storeys(json, state->layout->model, storeys, FALSE);
}

/* It has no setting but its load. */
static void write_script(GString *source, const HgModel *model, const HgAnalysis *analysis) {
}

static const HgAnalysisClass linear_class = {
    .quick = TRUE,
    .result_size = sizeof(Result),
    .run = run,
    .clear = clear,
    .view = view,
    .write_json = write_json,
    .write_script = write_script,
};

static const HgAttr linear_attrs[] = {{LOAD}, {NULL}};

const HgItemType hg_linear_type = {NAMED("linear", N_("Linear"), ANALYSES, HgAnalysis), .attrs = linear_attrs,
                                   .analysis = &linear_class};
