/* Steel by Menegotto and Pinto (1973), with R as in Filippou, Popov and Bertero (1983).
 *
 * Along a branch σ* = b·x + (1 − b)·x/(1 + x^R)^(1/R). The two powers cost more than all the rest, so a batch
 * works out only those that show in the digits of some fiber. Each has loops of its own, short enough for the
 * processor to overlap their turns. */
#include "mechanics/laws/powers.h"
#include "mechanics/laws/steel.h"

typedef struct {
  HgSteel steel;
  double R0, cR1, cR2;
} Material;

static const HgAttr attrs[] = {
    STEEL_ATTRS,
    {NUMBER("R0", N_("Sharpness of yield R0"), Material, R0, NUMBER, POSITIVE), RARE, .fallback = 20},
    {NUMBER("cR1", N_("Rounding cR1"), Material, cR1, NUMBER, BELOW_ONE), RARE, .fallback = 0.925},
    {NUMBER("cR2", N_("Rounding cR2"), Material, cR2, NUMBER, POSITIVE), RARE, .fallback = 0.15},
    {NULL},
};

/* In yield strains. A step back that is shorter than this is rounding error, and no reversal. */
static const double NOISE = 1e-12;

/* 2⁻⁵⁸ is lost beside 1. */
static const double LARGEST_EXPONENT = 58;

/* Where R is at least SHARP, x^R is lost beside 1 up to x = STRAIGHT, and its fifth power up to x = GENTLE.
 */
static const double SHARP = 15, STRAIGHT = 0.085, GENTLE = 0.63;

/* The rows of the memory. A branch starts at the last reversal, and SPAN is the strain from there to where
 * its elastic line meets the asymptote, so its sign is the direction of loading. */
enum {
  LAST_STRAIN,
  LAST_STRESS,
  START_STRAIN,
  START_STRESS,
  SPAN,
  SHARPNESS,
  HIGHEST,
  LOWEST,
  TRIED_STRESS,
  N_ROWS
};

typedef struct {
  double yield, softness, drift;
  double R0, cR1, cR2; /* cR2 as a strain */
  double hardening;
} Steel;
LAW_CONSTANTS(Steel);

static void init(HgLaw *law, const HgMaterial *material) {
  const Material *m = (const Material *)material;
  hg_steel_init(law, &m->steel);
  double b = m->steel.hardening, yield = law->yield_strain;
  set_constants(law, (Steel){yield, 1 / (law->E * (1 - b)), b / (1 - b), m->R0, m->cR1, m->cR2 * yield, b});
}

typedef struct {
  double start, start_stress, span, R;
} Branch;

/* That which takes fiber i to the strain: a new one if it turns round, or has none yet. */
G_ALWAYS_INLINE static inline Branch find_branch(Steel s, const double *memory, int n, int i, double strain) {
  double last = memory[LAST_STRAIN * n + i], last_stress = memory[LAST_STRESS * n + i];
  double start = memory[START_STRAIN * n + i], start_stress = memory[START_STRESS * n + i];
  double span = memory[SPAN * n + i], R = memory[SHARPNESS * n + i];
  double highest = memory[HIGHEST * n + i], lowest = memory[LOWEST * n + i];
  double step = strain - last, sense = copysign(1, step);

  double to_asymptote = s.yield + sense * (s.drift * last - s.softness * last_stress);
  double new_span = sense * hg_lane_max(to_asymptote, NOISE * s.yield);
  double farthest = sense * hg_lane_max(hg_lane_max(sense * highest, sense * lowest), s.yield);
  double xi = fabs(farthest - (last + new_span));
  double new_R = s.R0 * (1 - s.cR1 * xi / (s.cR2 + xi));

  double onwards = step * span + NOISE * s.yield * fabs(span);
  return (Branch){onwards > 0 ? start : last, onwards > 0 ? start_stress : last_stress,
                  onwards > 0 ? span : new_span, onwards > 0 ? R : new_R};
}

/* Where the fibers are on their branches. */
typedef struct {
  _Alignas(64) double run[HG_BATCH_SIZE]; /* the strain from the start */
  double start_stress[HG_BATCH_SIZE], span[HG_BATCH_SIZE], R[HG_BATCH_SIZE];
  double x[HG_BATCH_SIZE];
  double power[HG_BATCH_SIZE];                        /* x^R, but past x = 1 x^−R, which cannot overflow */
  double secant[HG_BATCH_SIZE], slope[HG_BATCH_SIZE]; /* of x/(1 + x^R)^(1/R) */
} Places;

typedef enum { CURVE_STRAIGHT, CURVE_GENTLE, CURVE_ANY } Curve;

/* Returns the most that any of them is curved. */
HG_VECTORISED_WIDE static Curve find_places(const HgLaw *law, const HgLawTrial *trial, Places *at) {
  const HgLawTrial t = *trial;
  const Steel steel = constants_of(law);
#pragma omp simd
  for (int i = 0; i < t.n; i++) {
    const Branch branch = find_branch(steel, t.memory, t.n, i, t.strain[i]);
    at->run[i] = t.strain[i] - branch.start;
    at->start_stress[i] = branch.start_stress;
    at->span[i] = branch.span;
    at->R[i] = branch.R;
  }
  gint64 found = 0;
#pragma omp simd reduction(| : found)
  for (int i = 0; i < t.n; i++) {
    double reach = at->R[i] >= SHARP ? fabs(at->run[i]) : INFINITY, span = fabs(at->span[i]);
    found |= (reach > STRAIGHT * span ? CURVE_GENTLE : 0) | (reach > GENTLE * span ? CURVE_ANY : 0);
  }
  return MIN(found, CURVE_ANY);
}

HG_VECTORISED_WIDE static void find_powers(int n, Places *at) {
#pragma omp simd
  for (int i = 0; i < n; i++) {
    at->x[i] = fabs(at->run[i] / at->span[i]);
    at->power[i] = -hg_lane_min(at->R[i] * fabs(hg_log2(at->x[i])), LARGEST_EXPONENT);
  }
#pragma omp simd
  for (int i = 0; i < n; i++)
    at->power[i] = hg_exp2(at->power[i]);
}

/* (1 + p)^−a and 1/(1 + p) by their series. */
HG_VECTORISED_WIDE static void bend_gently(int n, Places *at) {
#pragma omp simd
  for (int i = 0; i < n; i++) {
    double p = at->power[i], a = 1 / at->R[i];
    double tail = 1 - (a + 2) * (1 / 3.0) * p * (1 - (a + 3) / 4 * p);
    at->secant[i] = 1 - a * p * (1 - (a + 1) / 2 * p * tail);
    at->slope[i] = at->secant[i] * (1 - p * (1 - p) * (1 + p * p));
  }
}

HG_VECTORISED_WIDE static void bend(int n, Places *at) {
#pragma omp simd
  for (int i = 0; i < n; i++)
    at->secant[i] = -hg_lane_min(hg_log2(1 + at->power[i]) / at->R[i], LARGEST_EXPONENT);
#pragma omp simd
  for (int i = 0; i < n; i++) {
    double p = at->power[i], share = hg_exp2(at->secant[i]) / (hg_lane_max(at->x[i], 1) * (1 + p));
    at->secant[i] = share * (1 + p);
    at->slope[i] = share * (at->x[i] > 1 ? p : 1);
  }
}

HG_VECTORISED_WIDE static void go_straight(int n, Places *at) {
#pragma omp simd
  for (int i = 0; i < n; i++)
    at->secant[i] = at->slope[i] = 1;
}

HG_VECTORISED_WIDE static void find_stresses(const HgLaw *law, const Places *at, const HgLawTrial *trial) {
  const HgLawTrial t = *trial;
  const double E = law->E, b = constants_of(law).hardening;
#pragma omp simd
  for (int i = 0; i < t.n; i++) {
    t.memory[TRIED_STRESS * t.n + i] = t.stress[i] =
        at->start_stress[i] + E * at->run[i] * (b + (1 - b) * at->secant[i]);
    t.tangent[i] = E * (b + (1 - b) * at->slope[i]);
  }
}

static void try(const HgLaw *law, const HgLawTrial *trial) {
  Places at;
  Curve curve = find_places(law, trial, &at);
  if (curve == CURVE_STRAIGHT) {
    go_straight(trial->n, &at);
  } else {
    find_powers(trial->n, &at);
    (curve == CURVE_GENTLE ? bend_gently : bend)(trial->n, &at);
  }
  find_stresses(law, &at, trial);
}

HG_VECTORISED_WIDE static void commit(const HgLaw *law, int n, const double *strain, double *memory) {
  const Steel steel = constants_of(law);
#pragma omp simd
  for (int i = 0; i < n; i++) {
    const Branch branch = find_branch(steel, memory, n, i, strain[i]);
    memory[LAST_STRAIN * n + i] = strain[i];
    memory[LAST_STRESS * n + i] = memory[TRIED_STRESS * n + i];
    memory[START_STRAIN * n + i] = branch.start;
    memory[START_STRESS * n + i] = branch.start_stress;
    memory[SPAN * n + i] = branch.span;
    memory[SHARPNESS * n + i] = branch.R;
    memory[HIGHEST * n + i] = hg_lane_max(memory[HIGHEST * n + i], strain[i]);
    memory[LOWEST * n + i] = hg_lane_min(memory[LOWEST * n + i], strain[i]);
  }
}

static double reach(const HgLaw *law, const double *memory, int n, int i, double strain) {
  return hg_lane_max(hg_lane_max(memory[HIGHEST * n + i], -memory[LOWEST * n + i]), fabs(strain));
}

static HgOpenSeesMaterial opensees(const HgMaterial *material) {
  const Material *m = (const Material *)material;
  HgOpenSeesMaterial steel = hg_steel_opensees(&m->steel, "Steel02");
  steel.values[steel.count++] = m->R0;
  steel.values[steel.count++] = m->cR1;
  steel.values[steel.count++] = m->cR2;
  return steel;
}

static const HgLawClass class = {
    .kind = HG_LAW_STEEL,
    .memory = N_ROWS,
    .suits_bars = TRUE,
    .init = init,
    .try = try,
    .commit = commit,
    .reach = reach,
    .chart = hg_steel_chart,
    .opensees = opensees,
};

const HgItemType hg_menegotto_pinto_type = {
    NAMED("menegotto-pinto", N_("Menegotto–Pinto"), MATERIALS, Material), .attrs = attrs, .law = &class};
