/* A model and its analyses as an OpenSeesPy script: tables, set into the program in data/opensees/.
 */
#pragma once

#include "model/geometry/layout.h"

/* Of a valid model. Whatever the script leaves out or only approximates is listed in it, and added to
 * `differences` as a warning. */
char *hg_opensees_script(const HgLayout *layout, GPtrArray *differences, GError **error);
