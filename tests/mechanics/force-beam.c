#include "mechanics/frame/force-beam.h"

#include <math.h>

#include "mechanics/frame/lobatto.h"
#include "support/test.h"

#define L 3.0

#define STEEL(law, hardening)                                                                                \
  "<" law " id='m' E='2e8' G='8e7' alpha='1e-5' fy='3e5' hardening='" hardening "'/>"
#define CONCRETE                                                                                             \
  "<concrete id='c' fc='3e4' peak-strain='0.002' residual='6e3' ultimate-strain='0.005' G='1e7'/>"
#define ANGLE                                                                                                \
  "<rectangle material='m' y='0' z='0.1' width='0.02' depth='0.2' ny='2' nz='8'/>"                           \
  "<rectangle material='m' y='0.06' z='0.01' width='0.1' depth='0.02' ny='5' nz='2'/>"
#define COLUMN                                                                                               \
  "<rectangle material='c' y='0' z='0' width='0.3' depth='0.3' ny='5' nz='5'/>"                              \
  "<bars material='m' y1='-0.1' z1='0.1' y2='0.1' z2='0.1' count='2' area='5e-4'/>"                          \
  "<bars material='m' y1='-0.1' z1='-0.1' y2='0.1' z2='-0.1' count='2' area='5e-4'/>"

static const HgSpanLoad LOADS[] = {
    {0.1, 0.7, {{1, -2, 3}, {2, 1, 4}}},
    {0.3, 0.3, {{3, 2, -4}, {0.5, 1, -2}}},
};
static const guint RELEASES[] = {0, HG_RELEASE_N, HG_RELEASE_YI | HG_RELEASE_TI,
                                 HG_RELEASE_ZJ | HG_RELEASE_TJ,
                                 HG_RELEASE_YI | HG_RELEASE_YJ | HG_RELEASE_ZI | HG_RELEASE_ZJ};

static HgFiberMesh *mesh_new(const char *steel, const char *parts) {
  g_autoptr(HgModel) model =
      hg_test_model_printf("<frame version='1' force='kN' length='m'><materials>%s" CONCRETE
                           "</materials><sections><fibers id='s' GJ='50'>%s</fibers></sections></frame>",
                           steel, parts);
  return hg_fiber_mesh_new(model, hg_model_get(model, HG_GROUP_SECTIONS, 0), HG_SPACE_3D);
}

static void respond(HgBasicElement *element, const double v[6], double q[6]) {
  hg_basic_element_try(element, v);
  memcpy(q, hg_basic_element_forces(element), sizeof(double[6]));
}

static int count_yielded(const HgBasicElement *element) {
  int yielded = 0;
  for (int s = 0; s < hg_basic_element_count_sections(element); s++) {
    HgBasicElementSection section;
    hg_basic_element_section(element, s, &section);
    yielded += !hg_fiber_section_trial(section.fibers)->elastic;
  }
  return yielded;
}

HG_TEST("/force-beam/lobatto") {
  for (int n = 2; n <= HG_LOBATTO_MOST; n++) {
    double places[HG_LOBATTO_MOST], weights[HG_LOBATTO_MOST];
    hg_lobatto(n, places, weights);
    g_assert_true(places[0] == 0 && places[n - 1] == 1);
    for (int degree = 0; degree <= 2 * n - 3; degree++) {
      double sum = 0;
      for (int k = 0; k < n; k++)
        sum += weights[k] * pow(places[k], degree);
      hg_assert_close(sum, 1.0 / (degree + 1), 1e-13);
    }
  }
}

HG_TEST("/force-beam/elastic") {
  g_autoptr(HgFiberMesh) mesh = mesh_new(STEEL("bilinear", "0.01"), ANGLE);
  HgLoadedSpan span = {L, 5, G_N_ELEMENTS(LOADS), LOADS};
  for (gsize r = 0; r < G_N_ELEMENTS(RELEASES); r++) {
    g_autoptr(HgBasicElement) fiber = hg_force_beam_new(mesh, L, RELEASES[r], 3 + (int)r);
    g_autoptr(HgBasicElement) beam = hg_beam_new(hg_fiber_mesh_elastic(mesh), L, RELEASES[r]);
    double q[2][6], rate[2][6], k[2][6][6];
    for (int e = 0; e < 2; e++) {
      HgBasicElement *element = e ? beam : fiber;
      hg_basic_element_load(element, &span);
      respond(element, (double[6]){1e-4, 2e-3, -1e-3, 5e-4, 1e-3, 2e-3}, q[e]);
      hg_basic_element_load_rate(element, &span, rate[e]);
      hg_basic_element_tangent(element, k[e]);
    }
    hg_assert_all_close(q[0], q[1], 6, 1e-11);
    hg_assert_all_close(rate[0], rate[1], 6, 1e-11);
    for (int i = 0; i < 6; i++)
      hg_assert_all_close(k[0][i], k[1][i], 6, 1e-11);
  }
}

static void check_tangent(HgBasicElement *element, const double v[6]) {
  const double h = 1e-8, rounding = 1e-12 / h;
  double k[6][6];
  hg_basic_element_try(element, v);
  hg_basic_element_tangent(element, k);
  for (int j = 0; j < 6; j++) {
    double moved[6], q[2][6];
    for (int side = 0; side < 2; side++) {
      memcpy(moved, v, sizeof moved);
      moved[j] += side ? h : -h;
      respond(element, moved, q[side]);
    }
    for (int i = 0; i < 6; i++)
      hg_assert_near(k[i][j], (q[1][i] - q[0][i]) / (2 * h), 1e-5 * sqrt(fabs(k[i][i] * k[j][j])) + rounding);
  }
}

static void check_load_rate(HgBasicElement *element, const double v[6], double temperature) {
  const double h = 1e-3;
  HgSpanLoad loads[] = {LOADS[0], LOADS[1], {0, 1, {{h, h, -h}, {h, h, -h}}}};
  HgSpanLoad unit = {0, 1, {{1, 1, -1}, {1, 1, -1}}};
  double q[2][6], rate[6], slope[6];
  respond(element, v, q[0]);
  hg_basic_element_load_rate(element, &(HgLoadedSpan){L, temperature, 1, &unit}, rate);
  hg_basic_element_load(element, &(HgLoadedSpan){L, h * temperature, 3, loads});
  respond(element, v, q[1]);
  for (int i = 0; i < 6; i++)
    slope[i] = (q[1][i] - q[0][i]) / h;
  hg_assert_all_close(rate, slope, 6, 1e-4);
}

HG_TEST("/force-beam/tangent") {
  const char *sections[][2] = {{STEEL("bilinear", "0.02"), ANGLE},
                               {STEEL("menegotto-pinto", "0.01"), ANGLE},
                               {STEEL("bilinear", "0.01"), COLUMN}};
  const double v[6] = {-2e-3, 1e-2, 2.4e-2, 1e-2, -1.3e-2, 4e-3};
  for (gsize s = 0; s < G_N_ELEMENTS(sections); s++)
    for (gsize r = 0; r < G_N_ELEMENTS(RELEASES) - 1; r++) {
      g_autoptr(HgFiberMesh) mesh = mesh_new(sections[s][0], sections[s][1]);
      g_autoptr(HgBasicElement) element = hg_force_beam_new(mesh, L, RELEASES[r], 5);
      hg_basic_element_load(element, &(HgLoadedSpan){L, 0, G_N_ELEMENTS(LOADS), LOADS});
      hg_basic_element_try(element, (double[6]){-1e-3, 0, 1.5e-2, 1.2e-2, 5e-3, 0});
      hg_basic_element_commit(element);
      check_tangent(element, v);
      g_assert_cmpint(count_yielded(element), >, 0);
      check_load_rate(element, v, s < 2); /* the column's materials do not expand alike */
    }
}

HG_TEST("/force-beam/trials-leave-no-trace") {
  g_autoptr(HgFiberMesh) mesh = mesh_new(STEEL("bilinear", "0.01"), COLUMN);
  g_autoptr(HgBasicElement) element = hg_force_beam_new(mesh, L, 0, 5);
  const double v[6] = {-1e-3, 0, 6e-3, 4e-3, 1e-3, 0};
  double first[6], q[6];
  respond(element, v, first);
  respond(element, (double[6]){-5e-2, 0, -0.3, 0.2, 0.4, 0}, q);
  respond(element, v, q);
  hg_assert_all_close(q, first, 6, 1e-9);
  hg_basic_element_revert(element);
  g_assert_cmpint(count_yielded(element), ==, 0);
}

/* A rectangle between pins collapses under w = 8·Mp/L², where Mp = fy·b·d²/4. */
HG_TEST("/force-beam/collapse") {
  g_autoptr(HgFiberMesh) mesh = mesh_new(
      STEEL("bilinear", "0"), "<rectangle material='m' y='0' z='0' width='0.1' depth='0.2' ny='2' nz='10'/>");
  const double Mp = 3e5 * 0.1 * 0.2 * 0.2 / 4;
  g_autoptr(HgBasicElement) pinned = hg_force_beam_new(mesh, L, HG_RELEASE_YI | HG_RELEASE_YJ, 5);
  double q[6];
  for (int above = 1; above >= 0; above--) {
    double w = (above ? 1.001 : 0.999) * 8 * Mp / (L * L);
    hg_basic_element_load(pinned, &(HgLoadedSpan){L, 0, 1, &(HgSpanLoad){0, 1, {{0, 0, w}, {0, 0, w}}}});
    respond(pinned, (double[6]){0}, q);
    g_assert_cmpint(isnan(q[HG_BASIC_N]) != 0, ==, above);
  }
  g_autoptr(HgBasicElement) swayed = hg_force_beam_new(mesh, L, 0, 5);
  respond(swayed, (double[6]){0, 0, 0.3, 0.3, 0, 0}, q);
  hg_assert_close(q[HG_BASIC_YI], Mp, 1e-8);
  hg_assert_close(q[HG_BASIC_YJ], Mp, 1e-8);
}

/* Every section carries what statics asks of it. */
static void check_statics(const HgBasicElement *element) {
  const double *q = hg_basic_element_forces(element);
  for (int s = 0; s < hg_basic_element_count_sections(element); s++) {
    HgBasicElementSection section;
    hg_basic_element_section(element, s, &section);
    const double *forces = hg_fiber_section_trial(section.fibers)->forces, t = section.at;
    hg_assert_near(forces[0], q[HG_BASIC_N], 1e-5);
    hg_assert_near(forces[1], t * q[HG_BASIC_YJ] - (1 - t) * q[HG_BASIC_YI], 1e-6);
    hg_assert_near(forces[2], t * q[HG_BASIC_ZJ] - (1 - t) * q[HG_BASIC_ZI], 1e-6);
  }
}

HG_TEST("/force-beam/random-jumps") {
  const char *steels[] = {STEEL("bilinear", "0"), STEEL("bilinear", "0.01"), STEEL("menegotto-pinto", "0")};
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);
  for (int trial = 0; trial < (g_test_thorough() ? 3000 : 30); trial++) {
    g_autoptr(HgFiberMesh) mesh = mesh_new(steels[trial % 3], trial % 2 ? ANGLE : COLUMN);
    g_autoptr(HgBasicElement) element = hg_force_beam_new(mesh, L, RELEASES[trial % 5], 3 + trial % 7);
    double v[6] = {0};
    for (int step = 0; step < 20; step++) {
      double size = pow(10, g_rand_double_range(rand, -3.5, -1.3));
      for (int i = 0; i < 6; i++)
        v[i] += (i == HG_BASIC_N ? 0.2 : 1) * g_rand_double_range(rand, -size, size);
      hg_basic_element_try(element, v);
      check_statics(element);
      hg_basic_element_commit(element);
    }
  }
}

enum { WANDERING_POINTS = 5 };

/* Each section's forces are those of a twin that has worked through its fibers at every step. */
static void check_twins(const HgBasicElement *element, HgFiberSection **twins) {
  gboolean left_elastic = FALSE;
  for (int s = 0; s < WANDERING_POINTS; s++) {
    HgBasicElementSection section;
    hg_basic_element_section(element, s, &section);
    const HgSectionResponse *own = hg_fiber_section_committed(section.fibers);
    const HgSectionResponse *twin = hg_fiber_section_try(twins[s], own->strains, own->temperature);
    for (int i = 0; i < 3; i++) {
      hg_assert_near(own->forces[i], twin->forces[i], 1e-8);
      hg_assert_close(own->D[i][i], twin->D[i][i], 1e-10);
    }
    left_elastic |= !twin->elastic;
    hg_fiber_section_commit(twins[s]);
  }
  g_assert_cmpint(hg_basic_element_has_left_elastic(element), ==, left_elastic);
}

static void wander(GRand *rand, const double from[6], double v[6]) {
  double size = pow(10, g_rand_double_range(rand, -4.5, -1.5));
  for (int i = 0; i < 6; i++)
    v[i] = 0.95 * from[i] + (i == HG_BASIC_N ? 0.1 : 1) * g_rand_double_range(rand, -size, size);
}

/* Commits that nobody looked at must not be missed by a revert, a load or the first yield. */
HG_TEST("/force-beam/unwatched-commits") {
  g_autoptr(HgFiberMesh) mesh = mesh_new(STEEL("bilinear", "0.01"), ANGLE);
  g_autoptr(HgBasicElement) element = hg_force_beam_new(mesh, L, 0, WANDERING_POINTS);
  HgBasicElementSection end;
  hg_basic_element_section(element, 0, &end);
  for (int step = 1; step <= 3; step++) {
    hg_basic_element_try(element, (double[6]){1e-5 * step * L});
    hg_basic_element_commit(element);
    if (step == 2) {
      hg_basic_element_try(element, (double[6]){0.1 * L});
      hg_basic_element_revert(element);
    }
    if (step == 3)
      hg_basic_element_load(element, &(HgLoadedSpan){.length = L, .temperature = 1});
    else
      hg_basic_element_section(element, 0, &end);
    hg_assert_close(hg_fiber_section_committed(end.fibers)->strains[0], 1e-5 * step, 1e-12);
  }
}

/* Small and large steps take it in and out of its linear range, among trials given up and changes of heat. */
HG_TEST("/force-beam/unloading") {
  g_autoptr(HgFiberMesh) mesh = mesh_new(STEEL("bilinear", "0.01"), ANGLE);
  g_autoptr(GRand) rand = g_rand_new_with_seed(2);
  for (int trial = 0; trial < (g_test_thorough() ? 500 : 5); trial++) {
    g_autoptr(HgBasicElement) element = hg_force_beam_new(mesh, L, RELEASES[trial % 5], WANDERING_POINTS);
    g_autoptr(GPtrArray) twins = g_ptr_array_new_with_free_func((GDestroyNotify)hg_fiber_section_free);
    for (int s = 0; s < WANDERING_POINTS; s++)
      g_ptr_array_add(twins, hg_fiber_section_new(mesh));
    double v[6] = {0}, astray[6];
    for (int step = 0; step < 200; step++) {
      wander(rand, v, astray);
      hg_basic_element_try(element, astray);
      if (step % 7 == 0)
        hg_basic_element_load(element, &(HgLoadedSpan){.length = L, .temperature = step % 20});
      if (step % 3 == 0)
        hg_basic_element_revert(element);
      wander(rand, v, v);
      hg_basic_element_try(element, v);
      if (step % 2 == 0)
        check_statics(element);
      hg_basic_element_commit(element);
      check_statics(element);
      check_twins(element, (HgFiberSection **)twins->pdata);
    }
  }
}
