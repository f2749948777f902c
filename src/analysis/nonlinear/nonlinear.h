/* What a nonlinear analysis finds. */
#pragma once

#include "analysis/common/class.h"
#include "analysis/outputs/outputs.h"
#include "model/check/check.h"
#include "results/series/curve.h"
#include "results/steps.h"
#include "results/yielding/yielding.h"

/* Each is NULL where the run has not come so far, and the last two where there is nothing to say. */
typedef struct {
  HgResult result;
  HgState *state; /* of the last step */
  HgSteps *steps;
  HgCurve *curve;
  HgYieldRecord *yielding;
  struct HgFirstOrder *first_order; /* see first-order.h */
} HgNonlinearResult;

extern const HgAnalysisClass hg_nonlinear_class;
extern const HgOutput hg_curve_outputs[], hg_capacity_outputs[], hg_first_order_outputs[];
HgAnalyse hg_analyse_nonlinear;
void hg_nonlinear_check(const HgCheck *check, const HgItem *item);
void hg_nonlinear_write_json(HgJson *json, const HgResult *result);

/* Frees all that its steps have left. */
void hg_nonlinear_forget_steps(HgNonlinearResult *own);

/* They are its children. 0 for any other kind of analysis. */
int hg_nonlinear_count_imperfections(const HgAnalysis *analysis);
