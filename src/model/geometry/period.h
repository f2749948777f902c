/* The design period that Japanese seismic practice gives a building. */
#pragma once

#include "model/geometry/layout.h"

/* T = h(0.02 + 0.01a) in seconds, to a thousandth and at least that. h is the height in metres from the
 * ground to the highest floor that is no penthouse, or with no such floor to the highest node. a is the share
 * of it in storeys whose columns are mostly steel, which is told by its modulus. */
double hg_design_period(const HgLayout *layout);
