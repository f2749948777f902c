/* A truss member that follows the laws of its materials. */
#pragma once

#include "mechanics/frame/basic-element.h"

/* The fibers of any section. A `general` one is a single fiber of its area. */
HgFiberMesh *hg_bar_mesh_new(const HgModel *model, const HgSection *section, HgSpace space);

/* With HG_CARRIES_TENSION it hangs slack whenever it is shorter than its length at no force, which grows as
 * it yields. */
HgBasicElement *hg_bar_new(const HgFiberMesh *mesh, double length, HgCarries carries);
