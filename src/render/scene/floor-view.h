/* The floor view: one floor in plan, with the forces that pass through it and what they do to it. */
#pragma once

#include "render/scene/scene.h"

/* Turns the camera, and chooses the cut and the layers. The cut line across the slab is left as it is.
 * hg_scene_fit() then frames the view; the scene's `rigidity`, if any, adds the centre of rigidity. */
void hg_view_set_floor(HgView *view, const HgLayout *layout, int floor);

/* The floor of which this is the floor view, or -1. Others at its level are shown with it. */
int hg_view_floor(const HgView *view, const HgLayout *layout);

/* The first floor at that level, or -1. */
int hg_floor_at_level(const HgLayout *layout, double z);
