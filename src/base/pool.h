/* Shares a short loop among threads, thousands of times a second. The caller works too, and never waits for a
 * thread that has not begun; where other processes take the cores, it goes on alone for a while. */
#pragma once

#include <glib.h>

typedef struct HgPool HgPool;

/* Does the items from `first` up to `end`. It must touch nothing that belongs to another item. */
typedef void HgPoolTask(gpointer data, int first, int end);

/* `threads` counts the caller; 0 is one for each core. No more are used than `items` can keep busy.
 * Where that leaves the caller alone it returns NULL, which serves as a pool too. */
HgPool *hg_pool_new(int threads, int items);
void hg_pool_free(HgPool *pool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgPool, hg_pool_free)

/* Returns when each of the items has been done, once. */
void hg_pool_run(HgPool *pool, int items, HgPoolTask *task, gpointer data);

/* Leaves a loop for the other threads to do while they have no run to take part in. There is one at a time:
 * hg_pool_catch_up() does what is left of it, and must come before the next, and before the pool is freed. */
void hg_pool_defer(HgPool *pool, int items, HgPoolTask *task, gpointer data);
void hg_pool_catch_up(HgPool *pool);
