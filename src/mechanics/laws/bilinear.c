/* Steel with two straight slopes and kinematic hardening. */
#include "mechanics/laws/steel.h"

static const HgAttr attrs[] = {STEEL_ATTRS, {NULL}};

typedef struct {
  double hardening;
} Constants;
LAW_CONSTANTS(Constants);

static void init(HgLaw *law, const HgMaterial *material) {
  const HgSteel *steel = (const HgSteel *)material;
  hg_steel_init(law, steel);
  set_constants(law, (Constants){steel->hardening});
}

/* A fiber remembers the middle of its elastic range, which the strain drags along. */
static inline double drag(double middle, double strain, double yield) {
  return hg_lane_min(hg_lane_max(middle, strain - yield), strain + yield);
}

HG_VECTORISED static void try(const HgLaw *law, const HgLawTrial *trial) {
  const HgLawTrial t = *trial;
  const double E = law->E, b = constants_of(law).hardening, yield = law->yield_strain, hardened = b * E;
#pragma omp simd
  for (int i = 0; i < t.n; i++) {
    double strain = t.strain[i], was = t.memory[i], middle = drag(was, strain, yield);
    t.stress[i] = E * (strain - (1 - b) * middle);
    t.tangent[i] = middle == was ? E : hardened;
  }
}

HG_VECTORISED static void commit(const HgLaw *law, int n, const double *strain, double *memory) {
  const double yield = law->yield_strain;
#pragma omp simd
  for (int i = 0; i < n; i++)
    memory[i] = drag(memory[i], strain[i], yield);
}

static double reach(const HgLaw *law, const double *memory, int n, int i, double strain) {
  return law->yield_strain + fabs(drag(memory[i], strain, law->yield_strain));
}

/* OpenSees's Hardening is the same law and somewhat faster, but keeps a stale plastic strain. */
static HgOpenSeesMaterial opensees(const HgMaterial *material) {
  return hg_steel_opensees((const HgSteel *)material, "Steel01");
}

static const HgLawClass class = {
    .kind = HG_LAW_STEEL,
    .memory = 1,
    .starts_straight = TRUE,
    .init = init,
    .try = try,
    .commit = commit,
    .reach = reach,
    .chart = hg_steel_chart,
    .opensees = opensees,
};

const HgItemType hg_bilinear_type = {NAMED("bilinear", N_("Bilinear"), MATERIALS, HgSteel), .attrs = attrs,
                                     .law = &class};
