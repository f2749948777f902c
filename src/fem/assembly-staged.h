/* An assembly in two stages, of which the first and longer can be shared among threads. */
#pragma once

#include "fem/assembly.h"

/* Room for the Tᵀk·T of every element; free it with g_free(). It serves any assembly of the same equations.
 */
double *hg_assembly_new_stage(const HgAssembly *assembly);

/* Writes only to the element's own part of the stage. */
void hg_assembly_stage_element(const HgAssembly *assembly, int element, const double k[12][12],
                               double *stage);

/* Adds every element, in their order. */
void hg_assembly_add_stage(HgAssembly *assembly, const double *stage);
