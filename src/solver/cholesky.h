/* A = L·Lᵀ for sparse matrices that share one pattern, with CHOLMOD (Chen, Davis, Hager and Rajamanickam
 * 2008). One thread at a time may use it. */
#pragma once

#include <gio/gio.h>

#include "solver/sparse.h"

typedef struct HgCholesky HgCholesky;

#define HG_CHOLESKY_ERROR (hg_cholesky_error_quark())
GQuark hg_cholesky_error_quark(void);

typedef enum { HG_CHOLESKY_ERROR_INDEFINITE, HG_CHOLESKY_ERROR_TOO_LARGE } HgCholeskyError;

/* The symbolic step: orders the equations and finds the pattern of L. */
HgCholesky *hg_cholesky_new(const HgSparse *pattern, GCancellable *cancellable, GError **error);

/* The same for A = L·D·Lᵀ, which is slower, and fails only at a pivot that is zero. */
HgCholesky *hg_cholesky_new_indefinite(const HgSparse *pattern, GCancellable *cancellable, GError **error);

/* How many threads the numeric step and solves may use, in place of one; 0 is one for each core. No digit
 * depends on it.
 */
void hg_cholesky_set_threads(HgCholesky *cholesky, int threads);

/* How many pivots of the last numeric step, and so by Sylvester's law of inertia how many eigenvalues, are
 * negative. */
int hg_cholesky_count_negative(const HgCholesky *cholesky);

/* The numeric step, on matrix + shift·diag(weights); `weights` may be NULL. Once cancelled, the factor is fit
 * only to be freed. */
gboolean hg_cholesky_factor(HgCholesky *cholesky, const HgSparse *matrix, double shift, const double *weights,
                            GCancellable *cancellable, GError **error);

/* x = A⁻¹·b; the two may be the same array. */
void hg_cholesky_solve(HgCholesky *cholesky, const double *b, double *x);

/* The two halves of that: x = L⁻¹·b and x = L⁻ᵀ·b, where L includes the ordering. */
void hg_cholesky_solve_lower(HgCholesky *cholesky, const double *b, double *x);
void hg_cholesky_solve_upper(HgCholesky *cholesky, const double *b, double *x);

/* The same in place, for a block. Only a factor with dense parts takes blocks, as only it gains by them. */
gboolean hg_cholesky_takes_blocks(const HgCholesky *cholesky);
void hg_cholesky_solve_lower_block(HgCholesky *cholesky, HgBlockRow *x);
void hg_cholesky_solve_upper_block(HgCholesky *cholesky, HgBlockRow *x);

void hg_cholesky_free(HgCholesky *cholesky);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgCholesky, hg_cholesky_free)
