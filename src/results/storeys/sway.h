/* How a structure sways from step to step, whatever the steps are: its base shear, the movement of its roof,
 * and each storey's shear and drift as storeys.h has them. A preload's share is included. Pairs are along X
 * and Y. */
#pragma once

#include "loads/mass.h"
#include "results/state.h"

typedef struct {
  double shear[2], displacement[2];
  double lean[2]; /* of a storey: the drift angle of the member that leans most, with its sign */
} HgSwayPoint;

typedef struct {
  int floor; /* on top of it */
  double height;
  GArray *points; /* of HgSwayPoint, one for each step; the displacement is the drift */
} HgSwayStorey;

typedef struct HgSway {
  HgLayout *layout;

  /* Of HgSwayPoint, one for each step: what the structure puts on its supports, and how far the centre of
   * mass of its highest floor moves; with no storeys, its highest nodes on average. */
  GArray *whole;

  int n_storeys;
  HgSwayStorey *storeys; /* from the bottom */
  GArray *cuts;          /* of HgStoreyCut, [storey] */
  HgMasses *masses;
  double swing[2]; /* the farthest that the base shear has gone from that of step 0 */
  double largest_reaction;
} HgSway;

HgSway *hg_sway_new(const HgLayout *layout);
void hg_sway_free(HgSway *sway);

/* Adds the next step. */
void hg_sway_add(HgSway *sway, const HgState *state);

/* Whether the base shear along this axis changes enough to count: beside rounding, and beside that along the
 * other. */
gboolean hg_sway_is_along(const HgSway *sway, HgAxis axis);

static inline const HgSwayPoint *hg_sway_point(const GArray *points, int step) {
  return &g_array_index(points, HgSwayPoint, step);
}
