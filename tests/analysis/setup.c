#include "analysis/setup/setup.h"
#include "frames.h"
#include "model/edit/defaults.h"
#include "model/edit/plasticity.h"
#include "model/schema/attr-text.h"

static HgModel *example_with_run(const char *name, const char *load) {
  HgModel *model = hg_test_model_load(hg_test_example_path(name));
  const char *id = hg_model_add_default(model, HG_TAG_NONLINEAR)->id;
  HgAnalysis *analysis =
      hg_model_edit(model, HG_GROUP_ANALYSES, hg_model_index(model, HG_GROUP_ANALYSES, id));
  hg_set_text(&analysis->load, load);
  return model;
}

/* As a form does it; NULL clears the attribute. The model must stay valid. */
static HgAnalysis *change(HgModel *model, const char *name, const char *text) {
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  int last = hg_model_count(model, HG_GROUP_ANALYSES) - 1;
  HgAnalysis *analysis = hg_model_edit(model, HG_GROUP_ANALYSES, last);
  const HgAttr *attr = hg_schema_attr(HG_TAG_NONLINEAR, name);
  if (text)
    g_assert_true(hg_attr_parse(attr, &analysis->item, text, NULL));
  else
    hg_attr_clear(attr, &analysis->item);
  hg_setup_settle(analysis, hg_model_get(layout->model, HG_GROUP_ANALYSES, last), layout);
  hg_layout_unref(hg_test_valid_layout(model));
  return analysis;
}

static void assert_target(const HgAnalysis *analysis, HgDof dof, double target) {
  g_assert_cmpint(analysis->dof, ==, dof);
  g_assert_cmpint(analysis->target->len, ==, 1);
  hg_assert_close(g_array_index(analysis->target, double, 0), target, 1e-12);
}

/* A fiftieth of 13 m, rounded down, is 200 mm. */
HG_TEST("/setup/each-control-leaves-a-valid-analysis") {
  g_autoptr(HgModel) model = example_with_run("sway-frame", "gravity+wind");
  change(model, "factor", "2");
  const HgAnalysis *analysis = change(model, "control", "displacement");
  g_assert_cmpstr(analysis->node, ==, "B3");
  g_assert_cmpfloat(analysis->factor, ==, 1);
  assert_target(analysis, HG_UX, 0.2);
  change(model, "target", "0.1 -0.3 0");
  assert_target(change(model, "control", "arc-length"), HG_UX, -0.3);
  assert_target(change(model, "dof", "ry"), HG_RY, 0.02);
  g_assert_nonnull(change(model, "node", NULL)->node);
  g_assert_null(change(model, "control", "load")->target);
  g_assert_cmpint(change(model, "node", NULL)->dof, ==, -1);
}

HG_TEST("/setup/a-dome-is-pressed-down-at-its-load") {
  g_autoptr(HgModel) model = example_with_run("shallow-dome", "crown");
  const HgAnalysis *analysis = change(model, "control", "arc-length");
  g_assert_cmpstr(analysis->node, ==, "Crown");
  assert_target(analysis, HG_UZ, -0.2);
}

HG_TEST("/setup/a-building-is-pushed-at-its-roof") {
  g_autoptr(HgModel) model = example_with_run("office", "gravity-Y");
  const HgAnalysis *analysis = change(model, "control", "displacement");
  g_assert_cmpstr(analysis->floor, ==, "RF");
  assert_target(analysis, HG_UY, -0.2);
  const HgItem *node = hg_model_get(model, HG_GROUP_NODES, hg_model_count(model, HG_GROUP_NODES) - 1);
  g_assert_null(change(model, "node", node->id)->floor);
  change(model, "dof", "uz");
  analysis = change(model, "floor", "2F");
  g_assert_null(analysis->node);
  g_assert_cmpint(analysis->dof, ==, HG_UY);
}

static const HgAnalysis *add_pushover(HgModel *model, const char *load) {
  const HgAnalysis *analysis = hg_setup_add_pushover(model, load);
  hg_layout_unref(hg_test_valid_layout(model));
  g_assert_cmpint(analysis->control, ==, HG_CONTROL_DISPLACEMENT);
  return analysis;
}

HG_TEST("/setup/a-pushover-holds-gravity-and-pushes-the-way-of-the-load-in-view") {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("office"));
  const HgAnalysis *analysis = add_pushover(model, "gravity+Y");
  g_assert_cmpstr(analysis->load, ==, "quake-Y");
  g_assert_cmpstr(analysis->preload, ==, "gravity");
  g_assert_cmpstr(analysis->floor, ==, "RF");
  assert_target(analysis, HG_UY, 0.02 * 11.8);
  g_assert_cmpstr(add_pushover(model, "dead")->load, ==, "quake-X");
}

/* Three nodes at each of 5, 9 and 13 m share 100 kN. */
HG_TEST("/setup/a-pushover-makes-its-own-push-where-there-is-none") {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("sway-frame"));
  HgItem *wind = hg_model_edit(model, HG_GROUP_LOADS, hg_model_index(model, HG_GROUP_LOADS, "wind"));
  g_ptr_array_set_size(wind->children, 0);
  const HgItem *push = hg_model_find(model, HG_GROUP_LOADS, add_pushover(model, NULL)->load);
  g_assert_cmpint(hg_item_count_children(push), ==, 9);
  hg_assert_close(((const HgLoad *)hg_item_child(push, 8))->value[HG_UX], 16.05, 1e-12);
  g_autoptr(HgModel) empty = hg_model_new(model->units, HG_SPACE_XZ);
  g_assert_null(hg_setup_add_pushover(empty, NULL));
}

HG_TEST("/setup/only-steel-is-given-a-strength") {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("sway-frame"));
  g_autoptr(HgModel) timber = hg_model_copy(model);
  ((HgMaterial *)hg_model_edit(timber, HG_GROUP_MATERIALS, 0))->E = 1e7;
  g_assert_cmpint(hg_model_let_yield(timber).left_elastic, ==, 15);
  g_assert_false(hg_model_can_yield(timber));
  g_assert_false(hg_model_can_yield(model));
  HgYieldChanges changes = hg_model_let_yield(model);
  g_assert_cmpint(changes.members, ==, 15);
  g_assert_cmpint(changes.steels, ==, 1);
  hg_assert_close(changes.fy, 235e3, 1e-12);
  g_assert_true(hg_model_can_yield(model));
  hg_layout_unref(hg_test_valid_layout(model));
}
