/* Concrete that carries tension and softens, by Yassin (1994): "Nonlinear analysis of prestressed concrete
 * structures under monotonic and cyclic loads". Compression is positive in here, and strains are in peak
 * strains, so that the initial slope is 2·fc. */
#include "base/number.h"
#include "mechanics/laws/kent-park.h"
#include "model/check/check.h"

typedef struct {
  HgKentPark compression;
  double ft, softening, unloading;
} Material;

static const HgAttr attrs[] = {
    KENT_PARK_ATTRS,
    {NUMBER("ft", N_("Tensile strength ft"), Material, ft, STRESS, NOT_NEGATIVE), REQUIRED, USUAL(2.4, 0.4)},
    {NUMBER("softening", N_("Softening slope"), Material, softening, STRESS, POSITIVE), REQUIRED,
     USUAL(2400, 400), TIP(N_("How steeply the tension falls once it has cracked, as a positive modulus"))},
    {NUMBER("unloading", N_("Unloading ratio"), Material, unloading, NUMBER, BELOW_ONE), ALWAYS,
     .fallback = 0.1, TIP(N_("The slope of the line back from the ultimate strain, as a fraction of E"))},
    CONCRETE_BULK_ATTRS,
    {NULL},
};

/* The rows of the memory. OPENED is the most that a fiber has been stretched from its plastic strain. */
enum { FARTHEST, OPENED, LAST_STRAIN, LAST_STRESS, N_ROWS };

/* Added to a strain that divides, and may be 0. */
static const double TINY = 1e-100;

typedef struct {
  HgKentParkCurve curve;
  double cracking, softening;
  double focus; /* every reloading line meets the initial slope's line at this strain in tension */
} Constants;
LAW_CONSTANTS(Constants);

static void init(HgLaw *law, const HgMaterial *material) {
  const Material *m = (const Material *)material;
  HgKentParkCurve curve = hg_kent_park_init(law, &m->compression);
  law->cracking_strain = m->ft / law->E;
  double E = 2 * curve.fc, lambda = m->unloading;
  double focus = (lambda * curve.ultimate - m->compression.residual / E) / (1 - lambda);
  set_constants(law, (Constants){curve, m->ft / E, m->softening / curve.per_peak, fmax(focus, TINY)});
}

/* With the focus in compression, the reloading lines would be steeper than E or would slope backwards. */
static void check_material(const HgCheck *check, const HgItem *item) {
  const Material *m = (const Material *)item;
  hg_kent_park_check(check, item);
  double least = m->compression.residual / (hg_material_law(m).E * m->compression.ultimate_strain);
  if (m->unloading < least * (1 - 1e-9))
    hg_check_error(check, item, "residual ultimate-strain unloading",
                   _("The unloading ratio must be at least residual/(E·ultimate-strain), which is %s. With "
                     "less, crushed concrete would unload past zero strain."),
                   hg_number_field(least).text);
}

typedef struct {
  double strain, stress, tangent, farthest, opened;
} Response;

G_ALWAYS_INLINE static inline Response respond(Constants c, const double *memory, int n, int i,
                                               double strain) {
  double was = memory[FARTHEST * n + i], opened = memory[OPENED * n + i];
  double last = memory[LAST_STRAIN * n + i], last_stress = memory[LAST_STRESS * n + i];
  double E = 2 * c.curve.fc, now = -strain * c.curve.per_peak, farthest = hg_lane_max(was, now);

  /* The reloading line runs from the envelope towards the focus, and has no stress at the plastic strain. */
  double top = hg_kent_park_stress(c.curve, hg_lane_min(farthest, c.curve.ultimate));
  double slope = (top + E * c.focus) / (farthest + c.focus);
  double closed = now - farthest + top / slope; /* the compression past the plastic strain */

  /* In compression it moves at E between that line and one of half its slope. */
  double upper = slope * closed, lower = upper / 2, elastic = last_stress + E * (now - last);
  double pressed = hg_lane_max(hg_lane_min(elastic, upper), lower);
  double inner_slope = elastic > upper ? slope : E;
  double pressed_slope = elastic < lower ? slope / 2 : inner_slope;

  /* In tension it moves along the secant to its widest opening. */
  double widest = hg_lane_max(opened, -closed);
  double left = hg_lane_max(E * c.cracking - c.softening * (widest - c.cracking), 0);
  double secant = widest > c.cracking ? left / (widest + TINY) : E;
  double falling = left > 0 ? -c.softening : 0;
  double pulled_slope = -closed >= hg_lane_max(opened, c.cracking) ? falling : secant;

  double envelope_slope = hg_kent_park_slope(c.curve, farthest);
  double stress = closed < 0 ? secant * closed : pressed, tangent = closed < 0 ? pulled_slope : pressed_slope;
  return (Response){now, now >= was ? top : stress, now >= was ? envelope_slope : tangent, farthest, widest};
}

HG_VECTORISED_WIDE static void try(const HgLaw *law, const HgLawTrial *trial) {
  const HgLawTrial t = *trial;
  const Constants c = constants_of(law);
#pragma omp simd
  for (int i = 0; i < t.n; i++) {
    const Response r = respond(c, t.memory, t.n, i, t.strain[i]);
    t.stress[i] = 0 - r.stress;
    t.tangent[i] = c.curve.per_peak * r.tangent;
  }
}

HG_VECTORISED_WIDE static void commit(const HgLaw *law, int n, const double *strain, double *memory) {
  const Constants c = constants_of(law);
#pragma omp simd
  for (int i = 0; i < n; i++) {
    const Response r = respond(c, memory, n, i, strain[i]);
    memory[FARTHEST * n + i] = r.farthest;
    memory[OPENED * n + i] = r.opened;
    memory[LAST_STRAIN * n + i] = r.strain;
    memory[LAST_STRESS * n + i] = r.stress;
  }
}

/* The cycles start in tension, and go on until the crack carries nothing or is as wide as the peak strain. */
static void chart(const HgLaw *law, HgStrainPath *one_way, HgStrainPath *cycles) {
  const Constants c = constants_of(law);
  double peak = law->yield_strain, end = fmax(law->ultimate_strain, peak), crack = law->cracking_strain;
  double open = fmin(crack * (1 + 2 * c.curve.fc / c.softening), crack + peak);
  *one_way = (HgStrainPath){3, {-peak, -end, -1.2 * end}};
  *cycles = (HgStrainPath){7, {crack, (crack + open) / 2, -peak, open, -(peak + end) / 2, 0, -end}};
}

static HgOpenSeesMaterial opensees(const HgMaterial *material) {
  const Material *m = (const Material *)material;
  const HgKentPark *c = &m->compression;
  return (HgOpenSeesMaterial){
      "Concrete02",
      7,
      {-c->fc, -c->peak_strain, -c->residual, -c->ultimate_strain, m->unloading, m->ft, m->softening}};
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

const HgItemType hg_concrete_tension_type = {
    NAMED("concrete-tension", N_("Concrete with tension"), MATERIALS, Material), .attrs = attrs,
    .check = check_material, .law = &class};
