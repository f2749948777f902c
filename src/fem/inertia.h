/* The mass of a structure as drawn, M = Tᵀm·T: that of its elements, lumped or consistent, and that of its
 * nodes and floors. M may be singular. Plain vectors have one value for each equation. */
#pragma once

#include "fem/structure.h"

/* The ways in which the ground can move: along each HgAxis, and about Z through the centre of mass. */
enum { HG_GROUND_TURN = 3, HG_GROUND_WAYS };

typedef struct HgInertia HgInertia;

/* The structure must outlive it. */
HgInertia *hg_inertia_new(const HgStructure *structure, HgMassMatrix kind);
void hg_inertia_free(HgInertia *inertia);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgInertia, hg_inertia_free)

/* M without its zeros, so not in the stiffness's pattern. */
const HgSparse *hg_inertia_matrix(const HgInertia *inertia);

/* Adds factor·M to an assembly of the same structure. */
void hg_inertia_assemble(const HgInertia *inertia, double factor, HgAssembly *assembly);

/* y = M·x */
void hg_inertia_multiply(const HgInertia *inertia, const double *x, double *y);

/* M·ι, where ι is a unit motion of the whole structure, its supports included, in one of the ground's ways.
 */
const double *hg_inertia_influence(const HgInertia *inertia, int way);

/* The mass that is free to move that way, or its moment of inertia. */
double hg_inertia_free_mass(const HgInertia *inertia, int way);

/* D'Alembert's forces at one instant, which count as loads: see hg_snapshot_moving(). */
typedef struct {
  double (*nodes)[6];   /* [node of the mesh], global, with those of `corners` */
  double (*floors)[3];  /* [floor], fx, fy, mz of its own mass about its reference point */
  double (*corners)[6]; /* global, what each element's consistent mass puts on its nodes, from each set's
 `first_corner` on; NULL if lumped */
} HgInertiaForces;

/* −m·(T·acceleration + ι·ground). `ground` (or NULL) is the acceleration of the supports along X, Y and Z. */
HgInertiaForces *hg_inertia_forces_new(const HgInertia *inertia, const double *acceleration,
                                       const double ground[3]);
void hg_inertia_forces_free(HgInertiaForces *forces);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgInertiaForces, hg_inertia_forces_free)

/* Adds loads that are known only on the unknowns, such as damping's −C·u̇. They go to the floors and to the
 * free directions of the nodes, so a state balances with them while its reactions leave them out. */
void hg_inertia_forces_add(HgInertiaForces *forces, const HgEquations *equations, const double *loads);
