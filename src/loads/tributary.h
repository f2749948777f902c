/* How a load on a floor's area reaches its beams. */
#pragma once

#include "loads/loads.h"

/* Adds a pressure along Z on the floor's slab, as line loads that are the depth of each beam's share of the
 * panels beside it (see skeleton.h). What lies past the end of a beam, as at a re-entrant corner or the
 * corner of an overhang, acts at that end. The forces add up to the pressure times the slab's area. */
gboolean hg_tributary_add(HgLoadSet *set, const HgLayout *layout, int floor, double pressure, GError **error);
