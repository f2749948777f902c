/* The natural modes of a structure. Their shapes φ are the result's steps (steps.h); in each, the point that
 * moves most moves by 1. modal.h finds them. */
#pragma once

#include "fem/inertia.h"
#include "results/state.h"

/* The arrays are by the ground's ways (inertia.h), of which the first three are the HgAxis. */
typedef struct {
  double period;
  double mass;                          /* φᵀM·φ */
  double participation[HG_GROUND_WAYS]; /* Γ = φᵀM·ι / φᵀM·φ */
  double ratio[HG_GROUND_WAYS]; /* the effective mass Γ²·φᵀM·φ over the free mass, or 0 without any */

  /* Or NULL: the structure held in the shape φ by the forces ω²M·φ. Under a spectral acceleration Sa the
   * mode's peak response is Γ·Sa/ω² times this state. */
  HgState *state;
} HgMode;

typedef struct HgModes {
  int count;
  double free_mass[HG_GROUND_WAYS];
  HgMode modes[]; /* by descending period */
} HgModes;

HgModes *hg_modes_new(int count);
void hg_modes_free(HgModes *modes); /* or NULL */

/* The sum of the ratios of the first `count` modes. */
double hg_modes_sum_ratios(const HgModes *modes, int count, int way);
