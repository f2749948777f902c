/* Finding the shape of a structure that is a mechanism until its load pulls it taut, such as a cable. */
#pragma once

#include <gio/gio.h>

#include "fem/structure.h"

/* Brings an unloaded structure into balance under the whole of its varied loads, and commits that state.
 * Returns FALSE where it finds none near the shape as drawn; and with `error` when cancelled or out of
 * memory.
 */
gboolean hg_taut_balance(HgStructure *structure, GCancellable *cancellable, GError **error);
