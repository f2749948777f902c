/* The kinds of element and of constraint that a structure is made of. */
#pragma once

#include "fem/equations/constraint.h"

/* Each ends with NULL. Forces and matrices are summed in this order. */
extern const HgElementFamily *const hg_element_families[];
extern const HgConstraintClass *const hg_constraint_classes[];
