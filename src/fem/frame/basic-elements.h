/* The basic element that each frame element of a mesh gets. */
#pragma once

#include "fem/elements/family.h"

/* Of two crossed braces that carry only tension, one acts whichever way the frame sways. */
#define HG_ONE_WAY_SHARE 0.5

gboolean hg_frame_element_carries_only_tension(const HgMesh *mesh, const HgFrameElement *element);

/* One for each element. The mesh must outlive them. */
HgBasicElement **hg_basic_elements_new(const HgMesh *mesh, HgMaterials materials);
void hg_basic_elements_free(HgBasicElement **basic_elements, const HgMesh *mesh);
