#include "support/test.h"

#include "model/geometry/layout.h"
#include "model/names.h"

static const char gable[] =
    "<frame version='1' force='kN' length='m'>"
    "<materials><elastic id='s' E='2e8' G='8e7'/></materials>"
    "<sections><general id='g' material='s' A='1' Iy='1' Iz='1' J='1'/></sections>"
    "<nodes><node id='A'/><node id='B' z='4'/><node id='C' x='3' y='4' z='4'/></nodes>"
    "<members><member id='post' i='A' j='B' section='g'/><member id='arm' i='B' j='C' section='g'/></members>"
    "<supports><support node='A' fix='all'/></supports>"
    "<floors><floor id='top' z='4' nodes='B C'/></floors>"
    "<loads><case id='L'><line member='arm' wz='-1'/><nodal node='B' fx='1'/><floor-load floor='top' "
    "fx='1'/></case>"
    "<combination id='twice'><term case='L' factor='2'/></combination></loads>"
    "<analyses><linear id='a' load='L'/><linear id='b' load='twice'/></analyses></frame>";

static gboolean delete_one(HgModel *model, HgGroup group, const char *id, GError **error) {
  g_autoptr(HgSelection) doomed = hg_selection_new();
  hg_selection_add(doomed, group, id);
  return hg_model_delete(model, doomed, error);
}

HG_TEST("/model/copy/is-untouched-by-edits") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_autoptr(HgModel) copy = hg_model_copy(model);
  g_autoptr(HgModel) again = hg_test_model(gable);
  ((HgNode *)hg_model_edit(model, HG_GROUP_NODES, 2))->at[0] = 9;
  ((HgLoad *)hg_item_edit_child(hg_model_edit(model, HG_GROUP_LOADS, 0), 0))->value[2] = -5;
  hg_model_add(model, hg_item_new(HG_TAG_NODE, "D"));
  g_assert_true(hg_model_equal(copy, again));
  g_assert_false(hg_model_equal(copy, model));
  g_assert_cmpint(hg_model_index(model, HG_GROUP_NODES, "C"), ==, 2);
  g_assert_cmpint(hg_model_index(copy, HG_GROUP_NODES, "D"), ==, -1);
}

HG_TEST("/model/layout/member-axes") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  const double post[] = {0, 0, 1, 0, 1, 0, -1, 0, 0}, arm[] = {0.6, 0.8, 0, -0.8, 0.6, 0, 0, 0, 1};
  hg_assert_all_close((const double *)layout->members[0].axes, post, 9, 1e-15);
  hg_assert_all_close((const double *)layout->members[1].axes, arm, 9, 1e-15);
}

HG_TEST("/model/layout/roll-is-right-handed") {
  double axes[3][3];
  hg_member_axes(&(HgMember){.roll = 90}, (double[3]){0}, (double[3]){2, 0, 0}, axes);
  const double expected[] = {1, 0, 0, 0, 0, 1, 0, -1, 0};
  hg_assert_all_close((const double *)axes, expected, 9, 0);
}

HG_TEST("/model/layout/floor-is-referred-to-the-mean-of-its-nodes") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  const double expected[] = {1.5, 2, 4};
  hg_assert_all_close(layout->floors[0].at, expected, 3, 0);
}

HG_TEST("/model/names/rename-is-followed") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_assert_true(hg_model_rename(model, HG_GROUP_NODES, "B", "柱頭", NULL));
  g_assert_cmpstr(((const HgMember *)hg_model_get(model, HG_GROUP_MEMBERS, 0))->node[1], ==, "柱頭");
  g_assert_cmpstr(((const HgFloor *)hg_model_get(model, HG_GROUP_FLOORS, 0))->nodes[0], ==, "柱頭");
  g_assert_cmpstr(((const HgLoad *)hg_item_child(hg_model_get(model, HG_GROUP_LOADS, 0), 1))->on, ==, "柱頭");
  g_assert_false(hg_model_rename(model, HG_GROUP_NODES, "A", "C", NULL));
  g_assert_false(hg_model_rename(model, HG_GROUP_NODES, "A", "two words", NULL));
}

HG_TEST("/model/names/a-member-takes-its-loads-and-loose-node-along") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_assert_true(delete_one(model, HG_GROUP_MEMBERS, "arm", NULL));
  g_assert_null(hg_model_find(model, HG_GROUP_NODES, "C"));
  g_assert_cmpint(hg_item_count_children(hg_model_get(model, HG_GROUP_LOADS, 0)), ==, 2);
  g_assert_cmpint(g_strv_length(((const HgFloor *)hg_model_get(model, HG_GROUP_FLOORS, 0))->nodes), ==, 1);
}

HG_TEST("/model/names/a-floor-goes-with-its-last-node") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_assert_true(delete_one(model, HG_GROUP_NODES, "B", NULL));
  g_assert_cmpint(hg_model_count(model, HG_GROUP_FLOORS), ==, 0);
  g_assert_cmpint(hg_model_count(model, HG_GROUP_SUPPORTS), ==, 0);
  g_assert_cmpint(hg_item_count_children(hg_model_get(model, HG_GROUP_LOADS, 0)), ==, 0);
}

HG_TEST("/model/names/a-case-takes-its-analyses-and-terms-along") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_assert_true(delete_one(model, HG_GROUP_LOADS, "L", NULL));
  g_assert_null(hg_model_find(model, HG_GROUP_ANALYSES, "a"));
  g_assert_cmpint(hg_item_count_children(hg_model_find(model, HG_GROUP_LOADS, "twice")), ==, 0);
}

HG_TEST("/model/names/a-section-in-use-stays") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  g_autoptr(HgModel) before = hg_model_copy(model);
  g_autoptr(GError) error = NULL;
  g_assert_false(delete_one(model, HG_GROUP_SECTIONS, "g", &error));
  hg_assert_contains(error->message, "post");
  g_assert_true(hg_model_equal(model, before));
}

HG_TEST("/model/names/fresh-ids-count-up") {
  g_autoptr(HgModel) model = hg_test_model(gable);
  for (int k = 1; k <= 40; k++) {
    g_autofree char *id = hg_model_fresh_id(model, HG_GROUP_NODES, "N");
    g_autofree char *expected = g_strdup_printf("N%d", k);
    g_assert_cmpstr(id, ==, expected);
    hg_model_add(model, hg_item_new(HG_TAG_NODE, id));
  }
}
