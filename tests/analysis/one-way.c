/* Members that carry only tension, in the analyses that keep the members elastic. */
#include <math.h>

#include "base/vec.h"
#include "frames.h"
#include "results/steps.h"

#define ROD "<general id='rod' material='m' A='1e-4'/><general id='link' material='m' A='1e4'/>"
#define ROD_EA 2e4
#define TIE(i, j, section) MEMBER(i, j, "section='" section "' model='truss' carries='tension'")
#define CORNERS "<node id='A'/><node id='B' z='3'/><node id='C' x='4' z='3'/><node id='D' x='4'/>"
#define HINGED(braces, ...)                                                                                  \
  TRUE, .sections = ROD, .nodes = CORNERS, .members = braces BAR("A", "B") BAR("B", "C") BAR("D", "C"),      \
        .supports = FIXED("A") FIXED("D"), __VA_ARGS__
#define CROSSED TIE("A", "C", "rod") TIE("D", "B", "rod")

HG_TEST("/analysis/one-way/one-of-a-pair-takes-the-shear") {
  g_autoptr(HgState) state = SOLVE(HINGED(CROSSED, .loads = "<nodal node='B' fx='10'/>"));
  hg_assert_close(hg_test_force(state, 0, 0.5, HG_N), 10 / 0.8, 1e-12);
  hg_assert_near(hg_test_force(state, 1, 0.5, HG_N), 0, 0);
}

/* The posts shorten by a and b. The braces shorten by 0.6b − 0.8u and 0.6a + 0.8u, which a vanishing
 * stiffness makes equal. */
HG_TEST("/analysis/one-way/a-hinged-bay-under-gravity-takes-the-limit") {
  g_autoptr(HgState) state =
      SOLVE(HINGED(CROSSED, .loads = "<nodal node='B' fz='-300'/><nodal node='C' fz='-500'/>"));
  hg_assert_close(state->displacement[1][HG_UX], 0.6 * (500 - 300) * 3 / EA / 1.6, 1e-6);
  hg_assert_near(hg_test_force(state, 0, 0.5, HG_N), 0, 0);
  hg_assert_near(hg_test_force(state, 1, 0.5, HG_N), 0, 0);
}

HG_TEST("/analysis/one-way/a-lone-brace-that-is-pushed-is-a-mechanism") {
  const char *const loads[] = {"<nodal node='B' fx='-10'/>", "<nodal node='B' fx='-0.01' fz='-1000'/>"};
  for (gsize k = 0; k < G_N_ELEMENTS(loads); k++) {
    g_autoptr(HgResults) results = RUN(HINGED(TIE("A", "C", "rod"), .loads = loads[k]));
    hg_assert_contains(hg_test_problem(results, HG_SEVERITY_ERROR)->message,
                       "“AC” carries only tension and goes slack");
    g_assert_nonnull(hg_results_find(results, "a")->mechanism);
  }
}

HG_TEST("/analysis/one-way/a-slack-brace-may-be-vastly-stiffer-than-the-frame") {
  g_autoptr(HgState) state =
      SOLVE(TRUE, .sections = ROD, .nodes = CORNERS, .members = BEAM("A", "B") TIE("D", "B", "link"),
            .supports = FIXED("A") FIXED("D") FIXED("C"), .loads = "<nodal node='B' fx='10'/>");
  hg_assert_close(state->displacement[1][HG_UX], 10 * 27 / (3 * EIY), 1e-8);
}

HG_TEST("/analysis/one-way/heat-slackens-and-cold-tightens") {
  g_autoptr(HgState) state =
      SOLVE(TRUE, .sections = ROD, .nodes = CORNERS, .members = CROSSED,
            .supports = FIXED("A") FIXED("B") FIXED("C") FIXED("D"),
            .loads = "<temperature member='AC' change='30'/><temperature member='DB' change='-30'/>");
  hg_assert_near(hg_test_force(state, 0, 0.5, HG_N), 0, 0);
  hg_assert_close(hg_test_force(state, 1, 0.5, HG_N), ROD_EA * ALPHA * 30, 1e-12);
}

/* With half of each brace, the bay sways as with one, and buckles when P/h uses up that stiffness. */
HG_TEST("/analysis/one-way/buckling-takes-half-and-says-so") {
  g_autoptr(HgResults) results =
      RUN(HINGED(CROSSED, .loads = "<nodal node='B' fz='-1'/><nodal node='C' fz='-1'/>",
                 .analyses = "<buckling id='a' load='a' modes='1'/>"));
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "half the stiffness");
  hg_assert_close(hg_steps_get(hg_result_steps(hg_results_find(results, "a")), 0)->value,
                  ROD_EA / 5 * 0.64 * 3 / 2, 0.01);
}

static void add_member(GString *xml, int i, int j, const char *rest) {
  g_string_append_printf(xml, "<member id='%d-%d' i='%d' j='%d' %s/>", i, j, i, j, rest);
}

/* One bay each way with a pair of rods in every face, on rigid floors or none, and hinged or not. */
static HgResults *run_random_tower(guint32 seed) {
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autoptr(GString) nodes = g_string_new(NULL);
  g_autoptr(GString) members = g_string_new(NULL);
  g_autoptr(GString) floors = g_string_new(NULL);
  g_autoptr(GString) loads = g_string_new(NULL);
  const char *frame = seed % 3 ? "section='s' model='truss'" : "section='s'";
  int storeys = g_rand_int_range(random, 1, 13), sideways = (const int[]){0, 1, 30, 1000}[seed % 4];
  for (int n = 0; n < 4 * (storeys + 1); n++) {
    int level = n / 4, next = 4 * level + (n + 1) % 4;
    g_string_append_printf(nodes, "<node id='%d' x='%d' y='%d' z='%d'/>", n, (n + 1) % 4 / 2 * 6,
                           n % 4 / 2 * 5, 4 * level);
    if (level == 0)
      continue;
    add_member(members, n - 4, n, frame);
    add_member(members, n, next, frame);
    add_member(members, n - 4, next, "section='rod' model='truss' carries='tension'");
    add_member(members, next - 4, n, "section='rod' model='truss' carries='tension'");
    if (n % 4 == 0 && seed % 5)
      g_string_append_printf(floors, "<floor id='F%d' z='%d'/>", level, 4 * level);
    g_string_append_printf(loads, "<nodal node='%d' fx='%de-4' fy='%de-4' fz='%d'/>", n,
                           sideways * g_rand_int_range(random, -99, 100),
                           sideways * g_rand_int_range(random, -99, 100), -g_rand_int_range(random, 0, 100));
  }
  return RUN(.sections = ROD, .nodes = nodes->str, .members = members->str, .floors = floors->str,
             .loads = loads->str, .supports = FIXED("0") FIXED("1") FIXED("2") FIXED("3"));
}

/* Balance, and N = EA·max(ε, 0) in every rod, leave only one answer for the forces. */
HG_TEST("/analysis/one-way/random-towers-obey-the-law-in-every-rod") {
  for (guint32 seed = 0; seed < (g_test_thorough() ? 6000U : 120U); seed++) {
    g_test_message("seed %u", seed);
    g_autoptr(HgResults) results = run_random_tower(seed);
    const HgResult *result = hg_results_find(results, "a");
    g_autofree char *said = hg_problems_describe(result->problems, NULL);
    g_assert_cmpstr(said, ==, "");
    g_assert_cmpfloat(hg_result_state(result)->equilibrium.error, <, 1e-9);
    for (int m = 0; m < results->layout->n_members; m++) {
      const HgLayoutMember *rod = &results->layout->members[m];
      double apart[3];
      hg_vec_sub(hg_result_state(result)->displacement[rod->node[1]],
                 hg_result_state(result)->displacement[rod->node[0]], apart);
      if (rod->member->carries == HG_CARRIES_TENSION)
        hg_assert_near(hg_test_force(hg_result_state(result), m, 0.5, HG_N),
                       ROD_EA * fmax(hg_vec_dot(apart, rod->axes[0]), 0) / rod->length, 1e-4);
    }
  }
}

static void assert_warns(const HgResults *results, const char *id, const char *text) {
  g_autofree char *said = hg_problems_describe(hg_results_find(results, id)->problems, NULL);
  hg_assert_contains(said, text);
}

HG_TEST("/analysis/one-way/half-the-stiffness-says-what-it-gets-wrong") {
  g_autoptr(HgResults) results = RUN(HINGED(
      CROSSED, .loads = "<nodal node='B' fx='10'/>",
      .analyses =
          "<modal id='m' modes='1'/><buckling id='b' load='a' modes='1'/>"
          "<spectrum id='s' direction='x' modes='1'><ordinate period='0' acceleration='2'/></spectrum>"));
  assert_warns(results, "m", "That is right for crossed pairs");
  assert_warns(results, "s", "the forces in braces and columns may be half the true ones");
  assert_warns(results, "b", "a buckling factor double the true one");
}
