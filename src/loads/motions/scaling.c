#include "loads/motions/scaling.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "loads/motions/oscillator.h"
#include "model/schema/problem.h"

static const double WIDEST_FACTOR = 1e12;

double hg_scaling_measure(HgScalingKind kind, const HgMotion *motion) {
  switch (kind) {
  case HG_SCALE_TO_ACCELERATION: return hg_motion_peak_acceleration(motion);
  case HG_SCALE_TO_VELOCITY: return hg_motion_peak_velocity(motion);
  default: return 1;
  }
}

gboolean hg_scaling_find_factor(HgScaling scaling, const HgMotion *motion, double *factor, GError **error) {
  double present = hg_scaling_measure(scaling.kind, motion);
  if (!(scaling.value > 0))
    return hg_refuse(error, _("must be greater than 0"));
  if (present == 0)
    return hg_refuse(error, _("cannot be scaled, since it is 0"));
  double found = scaling.value / present;
  if (!(found < WIDEST_FACTOR && found > 1 / WIDEST_FACTOR))
    return hg_refuse(error, _("is too far from the motion’s own size"));
  *factor = found;
  return TRUE;
}

/* More digits than a record has, and half as many as would otherwise fill the model's file. */
static double shorten(double value) {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.9g", value), NULL);
}

void hg_motion_scale(HgMotion *motion, double factor) {
  if (factor == 1)
    return;
  g_autoptr(GArray) before = motion->values;
  motion->values = g_array_copy(before);
  for (guint k = 0; k < before->len; k++)
    g_array_index(motion->values, double, k) = shorten(factor * g_array_index(before, double, k));
}
