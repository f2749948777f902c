/* Displacements and rotations of any size, for hg_transform_get(). */
#pragma once

#include "mechanics/frame/transform.h"

const HgTransform *hg_transform_corotational(void);
