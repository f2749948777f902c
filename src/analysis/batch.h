/* What the analyses that one thread runs in turn share, and the function that runs each kind. */
#pragma once

#include "analysis/run.h"
#include "solving/one-way.h"

typedef struct {
  const HgLayout *layout;
  HgRunOptions options;
  const HgAnalysis *analysis; /* the one that is running */
  HgStatics *statics;         /* or NULL until hg_batch_statics() has made it */
  HgOneWay *one_way;          /* or NULL until hg_batch_solve() needs it */
} HgBatch;

void hg_batch_clear(HgBatch *batch);

/* Tells the caller of hg_run() how far the running analysis has come. Fails when it has been cancelled. */
gboolean hg_batch_report(HgBatch *batch, const char *stage, double fraction, GError **error);

/* The same, showing the curve or history and the state that the result has so far. */
gboolean hg_batch_report_step(HgBatch *batch, const char *stage, double fraction, const HgResult *result,
                              GError **error);

/* The elastic structure with its members whole, factorised on first use. It belongs to the batch. */
HgStatics *hg_batch_statics(HgBatch *batch, GError **error);

/* That structure in first-order balance under the loading, with members that carry only tension taut or
 * slack. It belongs to the batch. `doubt` is as for hg_statics_solve(). It returns NULL as an HgAnalyse
 * returns FALSE. */
HgStructure *hg_batch_solve(HgBatch *batch, const HgLoadSet *loads, double *doubt, HgResult *result,
                            GError **error);

/* Fills in the result. It returns FALSE when it stops early, having either set `error` or, to name a culprit,
 * added an error to the result's problems. */
typedef gboolean HgAnalyse(HgBatch *batch, HgResult *result, GError **error);

HgAnalyse hg_analyse_buckling;
HgAnalyse hg_analyse_envelope;
HgAnalyse hg_analyse_linear;
HgAnalyse hg_analyse_modal;
HgAnalyse hg_analyse_nonlinear;
HgAnalyse hg_analyse_rigidity;
HgAnalyse hg_analyse_spectrum;
HgAnalyse hg_analyse_time_history;
