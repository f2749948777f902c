/* The shape of a mode of buckling or vibration. */
#pragma once

#include "fem/structure.h"
#include "results/state.h"

/* The shape of these unknowns, scaled so that the point which moves most moves by 1, its largest component
 * being positive. That point may lie inside a member. A shape that only twists is scaled so that its largest
 * rotation is 1. `scale` (or NULL) receives the factor. */
HgState *hg_mode_shape(const HgStructure *structure, const double *unknowns, double *scale);

/* The displacement and the rotation of a shape at the fraction `at` of a member, global. */
void hg_mode_sample(const HgState *shape, int member, double at, double out[6]);
