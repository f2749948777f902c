/* One pass through a time history, with the members cut in one way. */
#pragma once

#include "analysis/nonlinear/pass.h"
#include "analysis/time-history/recorder.h"
#include "results/storeys/collapse.h"
#include "solving/newmark.h"

enum { HG_STEPS_A_PERIOD = 10 }; /* the fewest with which a vibration is followed at all well */

/* What the steps so far have shown of the response as a whole. */
typedef struct {
  double *origin;       /* the unknowns at t = 0 */
  double *moved, *work; /* the unknowns since then, and scratch */
  double swing, speed;  /* Σ uᵀM·u and Σ u̇ᵀM·u̇, whose ratio gives the period that governs */
  double input;         /* the most energy put in */
  double jolt, shaking; /* the largest false force of the first step and, if there is one, the ground's */
  HgCollapse *collapse;
  gboolean has_collapsed; /* and the user has been told */
  HgLean fallen;          /* the beam or column that has turned most, where members can yield */
  HgUnstableSteps unstable;
} HgResponse;

typedef struct {
  HgNonlinearPass statics; /* the batch, the result, the structure and its preload */
  const HgGround *ground;
  int last;          /* step */
  int done;          /* steps */
  int patience;      /* the steps within which too coarse a subdivision ends the pass at once */
  gboolean settled;  /* the subdivision is no longer checked */
  double checked[2]; /* the motion and the force at which it last was */
  HgRecorder *recorder;
  HgNewmark *newmark;
  HgResponse response;
} HgHistoryPass;

/* Warns of a step or a method that will not do. */
void hg_time_history_review_setup(const HgGround *ground, HgResult *result);

/* Warns of an excitation that finds no mass to shake. */
void hg_time_history_review_mass(const HgGround *ground, const HgInertia *inertia, HgResult *result);

/* Takes in the step just made. Returns FALSE, having added an error, where there is no sense in going on. */
gboolean hg_time_history_review_step(HgHistoryPass *pass);

/* Warns of a response that the steps were too long for. */
void hg_time_history_review_response(const HgHistoryPass *pass);

/* Adds the error that says when and where no balance was found. */
void hg_time_history_explain_stop(const HgHistoryPass *pass);
