/* The element that each piece of a mesh gets. */
#pragma once

#include "analysis/structure/mesh.h"

typedef enum {
  HG_MATERIALS_ELASTIC, /* every member keeps its initial stiffness, and one that carries only tension half */
  HG_MATERIALS_ONE_WAY, /* the same, but one that carries only tension is whole or slack */
  HG_MATERIALS_YIELDING, /* each member is what its model says */
} HgMaterials;

/* Of two crossed braces that carry only tension, one acts whichever way the frame sways. */
#define HG_ONE_WAY_SHARE 0.5

gboolean hg_piece_carries_only_tension(const HgMesh *mesh, const HgPiece *piece);

/* One for each piece. The mesh must outlive them. */
HgFrameElement **hg_elements_new(const HgMesh *mesh, HgMaterials materials);
void hg_elements_free(HgFrameElement **elements, const HgMesh *mesh);
