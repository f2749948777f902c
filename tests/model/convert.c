#include "model/convert.h"

#include "analysis/run.h"
#include "model/edit/defaults.h"
#include "support/test.h"

static const HgUnits n_mm = {HG_FORCE_N, HG_LENGTH_MM};

HG_TEST("/model/convert/round-numbers-stay-round") {
  g_autoptr(HgModel) model = hg_model_new_starter((HgUnits){HG_FORCE_KN, HG_LENGTH_M}, HG_SPACE_3D);
  hg_model_convert(model, n_mm);
  const HgMaterial *steel = hg_model_get(model, HG_GROUP_MATERIALS, 0);
  g_assert_cmpfloat(steel->E, ==, 205000);
  g_assert_cmpfloat(steel->density, ==, 7.85e-9);
  g_assert_cmpfloat(((const HgSection *)hg_model_get(model, HG_GROUP_SECTIONS, 0))->flange, ==, 13);
}

HG_TEST("/model/convert/there-and-back-changes-nothing") {
  g_autoptr(HgModel) original = hg_test_model_load(hg_test_example_path("office"));
  g_autoptr(HgModel) model = hg_model_copy(original);
  hg_model_convert(model, n_mm);
  g_assert_false(hg_model_same_group(model, original, HG_GROUP_LOADS));
  hg_model_convert(model, original->units);
  g_assert_true(hg_model_equal(model, original));
}

static HgResults *run(const HgModel *model) {
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  return hg_run(layout, (const char *[]){"gravity+X", NULL}, &(HgRunOptions){.threads = 1}, NULL);
}

HG_TEST("/model/convert/the-building-sways-as-far-in-feet") {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("office"));
  g_autoptr(HgResults) metres = run(model);
  hg_model_convert(model, (HgUnits){HG_FORCE_KIP, HG_LENGTH_FT});
  g_autoptr(HgResults) feet = run(model);
  hg_assert_close(0.3048 * hg_result_state(hg_results_find(feet, "gravity+X"))->floors[2].displacement[0],
                  hg_result_state(hg_results_find(metres, "gravity+X"))->floors[2].displacement[0], 1e-9);
}

HG_TEST("/model/convert/a-target-follows-its-direction") {
  g_autoptr(HgModel) model = hg_model_new((HgUnits){HG_FORCE_KN, HG_LENGTH_M}, HG_SPACE_3D);
  g_autoptr(GArray) target =
      g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), &(double){0.05}, 1);
  for (int dof = HG_UZ; dof <= HG_RX; dof++) {
    HgAnalysis *push = hg_model_add(model, hg_item_new(HG_TAG_NONLINEAR, hg_dof_name(dof)));
    push->dof = dof;
    push->target = g_array_ref(target);
  }
  hg_model_convert(model, n_mm);
  const HgAnalysis *move = hg_model_get(model, HG_GROUP_ANALYSES, 0),
                   *turn = hg_model_get(model, HG_GROUP_ANALYSES, 1);
  g_assert_cmpfloat(g_array_index(move->target, double, 0), ==, 50);
  g_assert_cmpfloat(g_array_index(turn->target, double, 0), ==, 0.05);
}
