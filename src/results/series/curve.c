#include "results/series/curve.h"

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
