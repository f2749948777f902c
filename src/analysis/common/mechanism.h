/* Naming the ways in which a structure can move without straining. Each check that fails gives the result an
 * error and the shape of the motion. */
#pragma once

#include "analysis/common/result.h"
#include "solving/statics.h"

/* Whether the structure stands, whatever its loads. */
gboolean hg_mechanism_check(const HgStatics *statics, HgResult *result);

/* The part of that which no tension can mend: whether every member is held against spinning. */
gboolean hg_mechanism_check_spin(const HgStructure *structure, HgResult *result);

/* Reports the motion of the unknowns that only `member`, which carries only tension, would resist. */
void hg_mechanism_report_slack(const HgStructure *structure, const double *motion, int member,
                               HgResult *result);

/* Whether the loads of a structure in balance put no moment on a rotation that nothing stiffens. */
gboolean hg_mechanism_check_loads(const HgStructure *structure, HgResult *result);
