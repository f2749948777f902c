/* How near a loaded structure is to buckling. */
#pragma once

#include "solving/tangent.h"

/* Roughly 1/(1 − P/Pcr), and never more than a hundred: how many times compression magnifies the softest
 * deflection, and with it any error in the stiffness. The tangent must be that of the trial state, and
 * stable. `shape`, a vector that is zero at first, carries the search on from one call to the next. */
double hg_amplification_estimate(HgTangent *tangent, double *shape);
