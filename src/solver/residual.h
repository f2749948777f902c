/* Generalised conjugate residuals (Eisenstat, Elman and Schultz 1983), for a matrix that is the identity but
 * for a part of low rank. */
#pragma once

#include <glib.h>

typedef void HgMultiply(gpointer data, const double *x, double *y);

/* Solves (I + E)·x = b in place, where `multiply` gives y = E·x. Unknown i counts scales[i] times in the
 * residual. Where that does not vanish soon, x is the best that was found. */
void hg_residual_solve(int n, HgMultiply *multiply, gpointer data, const double *scales, double *x);
