/* The method of Newmark (1959) on M·ü + C·u̇ + f(u, u̇) = P − M·ι·ü_g, where P is the structure's held load, C
 * is Rayleigh damping, and f has the elements' own viscous forces. M may be
 * singular. A step is cut only where it does not converge. */
#pragma once

#include "fem/rayleigh.h"
#include "loads/motions/ground.h"
#include "solving/energy.h"
#include "solving/newton.h"

/* One instant. Each vector has a value for each equation, and is relative to the ground. */
typedef struct {
  double time;
  double ground[3];
  double *velocity, *acceleration;
  double *shaking;   /* −M·ι·ü_g */
  double *damping;   /* C·u̇ */
  double *restoring; /* P − f(u, u̇) */
} HgNewmarkState;

typedef struct {
  HgStructure *structure;
  HgRayleigh *rayleigh;
  const HgGround *ground;
  double beta, gamma, dt;
  HgExtraForces extra;
  HgTangent *tangent;
  HgNewton *newton;
  gboolean stale;    /* the tangent's factor is of no use for the next step */
  gboolean unstable; /* the last step ended on an unstable branch, and could not leave it (branch.h) */
  HgNewmarkState committed, trial;
  double length;          /* of the step being tried, or else the last */
  double to_acceleration; /* ∂ü/∂u in that step */
  double to_velocity;     /* ∂u̇/∂u */
  double *motion, *work;  /* of that step, and scratch */
  double *pace;           /* the mean velocity in the last step, */
  double last_length;     /* which was this long */
  double *acceleration;   /* to be reported: see hg_newmark_step() */
  HgAssembly *viscosity;  /* scratch; NULL where no element is viscous */
  gboolean *viscous;      /* [equation], whether such an element has ever damped it */
  HgEnergy energy;
} HgNewmark;

/* Of a structure in balance. All that it is given must outlive it. */
HgNewmark *hg_newmark_new(HgStructure *structure, HgRayleigh *rayleigh, const HgGround *ground,
                          const HgAnalysis *analysis, GCancellable *cancellable);
void hg_newmark_free(HgNewmark *newmark);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgNewmark, hg_newmark_free)

/* Sets out from rest, with the acceleration that is in balance at t = 0. */
gboolean hg_newmark_begin(HgNewmark *newmark);

/* Goes on to `time`, which is `dt` later. Where it has to cut the step, it calls `on_cut` after each commit
 * but the last. It fails when the tangent is halted and when no step however short will do, and leaves the
 * structure at the last state in balance.
 *
 * No force checks the method's acceleration of an unknown without mass, and each kink sets it ringing. What
 * is reported there is the second difference of the displacements, which is one step late. */
gboolean hg_newmark_step(HgNewmark *newmark, double time, void (*on_cut)(gpointer data), gpointer data);

/* Whether the method is stable for a step of any length. */
static inline gboolean hg_newmark_is_stable(const HgAnalysis *analysis) {
  return analysis->gamma >= 0.5 && 2 * analysis->beta >= analysis->gamma;
}
