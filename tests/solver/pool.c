#include "base/pool.h"

#include "support/test.h"

static void visit(gpointer data, int first, int end) {
  int *visits = data;
  for (int i = first; i < end; i++)
    visits[i]++;
}

/* Rounds are of every size, and now and then so far apart that the threads fall asleep. */
HG_TEST("/solver/pool/does-each-item-once") {
  enum { MOST = 500 };
  for (int threads = 0; threads <= 3; threads++) {
    g_autoptr(HgPool) pool = hg_pool_new(threads, MOST);
    g_assert_true(threads == 0 || (pool != NULL) == (threads > 1));
    int visits[MOST] = {0}, deferred[MOST] = {0};
    for (int items = 0; items <= MOST; items++) {
      hg_pool_defer(pool, items, visit, deferred);
      hg_pool_run(pool, items, visit, visits);
      if (items % 100 == 0)
        g_usleep(1000);
      hg_pool_catch_up(pool);
    }
    for (int i = 0; i < MOST; i++) {
      g_assert_cmpint(visits[i], ==, MOST - i);
      g_assert_cmpint(deferred[i], ==, MOST - i);
    }
  }
}

enum { MEETING = 3 };

/* Holds each thread in its first items until all have come. */
static void meet(gpointer data, int first, int end) {
  int *arrived = data;
  if (g_atomic_int_get(arrived) < MEETING)
    g_atomic_int_inc(arrived);
  gint64 limit = g_get_monotonic_time() + 30 * G_TIME_SPAN_SECOND;
  while (g_atomic_int_get(arrived) < MEETING) {
    g_assert_cmpint(g_get_monotonic_time(), <, limit);
    g_usleep(100);
  }
}

HG_TEST("/solver/pool/every-thread-takes-part") {
  enum { ITEMS = 500 };
  g_autoptr(HgPool) pool = hg_pool_new(MEETING, ITEMS);
  int arrived = 0;
  hg_pool_run(pool, ITEMS, meet, &arrived);
  g_assert_cmpint(arrived, ==, MEETING);
}
