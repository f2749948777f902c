/* The ground's acceleration in a time history: the sum of its excitations, in the model's units. */
#pragma once

#include "model/model.h"

typedef struct {
  const HgMotion *motion;
  HgAxis direction;
  double factor; /* from the motion's values to the model's units, with the scale */
} HgGroundComponent;

typedef struct {
  double duration; /* the analysis's own, or else that of its longest motion */
  int count;
  HgGroundComponent components[];
} HgGround;

/* Of a valid model, which must outlive it. Free it with g_free(). */
HgGround *hg_ground_new(const HgModel *model, const HgAnalysis *analysis);

/* Along X, Y and Z. */
void hg_ground_acceleration(const HgGround *ground, double time, double acceleration[3]);

/* The most that a component loses by being read only every `dt`, as a share of its peak. */
double hg_ground_missed(const HgGround *ground, int component, double dt);
