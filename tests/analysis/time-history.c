/* The integrator against closed forms. The oscillator is the column AB, fixed at A, with a mass at B. */
#include <math.h>

#include "analysis/frames.h"
#include "results/envelopes/envelope.h"
#include "results/series/history.h"

#define HEIGHT 4.0
#define STIFFNESS (3 * EIY / (HEIGHT * HEIGHT * HEIGHT))
#define OMEGA (2 * G_PI) /* so the period is 1 s */
#define TIP_MASS (STIFFNESS / (OMEGA * OMEGA))
#define STATIC (1 / (OMEGA * OMEGA)) /* the sway under 1 m/s² */

#define STEP "<motion id='g' dt='100' unit='m/s2'>1 1</motion>"
#define ALONG_X "<excitation motion='g' direction='x'/>"
#define DAMPED(stiffness) "<damping ratio='0.05' period-1='1' period-2='0.2' stiffness='" stiffness "'/>"

typedef struct {
  const char *motion;   /* NULL: STEP */
  const char *settings; /* the attributes of the analysis */
  const char *children; /* besides ALONG_X */
  const char *member;   /* NULL: the elastic column without mass */
  const char *support;  /* NULL: fixed */
  const char *masses;   /* NULL: TIP_MASS along X */
  double weight;        /* on B, in case "w" */
} Column;

static const char *either(const char *text, const char *otherwise) {
  return text != NULL ? text : otherwise;
}

static HgModel *column_model(const Column *column) {
  g_autofree char *mass = g_strdup_printf("<masses><mass node='B' mx='%.17g'/></masses>", TIP_MASS);
  return hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='xz'><materials><elastic id='m' E='2e8' G='8e7'/>"
      "<elastic id='dense' E='2e8' G='8e7' density='800'/>"
      "<bilinear id='steel' E='2e8' G='8e7' fy='2e5' hardening='0'/></materials>"
      "<sections><general id='s' material='m' A='0.01' Iy='2e-4'/>"
      "<general id='rigid' material='m' A='0.01' Iy='0.02'/>"
      "<general id='heavy' material='dense' A='0.01' Iy='2e-4'/>"
      "<fibers id='flanges' GJ='1'><fiber material='steel' z='0.2' area='0.0025'/>"
      "<fiber material='steel' z='-0.2' area='0.0025'/></fibers></sections>"
      "<nodes><node id='A'/><node id='B' z='4'/></nodes><members><member id='AB' i='A' j='B' %s/></members>"
      "<supports>%s</supports>%s<loads><case id='w'><nodal node='B' fz='%g'/></case></loads>"
      "<motions>%s</motions><analyses><time-history id='a' watch='B' %s>" ALONG_X
      "%s</time-history></analyses></frame>",
      either(column->member, "section='s'"), either(column->support, FIXED("A")),
      either(column->masses, mass), -column->weight, either(column->motion, STEP), column->settings,
      either(column->children, ""));
}

static HgResults *shake_column(const Column *column) {
  g_autoptr(HgModel) model = column_model(column);
  return hg_test_results(model);
}
#define SHAKE(...) shake_column(&(Column){__VA_ARGS__})

static const HgResult *first_of(const HgResults *results) {
  return results->results->pdata[0];
}

static const char *first_problem(const HgResults *results) {
  const GPtrArray *problems = first_of(results)->problems;
  return problems->len > 0 ? ((const HgProblem *)problems->pdata[0])->message : "";
}

/* Of a run that must have completed without a warning. */
static const HgHistory *history_of(const HgResults *results) {
  g_assert_cmpstr(first_problem(results), ==, "");
  g_assert_true(first_of(results)->completed);
  return hg_result_history(first_of(results));
}

static const HgNodeMotion *tip(const HgHistory *history, int step) {
  return &g_array_index(history->watched[0].motion, HgNodeMotion, step);
}

static double sway(const HgHistory *history, int step) {
  return tip(history, step)->displacement[HG_UX];
}

/* To a unit step of the ground's acceleration, within `tolerance` of the static sway. */
static void assert_step_response(const HgHistory *history, double omega, double ratio, double tolerance) {
  double damped = omega * sqrt(1 - ratio * ratio);
  for (int k = 0; k < hg_history_count(history); k++) {
    double t = hg_history_point(history, k)->time;
    double swing = exp(-ratio * omega * t) * (cos(damped * t) + ratio * omega / damped * sin(damped * t));
    hg_assert_near(sway(history, k) * omega * omega, swing - 1, tolerance);
  }
}

/* The average acceleration method swings exactly, at the frequency (2/h)·atan(ωh/2): but only if it sets out
 * with the acceleration that is in balance. */
HG_TEST("/analysis/time-history/step") {
  g_autoptr(HgResults) results = SHAKE(.settings = "dt='0.05' duration='2' geometry='linear'");
  const HgHistory *history = history_of(results);
  g_assert_cmpint(hg_history_count(history), ==, 41);
  for (int k = 0; k <= 40; k++) {
    double phase = 2 * k * atan(OMEGA * 0.05 / 2);
    hg_assert_near(sway(history, k), STATIC * (cos(phase) - 1), 1e-12);
    hg_assert_near(tip(history, k)->acceleration[HG_UX], -cos(phase), 1e-9);
    const HgEnergy *energy = &hg_history_point(history, k)->energy;
    hg_assert_near(energy->input, -TIP_MASS * sway(history, k), 1e-9);
    hg_assert_near(energy->strain, STIFFNESS * pow(sway(history, k), 2) / 2, 1e-9);
    hg_assert_near(energy->kinetic, TIP_MASS * pow(sin(phase) / OMEGA, 2) / 2, 1e-9);
  }
}

HG_TEST("/analysis/time-history/decay") {
  static const Column columns[] = {
      {.settings = "dt='0.01' duration='2' geometry='linear'", .children = DAMPED("initial")},
      {.settings = "dt='0.01' duration='2' geometry='second-order'", .children = DAMPED("tangent")},
      {.settings = "dt='0.01' duration='2' geometry='large'", .children = DAMPED("tangent")},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(columns); k++) {
    g_autoptr(HgResults) results = shake_column(&columns[k]);
    assert_step_response(history_of(results), OMEGA, 0.05, 0.004);
    g_assert_cmpfloat(hg_history_energy_error(history_of(results)), <, 1e-5);
  }
}

/* All the stiffness is in a spring, so only a₀ damps: the ratio is a₀/2ω = 0.05·5/6. */
HG_TEST("/analysis/time-history/springs-do-not-damp") {
  g_autofree char *support = g_strdup_printf("<support node='A' fix='uz ry' kx='%.17g'/>", STIFFNESS);
  g_autofree char *masses = g_strdup_printf("<masses><mass node='A' mx='%.17g'/></masses>", TIP_MASS);
  g_autoptr(HgResults) results = SHAKE(.settings = "dt='0.01' duration='2' geometry='linear'",
                                       .children = DAMPED("initial"), .support = support, .masses = masses);
  hg_assert_contains(hg_test_problem(results, HG_SEVERITY_WARNING)->message, "4.2 % instead of 5.0 %");
  assert_step_response(hg_result_history(first_of(results)), OMEGA, 0.05 * 5 / 6, 0.004);
}

/* With no a₀, nothing damps a stiff column that swings on a soft spring: it stops where kθ²/2 = mL·sin θ. */
HG_TEST("/analysis/time-history/turning-does-not-damp") {
  double turn = 0.5, spring = 2 * TIP_MASS * HEIGHT * sin(turn) / (turn * turn);
  g_autofree char *support = g_strdup_printf("<support node='A' fix='ux uz' kry='%.17g'/>", spring);
  g_autoptr(HgResults) results = SHAKE(.settings = "dt='0.05' duration='3.5' geometry='large'",
                                       .support = support, .member = "section='rigid' divisions='1'",
                                       .children = "<damping ratio='0.05' period-1='1e9' period-2='0.2'/>");
  hg_assert_close(hg_result_envelope(first_of(results))->displacement[0][HG_RY].min, -turn, 0.005);
}

/* u = −(sin Ωt − r·sin ωt)/(ω² − Ω²), with r = Ω/ω. The motion is in gal, and scaled. */
HG_TEST("/analysis/time-history/harmonic") {
  double forcing = 0.6 * OMEGA;
  g_autoptr(GString) motion = g_string_new("<motion id='g' dt='0.01' unit='gal'>");
  for (int k = 0; k <= 200; k++)
    g_string_append_printf(motion, "%.9f ", 25 * sin(forcing * 0.01 * k));
  g_string_append(motion, "</motion>");
  g_autoptr(HgResults) results = SHAKE(.motion = motion->str, .settings = "dt='0.005' geometry='linear'",
                                       .children = "<excitation motion='g' direction='x' scale='3'/>");
  const HgHistory *history = history_of(results);
  g_assert_cmpint(hg_history_count(history), ==, 401);
  for (int k = 0; k <= 400; k++)
    hg_assert_near(sway(history, k) * (OMEGA * OMEGA - forcing * forcing),
                   0.6 * sin(OMEGA * 0.005 * k) - sin(forcing * 0.005 * k), 0.002);
}

/* A cantilever under P has the stiffness P·κ/(tan κL − κL). The program cuts it, and the mass stays at B. */
HG_TEST("/analysis/time-history/preload") {
  double weight = 3000, kappa = sqrt(weight / EIY);
  double stiffness = weight * kappa / (tan(kappa * HEIGHT) - kappa * HEIGHT);
  g_autoptr(HgResults) results = SHAKE(.settings = "dt='0.01' duration='1' preload='w'", .weight = weight);
  const HgHistory *history = history_of(results);
  assert_step_response(history, sqrt(stiffness / TIP_MASS), 0, 0.005);
  hg_assert_close(tip(history, 0)->displacement[HG_UZ], -weight * HEIGHT / EA, 1e-9);
}

/* The tip of a uniform cantilever, by its first three modes: each adds (−1)ⁿ·4σ/(λω²)·(1 − cos ωt). */
HG_TEST("/analysis/time-history/consistent-mass") {
  static const double lambda[] = {1.875104, 4.694091, 7.854757}, sigma[] = {0.734096, -1.018467, 0.999224};
  double mass = 8, at_rest = mass * pow(HEIGHT, 4) / (8 * EIY);
  g_autoptr(HgResults) results =
      SHAKE(.settings = "dt='0.002' duration='0.25' geometry='linear' mass='consistent'",
            .member = "section='heavy'", .masses = "");
  const HgHistory *history = history_of(results);
  for (int k = 0; k < hg_history_count(history); k++) {
    double expected = 0;
    for (int n = 0; n < 3; n++) {
      double omega = pow(lambda[n] / HEIGHT, 2) * sqrt(EIY / mass);
      /* Rayleigh's quotient, for the rotary inertia: ∫φ′² over ∫φ² is λσ(2 + λσ)/L². */
      double turning = lambda[n] * fabs(sigma[n]) * (2 + lambda[n] * fabs(sigma[n])) / (HEIGHT * HEIGHT);
      double slowed = omega / sqrt(1 + 0.02 * turning);
      expected -= 4 * sigma[n] / (lambda[n] * omega * omega) * (1 - cos(slowed * 0.002 * k));
    }
    hg_assert_near(sway(history, k), expected, 0.01 * at_rest);
  }
}

/* The column as a continuous bar, whose first period is three steps. The method turns a frequency ω into
 * (2/h)·atan(ωh/2). */
HG_TEST("/analysis/time-history/consistent-mass/quick") {
  double speed = sqrt(2e8 / 800), peak = pow(HEIGHT / speed, 2);
  g_autoptr(HgResults) results =
      SHAKE(.settings = "dt='0.01' duration='0.08' geometry='linear' mass='consistent'",
            .children = "<excitation motion='g' direction='z'/>", .member = "section='heavy'", .masses = "");
  const HgHistory *history = history_of(results);
  for (int k = 0; k < hg_history_count(history); k++) {
    double expected = 0;
    for (int n = 0; n < 50; n++) {
      double phase = (n + 0.5) * G_PI, omega = phase * speed / HEIGHT;
      expected -= 2 * sin(phase) / (phase * omega * omega) * (1 - cos(2 * k * atan(omega * 0.01 / 2)));
    }
    hg_assert_near(tip(history, k)->displacement[HG_UZ], expected, 0.005 * peak);
  }
}

/* A step load F on an elastic–plastic oscillator of strength R takes it to R/(2(R − F)) times its yield sway.
 */
HG_TEST("/analysis/time-history/plastic") {
  double strength = 2e5 * 0.0025 * 0.4 / HEIGHT, load = 0.75 * strength;
  g_autofree char *motion = g_strdup_printf("<motion id='g' dt='9' unit='m/s2'>%.17g %.17g</motion>",
                                            load / TIP_MASS, load / TIP_MASS);
  g_autoptr(HgResults) results =
      SHAKE(.motion = motion, .settings = "dt='0.01' duration='1.5' geometry='linear'",
            .member = "section='flanges' model='fiber'");
  const HgResult *result = first_of(results);
  hg_assert_close(hg_result_envelope(result)->displacement[1][HG_UX].min, -2 * strength / STIFFNESS, 0.002);
  hg_assert_close(hg_result_envelope(result)->reaction[0][HG_UX].max, strength, 1e-6);
  g_assert_cmpfloat(hg_history_energy_error(history_of(results)), <, 1e-5);
}

HG_TEST("/analysis/time-history/collapse") {
  g_autoptr(HgResults) results = SHAKE(.settings = "dt='0.02' duration='20' preload='w'", .weight = 400,
                                       .member = "section='flanges' model='fiber'");
  const HgResult *result = first_of(results);
  g_assert_false(result->completed);
  hg_assert_contains(first_problem(results), "collapses");
  int last = hg_history_count(hg_result_history(result)) - 1;
  g_assert_cmpint(last, <, 500);
  hg_assert_close(sway(hg_result_history(result), last), -0.2 * HEIGHT, 0.1);
  g_assert_cmpfloat(hg_result_state(result)->displacement[1][HG_UX], ==,
                    sway(hg_result_history(result), last));
}

/* The mass is off the floor's reference point and has no inertia of its own, so M is singular on the slant.
 */
HG_TEST("/analysis/time-history/floor-forces") {
  g_autoptr(HgModel) model = hg_test_model(
      "<frame version='1' force='kN' length='m'><materials><elastic id='m' E='2e8' G='8e7'/></materials>"
      "<sections><general id='s' material='m' A='0.01' Iy='2e-4' Iz='1e-4' J='1e-4'/></sections>"
      "<nodes><node id='A'/><node id='B' z='4'/><node id='C' x='5' y='2'/><node id='D' x='5' y='2' "
      "z='4'/></nodes>"
      "<members>" BEAM("A", "B") BEAM("C", "D") "</members><supports>" FIXED("A") FIXED(
          "C") "</supports>"
               "<floors><floor id='F' z='4' x='1' y='3' mass='20'/></floors><masses><mass node='D' "
               "m='30'/></masses>"
               "<motions>" STEP
               "</motions><analyses><time-history id='a' dt='0.01' duration='0.3' geometry='linear'>" ALONG_X
               "<excitation motion='g' direction='y' scale='-2'/><excitation motion='g' direction='z' "
               "scale='0.01'/>"
               "</time-history></analyses></frame>");
  g_autoptr(HgResults) results = hg_test_results(model);
  const HgHistory *history = history_of(results);
  const HgFloorMotion *start = &g_array_index(history->floors[0], HgFloorMotion, 0);
  hg_assert_all_close(start->acceleration, ((double[3]){-1, 2, 0}), 3, 1e-9);
  const double *a = start[30].acceleration, *sum = hg_result_state(first_of(results))->floors[0].sum;
  hg_assert_close(sum[0], -20 * (a[0] + 1), 1e-6);
  hg_assert_close(sum[1], -20 * (a[1] - 2), 1e-6);
}

HG_TEST("/analysis/time-history/warnings") {
  static const struct {
    Column column;
    const char *text;
    gboolean completes;
  } cases[] = {
      {{.settings = "dt='0.04'", .motion = "<motion id='g' dt='0.02' unit='g'>0 .1 0 -.1 0</motion>"},
       "skips values of the motion “g”",
       TRUE},
      {{.settings = "dt='0.25' duration='5'"}, "follow poorly", TRUE},
      {{.settings = "dt='0.02' duration='0.1'", .masses = ""}, "No mass is free to move along X", TRUE},
      {{.settings = "dt='0.02' duration='1' gamma='0.4'"}, "adds energy", TRUE},
      {{.settings = "dt='0.05' duration='2' gamma='0.6' beta='0.3025'"}, "energy balance is out", TRUE},
      {{.settings = "dt='0.02' duration='2' beta='0.01'"}, "no period under about 0.0616 s", TRUE},
      {{.settings = "dt='1' duration='90' beta='0.1' geometry='linear'"}, "stable only if", FALSE},
      {{.settings = "dt='0.1'", .support = "<support node='A' fix='ux uz'/>"}, "“B”", FALSE},
      {{.settings = "dt='0.1' preload='w'", .weight = 2000, .member = "section='flanges' model='fiber'"},
       "preload",
       FALSE},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
    g_autoptr(HgResults) results = shake_column(&cases[k].column);
    hg_assert_contains(first_problem(results), cases[k].text);
    g_assert_cmpint(first_of(results)->completed, ==, cases[k].completes);
  }
}

/* Along its axis the column is as good as rigid; across it, it is not. */
HG_TEST("/analysis/time-history/jolt") {
  Column column = {.settings = "dt='0.01' duration='0.05' beta='0.3'", .children = DAMPED("initial")};
  g_autoptr(HgResults) across = shake_column(&column);
  g_assert_cmpstr(first_problem(across), ==, "");
  column.masses = "<masses><mass node='B' m='0.1'/></masses>";
  column.children = DAMPED("initial") "<excitation motion='g' direction='z'/>";
  g_autoptr(HgResults) along = shake_column(&column);
  hg_assert_contains(first_problem(along), "starts with a jump");
  column.settings = "dt='0.01' duration='0.05'";
  g_autoptr(HgResults) mended = shake_column(&column);
  g_assert_cmpstr(first_problem(mended), ==, "");
}

static void cancel_halfway(const HgProgress *progress, gpointer cancellable) {
  if (progress->fraction >= 0.5)
    g_cancellable_cancel(cancellable);
}

HG_TEST("/analysis/time-history/cancel") {
  g_autoptr(HgModel) model = column_model(&(Column){.settings = "dt='0.01' duration='2' geometry='linear'"});
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  HgRunOptions options = {.cancellable = cancellable, .progress = cancel_halfway, .data = cancellable};
  g_autoptr(HgResults) results = hg_run(layout, NULL, &options, NULL);
  g_assert_false(first_of(results)->completed);
  hg_assert_contains(first_problem(results), "cancelled");
  const HgHistory *history = hg_result_history(first_of(results));
  hg_assert_near(hg_history_count(history), 101, 20);
  assert_step_response(history, OMEGA, 0, 0.004);
}
