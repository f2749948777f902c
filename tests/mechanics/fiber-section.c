#include "mechanics/sections/fiber-section.h"

#include "support/test.h"

/* Unsymmetric, of every law, and with more fibers of one than fit in a batch. */
#define MIXED                                                                                                \
  "<polygon material='concrete' corners='0 0 400 0 400 200 150 500 0 500' ny='13' nz='14'/>"                 \
  "<bars material='bar' count='3' area='500' y1='50' z1='50' y2='350' z2='50'/>"                             \
  "<rectangle material='steel' y='60' z='400' width='40' depth='100' ny='2' nz='5'/>"                        \
  "<fiber material='rod' y='300' z='200' area='100'/>"
#define STEELS                                                                                               \
  "<ring material='steel' y='10' z='20' outer='200' inner='180' nr='1' nt='14'/>"                            \
  "<fiber material='rod' y='300' z='200' area='1000'/>"
#define PLATE "<rectangle material='steel' width='10' depth='100' ny='1' nz='10'/>"

typedef struct {
  HgModel *model;
  HgFiberSection *section;
  int n;
  HgSpecimen *specimens; /* one for each fiber, to do the same sums slowly */
} Trial;

static Trial trial_of(const char *parts, HgSpace space) {
  Trial t = {hg_test_model_printf(
      "<frame version='1' force='N' length='mm'><materials>"
      "<concrete id='concrete' fc='30' peak-strain='0.002' residual='6' ultimate-strain='0.006' G='1' "
      "alpha='1e-5'/>"
      "<menegotto-pinto id='bar' E='2e5' G='1' fy='500' hardening='0.01' alpha='1.2e-5'/>"
      "<bilinear id='steel' E='2e5' G='1' fy='400' hardening='0.02' alpha='1.2e-5'/>"
      "<elastic id='rod' E='7e4' G='1' alpha='2.3e-5'/></materials>"
      "<sections><fibers id='s' GJ='7'>%s</fibers></sections></frame>",
      parts)};
  g_autoptr(HgFiberMesh) mesh =
      hg_fiber_mesh_new(t.model, hg_model_get(t.model, HG_GROUP_SECTIONS, 0), space);
  t.section = hg_fiber_section_new(mesh);
  t.n = hg_fiber_mesh_count(mesh);
  t.specimens = g_new(HgSpecimen, t.n);
  for (int k = 0; k < t.n; k++)
    hg_specimen_init(&t.specimens[k],
                     hg_model_get(t.model, HG_GROUP_MATERIALS, hg_fiber_mesh_cell(mesh, k)->material));
  return t;
}

static void trial_clear(Trial *t) {
  hg_fiber_section_free(t->section);
  hg_model_free(t->model);
  g_free(t->specimens);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trial, trial_clear)

/* Arms are over this, so that the terms of a vector or a matrix are of one size. */
static const double SIZE[3] = {1, 200, 200};

static void assert_fibers_match(const Trial *t) {
  g_autofree double *strains = g_new(double, t->n), *stresses = g_new(double, t->n);
  hg_fiber_section_read(t->section, strains, stresses);
  for (int k = 0; k < t->n; k++) {
    hg_assert_near(strains[k], t->specimens[k].trial.strain, 1e-15);
    hg_assert_near(stresses[k], t->specimens[k].trial.stress, 1e-8);
  }
}

static void try_and_compare(Trial *t, const double e[3], double temperature, int n_coupled) {
  double forces[3] = {0}, D[3][3] = {0}, EA = hg_fiber_mesh_elastic(hg_fiber_section_mesh(t->section))->EA;
  for (int k = 0; k < t->n; k++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(hg_fiber_section_mesh(t->section), k);
    double a[3] = {1, cell->z, n_coupled == 3 ? -cell->y : 0};
    hg_specimen_try(&t->specimens[k], e[0] + a[1] * e[1] + a[2] * e[2] - cell->law->alpha * temperature);
    for (int i = 0; i < 3; i++) {
      forces[i] += t->specimens[k].trial.stress * cell->area * a[i];
      for (int j = 0; j < 3; j++)
        D[i][j] += t->specimens[k].trial.tangent * cell->area * a[i] * a[j];
    }
  }
  const HgSectionResponse *r = hg_fiber_section_try(t->section, e, temperature);
  for (int i = 0; i < n_coupled; i++) {
    hg_assert_near(r->forces[i], forces[i], 1e-14 * EA * SIZE[i]);
    for (int j = 0; j < 3; j++)
      hg_assert_near(r->D[i][j], D[i][j], 1e-11 * EA * SIZE[i] * SIZE[j]);
  }
  assert_fibers_match(t);
}

/* Random trials that grow from elastic to far past yield, some committed and some given up. */
static void wander(const char *parts, HgSpace space) {
  g_auto(Trial) t = trial_of(parts, space);
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (int step = 1; step <= 90; step++) {
    double e[3], reach = step % 6 == 1 ? 0.01 : 5e-5 * step;
    for (int i = 0; i < 3; i++)
      e[i] = g_rand_double_range(random, -reach, reach) / SIZE[i];
    try_and_compare(&t, e, g_rand_double_range(random, -30, 30), space == HG_SPACE_XZ ? 2 : 3);
    if (step % 3 == 1)
      continue;
    (step % 3 == 2 ? hg_fiber_section_commit : hg_fiber_section_revert)(t.section);
    for (int k = 0; k < t.n; k++)
      (step % 3 == 2 ? hg_specimen_commit : hg_specimen_revert)(&t.specimens[k]);
    assert_fibers_match(&t);
  }
  g_assert_true(hg_fiber_section_yielding(t.section).yielded);
}

HG_TEST("/fiber-section/is-the-sum-of-its-fibers") {
  wander(MIXED, HG_SPACE_3D);
  wander(STEELS, HG_SPACE_3D);
}

HG_TEST("/fiber-section/is-the-sum-of-its-layers-in-a-plane") {
  wander(MIXED, HG_SPACE_XZ);
  wander(STEELS, HG_SPACE_XZ);
}

static void assert_tangent_is_derivative(HgSpace space) {
  g_auto(Trial) t = trial_of(MIXED, space);
  hg_fiber_section_try(t.section, (double[]){-0.001, 1.5e-5, -4e-6}, 0);
  hg_fiber_section_commit(t.section);
  const double e[3] = {-0.0013, 9e-6, 7e-6};
  HgSectionResponse r = *hg_fiber_section_try(t.section, e, 15);
  for (int j = 0; j < 3; j++) {
    double h = 1e-9 / SIZE[j], nearby[3] = {e[0], e[1], e[2]};
    nearby[j] = e[j] + h;
    HgSectionResponse above = *hg_fiber_section_try(t.section, nearby, 15);
    nearby[j] = e[j] - h;
    const HgSectionResponse *below = hg_fiber_section_try(t.section, nearby, 15);
    for (int i = 0; i < 3; i++)
      hg_assert_close(r.D[i][j], (above.forces[i] - below->forces[i]) / (2 * h), 1e-6);
  }
}

HG_TEST("/fiber-section/the-tangent-is-the-derivative") {
  assert_tangent_is_derivative(HG_SPACE_3D);
  assert_tangent_is_derivative(HG_SPACE_XZ);
}

HG_TEST("/fiber-section/a-held-section-is-squeezed-by-heat") {
  g_auto(Trial) t = trial_of(PLATE, HG_SPACE_3D);
  hg_assert_close(hg_fiber_section_try(t.section, (double[3]){0}, 100)->forces[0], -240 * 1000, 1e-13);
  hg_assert_close(hg_fiber_section_try(t.section, (double[3]){0}, 250)->forces[0], -404 * 1000, 1e-13);
}

HG_TEST("/fiber-section/a-copy-goes-its-own-way") {
  g_auto(Trial) t = trial_of(PLATE, HG_SPACE_3D);
  hg_fiber_section_try(t.section, (double[3]){0.012}, 0);
  hg_fiber_section_commit(t.section);
  g_autoptr(HgFiberSection) copy = hg_fiber_section_copy(t.section);
  hg_fiber_section_try(t.section, (double[3]){-0.012}, 0);
  hg_fiber_section_commit(t.section);
  hg_assert_close(hg_fiber_section_try(copy, (double[3]){0.011}, 0)->forces[0], 240 * 1000, 1e-13);
  hg_assert_close(hg_fiber_section_try(copy, (double[3]){0.012}, 0)->D[0][0], 4000 * 1000, 1e-13);
}

static HgSectionYield yielding_at(const Trial *t, double strain, double curvature) {
  hg_fiber_section_try(t->section, (double[]){strain, curvature, 0}, 0);
  return hg_fiber_section_yielding(t->section);
}

HG_TEST("/fiber-section/yielding/spreads-from-the-faces-and-is-remembered") {
  g_auto(Trial) t = trial_of(PLATE, HG_SPACE_3D);
  g_assert_true(yielding_at(&t, 0, 1e-3).yielded);
  HgSectionYield y = yielding_at(&t, 0, 0.001 / 45);
  hg_assert_close(y.ductility, 0.5, 1e-13);
  g_assert_false(y.yielded || y.cracked || y.crushed || y.yielded_share > 0);
  g_assert_true(hg_fiber_section_trial(t.section)->elastic);
  y = yielding_at(&t, 0, 0.002 / 30);
  hg_assert_close(y.ductility, 1.5, 1e-13);
  hg_assert_close(y.yielded_share, 0.4, 1e-13);
  hg_fiber_section_commit(t.section);
  y = yielding_at(&t, 0, 0);
  g_assert_true(y.yielded && y.ductility == 0);
  hg_assert_close(y.yielded_share, 0.4, 1e-13);
}

HG_TEST("/fiber-section/yielding/concrete-cracks-and-crushes") {
  g_auto(Trial) t =
      trial_of("<rectangle material='concrete' width='10' depth='100' ny='2' nz='10'/>", HG_SPACE_XZ);
  HgSectionYield y = yielding_at(&t, -0.001, 0);
  g_assert_false(y.cracked || y.yielded || y.crushed);
  y = yielding_at(&t, 0.01, 0);
  g_assert_true(y.cracked && !y.yielded && y.ductility == 0);
  y = yielding_at(&t, 0, 1e-4);
  g_assert_true(y.cracked && y.yielded && !y.crushed);
  hg_assert_close(y.yielded_share, 0.3, 1e-13);
  g_assert_true(yielding_at(&t, 0, 1.4e-4).crushed);
}
