/* The springs of supports. Each is a linear element of one node, and takes no Rayleigh damping. */
#pragma once

#include "fem/elements/family.h"

extern const HgElementFamily hg_spring_family;

/* The force that it takes to move one of the family's elements by `d`, all global. Returns dᵀk·d. */
double hg_spring_force(const HgElementSet *set, int element, const double d[6], double force[6]);
