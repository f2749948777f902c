/* The load–displacement curve of a nonlinear run. */
#pragma once

#include "model/schema/items.h"
#include "solving/effort.h"

typedef struct {
  double factor;
  double displacement; /* the watched one, from the end of the preload */
  gboolean stable;     /* the tangent is positive definite */
} HgCurvePoint;

typedef struct HgCurve {
  int node, floor; /* what is watched, the other being -1; the program chooses where the analysis does not */
  HgDof dof;
  GArray *points;      /* of HgCurvePoint: step 0, then each requested step */
  HgEffort effort;     /* up to the last point, the preload included */
  struct HgSway *sway; /* of the same steps (sway.h); NULL in a copy made while the run goes on */
  double *compression; /* [member], the greatest in any of them (audit/results.h); NULL likewise */
} HgCurve;

/* The first step at which the load turns back of itself, or -1. */
int hg_curve_first_limit(const HgCurve *curve);

/* With no points. */
HgCurve *hg_curve_new(int node, int floor, HgDof dof);
void hg_curve_free(HgCurve *curve);
