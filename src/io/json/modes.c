#include "results/modes.h"
#include "io/json/results.h"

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

void hg_json_modes(HgJson *json, const HgResult *result) {
  const HgModes *modes = result->modes ? result->modes : &(const HgModes){0};
  hg_json_step_values(json, "periods", result->steps);
  write_ways(json, "mass_ratios", modes, ratio);
  write_ways(json, "participation_factors", modes, participation);
  hg_json_row(json, "free_mass");
  for (int way = 0; way < HG_GROUND_WAYS; way++)
    hg_json_number(json, WAYS[way], modes->free_mass[way]);
  hg_json_end(json);
}

void hg_json_modal(HgJson *json, const HgResult *result) {
  hg_json_modes(json, result);
  hg_json_shapes(json, result->steps);
}
