/* What the files behind slab-beams.h share. */
#pragma once

#include "model/geometry/slab-beams.h"

typedef struct {
  int places[2]; /* of the two members in the list given */
  double at[3];
} HgCrossing;

/* Where members, a GArray of int, cross in plan away from their ends, as a GArray of HgCrossing. */
GArray *hg_slab_crossings(const HgLayout *layout, const GArray *members);
