/* One function on several threads at once, for work that is long beside the starting of a thread. */
#pragma once

#include <glib.h>

/* How many threads to use when this many are asked for: 0 means one for each core. */
int hg_together_count(int threads);

/* Calls `work` in the calling thread and in up to threads − 1 others, and returns when all have returned. */
void hg_together(int threads, GThreadFunc work, gpointer data);
