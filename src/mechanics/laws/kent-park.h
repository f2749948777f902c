/* What laws of concrete share: the curve in compression of Kent and Park (1971), a parabola up to the peak,
 * then a straight line to the residual strength, then level. */
#pragma once

#include "mechanics/laws/define.h"

typedef struct {
  HgMaterial material;
  double fc, peak_strain, residual, ultimate_strain;
} HgKentPark;

// clang-format off
#define KENT_PARK_ATTRS \
  {NUMBER("fc", N_("Strength fc"), HgKentPark, fc, STRESS, POSITIVE), REQUIRED, USUAL(24, 4)}, \
  {NUMBER("peak-strain", N_("Strain at peak"), HgKentPark, peak_strain, NUMBER, POSITIVE), REQUIRED, \
   USUAL(0.002, 0.002)}, \
  {NUMBER("residual", N_("Residual strength"), HgKentPark, residual, STRESS, NOT_NEGATIVE), REQUIRED, \
   USUAL(4.8, 0.8)}, \
  {NUMBER("ultimate-strain", N_("Ultimate strain"), HgKentPark, ultimate_strain, NUMBER, POSITIVE), \
   REQUIRED, USUAL(0.005, 0.005)}

#define CONCRETE_BULK_ATTRS \
  {SHEAR_MODULUS, USUAL(10000, 1650)}, \
  {DENSITY, USUAL(2.4, 150)}, \
  {EXPANSION, USUAL(1e-5, 1e-5)}
// clang-format on

/* In here compression is positive, and strains are in peak strains. */
typedef struct {
  double fc, per_peak, ultimate;
  double fall; /* the slope from the peak to the ultimate strain */
} HgKentParkCurve;

/* For η up to the ultimate strain. */
static inline double hg_kent_park_stress(HgKentParkCurve c, double eta) {
  double rising = hg_lane_min(eta, 1);
  return c.fc * rising * (2 - rising) + c.fall * (eta - rising);
}

/* For any η from 0. */
static inline double hg_kent_park_slope(HgKentParkCurve c, double eta) {
  double past_peak = eta < c.ultimate ? c.fall : 0, held = hg_lane_min(eta, c.ultimate);
  return held > 1 ? past_peak : 2 * c.fc * (1 - held);
}

/* Sets all but the law's cracking strain and constants. */
HgKentParkCurve hg_kent_park_init(HgLaw *law, const HgKentPark *concrete);

void hg_kent_park_check(const struct HgCheck *check, const HgItem *item);
void hg_kent_park_confine(HgMaterial *core, HgHoops hoops);

/* For a law whose first row of memory is the largest η so far. */
double hg_kent_park_reach(const HgLaw *law, const double *memory, int n, int i, double strain);
