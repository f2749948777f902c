/* The geometry of `shape` sections, in the section's axes (y across, z along the depth) from its centroid. */
#pragma once

#include "model/schema/items.h"

typedef struct {
  double A, Iy, Iz, Iyz, J; /* Iy = ∫z² dA, Iz = ∫y² dA, Iyz = ∫y·z dA */
} HgShapeProperties;

void hg_shape_properties(const HgSection *shape, HgShapeProperties *out);

/* The boundary as closed loops, each a GArray of double[2] (y, z): the outer one anticlockwise, then any hole
 * clockwise. Arcs are cut into short chords. */
GPtrArray *hg_shape_outline(const HgSection *shape);
