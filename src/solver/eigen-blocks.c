/* Block Lanczos (Golub and Underwood 1977), with no restarts. A large factor is read from memory once for
 * a whole block, where ARPACK can only ask for one vector at a time. It gives up if it converges slowly or
 * cannot be sure of its values.
 *
 * To BLAS, a block is a matrix of HG_BLOCK rows and n columns. */
#include <cblas.h>
#include <lapacke.h>
#include <math.h>

#include "solver/eigen-private.h"

/* Values within this many tolerances of each other may hide more of their kind. */
static const double CROWDED = 1e3;

static const double INDEPENDENT = 1e-4; /* a vector's own part, over the size of its block */

enum {
  SPARE_BLOCKS = 32,
  MOST_PASSES = 3, /* of Gram–Schmidt */
};

typedef double Square[HG_BLOCK][HG_BLOCK];

/* With V for the orthonormal basis, T = VᵀC·V is block tridiagonal. */
typedef struct {
  HgEigenSearch *search;
  int steps;
  GPtrArray *basis;  /* of blocks; one more than `steps` */
  Square *diagonal;  /* [steps], V_kᵀC·V_k */
  Square *below;     /* [steps], V_k+1ᵀC·V_k, by columns */
  HgBlockRow *image; /* C times the block of the last step */
} Krylov;

static void krylov_clear(Krylov *krylov) {
  g_ptr_array_unref(krylov->basis);
  g_free(krylov->diagonal);
  g_free(krylov->below);
  g_free(krylov->image);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Krylov, krylov_clear)

/* product = aᵀb, by columns */
static void multiply(int n, const HgBlockRow *a, const HgBlockRow *b, Square product) {
  cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, HG_BLOCK, HG_BLOCK, n, 1, *a, HG_BLOCK, *b, HG_BLOCK,
              0, *product, HG_BLOCK);
}

/* Takes out of x its parts along the blocks of the basis from `first` on. */
static void project_out(const Krylov *krylov, guint first, HgBlockRow *x) {
  int n = krylov->search->n;
  for (guint k = first; k < krylov->basis->len; k++) {
    const HgBlockRow *known = krylov->basis->pdata[k];
    Square parts;
    multiply(n, x, known, parts);
    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, HG_BLOCK, n, HG_BLOCK, -1, *parts, HG_BLOCK,
                *known, HG_BLOCK, 1, *x, HG_BLOCK);
  }
}

static double least_on_diagonal(const HgBlockRow *x) {
  double least = INFINITY;
  for (int j = 0; j < HG_BLOCK; j++)
    least = MIN(least, fabs(x[j][j]));
  return least;
}

/* Slower than the way by xᵀx, but sound where the vectors depend on each other. */
static double normalise_by_reflection(int n, HgBlockRow *x) {
  double reflectors[HG_BLOCK], work[HG_BLOCK];
  LAPACKE_dgelqf_work(LAPACK_COL_MAJOR, HG_BLOCK, n, *x, HG_BLOCK, reflectors, work, HG_BLOCK);
  double least = least_on_diagonal(x);
  LAPACKE_dorglq_work(LAPACK_COL_MAJOR, HG_BLOCK, n, HG_BLOCK, *x, HG_BLOCK, reflectors, work, HG_BLOCK);
  return least;
}

/* Makes the vectors orthonormal, and exactly so if they nearly were. Returns the least length that one had
 * apart from those before it. */
static double normalise(int n, HgBlockRow *x) {
  Square L;
  multiply(n, x, x, L);
  double size = sqrt(cblas_dasum(HG_BLOCK, *L, HG_BLOCK + 1));
  if (LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'L', HG_BLOCK, *L, HG_BLOCK) != 0 ||
      !(least_on_diagonal(L) > INDEPENDENT * size))
    return normalise_by_reflection(n, x);
  double least = least_on_diagonal(L);
  cblas_dtrsm(CblasColMajor, CblasLeft, CblasLower, CblasNoTrans, CblasNonUnit, HG_BLOCK, n, 1, *L, HG_BLOCK,
              *x, HG_BLOCK);
  return least;
}

/* But for rounding, the image of a block has parts along the last two only. */
static gboolean orthonormalise(const Krylov *krylov, HgBlockRow *x) {
  project_out(krylov, MAX(krylov->steps - 1, 0), x);
  normalise(krylov->search->n, x);
  for (int pass = 0; pass < MOST_PASSES; pass++) {
    project_out(krylov, 0, x);
    if (normalise(krylov->search->n, x) > 0.5)
      return TRUE;
  }
  return FALSE;
}

static gboolean step(Krylov *krylov) {
  const HgEigenSearch *search = krylov->search;
  gsize size = search->n * sizeof(HgBlockRow);
  const HgBlockRow *last = krylov->basis->pdata[krylov->steps];
  g_autofree HgBlockRow *next = g_memdup2(last, size);
  hg_cholesky_solve_upper_block(search->factor, next);
  hg_sparse_multiply_block(search->B, next, krylov->image);
  hg_cholesky_solve_lower_block(search->factor, krylov->image);
  if (!orthonormalise(krylov, memcpy(next, krylov->image, size)))
    return FALSE;
  multiply(search->n, last, krylov->image, krylov->diagonal[krylov->steps]);
  multiply(search->n, next, krylov->image, krylov->below[krylov->steps++]);
  g_ptr_array_add(krylov->basis, g_steal_pointer(&next));
  return TRUE;
}

/* The eigenpairs of T, largest first. */
typedef struct {
  int m;
  double *values;
  double *vectors; /* [m][m] */
} Ritz;

static void ritz_clear(Ritz *ritz) {
  g_free(ritz->values);
  g_free(ritz->vectors);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ritz, ritz_clear)

/* LAPACK puts the least first, so it is given −T. */
static gboolean ritz_find(Ritz *ritz, const Krylov *krylov) {
  gsize m = ritz->m = krylov->steps * HG_BLOCK;
  double *T = ritz->vectors = g_new0(double, m *m);
  ritz->values = g_new(double, m);
  for (gsize j = 0; j < m; j++) {
    gsize k = j / HG_BLOCK, top = k * HG_BLOCK;
    for (gsize i = 0; i < HG_BLOCK; i++) {
      T[j * m + top + i] = -krylov->diagonal[k][j - top][i];
      if (top + HG_BLOCK < m)
        T[j * m + top + HG_BLOCK + i] = -krylov->below[k][j - top][i];
    }
  }
  if (LAPACKE_dsyevd(LAPACK_COL_MAJOR, 'V', 'L', ritz->m, T, ritz->m, ritz->values) != 0)
    return FALSE;
  cblas_dscal(ritz->m, -1, ritz->values, 1);
  return TRUE;
}

static double allowed_error(const HgEigenSearch *search, double value) {
  return HG_EIGEN_TOLERANCE * (fabs(value) + HG_EIGEN_LIFT * search->radius);
}

static gboolean are_crowded(const HgEigenSearch *search, double larger, double smaller) {
  return larger > search->least && larger - smaller < CROWDED * allowed_error(search, larger);
}

/* Those asked for, and any that may repeat the last of them. */
static int count_wanted(const HgEigenSearch *search, const Ritz *ritz) {
  int count = search->count;
  while (count < ritz->m && are_crowded(search, ritz->values[search->count - 1], ritz->values[count]))
    count++;
  return count;
}

/* ‖C·y − μ·y‖ is what the last block of y's coordinates puts on the next block of the basis. */
static gboolean have_converged(const Krylov *krylov, const Ritz *ritz, int count) {
  for (gsize k = 0; k < (gsize)count; k++) {
    double residual[HG_BLOCK];
    cblas_dgemv(CblasColMajor, CblasNoTrans, HG_BLOCK, HG_BLOCK, 1, *krylov->below[krylov->steps - 1],
                HG_BLOCK, ritz->vectors + (k + 1) * ritz->m - HG_BLOCK, 1, 0, residual, 1);
    if (!(cblas_dnrm2(HG_BLOCK, residual, 1) <= allowed_error(krylov->search, ritz->values[k])))
      return FALSE;
  }
  return TRUE;
}

/* The basis holds no more copies of a repeated value than a block has vectors. */
static gboolean may_lack_copies(const HgEigenSearch *search, const Ritz *ritz, int count) {
  for (int k = HG_BLOCK - 1; k < count; k++)
    if (are_crowded(search, ritz->values[k - (HG_BLOCK - 1)], ritz->values[k]))
      return TRUE;
  return FALSE;
}

static void keep(const Krylov *krylov, const Ritz *ritz, int count) {
  int n = krylov->search->n;
  g_autofree double *vectors = g_malloc0_n(count, n * sizeof(double));
  for (gsize k = 0; k < (gsize)krylov->steps; k++)
    cblas_dgemm(CblasColMajor, CblasTrans, CblasNoTrans, n, count, HG_BLOCK, 1, krylov->basis->pdata[k],
                HG_BLOCK, ritz->vectors + k * HG_BLOCK, ritz->m, 1, vectors, n);
  for (int k = 0; k < count; k++)
    hg_eigen_keep(krylov->search, ritz->values[k], vectors + (gsize)k * n);
}

static Krylov krylov_new(HgEigenSearch *search, int most_steps) {
  Krylov krylov = {search, .basis = g_ptr_array_new_with_free_func(g_free),
                   .diagonal = g_new(Square, most_steps), .below = g_new(Square, most_steps),
                   .image = g_new(HgBlockRow, search->n)};
  HgBlockRow *start = g_new(HgBlockRow, search->n);
  hg_eigen_scatter(search->n * HG_BLOCK, 1, *start);
  normalise(search->n, start);
  g_ptr_array_add(krylov.basis, start);
  return krylov;
}

gboolean hg_eigen_blocks(HgEigenSearch *search) {
  int filled = search->count / HG_BLOCK + 1, most_steps = 4 * filled + SPARE_BLOCKS;
  if (2 * most_steps * HG_BLOCK > search->n)
    return FALSE;
  g_auto(Krylov) krylov = krylov_new(search, most_steps);
  for (int steps = 2 * filled; steps <= most_steps; steps += steps / 10 + 1) {
    while (krylov.steps < steps)
      if (g_cancellable_is_cancelled(search->cancellable) || !step(&krylov))
        return FALSE;
    g_auto(Ritz) ritz = {0};
    if (!ritz_find(&ritz, &krylov))
      return FALSE;
    int count = count_wanted(search, &ritz);
    if (may_lack_copies(search, &ritz, count))
      return FALSE;
    if (have_converged(&krylov, &ritz, count)) {
      keep(&krylov, &ritz, count);
      return TRUE;
    }
  }
  return FALSE;
}
