/* Implicitly restarted Lanczos, by ARPACK (Lehoucq, Sorensen and Yang 1998). One Krylov space holds just one
 * vector of a repeated value, so the search starts again with all that it has found projected out, until the
 * largest value left is not wanted. */
#include <arpack.h>
#include <cblas.h>

#include "solver/eigen-private.h"

enum { SPARE_VECTORS = 24, MOST_RESTARTS = 150, LOCK_POLL = 2000 /* µs */ };

/* ARPACK keeps its state in static variables from the first call of a run to the last. */
static GMutex arpack;

typedef struct {
  int wanted, width, n_work;
  double *residual, *basis, *vectors, *work;
  int settings[11], places[11];
} Run;

static void run_clear(Run *run) {
  g_free(run->residual);
  g_free(run->basis);
  g_free(run->vectors);
  g_free(run->work);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

enum { EXACT_SHIFTS = 0, RESTARTS = 2, CONVERGED = 4, MODE = 6 }; /* in `settings` */

static Run run_new(int n, int wanted) {
  int width = MIN(n, wanted + MAX(wanted, SPARE_VECTORS)), n_work = width * (width + 8);
  return (Run){
      .wanted = wanted,
      .width = width,
      .n_work = n_work,
      .residual = g_new(double, n),
      .basis = g_malloc0_n(width, n * sizeof(double)),
      .vectors = g_malloc0_n(3, n * sizeof(double)),
      .work = g_new0(double, n_work),
      .settings = {[EXACT_SHIFTS] = 1, [RESTARTS] = MOST_RESTARTS, [MODE] = 1},
  };
}

static void project_out(const HgEigenSearch *search, double *x) {
  for (guint k = 0; k < search->found->len; k++) {
    const double *known = g_array_index(search->found, HgEigenpair, k).vector;
    cblas_daxpy(search->n, -cblas_ddot(search->n, known, 1, x, 1), known, 1, x, 1);
  }
}

static void apply_deflated(const HgEigenSearch *search, const double *x, double *y) {
  cblas_dcopy(search->n, x, 1, y, 1);
  project_out(search, y);
  hg_eigen_apply(search, y, y);
  project_out(search, y);
  cblas_daxpy(search->n, HG_EIGEN_LIFT * search->radius, x, 1, y, 1);
}

/* Returns how many values converged. Their vectors then head the basis. */
static int iterate(const HgEigenSearch *search, Run *run, double *values) {
  int n = search->n, request = 0, status = 1; /* 1: start from `residual` */
  while (TRUE) {
    dsaupd_c(&request, "I", n, "LA", run->wanted, HG_EIGEN_TOLERANCE, run->residual, run->width, run->basis,
             n, run->settings, run->places, run->vectors, run->work, run->n_work, &status);
    if (g_cancellable_is_cancelled(search->cancellable))
      return 0;
    if (ABS(request) != 1)
      break;
    apply_deflated(search, run->vectors + run->places[0] - 1, run->vectors + run->places[1] - 1);
  }
  if (status < 0 || run->settings[CONVERGED] == 0)
    return 0;
  g_autofree int *chosen = g_new0(int, run->width);
  dseupd_c(TRUE, "A", chosen, values, run->basis, n, 0, "I", n, "LA", run->wanted, HG_EIGEN_TOLERANCE,
           run->residual, run->width, run->basis, n, run->settings, run->places, run->vectors, run->work,
           run->n_work, &status);
  return status == 0 ? run->settings[CONVERGED] : 0;
}

static gboolean take_turn(GCancellable *cancellable) {
  while (!g_mutex_trylock(&arpack)) {
    if (g_cancellable_is_cancelled(cancellable))
      return FALSE;
    g_usleep(LOCK_POLL);
  }
  return TRUE;
}

/* Looks for the largest values not yet found. Returns how many converged, and the largest of those. */
static int search_once(HgEigenSearch *search, int wanted, guint seed, double *largest) {
  g_auto(Run) run = run_new(search->n, wanted);
  g_autofree double *values = g_new(double, run.width);
  hg_eigen_scatter(search->n, seed, run.residual);
  if (!take_turn(search->cancellable))
    return 0;
  int converged = iterate(search, &run, values);
  g_mutex_unlock(&arpack);
  *largest = 0;
  for (int k = converged - 1; k >= 0; k--) {
    double value = values[k] - HG_EIGEN_LIFT * search->radius;
    *largest = MAX(*largest, value);
    hg_eigen_keep(search, value, run.basis + (gsize)k * search->n);
  }
  return converged;
}

gboolean hg_eigen_lanczos(HgEigenSearch *search) {
  int wanted = search->count;
  for (guint round = 1;; round++) {
    double threshold = hg_eigen_threshold(search), largest;
    int converged = search_once(search, wanted, round, &largest);
    if (converged == 0)
      return FALSE;
    if (largest > threshold * (1 + HG_EIGEN_SAME))
      wanted = round == 1 ? 1 : MIN(2 * wanted, search->count);
    else if (converged == wanted)
      return TRUE;
    else
      wanted = 1;
  }
}
