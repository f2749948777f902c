/* Making an HgState out of a structure that is in motion. */
#pragma once

#include "fem/inertia.h"
#include "results/state.h"

/* As hg_snapshot() with NULL loads, but in balance with `forces` as well. They count in the reactions, the
 * floor forces, the floors' loads, the members' forces and the equilibrium check, but are not among the
 * state's `loads`. */
HgState *hg_snapshot_moving(const HgStructure *structure, const HgInertiaForces *forces);
