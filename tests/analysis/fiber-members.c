/* Force-based members in a frame. The section is a rectangle of 0.1 × 0.2. */
#include "frames.h"
#include "results/series/curve.h"

#define FY 3e5
#define MP (FY * 0.1 * 0.2 * 0.2 / 4)
#define RIGIDITY (2e8 * 0.1 * 0.2 * 0.2 * 0.2 / 12)

#define PLASTIC                                                                                              \
  .materials = "<bilinear id='y' E='2e8' G='8e7' alpha='1e-5' fy='3e5' hardening='0'/>",                     \
  .sections = "<fibers id='f' GJ='4e3'>"                                                                     \
              "<rectangle material='y' y='0' z='0' width='0.1' depth='0.2' ny='2' nz='60'/></fibers>"
#define FIBER(i, j, rest) MEMBER(i, j, "section='f' model='fiber' " rest)
#define PINS "<support node='A' fix='ux uz'/><support node='B' fix='uz'/>"
#define PUSH(rest) "<nonlinear id='a' load='a' " rest "/>"

static const HgResult *completed(const HgResults *results) {
  const HgResult *result = hg_results_find(results, "a");
  g_assert_true(result->completed);
  return result;
}

static double last_factor(const HgResult *result) {
  return g_array_index(hg_result_curve(result)->points, HgCurvePoint,
                       hg_result_curve(result)->points->len - 1)
      .factor;
}

/* The sway mechanism has H = 4·Mp/h, less the little that the axial forces take off Mp. */
HG_TEST("/fiber-members/portal-collapse") {
  g_autoptr(HgResults) results =
      RUN(PLASTIC, .plane = TRUE,
          .nodes = "<node id='A'/><node id='B' z='4'/><node id='C' x='6' z='4'/><node id='D' x='6'/>",
          .members = FIBER("A", "B", "") FIBER("B", "C", "") FIBER("D", "C", ""),
          .supports = FIXED("A") FIXED("D"), .loads = "<nodal node='B' fx='1'/>",
          .analyses = PUSH("geometry='linear' control='displacement' node='B' dof='ux' target='0.6'"));
  hg_assert_close(last_factor(completed(results)), 4 * MP / 4, 2e-3);
}

HG_TEST("/fiber-members/rolled-in-a-plane") {
  g_autoptr(HgResults) results =
      RUN(PLASTIC, .plane = TRUE, .members = FIBER("A", "B", "roll='90'"), .supports = FIXED("A"),
          .loads = "<nodal node='B' fz='1'/>",
          .analyses = PUSH("geometry='linear' control='displacement' node='B' dof='uz' target='0.6'"));
  hg_assert_close(last_factor(completed(results)), FY * 0.2 * 0.1 * 0.1 / 4 / 4, 1e-6);
}

/* Under a constant moment the curvature is κy/√(3 − 2M/My), and the sag κL²/8. */
HG_TEST("/fiber-members/yielded-curve") {
  g_autoptr(HgState) state = SOLVE(
      PLASTIC, .plane = TRUE, .members = FIBER("A", "B", ""), .supports = PINS,
      .loads = "<nodal node='A' my='275'/><nodal node='B' my='-275'/><temperature member='AB' change='40'/>",
      .analyses = PUSH("geometry='linear'"));
  double curvature = 2 * (MP / 1.5) / RIGIDITY;
  hg_assert_close(hg_test_deflection(state, 0, 0.5, HG_UZ), -curvature * 2, 2e-3);
  hg_assert_close(hg_test_deflection(state, 0, 0.25, HG_UZ), -curvature * 1.5, 2e-3);
  hg_assert_close(hg_test_deflection(state, 0, 0.25, HG_UX), 40 * 1e-5, 1e-6);
}

HG_TEST("/fiber-members/curve-meets-its-nodes") {
  g_autoptr(HgResults) results =
      RUN(PLASTIC, .members = FIBER("A", "B", ""), .supports = FIXED("A"),
          .loads = "<nodal node='B' fy='15' fz='60'/>", .analyses = PUSH("geometry='linear'"));
  const HgState *state = hg_result_state(completed(results));
  const double *tip = state->displacement[1], h = 1e-7;
  g_assert_cmpfloat(tip[HG_UZ], >, 1.05 * 60 * 64 / (3 * RIGIDITY));
  for (HgDof dof = HG_UY; dof <= HG_UZ; dof++) {
    hg_assert_near(hg_test_deflection(state, 0, h, dof) / (4 * h), 0, 1e-7);
    hg_assert_close((tip[dof] - hg_test_deflection(state, 0, 1 - h, dof)) / (4 * h),
                    dof == HG_UY ? tip[HG_RZ] : -tip[HG_RY], 1e-5);
  }
}

HG_TEST("/fiber-members/elastic-in-every-geometry") {
  const char *geometries[] = {"linear", "second-order", "large"};
  const char *members[] = {FIBER("A", "B", "divisions='2'"), MEMBER("A", "B", "section='f' divisions='2'")};
  for (gsize g = 0; g < G_N_ELEMENTS(geometries); g++) {
    g_autofree char *analysis = g_strdup_printf(PUSH("geometry='%s' steps='2'"), geometries[g]);
    double tips[2][6];
    for (int m = 0; m < 2; m++) {
      g_autoptr(HgState) state = SOLVE(
          PLASTIC, .members = members[m], .supports = FIXED("A"), .analyses = analysis,
          .loads = "<nodal node='B' fx='-100' fy='1' mx='2'/><line member='AB' wz='-3' from='0.2'/>"
                   "<point member='AB' at='0.7' fz='-4' mz='1'/><temperature member='AB' change='20'/>");
      memcpy(tips[m], state->displacement[1], sizeof tips[m]);
    }
    hg_assert_all_close(tips[0], tips[1], 6, 1e-7);
  }
}

static void check_warning(const char *one, const char *divided, const char *loads, const char *text) {
  HgTestFrame frame = {PLASTIC,          .plane = TRUE,  .members = one,
                       .supports = PINS, .loads = loads, .analyses = PUSH("steps='2'")};
  g_autoptr(HgResults) results = hg_test_run_frame(&frame);
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, text);
  frame.members = divided;
  hg_state_unref(hg_test_solve_frame(&frame));
}

HG_TEST("/fiber-members/warnings") {
  const char *one = FIBER("A", "B", ""), *divided = FIBER("A", "B", "divisions='6'");
  check_warning(one, divided, "<nodal node='B' fx='-4110'/>", "50 % of its Euler load");
  check_warning(one, divided, "<nodal node='B' fx='-1500'/><line member='AB' wz='-20'/>",
                "axial force times deflection");
  check_warning(one, divided, "<point member='AB' at='0.33' fz='-100'/>", "miss 25 %");
}
