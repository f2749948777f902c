/* Structures whose stiffness matrix loses most or all of its digits to rounding. */
#include <math.h>

#include "base/number.h"
#include "frames.h"

/* A 7 m member along (2, 3, 6) in n elements. */
static HgStatics *chain(int n, const char *supports, const char *loads) {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){
      .nodes = "<node id='A'/><node id='B' x='2' y='3' z='6'/>", .supports = supports, .loads = loads});
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_autoptr(HgMesh) mesh = hg_mesh_new(layout, &n);
  return hg_statics_new(mesh, 1, NULL, NULL);
}

HG_TEST("/analysis/conditioning/a-cantilever-in-5000-elements") {
  g_autoptr(HgStatics) statics = chain(5000, FIXED("A"), "<point member='AB' at='1' fz='3' axes='local'/>");
  g_assert_cmpint(statics->rank, ==, HG_MATRIX_RANK_FULL);
  g_autoptr(HgState) s = hg_test_solve_statics(statics);
  const double *tip = s->displacement[1];
  hg_assert_close(hypot(hypot(tip[0], tip[1]), tip[2]), 343 / EIY, 1e-9);
  hg_assert_close(hg_test_force(s, 0, 1, HG_VZ), 3, 1e-9);
}

HG_TEST("/analysis/conditioning/a-pendulum-in-5000-elements") {
  g_autoptr(HgStatics) statics = chain(5000, "<support node='A' fix='ux uy uz rx rz'/>", NULL);
  g_assert_cmpint(statics->rank, ==, HG_MATRIX_RANK_DEFICIENT);
}

/* A cantilever AB that carries members of section "link", which is `ratio` times as stiff. */
static HgResults *run_links(double ratio, const char *members, const char *loads) {
  g_autofree char *material =
      g_strdup_printf("<elastic id='hard' E='%s' G='1' alpha='1e-5'/>", hg_number_exact(2e8 * ratio).text);
  return RUN(.plane = TRUE, .materials = material,
             .sections = "<general id='link' material='hard' A='0.01' Iy='2e-4'/>",
             .nodes = "<node id='A'/><node id='B' x='4'/><node id='C' x='4.3' z='0.4'/><node id='D' x='4.7' "
                      "z='0.1'/>",
             .members = members, .supports = FIXED("A"), .loads = loads);
}

#define LINK(i, j) MEMBER(i, j, "section='link'")
#define ARM BEAM("A", "B") LINK("B", "C") LINK("C", "D")
#define TIP_LOAD "<nodal node='D' fz='-10'/>"

HG_TEST("/analysis/conditioning/stiff-links-cost-no-digits") {
  for (int power = 8; power <= 14; power += 2) {
    g_autoptr(HgResults) results = run_links(pow(10, power), ARM, TIP_LOAD);
    const HgResult *result = results->results->pdata[0];
    g_assert_cmpuint(result->problems->len, ==, 0);
    hg_assert_close(hg_result_state(result)->displacement[1][HG_UZ], -(10 * 64 / 3.0 + 7 * 8) / EIY, 1e-8);
    hg_assert_close(hg_test_force(hg_result_state(result), 1, 0, HG_N), -8, 1e-8);
  }
}

/* In each, the moment at B in BC is either right or comes with a word of warning. */
static void assert_right_or_reported(const char *members, const char *loads, double moment) {
  int reported = 0;
  for (int power = 6; power <= 18; power++) {
    g_autoptr(HgResults) results = run_links(pow(10, power), members, loads);
    const HgResult *result = results->results->pdata[0];
    if (result->problems->len > 0)
      reported++;
    else
      hg_assert_near(hg_test_force(hg_result_state(result), 1, 0, HG_MY), moment, 1e-3);
    g_assert_true(result->completed || power > 10);
  }
  g_assert_cmpint(reported, >, 0);
}

/* Forces in a loop on a cantilever do not depend on how stiff it is, so the well-conditioned case has them.
 */
HG_TEST("/analysis/conditioning/rounding-in-a-stiff-loop-is-reported") {
  g_autoptr(HgResults) results = run_links(1, ARM LINK("D", "B"), TIP_LOAD);
  const HgResult *plain = results->results->pdata[0];
  assert_right_or_reported(ARM LINK("D", "B"), TIP_LOAD, hg_test_force(hg_result_state(plain), 1, 0, HG_MY));
}

HG_TEST("/analysis/conditioning/a-heated-stiff-link-hides-no-error") {
  assert_right_or_reported(ARM, TIP_LOAD "<temperature member='BC' change='30'/>", 7);
}

HG_TEST("/analysis/conditioning/a-very-soft-spring-still-holds") {
  g_autoptr(HgState) s = SOLVE(.plane = TRUE, .supports = "<support node='A' fix='uz ry' kx='1e-9'/>",
                               .loads = "<nodal node='B' fx='1e-12'/>");
  hg_assert_close(s->displacement[0][HG_UX], 1e-3, 1e-9);
}

HG_TEST("/analysis/conditioning/a-huge-spring-serves-as-a-support") {
  g_autoptr(HgState) s =
      SOLVE(.supports = FIXED("A") "<support node='B' kz='1e30'/>", .loads = "<line member='AB' wz='-6'/>");
  hg_assert_close(s->reaction[1][HG_UZ], 3 * 6 * 4 / 8.0, 1e-9);
}
