/* An elastic structure with its stiffness factorised once, to be solved for any number of loadings. */
#pragma once

#include "fem/structure.h"
#include "solver/descent.h"

typedef struct {
  HgStructure *structure;
  HgOperator stiffness;
  double *weights; /* from hg_structure_tangent() */
  HgMatrixRank rank;
  double *softest; /* unless the rank is full, the unknowns of a motion that meets no resistance, or little */
} HgStatics;

/* A mechanism is no error here: see `rank`. `threads` is as for hg_cholesky_set_threads(). */
HgStatics *hg_statics_new(const HgMesh *mesh, int threads, GCancellable *cancellable, GError **error);
void hg_statics_free(HgStatics *statics);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgStatics, hg_statics_free)

/* Factorises again, after its elements have changed their stiffness. `rank` stays as it was. The assembly is
 * scratch, of the structure's mesh and equations. */
gboolean hg_statics_refactorise(HgStatics *statics, HgAssembly *assembly, GCancellable *cancellable,
                                GError **error);

/* Brings the structure into balance under the loading. `doubt` receives an estimate of the relative error
 * that rounding has left in its displacements and forces. It fails only when cancelled. */
gboolean hg_statics_solve(HgStatics *statics, const HgLoading *loading, double *doubt,
                          GCancellable *cancellable, GError **error);
