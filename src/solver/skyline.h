/* L·Lᵀ of a small matrix whose entries lie near its diagonal, each row kept whole from its first entry on
 * (Jennings 1966). At that size it is several times as quick as CHOLMOD's factor or LAPACK's banded one, and
 * it uses no threads.
 */
#pragma once

#include "solver/sparse.h"

typedef struct HgSkyline HgSkyline;

/* Returns NULL where a sparse factor would do better. */
HgSkyline *hg_skyline_new(const HgSparse *pattern);
void hg_skyline_free(HgSkyline *skyline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgSkyline, hg_skyline_free)

/* Of A + shift·diag(weights). Returns whether that is positive definite. */
gboolean hg_skyline_factor(HgSkyline *skyline, const HgSparse *matrix, double shift, const double *weights);

/* x = A⁻¹·b; the two may be the same array. */
void hg_skyline_solve(HgSkyline *skyline, const double *b, double *x);
