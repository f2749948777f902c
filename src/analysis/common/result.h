/* What every analysis leaves, and what general code may ask of it. The result of each kind is a struct that
 * begins with an HgResult, and is declared in that kind's folder. */
#pragma once

#include "model/schema/problem.h"
#include "results/state.h"

typedef struct {
  const HgAnalysis *analysis;
  const struct HgAnalysisClass *class; /* NULL in one that only gathers problems */
  gboolean completed;
  GPtrArray *problems; /* of HgProblem: warnings, and when it stopped an error that says where and why */
  HgState *mechanism;  /* the shape in which the structure can move freely, or NULL */
} HgResult;

/* An empty one, of the type that the analysis's class gives. */
HgResult *hg_result_new(const HgAnalysis *analysis);
void hg_result_free(HgResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgResult, hg_result_free)

/* These belong to the result. Each is NULL where it has none, or is itself NULL. */
const HgState *hg_result_state(const HgResult *result); /* the only one, or the last */
const struct HgSteps *hg_result_steps(const HgResult *result);
const struct HgEnvelope *hg_result_envelope(const HgResult *result);
const struct HgYieldRecord *hg_result_yielding(const HgResult *result);

/* Likewise what was recorded at every step: of loading, or of time. */
const struct HgCurve *hg_result_curve(const HgResult *result);
const struct HgHistory *hg_result_history(const HgResult *result);

/* The result as its own type if it is of this class, and otherwise NULL. */
static inline gconstpointer hg_result_as(const HgResult *result, const struct HgAnalysisClass *class) {
  return result != NULL && result->class == class ? result : NULL;
}
