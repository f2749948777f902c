#include "analysis/common/result.h"

#include "analysis/common/class.h"
#include "model/schema/schema.h"

const HgAnalysisClass *hg_analysis_class(const HgAnalysis *analysis) {
  const HgAnalysisClass *class = hg_item_type(analysis->item.tag)->analysis;
  g_assert(class != NULL);
  return class;
}

HgResult *hg_result_new(const HgAnalysis *analysis) {
  const HgAnalysisClass *class = hg_analysis_class(analysis);
  g_assert(class->result_size >= sizeof(HgResult));
  HgResult *result = g_malloc0(class->result_size);
  *result = (HgResult){analysis, class, .problems = hg_problems_new()};
  return result;
}

void hg_result_free(HgResult *result) {
  if (result == NULL)
    return;
  if (result->class->clear != NULL)
    result->class->clear(result);
  g_ptr_array_unref(result->problems);
  hg_state_unref(result->mechanism);
  g_free(result);
}

HgResultView hg_result_view(const HgResult *result) {
  if (result == NULL || result->class == NULL || result->class->view == NULL)
    return (HgResultView){0};
  return result->class->view(result);
}

const HgState *hg_result_state(const HgResult *result) {
  return hg_result_view(result).state;
}

const struct HgSteps *hg_result_steps(const HgResult *result) {
  return hg_result_view(result).steps;
}

const struct HgEnvelope *hg_result_envelope(const HgResult *result) {
  return hg_result_view(result).envelope;
}

const struct HgYieldRecord *hg_result_yielding(const HgResult *result) {
  return hg_result_view(result).yielding;
}

const struct HgCurve *hg_result_curve(const HgResult *result) {
  return hg_result_view(result).curve;
}

const struct HgHistory *hg_result_history(const HgResult *result) {
  return hg_result_view(result).history;
}
