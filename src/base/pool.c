#include "base/pool.h"

#include <stdatomic.h>

#include "base/together.h"

enum {
  CHUNK = 8,        /* items taken at a time */
  LEAST_ITEMS = 32, /* for each thread */
  CACHE_LINE = 64,  /* bytes */
  ALERT = 1000,     /* µs for which a thread watches before it sleeps: longer than a small factorisation */
  TARDY = 300,      /* µs of waiting that are no accident */
  REST = 30,        /* times a delay, for which the caller then works alone */
};

/* Each thread begins with the same items every time, which are still in its cache. */
typedef struct {
  atomic_int next;
  int end;
  HgPool *pool;
  GThread *thread; /* NULL for the caller, and where the system had none to give */
  char apart[CACHE_LINE];
} Lane;

/* The loop of hg_pool_defer(). Only a thread that has taken some of its items may read the plain fields. */
typedef struct {
  HgPoolTask *task;
  gpointer data;
  int items;
  atomic_int untaken, unfinished;
} Chore;

struct HgPool {
  HgPoolTask *task;
  gpointer data;
  _Atomic gint64 round; /* odd while threads may join in */
  atomic_int working, sleeping;
  atomic_bool ending;
  Chore chore;
  gint64 alone_until;
  GMutex mutex;
  GCond changed;
  int n_lanes;
  Lane lanes[];
};

typedef gboolean Condition(HgPool *pool, gint64 round);

static gboolean has_new_round(HgPool *pool, gint64 last) {
  gint64 round = pool->round;
  return round != last && round % 2 == 1;
}

static gboolean has_news(HgPool *pool, gint64 last) {
  return pool->ending || has_new_round(pool, last) || pool->chore.untaken > 0;
}

static gboolean has_caught_up(HgPool *pool, gint64 round) {
  return pool->chore.unfinished == 0;
}

static gboolean is_idle(HgPool *pool, gint64 round) {
  return pool->working == 0;
}

static void await(HgPool *pool, Condition *holds, gint64 round) {
  for (gint64 until = g_get_monotonic_time() + ALERT; g_get_monotonic_time() < until; g_thread_yield())
    if (holds(pool, round))
      return;
  g_mutex_lock(&pool->mutex);
  pool->sleeping++;
  while (!holds(pool, round))
    g_cond_wait(&pool->changed, &pool->mutex);
  pool->sleeping--;
  g_mutex_unlock(&pool->mutex);
}

static void wake(HgPool *pool) {
  if (pool->sleeping == 0)
    return;
  g_mutex_lock(&pool->mutex);
  g_cond_broadcast(&pool->changed);
  g_mutex_unlock(&pool->mutex);
}

/* Empties its own lane, and then the others. */
static void work(HgPool *pool, int own) {
  for (int k = 0; k < pool->n_lanes; k++) {
    Lane *lane = &pool->lanes[(own + k) % pool->n_lanes];
    for (int first; (first = atomic_fetch_add(&lane->next, CHUNK)) < lane->end;)
      pool->task(pool->data, first, MIN(first + CHUNK, lane->end));
  }
}

/* Does one chunk of the chore, if there is any to take. */
static gboolean do_chore(HgPool *pool) {
  Chore *chore = &pool->chore;
  int untaken = chore->untaken, count;
  do {
    if (untaken == 0)
      return FALSE;
    count = MIN(untaken, CHUNK);
  } while (!atomic_compare_exchange_weak(&chore->untaken, &untaken, untaken - count));
  int first = chore->items - untaken;
  chore->task(chore->data, first, first + count);
  if (atomic_fetch_sub(&chore->unfinished, count) == count)
    wake(pool);
  return TRUE;
}

/* Returns the round that it found. */
static gint64 join_round(HgPool *pool, int own) {
  pool->working++; /* first, so that a round seen to be open cannot end without this thread */
  gint64 round = pool->round;
  if (round % 2 == 1)
    work(pool, own);
  if (--pool->working == 0)
    wake(pool);
  return round;
}

static gpointer serve(gpointer data) {
  const Lane *lane = data;
  HgPool *pool = lane->pool;
  for (gint64 round = 0; !pool->ending; await(pool, has_news, round))
    if (has_new_round(pool, round))
      round = join_round(pool, (int)(lane - pool->lanes));
    else
      do_chore(pool);
  return NULL;
}

HgPool *hg_pool_new(int threads, int items) {
  int n_lanes = MIN(hg_together_count(threads), items / LEAST_ITEMS);
  if (n_lanes < 2)
    return NULL;
  HgPool *pool = g_malloc0(sizeof *pool + n_lanes * sizeof *pool->lanes);
  pool->n_lanes = n_lanes;
  g_mutex_init(&pool->mutex);
  g_cond_init(&pool->changed);
  for (Lane *lane = pool->lanes + 1; lane < pool->lanes + n_lanes; lane++) {
    lane->pool = pool;
    lane->thread = g_thread_try_new("pool", serve, lane, NULL);
  }
  return pool;
}

void hg_pool_free(HgPool *pool) {
  if (pool == NULL)
    return;
  pool->ending = TRUE;
  wake(pool);
  for (int k = 0; k < pool->n_lanes; k++)
    if (pool->lanes[k].thread != NULL)
      g_thread_join(pool->lanes[k].thread);
  g_mutex_clear(&pool->mutex);
  g_cond_clear(&pool->changed);
  g_free(pool);
}

static void open_round(HgPool *pool, gint64 items, HgPoolTask *task, gpointer data) {
  pool->task = task;
  pool->data = data;
  for (int k = 0; k < pool->n_lanes; k++) {
    pool->lanes[k].next = (int)(items * k / pool->n_lanes);
    pool->lanes[k].end = (int)(items * (k + 1) / pool->n_lanes);
  }
  pool->round++;
  wake(pool);
}

/* To wait for the last chunk longer than all the rest took is a sign that its thread has lost its core. */
static void await_others(HgPool *pool, Condition *holds, gint64 begun) {
  gint64 ready = g_get_monotonic_time();
  await(pool, holds, pool->round);
  gint64 now = g_get_monotonic_time(), delay = now - ready;
  if (delay > MAX(ready - begun, TARDY))
    pool->alone_until = now + REST * delay;
}

static gboolean is_alone(const HgPool *pool) {
  return pool == NULL || g_get_monotonic_time() < pool->alone_until;
}

void hg_pool_run(HgPool *pool, int items, HgPoolTask *task, gpointer data) {
  if (is_alone(pool)) {
    task(data, 0, items);
    return;
  }
  gint64 begun = g_get_monotonic_time();
  open_round(pool, items, task, data);
  work(pool, 0);
  pool->round++;
  await_others(pool, is_idle, begun);
}

void hg_pool_defer(HgPool *pool, int items, HgPoolTask *task, gpointer data) {
  if (is_alone(pool)) {
    task(data, 0, items);
    return;
  }
  Chore *chore = &pool->chore;
  chore->task = task;
  chore->data = data;
  chore->unfinished = chore->items = items;
  chore->untaken = items;
  wake(pool);
}

void hg_pool_catch_up(HgPool *pool) {
  if (pool == NULL)
    return;
  gint64 begun = g_get_monotonic_time();
  while (do_chore(pool))
    continue;
  await_others(pool, has_caught_up, begun);
}
