/* A section seen along its neutral axis, where each fiber has only a lever. */
#pragma once

#include <math.h>

#include "mechanics/sections/fiber-section.h"

/* The levers between which one material lies, out to the edges of its cells. */
typedef struct {
  const HgLaw *law;
  double low, high;
} HgBand;

typedef struct {
  double axis[2];   /* (κy, κz) of a unit curvature, which stretches what has a positive lever */
  double low, high; /* of the whole section */
  GArray *bands;    /* of HgBand */
} HgBending;

/* `angle` is in radians, from y towards z. */
void hg_bending_init(HgBending *bending, const HgFiberMesh *mesh, double angle);
void hg_bending_clear(HgBending *bending);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HgBending, hg_bending_clear)

static inline double hg_bending_lever(const HgBending *bending, double y, double z) {
  return z * bending->axis[0] - y * bending->axis[1];
}

/* Of (N, My, Mz): the moment about the neutral axis, and the one at right angles to it. */
static inline double hg_moment_about(const double forces[3], double angle) {
  return forces[1] * cos(angle) + forces[2] * sin(angle);
}

static inline double hg_moment_across(const double forces[3], double angle) {
  return hg_moment_about(forces, angle + G_PI_2);
}
