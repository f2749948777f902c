#include <math.h>

#include "analysis/audit/audit.h"
#include "frames.h"

static char *said_of(HgTestFrame frame) {
  g_autoptr(HgResults) results = hg_test_run_frame(&frame);
  const HgResult *result = results->results->pdata[0];
  g_assert_true(result->completed);
  return hg_problems_describe(result->problems, NULL);
}

/* Euler's four cases, just under and just over their loads. */
HG_TEST("/audit/struts/by-their-ends") {
  const struct {
    const char *members, *supports;
    double K;
  } cases[] = {
      {BEAM("A", "M") BEAM("M", "B"), FIXED("A"), 2},
      {BEAM("A", "M") BEAM("M", "B"), "<support node='A' fix='ux uz'/><support node='B' fix='uz'/>", 1},
      {BEAM("M", "A") BEAM("M", "B"), FIXED("A") "<support node='B' fix='uz'/>", G_PI / 4.4934},
      {BEAM("A", "M") BEAM("M", "B"), FIXED("A") "<support node='B' fix='uz ry'/>", 0.5},
  };
  for (gsize k = 0; k < 2 * G_N_ELEMENTS(cases); k++) {
    double euler = pow(G_PI / (cases[k / 2].K * 40), 2) * EIY;
    g_autofree char *load =
        g_strdup_printf("<nodal node='B' fx='%d'/>", -(int)(euler * (k % 2 ? 1.03 : 0.99)));
    g_autofree char *said = said_of(
        (HgTestFrame){TRUE, .nodes = "<node id='A'/><node id='M' x='15'/><node id='B' x='40'/>",
                      .members = cases[k / 2].members, .supports = cases[k / 2].supports, .loads = load});
    g_assert_cmpint(strstr(said, "would buckle") != NULL, ==, k % 2);
  }
}

#define BAY(...)                                                                                             \
  (HgTestFrame) {                                                                                            \
    TRUE, .sections = "<general id='rod' material='m' A='1e-3' Iy='1e-7' Iz='1e-7'/>",                       \
          .nodes = "<node id='A'/><node id='B' z='3'/><node id='C' x='4' z='3'/><node id='D' x='4'/>",       \
          .members = MEMBER("A", "C", "section='rod' model='truss'")                                         \
              MEMBER("D", "B", "section='rod' model='truss'") BEAM("A", "B") BEAM("B", "C") BEAM("D", "C"),  \
          .supports = FIXED("A") FIXED("D"), .loads = "<nodal node='B' fx='100'/>", __VA_ARGS__              \
  }

/* π²·20/5² = 7.896 */
HG_TEST("/audit/struts/a-brace-in-any-analysis") {
  const char *const analyses[] = {
      "<linear id='a' load='a'/>", "<envelope id='a' loads='a'/>", "<nonlinear id='a' load='a'/>",
      "<nonlinear id='a' load='a' control='displacement' node='B' dof='ux' target='0.002 0'/>",
      "<spectrum id='a' direction='x' modes='1'><ordinate period='0' acceleration='300'/></spectrum>"};
  for (gsize k = 0; k < G_N_ELEMENTS(analyses); k++) {
    g_autofree char *said = said_of(BAY(.analyses = analyses[k]));
    hg_assert_contains(said, "“DB”");
    hg_assert_contains(said, "Euler load is at most 7.896 kN");
  }
}

HG_TEST("/audit/struts/braces-can-be-made-tension-only") {
  g_autoptr(HgModel) model = hg_test_frame(&BAY());
  g_autoptr(HgResults) results = hg_test_results(model);
  g_assert_true(hg_audit_apply_fix(model, hg_test_problem(results, HG_SEVERITY_WARNING)));
  g_autoptr(HgState) state = hg_test_solve(model);
  hg_assert_near(hg_test_force(state, 1, 0.5, HG_N), 0, 0);
  g_assert_cmpint(state->layout->members[0].member->carries, ==, HG_CARRIES_TENSION);
}

/* A bar in line with a spring. Where they are equally stiff, half of the stiffness term is lost, and that
 * term is half of the damping when both periods are the bar's own. */
HG_TEST("/audit/damping/support-springs") {
  for (int stiff = 0; stiff < 2; stiff++) {
    g_autoptr(HgModel) model = hg_test_model_printf(
        "<frame version='1' force='kN' length='m' space='xz'><materials><elastic id='m' E='1000' "
        "G='1'/></materials>"
        "<sections><general id='s' material='m' A='1'/></sections><nodes><node id='A'/><node id='B' "
        "x='5'/></nodes>"
        "<members>" BAR(
            "A", "B") "</members><supports><support node='A' fix='uz' kx='%d'/><support node='B' fix='uz'/>"
                      "</supports><masses><mass node='B' mx='1'/></masses><motions><motion id='q' dt='0.01' "
                      "unit='gal'>0 1 0</motion></motions>"
                      "<analyses><time-history id='t' dt='0.01'><excitation motion='q' direction='x'/>"
                      "<damping ratio='0.04' period-1='0.6283185' "
                      "period-2='0.6283185'/></time-history></analyses></frame>",
        stiff ? 200000 : 200);
    g_autoptr(HgResults) results = hg_test_results(model);
    if (stiff)
      g_assert_cmpint(hg_results_find(results, "t")->problems->len, ==, 0);
    else
      hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "3.0 % instead of 4.0 %");
  }
}
