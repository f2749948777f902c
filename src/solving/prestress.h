/* An elastic structure in balance on its deformed shape under a load, with its tangent there factorised. */
#pragma once

#include "fem/structure.h"
#include "solver/descent.h"

typedef enum {
  HG_PRESTRESS_STABLE,
  HG_PRESTRESS_TOO_COARSE, /* the divisions have been raised, and it must be made again */
  HG_PRESTRESS_UNSTABLE,   /* it buckles, or finds no balance, at about `reached` times the load */
} HgPrestressOutcome;

typedef struct {
  HgStructure *structure;
  HgPrestressOutcome outcome;
  double reached;
  HgOperator stiffness; /* if it is stable */
  HgAssembly *assembly; /* of that */

  /* Of the members that carry only tension: the slack ones, which have no stiffness in `stiffness`, and those
   * that the load leaves unstressed, which have half. Each count comes with the first such member. */
  int n_slack, first_slack;
  int n_unstressed, first_unstressed;
} HgPrestress;

typedef struct {
  const HgLoadSet *loads;
  HgGeometry geometry;
  gboolean needs_tension; /* the structure is a mechanism without them */
} HgPreload;

/* With the members subdivided by `divisions`, as in subdivision.h. It fails only when cancelled or out of
 * memory. */
HgPrestress *hg_prestress_new(const HgLayout *layout, int *divisions, const HgPreload *preload,
                              GCancellable *cancellable, GError **error);
void hg_prestress_free(HgPrestress *prestress);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgPrestress, hg_prestress_free)
