/* How analyses are to be run, and what they tell of their progress. */
#pragma once

#include <gio/gio.h>

#include "analysis/common/result.h"

typedef struct {
  const char *analysis;   /* its id */
  const char *stage;      /* translated */
  double fraction;        /* of the whole run */
  const HgResult *result; /* or NULL: what a stepping analysis has so far; it lasts only for the call */
} HgProgress;

typedef struct {
  GCancellable *cancellable;                                   /* or NULL */
  int threads;                                                 /* 0: as many as there are cores */
  void (*progress)(const HgProgress *progress, gpointer data); /* or NULL; one thread calls at a time */
  gpointer data;
  gboolean no_playback; /* of the steps of loading or of time, only the last keeps its state */
} HgRunOptions;
