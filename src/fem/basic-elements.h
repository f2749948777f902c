/* The element that each element of a mesh gets. */
#pragma once

#include "fem/mesh.h"

typedef enum {
  HG_MATERIALS_ELASTIC, /* every member keeps its initial stiffness, and one that carries only tension half */
  HG_MATERIALS_ONE_WAY, /* the same, but one that carries only tension is whole or slack */
  HG_MATERIALS_YIELDING, /* each member is what its model says */
} HgMaterials;

/* Of two crossed braces that carry only tension, one acts whichever way the frame sways. */
#define HG_ONE_WAY_SHARE 0.5

gboolean hg_frame_element_carries_only_tension(const HgMesh *mesh, const HgFrameElement *element);

/* One for each element. The mesh must outlive them. */
HgBasicElement **hg_basic_elements_new(const HgMesh *mesh, HgMaterials materials);
void hg_basic_elements_free(HgBasicElement **basics, const HgMesh *mesh);
