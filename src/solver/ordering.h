/* An order of elimination that keeps the Cholesky factor of a large frame small. */
#pragma once

#include <suitesparse/cholmod.h>

/* Nested dissection (George 1973), by METIS (Karypis and Kumar 1998), of a pattern's upper triangle. Returns
 * the equations in their order, to be freed with g_free(), or NULL for want of memory. */
int *hg_ordering_dissect(const cholmod_sparse *pattern, cholmod_common *common);
