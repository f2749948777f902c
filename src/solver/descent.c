#include "solver/descent.h"

#include <cblas.h>
#include <math.h>

/* After a step that cuts the error's energy by this much, the last direction holds nothing but rounding. */
static const double FRESH_START = 1e-8;

/* xᵀK·x over xᵀW·x, below which x strains nothing. Rounding leaves about 1e-32 of a free motion, and the
 * softest shape of a cantilever in n elements has about 1/n⁴. */
static const double NO_ENERGY = 1e-24;

/* A unit vector that has shrunk to this had no part in the null space. */
static const double VANISHED = 1e-7;

enum { MOST_SEARCH_STEPS = 500 };

struct HgDescent {
  HgOperator K;
  double *z, *p, *Kp;
  double pKp, rz;
};

HgDescent *hg_descent_new(const HgOperator *K) {
  HgDescent *descent = g_new0(HgDescent, 1);
  descent->K = *K;
  descent->z = g_new0(double, K->n);
  descent->p = g_new0(double, K->n);
  descent->Kp = g_new0(double, K->n);
  return descent;
}

void hg_descent_free(HgDescent *descent) {
  g_free(descent->z);
  g_free(descent->p);
  g_free(descent->Kp);
  g_free(descent);
}

/* Not BLAS's, whose sum depends on the number of threads. */
static double dot(int n, const double *a, const double *b) {
  double sum = 0;
  for (int i = 0; i < n; i++)
    sum += a[i] * b[i];
  return sum;
}

void hg_descent_step(HgDescent *descent, const double *residual, double *step) {
  int n = descent->K.n;
  double *z = descent->z, *p = descent->p;
  hg_cholesky_solve(descent->K.factor, residual, z);

  double rz = dot(n, residual, z);
  gboolean conjugate = descent->pKp > 0 && rz > FRESH_START * descent->rz;
  double beta = conjugate ? -dot(n, z, descent->Kp) / descent->pKp : 0; /* so that pᵀK·p_last = 0 */
  for (int i = 0; i < n; i++)
    p[i] = z[i] + beta * p[i];
  descent->rz = rz;
  descent->pKp = descent->K.multiply(descent->K.data, p, descent->Kp);

  double alpha = descent->pKp != 0 ? dot(n, residual, p) / descent->pKp : 0; /* the least energy along p */
  for (int i = 0; i < n; i++)
    step[i] = alpha * p[i];
}

static double weighted_square(int n, const double *weights, const double *x) {
  double sum = 0;
  for (int i = 0; i < n; i++)
    sum += weights[i] * x[i] * x[i];
  return sum;
}

/* One inverse iteration from a fixed random vector, which brings out the softest shapes. */
static void start_soft(const HgOperator *K, const double *weights, double *x) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (int i = 0; i < K->n; i++)
    x[i] = sqrt(weights[i]) * g_rand_double_range(random, -1, 1);
  hg_cholesky_solve(K->factor, x, x);
  cblas_dscal(K->n, 1 / sqrt(weighted_square(K->n, weights, x)), x, 1);
}

/* Solving K·x = 0 takes away all of x but its part in the null space. No pivot is judged by its size, which
 * could not tell a slender structure from a loose one. */
HgMatrixRank hg_descent_find_null(const HgOperator *K, const double *weights, GCancellable *cancellable,
                                  double *x) {
  int n = K->n;
  if (n == 0)
    return HG_MATRIX_RANK_FULL;
  g_autoptr(HgDescent) descent = hg_descent_new(K);
  g_autofree double *Kx = g_new(double, n);
  g_autofree double *step = g_new(double, n);
  start_soft(K, weights, x);
  for (int k = 0; k < MOST_SEARCH_STEPS && !g_cancellable_is_cancelled(cancellable); k++) {
    double square = weighted_square(n, weights, x);
    if (square < VANISHED * VANISHED)
      return HG_MATRIX_RANK_FULL;
    if (K->multiply(K->data, x, Kx) < NO_ENERGY * square)
      return HG_MATRIX_RANK_DEFICIENT;
    hg_descent_step(descent, Kx, step);
    cblas_daxpy(n, -1, step, 1, x, 1);
  }
  return HG_MATRIX_RANK_UNDECIDED;
}
