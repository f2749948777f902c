/* Mass matrices and natural modes, against closed forms. */
#include <math.h>

#include "analysis/modal/modal.h"
#include "frames.h"
#include "mechanics/frame/consistent-mass.h"
#include "results/snapshot-moving.h"
#include "results/steps.h"

#define RHO_IY (8 * 2e-4)
#define RHO_IZ (8 * 5e-5)
#define MODAL(rest) "<modal id='a' " rest "/>"
#define CONSISTENT(modes) MODAL("mass='consistent' modes='" #modes "'")
#define SIMPLE "<support node='A' fix='ux uy uz rx'/><support node='B' fix='uy uz'/>"

static const double L = 4, PROMISED = 0.005;

static const HgResult *first(const HgResults *results) {
  return results->results->pdata[0];
}

static const HgModes *modes_of(const HgResults *results) {
  g_autofree char *problems = hg_problems_describe(first(results)->problems, NULL);
  g_assert_cmpstr(problems, ==, "");
  return hg_modes_of(first(results));
}

static double omega(const HgModes *modes, int k) {
  g_assert_cmpint(k, <, modes->count);
  return 2 * G_PI / modes->modes[k].period;
}

static int compare(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* A simply supported Rayleigh beam in n half waves, under a compression P. */
static double rayleigh(int n, double EI, double rotary, double P) {
  double k = n * G_PI / L;
  return sqrt((EI * k * k - P) * k * k / (MASS + rotary * k * k));
}

static void mass_along_x(guint releases, gboolean bar, double m[12][12]) {
  HgElasticSection section = {EA, GJ, {{EIY}, {0, EIZ}}, .mass = MASS, .rotary = {{RHO_IY}, {0, RHO_IZ}}};
  HgPose pose = {.chord = {L, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, .bar = bar};
  hg_consistent_mass(&section, &pose, releases, m);
}

HG_TEST("/analysis/modal/matrix/beam") {
  const double cubic[4][4] = {{156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}};
  const double slope[4][4] = {{36, 3, -36, 3}, {3, 4, -3, -1}, {-36, -3, 36, -3}, {3, -1, -3, 4}};
  const int v[4] = {1, 5, 7, 11}, w[4] = {2, 4, 8, 10};
  double m[12][12], expected[12][12] = {0};
  for (int i = 0; i < 4; i++)
    for (int j = 0; j < 4; j++) {
      int turns = i % 2 + j % 2;
      double moving = MASS * L / 420 * cubic[i][j], turning = slope[i][j] / (30 * L);
      expected[v[i]][v[j]] = pow(L, turns) * (moving + RHO_IZ * turning);
      expected[w[i]][w[j]] = pow(-L, turns) * (moving + RHO_IY * turning);
    }
  for (int i = 0; i < 12; i += 6)
    for (int j = 0; j < 12; j += 6) {
      expected[i][j] = MASS * L / (i == j ? 3 : 6);
      expected[i + 3][j + 3] = (RHO_IY + RHO_IZ) * L / (i == j ? 3 : 6);
    }
  mass_along_x(0, FALSE, m);
  hg_assert_all_close((double *)m, (double *)expected, 144, 1e-14);
}

HG_TEST("/analysis/modal/matrix/releases-and-bars") {
  double m[12][12];
  mass_along_x(HG_RELEASE_YJ | HG_RELEASE_TI | HG_RELEASE_N, FALSE, m);
  hg_assert_close(m[8][8], MASS * L * 33 / 140 + RHO_IY * 6 / (5 * L), 1e-14);
  hg_assert_close(m[9][9], (RHO_IY + RHO_IZ) * L, 1e-14);
  hg_assert_close(m[0][0], MASS * L, 1e-14);
  hg_assert_near(m[10][10] + m[3][3] + m[6][6], 0, 0);
  mass_along_x(0, TRUE, m);
  hg_assert_close(m[2][8], MASS * L / 6, 1e-14);
  hg_assert_near(m[3][3] + m[4][4] + m[5][5], 0, 0);
}

/* Both planes of bending, with a quarter wave and its odd multiples of stretching and of twisting. */
static void assert_simple_beam(const HgModes *modes, double tolerance) {
  double expected[8][4];
  for (int n = 0; n < 8; n++) {
    expected[n][0] = rayleigh(n + 1, EIY, RHO_IY, 0);
    expected[n][1] = rayleigh(n + 1, EIZ, RHO_IZ, 0);
    expected[n][2] = (2 * n + 1) * G_PI / (2 * L) * sqrt(EA / MASS);
    expected[n][3] = (2 * n + 1) * G_PI / (2 * L) * sqrt(GJ / (RHO_IY + RHO_IZ));
  }
  qsort(expected, 32, sizeof(double), compare);
  for (int k = 0; k < 10; k++)
    hg_assert_close(omega(modes, k), expected[k / 4][k % 4], tolerance);
}

HG_TEST("/analysis/modal/consistent/bending-stretching-and-twisting") {
  g_autoptr(HgResults) automatic = RUN(.supports = SIMPLE, .analyses = CONSISTENT(10));
  assert_simple_beam(modes_of(automatic), PROMISED);
  g_autoptr(HgResults) fine = RUN(.members = MEMBER("A", "B", "section='s' divisions='100' roll='25'"),
                                  .supports = SIMPLE, .analyses = CONSISTENT(10));
  assert_simple_beam(modes_of(fine), 1e-4);

  const HgState *twist = hg_steps_get(hg_result_steps(first(automatic)), 2)->state;
  hg_assert_close(twist->displacement[1][HG_RX], 1, 1e-9);
  hg_assert_close(modes_of(automatic)->modes[0].ratio[HG_AXIS_Y], 8 / (G_PI * G_PI), PROMISED);
}

HG_TEST("/analysis/modal/consistent/too-many-modes-for-the-cutting") {
  g_autoptr(HgResults) results = RUN(.supports = SIMPLE, .analyses = CONSISTENT(60));
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "subdivided into 256 elements");
}

HG_TEST("/analysis/modal/consistent/newtons-and-millimetres") {
  g_autoptr(HgModel) model = hg_test_model(
      "<frame version='1' force='N' length='mm'><materials><elastic id='m' E='2e5' G='8e4' density='8e-9'/>"
      "</materials><sections><general id='s' material='m' A='1e4' Iy='2e8' Iz='5e7' J='1e8'/></sections>"
      "<nodes><node id='A'/><node id='B' x='4000'/></nodes><members>" BEAM(
          "A", "B") "</members><supports>" SIMPLE
                    "</supports><analyses>" CONSISTENT(10) "</analyses></frame>");
  g_autoptr(HgResults) results = hg_test_results(model);
  assert_simple_beam(modes_of(results), PROMISED);
}

/* The lower root of (GA·k² − mω²)(EI·k² + GA − ρI·ω²) = (GA·k)². */
HG_TEST("/analysis/modal/consistent/timoshenko") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .members = MEMBER("A", "B", "section='deep'"),
          .supports = "<support node='A' fix='ux uz'/><support node='B' fix='ux uz'/>",
          .analyses = CONSISTENT(3));
  for (int n = 1; n <= 3; n++) {
    double kk = pow(n * G_PI / L, 2), a = MASS * RHO_IY, b = MASS * (EIY * kk + GAZ) + RHO_IY * GAZ * kk;
    hg_assert_close(omega(modes_of(results), n - 1),
                    sqrt((b - sqrt(b * b - 4 * a * GAZ * EIY * kk * kk)) / (2 * a)), PROMISED);
  }
}

HG_TEST("/analysis/modal/consistent/hinged-between-clamps") {
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .members = MEMBER("A", "B", "section='s' release-i='ry' release-j='ry'"),
          .supports = FIXED("A") FIXED("B"), .analyses = CONSISTENT(2));
  for (int n = 1; n <= 2; n++)
    hg_assert_close(omega(modes_of(results), n - 1), rayleigh(n, EIY, RHO_IY, 0), PROMISED);
}

HG_TEST("/analysis/modal/lumped/at-the-ends-or-the-divisions") {
  g_autoptr(HgResults) whole = RUN(.plane = TRUE, .supports = FIXED("A"), .analyses = MODAL(""));
  g_assert_cmpint(modes_of(whole)->count, ==, 2);
  hg_assert_close(omega(modes_of(whole), 0), sqrt(3 * EIY / pow(L, 3) / (MASS * L / 2)), 1e-10);
  hg_assert_close(modes_of(whole)->modes[0].ratio[HG_AXIS_Z], 1, 1e-10);
  hg_assert_close(modes_of(whole)->modes[0].participation[HG_AXIS_Z], 1, 1e-10);

  g_autoptr(HgResults) halved = RUN(.plane = TRUE, .members = MEMBER("A", "B", "section='s' divisions='2'"),
                                    .supports = FIXED("A") FIXED("B"), .analyses = MODAL(""));
  hg_assert_close(omega(modes_of(halved), 0), sqrt(192 * EIY / pow(L, 3) / (MASS * L / 2)), 1e-10);
  hg_assert_close(modes_of(halved)->free_mass[HG_AXIS_Z], MASS * L / 2, 1e-12);
}

/* Too many equations for LAPACK, and far fewer masses than modes asked for. */
HG_TEST("/analysis/modal/lumped/few-masses-on-many-equations") {
  g_autoptr(HgResults) results =
      RUN(.materials = "<elastic id='light' E='2e8' G='8e7'/>",
          .sections = "<general id='round' material='light' A='0.01' Iy='2e-4' Iz='2e-4' J='1e-4'/>",
          .nodes = "<node id='A'/><node id='B' x='2'/><node id='C' x='4'/>",
          .members = MEMBER("A", "B", "section='round' divisions='40'") BEAM("B", "C"),
          .supports = FIXED("A"), .analyses = MODAL("modes='12'"));
  g_assert_cmpint(modes_of(results)->count, ==, 6);
  for (int way = 0; way < HG_GROUND_WAYS; way++)
    hg_assert_close(hg_modes_sum_ratios(modes_of(results), 6, way), 1, 1e-8);
}

HG_TEST("/analysis/modal/preload") {
  g_autoptr(HgResults) pushed = RUN(.supports = SIMPLE, .loads = "<nodal node='B' fx='-5500'/>",
                                    .analyses = MODAL("mass='consistent' modes='2' preload='a'"));
  hg_assert_close(omega(modes_of(pushed), 0), rayleigh(1, EIZ, RHO_IZ, 5500), PROMISED);
  g_autoptr(HgResults) pulled = RUN(.supports = SIMPLE, .loads = "<nodal node='B' fx='9000'/>",
                                    .analyses = MODAL("mass='consistent' modes='2' preload='a'"));
  hg_assert_close(omega(modes_of(pulled), 0), rayleigh(1, EIZ, RHO_IZ, -9000), PROMISED);

  g_autoptr(HgResults) buckled =
      RUN(.supports = SIMPLE, .loads = "<nodal node='B' fx='-12337'/>", .analyses = MODAL("preload='a'"));
  hg_assert_contains(hg_test_problem(buckled, HG_SEVERITY_ERROR)->message, "unstable");
  hg_assert_contains(hg_test_problem(buckled, HG_SEVERITY_ERROR)->message, "about 0.5");
}

HG_TEST("/analysis/modal/refusals") {
  g_autoptr(HgResults) held = RUN(.supports = FIXED("A") FIXED("B"), .analyses = MODAL(""));
  hg_assert_contains(hg_test_problem(held, HG_SEVERITY_ERROR)->message, "no mass is free");
  g_autoptr(HgResults) loose = RUN(.supports = "<support node='A' fix='ux uy uz'/>", .analyses = MODAL(""));
  g_assert_false(first(loose)->completed);
  g_assert_nonnull(first(loose)->mechanism);
}

static void clear_result(HgModalResult *result) {
  hg_modes_free(result->modes);
  hg_steps_free(result->steps);
  g_ptr_array_unref(result->result.problems);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HgModalResult, clear_result)

static HgModalResult find_states(const HgTestFrame *frame) {
  g_autoptr(HgModel) model = hg_test_frame(frame);
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  HgModalResult result = {{hg_model_get(model, HG_GROUP_ANALYSES, 0), .problems = hg_problems_new()}};
  HgBatch batch = {layout, .analysis = result.result.analysis};
  g_assert_true(hg_modal_find(&batch, &result, HG_MODES_STATES, NULL));
  hg_statics_free(batch.statics);
  return result;
}

/* A half sine of height 1 has the end shear ω²·m·L/π, and nothing else at its ends. */
HG_TEST("/analysis/modal/states/a-beam-carries-its-own-inertia") {
  g_auto(HgModalResult) result = find_states(&(HgTestFrame){.supports = SIMPLE, .analyses = CONSISTENT(2)});
  for (int k = 0; k < 2; k++) {
    const HgState *state = result.modes->modes[k].state;
    double shear = pow(omega(result.modes, k), 2) * MASS * L / G_PI;
    hg_assert_close(state->reaction[0][HG_UY + k], -shear, PROMISED);
    hg_assert_close(hg_test_force(state, 0, 0, HG_VY + k), -state->reaction[0][HG_UY + k], 1e-9);
    hg_assert_close(hg_test_force(state, 0, 1, HG_VY + k), state->reaction[1][HG_UY + k], 1e-9);
    hg_assert_near(hg_test_force(state, 0, 1, HG_MZ - k), 0, 1e-9 * shear);
    hg_assert_close(fabs(hg_test_force(state, 0, 0.5, HG_MZ - k)), (k ? EIY : EIZ) * pow(G_PI / L, 2),
                    PROMISED);
  }
}

#define STOREY(mass)                                                                                         \
  {                                                                                                          \
    .nodes = "<node id='A'/><node id='B' z='3'/><node id='C' x='5' y='2'/><node id='D' x='5' y='2' z='3'/>", \
    .members = MEMBER("A", "B", "section='s' divisions='3'") BEAM("C", "D") BEAM("B", "D") BAR("A", "D"),    \
    .supports = FIXED("A") FIXED("C"),                                                                       \
    .floors = "<floor id='F' z='3' x='1' y='4' mass='7' inertia='20' beams='free'/>",                        \
    .analyses = MODAL("modes='8' mass='" mass "'")                                                           \
  }

static const HgTestFrame STOREYS[] = {STOREY("lumped"), STOREY("consistent")};

HG_TEST("/analysis/modal/states/balance-with-a-floor") {
  for (gsize i = 0; i < G_N_ELEMENTS(STOREYS); i++) {
    g_auto(HgModalResult) result = find_states(&STOREYS[i]);
    for (int k = 0; k < 8; k++) {
      const HgMode *mode = &result.modes->modes[k];
      const HgFloorState *floor = &mode->state->floors[0];
      double squared = pow(omega(result.modes, k), 2), size = squared * mode->mass, own[3];
      g_assert_cmpfloat(mode->state->equilibrium.error, <, 1e-9);
      for (int a = 0; a < 3; a++) {
        own[a] = squared * (a < 2 ? 7 : 20) * floor->displacement[a];
        hg_assert_near(mode->state->equilibrium.reaction[a], -size * mode->participation[a], 1e-8 * size);
      }
      hg_assert_all_close(floor->sum, own, 3, 1e-6);
    }
  }
}

/* At rest on the ground, and held by loads on the unknowns, it leaves the supports only the mass on them. */
HG_TEST("/analysis/modal/states/the-ground-moves-all-the-mass") {
  for (gsize i = 0; i < G_N_ELEMENTS(STOREYS); i++) {
    g_autoptr(HgModel) model = hg_test_frame(&STOREYS[i]);
    g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
    g_autoptr(HgMesh) mesh = hg_mesh_new(layout, (int[]){3, 2, 2, 1});
    g_autoptr(HgStructure) structure = hg_structure_new(mesh, HG_GEOMETRY_LINEAR);
    g_autoptr(HgInertia) inertia = hg_inertia_new(structure, i ? HG_MASS_CONSISTENT : HG_MASS_LUMPED);
    g_autofree double *none = g_new0(double, structure->equations->n);
    g_autoptr(HgInertiaForces) forces = hg_inertia_forces_new(inertia, none, (double[3]){1});
    g_autoptr(HgState) loaded = hg_snapshot_moving(structure, forces);
    hg_assert_close(loaded->equilibrium.load[0], -7 - MASS * (6 + sqrt(29) + sqrt(38)), 1e-12);

    hg_inertia_forces_add(forces, structure->equations, hg_inertia_influence(inertia, HG_AXIS_X));
    g_autoptr(HgState) held = hg_snapshot_moving(structure, forces);
    g_assert_cmpfloat(held->equilibrium.error, <, 1e-12);
    hg_assert_close(held->reaction[2][HG_UX], MASS * (i ? 0.75 : 1.5), 1e-12);
  }
}
