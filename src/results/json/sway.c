#include "results/json/writers.h"

/* A pair of every point, as a list along X and, in space, one along Y. */
static void write_pairs(HgJson *json, const char *key, const HgSway *sway, const GArray *points,
                        glong offset) {
  g_autofree double *values = g_new(double, points->len);
  hg_json_object(json, key);
  for (int axis = 0; axis < (sway->layout->model->space == HG_SPACE_XZ ? 1 : 2); axis++) {
    for (int k = 0; k < (int)points->len; k++)
      values[k] = (&G_STRUCT_MEMBER(const double, hg_sway_point(points, k), offset))[axis];
    hg_json_numbers(json, axis == HG_AXIS_X ? "x" : "y", values, (int)points->len);
  }
  hg_json_end(json);
}

void hg_json_sway(HgJson *json, const HgSway *sway) {
  glong shear = G_STRUCT_OFFSET(HgSwayPoint, shear),
        displacement = G_STRUCT_OFFSET(HgSwayPoint, displacement);
  hg_json_object(json, "sway");
  write_pairs(json, "base_shear", sway, sway->whole, shear);
  write_pairs(json, "roof_displacement", sway, sway->whole, displacement);
  hg_json_object(json, "storeys");
  for (int s = 0; s < sway->n_storeys; s++) {
    const HgSwayStorey *storey = &sway->storeys[s];
    hg_json_object(json, sway->layout->floors[storey->floor].floor->item.id);
    hg_json_number(json, "height", storey->height);
    write_pairs(json, "shear", sway, storey->points, shear);
    write_pairs(json, "drift", sway, storey->points, displacement);
    hg_json_end(json);
  }
  hg_json_end(json);
  hg_json_end(json);
}
