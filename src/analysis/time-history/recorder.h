/* Takes down a time history while it is integrated. It fills in the result's history, envelope, steps, yield
 * record and state, and tells the caller of hg_run() how far it has come. */
#pragma once

#include "analysis/common/batch.h"
#include "analysis/time-history/time-history.h"

struct HgInertia;

/* What the integrator knows at the end of a step, besides the structure's own state. */
typedef struct {
  double time;
  const double *velocity, *acceleration; /* [equation], relative to the ground */
  const double *damping;                 /* [equation], C·u̇; or NULL where there is none */
  double ground[3];                      /* its acceleration along X, Y and Z, in the model's units */
  HgEnergy energy;
} HgInstant;

typedef struct HgRecorder HgRecorder;

/* Of a structure at rest, before its preload, which must be applied by hg_structure_vary(). The structure and
 * its inertia must outlive the recorder. The run is to have the steps 0 to `last`. */
HgRecorder *hg_recorder_new(HgBatch *batch, HgTimeHistoryResult *result, const HgStructure *structure,
                            const struct HgInertia *inertia, int last);

/* To be called after each commit that ends no step: within the preload, and within a step that is cut. */
void hg_recorder_observe(HgRecorder *recorder);

/* To be called after the commit that ends each step, from step 0 at t = 0. Fails when the run has been
 * cancelled; the step is recorded all the same. */
gboolean hg_recorder_add(HgRecorder *recorder, const HgInstant *instant, GError **error);

/* Completes the result with the last step that was added, whatever has become of the structure since. */
void hg_recorder_free(HgRecorder *recorder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgRecorder, hg_recorder_free)
