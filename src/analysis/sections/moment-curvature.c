#include "analysis/sections/moment-curvature.h"

#include <math.h>

#include "analysis/sections/bending.h"

static const double BREAKING_STRAIN = 0.05, MOST_DUCTILITY = 20, WEAKENED = 0.8;

/* A step is this share of the curvature so far, or a tenth of the least that could yield or crack anything.
 */
static const double GROWTH = 0.04;

enum { MOST_STEPS = 300, MOST_ITERATIONS = 80, HALVINGS = 20 };

typedef struct {
  HgMomentCurvature *curve;
  HgFiberSection *section;
  HgBending bending;
  double axial, angle;
  double EA;
  double yield_strain;      /* the least of any material */
  double crushing_strain;   /* the greatest of any concrete, or 0 */
  double cracking_strain;   /* the least of any concrete that carries tension, or INFINITY */
  gboolean reinforced;      /* something in it is not concrete */
  double peak;              /* the greatest moment so far */
  double carried;           /* the same, but without the peak at which a reinforced section cracks */
  double strain, curvature; /* of the trial state */
  gboolean balanced;
} Test;

static const HgSectionResponse *try_strain(Test *test, double strain) {
  const double *axis = test->bending.axis;
  test->strain = strain;
  return hg_fiber_section_try(test->section,
                              (double[]){strain, test->curvature * axis[0], test->curvature * axis[1]}, 0);
}

/* Finds the axial strain nearest to the committed one that carries the axial force: by Newton's method, with
 * strides that grow until they have passed it, and by halves after that wherever Newton's would stray. */
static void bend_to(Test *test, double curvature) {
  double low = -INFINITY, high = INFINITY, stride = test->yield_strain / 8;
  double strain = hg_fiber_section_committed(test->section)->strains[0];
  test->curvature = curvature;
  test->balanced = FALSE;
  for (int k = 0; k < MOST_ITERATIONS && fabs(strain) < 1; k++) {
    const HgSectionResponse *response = try_strain(test, strain);
    double lack = test->axial - response->forces[0], stiffness = response->D[0][0];
    test->balanced = fabs(lack) <= 1e-10 * test->EA * test->yield_strain;
    if (test->balanced)
      return;
    *(lack > 0 ? &low : &high) = strain;
    strain += copysign(stiffness > 0 ? fmin(fabs(lack) / stiffness, stride) : stride, lack);
    if (strain <= low || strain >= high)
      strain = (low + high) / 2;
    stride *= 1.5;
  }
}

/* The greatest strain in a band that counts against it: for concrete, only compression. */
static double worst_strain(const Test *test, const HgBand *band) {
  double shortening = -(test->strain + test->curvature * band->low);
  return band->law->kind == HG_LAW_CONCRETE ? shortening
                                            : fmax(shortening, test->strain + test->curvature * band->high);
}

static gboolean has_yielded(const Test *test) {
  for (guint k = 0; k < test->bending.bands->len; k++) {
    const HgBand *band = &g_array_index(test->bending.bands, HgBand, k);
    if (worst_strain(test, band) >= band->law->yield_strain)
      return TRUE;
  }
  return FALSE;
}

static HgUltimate judge_band(const Test *test, const HgBand *band) {
  const HgLaw *law = band->law;
  double strain = worst_strain(test, band);
  if (law->kind == HG_LAW_CONCRETE)
    return law->ultimate_strain == test->crushing_strain && strain >= law->ultimate_strain
               ? HG_ULTIMATE_CRUSHED
               : HG_ULTIMATE_NONE;
  if (test->crushing_strain > 0)
    return strain >= BREAKING_STRAIN ? HG_ULTIMATE_STRETCHED : HG_ULTIMATE_NONE;
  return strain >= MOST_DUCTILITY * law->yield_strain ? HG_ULTIMATE_DUCTILE : HG_ULTIMATE_NONE;
}

static double trial_moment(const Test *test) {
  return hg_moment_about(hg_fiber_section_trial(test->section)->forces, test->angle);
}

static HgUltimate judge(const Test *test) {
  if (!test->balanced)
    return HG_ULTIMATE_COLLAPSED;
  for (guint k = 0; k < test->bending.bands->len; k++) {
    HgUltimate ultimate = judge_band(test, &g_array_index(test->bending.bands, HgBand, k));
    if (ultimate != HG_ULTIMATE_NONE)
      return ultimate;
  }
  return test->carried > 0 && trial_moment(test) < WEAKENED * test->carried ? HG_ULTIMATE_WEAKENED
                                                                            : HG_ULTIMATE_NONE;
}

static gboolean is_spent(const Test *test) {
  return judge(test) != HG_ULTIMATE_NONE;
}

/* Goes back from the trial state to just before `event` first held, which it did not at `from`. Returns the
 * judgement of just after. */
static HgUltimate go_back(Test *test, double from, gboolean (*event)(const Test *test)) {
  double to = test->curvature;
  HgUltimate after = judge(test);
  for (int k = 0; k < HALVINGS; k++) {
    bend_to(test, (from + to) / 2);
    if (event(test)) {
      to = test->curvature;
      after = judge(test);
    } else {
      from = test->curvature;
    }
  }
  bend_to(test, from);
  return after;
}

static void record(Test *test) {
  HgBentState state = {test->curvature};
  memcpy(state.forces, hg_fiber_section_trial(test->section)->forces, sizeof state.forces);
  if (trial_moment(test) > test->peak) {
    test->peak = trial_moment(test);
    test->curve->peak = (int)test->curve->states->len;
  }
  if (isinf(test->cracking_strain) || !test->reinforced || test->curve->yield >= 0)
    test->carried = fmax(test->carried, trial_moment(test));
  g_array_append_val(test->curve->states, state);
  hg_fiber_section_commit(test->section);
}

static void take_step(Test *test, double step) {
  HgMomentCurvature *curve = test->curve;
  double from = test->curvature;
  bend_to(test, from + step);
  HgUltimate ultimate = is_spent(test) ? go_back(test, from, is_spent) : HG_ULTIMATE_NONE;
  if (curve->yield < 0 && has_yielded(test)) {
    go_back(test, from, has_yielded);
    curve->yield = (int)curve->states->len;
  } else {
    curve->ultimate = ultimate;
  }
  record(test);
}

static void read_laws(Test *test) {
  test->yield_strain = test->cracking_strain = INFINITY;
  for (guint k = 0; k < test->bending.bands->len; k++) {
    const HgLaw *law = g_array_index(test->bending.bands, HgBand, k).law;
    test->yield_strain = fmin(test->yield_strain, law->yield_strain);
    if (law->kind == HG_LAW_CONCRETE)
      test->crushing_strain = fmax(test->crushing_strain, law->ultimate_strain);
    else
      test->reinforced = TRUE;
    if (law->cracking_strain > 0)
      test->cracking_strain = fmin(test->cracking_strain, law->cracking_strain);
  }
}

static void run(Test *test) {
  HgMomentCurvature *curve = test->curve;
  bend_to(test, 0);
  if (is_spent(test))
    return;
  curve->yield = has_yielded(test) ? 0 : -1;
  record(test);
  double first = CLAMP(test->cracking_strain, test->yield_strain / 20, test->yield_strain);
  double least = first / (test->bending.high - test->bending.low) / 10;
  for (int k = 0; k < MOST_STEPS && isfinite(least) && curve->ultimate == HG_ULTIMATE_NONE; k++)
    take_step(test, fmax(least, GROWTH * test->curvature));
}

void hg_moment_curvature_init(HgMomentCurvature *curve, const HgFiberMesh *mesh, double axial, double angle) {
  *curve = (HgMomentCurvature){g_array_new(FALSE, FALSE, sizeof(HgBentState)), .yield = -1};
  g_autoptr(HgFiberSection) section = hg_fiber_section_new(mesh);
  Test test = {curve,
               section,
               .axial = axial,
               .angle = angle,
               .EA = hg_fiber_mesh_elastic(mesh)->EA,
               .peak = -INFINITY};
  hg_bending_init(&test.bending, mesh, angle);
  read_laws(&test);
  run(&test);
  hg_bending_clear(&test.bending);
}

void hg_moment_curvature_clear(HgMomentCurvature *curve) {
  g_array_unref(curve->states);
}
