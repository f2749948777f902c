/* What a time history keeps of every step: plain series, numbered from step 0 at t = 0. Displacements are
 * relative to the ground and include the preload's share. The rest is in the result's envelope, whose sources
 * are the numbers of steps, and in its steps. An HgRecorder (analysis/recorder.h) makes all of them. */
#pragma once

#include "results/storeys/sway.h"
#include "solving/energy.h"

typedef struct {
  double time;
  double ground[3]; /* its acceleration along X, Y and Z */
  HgEnergy energy;
} HgHistoryPoint;

/* ux, uy, rz at the reference point. The acceleration is relative; the ground's makes it absolute. */
typedef struct {
  double displacement[3], acceleration[3];
} HgFloorMotion;

typedef struct {
  double displacement[6], acceleration[3];
} HgNodeMotion;

typedef struct {
  int node;
  GArray *motion; /* of HgNodeMotion, one for each step */
} HgWatchedNode;

typedef struct HgHistory {
  HgLayout *layout;
  GArray *points;  /* of HgHistoryPoint, one for each step */
  GArray **floors; /* [floor], of HgFloorMotion, one for each step */
  int n_watched;
  HgWatchedNode *watched;
  HgSway *sway; /* base shear, and storey shears and drifts */
} HgHistory;

/* `watch` (or NULL) has the ids of nodes. */
HgHistory *hg_history_new(const HgLayout *layout, const char *const *watch);
void hg_history_free(HgHistory *history);

/* Or NULL. */
const HgWatchedNode *hg_history_find_watched(const HgHistory *history, int node);

/* The largest gap in the energy balance at any step, over the largest energy of the whole run. */
double hg_history_energy_error(const HgHistory *history);

/* One of a history's quantities against time. It lasts as long as the history. */
typedef struct {
  const GArray *points;
  gsize offset; /* of the value in each */
  double factor;
  const HgHistory *absolute; /* or NULL: its ground's acceleration along `axis` is added */
  int axis;
} HgSignal;

/* `k` counts within the field of HgHistoryPoint, HgFloorMotion, HgNodeMotion or HgSwayPoint. */
#define HG_SIGNAL(points, Type, field, k)                                                                    \
  ((HgSignal){points, offsetof(Type, field) + (k) * sizeof(double), 1})

/* Of a relative acceleration along an axis. */
HgSignal hg_signal_absolute(HgSignal relative, const HgHistory *history, int axis);

/* Of the member that leans most; and at the floor's centre of mass. */
HgSignal hg_signal_drift_angle(const HgSwayStorey *storey, int axis);
HgSignal hg_signal_centre_drift_angle(const HgSwayStorey *storey, int axis);

double hg_signal_at(HgSignal signal, int step);

/* The first step at which its size is greatest, and that size. */
int hg_signal_peak_step(HgSignal signal);
double hg_signal_peak(HgSignal signal);

static inline int hg_history_count(const HgHistory *history) {
  return (int)history->points->len;
}

static inline const HgHistoryPoint *hg_history_point(const HgHistory *history, int step) {
  return &g_array_index(history->points, HgHistoryPoint, step);
}

/* Appends the steps that `history` has beyond its copy, which watches the same nodes. */
void hg_history_catch_up(HgHistory *copy, const HgHistory *history);
