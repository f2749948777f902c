/* The directions in which each node is held, free or unstiffened. */
#pragma once

#include "fem/elements/elements.h"

typedef struct HgConstraint HgConstraint;

/* An orthonormal basis for a node's three displacements, or for its three rotations, sorted by role:
 *
 *   [0, fixed)      taken from it: out of a plane frame's plane, or following a constraint
 *   [fixed, free)   held by a constraint
 *   [free, unstiffened) its own unknowns
 *   [unstiffened, 3) rotations that nothing stiffens, which stay zero */
typedef struct {
  double axes[3][3];
  int fixed, free, unstiffened;
} HgBasis;

typedef struct {
  HgBasis basis[2]; /* displacements, rotations */
  guint dependent;  /* the set of HgDof in which it follows a constraint */
} HgFreedom;

/* One for each node of the mesh; free with g_free(). The constraints end with NULL. */
HgFreedom *hg_freedoms_new(const HgMesh *mesh, const HgElements *elements, HgConstraint *const *constraints);

/* The part of `vector` that lies along the axes [from, to). */
void hg_basis_project(const HgBasis *basis, int from, int to, const double vector[3], double out[3]);

/* Copies the axes whose bits are set, and returns their number. */
int hg_axes_choose(const double axes[3][3], guint bits, double (*out)[3]);
