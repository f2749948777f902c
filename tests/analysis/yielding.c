/* What a run records of yielding and of sway. */
#include <math.h>

#include "analysis/audit/audit.h"
#include "frames.h"
#include "results/series/curve.h"
#include "results/storeys/sway.h"
#include "results/yielding/yielding.h"

#define FY 2.5e5
#define MATERIALS                                                                                            \
  "<bilinear id='steel' E='2e8' G='8e7' fy='2.5e5' hardening='0' alpha='1e-5'/>"                             \
  "<menegotto-pinto id='rebar' E='2e8' G='8e7' fy='4e5' hardening='0.02' alpha='1.2e-5'/>"                   \
  "<concrete id='c' fc='3e4' peak-strain='0.002' residual='2.5e4' ultimate-strain='0.004' G='1e7'/>"
#define SECTIONS                                                                                             \
  "<fibers id='bar' GJ='1e4'><rectangle material='steel' width='0.1' depth='0.2' ny='2' nz='20'/></fibers>"  \
  "<general id='rod' material='steel' A='1e-3'/>"                                                            \
  "<fibers id='rc' GJ='1e4'><rectangle material='c' width='0.4' depth='0.4' ny='6' nz='8'/>"                 \
  "<bars material='rebar' area='5e-4' count='3' y1='-0.15' z1='0.15' y2='0.15' z2='0.15'/>"                  \
  "<bars material='rebar' area='5e-4' count='2' y1='-0.15' z1='-0.15' y2='0.15' z2='-0.15'/></fibers>"
#define FIBER(i, j, section) MEMBER(i, j, "section='" section "' model='fiber'")
#define PORTAL "<node id='A'/><node id='B' z='4'/><node id='C' x='4' z='4'/><node id='D' x='4'/>"
#define YIELD(...) RUN(.materials = MATERIALS, .sections = SECTIONS, __VA_ARGS__)

/* Of "bar", when its outermost fibers are so many yield strains out. */
static double bar_moment(double ductility) {
  double moment = 0;
  for (int row = 0; row < 10; row++) {
    double z = 0.005 + 0.01 * row;
    moment += 2 * 0.001 * z * FY * fmin(1, ductility * z / 0.095);
  }
  return moment;
}

static const HgResult *completed(const HgResults *results) {
  const HgResult *result = hg_results_find(results, "n");
  g_assert_true(result->completed);
  return result;
}

/* Each step adds 2 to the moment at the root. */
HG_TEST("/yielding/a-cantilever-yields-at-its-yield-moment") {
  g_autoptr(HgResults) results =
      YIELD(.plane = TRUE, .members = FIBER("A", "B", "bar"), .supports = FIXED("A"),
            .loads = "<nodal node='B' fz='-61'/>",
            .analyses = "<nonlinear id='n' load='a' steps='122' geometry='linear'/>");
  const HgYieldRecord *yielding = hg_result_yielding(completed(results));
  int yield = (int)ceil(bar_moment(1) / 2), hinge = (int)ceil(bar_moment(HG_HINGE_DUCTILITY) / 2);
  const HgYieldEvent *first = hg_yielding_event(yielding, 0);
  g_assert_cmpint(first->site, ==, hg_yielding_nearest(yielding, 0, 0));
  g_assert_cmpint(first->step, ==, yield);
  g_assert_cmpint(hg_yielding_first(yielding, HG_STAGE_HINGE)->step, ==, hinge);
  g_assert_null(hg_yielding_first(yielding, HG_STAGE_CRUSHED));
  g_assert_cmpint(hg_yielding_stage(yielding, 0, yield - 1), ==, HG_STAGE_ELASTIC);
  g_assert_cmpint(hg_yielding_stage(yielding, 0, hinge - 1), ==, HG_STAGE_YIELDED);
  g_assert_cmpint(hg_yielding_stage(yielding, 0, hinge), ==, HG_STAGE_HINGE);
  hg_assert_close(bar_moment(hg_yielding_site(yielding, 0)->ductility), 244, 1e-6);
  hg_assert_close(hg_yielding_point(yielding, 0, 50).forces[1], 100, 1e-6);

  /* The next section, at 0.173 of the length, yields too, but in the same third. */
  g_assert_cmpint(hg_yielding_site(yielding, 1)->reached[HG_STAGE_YIELDED], >, yield);
  g_assert_false(hg_yielding_event(yielding, 1)->leading);
  g_autoptr(GArray) worst = hg_yielding_worst_sites(yielding);
  g_assert_cmpuint(worst->len, ==, 1);
}

/* It bends about z, with its two columns of fibers 0.025 out: My = fy·A·0.025 = 125. */
HG_TEST("/yielding/a-rolled-member-of-a-plane-frame") {
  g_autoptr(HgResults) results =
      YIELD(.plane = TRUE, .members = MEMBER("A", "B", "section='bar' model='fiber' roll='90'"),
            .supports = FIXED("A"), .loads = "<nodal node='B' fz='-25'/>",
            .analyses = "<nonlinear id='n' load='a' steps='1' geometry='linear'/>");
  hg_assert_close(hg_yielding_site(hg_result_yielding(completed(results)), 0)->ductility, 100.0 / 125, 1e-9);
}

/* By slope deflection, a square portal with one foot pinned has the moments 10, 7 and 5 at A, B and C, in
 * 22nds of the load times its height. */
HG_TEST("/yielding/a-portal-forms-its-hinges-in-order") {
  g_autoptr(HgResults) results =
      YIELD(.plane = TRUE, .nodes = PORTAL,
            .members = FIBER("D", "C", "bar") FIBER("A", "B", "bar") MEMBER("B", "C", "section='bar'"),
            .supports = FIXED("A") "<support node='D' fix='ux uz'/>", .loads = "<nodal node='B' fx='1'/>",
            .analyses =
                "<nonlinear id='n' load='a' geometry='linear' control='displacement' node='B' dof='ux' "
                "target='0.4' steps='200'/>");
  const HgResult *result = completed(results);
  g_autoptr(GString) order = g_string_new(NULL);
  for (int k = 0; k < hg_yielding_n_events(hg_result_yielding(result)); k++) {
    const HgYieldEvent *event = hg_yielding_event(hg_result_yielding(result), k);
    const HgYieldSite *site = hg_yielding_site(hg_result_yielding(result), event->site);
    if (event->leading && event->stage == HG_STAGE_HINGE)
      g_string_append_c(order, results->layout->members[site->member].member->item.id[site->at > 0.5]);
  }
  g_assert_cmpstr(order->str, ==, "ABC");
  const GArray *whole = hg_result_curve(result)->sway->whole;
  int step = hg_yielding_first(hg_result_yielding(result), HG_STAGE_YIELDED)->step;
  double load = bar_moment(1) / (4 * 10.0 / 22);
  g_assert_cmpfloat(hg_sway_point(whole, step - 1)->shear[0], <, load);
  g_assert_cmpfloat(hg_sway_point(whole, step)->shear[0], >, load);
  hg_assert_close(hg_sway_point(whole, 200)->shear[0], 3 * bar_moment(INFINITY) / 4, 0.01);
}

/* Three bars hang side by side, so the shortest yields first. All happens within the one step. */
HG_TEST("/yielding/trusses-are-ordered-within-a-step") {
#define ROD(i) MEMBER(i, "P", "section='rod' model='truss'")
  g_autoptr(HgResults) results =
      YIELD(.plane = TRUE,
            .nodes = "<node id='P'/><node id='A' z='3'/><node id='B' z='-1'/><node id='C' z='2'/>",
            .members = ROD("A") ROD("B") ROD("C"),
            .supports = FIXED("A") FIXED("B") FIXED("C") "<support node='P' fix='ux'/>",
            .loads = "<nodal node='P' fz='-1'/>",
            .analyses =
                "<nonlinear id='n' load='a' geometry='linear' control='displacement' node='P' dof='uz' "
                "target='-0.005' steps='1'/>");
  const HgYieldRecord *yielding = hg_result_yielding(completed(results));
  static const int members[] = {1, 2, 0};
  g_assert_cmpint(hg_yielding_n_events(yielding), ==, 3);
  for (int k = 0; k < 3; k++)
    g_assert_cmpint(hg_yielding_site(yielding, hg_yielding_event(yielding, k)->site)->member, ==, members[k]);
  hg_assert_close(hg_yielding_site(yielding, 1)->ductility, 4, 1e-9);
  hg_assert_close(hg_yielding_point(yielding, 1, 1).forces[0], -FY * 1e-3, 1e-6);
  g_assert_false(hg_sway_is_along(hg_result_curve(completed(results))->sway, HG_AXIS_X));
}

HG_TEST("/yielding/replayed-fibers-sum-to-the-member-forces") {
  g_autoptr(HgResults) results =
      YIELD(.members = FIBER("A", "B", "rc"), .supports = FIXED("A"),
            .loads = "<nodal node='B' fy='0.4' fz='1'/>",
            .cases = "<case id='p'><nodal node='B' fx='-600'/><temperature member='AB' change='40'/></case>",
            .analyses =
                "<nonlinear id='n' preload='p' load='a' geometry='linear' control='displacement' node='B' "
                "dof='uz' target='0.1 -0.12 0.05' steps='8'/>");
  const HgResult *result = completed(results);
  int crushed = hg_yielding_site(hg_result_yielding(result), 0)->reached[HG_STAGE_CRUSHED], first_beyond = -1;
  for (int step = hg_steps_count(hg_result_steps(result)) - 1; step >= 0; step--) {
    g_autoptr(GArray) fibers = hg_yielding_fibers(hg_result_yielding(result), 0, step);
    double sums[3] = {0}, forces[6];
    for (guint f = 0; f < fibers->len; f++) {
      const HgFiberReading *reading = &g_array_index(fibers, HgFiberReading, f);
      double force = reading->stress * reading->fiber.area;
      sums[0] += force;
      sums[1] += force * reading->fiber.z;
      sums[2] -= force * reading->fiber.y;
      if (reading->fiber.material->item.tag == HG_TAG_CONCRETE && reading->strain <= -0.004)
        first_beyond = step;
    }
    hg_state_member_forces(hg_steps_get(hg_result_steps(result), step)->state, 0, 0, forces);
    hg_assert_all_close(sums, ((double[3]){-600, forces[HG_MY], forces[HG_MZ]}), 3, 1e-5);
  }
  g_assert_cmpint(crushed, >, 0);
  g_assert_cmpint(crushed, ==, first_beyond);
}

/* Fifty swings that grow, each with a hundred ripples on it. */
static float swing(int step) {
  return (float)((1 + step / 3000.0) * sin(2 * G_PI * step / 600) + 0.02 * sin(step));
}

HG_TEST("/yielding/a-long-history-keeps-its-reversals-and-kept-steps") {
  enum { STEPS = 30000, ROOM = 300 };
  g_autoptr(HgState) state = SOLVE(.supports = FIXED("A"), .loads = "<nodal node='B' fz='1'/>");
  g_autoptr(HgSteps) steps = hg_steps_new(HG_STEPS_LOADING);
  HgTraceRule rule = {steps, ROOM, (float[HG_TRACE_VALUES]){1, 1, 1}};
  HgTrace trace = {0};
  for (int step = 0; step <= STEPS; step++) {
    hg_trace_add(&trace, &(HgSectionPoint){step, {0, swing(step)}}, &rule);
    if (hg_steps_wants(steps, step))
      hg_steps_add(steps, step, 0, state);
  }
  g_assert_cmpint(trace.size, <=, hg_steps_count(steps) + ROOM);
  for (int k = 0; k < hg_steps_count(steps); k++) {
    int number = hg_steps_get(steps, k)->number;
    g_assert_cmpint(trace.points[hg_trace_count_to(&trace, number) - 1].step, ==, number);
  }
  for (int start = 0; start < STEPS; start += 300) {
    float peak = 0, kept = 0;
    for (int step = start + 1; step <= start + 300; step++)
      peak = fmaxf(peak, fabsf(swing(step)));
    for (int k = hg_trace_count_to(&trace, start); k < hg_trace_count_to(&trace, start + 300); k++)
      kept = fmaxf(kept, fabsf(trace.points[k].strains[1]));
    g_assert_cmpfloat(kept, ==, peak);
  }
  hg_trace_clear(&trace);
}

/* A cantilever with floors at 4 and 7: δ = P·a²(3b − a)/6EI at a under a load at b ≥ a, and the other way
 * round. */
HG_TEST("/sway/storey-shears-and-drifts-at-each-step") {
  g_autoptr(HgResults) results = RUN(.nodes = "<node id='A'/><node id='B' z='4'/><node id='C' z='7'/>",
                                     .members = BEAM("A", "B") BEAM("B", "C"), .supports = FIXED("A"),
                                     .floors = "<floor id='R' z='7'/><floor id='F' z='4'/>",
                                     .loads = "<floor-load floor='F' fy='2'/><floor-load floor='R' fy='4'/>",
                                     .analyses = "<nonlinear id='n' load='a' steps='2' geometry='linear'/>");
  const HgSway *sway = hg_result_curve(completed(results))->sway;
  double lower = (64.0 / 3 + 2 * 16 * 17.0 / 6) / EIZ, roof = (16 * 17.0 / 6 + 2 * 343.0 / 3) / EIZ;
  const HgSwayPoint *points[] = {hg_sway_point(sway->whole, 1), hg_sway_point(sway->storeys[0].points, 1),
                                 hg_sway_point(sway->storeys[1].points, 1)};
  const double shears[] = {3, 3, 2}, moves[] = {roof, lower, roof - lower};
  for (int k = 0; k < 3; k++) {
    hg_assert_close(points[k]->shear[1], shears[k], 1e-8);
    hg_assert_close(points[k]->displacement[1], moves[k], 1e-8);
  }
  hg_assert_close(sway->storeys[1].height, 3, 1e-12);
  g_assert_true(hg_sway_is_along(sway, HG_AXIS_Y) && !hg_sway_is_along(sway, HG_AXIS_X));
  g_assert_null(hg_result_yielding(completed(results)));
}

/* Even in first order, and though the run ends where it began. */
HG_TEST("/yielding/a-held-concrete-beam-is-told-of-and-freed") {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){
      .plane = TRUE,
      .materials = MATERIALS,
      .sections = SECTIONS,
      .nodes = PORTAL,
      .members = BEAM("A", "B") BEAM("D", "C") FIBER("B", "C", "rc"),
      .supports = FIXED("A") FIXED("D"),
      .floors = "<floor id='F' z='4'/>",
      .loads = "<floor-load floor='F' fx='1'/>",
      .analyses = "<nonlinear id='n' load='a' geometry='linear' control='displacement' floor='F' dof='ux' "
                  "target='0.01 0' steps='2'/>"});
  g_autoptr(HgResults) held = hg_test_results(model);
  const HgProblem *warning = hg_test_problem(held, HG_SEVERITY_WARNING);
  hg_assert_contains(warning->message, "Floor “F” holds the ends of member “BC” apart");
  g_assert_true(hg_audit_apply_fix(model, warning));
  g_autoptr(HgResults) freed = hg_test_results(model);
  g_assert_cmpuint(completed(freed)->problems->len, ==, 0);
}

/* For the rotations θ of its ends from its chord, bowing adds N·L·(4θi − θj)/30 to the moment at i. */
HG_TEST("/yielding/a-section-lacks-the-bowing-moment-of-its-member") {
  g_autoptr(HgResults) results =
      YIELD(.plane = TRUE, .members = FIBER("A", "B", "bar"), .supports = FIXED("A"),
            .loads = "<nodal node='B' fx='-200' fz='-10'/>",
            .analyses = "<nonlinear id='n' load='a' steps='1' geometry='second-order'/>");
  const HgResult *result = completed(results);
  const double *tip = hg_result_state(result)->displacement[1];
  double chord = -tip[HG_UZ] / 4, root[6];
  hg_state_member_forces(hg_result_state(result), 0, 0, root);
  hg_assert_close(root[HG_RY], 10 * 4 - 200 * tip[HG_UZ], 1e-6);
  hg_assert_close(hg_yielding_point(hg_result_yielding(result), 0, 1).forces[1] - root[HG_RY],
                  200 * 4 * (4 * chord + tip[HG_RY] - chord) / 30, 1e-4);
}

/* The middle of a cantilever stays elastic, and so has no trace of its own. */
HG_TEST("/yielding/elastic-section-has-a-history") {
  g_autoptr(HgResults) results =
      YIELD(.nodes = "<node id='A'/><node id='B' x='2'/>", .members = FIBER("A", "B", "bar"),
            .supports = FIXED("A"), .loads = "<nodal node='B' fx='50' fy='5' fz='90'/>",
            .analyses = "<nonlinear id='n' load='a' geometry='linear' steps='10'/>");
  const HgYieldRecord *yielding = hg_result_yielding(completed(results));
  g_assert_cmpint(hg_yielding_stage(yielding, 0, 10), ==, HG_STAGE_YIELDED);
  g_assert_cmpint(hg_yielding_stage(yielding, 2, 10), ==, HG_STAGE_ELASTIC);
  const double EIy = 2e8 * 0.1 * 0.008 / 12 * (1 - 1 / 400.0);
  for (int step = 1; step <= 10; step++) {
    HgSectionPoint root = hg_yielding_point(yielding, 0, step), middle = hg_yielding_point(yielding, 2, step);
    hg_assert_close(root.forces[1], -18 * step, 1e-6);
    hg_assert_close(middle.forces[0], 5 * step, 1e-6);
    hg_assert_close(middle.forces[1], -9 * step, 1e-6);
    hg_assert_close(middle.forces[2], 0.5 * step, 1e-6);
    hg_assert_close(middle.strains[1], -9 * step / EIy, 1e-6);
  }
}

HG_TEST("/yielding/without-playback-only-the-last-state-stays") {
  g_autoptr(HgResults) played =
      YIELD(.nodes = "<node id='A'/><node id='B' x='2'/>", .members = FIBER("A", "B", "bar"),
            .supports = FIXED("A"), .loads = "<nodal node='B' fz='90'/>",
            .analyses = "<nonlinear id='n' load='a' geometry='linear' steps='10'/>");
  g_autoptr(HgResults) results = hg_run(played->layout, NULL, &(HgRunOptions){.no_playback = TRUE}, NULL);
  const HgResult *result = completed(results);
  g_assert_cmpint(hg_steps_count(hg_result_steps(result)), ==, 11);
  for (int k = 0; k <= 10; k++)
    g_assert_true(hg_steps_get(hg_result_steps(result), k)->state ==
                  (k < 10 ? NULL : hg_result_state(result)));
  g_assert_true(hg_steps_greatest(hg_result_steps(result), HG_MEASURE_DISPLACEMENT) ==
                hg_result_state(result));
  hg_assert_close(bar_moment(hg_yielding_site(hg_result_yielding(result), 0)->ductility), 180, 1e-6);
  hg_assert_close(hg_yielding_point(hg_result_yielding(result), 0, 3).forces[1], -54, 1e-6);
}
