/* A regular building, made ready to run from a handful of figures. */
#pragma once

#include "model/model.h"

typedef enum { HG_ROLE_COLUMN, HG_ROLE_BEAM, HG_ROLE_BRACE, HG_N_ROLES } HgRole;
typedef enum { HG_BAYS_FIRST, HG_BAYS_MIDDLE, HG_BAYS_LAST, HG_BAYS_ENDS, HG_BAYS_ALL } HgBracedBays;

/* Every number is in the units of the model that it is raised in. */
typedef struct {
  GArray *steps[3]; /* of double: the spans along X and along Y, and the storey heights from the ground up */
  const char *sections[HG_N_ROLES];
  double floor_weight, roof_weight; /* per area */
  guint base;                       /* the directions that are fixed at each column's foot */
  gboolean braced[2][2];            /* the first and the last grid line across X, and across Y */
  HgBracedBays bays;                /* of those lines, that get crossed braces in every storey */
  const HgLoad *seismic;            /* gives Z, soil and C0; or NULL */
  double live_load;                 /* per area, on every floor and the roof; with 0 there is no such case */
} HgBuilding;

/* A model with the units of `stock`, and with those of its sections and materials that the
 * building uses. It has grid lines, storeys, the frame, floors, a dead, a live and two seismic cases, their
 * combinations, and the analyses of them all. NULL for a building with no bay, or one that is too large. */
HgModel *hg_building_raise(const HgBuilding *building, const HgModel *stock, GError **error);
