/* Results as JSON. An analysis that gives more than a state writes its keys in a file of its own, through an
 * HgJsonKeys that is listed in json-results.c. */
#pragma once

#include "analysis/run.h"
#include "base/json.h"
#include "results/storeys/sway.h"

enum { HG_JSON_USUAL_SECTIONS = 10 };

/* Writes the whole document, with the histories and fibers of so many yielded sections in each result. Fails
 * as hg_json_finish() does. The model's own warnings, `of_model`, follow those of each analysis. */
gboolean hg_json_write_results(const HgResults *results, const GPtrArray *of_model, int sections, int threads,
                               FILE *file, GError **error);

/* Adds keys to the result's object, which is open. */
typedef void (*HgJsonKeys)(HgJson *json, const HgResult *result);

/* Adds a state's keys to the open object; for a shape, its displacements alone. */
void hg_json_state(HgJson *json, const HgState *state);

/* The HgJsonKeys of a state's storeys, and of the `rigidity` analysis. */
void hg_json_storeys(HgJson *json, const HgResult *result);
void hg_json_rigidity(HgJson *json, const HgResult *result);

/* The HgJsonKeys of the `nonlinear` analysis. */
void hg_json_curve(HgJson *json, const HgResult *result);

/* Add the value of each step, and the key "shapes". `steps` may be NULL. */
void hg_json_step_values(HgJson *json, const char *key, const struct HgSteps *steps);
void hg_json_shapes(HgJson *json, const struct HgSteps *steps);

/* The HgJsonKeys of the periods and effective masses; and of those with the shapes. */
void hg_json_modes(HgJson *json, const HgResult *result);
void hg_json_modal(HgJson *json, const HgResult *result);

/* The HgJsonKeys of the `time-history` analysis. */
void hg_json_history(HgJson *json, const HgResult *result);

/* The HgJsonKeys "factors" and "shapes". */
void hg_json_buckling(HgJson *json, const HgResult *result);

/* The HgJsonKeys of the `spectrum` analysis, its state of peaks included. */
void hg_json_peaks(HgJson *json, const HgResult *result);

/* Adds the key "envelope". */
void hg_json_envelope(HgJson *json, const HgResult *result);

/* Adds the key "sway". */
void hg_json_sway(HgJson *json, const HgSway *sway);

/* Adds the key "yielding", with the details of so many of the worst sections. */
void hg_json_yielding(HgJson *json, const HgResult *result, int sections);
