#include "solver/cholesky.h"

#include <cblas.h>
#include <glib/gi18n-lib.h>

#include "base/together.h"
#include "solver/ordering.h"
#include "solver/strips.h"

static const double SHARED_FROM = 1e8; /* operations in a factorisation that are worth several threads */

enum {
  SLOW_FROM = 4000,    /* equations, from which a step can take long enough to be worth abandoning */
  DISSECT_FROM = 4000, /* equations, from which nested dissection repays its cost */
  CANCEL_POLL = 10000, /* µs */
};

struct HgCholesky {
  cholmod_common common;
  cholmod_sparse *matrix;
  cholmod_factor *factor;
  cholmod_dense *solution, *work[2];
  HgStrips *strips; /* the numbers of a supernodal factor, or NULL where `factor` holds its own */
  double *ordered;  /* [n][HG_BLOCK], beside `strips` */
  int threads;
  void (*step)(HgCholesky *self);
  GAsyncQueue *finished;
};

G_DEFINE_QUARK(hg_cholesky_error, hg_cholesky_error)

void hg_cholesky_set_threads(HgCholesky *cholesky, int threads) {
  cholesky->threads = hg_together_count(threads);
}

static void clear(gpointer data) {
  HgCholesky *self = data;
  g_clear_pointer(&self->strips, hg_strips_free);
  g_free(self->ordered);
  cholmod_free_sparse(&self->matrix, &self->common);
  cholmod_free_factor(&self->factor, &self->common);
  cholmod_free_dense(&self->solution, &self->common);
  cholmod_free_dense(&self->work[0], &self->common);
  cholmod_free_dense(&self->work[1], &self->common);
  cholmod_finish(&self->common);
  g_async_queue_unref(self->finished);
}

void hg_cholesky_free(HgCholesky *cholesky) {
  if (cholesky != NULL)
    g_atomic_rc_box_release_full(cholesky, clear);
}

static void analyse(HgCholesky *self) {
  g_autofree int *order = NULL;
  if (self->matrix->nrow >= DISSECT_FROM)
    order = hg_ordering_dissect(self->matrix, &self->common);
  self->common.nmethods = 1;
  self->common.method[0].ordering = order ? CHOLMOD_GIVEN : CHOLMOD_AMD;
  self->factor = cholmod_analyze_p(self->matrix, order, NULL, 0, &self->common);
  if (self->factor == NULL || !self->factor->is_super)
    return;
  self->ordered = g_malloc_n(self->matrix->nrow, sizeof(HgBlockRow));
  self->strips = hg_strips_new(self->factor);
  if (self->strips == NULL)
    self->common.status = CHOLMOD_OUT_OF_MEMORY;
}

static void factorise(HgCholesky *self) {
  cholmod_factorize(self->matrix, self->factor, &self->common);
}

static gpointer step_aside(gpointer data) {
  g_autoptr(HgCholesky) self = data;
  self->step(self);
  g_async_queue_push(self->finished, self);
  return NULL;
}

static gboolean check_status(const HgCholesky *self, GError **error) {
  if (self->common.status < CHOLMOD_OK)
    g_set_error_literal(error, HG_CHOLESKY_ERROR, HG_CHOLESKY_ERROR_TOO_LARGE,
                        _("There is not enough memory to solve the equations of this model."));
  else if (self->common.status == CHOLMOD_NOT_POSDEF)
    g_set_error_literal(error, HG_CHOLESKY_ERROR, HG_CHOLESKY_ERROR_INDEFINITE,
                        _("The stiffness matrix is not positive definite."));
  else
    return TRUE;
  return FALSE;
}

/* CHOLMOD cannot be interrupted. A long step therefore runs in a thread with a reference of its own, and is
 * left to finish alone when the caller stops waiting. */
static gboolean take_step(HgCholesky *self, void (*step)(HgCholesky *), GCancellable *cancellable,
                          GError **error) {
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return FALSE;
  if (cancellable == NULL || self->matrix->nrow < SLOW_FROM) {
    step(self);
    return check_status(self, error);
  }
  self->step = step;
  g_autoptr(GThread) thread = g_thread_new("cholesky", step_aside, g_atomic_rc_box_acquire(self));
  while (g_async_queue_timeout_pop(self->finished, CANCEL_POLL) == NULL)
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;
  g_thread_join(g_steal_pointer(&thread));
  return check_status(self, error);
}

static HgCholesky *create(const HgSparse *pattern, gboolean definite, GCancellable *cancellable,
                          GError **error) {
  g_autoptr(HgCholesky) self = g_atomic_rc_box_new0(HgCholesky);
  self->finished = g_async_queue_new();
  self->threads = 1;
  openblas_set_num_threads(1); /* its rounding depends on their number */
  cholmod_start(&self->common);
  self->common.print = 0;
  self->common.postorder = TRUE;    /* which the strips rely on */
  self->common.final_ll = definite; /* L·D·Lᵀ lets a negative pivot pass */
  self->common.supernodal = definite ? CHOLMOD_AUTO : CHOLMOD_SIMPLICIAL;
  self->common.quick_return_if_not_posdef = TRUE;
  if (pattern->n == 0)
    return g_steal_pointer(&self);

  gsize n = pattern->n, count = hg_sparse_count(pattern);
  self->matrix = cholmod_allocate_sparse(n, n, count, TRUE, TRUE, 1, CHOLMOD_REAL, &self->common);
  if (!check_status(self, error))
    return NULL;
  memcpy(self->matrix->p, pattern->start, (n + 1) * sizeof(int));
  memcpy(self->matrix->i, pattern->row, count * sizeof(int));
  return take_step(self, analyse, cancellable, error) ? g_steal_pointer(&self) : NULL;
}

HgCholesky *hg_cholesky_new(const HgSparse *pattern, GCancellable *cancellable, GError **error) {
  return create(pattern, TRUE, cancellable, error);
}

HgCholesky *hg_cholesky_new_indefinite(const HgSparse *pattern, GCancellable *cancellable, GError **error) {
  return create(pattern, FALSE, cancellable, error);
}

int hg_cholesky_count_negative(const HgCholesky *cholesky) {
  const cholmod_factor *factor = cholesky->factor;
  if (factor == NULL || factor->is_super || factor->is_ll)
    return 0;
  const int *start = factor->p;
  const double *value = factor->x;
  int count = 0;
  for (gsize column = 0; column < factor->n; column++)
    count += value[start[column]] < 0;
  return count;
}

static gboolean factorise_strips(HgCholesky *self, GCancellable *cancellable, GError **error) {
  cholmod_sparse *lower = cholmod_ptranspose(self->matrix, 1, self->factor->Perm, NULL, 0, &self->common);
  int threads = self->common.fl < SHARED_FROM ? 1 : self->threads;
  if (lower != NULL)
    self->common.status =
        hg_strips_factor(self->strips, lower, threads, cancellable) ? CHOLMOD_OK : CHOLMOD_NOT_POSDEF;
  gboolean done = !g_cancellable_set_error_if_cancelled(cancellable, error) && check_status(self, error);
  cholmod_free_sparse(&lower, &self->common);
  return done;
}

gboolean hg_cholesky_factor(HgCholesky *cholesky, const HgSparse *matrix, double shift, const double *weights,
                            GCancellable *cancellable, GError **error) {
  if (matrix->n == 0)
    return TRUE;
  double *value = cholesky->matrix->x;
  memcpy(value, matrix->value, hg_sparse_count(matrix) * sizeof(double));
  for (int i = 0; weights != NULL && i < matrix->n; i++)
    value[hg_sparse_diagonal(matrix, i)] += shift * weights[i];
  if (cholesky->strips != NULL)
    return factorise_strips(cholesky, cancellable, error);
  return take_step(cholesky, factorise, cancellable, error);
}

static void solve(HgCholesky *cholesky, int system, const double *b, double *x) {
  if (cholesky->matrix == NULL)
    return;
  gsize n = cholesky->matrix->nrow;
  cholmod_dense right = {.nrow = n,
                         .ncol = 1,
                         .nzmax = n,
                         .d = n,
                         .x = (double *)b,
                         .xtype = CHOLMOD_REAL,
                         .dtype = CHOLMOD_DOUBLE};
  gboolean solved = cholmod_solve2(system, cholesky->factor, &right, NULL, &cholesky->solution, NULL,
                                   &cholesky->work[0], &cholesky->work[1], &cholesky->common);
  g_assert(solved); /* it fails only for want of memory for a vector, as g_new() would */
  memcpy(x, cholesky->solution->x, n * sizeof(double));
}

void hg_cholesky_solve(HgCholesky *cholesky, const double *b, double *x) {
  if (cholesky->strips == NULL) {
    solve(cholesky, CHOLMOD_A, b, x);
    return;
  }
  hg_cholesky_solve_lower(cholesky, b, x);
  hg_cholesky_solve_upper(cholesky, x, x);
}

void hg_cholesky_solve_lower(HgCholesky *cholesky, const double *b, double *x) {
  if (cholesky->strips == NULL) {
    solve(cholesky, CHOLMOD_P, b, x);
    solve(cholesky, CHOLMOD_L, x, x);
    return;
  }
  const int *order = cholesky->factor->Perm;
  for (gsize k = 0; k < cholesky->factor->n; k++)
    cholesky->ordered[k] = b[order[k]];
  hg_strips_solve_lower(cholesky->strips, 1, cholesky->ordered);
  memcpy(x, cholesky->ordered, cholesky->factor->n * sizeof *x);
}

void hg_cholesky_solve_upper(HgCholesky *cholesky, const double *b, double *x) {
  if (cholesky->strips == NULL) {
    solve(cholesky, CHOLMOD_Lt, b, x);
    solve(cholesky, CHOLMOD_Pt, x, x);
    return;
  }
  const int *order = cholesky->factor->Perm;
  memcpy(cholesky->ordered, b, cholesky->factor->n * sizeof *b);
  hg_strips_solve_upper(cholesky->strips, 1, cholesky->ordered);
  for (gsize k = 0; k < cholesky->factor->n; k++)
    x[order[k]] = cholesky->ordered[k];
}

gboolean hg_cholesky_takes_blocks(const HgCholesky *cholesky) {
  return cholesky->strips != NULL;
}

void hg_cholesky_solve_lower_block(HgCholesky *cholesky, HgBlockRow *x) {
  const int *order = cholesky->factor->Perm;
  HgBlockRow *given = memcpy(cholesky->ordered, x, cholesky->factor->n * sizeof *x);
  for (gsize k = 0; k < cholesky->factor->n; k++)
    memcpy(x[k], given[order[k]], sizeof *x);
  hg_strips_solve_lower(cholesky->strips, HG_BLOCK, *x);
}

void hg_cholesky_solve_upper_block(HgCholesky *cholesky, HgBlockRow *x) {
  const int *order = cholesky->factor->Perm;
  hg_strips_solve_upper(cholesky->strips, HG_BLOCK, *x);
  HgBlockRow *solved = memcpy(cholesky->ordered, x, cholesky->factor->n * sizeof *x);
  for (gsize k = 0; k < cholesky->factor->n; k++)
    memcpy(x[order[k]], solved[k], sizeof *x);
}
