/* The one displacement that a run follows, or drives. */
#pragma once

#include "fem/structure.h"

typedef struct {
  int node, floor; /* of the layout; the other is -1 */
  HgDof dof;
} HgWatch;

/* The one that the analysis names, or else hg_watch_largest(). */
HgWatch hg_watch_choose(const HgAnalysis *analysis, const HgStructure *structure, const double *motion);

/* The largest translation of a drawn node when the unknowns change by `motion`, or where they only turn the
 * largest rotation. The layout must have a node. */
HgWatch hg_watch_largest(const HgStructure *structure, const double *motion);

/* In the trial state. */
double hg_watch_value(const HgWatch *watch, const HgStructure *structure);

/* How much it changes when the unknowns change by `motion`. */
double hg_watch_change(const HgWatch *watch, const HgStructure *structure, const double *motion);

/* The length that makes it a displacement. */
double hg_watch_length(const HgWatch *watch, const HgStructure *structure);
