#include "analysis/modal/modal.h"
#include "results/json/writers.h"

static const char *const WAYS[HG_GROUND_WAYS] = {"x", "y", "z", "rz"};

static double ratio(const HgMode *mode, int way) {
  return mode->ratio[way];
}

static double participation(const HgMode *mode, int way) {
  return mode->participation[way];
}

static void write_ways(HgJson *json, const char *key, const HgModes *modes,
                       double (*get)(const HgMode *mode, int way)) {
  g_autofree double *values = g_new(double, modes->count);
  hg_json_object(json, key);
  for (int way = 0; way < HG_GROUND_WAYS; way++) {
    for (int k = 0; k < modes->count; k++)
      values[k] = get(&modes->modes[k], way);
    hg_json_numbers(json, WAYS[way], values, modes->count);
  }
  hg_json_end(json);
}

void hg_modal_write_json(HgJson *json, const HgResult *result) {
  const HgModes *modes = hg_modes_of(result) ? hg_modes_of(result) : &(const HgModes){0};
  hg_json_step_values(json, "periods", hg_result_steps(result));
  write_ways(json, "mass_ratios", modes, ratio);
  write_ways(json, "participation_factors", modes, participation);
  hg_json_row(json, "free_mass");
  for (int way = 0; way < HG_GROUND_WAYS; way++)
    hg_json_number(json, WAYS[way], modes->free_mass[way]);
  hg_json_end(json);
  hg_json_shapes(json, hg_result_steps(result));
}
