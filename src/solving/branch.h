/* Leaving an unstable branch. A long step can carry a brace past the load at which it buckles, to a state
 * that is in balance and nearly straight, and every later step then keeps it so. */
#pragma once

#include "solving/newton.h"

enum { HG_BRANCH_TRIES = 3 }; /* that are worth making in one step */

/* Whether the tangent, factorised at the trial state, has more negative pivots than softening sections
 * account for, and than the one that goes with a `falling` load. */
gboolean hg_branch_is_unstable(const HgTangent *tangent, gboolean falling);

/* Moves a trial state that is in balance along its unstable modes, and lets it settle nearby under the same
 * control equation. It leaves the tangent as hg_newton_balance() does. */
gboolean hg_branch_leave(HgNewton *newton, HgTangent *tangent, const HgControlEquation *equation);
