/* Storeys, each under the id of the floor that it carries. What does not apply is null. */
#include <math.h>

#include "results/json/writers.h"

static void write_value(HgJson *json, const char *key, double value) {
  if (isnan(value))
    hg_json_null(json, key);
  else
    hg_json_number(json, key, value);
}

void hg_json_plan_point(HgJson *json, const char *key, const double at[2]) {
  if (isnan(at[0]))
    hg_json_null(json, key);
  else
    hg_json_numbers(json, key, at, 2);
}

static void write_lines(HgJson *json, const GArray *lines) {
  hg_json_array(json, "frame_lines");
  for (guint k = 0; k < lines->len; k++) {
    const HgFrameLine *line = &g_array_index(lines, HgFrameLine, k);
    hg_json_row(json, NULL);
    if (line->name != NULL)
      hg_json_string(json, "name", line->name);
    else
      hg_json_null(json, "name");
    write_value(json, "at", line->at);
    hg_json_number(json, "shear", line->shear);
    write_value(json, "share", line->share);
    hg_json_end(json);
  }
  hg_json_end(json);
}

static void write_direction(HgJson *json, const HgStorey *storey, HgAxis k, gboolean checked) {
  hg_json_object(json, k == HG_AXIS_X ? "x" : "y");
  hg_json_number(json, "shear", storey->shear[k]);
  hg_json_number(json, "drift", storey->drift[k]);
  hg_json_number(json, "drift_angle", storey->drift_angle[k]);
  hg_json_number(json, "largest_drift_angle", storey->worst_angle[k]);
  write_value(json, "Rs", storey->Rs[k]);
  write_value(json, "Fs", storey->Fs[k]);
  if (checked) {
    write_value(json, "Re", storey->Re[k]);
    write_value(json, "Fe", storey->Fe[k]);
    write_value(json, "Fes", storey->Fes[k]);
  }
  write_lines(json, storey->lines[k]);
  hg_json_end(json);
}

void hg_json_storeys(HgJson *json, const HgModel *model, const HgStoreys *all, gboolean checked) {
  hg_json_object(json, "storeys");
  for (const HgStorey *storey = all->storeys; storey < all->storeys + all->count; storey++) {
    hg_json_object(json, ((const HgItem *)hg_model_get(model, HG_GROUP_FLOORS, storey->floor))->id);
    hg_json_string(json, "kind", hg_floor_kind_name(storey->kind));
    hg_json_number(json, "height", storey->height);
    hg_json_number(json, "weight", storey->weight);
    write_value(json, "weight_carried", storey->carried);
    if (checked) {
      hg_json_plan_point(json, "centre_of_weight", storey->gravity_centre);
      hg_json_plan_point(json, "centre_of_stiffness", storey->stiffness_centre);
    }
    write_direction(json, storey, HG_AXIS_X, checked);
    if (model->space == HG_SPACE_3D)
      write_direction(json, storey, HG_AXIS_Y, checked);
    hg_json_end(json);
  }
  hg_json_end(json);
}
