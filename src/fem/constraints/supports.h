/* The directions that supports fix. Their springs are elements (fem/springs/). */
#pragma once

#include "fem/equations/constraint.h"

extern const HgConstraintClass hg_support_constraint;
