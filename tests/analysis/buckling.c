/* Buckling factors against closed forms. Unless a test says otherwise, AB is 4 m long along X. */
#include "frames.h"

#include <math.h>

#include "analysis/buckling/buckling.h"
#include "analysis/outputs/outputs.h"
#include "model/convert.h"
#include "results/steps.h"

#define BUCKLE(modes, ...) RUN(.analyses = "<buckling id='a' load='a' modes='" #modes "'/>", __VA_ARGS__)
#define HOLD(node, dofs) "<support node='" node "' fix='" dofs "'/>"
#define PINNED HOLD("A", "ux uz") HOLD("B", "uz")
#define PUSH "<nodal node='B' fx='-1'/>"
#define UPRIGHT "<node id='A'/><node id='B' z='4'/>"

static const double EULER = G_PI * G_PI * EIY / 16, PROMISED = 5e-3;

static const HgResult *first(const HgResults *results) {
  const HgResult *result = results->results->pdata[0];
  g_assert_true(result->completed);
  return result;
}

static double factor(const HgResults *results, int mode) {
  return hg_steps_get(hg_result_steps(first(results)), mode - 1)->value;
}

static const HgState *shape(const HgResults *results, int mode) {
  return hg_steps_get(hg_result_steps(first(results)), mode - 1)->state;
}

HG_TEST("/analysis/buckling/eulers-cases") {
  static const struct {
    const char *supports, *members;
    double phases[2]; /* kL of the first two modes */
  } cases[] = {
      {FIXED("A"), NULL, {G_PI / 2, 3 * G_PI / 2}},
      {PINNED, NULL, {G_PI, 2 * G_PI}},
      {FIXED("A") HOLD("B", "uz"), NULL, {4.493409, 7.725252}},
      {FIXED("A") HOLD("B", "uz ry"), NULL, {2 * G_PI, 8.986819}},
      {FIXED("A") HOLD("B", "uz ry"),
       MEMBER("A", "B", "section='s' release-i='ry' release-j='ry'"),
       {G_PI, 2 * G_PI}},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
    g_autoptr(HgResults) results =
        BUCKLE(2, .plane = TRUE, .members = cases[k].members, .supports = cases[k].supports, .loads = PUSH);
    g_assert_cmpuint(first(results)->problems->len, ==, 0);
    for (int mode = 1; mode <= 2; mode++)
      hg_assert_close(factor(results, mode), pow(cases[k].phases[mode - 1] / 4, 2) * EIY, PROMISED);
  }
}

HG_TEST("/analysis/buckling/high-modes-and-their-sines") {
  g_autoptr(HgResults) results = BUCKLE(15, .plane = TRUE, .supports = PINNED, .loads = PUSH);
  for (int mode = 1; mode <= 15; mode++)
    hg_assert_close(factor(results, mode), mode * mode * EULER, PROMISED);
  hg_assert_close(hg_test_deflection(shape(results, 1), 0, 0.3, HG_UZ), sin(0.3 * G_PI), 1e-4);
}

HG_TEST("/analysis/buckling/greenhills-column-under-its-own-weight") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .nodes = UPRIGHT, .supports = FIXED("A"), .cases = "<case id='w' self-weight='1'/>",
          .analyses = "<buckling id='a' load='w' modes='1'/>");
  hg_assert_close(factor(results, 1), 7.837347 * EIY / (64 * MASS * 9.80665), PROMISED);
}

HG_TEST("/analysis/buckling/a-load-part-way-along-buckles-the-part-behind-it") {
  g_autoptr(HgResults) results =
      BUCKLE(1, .plane = TRUE, .supports = FIXED("A"), .loads = "<point member='AB' at='0.23' fx='-1'/>");
  hg_assert_close(factor(results, 1), EULER / pow(2 * 0.23, 2), PROMISED);
}

HG_TEST("/analysis/buckling/shear-lowers-it-as-engesser-says") {
  g_autoptr(HgResults) results = BUCKLE(2, .plane = TRUE, .members = MEMBER("A", "B", "section='deep'"),
                                        .supports = PINNED, .loads = PUSH);
  hg_assert_close(factor(results, 1), 1 / (1 / EULER + 1 / GAZ), PROMISED);
  hg_assert_close(factor(results, 2), 1 / (0.25 / EULER + 1 / GAZ), PROMISED);
}

/* kh·tan kh = 6 for equal members, the columns being too stiff along their axes to count. */
HG_TEST("/analysis/buckling/a-pinned-portal-sways-in-any-units") {
  g_autoptr(HgModel) model =
      hg_test_frame(&(HgTestFrame){.plane = TRUE,
                                   .sections = "<general id='t' material='m' A='10' Iy='2e-4'/>",
                                   .nodes = UPRIGHT "<node id='C' x='4' z='4'/><node id='D' x='4'/>",
                                   .members = MEMBER("A", "B", "section='t'") MEMBER("B", "C", "section='t'")
                                       MEMBER("D", "C", "section='t'"),
                                   .supports = HOLD("A", "ux uz") HOLD("D", "ux uz"),
                                   .floors = "<floor id='F' z='4' beams='free'/>",
                                   .loads = "<nodal node='B' fz='-1'/><nodal node='C' fz='-1'/>",
                                   .analyses = "<buckling id='a' load='a'/>"});
  g_autoptr(HgResults) results = hg_test_results(model);
  hg_assert_close(factor(results, 1), pow(1.349553 / 4, 2) * EIY, PROMISED);
  hg_assert_close(shape(results, 1)->floors[0].displacement[0], 1, 1e-3);

  g_autoptr(HgTable) lengths =
      hg_buckling_outputs[1].table(&(HgSubject){results->layout, .result = first(results)});
  g_assert_cmpint(hg_table_count_rows(lengths), ==, 2);
  hg_assert_close(hg_table_cell(lengths, 0, 4)->value, G_PI / 1.349553, PROMISED);

  hg_model_convert(model, (HgUnits){HG_FORCE_N, HG_LENGTH_MM});
  g_autoptr(HgResults) converted = hg_test_results(model);
  for (int mode = 1; mode <= 3; mode++)
    hg_assert_close(factor(converted, mode), factor(results, mode), 1e-8);
}

HG_TEST("/analysis/buckling/an-overloaded-round-column-has-each-factor-twice") {
  g_autoptr(HgResults) results =
      BUCKLE(7, .sections = "<general id='o' material='m' A='0.01' Iy='2e-4' Iz='2e-4' J='4e-4'/>",
             .nodes = UPRIGHT, .members = MEMBER("A", "B", "section='o' divisions='30'"),
             .supports = FIXED("A"), .loads = "<nodal node='B' fz='-1e4'/>");
  for (int mode = 1; mode <= 7; mode++)
    hg_assert_close(factor(results, mode), pow(mode % 2 ? mode : mode - 1, 2) * EULER / 4e4, 1e-4);
  hg_assert_all_close(shape(results, 1)->displacement[1], ((double[]){1, 0, 0}), 3, 1e-6);
  hg_assert_all_close(shape(results, 2)->displacement[1], ((double[]){0, 1, 0}), 3, 1e-6);
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "buckles at 0.6169 times");
}

HG_TEST("/analysis/buckling/a-bar-on-a-spring-has-one-factor-and-an-euler-load") {
  g_autoptr(HgResults) results =
      BUCKLE(3, .plane = TRUE, .members = BAR("A", "B"),
             .supports = HOLD("A", "ux uz") "<support node='B' kz='1e4'/>", .loads = PUSH);
  g_autofree char *said = hg_problems_describe(first(results)->problems, NULL);
  hg_assert_close(factor(results, 1), 4e4, 1e-10);
  hg_assert_contains(said, "Only 1 buckling factor");
  hg_assert_contains(said, "“AB”, at a factor of 24674");
}

HG_TEST("/analysis/buckling/tension-is-told-of") {
  g_autoptr(HgResults) pulled =
      BUCKLE(3, .plane = TRUE, .supports = PINNED, .loads = "<nodal node='B' fx='1'/>");
  g_assert_null(hg_result_steps(first(pulled)));
  hg_assert_contains(hg_test_problem(pulled, HG_SEVERITY_WARNING)->message, "no member in compression");

  g_autoptr(HgResults) beside =
      BUCKLE(2, .plane = TRUE, .nodes = "<node id='A'/><node id='B' x='4'/><node id='C' x='-4'/>",
             .members = BEAM("A", "B") BEAM("A", "C"), .supports = FIXED("A"),
             .loads = PUSH "<nodal node='C' fx='-1e4'/>");
  hg_assert_close(factor(beside, 1), EULER / 4, PROMISED);
  hg_assert_close(factor(beside, 2), 9 * EULER / 4, PROMISED);
  hg_assert_contains(hg_test_problem(beside, HG_SEVERITY_WARNING)->message, "mostly causes tension");
}

HG_TEST("/analysis/buckling/a-mechanism-is-named") {
  g_autoptr(HgResults) results = BUCKLE(1, .plane = TRUE, .supports = HOLD("A", "ux uz"), .loads = PUSH);
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_ERROR)->message, "mechanism");
}
