/* Each law is one loop with no branch in it: both sides of a choice are worked out, and one is kept. */
#include "mechanics/laws/law-batch.h"

#include <float.h>
#include <math.h>

#include "base/vectorised.h"
#include "mechanics/laws/menegotto-pinto.h"

/* The rows of concrete's memory: its largest compression, and the slope of the line back from there. */
enum { FARTHEST, LINE_SLOPE, CONCRETE_ROWS };

static HgLawKind kind_of(const HgMaterial *material) {
  switch (material->item.tag) {
  case HG_TAG_BILINEAR: return HG_LAW_BILINEAR;
  case HG_TAG_MENEGOTTO_PINTO: return HG_LAW_MENEGOTTO_PINTO;
  case HG_TAG_CONCRETE: return HG_LAW_CONCRETE;
  default: return HG_LAW_ELASTIC;
  }
}

void hg_law_init(HgLaw *law, const HgMaterial *material) {
  *law = (HgLaw){.kind = kind_of(material), .E = hg_material_modulus(material), .alpha = material->alpha};
  if (law->kind == HG_LAW_ELASTIC) {
    law->strength = law->yield_strain = INFINITY;
  } else if (law->kind == HG_LAW_CONCRETE) {
    law->strength = material->fc;
    law->yield_strain = material->peak_strain;
    law->residual = material->residual;
    law->ultimate_strain = material->ultimate_strain;
  } else {
    law->strength = material->fy;
    law->yield_strain = material->fy / material->E;
    law->hardening = material->hardening;
    law->R0 = material->R0;
    law->cR1 = material->cR1;
    law->cR2 = material->cR2;
  }
}

int hg_law_memory(const HgLaw *law) {
  switch (law->kind) {
  case HG_LAW_MENEGOTTO_PINTO: return HG_LAW_MEMORY;
  case HG_LAW_CONCRETE: return CONCRETE_ROWS;
  default: return 1;
  }
}

gboolean hg_law_starts_straight(const HgLaw *law) {
  return law->kind == HG_LAW_ELASTIC || law->kind == HG_LAW_BILINEAR;
}

/* Bilinear steel remembers the middle of its elastic range, which the strain drags along. An elastic material
 * is one whose range has no end. */
static inline double drag(double middle, double strain, double yield) {
  return hg_lane_min(hg_lane_max(middle, strain - yield), strain + yield);
}

HG_VECTORISED static void try_bilinear(const HgLaw *law, const HgLawTrial *trial) {
  const HgLawTrial t = *trial;
  const double E = law->E, b = law->hardening, yield = law->yield_strain, hardened = b * E;
#pragma omp simd
  for (int i = 0; i < t.n; i++) {
    double strain = t.strain[i], was = t.memory[i], middle = drag(was, strain, yield);
    t.stress[i] = E * (strain - (1 - b) * middle);
    t.tangent[i] = middle == was ? E : hardened;
  }
}

HG_VECTORISED static void commit_bilinear(const HgLaw *law, int n, const double *strain, double *memory) {
  const double yield = law->yield_strain;
#pragma omp simd
  for (int i = 0; i < n; i++)
    memory[i] = drag(memory[i], strain[i], yield);
}

/* In here compression is positive, and strains are in peak strains. */
typedef struct {
  double fc, per_peak, ultimate;
  double fall; /* the slope from the peak to the ultimate strain */
} Concrete;

static inline Concrete concrete_of(const HgLaw *law) {
  double fc = law->strength, per_peak = 1 / law->yield_strain, ultimate = law->ultimate_strain * per_peak;
  return (Concrete){fc, per_peak, ultimate, ultimate > 1 ? (law->residual - fc) / (ultimate - 1) : 0};
}

/* For η up to the ultimate strain. */
static inline double envelope_at(Concrete c, double eta) {
  double rising = hg_lane_min(eta, 1);
  return c.fc * rising * (2 - rising) + c.fall * (eta - rising);
}

HG_VECTORISED_WIDE static void try_concrete(const HgLaw *law, const HgLawTrial *trial) {
  const HgLawTrial t = *trial;
  const Concrete c = concrete_of(law);
#pragma omp simd
  for (int i = 0; i < t.n; i++) {
    double was = t.memory[FARTHEST * t.n + i], line_slope = t.memory[LINE_SLOPE * t.n + i];
    double now = -t.strain[i] * c.per_peak, farthest = hg_lane_max(was, now);
    double eta = hg_lane_min(farthest, c.ultimate);
    double stress = envelope_at(c, eta) - line_slope * (farthest - now);
    double past_peak = farthest < c.ultimate ? c.fall : 0;
    double envelope_slope = eta > 1 ? past_peak : 2 * c.fc * (1 - eta);
    double inner_slope = stress > 0 ? line_slope : 0;
    t.stress[i] = stress <= 0 ? 0 : -stress;
    t.tangent[i] = c.per_peak * (now >= was ? envelope_slope : inner_slope);
  }
}

HG_VECTORISED_WIDE static void commit_concrete(const HgLaw *law, int n, const double *strain,
                                               double *memory) {
  const Concrete c = concrete_of(law);
  const double per_E = 0.5 / c.fc;
#pragma omp simd
  for (int i = 0; i < n; i++) {
    double farthest = hg_lane_max(memory[FARTHEST * n + i], -strain[i] * c.per_peak);
    double eta = hg_lane_min(farthest, c.ultimate), envelope = envelope_at(c, eta);
    double plastic = eta < 2 ? (0.145 * eta + 0.13) * eta : 0.707 * (eta - 2) + 0.834;
    memory[FARTHEST * n + i] = farthest;
    memory[LINE_SLOPE * n + i] = envelope / (hg_lane_max(farthest - plastic, envelope * per_E) + DBL_MIN);
  }
}

void hg_law_try(const HgLaw *law, const HgLawTrial *trial) {
  switch (law->kind) {
  case HG_LAW_ELASTIC:
  case HG_LAW_BILINEAR: try_bilinear(law, trial); break;
  case HG_LAW_MENEGOTTO_PINTO: hg_menegotto_pinto_try(law, trial); break;
  case HG_LAW_CONCRETE: try_concrete(law, trial); break;
  }
}

void hg_law_commit(const HgLaw *law, int n, const double *strain, double *memory) {
  switch (law->kind) {
  case HG_LAW_ELASTIC: break;
  case HG_LAW_BILINEAR: commit_bilinear(law, n, strain, memory); break;
  case HG_LAW_MENEGOTTO_PINTO: hg_menegotto_pinto_commit(law, n, strain, memory); break;
  case HG_LAW_CONCRETE: commit_concrete(law, n, strain, memory); break;
  }
}

double hg_law_reach(const HgLaw *law, const double *memory, int n, int i, double strain) {
  switch (law->kind) {
  case HG_LAW_MENEGOTTO_PINTO: return hg_lane_max(hg_menegotto_pinto_reach(memory, n, i), fabs(strain));
  case HG_LAW_CONCRETE: return hg_lane_max(memory[FARTHEST * n + i] * law->yield_strain, -strain);
  default: return law->yield_strain + fabs(drag(memory[i], strain, law->yield_strain));
  }
}

void hg_specimen_init(HgSpecimen *specimen, const HgMaterial *material) {
  hg_law_init(&specimen->law, material);
  specimen->trial = specimen->committed = (HgLawState){.tangent = specimen->law.E};
}

double hg_specimen_try(HgSpecimen *specimen, double strain) {
  HgLawState *state = &specimen->trial;
  *state = specimen->committed; /* whose tangent holds where the strain has not moved */
  if (strain != state->strain) {
    state->strain = strain;
    hg_law_try(&specimen->law, &(HgLawTrial){1, &strain, state->memory, &state->stress, &state->tangent});
    hg_law_commit(&specimen->law, 1, &strain, state->memory);
  }
  return state->stress;
}

void hg_specimen_commit(HgSpecimen *specimen) {
  specimen->committed = specimen->trial;
}

void hg_specimen_revert(HgSpecimen *specimen) {
  specimen->trial = specimen->committed;
}
