/* How large a state is in each of several ways, roughly: enough to tell which of many states is greatest. */
#pragma once

#include "results/state.h"

/* The first six are the members' forces, as in HgForce. */
typedef enum {
  HG_MEASURE_DISPLACEMENT = HG_MZ + 1,
  HG_MEASURE_REACTION,
  HG_MEASURE_FLOOR_FORCE,
  HG_N_MEASURES,
} HgMeasure;

/* `state` must have forces. */
void hg_state_measure(const HgState *state, double out[HG_N_MEASURES]);
