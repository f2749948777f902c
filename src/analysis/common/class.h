/* What a kind of analysis does. Its HgItemType names its class, and says how it is read, checked and limited.
 *
 * The struct of its attributes is HgAnalysis, or one of its own that begins with an HgAnalysis. */
#pragma once

#include "analysis/common/result.h"
#include "base/json.h"
#include "results/storeys/storeys.h"

struct HgBatch;
struct HgOutput;

/* Fills in the result. It returns FALSE when it stops early, having either set `error` or, to name a culprit,
 * added an error to the result's problems. */
typedef gboolean HgAnalyse(struct HgBatch *batch, HgResult *result, GError **error);

/* What a result that checks storeys has found, for hg_storey_outputs. */
typedef struct {
  const HgLayout *layout;
  const HgStoreys *storeys; /* each way under the seismic load that way, Re and Fes included */
  char *const *basis;       /* [2], translated: the load along X and along Y, or NULL */
} HgStoreyChecks;

/* A view of what a result has that is drawn, tabulated and written alike for every kind. Any may be NULL. */
typedef struct {
  const HgState *state;
  const struct HgSteps *steps;
  const struct HgEnvelope *envelope;
  const struct HgYieldRecord *yielding;
  const struct HgCurve *curve;
  const struct HgHistory *history;
  const HgStoreyChecks *checks;
} HgResultView;

typedef struct HgAnalysisClass {
  gboolean quick;       /* it needs only the shared linear factor, so the window runs it after every edit */
  gboolean own_factors; /* its time goes into factors of its own, so it runs beside the others */
  gboolean dynamic;     /* its mass vibrates */
  gboolean yields;      /* its materials follow their laws */

  gsize result_size; /* of its result, which starts as zeros */
  HgAnalyse *run;

  /* All the rest may be NULL. */

  /* Frees what its result holds beyond the HgResult. */
  void (*clear)(HgResult *result);

  HgResultView (*view)(const HgResult *result);

  /* Adds warnings once the run is over, whether it completed or not. */
  void (*audit)(struct HgBatch *batch, HgResult *result);

  /* Both, for one that is watched while it runs. The first gives `copy` the state of `source`, and what that
   * has recorded since the last call. The second adds that state to the copy's steps. */
  void (*catch_up)(HgResult *copy, const HgResult *source);
  void (*keep_step)(HgResult *copy);

  /* Adds its own keys to the result's object, which is open. Those of its view follow. */
  void (*write_json)(HgJson *json, const HgResult *result);

  /* Its families of tables and charts (outputs/outputs.h), ending with NULL. Those of its view follow, unless
   * they are given a place here. */
  const struct HgOutput *const *outputs;

  /* Appends its settings to its entry in an OpenSeesPy script (script.h). Without this it is left out. */
  void (*write_script)(GString *source, const HgModel *model, const HgAnalysis *analysis);
} HgAnalysisClass;

const HgAnalysisClass *hg_analysis_class(const HgAnalysis *analysis);

/* Empty where `result` is NULL. */
HgResultView hg_result_view(const HgResult *result);
