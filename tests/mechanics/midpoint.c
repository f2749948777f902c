/* The midpoint element, on an angle whose fibers yield one after another. */
#include "mechanics/frame/midpoint.h"

#include <math.h>

#include "mechanics/frame/transform.h"
#include "support/test.h"

#define L 0.4
#define E 2e8
#define FY 3e5
#define GJ 6.0

/* Stretched, twisted, and bent about both axes. */
static const double YIELDING[6] = {1e-4, 0.01, -0.009, 0.014, 0.005, -0.003};

static HgFiberMesh *angle_new(double hardening) {
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m'><materials>"
      "<bilinear id='m' E='2e8' G='8e7' alpha='1e-5' fy='3e5' hardening='%g'/></materials>"
      "<sections><fibers id='s' GJ='6'>"
      "<rectangle material='m' y='0.005' z='0.075' width='0.01' depth='0.15' ny='2' nz='15'/>"
      "<rectangle material='m' y='0.05' z='0.005' width='0.08' depth='0.01' ny='8' nz='2'/>"
      "</fibers></sections></frame>",
      hardening);
  return hg_fiber_mesh_new(model, hg_model_get(model, HG_GROUP_SECTIONS, 0), HG_SPACE_3D);
}

/* D = Σ Et·A·a·aᵀ after a straight push to v. Returns the share of the fibers that have yielded. */
static double sum_fibers(const HgFiberMesh *mesh, double hardening, const double v[6], double D[3][3]) {
  int count = hg_fiber_mesh_count(mesh), yielded = 0;
  memset(D, 0, sizeof(double[3][3]));
  for (int f = 0; f < count; f++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(mesh, f);
    double a[3] = {1, cell->z, -cell->y};
    gboolean plastic = fabs(v[0] + a[1] * (v[3] - v[2]) + a[2] * (v[5] - v[4])) / L > FY / E;
    yielded += plastic;
    for (int i = 0; i < 3; i++)
      for (int j = 0; j < 3; j++)
        D[i][j] += (plastic ? hardening : 1) * E * cell->area * a[i] * a[j];
  }
  return (double)yielded / count;
}

/* The rows u′, θy′ = −w″ and θz′ = v″ of the cubic, on the twelve displacements, at the fraction t. */
static void fill_B(double t, double B[3][12]) {
  double sway = (12 * t - 6) / (L * L), near = (6 * t - 4) / L, far = (6 * t - 2) / L;
  const double rows[3][12] = {{[0] = -1 / L, [6] = 1 / L},
                              {[2] = -sway, [4] = near, [8] = sway, [10] = far},
                              {[1] = sway, [5] = near, [7] = -sway, [11] = far}};
  memcpy(B, rows, sizeof rows);
}

/* ∫BᵀD·B dx, for which two Gauss points are exact, and the elastic twist. */
static void integrate(const double D[3][3], double K[12][12]) {
  memset(K, 0, sizeof(double[12][12]));
  for (int side = -1; side <= 1; side += 2) {
    double B[3][12];
    fill_B(0.5 + side / sqrt(12), B);
    for (int i = 0; i < 12; i++)
      for (int j = 0; j < 12; j++)
        for (int r = 0; r < 9; r++)
          K[i][j] += B[r / 3][i] * D[r / 3][r % 3] * B[r % 3][j] * L / 2;
  }
  K[3][3] = K[9][9] = GJ / L;
  K[3][9] = K[9][3] = -GJ / L;
}

static void push(HgBasicElement *basic, double factor, const double v[6]) {
  double scaled[6];
  for (int i = 0; i < 6; i++)
    scaled[i] = factor * v[i];
  hg_basic_element_try(basic, scaled);
}

HG_TEST("/midpoint/stiffness-term-by-term") {
  g_autoptr(HgFiberMesh) mesh = angle_new(0.02);
  g_autoptr(HgBasicElement) element = hg_midpoint_new(mesh, L, 0);
  double D[3][3], k[6][6], K[12][12], expected[12][12];
  double yielded = sum_fibers(mesh, 0.02, YIELDING, D);
  g_assert_true(yielded > 0.2 && yielded < 0.8);
  for (int i = 0; i < 3; i++)
    g_assert_cmpfloat(fabs(D[i][(i + 1) % 3]), >, 0.01 * sqrt(D[i][i] * D[(i + 1) % 3][(i + 1) % 3]));
  integrate(D, expected);

  push(element, 1, YIELDING);
  hg_basic_element_commit(element);
  hg_basic_element_tangent(element, k);
  HgPose pose = {.chord = {L, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}};
  hg_transform_get(HG_GEOMETRY_LINEAR)->stiffness(&pose, (double[6]){0}, k, K);
  for (int i = 0; i < 12; i++)
    for (int j = 0; j < 12; j++)
      hg_assert_near(K[i][j], expected[i][j], 1e-12 * sqrt(expected[i][i] * expected[j][j]));
}

/* S is half the sum of the end moments. */
HG_TEST("/midpoint/shear-of-a-plastic-element") {
  g_autoptr(HgFiberMesh) mesh = angle_new(0);
  g_autoptr(HgBasicElement) element = hg_midpoint_new(mesh, L, 0);
  const double(*EI)[2] = hg_fiber_mesh_elastic(mesh)->EI, *q = hg_basic_element_forces(element);
  for (int step = 1; step <= 2; step++) {
    hg_basic_element_try(element, (double[6]){0.01 * step, 0, 1e-3 * step, 1e-3 * step});
    for (int a = 0; a < 2; a++)
      hg_assert_close((q[2 + 2 * a] + q[3 + 2 * a]) / 2, 3 / L * EI[a][0] * 2e-3 * (step == 1 ? 1 : 1.001),
                      1e-9);
    hg_basic_element_commit(element);
  }
}

static const guint RELEASES[] = {0, HG_RELEASE_YI | HG_RELEASE_TI, HG_RELEASE_N,
                                 HG_RELEASE_N | HG_RELEASE_ZJ | HG_RELEASE_TJ,
                                 HG_RELEASE_YI | HG_RELEASE_YJ | HG_RELEASE_ZI | HG_RELEASE_ZJ};

static const HgSpanLoad LOADS[] = {{0.1, 0.8, {{3, -20, 50}, {9, 10, 70}}},
                                   {0.3, 0.3, {{5, 2, -8}, {1, 2, -1}}}};
static const HgLoadedSpan SPAN = {.length = L, .temperature = 20, .n_loads = 2, .loads = LOADS};

HG_TEST("/midpoint/is-the-beam-while-elastic") {
  g_autoptr(HgFiberMesh) mesh = angle_new(0.02);
  for (gsize r = 0; r < G_N_ELEMENTS(RELEASES); r++) {
    g_autoptr(HgBasicElement) element = hg_midpoint_new(mesh, L, RELEASES[r]);
    g_autoptr(HgBasicElement) beam = hg_beam_new(hg_fiber_mesh_elastic(mesh), L, RELEASES[r]);
    double rates[2][6];
    for (int k = 0; k < 2; k++) {
      hg_basic_element_load(k ? beam : element, &SPAN);
      push(k ? beam : element, 0.02, YIELDING);
      hg_basic_element_load_rate(k ? beam : element, &SPAN, rates[k]);
    }
    hg_assert_all_close(hg_basic_element_forces(element), hg_basic_element_forces(beam), 6, 1e-10);
    hg_assert_all_close(rates[0], rates[1], 6, 1e-10);
  }
}

static void assert_tangent_is_derivative(HgBasicElement *element, const double v[6]) {
  double k[6][6], differences[6][6], h = 1e-8;
  hg_basic_element_try(element, v);
  hg_basic_element_tangent(element, k);
  for (int j = 0; j < 6; j++) {
    double moved[6], before[6];
    memcpy(moved, v, sizeof moved);
    moved[j] -= h;
    hg_basic_element_try(element, moved);
    memcpy(before, hg_basic_element_forces(element), sizeof before);
    moved[j] += 2 * h;
    hg_basic_element_try(element, moved);
    for (int i = 0; i < 6; i++)
      differences[i][j] = (hg_basic_element_forces(element)[i] - before[i]) / (2 * h);
  }
  hg_assert_all_close(&k[0][0], &differences[0][0], 36, 1e-6);
}

HG_TEST("/midpoint/tangent-is-the-derivative") {
  g_autoptr(HgFiberMesh) mesh = angle_new(0.02);
  for (gsize r = 0; r < G_N_ELEMENTS(RELEASES); r++) {
    g_autoptr(HgBasicElement) element = hg_midpoint_new(mesh, L, RELEASES[r]);
    hg_basic_element_load(element, &SPAN);
    push(element, 0.7, YIELDING);
    hg_basic_element_commit(element);
    push(element, -30, YIELDING);
    hg_basic_element_revert(element);
    assert_tangent_is_derivative(element, YIELDING);
  }
}
