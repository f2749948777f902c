/* Whether a step that has converged keeps to the path, and what has happened in it. */
#pragma once

#include "solving/path.h"

/* Shares of a whole step. */
#define HG_PATH_ABRUPT 0x1p-5 /* in which yielding is taken to happen at once */
#define HG_PATH_SHORT 0x1p-10 /* what still bends the path here is a corner */
#define HG_PATH_SHORTEST 0x1p-20

/* Whether the trial state of a yielding structure is unstable in a way that its control does not hold. */
gboolean hg_step_is_unstable(const HgPath *path, const HgControlEquation *equation);

/* Judges `path->trial`, by the tangent of the trial state. Returns FALSE where a shorter step must be tried.
 * Else it sets the event, and the step is to be committed. */
gboolean hg_step_accept(HgPath *path, const HgControlEquation *equation, HgPathEvent *event);
