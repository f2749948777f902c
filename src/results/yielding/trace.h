/* The history of one section, in bounded memory. */
#pragma once

#include "results/steps.h"

typedef struct {
  int step;          /* that it ends, or lies within */
  float strains[3];  /* ε, κy, κz */
  float forces[3];   /* N, My, Mz */
  float temperature; /* its change */
} HgSectionPoint;

enum { HG_TRACE_VALUES = 7 };

/* All zeros is an empty one. */
typedef struct {
  HgSectionPoint *points;
  int count, size;
  int pinned;      /* how many points were found to end a kept step */
  float tolerance; /* within which the points follow the path, in its scaled values */
} HgTrace;

/* What decides the points that may go. */
typedef struct {
  const HgSteps *steps; /* or NULL for all: the last point of each step that they want stays */
  int room;             /* for other points, which give up a quarter of it to those */
  const float *scales;  /* make the HG_TRACE_VALUES of a point comparable, in its order */
} HgTraceRule;

/* Takes over these points, as the start of a trace in which they all end kept steps. */
HgTrace hg_trace_of(GArray *points);

/* When it runs out of room it drops the points that lie nearest to the path through the others. So straight
 * stretches go first, then small wiggles, and large reversals last. */
void hg_trace_add(HgTrace *trace, const HgSectionPoint *point, const HgTraceRule *rule);

/* For a section with no memory of its path: the point before this one stays only if it ends a kept step. */
void hg_trace_move(HgTrace *trace, const HgSectionPoint *point, const HgTraceRule *rule);

/* How many points there are up to the end of a step. */
int hg_trace_count_to(const HgTrace *trace, int step);

void hg_trace_clear(HgTrace *trace);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HgTrace, hg_trace_clear)
