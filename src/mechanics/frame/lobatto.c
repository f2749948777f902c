#include "mechanics/frame/lobatto.h"

#include <glib.h>
#include <math.h>

enum { NEWTON_STEPS = 6 }; /* from Chebyshev's points, enough for every digit */

void hg_legendre(double x, int count, double *P) {
  P[0] = 1;
  P[1] = x;
  for (int m = 2; m < count; m++)
    P[m] = ((2 * m - 1) * x * P[m - 1] - (m - 1) * P[m - 2]) / m;
}

/* The places are the roots of x·Pₙ₋₁ − Pₙ₋₂, whose slope is n·Pₙ₋₁. */
void hg_lobatto(int n, double *places, double *weights) {
  g_assert(n >= 2 && n <= HG_LOBATTO_MOST);
  for (int k = 0; 2 * k < n; k++) {
    double x = 2 * k + 1 == n ? 0 : -cos(G_PI * k / (n - 1)), P[HG_LOBATTO_MOST];
    for (int step = 0; step < NEWTON_STEPS; step++) {
      hg_legendre(x, n, P);
      x -= (x * P[n - 1] - P[n - 2]) / (n * P[n - 1]);
    }
    places[k] = (1 + x) / 2;
    places[n - 1 - k] = (1 - x) / 2;
    weights[k] = weights[n - 1 - k] = 1 / (n * (n - 1) * P[n - 1] * P[n - 1]);
  }
}
