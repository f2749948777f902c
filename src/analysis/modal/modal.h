/* Finding the natural modes, for the modal analysis and for those that build on it. */
#pragma once

#include "analysis/batch.h"
#include "results/modes.h"

typedef enum {
  HG_MODES_SHAPES,
  HG_MODES_STATES, /* each HgMode has its `state` too; for an analysis without a preload */
} HgModesDetail;

/* Gives the result its `modes`, at least one, and their shapes as its `steps`, by the `modes`, `mass` and
 * `preload` of its analysis. It warns of whatever bears on them, tension-only braces included, and fails as
 * an HgAnalyse does. */
gboolean hg_modal_find(HgBatch *batch, HgResult *result, HgModesDetail detail, GError **error);
