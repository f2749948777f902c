/* Left-looking supernodal Cholesky (Ng and Peyton 1993). A thread takes the next strip of the schedule,
 * subtracts from it each earlier strip that reaches its columns, waiting for any that is not finished, and
 * factorises it. */
#include <cblas.h>
#include <lapacke.h>

#include "base/together.h"
#include "solver/strips-private.h"

enum {
  NARROW = 16,                 /* columns that are solved for without halving them */
  TILE = 512 * HG_STRIP_WIDTH, /* numbers of a product, which are still in the cache when they are added */
};

typedef struct {
  HgStrips *strips;
  const cholmod_sparse *lower;
  GCancellable *cancellable;
  int next, failed; /* atomic */
  GMutex lock;
  GCond changed; /* a strip is finished, or has failed */
} Task;

/* One thread's own. */
typedef struct {
  int *place;      /* [n], of each row in the strip at hand */
  int *targets;    /* [tallest], the places of an update's rows */
  double *product; /* [TILE] */
} Scratch;

static void load(HgStrip *strip, const cholmod_sparse *lower, int *place) {
  const int *start = lower->p, *row = lower->i;
  const double *value = lower->x;
  for (int i = 0; i < strip->height; i++)
    place[strip->rows[i]] = i;
  for (int j = 0; j < strip->width; j++) {
    double *column = memset(strip->values + (gsize)j * strip->height, 0, strip->height * sizeof(double));
    for (int k = start[strip->rows[j]]; k < start[strip->rows[j] + 1]; k++)
      column[place[row[k]]] = value[k];
  }
}

/* Whether these rows of a source are next to each other in the strip at hand too. */
static gboolean are_adjacent(const int *targets, int count) {
  return targets[count - 1] - targets[0] == count - 1;
}

/* Rows [top, top + height) of an update, as out = keep·out − L·Lᵀ. */
static void multiply(const HgUpdate *update, int top, int height, double keep, double *out, int stride) {
  for (int k = update->earlier; k >= 0; k--) {
    const HgStrip *source = update->source - k;
    const double *part = source->values + update->from + (gsize)k * HG_STRIP_WIDTH;
    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, height, update->count, source->width, -1, part + top,
                source->height, part, source->height, k == update->earlier ? keep : 1, out, stride);
  }
}

/* A strip is larger than the cache, so the same rows of the next column are prefetched. */
static void add_column(int count, const double *values, const int *rows, double *column, const double *next) {
  for (int i = 0; i < count; i++) {
    __builtin_prefetch(next + rows[i]);
    column[rows[i]] += values[i];
  }
}

static void subtract_tile(HgStrip *strip, const HgUpdate *update, int top, int height,
                          const Scratch *scratch) {
  const int *columns = scratch->targets, *rows = scratch->targets + top;
  if (are_adjacent(columns, update->count) && are_adjacent(rows, height)) {
    multiply(update, top, height, 1, strip->values + (gsize)columns[0] * strip->height + rows[0],
             strip->height);
    return;
  }
  multiply(update, top, height, 0, scratch->product, height);
  for (int j = 0; j < update->count; j++) {
    int from = MAX(j - top, 0), next = MIN(j + 1, update->count - 1);
    add_column(height - from, scratch->product + (gsize)j * height + from, rows + from,
               strip->values + (gsize)columns[j] * strip->height,
               strip->values + (gsize)columns[next] * strip->height);
  }
}

static void subtract(HgStrip *strip, const HgUpdate *update, const Scratch *scratch) {
  int height = update->source->height - update->from, *targets = scratch->targets;
  for (int i = 0; i < height; i++)
    targets[i] = scratch->place[update->source->rows[update->from + i]];
  int tile = are_adjacent(targets, height) ? height : TILE / update->count;
  for (int top = 0; top < height; top += tile)
    subtract_tile(strip, update, top, MIN(tile, height - top), scratch);
}

/* B = B·L⁻ᵀ. Halving it leaves most of the work to dgemm, which is several times as fast as dtrsm. */
static void divide(int height, int width, const double *L, double *B, int stride) {
  if (width <= NARROW) {
    cblas_dtrsm(CblasColMajor, CblasRight, CblasLower, CblasTrans, CblasNonUnit, height, width, 1, L, stride,
                B, stride);
    return;
  }
  int half = width / 2;
  gsize right = (gsize)half * stride;
  divide(height, half, L, B, stride);
  cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, height, width - half, half, -1, B, stride, L + half,
              stride, 1, B + right, stride);
  divide(height, width - half, L + right + half, B + right, stride);
}

static gboolean await(Task *task, const HgStrip *strip) {
  if (g_atomic_int_get(&strip->finished))
    return TRUE;
  g_mutex_lock(&task->lock);
  while (!g_atomic_int_get(&strip->finished) && !g_atomic_int_get(&task->failed))
    g_cond_wait(&task->changed, &task->lock);
  g_mutex_unlock(&task->lock);
  return g_atomic_int_get(&strip->finished);
}

static gboolean factorise(Task *task, HgStrip *strip, const Scratch *scratch) {
  load(strip, task->lower, scratch->place);
  for (guint k = 0; k < strip->updates->len; k++) {
    const HgUpdate *update = &g_array_index(strip->updates, HgUpdate, k);
    if (!await(task, update->source) || g_cancellable_is_cancelled(task->cancellable))
      return FALSE;
    subtract(strip, update, scratch);
  }
  if (LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'L', strip->width, strip->values, strip->height) != 0)
    return FALSE;
  divide(strip->height - strip->width, strip->width, strip->values, strip->values + strip->width,
         strip->height);
  return TRUE;
}

static gpointer work(gpointer data) {
  Task *task = data;
  const HgStrips *strips = task->strips;
  g_autofree int *place = g_new(int, strips->n);
  g_autofree int *targets = g_new(int, strips->tallest);
  g_autofree double *product = g_new(double, MIN(TILE, (gsize)HG_STRIP_WIDTH * strips->tallest));
  while (!g_atomic_int_get(&task->failed)) {
    int k = g_atomic_int_add(&task->next, 1);
    if (k >= strips->count)
      break;
    HgStrip *strip = strips->schedule->pdata[k];
    int *outcome =
        factorise(task, strip, &(Scratch){place, targets, product}) ? &strip->finished : &task->failed;
    g_mutex_lock(&task->lock);
    g_atomic_int_set(outcome, TRUE);
    g_cond_broadcast(&task->changed);
    g_mutex_unlock(&task->lock);
  }
  return NULL;
}

gboolean hg_strips_factor(HgStrips *strips, const cholmod_sparse *lower, int threads,
                          GCancellable *cancellable) {
  Task task = {strips, lower, cancellable};
  strips->threads = threads;
  g_mutex_init(&task.lock);
  g_cond_init(&task.changed);
  for (int k = 0; k < strips->count; k++)
    strips->strips[k].finished = FALSE;
  hg_together(threads, work, &task);
  g_cond_clear(&task.changed);
  g_mutex_clear(&task.lock);
  return !task.failed;
}
