/* A row of spans or storey heights as people write it: "6 6 8", "3*6", "4200 mm 2×3.8". */
#pragma once

#include "base/units.h"

enum { HG_MOST_SPANS = 200 };

/* A GArray of double, each a length in the file's units; empty for blank text, and NULL on failure. */
GArray *hg_steps_parse(HgUnits units, const char *text, GError **error);

/* Text that reads back as the same, with three or more alike counted: "4.2 5*3.8". */
char *hg_steps_format(HgUnits units, const GArray *steps);

/* Where the line after the first `count` steps lies, from the first line. */
double hg_steps_sum(const GArray *steps, int count);

/* Whether two lines this far apart can be told from each other. */
gboolean hg_step_check(HgUnits units, double step, GError **error);
