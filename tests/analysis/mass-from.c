#include <math.h>

#include "analysis/modal/modal.h"
#include "analysis/setup/setup.h"
#include "frames.h"
#include "loads/mass.h"
#include "loads/push.h"
#include "loads/weights.h"
#include "model/names.h"
#include "results/modes.h"

static const double G = 9.80665;

static void take_mass(HgModel *model, const char *load, double factor) {
  HgMassFrom *source = hg_model_add(model, hg_item_new(HG_TAG_MASS_FROM, NULL));
  source->load = g_strdup(load);
  source->factor = factor;
}

static HgLayout *weighed_beam(const char *loads) {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){.supports = FIXED("A"), .loads = loads});
  take_mass(model, "a", 1);
  return hg_test_valid_layout(model);
}

static char *review(const HgLayout *layout) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  hg_weights_review(layout, problems);
  return hg_problems_describe(problems, "model");
}

/* The reactions of a simple beam of 4 m: a triangle of 12 kN at 2/3, and 8 kN at 1/4. */
HG_TEST("/mass-from/member-loads-go-to-the-ends-by-the-lever-rule") {
  g_autoptr(HgLayout) layout =
      weighed_beam("<line member='AB' wz='0' wz2='-6'/><nodal node='B' fx='9' fz='-5'/>"
                   "<point member='AB' at='0.25' fz='-8'/>");
  g_autoptr(HgMasses) masses = hg_masses_new(layout);
  for (int axis = 0; axis < 3; axis++) {
    hg_assert_close(masses->nodes[0][axis], 2 * MASS + (4 + 6) / G, 1e-12);
    hg_assert_close(masses->nodes[1][axis], 2 * MASS + (8 + 2 + 5) / G, 1e-12);
  }
  g_autofree char *said = review(layout);
  g_assert_cmpstr(said, ==, "");
}

/* It crosses zero at 3 m, with 9 kN down and 1 kN up. */
HG_TEST("/mass-from/what-acts-upwards-is-left-out-with-a-warning") {
  g_autoptr(HgLayout) layout = weighed_beam("<line member='AB' wz='-6' wz2='2'/><nodal node='B' fz='6'/>");
  g_autoptr(HgMasses) masses = hg_masses_new(layout);
  hg_assert_close(masses->nodes[1][HG_UX], 2 * MASS + 9.0 / 4 / G, 1e-12);
  hg_assert_close(hg_masses_tally(layout).total, 4 * MASS + 9 / G, 1e-12);
  g_autofree char *said = review(layout);
  hg_assert_contains(said, "7 kN act upwards");
}

/* A simple beam has T = 2L²/π·√(m/EI). */
HG_TEST("/mass-from/a-divided-beam-vibrates-with-its-load") {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){
      .plane = TRUE,
      .members = MEMBER("A", "B", "section='s' divisions='10'"),
      .supports = "<support node='A' fix='ux uz'/><support node='B' fix='ux uz'/>",
      .loads = "<line member='AB' wz='-20' to='0.33'/><line member='AB' wz='-20' from='0.33'/>",
      .analyses = "<modal id='lumped' modes='1'/><modal id='consistent' modes='1' mass='consistent'/>",
  });
  take_mass(model, "a", 1);
  g_autoptr(HgResults) results = hg_test_results(model);
  for (guint k = 0; k < results->results->len; k++)
    hg_assert_close(hg_modes_of(results->results->pdata[k])->modes[0].period,
                    32 / G_PI * sqrt((MASS + 20 / G) / EIY), 1e-3);
}

/* Each slab is 13 m by 7 m. The combination holds the dead case too. */
HG_TEST("/mass-from/area-loads-join-the-floor-and-own-weight-counts-once") {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("earthquake"));
  hg_model_remove(model, HG_GROUP_MASSES, 0);
  take_mass(model, "gravity", 1);
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_autoptr(HgMasses) masses = hg_masses_new(layout);
  double mass = (7 + 0.9) * 91 / G;
  hg_assert_close(masses->own[0].mass, mass, 1e-12);
  hg_assert_all_close(masses->own[0].centre, ((double[]){6.5, 3.5}), 2, 1e-12);
  hg_assert_close(masses->own[0].inertia, mass * (13 * 13 + 7 * 7) / 12, 1e-12);
  g_auto(HgPush) weight = hg_push_find(layout, "gravity");
  HgMassTally tally = hg_masses_tally(layout);
  hg_assert_close(tally.total, -weight.sum[HG_UZ] / G, 1e-12);
  g_assert_true(tally.loads.own_weight);

  take_mass(model, "dead", 1);
  g_autoptr(HgLayout) twice = hg_test_valid_layout(model);
  g_autofree char *said = review(twice);
  g_assert_null(strstr(said, "adds no mass"));
  hg_assert_contains(said, "more than once");
}

/* One storey has Ai = 1, and Rt = 1 at so short a period. */
HG_TEST("/mass-from/a-seismic-load-uses-the-mass-of-its-own-case") {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){
      .nodes = "<node id='A'/><node id='B' z='4'/>",
      .supports = FIXED("A"),
      .floors = "<floor id='F' z='4'/>",
      .loads = "<nodal node='B' fz='-100'/><seismic direction='x' period='0.1'/>",
  });
  take_mass(model, "a", 0.5);
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_auto(HgPush) push = hg_push_find(layout, "a");
  hg_assert_close(push.sum[HG_UX], 0.2 * (50 + 2 * MASS * G), 1e-12);

  g_autoptr(HgSelection) doomed = hg_selection_new();
  hg_selection_add(doomed, HG_GROUP_LOADS, "a");
  g_assert_true(hg_model_delete(model, doomed, NULL));
  g_assert_cmpint(hg_model_count(model, HG_GROUP_MASSES), ==, 0);
}

HG_TEST("/setup/dynamics/new-analyses-are-valid") {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("earthquake"));
  g_assert_null(hg_setup_supply_mass(model));
  g_assert_null(hg_setup_add_time_history(model, NULL, HG_AXIS_X, NULL));
  g_assert_cmpint(hg_setup_add_modal(model)->modes, ==, 9);
  const HgOrdinate *first = hg_item_child(hg_setup_add_spectrum(model), 0);
  hg_assert_close(first->acceleration, 0.2 * G, 1e-3);
  const HgAnalysis *history = hg_setup_add_time_history(model, "synthetic", HG_AXIS_X, NULL);
  g_assert_cmpstr(history->preload, ==, "gravity");
  hg_assert_close(history->dt, 0.01, 1e-12);
  hg_assert_close(((const HgDamping *)hg_item_child(history, 1))->period[0], 0.03 * 11.8, 1e-12);
  hg_layout_unref(hg_test_valid_layout(model));
}

HG_TEST("/setup/dynamics/damping-spans-the-modes-that-take-part") {
  static const double periods[] = {1.2, 1, 0.4, 0.3, 0.1}, ratios[] = {0, 0.8, 0.05, 0.1, 0.05};
  HgModes *modes = hg_modes_new(G_N_ELEMENTS(periods));
  for (int k = 0; k < modes->count; k++)
    modes->modes[k] = (HgMode){.period = periods[k], .ratio = {ratios[k]}};
  g_autoptr(HgLayout) layout = weighed_beam("");
  double proposed[2];
  hg_setup_damping_periods(layout, modes, HG_AXIS_X, proposed);
  hg_assert_all_close(proposed, ((double[]){1, 0.3}), 2, 1e-12);
  hg_modes_free(modes);
}
