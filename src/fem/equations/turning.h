/* What the rotation unknowns of nodes mean under `large` in space, where rotations do not add up.
 *
 * A node that is free to turn any way takes them as spins, which hold at every angle. One that a support, a
 * spring, a floor or an unstiffened axis restrains takes them as changes of its rotation vector. So the
 * restraint is on that vector, and does not depend on the path; the forces that go with it are Tᵀm
 * (mechanics/frame/rotation.h).
 */
#pragma once

#include "fem/equations/equations.h"

typedef struct {
  gboolean restrained;
  double T[3][3]; /* spin = T·change */
  double
      near[3]; /* the committed ψ plus the spins since: it keeps the count of whole turns while iterating */
} HgTurning;

/* One for each node, at rest; free with g_free(). */
HgTurning *hg_turnings_new(const HgElements *elements, const HgEquations *equations);

/* Turns the node by `change`, which becomes the spin that it makes. */
void hg_turning_advance(HgTurning *turning, double psi[3], double change[3]);

/* Starts a new step from ψ. */
void hg_turning_reset(HgTurning *turning, const double psi[3]);

/* K ← TᵀK·T, for the three rows and columns from `first` on, in a matrix of width × width. */
void hg_turning_stiffness(const HgTurning *turning, int first, int width, double *K);

/* Adds what a small change takes of a node because a moment on it keeps its direction: −½Tᵀ(m × T·change). */
void hg_turning_add_skew(const HgTurning *turning, const double moment[3], const double change[3],
                         double sum[3]);
