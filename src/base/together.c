#include "base/together.h"

int hg_together_count(int threads) {
  return threads > 0 ? threads : (int)g_get_num_processors();
}

void hg_together(int threads, GThreadFunc work, gpointer data) {
  g_autofree GThread **others = g_new(GThread *, threads);
  for (int k = 1; k < threads; k++)
    others[k] = g_thread_try_new("together", work, data, NULL);
  work(data);
  for (int k = 1; k < threads; k++)
    if (others[k] != NULL)
      g_thread_join(others[k]);
}
