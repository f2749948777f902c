/* Floors that are rigid in their planes. Each has the unknowns u_c, v_c and θc at its reference point, which
 * its nodes follow linearly. */
#pragma once

#include "fem/equations/constraint.h"

extern const HgConstraintClass hg_floor_constraint;
