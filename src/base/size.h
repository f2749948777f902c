/* Largest magnitudes, in which a NAN is never lost. */
#pragma once

#include <math.h>

static inline double hg_larger(double a, double b) {
  return a > b || isnan(a) ? a : b;
}

/* Of n values, where those from `angular` on are rotations or moments and count `factor` times. */
static inline double hg_size(const double *values, int n, int angular, double factor) {
  double size = 0, sum = 0;
#pragma GCC unroll 6
  for (int k = 0; k < n; k++) {
    double value = fabs(values[k]) * (k < angular ? 1 : factor);
    size = size > value ? size : value;
    sum += value; /* which keeps a NAN, and needs no branch to */
  }
  return isnan(sum) ? sum : size;
}

/* An error over the size of what it is in; no error in nothing is 0. */
static inline double hg_relative(double error, double size) {
  return error == 0 ? 0 : error / size;
}
