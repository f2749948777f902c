/* Adds the matrices of elements and nodes into a sparse one as Tᵀk·T. The map is worked out once, from the
 * pattern of T, and the factors are those that T has at the time. */
#pragma once

#include "fem/equations/equations.h"
#include "solver/sparse.h"

typedef struct HgAssembly HgAssembly;

/* The equations must outlive it. */
HgAssembly *hg_assembly_new(const HgElements *elements, const HgEquations *equations);
void hg_assembly_free(HgAssembly *assembly);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgAssembly, hg_assembly_free)

/* The sum so far, which belongs to the assembly. */
const HgSparse *hg_assembly_matrix(const HgAssembly *assembly);

void hg_assembly_clear(HgAssembly *assembly);

/* Adds factor times another assembly of the same elements and equations. */
void hg_assembly_add(HgAssembly *assembly, double factor, const HgAssembly *other);

/* `k` has six rows for each of the element's nodes. */
void hg_assembly_add_element(HgAssembly *assembly, const HgElementSet *set, int element, const double *k);
void hg_assembly_add_node(HgAssembly *assembly, int node, const double k[6][6]);

/* Adds to one entry and to its mirror image. The two equations must have terms at one node. */
void hg_assembly_add_entry(HgAssembly *assembly, int row, int column, double value);

/* The elements can also be added in two stages, of which the first and longer can be shared among threads. */

/* Room for the Tᵀk·T of every element, which serves any assembly of the same equations. Free it with
 * g_free().
 */
double *hg_assembly_new_stage(const HgAssembly *assembly);

/* Writes only to the element's own part of the stage. */
void hg_assembly_stage_element(const HgAssembly *assembly, const HgElementSet *set, int element,
                               const double *k, double *stage);

/* Adds every element, in their order. */
void hg_assembly_add_stage(HgAssembly *assembly, const double *stage);
