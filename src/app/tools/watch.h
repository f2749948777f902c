/* The node or floor that a nonlinear analysis watches: picking it, and its mark on the canvas. */
#pragma once

#include "app/desk/desk.h"
#include "app/tools/overlay.h"

/* The one selected analysis, or else the chosen one; NULL unless it is nonlinear. */
const HgAnalysis *hg_watch_analysis(HgDesk *desk);

/* Adds to `model` a nonlinear or buckling analysis of the load in view. A nonlinear one watches the one node
 * or floor that is selected, if any. */
const HgItem *hg_watch_add_analysis(HgDesk *desk, HgModel *model, HgTag tag);

void hg_watch_draw(HgDesk *desk, const HgOverlay *overlay);
