#include "frames.h"

#define PINNED(node) "<support node='" node "' fix='ux uy uz'/>"

/* Two members in line along (2, 3, 6), hinged about both bending axes where they meet. */
#define SKEW_HINGE                                                                                           \
  .nodes = "<node id='A'/><node id='B' x='0.2' y='0.3' z='0.6'/><node id='C' x='0.6' y='0.9' z='1.8'/>",     \
  .members =                                                                                                 \
      MEMBER("A", "B", "section='s' release-j='ry rz'") MEMBER("B", "C", "section='s' release-i='ry rz'"),   \
  .supports = FIXED("A") FIXED("C")

static const HgState *assert_mechanism(const HgResults *results, const char *culprit, const char *direction) {
  const HgProblem *problem = hg_test_problem(results, HG_SEVERITY_ERROR);
  const HgResult *result = results->results->pdata[0];
  g_assert_cmpstr(problem->id, ==, culprit);
  hg_assert_contains(problem->message, "mechanism");
  hg_assert_contains(problem->message, direction);
  g_assert_null(hg_result_state(result));
  g_assert_false(result->mechanism->has_forces);
  return result->mechanism;
}

HG_TEST("/analysis/mechanism/is-found-unloaded-with-its-shape") {
  g_autoptr(HgResults) results = RUN(.plane = TRUE, .supports = PINNED("A"));
  const HgState *shape = assert_mechanism(results, "B", " uz");
  double swing[6] = {0, 0, 1, 0, -0.25, 0};
  hg_assert_all_close(shape->displacement[1], swing, 6, 1e-9);
  hg_assert_close(hg_test_deflection(shape, 0, 0.5, HG_UZ), 0.5, 1e-9);
}

HG_TEST("/analysis/mechanism/a-beam-on-two-ball-joints-spins") {
  g_autoptr(HgResults) results = RUN(.supports = PINNED("A") PINNED("B"));
  assert_mechanism(results, "A", " rx");
}

HG_TEST("/analysis/mechanism/twist-released-at-both-ends") {
  g_autoptr(HgResults) results = RUN(.members = MEMBER("A", "B", "section='s' release-i='rx' release-j='rx'"),
                                     .supports = FIXED("A") FIXED("B"));
  assert_mechanism(results, "AB", " rx");
}

HG_TEST("/analysis/mechanism/bars-in-line-but-for-rounding") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE,
          .nodes = "<node id='A' z='0.3'/><node id='B' x='1' z='0.30000000000000004'/><node id='C' x='2' "
                   "z='0.3'/>",
          .members = BAR("A", "B") BAR("B", "C"), .supports = PINNED("A") PINNED("C"));
  assert_mechanism(results, "B", " uz");
}

HG_TEST("/analysis/mechanism/bars-nearly-in-line-are-warned-of") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .nodes = "<node id='A'/><node id='B' x='1' z='0.333333'/><node id='C' x='3' z='1'/>",
          .members = BAR("A", "B") BAR("B", "C"), .supports = PINNED("A") PINNED("C"),
          .loads = "<nodal node='B' fz='-1'/>");
  const HgResult *result = results->results->pdata[0];
  g_autofree char *problems = hg_problems_describe(result->problems, NULL);
  hg_assert_contains(problems, "small displacements");
}

HG_TEST("/analysis/mechanism/a-floor-on-pinned-bars-sways") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE,
          .nodes = "<node id='A'/><node id='B' z='3'/><node id='C' x='5' z='3'/><node id='D' x='5'/>",
          .members = BAR("A", "B") BEAM("B", "C") BAR("D", "C"), .supports = PINNED("A") PINNED("D"),
          .floors = "<floor id='F' z='3'/>");
  hg_assert_close(assert_mechanism(results, "B", " ux")->floors[0].displacement[0], 1, 1e-9);
}

HG_TEST("/analysis/mechanism/a-node-with-nothing-on-it") {
  g_autoptr(HgResults) results = RUN(.members = "", .supports = FIXED("A") "<support node='B' fix='ux uz'/>");
  assert_mechanism(results, "B", " uy");
}

HG_TEST("/analysis/slack/a-truss-joint-does-not-turn") {
  g_autoptr(HgState) s =
      SOLVE(.members = BAR("A", "B"), .supports = PINNED("A") "<support node='B' fix='uy uz'/>",
            .loads = "<nodal node='B' fx='5'/>");
  double stretched[6] = {5 * 4 / EA};
  hg_assert_all_close(s->displacement[1], stretched, 6, 1e-12);
}

HG_TEST("/analysis/slack/a-moment-on-a-truss-joint-is-a-mechanism") {
  g_autoptr(HgResults) results = RUN(.members = BAR("A", "B"), .supports = PINNED("A") PINNED("B"),
                                     .loads = "<nodal node='B' fx='500' my='0.01'/>");
  assert_mechanism(results, "B", " ry");
}

HG_TEST("/analysis/slack/a-spring-stiffens-a-truss-joint") {
  g_autoptr(HgState) s =
      SOLVE(.members = BAR("A", "B"),
            .supports =
                PINNED("A") "<support node='B' fix='ux uy uz' krx='1000' x-axis='3 4 0' y-axis='-4 3 0'/>",
            .loads = "<nodal node='B' mx='3' my='4'/>");
  double turned[6] = {0, 0, 0, 0.003, 0.004, 0};
  hg_assert_all_close(s->displacement[1], turned, 6, 1e-12);
}

HG_TEST("/analysis/slack/a-skew-hinge-takes-torque") {
  g_autoptr(HgState) s = SOLVE(SKEW_HINGE, .loads = "<nodal node='B' mx='2' my='3' mz='6'/>");
  double stiffness = GJ / 0.7 + GJ / 1.4, twist[3] = {2 / stiffness, 3 / stiffness, 6 / stiffness};
  hg_assert_all_close(s->displacement[1] + 3, twist, 3, 1e-12);
}

HG_TEST("/analysis/slack/a-skew-hinge-takes-no-bending") {
  g_autoptr(HgResults) results = RUN(SKEW_HINGE, .loads = "<nodal node='B' mx='3' my='-2'/>");
  assert_mechanism(results, "B", " rx");
}
