#include <cblas.h>
#include <glib/gi18n-lib.h>
#include <lapacke.h>
#include <math.h>

#include "model/schema/problem.h"
#include "solver/eigen-private.h"

static const double NOISE = 1e-11;    /* of the largest |μ| */
static const double MOST_SHIFT = 1e9; /* over the largest |μ| */

enum {
  DENSE_UP_TO = 120,   /* equations */
  RESCUE_UP_TO = 1500, /* equations for which LAPACK takes over when Lanczos gives up */
  POWER_STEPS = 4,
};

void hg_eigen_apply(const HgEigenSearch *search, const double *x, double *y) {
  hg_cholesky_solve_upper(search->factor, x, search->work);
  hg_sparse_multiply(search->B, search->work, y);
  hg_cholesky_solve_lower(search->factor, y, y);
}

static HgEigenpair *found(const HgEigenSearch *search, int k) {
  return &g_array_index(search->found, HgEigenpair, k);
}

double hg_eigen_threshold(const HgEigenSearch *search) {
  return (int)search->found->len < search->count ? search->least : found(search, search->count - 1)->value;
}

void hg_eigen_keep(HgEigenSearch *search, double value, const double *vector) {
  if (value <= search->least || value < hg_eigen_threshold(search) * (1 - HG_EIGEN_SAME))
    return;
  int place = (int)search->found->len;
  while (place > 0 && found(search, place - 1)->value < value)
    place--;
  HgEigenpair pair = {value, g_memdup2(vector, search->n * sizeof *vector)};
  g_array_insert_val(search->found, place, pair);
}

void hg_eigen_scatter(int n, guint seed, double *x) {
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  for (int i = 0; i < n; i++)
    x[i] = g_rand_double_range(random, -1, 1);
}

static void pair_clear(gpointer pair) {
  g_free(((HgEigenpair *)pair)->vector);
}

static void search_clear(HgEigenSearch *search) {
  g_array_unref(search->found);
  g_free(search->work);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HgEigenSearch, search_clear)

/* Sets the radius by the power method. Returns whether the negative values outweigh the positive ones. */
static gboolean measure(HgEigenSearch *search) {
  int n = search->n;
  g_autofree double *x = g_new(double, n);
  g_autofree double *y = g_new(double, n);
  double quotient = 0;
  hg_eigen_scatter(n, 0, y);
  search->radius = cblas_dnrm2(n, y, 1);
  for (int step = 0; step < POWER_STEPS && search->radius > 0; step++) {
    for (int i = 0; i < n; i++)
      x[i] = y[i] / search->radius;
    hg_eigen_apply(search, x, y);
    search->radius = cblas_dnrm2(n, y, 1);
    quotient = cblas_ddot(n, x, 1, y, 1);
  }
  search->least = NOISE * search->radius;
  return quotient < -0.9 * search->radius;
}

/* Factorises K − σ·B. */
static gboolean factorise_shifted(const HgEigenProblem *problem, double sigma, const HgEigenSearch *search,
                                  GError **error) {
  HgSparse shifted = *problem->assembled;
  int count = hg_sparse_count(&shifted);
  g_autofree double *values = shifted.value = g_memdup2(shifted.value, count * sizeof(double));
  cblas_daxpy(count, -sigma, problem->B->value, 1, values, 1);
  return hg_cholesky_factor(search->factor, &shifted, 0, NULL, search->cancellable, error);
}

/* Beside large negative values the positive ones are lost. With K − σ·B in place of K the vectors are the
 * same and μ becomes μ/(1 − σμ), which is never below −1/σ. This is the spectral transformation of Ericsson
 * and Ruhe (1980). σ is raised as far as leaves that matrix safely positive definite. Returns σ, which is 0
 * where none helps and infinite where no μ is positive. */
static double find_shift(const HgEigenProblem *problem, const HgEigenSearch *search) {
  double sigma = 0;
  for (int decade = 1; sigma * search->radius < MOST_SHIFT; decade++) {
    double next = pow(10, decade) / search->radius;
    if (!factorise_shifted(problem, 2 * next, search, NULL))
      return sigma;
    sigma = next;
  }
  return INFINITY;
}

static gboolean search_dense(HgEigenSearch *search, GError **error) {
  gsize n = search->n;
  g_autofree double *C = g_try_malloc0_n(n, n * sizeof(double));
  g_autofree double *values = g_new(double, n);
  for (gsize j = 0; C != NULL && j < n; j++) {
    if (g_cancellable_set_error_if_cancelled(search->cancellable, error))
      return FALSE;
    C[j * n + j] = 1;
    hg_eigen_apply(search, C + j * n, C + j * n);
  }
  if (C == NULL || LAPACKE_dsyevd(LAPACK_COL_MAJOR, 'V', 'U', search->n, C, search->n, values) != 0) {
    g_set_error_literal(error, HG_ERROR, HG_ERROR_STOPPED,
                        _("So many modes of so large a model cannot be found. Ask for fewer."));
    return FALSE;
  }
  g_array_set_size(search->found, 0);
  for (gsize k = n; k-- > 0;)
    hg_eigen_keep(search, values[k], C + k * n);
  return TRUE;
}

static gboolean search_by(HgEigenSearch *search, HgEigenMethod method, gboolean *settled, GError **error) {
  gboolean by_size = method == HG_EIGEN_BY_SIZE;
  if (method == HG_EIGEN_DENSE || (by_size && search->n <= DENSE_UP_TO) || 3 * search->count >= search->n)
    return search_dense(search, error);
  if (by_size && search->n > RESCUE_UP_TO && hg_cholesky_takes_blocks(search->factor) &&
      hg_eigen_blocks(search))
    return TRUE;
  gboolean complete = hg_eigen_lanczos(search);
  if (g_cancellable_set_error_if_cancelled(search->cancellable, error))
    return FALSE;
  if (!complete && by_size && search->n <= RESCUE_UP_TO)
    return search_dense(search, error);
  *settled = complete;
  return TRUE;
}

/* Any mixture of the vectors of a repeated value would do. This turns them so that the first alone moves the
 * unknown that they move most, which parts X from Y, and one column from the next. */
static void separate(int n, HgEigenpair *same, int count) {
  int pivot = 0;
  double largest = 0;
  for (int i = 0; count > 1 && i < n; i++) {
    double size = 0;
    for (int k = 0; k < count; k++)
      size += same[k].vector[i] * same[k].vector[i];
    if (size > largest * (1 + 1e-4)) { /* of equals, the first */
      largest = size;
      pivot = i;
    }
  }
  for (int k = 1; k < count; k++) {
    double a = same[0].vector[pivot], b = same[k].vector[pivot], r = hypot(a, b);
    if (r > 0)
      cblas_drot(n, same[0].vector, 1, same[k].vector, 1, a / r, b / r);
  }
}

static int count_same(const HgEigenSearch *search, int first) {
  int end = first + 1;
  while (end < (int)search->found->len &&
         found(search, end)->value >= found(search, first)->value * (1 - HG_EIGEN_SAME))
    end++;
  return end - first;
}

/* The Rayleigh quotient with the operator's own K corrects most of the error that rounding in the factor has
 * caused. */
static void take_pair(HgEigenpairs *pairs, const HgEigenProblem *problem, HgEigenpair *pair, double sigma,
                      double *work) {
  int n = problem->K->n, place = pairs->count;
  cblas_dscal(n, 1 / sqrt(problem->K->multiply(problem->K->data, pair->vector, work)), pair->vector, 1);
  hg_sparse_multiply(problem->B, pair->vector, work);
  double value = cblas_ddot(n, pair->vector, 1, work, 1);
  if (!(value > 0))
    return;
  pairs->doubt = fmax(pairs->doubt, fabs(pair->value / (1 + sigma * pair->value) / value - 1));
  if (place > 0 && fabs(value - pairs->values[place - 1]) <= HG_EIGEN_SAME * value)
    value = pairs->values[place - 1];
  for (; place > 0 && pairs->values[place - 1] < value; place--) {
    pairs->values[place] = pairs->values[place - 1];
    pairs->vectors[place] = pairs->vectors[place - 1];
  }
  pairs->values[place] = value;
  pairs->vectors[place] = g_steal_pointer(&pair->vector);
  pairs->count++;
}

static void recover_block(const HgEigenSearch *search, HgEigenpair *pairs, int count) {
  g_autofree HgBlockRow *block = g_new0(HgBlockRow, search->n);
  for (int k = 0; k < count; k++)
    cblas_dcopy(search->n, pairs[k].vector, 1, *block + k, HG_BLOCK);
  hg_cholesky_solve_upper_block(search->factor, block);
  for (int k = 0; k < count; k++)
    cblas_dcopy(search->n, *block + k, HG_BLOCK, pairs[k].vector, 1);
}

/* φ = L⁻ᵀy */
static void recover_shapes(const HgEigenSearch *search) {
  int count = (int)search->found->len, k = 0;
  for (; hg_cholesky_takes_blocks(search->factor) && k < count - 1; k += HG_BLOCK)
    recover_block(search, found(search, k), MIN(HG_BLOCK, count - k));
  for (; k < count; k++)
    hg_cholesky_solve_upper(search->factor, found(search, k)->vector, found(search, k)->vector);
}

static void take_pairs(HgEigenpairs *pairs, const HgEigenProblem *problem, HgEigenSearch *search,
                       double sigma) {
  int count = MIN(search->count, (int)search->found->len);
  pairs->values = g_new(double, count);
  pairs->vectors = g_new(double *, count);
  recover_shapes(search);
  for (int k = 0; k < count; k++) {
    separate(search->n, found(search, k), count_same(search, k));
    take_pair(pairs, problem, found(search, k), sigma, search->work);
  }
}

HgEigenpairs *hg_eigen_solve(const HgEigenProblem *problem, GCancellable *cancellable, GError **error) {
  int n = problem->K->n;
  g_autoptr(HgEigenpairs) pairs = g_new0(HgEigenpairs, 1);
  g_autoptr(HgCholesky) shifted = NULL;
  g_auto(HgEigenSearch) search = {.n = n,
                                  .count = MIN(problem->count, n),
                                  .B = problem->B,
                                  .factor = problem->K->factor,
                                  .work = g_new(double, n),
                                  .found = g_array_new(FALSE, FALSE, sizeof(HgEigenpair)),
                                  .cancellable = cancellable};
  g_array_set_clear_func(search.found, pair_clear);
  pairs->settled = TRUE;

  double sigma = 0;
  if (measure(&search) && problem->assembled != NULL) {
    search.factor = shifted = hg_cholesky_new(problem->assembled, cancellable, error);
    if (shifted == NULL)
      return NULL;
    sigma = find_shift(problem, &search);
  }
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return NULL;
  pairs->outweighed = sigma > 0;
  if (search.radius == 0 || search.count == 0 || isinf(sigma))
    return g_steal_pointer(&pairs);
  if (shifted == NULL || sigma == 0)
    search.factor = problem->K->factor;
  else if (factorise_shifted(problem, sigma, &search, error))
    search.radius = 1 / sigma;
  else
    return NULL;

  if (!search_by(&search, problem->method, &pairs->settled, error))
    return NULL;
  take_pairs(pairs, problem, &search, sigma);
  return g_steal_pointer(&pairs);
}

void hg_eigenpairs_free(HgEigenpairs *pairs) {
  for (int k = 0; k < pairs->count; k++)
    g_free(pairs->vectors[k]);
  g_free(pairs->vectors);
  g_free(pairs->values);
  g_free(pairs);
}
