/* The shape in which a structure is free of stress. It is counted, and never changes once made. */
#pragma once

#include "fem/mesh/mesh.h"

typedef struct {
  double (*d)[6];      /* [node], from the shape as drawn */
  double (*slopes)[4]; /* [frame element], of its axis from its chord, as in bowing.h */
} HgImperfectShape;

/* With all its slopes zero. */
HgImperfectShape *hg_imperfect_shape_new(const HgMesh *mesh, const double (*d)[6]);
void hg_imperfect_shape_unref(HgImperfectShape *imperfection);
