/* The symbols of the stages of yielding: an open triangle, a solid disc and a crossed square. */
#pragma once

#include "render/pen.h"
#include "results/yielding/yielding.h"

HgColour hg_stage_colour(const HgTheme *theme, HgStage stage);

/* An elastic section has a plain dot. */
void hg_stage_draw(const HgPen *pen, HgStage stage, HgXY at, double radius);
