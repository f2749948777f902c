/* One linear solution, for the linear analysis and for those that are made of several. */
#pragma once

#include "analysis/common/batch.h"

/* Whether the structure stands, whatever its loads. It fails as an HgAnalyse does. */
gboolean hg_linear_prepare(HgBatch *batch, HgResult *result, GError **error);

/* After that, the state under a load, with its warnings added to the result. It returns NULL as an HgAnalyse
 * returns FALSE. `progress` is how far the running analysis has come. */
HgState *hg_linear_solve(HgBatch *batch, const char *load, double progress, HgResult *result, GError **error);
