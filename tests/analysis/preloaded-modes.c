/* Modes of structures that a preload pulls taut or leaves slack. */
#include <math.h>

#include "analysis/modal/modal.h"
#include "frames.h"
#include "results/modes.h"

static HgResults *run(const char *space, const char *nodes, const char *members, const char *rest,
                      const char *loads, const char *geometry) {
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='%s'><materials><elastic id='m' E='2e8' G='8e7' "
      "alpha='1e-5'/>"
      "</materials><sections><general id='s' material='m' A='1e-4' Iy='1e-5' Iz='1e-5' J='1e-5'/></sections>"
      "<nodes>%s</nodes><members>%s</members>%s<loads><case id='p'>%s</case></loads>"
      "<analyses><modal id='a' modes='1' preload='p' geometry='%s'/></analyses></frame>",
      space, nodes, members, rest, loads, geometry);
  return hg_test_results(model);
}

static double period_of(const HgResults *results, guint warnings) {
  const HgResult *result = hg_results_find(results, "a");
  g_autofree char *said = hg_problems_describe(result->problems, NULL);
  g_test_message("%s", said);
  g_assert_true(result->completed);
  g_assert_cmpuint(result->problems->len, ==, warnings);
  return hg_modes_of(result)->modes[0].period;
}

#define CABLE_EA 2e4
#define SPAN "<node id='A'/><node id='B' x='5'/><node id='C' x='10'/>"
#define HELD(far_end) "<supports>" FIXED("A") far_end "</supports><masses><mass node='B' m='0.1'/></masses>"
#define TIE(i, j) MEMBER(i, j, "section='s' model='truss' carries='tension'")

static const char *const geometries[] = {"second-order", "large"};

/* A bead in the middle of a string under 2 kN has the stiffness 2·2/5, however the string was tightened. */
HG_TEST("/analysis/preloaded-modes/a-string-tightened-in-any-way") {
  const char *const ways[][2] = {{HELD(FIXED("C")), "<temperature member='AB' change='-20'/>"},
                                 {HELD(FIXED("C")), "<settlement node='C' ux='0.001'/>"},
                                 {HELD("<support node='C' fix='uy uz'/>"), "<nodal node='C' fx='2'/>"}};
  for (gsize k = 0; k < 4 * G_N_ELEMENTS(ways); k++) {
    g_autoptr(HgResults) results =
        run("3d", SPAN, k % 4 / 2 ? TIE("A", "B") TIE("B", "C") : BAR("A", "B") BAR("B", "C"), ways[k / 4][0],
            ways[k / 4][1], geometries[k % 2]);
    hg_assert_close(period_of(results, 0), 2 * G_PI * sqrt(0.1 / 0.8), 1e-4);
  }
}

/* P = EA·(w/L)³, so the tangent is 3P/w. */
HG_TEST("/analysis/preloaded-modes/a-straight-cable-that-sags-under-its-load") {
  for (int k = 0; k < 2; k++) {
    g_autoptr(HgResults) results = run("xz", SPAN, BAR("A", "B") BAR("B", "C"), HELD(FIXED("C")),
                                       "<nodal node='B' fz='-1'/>", geometries[k]);
    hg_assert_close(period_of(results, 0), 2 * G_PI * sqrt(0.1 * 5 * cbrt(1 / CABLE_EA) / 3), 1e-3);
  }
}

HG_TEST("/analysis/preloaded-modes/a-pendulum-hangs-and-an-upright-one-is-refused") {
  for (int k = 0; k < 2; k++) {
    g_autoptr(HgResults) hung = run("xz", "<node id='A'/><node id='B' z='-2'/>", BAR("A", "B"), HELD(""),
                                    "<nodal node='B' fz='-0.980665'/>", geometries[k]);
    hg_assert_close(period_of(hung, 0), 2 * G_PI * sqrt(2 / 9.80665), 1e-4);
    for (int leaning = 0; leaning < 2; leaning++) {
      g_autoptr(HgResults) upright =
          run("xz", "<node id='A'/><node id='B' z='2'/>", BAR("A", "B"), HELD(""),
              leaning ? "<nodal node='B' fx='0.01' fz='-1'/>" : "<nodal node='B' fz='-1'/>", geometries[k]);
      hg_assert_contains(hg_test_problem(upright, HG_SEVERITY_ERROR)->message, "mechanism");
    }
  }
}

HG_TEST("/analysis/preloaded-modes/a-mechanism-that-the-preload-does-not-reach-is-refused") {
  g_autoptr(HgResults) results =
      run("xz", SPAN "<node id='D' x='13' z='1'/>", BAR("A", "B") BAR("B", "C") BAR("C", "D"),
          HELD(FIXED("C")), "<temperature member='AB' change='-20'/>", "second-order");
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_ERROR)->message, "node “D”");
}

/* A bead that slides between two ties, each of the stiffness EA/5. */
HG_TEST("/analysis/preloaded-modes/taut-members-count-whole-and-slack-ones-not-at-all") {
  const struct {
    const char *loads;
    double ties;
    guint warnings;
  } cases[] = {{"<temperature member='AB' change='-20'/>", 2, 0},
               {"<nodal node='B' fx='1'/>", 1, 1},
               {"<nodal node='B' fz='1'/>", 1, 1}};
  for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
    g_autoptr(HgResults) results =
        run("xz", SPAN, TIE("A", "B") TIE("B", "C"), HELD(FIXED("C") "<support node='B' fix='uz'/>"),
            cases[k].loads, "second-order");
    hg_assert_close(period_of(results, cases[k].warnings),
                    2 * G_PI * sqrt(0.1 / (cases[k].ties * CABLE_EA / 5)), 1e-9);
  }
}
