/* Bringing a ground motion to a wanted strength. */
#pragma once

#include "model/schema/items.h"

typedef enum {
  HG_SCALE_TO_ACCELERATION,
  HG_SCALE_TO_VELOCITY,
  HG_SCALE_BY_FACTOR,
  HG_N_SCALINGS
} HgScalingKind;

typedef struct {
  HgScalingKind kind;
  double value; /* a peak in m and s, or the factor itself */
} HgScaling;

/* The `value` of this kind that leaves the motion as it is. */
double hg_scaling_measure(HgScalingKind kind, const HgMotion *motion);

/* Fails where no positive factor gives that value. */
gboolean hg_scaling_find_factor(HgScaling scaling, const HgMotion *motion, double *factor, GError **error);

/* Replaces the values of a motion that is new or being edited. */
void hg_motion_scale(HgMotion *motion, double factor);
