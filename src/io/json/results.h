/* Results as JSON. Each analysis writes its own keys, through its class. */
#pragma once

#include "analysis/run.h"
#include "base/json.h"

enum { HG_JSON_USUAL_SECTIONS = 10 };

/* Writes the whole document, with the histories and fibers of so many yielded sections in each result. Fails
 * as hg_json_finish() does. The model's own warnings, `of_model`, follow those of each analysis. */
gboolean hg_json_write_results(const HgResults *results, const GPtrArray *of_model, int sections, int threads,
                               FILE *file, GError **error);
