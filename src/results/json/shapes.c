#include "results/json/writers.h"
#include "results/steps.h"

void hg_json_step_values(HgJson *json, const char *key, const HgSteps *steps) {
  int count = steps ? hg_steps_count(steps) : 0;
  g_autofree double *values = g_new(double, count);
  for (int k = 0; k < count; k++)
    values[k] = hg_steps_get(steps, k)->value;
  hg_json_numbers(json, key, values, count);
}

void hg_json_shapes(HgJson *json, const HgSteps *steps) {
  hg_json_array(json, "shapes");
  for (int k = 0; steps != NULL && k < hg_steps_count(steps); k++) {
    hg_json_object(json, NULL);
    hg_json_state(json, hg_steps_get(steps, k)->state);
    hg_json_end(json);
  }
  hg_json_end(json);
}
