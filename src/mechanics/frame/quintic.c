#include "mechanics/frame/quintic.h"

#include <math.h>
#include <string.h>

enum { HALVINGS = 44 };
static const double MARGIN = 1e-9;

static double evaluate(const double *c, int degree, double x) {
  double value = c[degree];
  for (int k = degree - 1; k >= 0; k--)
    value = value * x + c[k];
  return value;
}

/* Newton's divided differences, multiplied out into the coefficients of 1, x, x², … */
static void interpolate(const double values[6], double c[6]) {
  memcpy(c, values, sizeof(double[6]));
  for (int order = 1; order < 6; order++)
    for (int k = 5; k >= order; k--)
      c[k] = (c[k] - c[k - 1]) * 5 / order;
  for (int place = 4; place > 0; place--)
    for (int k = place; k < 5; k++)
      c[k] -= c[k + 1] * place / 5;
}

static double bisect(const double *c, int degree, double low, double high) {
  double sign = copysign(1, evaluate(c, degree, low));
  for (int k = 0; k < HALVINGS; k++) {
    double middle = (low + high) / 2;
    *(sign * evaluate(c, degree, middle) > 0 ? &low : &high) = middle;
  }
  return (low + high) / 2;
}

/* Between two roots of its derivative a polynomial has one root at most. So the roots of each derivative,
 * from the fourth down to the first, bracket those of the next. */
int hg_quintic_peaks(const double values[6], double peaks[4]) {
  double derivatives[5][6];
  interpolate(values, derivatives[0]);
  for (int order = 1; order < 5; order++)
    for (int k = 0; k <= 5 - order; k++)
      derivatives[order][k] = (k + 1) * derivatives[order - 1][k + 1];
  int n = 0;
  for (int order = 4; order > 0; order--) {
    const double *c = derivatives[order];
    int degree = 5 - order, brackets = n + 1;
    double low = MARGIN;
    n = 0;
    for (int b = 0; b < brackets; b++) {
      double high = b + 1 < brackets ? peaks[b] : 1 - MARGIN;
      if ((evaluate(c, degree, low) < 0) != (evaluate(c, degree, high) < 0))
        peaks[n++] = bisect(c, degree, low, high);
      low = high;
    }
  }
  return n;
}
