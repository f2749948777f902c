#include "mechanics/frame/basic-element.h"

#include "base/vec.h"
#include "mechanics/frame/transform.h"
#include "support/test.h"

static const HgElasticSection SECTION = {.EA = 900, .GJ = 30, .EI = {{80, -20}, {-20, 50}}};
static const HgChord CHORD = {
    2, {{1 / 3., 2 / 3., 2 / 3.}, {2 / 3., 1 / 3., -2 / 3.}, {-2 / 3., 2 / 3., -1 / 3.}}};

static void end_forces(HgBasicElement *element, const double d[12], double f[12]) {
  double v[6];
  hg_transform_get(HG_GEOMETRY_LINEAR)->advance(&(HgPose){CHORD}, d, v);
  hg_basic_element_try(element, v);
  hg_transform_get(HG_GEOMETRY_LINEAR)->forces(&(HgPose){CHORD}, hg_basic_element_forces(element), f);
}

static void assert_tangent_is_derivative(HgBasicElement *element) {
  double k[6][6], K[12][12];
  hg_basic_element_tangent(element, k);
  hg_transform_get(HG_GEOMETRY_LINEAR)->stiffness(&(HgPose){CHORD}, hg_basic_element_forces(element), k, K);
  for (int j = 0; j < 12; j++) {
    double d[12] = {0}, f[12];
    d[j] = 1e-3;
    end_forces(element, d, f);
    for (int i = 0; i < 12; i++)
      hg_assert_near(K[i][j], f[i] / 1e-3, 1e-10);
  }
}

HG_TEST("/element/beam/tangent-is-the-derivative-for-every-release") {
  for (guint releases = 0; releases < 2 * HG_RELEASE_TI; releases++) {
    g_autoptr(HgBasicElement) beam = hg_beam_new(&SECTION, CHORD.length, releases);
    assert_tangent_is_derivative(beam);
  }
}

HG_TEST("/element/truss/tangent-is-the-derivative") {
  g_autoptr(HgBasicElement) truss = hg_truss_new(&SECTION, CHORD.length, 0);
  assert_tangent_is_derivative(truss);
}

HG_TEST("/element/beam/a-hinge-leaves-three-ei-over-l") {
  HgElasticSection plain = {.EI = {{80, 0}, {0, 50}}};
  g_autoptr(HgBasicElement) beam = hg_beam_new(&plain, 2, HG_RELEASE_YJ);
  double k[6][6];
  hg_basic_element_tangent(beam, k);
  hg_assert_close(k[HG_BASIC_YI][HG_BASIC_YI], 3 * 80 / 2.0, 1e-14);
  hg_assert_close(k[HG_BASIC_ZI][HG_BASIC_ZI], 4 * 50 / 2.0, 1e-14);
}

HG_TEST("/element/beam/fixed-end-moments-of-a-point-load") {
  HgSpanLoad load = {0.25, 0.25, {{0, 0, -8}}};
  g_autoptr(HgBasicElement) beam = hg_beam_new(&SECTION, 4, 0);
  hg_basic_element_load(beam, &(HgLoadedSpan){.length = 4, .n_loads = 1, .loads = &load});
  hg_basic_element_try(beam, (double[6]){0});
  double q[6] = {0, 0, -8 * 1 * 9 / 16.0, 8 * 1 * 3 / 16.0, 0, 0}; /* P·a·b²/L² and P·a²·b/L² */
  hg_assert_all_close(hg_basic_element_forces(beam), q, 6, 1e-13);
}

HG_TEST("/element/revert-returns-to-the-commit") {
  g_autoptr(HgBasicElement) truss = hg_truss_new(&SECTION, 2, 0);
  hg_basic_element_try(truss, (double[6]){1});
  hg_basic_element_commit(truss);
  hg_basic_element_try(truss, (double[6]){5});
  hg_basic_element_revert(truss);
  g_assert_cmpfloat(hg_basic_element_forces(truss)[HG_BASIC_N], ==, 450);
}

HG_TEST("/transform/linear/rigid-motion-strains-nothing") {
  double d[12] = {1, 2, 3, 0.4, -0.5, 0.6, 0, 0, 0, 0.4, -0.5, 0.6}, swing[3], v[6];
  hg_vec_cross(d + 3, CHORD.axes[0], swing);
  hg_vec_add(d, CHORD.length, swing, d + 6);
  hg_transform_get(HG_GEOMETRY_LINEAR)->rate(&(HgPose){CHORD}, d, v);
  for (int k = 0; k < 6; k++)
    hg_assert_near(v[k], 0, 1e-14);
}
