/* The fibers that a `shape` makes for itself. */
#pragma once

#include "mechanics/sections/cells.h"

/* Replaces what `cells` holds. The fibers have the shape's A, Iy, Iz and Iyz exactly, and its plastic moduli
 * about y and z within 0.5 %. */
void hg_cells_fill_shape(HgCells *cells, const HgSection *shape);
