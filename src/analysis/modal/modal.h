/* Finding the natural modes, for the modal analysis and for those that build on it. */
#pragma once

#include "analysis/common/batch.h"
#include "analysis/outputs/outputs.h"
#include "results/modes.h"
#include "results/steps.h"

typedef struct {
  HgResult result;
  HgModes *modes; /* or NULL */
  HgSteps *steps; /* or NULL */
} HgModalResult;

extern const HgAnalysisClass hg_modal_class;
extern const HgOutput hg_mode_outputs[];
void hg_modal_write_json(HgJson *json, const HgResult *result);

/* NULL unless the result is that of a modal analysis, and has found them. */
const HgModes *hg_modes_of(const HgResult *result);

typedef enum {
  HG_MODES_SHAPES,
  HG_MODES_STATES, /* each HgMode has its `state` too; for an analysis without a preload */
} HgModesDetail;

/* Gives the result its `modes`, at least one, and their shapes as its `steps`, by the `modes`, `mass` and
 * `preload` of its analysis. It warns of whatever bears on them, tension-only braces included, and fails as
 * an HgAnalyse does. */
gboolean hg_modal_find(HgBatch *batch, HgModalResult *found, HgModesDetail detail, GError **error);
