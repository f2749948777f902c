/* How near a section is to yielding and to crushing. Only the outermost fibers of each material are looked
 * at, so it is quick enough for every step. */
#pragma once

#include "mechanics/sections/fiber-section.h"
#include "results/yielding/trace.h"

typedef struct {
  double steel;    /* the largest strain over the yield strain */
  double concrete; /* the largest compression over the ultimate strain */
} HgYieldReading;

typedef struct {
  HgFiberMesh *mesh;
  GArray *steel, *concrete; /* of double[4]: a fiber's reading for a unit of ε, κy, κz and temperature */
  float scales[HG_TRACE_VALUES]; /* turn a point's values into yield strains of its outermost fiber */
} HgYieldGauge;

HgYieldGauge *hg_yield_gauge_new(const HgFiberMesh *mesh);
void hg_yield_gauge_free(HgYieldGauge *gauge);

HgYieldReading hg_yield_gauge_read(const HgYieldGauge *gauge, const HgSectionResponse *response);
