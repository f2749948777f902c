/* Members that yield or go slack, against plastic theory and hand calculation. */
#include <math.h>

#include "frames.h"
#include "model/check/validate.h"
#include "results/series/curve.h"
#include "results/snapshot.h"
#include "results/steps.h"

#define MATERIALS "<bilinear id='y' E='2e8' G='8e7' alpha='1e-5' fy='3e5' hardening='0'/>"
#define SECTIONS                                                                                             \
  "<shape id='block' material='y' type='rectangle' depth='0.2' width='0.1'/>"                                \
  "<general id='rod' material='y' A='0.001'/><general id='stiff' material='m' A='1000'/>"                    \
  "<general id='post' material='m' A='0.01'/>"
#define MP (3e5 * 0.1 * 0.2 * 0.2 / 4)
#define ROD_EA 2e5
#define ROD_YIELD 300.0

/* A bay 4 wide and 3 high, whose diagonals are 5 long. */
#define BAY "<node id='A'/><node id='B' z='3'/><node id='C' x='4' z='3'/><node id='D' x='4'/>"
#define PUSH(rest) "<nonlinear id='a' load='a' control='displacement' node='B' dof='ux' " rest "/>"
#define YIELDING(...) RUN(.plane = TRUE, .materials = MATERIALS, .sections = SECTIONS, __VA_ARGS__)

static const HgResult *completed(const HgResults *results) {
  const HgResult *result = results->results->pdata[0];
  if (!result->completed)
    g_error("%s", hg_problems_describe(result->problems, NULL));
  return result;
}

static double factor_at(const HgResults *results, int step) {
  return g_array_index(hg_result_curve(completed(results))->points, HgCurvePoint, step).factor;
}

static double collapse_load(const char *model, const char *of_beam, const char *floors) {
  g_autofree char *members =
      g_strdup_printf(MEMBER("A", "B", "section='block' %s") MEMBER("B", "C", "section='block' %s %s")
                          MEMBER("D", "C", "section='block' %s"),
                      model, model, of_beam, model);
  g_autoptr(HgResults) results = YIELDING(.nodes = BAY, .members = members, .supports = FIXED("A") FIXED("D"),
                                          .floors = floors, .loads = "<nodal node='B' fx='1'/>",
                                          .analyses = PUSH("geometry='linear' target='0.4' steps='20'"));
  return factor_at(results, 20);
}

/* Sway takes four hinges, or three with a pin. A midpoint hinge lies half an element from the joint. */
HG_TEST("/analysis/members/portal-collapse") {
  const char *models[] = {"model='fiber'", "model='fiber-midpoint'", "model='fiber-midpoint' hinge='0.05'"};
  for (gsize k = 0; k < G_N_ELEMENTS(models); k++) {
    hg_assert_close(collapse_load(models[k], "", NULL), 4 * MP / 3, 0.01);
    hg_assert_close(collapse_load(models[k], "release-j='ry'", "<floor id='F' z='3' beams='free'/>"),
                    3 * MP / 3, 0.01);
  }
  hg_assert_close(collapse_load("model='fiber-midpoint' divisions='10'", "", NULL), 4 * MP / (3 - 0.3), 0.01);
}

/* The middle of the first of ten elements has 0.95 of the moment at the root. */
HG_TEST("/analysis/members/long-elements-warn") {
  g_autoptr(HgResults) results =
      YIELDING(.nodes = "<node id='A'/><node id='B' z='3'/>",
               .members = MEMBER("A", "B", "section='block' model='fiber-midpoint' divisions='10'"),
               .supports = FIXED("A"), .loads = "<nodal node='B' fx='1'/>",
               .analyses = PUSH("geometry='linear' target='0.2'"));
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "“AB” carries 5 % more");
}

HG_TEST("/analysis/members/hinge-zones") {
  g_autoptr(HgResults) results =
      YIELDING(.members =
                   MEMBER("A", "B", "section='block' model='fiber-midpoint' hinge='0.1' divisions='2'"),
               .supports = "<support node='A' fix='ux uz'/><support node='B' fix='uz'/>",
               .loads = "<nodal node='B' fx='-1'/>", .analyses = "<buckling id='a' load='a' modes='1'/>");
  const HgStep *mode = hg_steps_get(hg_result_steps(completed(results)), 0);
  const HgMesh *mesh = mode->state->members->mesh;
  hg_assert_close(mode->value, G_PI * G_PI * 2e8 * 0.1 * pow(0.2, 3) / 12 / 16, 0.005);
  for (int p = 0; p < mesh->n_elements; p++) {
    gboolean in_zone = p < 2 || p >= mesh->n_elements - 2;
    g_assert_cmpint(mesh->elements[p].model, ==, in_zone ? HG_MEMBER_FIBER_MIDPOINT : HG_MEMBER_ELASTIC);
    hg_assert_close(mesh->elements[p].chord.length, in_zone ? 0.2 : 3.2 / (mesh->n_elements - 4), 1e-12);
  }
}

/* Held at both ends, it would take 400 if it stayed elastic. */
HG_TEST("/analysis/members/heated-truss") {
  g_autoptr(HgResults) results = YIELDING(.members = MEMBER("A", "B", "section='rod' model='truss'"),
                                          .supports = FIXED("A") "<support node='B' fix='uz' kx='1e9'/>",
                                          .loads = "<temperature member='AB' change='200'/>",
                                          .analyses = "<nonlinear id='a' load='a'/>");
  hg_assert_close(hg_test_force(hg_result_state(completed(results)), 0, 0.5, HG_N), -ROD_YIELD, 1e-9);
}

#define TRUSS(i, j, section) MEMBER(i, j, "model='truss' section='" section "'")
#define BRACE(i, j) MEMBER(i, j, "section='rod' model='truss' carries='tension'")
#define BRACED(post, ...)                                                                                    \
  YIELDING(.nodes = BAY,                                                                                     \
           .members = BRACE("A", "C") BRACE("D", "B") TRUSS("A", "B", post) TRUSS("D", "C", post)            \
               TRUSS("B", "C", "stiff"),                                                                     \
           .supports = FIXED("A") FIXED("D"), .loads = "<nodal node='B' fx='10'/>",                          \
           .cases = "<case id='g'><nodal node='B' fz='-300'/><nodal node='C' fz='-300'/></case>",            \
           __VA_ARGS__)
#define SWAY_STIFFNESS (ROD_EA / 5 * 0.8 * 0.8) /* of one brace */

HG_TEST("/analysis/members/tension-only/one-brace-works") {
  g_autoptr(HgResults) results =
      BRACED("stiff", .analyses = "<nonlinear id='a' load='a' geometry='linear'/>");
  const HgState *state = hg_result_state(completed(results));
  g_assert_cmpint(completed(results)->problems->len, ==, 0);
  hg_assert_close(hg_test_force(state, 0, 0.5, HG_N), 10 / 0.8, 1e-8);
  hg_assert_near(hg_test_force(state, 1, 0.5, HG_N), 0, 0);
  hg_assert_close(state->displacement[1][HG_UX], 10 / SWAY_STIFFNESS, 1e-5);
}

HG_TEST("/analysis/members/tension-only/one-slack-diagonal") {
  g_autoptr(HgResults) results = YIELDING(.nodes = BAY,
                                          .members = BRACE("A", "C") TRUSS("A", "B", "stiff")
                                              TRUSS("D", "C", "stiff") TRUSS("B", "C", "stiff"),
                                          .supports = FIXED("A") FIXED("D"),
                                          .loads = "<nodal node='B' fz='-300'/><nodal node='C' fz='-300'/>",
                                          .analyses = "<nonlinear id='a' load='a' geometry='second-order'/>");
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "free to fall over");
}

/* In steps of 5 mm. A brace that has been stretched takes hold again only where it let go. */
HG_TEST("/analysis/members/tension-only/pinched-loop") {
  g_autoptr(HgResults) results =
      BRACED("stiff", .analyses = PUSH("geometry='linear' target='0.02 0 -0.02 0 0.02' steps='4'"));
  double full = 0.8 * ROD_YIELD, first = 0.005 * SWAY_STIFFNESS, back = full - first;
  const double shears[] = {0,     first, full,  full, full, back, 0, 0, 0,    -first, -full,
                           -full, -full, -back, 0,    0,    0,    0, 0, back, full};
  for (int step = 0; step <= 20; step++)
    hg_assert_near(10 * factor_at(results, step), shears[step], 1e-4 * full);
}

/* Gravity shortens the posts, which leaves both braces slack and the bay free to lean until one takes hold.
 * With the sway u, the brace's pull is H = 10 + 600·u/3, and u = H/k + (300 + 0.75·H)·0.75·3/EA. */
HG_TEST("/analysis/members/tension-only/slack-under-gravity") {
  const char *geometries[] = {"linear", "second-order", "large"};
  for (gsize k = 0; k < G_N_ELEMENTS(geometries); k++) {
    g_autofree char *analysis =
        g_strdup_printf("<nonlinear id='a' load='a' preload='g' geometry='%s'/>", geometries[k]);
    g_autoptr(HgResults) results = BRACED("post", .analyses = analysis);
    double flexibility = 1 / SWAY_STIFFNESS + 0.75 * 0.75 * 3 / EA, gap = 300 * 0.75 * 3 / EA;
    g_assert_cmpint(completed(results)->problems->len, ==, 0);
    hg_assert_close(hg_result_state(completed(results))->displacement[1][HG_UX],
                    (10 * flexibility + gap) / (1 - (k > 0) * 200 * flexibility), 0.002);
  }
}

HG_TEST("/analysis/members/tension-only/needs-a-truss") {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){.supports = FIXED("A")});
  ((HgMember *)hg_model_edit(model, HG_GROUP_MEMBERS, 0))->carries = HG_CARRIES_TENSION;
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_assert_false(hg_validate(layout, problems));
  g_autofree char *said = hg_problems_describe(problems, NULL);
  hg_assert_contains(said, "Only a truss member");
}
