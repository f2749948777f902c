/* How large a scene must be drawn for its values to find room. */
#pragma once

#include "render/scene/scene.h"

/* The least scale of its camera, for type of size 1. */
double hg_legible_scale(const HgScene *scene);

/* Whether it is a large building's elevation or plan, with values: one better drawn in parts than small. */
gboolean hg_legible_in_parts(const HgScene *scene);
