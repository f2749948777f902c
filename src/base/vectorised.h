/* For functions whose loops over fibers are marked `omp simd`. */
#pragma once

#include <math.h>

#include "base/clones.h"

/* The doubles in the widest vector. A loop over a multiple of this has no slow remainder. */
enum { HG_LANES = 8 };

/* With AVX-512 too. That lowers the clock for some time after, so it is for loops that take most of a run. */
#if HG_HAS_CLONES
#define HG_VECTORISED_WIDE __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define HG_VECTORISED_WIDE
#endif

/* One instruction each, which fmax() and fmin() are not. */
static inline double hg_lane_max(double a, double b) {
  return a > b ? a : b;
}

static inline double hg_lane_min(double a, double b) {
  return a < b ? a : b;
}
