/* One pass through a nonlinear analysis, with the members cut in one way. */
#pragma once

#include "analysis/common/batch.h"
#include "solving/path.h"

/* The steps that ended on an unstable branch. */
typedef struct {
  int count, first, last;
} HgUnstableSteps;

void hg_unstable_steps_add(HgUnstableSteps *steps, int step);

/* Warns of them, if there are any. */
void hg_unstable_steps_warn(const HgUnstableSteps *steps, HgResult *result);

typedef struct {
  HgBatch *batch;
  HgResult *result;
  int *divisions;
  gboolean too_coarse; /* `divisions` have been raised, and the pass is void */
  HgStructure *structure;
  HgTangent *tangent;
  HgPath *path;
  HgWatch watch;
  double origin;        /* of the watched displacement */
  double largest_force; /* at work in any recorded step */
  gboolean preloading;
  gboolean remarkable;      /* stability has been lost since the last recorded step */
  int n_warnings;           /* of critical points */
  double *softest;          /* for hg_amplification_estimate() */
  gboolean bifurcated;      /* the user has been told that the branch it is on is unstable */
  HgUnstableSteps unstable; /* other than those */
} HgNonlinearPass;

/* Linear solutions name any mechanism, and give the first subdivision. It fails as an HgAnalyse does. */
gboolean hg_nonlinear_survey(HgBatch *batch, HgResult *result, int *divisions, GError **error);

/* Takes the unloaded structure along the path to the whole of its preload. It fails as an HgAnalyse does, or
 * in silence where the pass has become too coarse. */
gboolean hg_nonlinear_preload(HgNonlinearPass *pass, GError **error);

/* What the path's listener must do: it warns of the event, and returns whether the subdivision still serves.
 */
gboolean hg_nonlinear_heed(HgNonlinearPass *pass, HgPathEvent event);

/* Adds factor × the analysis's load, if it has one, to its preload. */
HgLoadSet *hg_nonlinear_loads(const HgBatch *batch, double factor, GError **error);

/* Adds what the sections have just committed to the record of yielding. This and the next are only for a
 * pass whose result is an HgNonlinearResult. */
void hg_nonlinear_observe(const HgNonlinearPass *pass);

/* Adds the committed state to the result as its next step, and tells the caller of hg_run(). */
gboolean hg_nonlinear_record(HgNonlinearPass *pass, double fraction, GError **error);

/* Warns of what has just happened on the path. */
void hg_nonlinear_warn(HgNonlinearPass *pass, HgPathEvent event);

/* Adds the error that says where and why the path could not be followed. */
void hg_nonlinear_explain_stop(const HgNonlinearPass *pass);
