/* Telling a structure that buckles from one whose material gives way. */
#pragma once

#include "fem/structure.h"

/* Whether any of its elements can leave the straight line of its stiffness. */
gboolean hg_softening_is_possible(const HgStructure *structure);

/* How many negative eigenvalues the tangents of its elements have together. The structure's tangent can have
 * more only through its geometry. */
int hg_softening_count(const HgStructure *structure);
