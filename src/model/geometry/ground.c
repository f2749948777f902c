#include "model/geometry/ground.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "model/schema/schema.h"

static const HgChoice kinds[] = {
    [HG_FLOOR_ORDINARY] = {"ordinary", N_("Ordinary")},
    [HG_FLOOR_BASEMENT] = {"basement", N_("Basement")},
    [HG_FLOOR_PENTHOUSE] = {"penthouse", N_("Penthouse")},
};

double hg_ground_level(const HgLayout *layout) {
  if (!isnan(layout->model->ground))
    return layout->model->ground;
  double lowest = INFINITY;
  for (int n = 0; n < layout->n_nodes; n++)
    if (layout->nodes[n].support != NULL)
      lowest = fmin(lowest, layout->nodes[n].at[2]);
  return isinf(lowest) ? layout->low[2] : lowest;
}

HgFloorKind hg_floor_kind(const HgLayout *layout, double ground, int floor) {
  if (layout->floors[floor].at[2] - ground <= layout->tolerance * (1 + 1e-9))
    return HG_FLOOR_BASEMENT;
  return layout->floors[floor].floor->penthouse ? HG_FLOOR_PENTHOUSE : HG_FLOOR_ORDINARY;
}

const char *hg_floor_kind_name(HgFloorKind kind) {
  return kinds[kind].name;
}

const char *hg_floor_kind_label(HgFloorKind kind) {
  return _(kinds[kind].label);
}
