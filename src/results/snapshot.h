/* Making an HgState (state.h) out of a structure. */
#pragma once

#include "fem/structure.h"
#include "results/state-plastic.h"
#include "results/state.h"

/* What equilibrium on the deformed shape adds to the forces of an element. */
typedef struct {
  double axial;      /* the mean N, which acts on the deflection from the chord */
  double shears[2];  /* to Vy and Vz */
  double moments[4]; /* to the end moments of the basic system */
} HgSecondOrder;

/* A few forces for each element are all that is kept: its span gives the rest. */
struct HgMemberStates {
  HgMesh *mesh;
  HgLoadedSpan *spans;
  double (*start)[6];             /* [element], the forces at its i end that bend it as it is bent */
  HgSecondOrder *second;          /* [element]; NULL in first order */
  HgChord *chords;                /* [element]; NULL where they are the mesh's */
  HgImperfectShape *imperfection; /* or NULL */
  HgPlasticCurves *plastic;       /* or NULL */
};

/* The structure's trial state. It takes over `loads`, the set that hg_structure_restart()'s loading was made
 * from. After hg_structure_vary() give NULL: the state's loads are then held + factor·varied. */
HgState *hg_snapshot(const HgStructure *structure, HgLoadSet *loads);

/* The same with NULL loads, for a structure whose held loading has the forces `added` on the nodes of
 * the mesh besides those of its load sets. */
HgState *hg_snapshot_adding(const HgStructure *structure, const double (*added)[6]);

/* The shape in which the nodes of the mesh move by `d`. */
HgState *hg_snapshot_shape(const HgStructure *structure, const double (*d)[6]);

/* Divides all the displacements of a shape that nothing else holds yet. */
void hg_snapshot_divide_shape(HgState *shape, double divisor);
