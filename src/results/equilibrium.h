/* The check of statics that every state carries. */
#pragma once

#include "fem/structure.h"
#include "results/state.h"

/* unbalance[node] is what neither a support nor a floor supplies. The resultant load is summed from the
 * state's load set, so it also checks how the loads were brought to the nodes, and from added[node] (or
 * NULL). `floor_tilt` is the moment that the floors supply besides their floor forces.
 *
 * Under `large` forces act where their nodes have moved to. In second order they act where they were drawn,
 * and the loads' resultant takes in each element's P-Δ moment, which is as much of the movement as that
 * theory keeps. */
void hg_equilibrium_measure(const HgState *state, const HgStructure *structure, const double (*added)[6],
                            const double (*unbalance)[6], const double floor_tilt[3], HgEquilibrium *out);

/* A frame that has been unloaded has no forces left to hold its unbalance against, except those that it had.
 * `largest` is the size of those, and is brought up to date. */
void hg_equilibrium_temper(HgEquilibrium *equilibrium, const HgStructure *structure, double *largest);
