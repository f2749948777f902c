/* Working on a structure without an analysis. */
#pragma once

#include "fem/structure.h"

/* Brings it into balance under case "a", in so many equal steps of Newton's method. */
void hg_test_balance(HgStructure *structure, int steps);

/* Each column of the tangent in the committed state is the central difference of the forces, to `relative`
 * times its largest entry. */
void hg_test_check_tangent(HgStructure *structure, double relative);
