/* The points that a `fibers` or `shape` section stands for. */
#pragma once

#include "model/model.h"

typedef struct {
  double y, z, area; /* in the axes that the section was drawn in; a shape's start at its centroid */
  const HgMaterial *material;
  int part;                  /* the index of the child that it came from */
  int first_corner, corners; /* where its cell is among the outlines */
} HgFiber;

/* A GArray of HgFiber, whose materials belong to the model. */
GArray *hg_fibers_new(const HgModel *model, const HgSection *section);

/* The same, with the corners of each cell added anticlockwise to `outlines`, a GArray of double[2]. */
GArray *hg_fibers_new_outlined(const HgModel *model, const HgSection *section, GArray *outlines);
