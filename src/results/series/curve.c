#include "results/series/curve.h"

#include <math.h>

#include "results/storeys/sway.h"

HgCurve *hg_curve_new(int node, int floor, HgDof dof) {
  HgCurve *curve = g_new(HgCurve, 1);
  *curve = (HgCurve){
      .node = node, .floor = floor, .dof = dof, .points = g_array_new(FALSE, FALSE, sizeof(HgCurvePoint))};
  return curve;
}

void hg_curve_free(HgCurve *curve) {
  if (curve == NULL)
    return;
  g_array_unref(curve->points);
  hg_sway_free(curve->sway);
  g_free(curve->compression);
  g_free(curve);
}

const HgCurvePoint *hg_curve_point(const HgCurve *curve, int step) {
  return &g_array_index(curve->points, HgCurvePoint, CLAMP(step, 0, (int)curve->points->len - 1));
}

static gboolean turns(double before, double here, double after) {
  double noise = 1e-9 * fabs(here);
  return here - fmax(before, after) > noise || fmin(before, after) - here > noise;
}

gboolean hg_curve_is_limit(const HgCurve *curve, int step) {
  const HgCurvePoint *a = hg_curve_point(curve, step - 1), *b = hg_curve_point(curve, step),
                     *c = hg_curve_point(curve, step + 1);
  return turns(a->factor, b->factor, c->factor) &&
         (a->stable != c->stable || !turns(a->displacement, b->displacement, c->displacement));
}

int hg_curve_first_limit(const HgCurve *curve) {
  for (int k = 0; k < (int)curve->points->len; k++)
    if (hg_curve_is_limit(curve, k))
      return k;
  return -1;
}

void hg_curve_catch_up(HgCurve *copy, const HgCurve *curve) {
  for (guint k = copy->points->len; k < curve->points->len; k++)
    g_array_append_vals(copy->points, hg_curve_point(curve, (int)k), 1);
}
