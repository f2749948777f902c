#include "results/modes.h"

HgModes *hg_modes_new(int count) {
  HgModes *modes = g_malloc0(sizeof *modes + count * sizeof(HgMode));
  modes->count = count;
  return modes;
}

void hg_modes_free(HgModes *modes) {
  for (int k = 0; modes != NULL && k < modes->count; k++)
    hg_state_unref(modes->modes[k].state);
  g_free(modes);
}

double hg_modes_sum_ratios(const HgModes *modes, int count, int way) {
  double sum = 0;
  for (int k = 0; k < count; k++)
    sum += modes->modes[k].ratio[way];
  return sum;
}
