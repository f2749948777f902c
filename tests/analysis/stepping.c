/* What many steps are made of: their halving, and the threads that share them. */
#include <math.h>

#include "analysis/frames.h"
#include "results/series/curve.h"
#include "solving/newmark.h"

#define OMEGA 10.0
#define DT 0.1

/* Spoils the forces of any step that is too long, as an element does that cannot find its own. */
typedef struct {
  HgNewmark *newmark;
  HgExtraForces honest;
  double longest;
  int cuts;
} Obstacle;

static void add_spoilt_unbalance(gpointer data, double *unbalance) {
  const Obstacle *obstacle = data;
  obstacle->honest.add_unbalance(obstacle->honest.data, unbalance);
  if (obstacle->newmark->length > obstacle->longest)
    unbalance[0] = NAN;
}

static void add_honest_stiffness(gpointer data, HgAssembly *assembly) {
  const Obstacle *obstacle = data;
  obstacle->honest.add_stiffness(obstacle->honest.data, assembly);
}

static void count_cut(gpointer data) {
  ((Obstacle *)data)->cuts++;
}

static HgModel *oscillator(void) {
  return hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='xz'><materials><elastic id='m' E='2e8' "
      "G='8e7'/></materials>"
      "<sections><general id='s' material='m' A='0.01' Iy='2e-4'/></sections>"
      "<nodes><node id='A'/><node id='B' z='4'/></nodes><members>" BEAM(
          "A", "B") "</members>"
                    "<supports>" FIXED(
                        "A") "</supports><masses><mass node='B' mx='%.17g'/></masses>"
                             "<motions><motion id='g' dt='100' unit='m/s2'>1 1</motion></motions>"
                             "<analyses><time-history id='a' dt='%g' duration='1' geometry='linear'>"
                             "<excitation motion='g' direction='x'/></time-history></analyses></frame>",
      3 * EIY / pow(4, 3) / (OMEGA * OMEGA), DT);
}

/* A step h of the average acceleration method turns the phase by exactly 2·atan(ωh/2). */
HG_TEST("/analysis/stepping/cuts-a-time-step-only-while-it-must") {
  static const int parts[] = {1, 4, 1, 16, 2, 0, 1}; /* 0: none will do */
  g_autoptr(HgModel) model = oscillator();
  const HgAnalysis *analysis = (const HgAnalysis *)hg_model_get(model, HG_GROUP_ANALYSES, 0);
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_autoptr(HgMesh) mesh = hg_mesh_new(layout, NULL);
  g_autoptr(HgStructure) structure = hg_structure_new_yielding(mesh, HG_GEOMETRY_LINEAR);
  hg_structure_use_threads(structure, 1);
  g_autoptr(HgInertia) inertia = hg_inertia_new(structure, analysis->mass);
  g_autoptr(HgRayleigh) rayleigh = hg_rayleigh_new(structure, inertia, analysis);
  g_autofree HgGround *ground = hg_ground_new(model, analysis);
  g_autoptr(HgNewmark) newmark = hg_newmark_new(structure, rayleigh, ground, analysis, NULL);
  g_assert_true(hg_newmark_begin(newmark));
  Obstacle obstacle = {newmark, newmark->extra};
  newmark->extra = (HgExtraForces){add_spoilt_unbalance, add_honest_stiffness, &obstacle};

  double time = 0, phase = 0;
  for (gsize k = 0; k < G_N_ELEMENTS(parts); k++) {
    obstacle.longest = parts[k] > 0 ? DT / parts[k] : 0;
    obstacle.cuts = 0;
    g_assert_cmpint(hg_newmark_step(newmark, time + DT, count_cut, &obstacle), ==, parts[k] > 0);
    g_assert_cmpint(obstacle.cuts, ==, MAX(parts[k] - 1, 0));
    time += parts[k] > 0 ? DT : 0;
    phase += parts[k] * 2 * atan(OMEGA * obstacle.longest / 2);
    hg_assert_near(newmark->committed.time, time, 1e-15);
    hg_assert_near(structure->trial.d[1][HG_UX] * OMEGA * OMEGA, cos(phase) - 1, 1e-9);
    hg_assert_near(hg_energy_gap(&newmark->energy), 0, 1e-9);
  }
}

enum { LINES = 5, STOREYS = 8 };

static void add_member(GString *members, int i, int j) {
  g_string_append_printf(members, "<member id='%d-%d' i='%d' j='%d' section='s' model='fiber'/>", i, j, i, j);
}

/* With enough members for two threads, and both pushed and shaken until it yields. */
static HgModel *tall_frame(void) {
  g_autoptr(GString) nodes = g_string_new(NULL), members = g_string_new(NULL);
  g_autoptr(GString) supports = g_string_new(NULL), masses = g_string_new(NULL);
  for (int n = 0; n < LINES * (STOREYS + 1); n++) {
    g_string_append_printf(nodes, "<node id='%d' x='%d' z='%d'/>", n, n % LINES * 6, n / LINES * 4);
    if (n < LINES) {
      g_string_append_printf(supports, FIXED("%d"), n);
      continue;
    }
    g_string_append_printf(masses, "<mass node='%d' mx='10'/>", n);
    add_member(members, n - LINES, n);
    if (n % LINES > 0)
      add_member(members, n - 1, n);
  }
  return hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='xz'>"
      "<materials><bilinear id='m' E='2e8' G='8e7' fy='2e5' hardening='0.05'/></materials>"
      "<sections><fibers id='s' GJ='1'><fiber material='m' z='0.2' area='0.0025'/>"
      "<fiber material='m' z='-0.2' area='0.0025'/></fibers></sections>"
      "<nodes>%s</nodes><members>%s</members><supports>%s</supports><masses>%s</masses>"
      "<loads><case id='side'><nodal node='40' fx='1'/></case></loads>"
      "<motions><motion id='g' dt='100' unit='m/s2'>5 5</motion></motions><analyses>"
      "<nonlinear id='a' load='side' control='displacement' node='40' dof='ux' target='0.6' steps='6'/>"
      "<time-history id='b' dt='0.02' duration='0.4'><excitation motion='g' direction='x'/></time-history>"
      "</analyses></frame>",
      nodes->str, members->str, supports->str, masses->str);
}

/* Keeps the greatest number of threads that the process has had. */
static void count_threads(const HgProgress *progress, gpointer data) {
  g_autoptr(GDir) tasks = g_dir_open("/proc/self/task", 0, NULL);
  int *most = data, count = 0;
  while (g_dir_read_name(tasks) != NULL)
    count++;
  *most = MAX(*most, count);
}

/* One analysis at a time, or the threads would go to running them side by side. */
HG_TEST("/analysis/stepping/threads-change-no-bit") {
  g_autoptr(HgModel) model = tall_frame();
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  gsize size = layout->n_nodes * sizeof(double[6]);
  for (int k = 0; k < 2; k++) {
    const char *ids[] = {k == 0 ? "a" : "b", NULL};
    int few = 0, many = 0;
    g_autoptr(HgResults) alone =
        hg_run(layout, ids, &(HgRunOptions){.threads = 1, .progress = count_threads, .data = &few}, NULL);
    g_autoptr(HgResults) shared =
        hg_run(layout, ids, &(HgRunOptions){.threads = 4, .progress = count_threads, .data = &many}, NULL);
    g_assert_cmpint(many, >, few);
    const HgResult *one = alone->results->pdata[0], *other = shared->results->pdata[0];
    g_assert_true(one->completed);
    g_assert_cmpmem(hg_result_state(one)->displacement, size, hg_result_state(other)->displacement, size);
    g_assert_cmpmem(hg_result_state(one)->reaction, size, hg_result_state(other)->reaction, size);
    if (k > 0)
      continue;
    const HgCurve *curve = hg_result_curve(hg_results_find(alone, "a"));
    const HgCurvePoint *points = (const HgCurvePoint *)curve->points->data;
    g_assert_cmpfloat(points[6].factor, <, 0.8 * 6 * points[1].factor);
  }
}
