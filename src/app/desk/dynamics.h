/* Adding a dynamic analysis from what is on the desk. */
#pragma once

#include "app/desk/desk.h"

gboolean hg_kind_is_dynamic(HgTag tag);

/* The modes of the model as it is now, from the first modal analysis that has been run; or NULL. */
const struct HgModes *hg_dynamics_modes(HgDesk *desk);

/* Adds one to `model`, with mass if that has none, and tells the user what was chosen. A time history takes
 * the selected record or else the last, and watches the selected nodes. NULL where there is no record. */
const HgItem *hg_dynamics_add(HgDesk *desk, HgModel *model, HgTag tag);

/* Likewise a time history, with this record along `direction`. */
const HgItem *hg_dynamics_add_history(HgDesk *desk, HgModel *model, const char *motion, HgAxis direction);
