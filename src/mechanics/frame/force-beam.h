/* The force-based element: its sections' forces follow from statics, and their strains are made to add up to
 * its deformations (Spacone, Filippou and Taucer 1996). */
#pragma once

#include "mechanics/frame/basic-element.h"

/* With `points` Gauss–Lobatto sections on `mesh`. `releases` is a set of HgRelease. */
HgBasicElement *hg_force_beam_new(const HgFiberMesh *mesh, double length, guint releases, int points);
