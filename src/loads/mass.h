/* A model's mass, lumped at its nodes and floors. It works on any sound model, valid or not. */
#pragma once

#include "loads/weights.h"

typedef struct {
  double mass;      /* horizontal: the larger of `along` */
  double along[2];  /* X and Y, which differ only where a node's `mx` and `my` do */
  double centre[2]; /* the reference point where there is no mass */
  double inertia;   /* about Z through the centre */
} HgFloorMass;

typedef struct {
  double (*nodes)[6]; /* [node]: the given masses, those from loads, and half of each element that ends there,
                         by HgDof */
  double *inside;     /* [member]: what its `divisions` put on the nodes between its ends */
  GArray *carried;    /* of HgCarriedMass: the mass from loads on members, which `nodes` has at their ends */
  HgFloorMass *own; /* [floor]: its `mass` and `inertia`, and the weight and `mass-from` loads on its area */
  HgFloorMass *floors; /* [floor]: its own with that of its nodes */
} HgMasses;

HgMasses *hg_masses_new(const HgLayout *layout);
void hg_masses_free(HgMasses *masses);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgMasses, hg_masses_free)

/* Makes `sum`, which may start as all zeros, one body with `part`. */
void hg_floor_mass_add(HgFloorMass *sum, const HgFloorMass *part);

/* The model's horizontal mass by where it comes from, that on its supports included. */
typedef struct {
  double members, floors, nodes;
  HgWeighing loads;
  double total;
} HgMassTally;

HgMassTally hg_masses_tally(const HgLayout *layout);
