/* Second-order and large geometry, through a structure and without the stepping. */
#include <math.h>

#include "analysis/review/review.h"
#include "base/size.h"
#include "base/vec.h"
#include "frames.h"
#include "results/snapshot.h"

enum { MOST = 100 }; /* equations */

typedef struct {
  HgStructure *structure;
  int n;
} Rig;

static void rig_clear(Rig *rig) {
  hg_structure_free(rig->structure);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rig, rig_clear)

/* With case "a" varied, and every member in as many elements. */
static Rig rig_new(const HgTestFrame *frame, HgGeometry geometry, int elements) {
  g_autoptr(HgModel) model = hg_test_frame(frame);
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_autofree int *divisions = g_new(int, layout->n_members);
  for (int m = 0; m < layout->n_members; m++)
    divisions[m] = elements;
  g_autoptr(HgMesh) mesh = hg_mesh_new(layout, divisions);
  g_autoptr(HgLoadSet) loads = hg_load_set_new();
  g_assert_true(hg_load_set_add(loads, layout, "a", 1, NULL));
  HgStructure *structure = hg_structure_new(mesh, geometry);
  hg_structure_vary(structure, NULL, loads);
  g_assert_cmpint(structure->equations->n, <=, MOST);
  return (Rig){structure, structure->equations->n};
}

static void get_tangent(const Rig *rig, double K[MOST][MOST]) {
  g_autoptr(HgAssembly) assembly = hg_structure_new_assembly(rig->structure);
  hg_structure_tangent(rig->structure, assembly, NULL);
  for (int j = 0; j < rig->n; j++) {
    double unit[MOST] = {0}, column[MOST];
    unit[j] = 1;
    hg_sparse_multiply(hg_assembly_matrix(assembly), unit, column);
    hg_structure_add_skew(rig->structure, unit, column);
    for (int i = 0; i < rig->n; i++)
      K[i][j] = column[i];
  }
}

/* Gauss–Jordan with row pivots. */
static void solve(int n, double K[MOST][MOST], double *x) {
  int rows[MOST];
  double b[MOST];
  gboolean used[MOST] = {0};
  memcpy(b, x, n * sizeof *x);
  for (int j = 0; j < n; j++) {
    int r = -1;
    for (int i = 0; i < n; i++)
      if (!used[i] && (r < 0 || fabs(K[i][j]) > fabs(K[r][j])))
        r = i;
    used[r] = TRUE;
    rows[j] = r;
    for (int i = 0; i < n; i++) {
      double factor = i == r ? 0 : K[i][j] / K[r][j];
      for (int k = j; k < n && factor != 0; k++)
        K[i][k] -= factor * K[r][k];
      b[i] -= factor * b[r];
    }
  }
  for (int j = 0; j < n; j++)
    x[j] = b[rows[j]] / K[rows[j]][j];
}

/* To the factor 1, where it must be in balance. */
static HgState *load(const Rig *rig, int steps) {
  for (int s = 0; s < steps; s++) {
    hg_structure_advance(rig->structure, NULL, 1.0 / steps);
    double size = 1;
    for (int k = 0; size > 1e-13; k++) {
      g_assert_cmpint(k, <, 30);
      double K[MOST][MOST], step[MOST];
      get_tangent(rig, K);
      hg_structure_unbalance(rig->structure, step);
      solve(rig->n, K, step);
      hg_structure_move(rig->structure, step);
      size = hg_size(step, rig->n, rig->n, 1);
    }
    hg_structure_commit(rig->structure);
  }
  HgState *state = hg_snapshot(rig->structure, NULL);
  g_assert_cmpfloat(state->equilibrium.error, <, 1e-10);
  return state;
}

static HgState *run(const HgTestFrame *frame, HgGeometry geometry, int elements, int steps) {
  g_auto(Rig) rig = rig_new(frame, geometry, elements);
  return load(&rig, steps);
}

static void distort(const Rig *rig, double size, double factor) {
  double step[MOST];
  for (int e = 0; e < rig->n; e++)
    step[e] = size * sin(1 + 2.3 * e * e);
  hg_structure_advance(rig->structure, step, factor);
  hg_structure_commit(rig->structure);
}

/* Of the unbalance, by an unknown or, for −1, by the factor. */
static void differentiate(const Rig *rig, int by, double out[MOST]) {
  const double h = 1e-5;
  double sides[2][MOST], step[MOST] = {0};
  for (int side = 0; side < 2; side++) {
    if (by >= 0)
      step[by] = side ? h : -h;
    hg_structure_advance(rig->structure, step, by >= 0 ? 0 : side ? h : -h);
    hg_structure_unbalance(rig->structure, sides[side]);
    hg_structure_revert(rig->structure);
  }
  for (int e = 0; e < rig->n; e++)
    out[e] = (sides[1][e] - sides[0][e]) / (2 * h);
}

/* Releases, shear areas, a bar, springs, a slack node (F), an unsymmetric section and a floor. */
static HgTestFrame medley(const char *loads) {
  return (HgTestFrame){
      .sections = "<shape id='L' material='m' type='angle' depth='0.3' width='0.2' thickness='0.03'/>",
      .nodes = "<node id='A'/><node id='B' x='0.5' z='3'/><node id='C' x='4' y='1' z='3'/>"
               "<node id='D' x='4' y='2'/><node id='E' x='2' y='3' z='5'/><node id='F' x='-1' y='3' z='1'/>",
      .members = MEMBER("A", "B", "section='deep'") MEMBER("B", "C", "section='s' release-j='ry'")
          MEMBER("D", "C", "section='s' roll='20'") MEMBER("B", "E", "section='L' release-i='rx rz'")
              MEMBER("C", "E", "section='deep'") BAR("E", "F"),
      .supports = FIXED("A") "<support node='D' fix='ux uy uz rx' kry='3e3'/>"
                             "<support node='F' fix='ux uy' kz='500'/>",
      .floors = "<floor id='1' z='3' beams='free'/>",
      .loads = loads};
}

#define NODE_LOADS                                                                                           \
  "<nodal node='E' fx='90' fy='-70' fz='-300' mx='150' mz='90'/><nodal node='B' mx='80' my='40'/>"           \
  "<floor-load floor='1' fx='200' mz='50'/><settlement node='D' uz='-0.01' rx='0.05'/>"                      \
  "<temperature member='CE' change='80'/>"
#define SPAN_LOADS                                                                                           \
  "<line member='BC' wx='9' wz='-40' wz2='-10' from='0.1'/><line member='AB' wy='8' wz='-30'/>"              \
  "<point member='BE' at='0.3' fz='-20' mx='5' my='12'/><line member='EF' wz='-6'/>"

/* Out of balance, spins leave a skew part that the tangent leaves out. */
static void assert_tangent(const Rig *rig, gboolean balanced) {
  double K[MOST][MOST], D[MOST][MOST];
  get_tangent(rig, K);
  for (int j = 0; j < rig->n; j++)
    differentiate(rig, j, D[j]);
  for (int i = 0; i < rig->n; i++)
    for (int j = 0; j < rig->n; j++) {
      double size = sqrt(fabs(K[i][i] * K[j][j]));
      hg_assert_near(K[i][j] + K[j][i], -D[j][i] - D[i][j], 1e-7 * size);
      if (balanced)
        hg_assert_near(K[i][j], -D[j][i], 1e-7 * size);
    }
}

HG_TEST("/geometry/tangent-is-the-derivative") {
  for (HgGeometry geometry = HG_GEOMETRY_LINEAR; geometry <= HG_GEOMETRY_LARGE; geometry++) {
    HgTestFrame frame = medley(geometry == HG_GEOMETRY_LARGE ? NODE_LOADS : NODE_LOADS SPAN_LOADS);
    g_auto(Rig) rig = rig_new(&frame, geometry, 2);
    hg_state_unref(load(&rig, 2));
    assert_tangent(&rig, TRUE);
    distort(&rig, 0.5, 0.3);
    assert_tangent(&rig, geometry != HG_GEOMETRY_LARGE);
  }
}

HG_TEST("/geometry/load-rate-is-the-derivative") {
  HgTestFrame frame = medley(NODE_LOADS SPAN_LOADS);
  for (HgGeometry geometry = HG_GEOMETRY_LINEAR; geometry <= HG_GEOMETRY_LARGE; geometry++) {
    g_auto(Rig) rig = rig_new(&frame, geometry, 2);
    double rate[MOST], expected[MOST];
    distort(&rig, 0.3, 0.7);
    hg_structure_load_rate(rig.structure, rate);
    differentiate(&rig, -1, expected);
    hg_assert_all_close(rate, expected, rig.n, 1e-8);
  }
}

HG_TEST("/geometry/every-load-balances") {
  HgTestFrame frame = medley(NODE_LOADS SPAN_LOADS);
  for (HgGeometry geometry = HG_GEOMETRY_LINEAR; geometry <= HG_GEOMETRY_LARGE; geometry++)
    hg_state_unref(run(&frame, geometry, 2, 2));
}

/* K_N = (EA/L)(b·bᵀ − b₀·b₀ᵀ), with the chord's slopes in b. */
HG_TEST("/geometry/a-straight-element-has-the-chord-slope-matrix") {
  const HgTransform *transform = hg_transform_get(HG_GEOMETRY_SECOND_ORDER);
  const HgElasticSection section = {.EI = {{EIY, 0}, {0, EIZ}}};
  const double L = 2, a = 0.03, c = -0.05, b[12] = {-1, -a, -c, 0, 0, 0, 1, a, c};
  HgPose pose = {{L, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}};
  HgBowing bowing;
  double v[6], k[6][6] = {{EA / L}}, K[12][12];
  hg_bowing_init(&bowing, &section, L, 0);
  transform->advance(&pose, (double[12]){0, 0, 0, 0, -c, a, 0, a * L, c * L, 0, -c, a}, v);
  hg_bowing_stiffness(&bowing, pose.bend, 0, k);
  transform->stiffness(&pose, (double[6]){0}, k, K);
  for (int i = 0; i < 12; i++)
    for (int j = 0; j < 12; j++)
      hg_assert_near(K[i][j], EA / L * b[i] * b[j], 1e-14 * EA);
}

HG_TEST("/geometry/a-rigid-rotation-strains-nothing") {
  g_autoptr(HgState) state =
      run(&(HgTestFrame){.nodes = "<node id='A'/><node id='B' x='4'/><node id='C' x='4' y='3'/>",
                         .members = BEAM("A", "B") BEAM("B", "C"),
                         .supports = FIXED("A"),
                         .loads = "<settlement node='A' rx='4.836798304624581' ry='4.836798304624581' "
                                  "rz='4.836798304624581'/>"},
          HG_GEOMETRY_LARGE, 1, 40); /* four thirds of a turn about (1, 1, 1): x becomes y, and y becomes z */
  double turn = 8 * G_PI / 3 / sqrt(3), expected[6] = {-4, 1, 3, turn, turn, turn}, forces[6];
  hg_assert_all_close(state->displacement[2], expected, 6, 1e-10);
  hg_state_member_forces(state, 0, 0.5, forces);
  hg_assert_near(hg_size(forces, 6, 6, 1), 0, 1e-8);
}

#define PINNED "<support node='A' fix='ux uz'/><support node='B' fix='uz'/>"

HG_TEST("/geometry/beam-column-diagram") {
  const double P = 15000, w = 3, k = sqrt(P / EIY);
  g_autoptr(HgState) state =
      run(&(HgTestFrame){.plane = TRUE,
                         .supports = PINNED,
                         .loads = "<nodal node='B' fx='-15000'/><line member='AB' wz='-3'/>"},
          HG_GEOMETRY_SECOND_ORDER, 9, 1);
  for (int i = 1; i < 10; i++) {
    double x = 0.4 * i, M = w / (k * k) * (cos(k * (x - 2)) / cos(2 * k) - 1);
    hg_assert_close(hg_test_force(state, 0, x / 4, HG_MY), -M, 1e-4);
    hg_assert_close(hg_test_deflection(state, 0, x / 4, HG_UZ), (w * x * (4 - x) / 2 - M) / P, 1e-4);
    hg_assert_near(hg_test_force(state, 0, x / 4, HG_VZ), w * (x - 2), 1e-9);
  }
  HgExtremes extremes;
  hg_state_member_extremes(state, 0, &extremes);
  hg_assert_close(extremes.min[HG_MY], -w / (k * k) * (1 / cos(2 * k) - 1), 1e-4);
  hg_assert_near(extremes.min_at[HG_MY], 0.5, 1e-9);
}

/* A sine bow e grows by e·P/(Pe − P). */
HG_TEST("/geometry/an-initial-bow-is-amplified") {
  const double e = 0.004, P = 12000, euler = G_PI * G_PI * EIY / 16;
  g_auto(Rig) rig =
      rig_new(&(HgTestFrame){.plane = TRUE, .supports = PINNED, .loads = "<nodal node='B' fx='-12000'/>"},
              HG_GEOMETRY_SECOND_ORDER, 9);
  double d[10][6] = {0};
  for (int n = 0; n < 10; n++) {
    double angle = G_PI * (n < 2 ? n : (n - 1) / 9.0);
    d[n][HG_UZ] = e * sin(angle);
    d[n][HG_RY] = -e * G_PI / 4 * cos(angle);
  }
  hg_structure_set_imperfection(rig.structure, d);
  g_autoptr(HgState) state = load(&rig, 1);
  hg_assert_close(hg_test_deflection(state, 0, 0.5, HG_UZ), e * P / (euler - P), 2e-4);
  hg_assert_close(hg_test_force(state, 0, 0.5, HG_MY), P * e * euler / (euler - P), 2e-4);
}

/* Rohde's cantilever under its own weight, at wL³/EI = 10. */
HG_TEST("/geometry/member-loads-keep-their-direction") {
  g_autoptr(HgState) state =
      run(&(HgTestFrame){.plane = TRUE,
                         .sections = "<general id='rod' material='m' A='1' Iy='3.2e-8'/>",
                         .members = MEMBER("A", "B", "section='rod'"),
                         .supports = FIXED("A"),
                         .loads = "<line member='AB' wz='-1'/>"},
          HG_GEOMETRY_LARGE, 12, 20);
  hg_assert_close(state->displacement[1][HG_UZ], -0.7002 * 4, 1e-3);
  hg_assert_close(state->displacement[1][HG_UX], -0.3436 * 4, 1e-3);
  hg_assert_near(state->reaction[0][HG_UX], 0, 1e-9);
}

static char *review(const HgState *state) {
  HgResult result = {.problems = hg_problems_new()};
  hg_review_geometry(state, &result);
  g_assert_cmpuint(result.problems->len, <=, 1);
  char *message = result.problems->len ? g_strdup(((HgProblem *)result.problems->pdata[0])->message) : NULL;
  g_ptr_array_unref(result.problems);
  return message;
}

HG_TEST("/geometry/only-a-held-beam-takes-axial-force") {
  HgTestFrame frame = {.plane = TRUE,
                       .supports = "<support node='A' fix='uz' kx='10'/><support node='B' fix='uz'/>",
                       .floors = "<floor id='1' z='0'/>",
                       .loads = "<line member='AB' wz='-700'/>"};
  g_autoptr(HgState) held = run(&frame, HG_GEOMETRY_SECOND_ORDER, 4, 1);
  g_autofree char *warning = review(held);
  hg_assert_contains(warning, "locks an axial force");
  frame.floors = "<floor id='1' z='0' beams='free'/>";
  g_autoptr(HgState) sliding = run(&frame, HG_GEOMETRY_SECOND_ORDER, 4, 1);
  hg_assert_near(hg_test_force(sliding, 0, 0.3, HG_N), 0, 1e-7);
  hg_assert_close(hg_test_force(sliding, 0, 0.5, HG_MY), -700 * 16 / 8.0, 1e-10);
  g_assert_null(review(sliding));
}

HG_TEST("/geometry/each-warns-of-too-much-turning") {
  HgTestFrame frame = {.plane = TRUE, .supports = FIXED("A"), .loads = "<nodal node='B' my='8000'/>"};
  g_autoptr(HgState) second = run(&frame, HG_GEOMETRY_SECOND_ORDER, 1, 1);
  g_autoptr(HgState) large = run(&frame, HG_GEOMETRY_LARGE, 1, 4);
  g_autofree char *turns = review(second);
  g_autofree char *bends = review(large);
  hg_assert_contains(turns, "turns by 0.8 rad");
  hg_assert_contains(bends, "bends by 0.8 rad");
}
