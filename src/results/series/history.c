#include "results/series/history.h"

#include <math.h>

#include "base/size.h"

static void watch_nodes(HgHistory *history, const char *const *ids) {
  history->watched = g_new(HgWatchedNode, g_strv_length((char **)ids));
  for (; *ids != NULL; ids++) {
    int node = hg_model_index(history->layout->model, HG_GROUP_NODES, *ids);
    if (hg_history_find_watched(history, node) == NULL)
      history->watched[history->n_watched++] =
          (HgWatchedNode){node, g_array_new(FALSE, FALSE, sizeof(HgNodeMotion))};
  }
}

HgHistory *hg_history_new(const HgLayout *layout, const char *const *watch) {
  HgHistory *history = g_new(HgHistory, 1);
  *history = (HgHistory){hg_layout_ref(layout), g_array_new(FALSE, FALSE, sizeof(HgHistoryPoint)),
                         g_new(GArray *, layout->n_floors), .sway = hg_sway_new(layout)};
  for (int f = 0; f < layout->n_floors; f++)
    history->floors[f] = g_array_new(FALSE, FALSE, sizeof(HgFloorMotion));
  if (watch != NULL)
    watch_nodes(history, watch);
  return history;
}

void hg_history_free(HgHistory *history) {
  if (history == NULL)
    return;
  for (int f = 0; f < history->layout->n_floors; f++)
    g_array_unref(history->floors[f]);
  for (int w = 0; w < history->n_watched; w++)
    g_array_unref(history->watched[w].motion);
  g_free(history->floors);
  g_free(history->watched);
  g_array_unref(history->points);
  hg_sway_free(history->sway);
  hg_layout_unref(history->layout);
  g_free(history);
}

const HgWatchedNode *hg_history_find_watched(const HgHistory *history, int node) {
  for (int w = 0; w < history->n_watched; w++)
    if (history->watched[w].node == node)
      return &history->watched[w];
  return NULL;
}

double hg_history_energy_error(const HgHistory *history) {
  double gap = 0, largest = 0;
  for (int step = 0; step < hg_history_count(history); step++) {
    const HgEnergy *energy = &hg_history_point(history, step)->energy;
    gap = hg_larger(gap, fabs(hg_energy_gap(energy)));
    largest = fmax(largest, fmax(fabs(energy->input), fabs(energy->input - hg_energy_gap(energy))));
  }
  return hg_relative(gap, largest);
}

HgSignal hg_signal_absolute(HgSignal relative, const HgHistory *history, int axis) {
  return (HgSignal){relative.points, relative.offset, relative.factor, history, axis};
}

HgSignal hg_signal_drift_angle(const HgSwayStorey *storey, int axis) {
  return HG_SIGNAL(storey->points, HgSwayPoint, lean, axis);
}

HgSignal hg_signal_centre_drift_angle(const HgSwayStorey *storey, int axis) {
  HgSignal drift = HG_SIGNAL(storey->points, HgSwayPoint, displacement, axis);
  drift.factor = 1 / storey->height;
  return drift;
}

double hg_signal_at(HgSignal signal, int step) {
  gsize size = g_array_get_element_size((GArray *)signal.points);
  double value =
      signal.factor * G_STRUCT_MEMBER(const double, signal.points->data, step *size + signal.offset);
  return signal.absolute ? value + hg_history_point(signal.absolute, step)->ground[signal.axis] : value;
}

int hg_signal_peak_step(HgSignal signal) {
  int peak = 0;
  double greatest = 0;
  for (int step = 0; step < (int)signal.points->len; step++) {
    double size = fabs(hg_signal_at(signal, step));
    if (size > greatest) {
      greatest = size;
      peak = step;
    }
  }
  return peak;
}

double hg_signal_peak(HgSignal signal) {
  return fabs(hg_signal_at(signal, hg_signal_peak_step(signal)));
}

/* Appends what `series` has beyond its copy. */
static void extend(GArray *copy, const GArray *series) {
  gsize offset = (gsize)copy->len * g_array_get_element_size(copy);
  if (series->len > copy->len)
    g_array_append_vals(copy, series->data + offset, series->len - copy->len);
}

void hg_history_catch_up(HgHistory *copy, const HgHistory *history) {
  extend(copy->points, history->points);
  for (int f = 0; f < history->layout->n_floors; f++)
    extend(copy->floors[f], history->floors[f]);
  for (int k = 0; k < history->n_watched; k++)
    extend(copy->watched[k].motion, history->watched[k].motion);
  extend(copy->sway->whole, history->sway->whole);
  for (int s = 0; s < history->sway->n_storeys; s++)
    extend(copy->sway->storeys[s].points, history->sway->storeys[s].points);
  memcpy(copy->sway->swing, history->sway->swing, sizeof copy->sway->swing);
  copy->sway->largest_reaction = history->sway->largest_reaction;
}
