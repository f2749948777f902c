/* Running a model's analyses. */
#pragma once

#include <gio/gio.h>

#include "model/schema/problem.h"
#include "results/state.h"

typedef struct {
  const char *analysis; /* its id */
  const char *stage;    /* translated */
  double fraction;      /* of the whole run */

  /* Or NULL: what a stepping analysis has so far. The curve and the history last only for the call. */
  const struct HgCurve *curve;
  const HgState *state;
  const struct HgHistory *history;
} HgProgress;

typedef struct {
  GCancellable *cancellable;                                   /* or NULL */
  int threads;                                                 /* 0: as many as there are cores */
  void (*progress)(const HgProgress *progress, gpointer data); /* or NULL; one thread calls at a time */
  gpointer data;
  gboolean no_playback; /* of the steps of loading or of time, only the last keeps its state */
} HgRunOptions;

typedef struct {
  const HgAnalysis *analysis;
  gboolean completed;
  GPtrArray *problems;   /* of HgProblem: warnings, and when it stopped an error that says where and why */
  HgState *state;        /* or NULL */
  struct HgSteps *steps; /* or NULL: see steps.h */
  struct HgCurve *curve; /* or NULL: see curve.h */
  struct HgFirstOrder *first_order; /* or NULL: see first-order.h */
  struct HgBuckling *buckling;      /* or NULL: see buckling.h */
  struct HgYieldRecord *yielding;   /* or NULL: see yielding.h */
  struct HgModes *modes;            /* or NULL: see modes.h */
  struct HgPeaks *peaks;            /* or NULL: see peaks.h */
  struct HgHistory *history;        /* or NULL: see history.h */
  struct HgRigidity *rigidity;      /* or NULL: see rigidity.h */
  struct HgEnvelope *envelope;      /* or NULL: see envelope.h */
  HgState *mechanism;               /* the shape in which the structure can move freely, or NULL */
} HgResult;

typedef struct {
  HgLayout *layout;
  GPtrArray *results; /* of HgResult, in the model's order */
} HgResults;

/* Runs the analyses with these ids (NULL: all) of a valid model. One that cannot finish is still a result.
 * NULL is returned for an unknown id (HG_ERROR_NOT_FOUND), and when cancelled with nothing worth keeping.
 * The process must not end while it is running in another thread: cancel it, and wait for it to return. */
HgResults *hg_run(const HgLayout *layout, const char *const *ids, const HgRunOptions *options,
                  GError **error);

const HgResult *hg_results_find(const HgResults *results, const char *id); /* or NULL */
HgResults *hg_results_ref(const HgResults *results);
void hg_results_unref(HgResults *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgResults, hg_results_unref)
