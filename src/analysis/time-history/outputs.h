/* What the outputs of a time history share. */
#pragma once

#include "analysis/outputs/outputs.h"
#include "results/series/history.h"

extern const HgOutput hg_history_plot_outputs[], hg_history_storey_outputs[], hg_history_table_outputs[];

/* Of a subject that has one. */
static inline const HgHistory *hg_subject_history(const HgSubject *subject) {
  return hg_result_history(subject->result);
}

static inline gboolean hg_subject_has_history(const HgSubject *subject) {
  return hg_result_history(subject->result) != NULL;
}

static inline gboolean hg_subject_has_floor_history(const HgSubject *subject) {
  return hg_subject_has_history(subject) && hg_subject_history(subject)->layout->n_floors > 0;
}

static inline gboolean hg_subject_has_storey_history(const HgSubject *subject) {
  return hg_subject_has_history(subject) && hg_subject_history(subject)->sway->n_storeys > 0;
}

static inline const char *hg_axis_letter(int axis) {
  return (const char *[]){"X", "Y", "Z"}[axis];
}

static inline const char *hg_history_floor_id(const HgHistory *history, int floor) {
  return history->layout->floors[floor].floor->item.id;
}

static inline HgSignal hg_history_ground(const HgHistory *history, int axis) {
  return HG_SIGNAL(history->points, HgHistoryPoint, ground, axis);
}

/* The absolute acceleration of a floor's reference point. */
static inline HgSignal hg_history_felt(const HgHistory *history, int floor, int axis) {
  return hg_signal_absolute(HG_SIGNAL(history->floors[floor], HgFloorMotion, acceleration, axis), history,
                            axis);
}

/* A bound on the energy error, for people: never so small that it needs an exponent. */
static inline double hg_history_error_percent(const HgHistory *history) {
  double percent = 100 * hg_history_energy_error(history);
  return percent < 0.001 ? 0.001 : percent;
}

/* A GArray of int: the floors that are selected or have a selected node. It may be empty. */
GArray *hg_subject_floors(const HgSubject *subject);
