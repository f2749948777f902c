/* Corrects an old factor by what the corrections made with it have shown of the true stiffness: BFGS
 * (Matthies and Strang 1979), in the two loops of Nocedal (1980). That costs a few products of vectors, where
 * a new factor costs an assembly as well. */
#pragma once

#include "solving/tangent.h"

typedef struct HgSecant HgSecant;

/* The tangent must outlive it. */
HgSecant *hg_secant_new(HgTangent *tangent);
void hg_secant_free(HgSecant *secant);

/* Goes back to the tangent's factor alone. */
void hg_secant_forget(HgSecant *secant);

/* The correction for an unbalance. Unless it has just forgotten, the last correction must have been applied
 * whole, and have left this unbalance. */
void hg_secant_solve(HgSecant *secant, const double *unbalance, double *step);
