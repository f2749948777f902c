/* The keys of what several kinds of analysis give. Each of these adds to an object that is open. */
#pragma once

#include "base/json.h"
#include "results/envelopes/envelope.h"
#include "results/series/history.h"
#include "results/steps.h"
#include "results/storeys/storeys.h"
#include "results/yielding/yielding.h"

/* For a shape, its displacements alone. */
void hg_json_state(HgJson *json, const HgState *state);

/* The key "storeys"; where they are `checked`, with their centres, Re and Fes. */
void hg_json_storeys(HgJson *json, const HgModel *model, const HgStoreys *all, gboolean checked);

/* A point in the plan, or null where it is NAN. */
void hg_json_plan_point(HgJson *json, const char *key, const double at[2]);

/* The value of each step, and the key "shapes". `steps` may be NULL. */
void hg_json_step_values(HgJson *json, const char *key, const HgSteps *steps);
void hg_json_shapes(HgJson *json, const HgSteps *steps);

/* The key "envelope". What governs a bound is a time of `history`, or where that is NULL a load. */
void hg_json_envelope(HgJson *json, const HgEnvelope *envelope, const HgHistory *history);

/* The key "sway". */
void hg_json_sway(HgJson *json, const HgSway *sway);

/* The key "yielding", with the details of so many of the worst sections at the last of `steps` (or NULL). */
void hg_json_yielding(HgJson *json, const HgYieldRecord *yielding, const HgSteps *steps, int sections);
