/* What a time history finds. */
#pragma once

#include "analysis/common/class.h"
#include "results/envelopes/envelope.h"
#include "results/series/history.h"
#include "results/steps.h"
#include "results/yielding/yielding.h"

/* Each is NULL where the run has not come so far, and `yielding` where nothing can yield. */
typedef struct {
  HgResult result;
  HgState *state; /* of the last step */
  HgSteps *steps;
  HgHistory *history;
  HgEnvelope *envelope;
  HgYieldRecord *yielding;
} HgTimeHistoryResult;

HgAnalyse hg_analyse_time_history;
void hg_time_history_write_json(HgJson *json, const HgResult *result);

/* Frees all that its steps have left. */
void hg_time_history_forget_steps(HgResult *result);

/* Those that it asks for; 0 where it has no time step. */
double hg_time_history_count_steps(const HgModel *model, const HgAnalysis *analysis);
