/* What a building's stiffness and mass say of it, whatever its loads. */
#pragma once

#include "results/storeys/storeys.h"

typedef struct {
  double centre_of_mass[2], centre_of_rigidity[2]; /* the latter is NAN in a plane frame */
} HgFloorCentres;

typedef struct HgRigidity {
  HgLayout *layout;
  HgFloorCentres *floors; /* [floor] */
  HgStoreys *checks;      /* or NULL: each way under the seismic load that way, Re and Fes included */
  char *basis[2];         /* translated: the load behind `checks` along X and along Y, or NULL */
} HgRigidity;

/* The same frame with a rigidity analysis in place of its own analyses. */
HgLayout *hg_rigidity_layout_new(const HgLayout *layout);

void hg_rigidity_free(HgRigidity *rigidity);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgRigidity, hg_rigidity_free)
