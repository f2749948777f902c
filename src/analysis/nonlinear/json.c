#include "analysis/nonlinear/nonlinear.h"
#include "results/json/writers.h"

static void write_column(HgJson *json, const char *key, const GArray *points, glong offset) {
  g_autofree double *values = g_new(double, points->len);
  for (guint k = 0; k < points->len; k++)
    values[k] = G_STRUCT_MEMBER(double, &g_array_index(points, HgCurvePoint, k), offset);
  hg_json_numbers(json, key, values, (int)points->len);
}

static void write_unstable(HgJson *json, const GArray *points) {
  g_autofree double *steps = g_new(double, points->len);
  int count = 0;
  for (guint k = 0; k < points->len; k++)
    if (!g_array_index(points, HgCurvePoint, k).stable)
      steps[count++] = k;
  hg_json_numbers(json, "unstable_steps", steps, count);
}

void hg_nonlinear_write_json(HgJson *json, const HgResult *result) {
  const HgCurve *curve = hg_result_curve(result);
  if (curve == NULL)
    return;
  const HgLayout *layout = hg_result_state(result)->layout;
  hg_json_object(json, "curve");
  if (curve->node >= 0)
    hg_json_string(json, "node", layout->nodes[curve->node].node->item.id);
  else
    hg_json_string(json, "floor", layout->floors[curve->floor].floor->item.id);
  hg_json_string(json, "dof", hg_dof_name(curve->dof));
  write_column(json, "factor", curve->points, G_STRUCT_OFFSET(HgCurvePoint, factor));
  write_column(json, "displacement", curve->points, G_STRUCT_OFFSET(HgCurvePoint, displacement));
  write_unstable(json, curve->points);
  hg_json_end(json);
  hg_json_sway(json, curve->sway);
}
