/* How a mesh lays its fibers out for a section to run through. */
#pragma once

#include "base/vectorised.h"
#include "mechanics/laws/law.h"
#include "mechanics/sections/fiber-section.h"

/* Strands of one material. A strand is all the fibers that always have the same strain: in a plane frame, a
 * whole layer. */
typedef struct {
  const HgLaw *law;
  int n;      /* a multiple of HG_LANES, made up with copies of the last strand that have no area */
  int memory; /* where its rows start in a section's memory */
  double middle[2], half_size[2]; /* of the box round the arms */
  _Alignas(64) double area[HG_BATCH_SIZE];
  double arm[2][HG_BATCH_SIZE]; /* z and −y */
} HgBatch;

struct HgFiberMesh {
  gatomicrefcount references;
  HgElasticSection elastic;
  gboolean plane;
  gboolean starts_straight; /* every law does */
  double area;
  double reach[2]; /* the longest of each arm */
  int memory;      /* the doubles in the memory of a section */
  int n_batches;
  HgBatch **batches;
  int n_cells;
  HgFiberCell *cells;
  int *strands; /* of each cell: HG_BATCH_SIZE times its batch, plus its place in that */
  HgLaw *laws;  /* by the index of the material */
  GArray *outlines;
};
