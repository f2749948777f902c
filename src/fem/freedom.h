/* The directions in which each node is held, free or unstiffened. */
#pragma once

#include "fem/mesh.h"

/* An orthonormal basis for a node's three displacements, or for its three rotations, sorted by role:
 *
 *   [0, fixed)      taken from it: out of a plane frame's plane, or following its floor
 *   [fixed, free)   held by its support
 *   [free, unstiffened) its own unknowns
 *   [unstiffened, 3) rotations that nothing stiffens, which stay zero */
typedef struct {
  double axes[3][3];
  int fixed, free, unstiffened;
} HgBasis;

typedef struct {
  HgBasis basis[2]; /* displacements, rotations */
} HgFreedom;

/* One for each node of the mesh, given an element for each element; free with g_free(). */
HgFreedom *hg_freedoms_new(const HgMesh *mesh, HgBasicElement *const *basics);

/* The part of `vector` that lies along the axes [from, to). */
void hg_basis_project(const HgBasis *basis, int from, int to, const double vector[3], double out[3]);
