/* What the analyses that one thread runs in turn share. */
#pragma once

#include "analysis/common/class.h"
#include "analysis/common/options.h"
#include "solving/one-way.h"

typedef struct HgBatch {
  const HgLayout *layout;
  HgRunOptions options;
  const HgAnalysis *analysis; /* the one that is running */
  HgStatics *statics;         /* or NULL until hg_batch_statics() has made it */
  HgOneWay *one_way;          /* or NULL until hg_batch_solve() needs it */
} HgBatch;

void hg_batch_clear(HgBatch *batch);

/* Tells the caller of hg_run() how far the running analysis has come. Fails when it has been cancelled. */
gboolean hg_batch_report(HgBatch *batch, const char *stage, double fraction, GError **error);

/* The same, showing what the result has so far. */
gboolean hg_batch_report_step(HgBatch *batch, const char *stage, double fraction, const HgResult *result,
                              GError **error);

/* The elastic structure with its members whole, factorised on first use. It belongs to the batch. */
HgStatics *hg_batch_statics(HgBatch *batch, GError **error);

/* That structure in first-order balance under the loading, with members that carry only tension taut or
 * slack. It belongs to the batch. `doubt` is as for hg_statics_solve(). It returns NULL as an HgAnalyse
 * returns FALSE. */
HgStructure *hg_batch_solve(HgBatch *batch, const HgLoadSet *loads, double *doubt, HgResult *result,
                            GError **error);

/* The first member that carries only tension, or NULL. */
const HgItem *hg_first_tension_brace(const HgLayout *layout);
