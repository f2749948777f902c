/* Making an HgYieldRecord (yielding.h) while a structure is taken from step to step. */
#pragma once

#include "fem/structure.h"
#include "results/yielding/yielding.h"

/* Of a structure at rest. NULL where no element has fibers. */
HgYieldRecord *hg_yielding_new(const HgStructure *structure);

/* To be called after every commit of that structure, with the number of the step that the commit ends or lies
 * within. `steps` (or NULL for all) says which steps are kept. */
void hg_yielding_observe(HgYieldRecord *yielding, int step, const HgSteps *steps);
