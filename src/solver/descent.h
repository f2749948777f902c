/* Conjugate gradients (Hestenes and Stiefel 1952) on K·x = b, with a Cholesky factor of K as the
 * preconditioner.
 *
 * Rounding K's entries costs as many digits as its condition number has, and can cost all of them. Where the
 * caller can form K·x more exactly than that, each step wins back what the factor lost. */
#pragma once

#include "solver/cholesky.h"

typedef struct {
  int n;
  double (*multiply)(gpointer data, const double *x, double *y); /* y = K·x; returns xᵀK·x */
  gpointer data;
  HgCholesky *factor;
} HgOperator;

typedef struct HgDescent HgDescent;

HgDescent *hg_descent_new(const HgOperator *K);
void hg_descent_free(HgDescent *descent);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgDescent, hg_descent_free)

/* The next change of x, given b − K·x as it now stands. */
void hg_descent_step(HgDescent *descent, const double *residual, double *step);

typedef enum { HG_MATRIX_RANK_FULL, HG_MATRIX_RANK_DEFICIENT, HG_MATRIX_RANK_UNDECIDED } HgMatrixRank;

/* Looks for an x that K does not resist, and leaves the best one in `x`. weights[i] > 0 is the size of the
 * stiffnesses that meet at equation i. A cancelled search is undecided. */
HgMatrixRank hg_descent_find_null(const HgOperator *K, const double *weights, GCancellable *cancellable,
                                  double *x);
