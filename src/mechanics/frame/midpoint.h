/* A short displacement-based element whose fibers are judged once, at its middle. */
#pragma once

#include "mechanics/frame/basic-element.h"

/* `releases` is a set of HgRelease. */
HgBasicElement *hg_midpoint_new(const HgFiberMesh *mesh, double length, guint releases);
