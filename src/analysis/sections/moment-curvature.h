/* A section bent further and further about one axis, under an axial force that is applied first and held. */
#pragma once

#include "mechanics/sections/fiber-section.h"

typedef struct {
  double curvature;
  double forces[3]; /* N, My, Mz */
} HgBentState;

typedef enum {
  HG_ULTIMATE_NONE,
  HG_ULTIMATE_CRUSHED,   /* the most ductile concrete is at its ultimate strain */
  HG_ULTIMATE_STRETCHED, /* steel beside concrete is at a strain of 5 % */
  HG_ULTIMATE_DUCTILE,   /* steel with no concrete is at 20 times its yield strain */
  HG_ULTIMATE_WEAKENED,  /* the moment has fallen to 80 % of its peak */
  HG_ULTIMATE_COLLAPSED, /* the axial force cannot be carried further */
} HgUltimate;

typedef struct {
  GArray *states;  /* of HgBentState, up to the ultimate one; none where the axial force alone is too much */
  int yield, peak; /* indices; `yield` is -1 where it never does */
  HgUltimate ultimate;
} HgMomentCurvature;

/* `angle` is that of the neutral axis, in radians. Strains are judged at the edges of the cells. */
void hg_moment_curvature_init(HgMomentCurvature *curve, const HgFiberMesh *mesh, double axial, double angle);
void hg_moment_curvature_clear(HgMomentCurvature *curve);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HgMomentCurvature, hg_moment_curvature_clear)

static inline const HgBentState *hg_moment_curvature_state(const HgMomentCurvature *curve, int index) {
  return &g_array_index(curve->states, HgBentState, index);
}
