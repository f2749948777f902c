/* Cutting areas into cells, with a fiber at the centroid of each. */
#pragma once

#include "mechanics/sections/fibers.h"
#include "model/geometry/polygon.h"

typedef struct {
  GArray *fibers;             /* of HgFiber */
  GArray *outlines;           /* of double[2]; NULL where they are not wanted */
  const HgMaterial *material; /* of what is added next */
  int part;
} HgCells;

/* A fiber with no cell has an outline of no corners. */
void hg_cells_add(HgCells *cells, double y, double z, double area, HgPolygon outline);

/* Sectors of an annulus, from a part's `y z outer inner nr nt`. */
void hg_cells_add_ring(HgCells *cells, const HgPart *ring);

/* What an anticlockwise polygon covers of each cell of a grid. `lines` are two GArrays of double: the y and
 * the z of the grid's lines, ascending. */
void hg_cells_add_grid(HgCells *cells, HgPolygon polygon, GArray *const lines[2]);

/* Fills `out` with the part of the polygon whose y (axis 0) or z (axis 1) is from `low` to `high`. */
void hg_cells_slice(HgPolygon polygon, int axis, double low, double high, GArray *out);

/* The least and the greatest y or z. */
void hg_cells_extent(HgPolygon polygon, int axis, double extent[2]);

/* Adds the lines that cut the way from the last one to `to` into equal steps. */
void hg_cells_extend_lines(GArray *lines, double to, int steps);
