/* Concrete that carries no tension. It unloads and reloads along one line, to the plastic strain of Karsan
 * and Jirsa (1969). Compression is positive in here, and strains are in peak strains. */
#include <float.h>

#include "mechanics/laws/kent-park.h"

static const HgAttr attrs[] = {KENT_PARK_ATTRS, CONCRETE_BULK_ATTRS, {NULL}};

/* The rows of the memory: the largest compression, and the slope of the line back from there. */
enum { FARTHEST, LINE_SLOPE, N_ROWS };

LAW_CONSTANTS(HgKentParkCurve);

static void init(HgLaw *law, const HgMaterial *material) {
  set_constants(law, hg_kent_park_init(law, (const HgKentPark *)material));
}

HG_VECTORISED_WIDE static void try(const HgLaw *law, const HgLawTrial *trial) {
  const HgLawTrial t = *trial;
  const HgKentParkCurve c = constants_of(law);
#pragma omp simd
  for (int i = 0; i < t.n; i++) {
    double was = t.memory[FARTHEST * t.n + i], line_slope = t.memory[LINE_SLOPE * t.n + i];
    double now = -t.strain[i] * c.per_peak, farthest = hg_lane_max(was, now);
    double eta = hg_lane_min(farthest, c.ultimate);
    double stress = hg_kent_park_stress(c, eta) - line_slope * (farthest - now);
    double envelope_slope = hg_kent_park_slope(c, farthest);
    double inner_slope = stress > 0 ? line_slope : 0;
    t.stress[i] = stress <= 0 ? 0 : -stress;
    t.tangent[i] = c.per_peak * (now >= was ? envelope_slope : inner_slope);
  }
}

HG_VECTORISED_WIDE static void commit(const HgLaw *law, int n, const double *strain, double *memory) {
  const HgKentParkCurve c = constants_of(law);
  const double per_E = 0.5 / c.fc;
#pragma omp simd
  for (int i = 0; i < n; i++) {
    double farthest = hg_lane_max(memory[FARTHEST * n + i], -strain[i] * c.per_peak);
    double eta = hg_lane_min(farthest, c.ultimate), envelope = hg_kent_park_stress(c, eta);
    double plastic = eta < 2 ? (0.145 * eta + 0.13) * eta : 0.707 * (eta - 2) + 0.834;
    memory[FARTHEST * n + i] = farthest;
    memory[LINE_SLOPE * n + i] = envelope / (hg_lane_max(farthest - plastic, envelope * per_E) + DBL_MIN);
  }
}

static void chart(const HgLaw *law, HgStrainPath *one_way, HgStrainPath *cycles) {
  double peak = law->yield_strain, end = fmax(law->ultimate_strain, peak);
  *one_way = (HgStrainPath){3, {-peak, -end, -1.2 * end}};
  *cycles = (HgStrainPath){5, {-peak, 0, -(peak + end) / 2, 0, -end}};
}

static HgOpenSeesMaterial opensees(const HgMaterial *material) {
  const HgKentPark *c = (const HgKentPark *)material;
  return (HgOpenSeesMaterial){"Concrete01", 4, {-c->fc, -c->peak_strain, -c->residual, -c->ultimate_strain}};
}

static const HgLawClass class = {
    .kind = HG_LAW_CONCRETE,
    .memory = N_ROWS,
    .init = init,
    .try = try,
    .commit = commit,
    .reach = hg_kent_park_reach,
    .chart = chart,
    .opensees = opensees,
    .confine = hg_kent_park_confine,
};

const HgItemType hg_concrete_type = {NAMED("concrete", N_("Concrete"), MATERIALS, HgKentPark), .attrs = attrs,
                                     .check = hg_kent_park_check, .law = &class};
