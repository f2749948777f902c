/* Adds the matrices of elements and nodes into a sparse one as Tᵀk·T, through a map that is worked out once.
 */
#pragma once

#include "fem/equations.h"
#include "solver/sparse.h"

typedef struct HgAssembly HgAssembly;

/* The mesh and the equations must outlive it. */
HgAssembly *hg_assembly_new(const HgMesh *mesh, const HgEquations *equations);
void hg_assembly_free(HgAssembly *assembly);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgAssembly, hg_assembly_free)

/* The sum so far, which belongs to the assembly. */
const HgSparse *hg_assembly_matrix(const HgAssembly *assembly);

void hg_assembly_clear(HgAssembly *assembly);

/* Adds factor times another assembly of the same mesh and equations. */
void hg_assembly_add(HgAssembly *assembly, double factor, const HgAssembly *other);
void hg_assembly_add_element(HgAssembly *assembly, int element, const double k[12][12]);
void hg_assembly_add_node(HgAssembly *assembly, int node, const double k[6][6]);
