/* What a plan or an elevation does not show is not edited from it. The office has 4 × 3 columns, and 18 beams
 * on each floor, one girder being in two where the braces meet it. Ctrl+2 shows the plan of 2F, at 4.2 m. */
#include "base/vec.h"
#include "window/drawing.h"

enum { COLUMNS = 12, BEAMS = 18, MEMBERS = 96 };

static HgShell *open_office(const char *keys) {
  HgShell *window = drawing_open_example("office");
  hg_drive_until(hg_display_state(hg_shell_desk(window)->display));
  hg_drive_keys(keys);
  return window;
}

static int depth_of(HgShell *window) {
  return hg_document_depth(hg_shell_desk(window)->document);
}

static int count_selected(HgShell *window, HgGroup group) {
  return hg_selection_count(hg_document_selection(hg_shell_desk(window)->document), group);
}

static void box_the_plan(HgShell *window) {
  drawing_drag(window, (double[]){-1, 14, 4.2}, (double[]){20, -1, 4.2});
}

static gboolean lies_in(const HgLayout *layout, int member, HgAxis axis, double at) {
  const int *node = layout->members[member].node;
  return layout->nodes[node[0]].at[axis] == at && layout->nodes[node[1]].at[axis] == at;
}

/* The loads of that kind in the case shown, which must all be on beams of 2F. */
static int count_beam_loads(HgShell *window, HgTag tag) {
  const HgLayout *layout = drawing_layout(window);
  const HgItem *load_case =
      drawing_find(window, HG_GROUP_LOADS, hg_display_load(hg_shell_desk(window)->display));
  int count = 0;
  for (int k = 0; k < hg_item_count_children(load_case); k++) {
    const HgLoad *load = hg_item_child(load_case, k);
    if (load->item.tag != tag)
      continue;
    g_assert_true(lies_in(layout, hg_model_index(layout->model, HG_GROUP_MEMBERS, load->on), HG_AXIS_Z, 4.2));
    count++;
  }
  return count;
}

static void await_results(HgShell *window) {
  hg_drive_until(hg_display_state(hg_shell_desk(window)->display));
}

HG_TEST("/in-view/a-load-boxed-in-a-plan-is-on-its-beams-and-is-drawn") {
  HgShell *window = open_office("ctrl+2 l");
  box_the_plan(window);
  g_assert_cmpint(count_beam_loads(window, HG_TAG_LINE), ==, BEAMS);
  await_results(window);
  g_assert_true(drawing_says(window, "kN/m"));

  hg_drive_keys("ctrl+z ctrl+a");
  hg_drive_click("Point");
  hg_drive_click("Apply to Selection");
  g_assert_cmpint(count_beam_loads(window, HG_TAG_POINT), ==, BEAMS);
  hg_drive_find("Columns are left out in a plan. Use an elevation or the 3D view for them");
}

/* Under a diagram of moments, which otherwise puts loads aside. */
HG_TEST("/in-view/every-kind-of-load-is-drawn-where-it-is-placed") {
  HgShell *window = open_office("ctrl+2 4 l");
  hg_drive_click("Node");
  hg_drive_fill("Fz", "-77");
  drawing_click(window, 19, 13, 4.2);
  await_results(window);
  g_assert_true(drawing_says(window, "⊗ 77"));

  hg_drive_click("Area");
  hg_drive_fill("pz", "-3.5");
  drawing_click(window, 10, 3, 4.2);
  await_results(window);
  g_assert_true(drawing_says(window, "⊗ 3.5"));

  hg_drive_keys("ctrl+1");
  hg_drive_click("Line");
  hg_drive_fill("wz", "-12.5");
  drawing_click(window, 16, 0, 11.8);
  await_results(window);
  g_assert_true(drawing_says(window, "12.5"));
}

static void assert_hinged_only_in(HgShell *window, HgAxis axis, double at, int expected) {
  const HgLayout *layout = drawing_layout(window);
  int ends = 0;
  for (int m = 0; m < layout->n_members; m++) {
    const guint *release = layout->members[m].member->release;
    ends += (release[0] != 0) + (release[1] != 0);
    g_assert_true(!(release[0] | release[1]) || lies_in(layout, m, axis, at));
  }
  g_assert_cmpint(ends, ==, expected);
}

HG_TEST("/in-view/hinges-go-on-the-members-shown") {
  HgShell *window = open_office("ctrl+2 h");
  drawing_click(window, 13, 7, 4.2);
  assert_hinged_only_in(window, HG_AXIS_Z, 4.2, 4);
  hg_drive_keys("ctrl+z");
  box_the_plan(window);
  assert_hinged_only_in(window, HG_AXIS_Z, 4.2, 2 * BEAMS);
  hg_drive_keys("ctrl+z ctrl+3");
  drawing_click(window, 13, 0, 4.2);
  assert_hinged_only_in(window, HG_AXIS_Y, 0, 4);
}

HG_TEST("/in-view/delete-spares-what-is-hidden") {
  HgShell *window = open_office("ctrl+2");
  box_the_plan(window);
  g_assert_cmpint(count_selected(window, HG_GROUP_MEMBERS), ==, BEAMS + COLUMNS);
  hg_drive_keys("Escape ctrl+a");
  g_assert_cmpint(count_selected(window, HG_GROUP_MEMBERS), ==, BEAMS + COLUMNS);
  hg_drive_keys("Delete Delete");
  g_assert_cmpint(drawing_layout(window)->n_members, ==, MEMBERS - BEAMS - COLUMNS);
  g_assert_nonnull(drawing_find(window, HG_GROUP_MEMBERS, "2C1"));
  g_assert_nonnull(drawing_find(window, HG_GROUP_MEMBERS, "1V1"));

  hg_drive_keys("ctrl+z ctrl+3 Escape");
  drawing_click(window, 19, 0, 11.8);
  hg_drive_keys("Delete");
  g_assert_cmpint(drawing_layout(window)->n_members, ==, MEMBERS - 2);
  hg_drive_find("1 node stays, for the members that this view does not show");
}

HG_TEST("/in-view/a-move-or-a-division-in-a-plan-leaves-other-levels-alone") {
  HgShell *window = open_office("ctrl+2 Page_Up ctrl+a");
  g_autoptr(HgLayout) before = hg_layout_ref(drawing_layout(window));
  drawing_move("1 0");
  hg_drive_find("One end of each of 28 members outside this plane has moved too");
  for (int n = 0; n < before->n_nodes; n++)
    hg_assert_close(drawing_layout(window)->nodes[n].at[0],
                    before->nodes[n].at[0] + (before->nodes[n].at[2] == 8), 1e-12);

  hg_drive_keys("ctrl+z");
  drawing_command(window, "divide");
  hg_drive_click("Apply");
  g_assert_cmpint(drawing_layout(window)->n_members, ==, MEMBERS + BEAMS);
}

HG_TEST("/in-view/a-selection-does-not-outlive-its-view") {
  HgShell *window = open_office("ctrl+2");
  drawing_click(window, 10, 7, 4.2);
  g_assert_cmpint(count_selected(window, HG_GROUP_MEMBERS), ==, 1);
  hg_drive_keys("ctrl+1");
  g_assert_cmpint(count_selected(window, HG_GROUP_MEMBERS), ==, 1);
  hg_drive_keys("ctrl+2 Page_Up Delete");
  g_assert_cmpint(count_selected(window, HG_GROUP_NONE), ==, 0);

  hg_drive_keys("ctrl+1 ctrl+a ctrl+2");
  g_assert_cmpint(count_selected(window, HG_GROUP_MEMBERS), ==, BEAMS + COLUMNS);
  hg_drive_find("Only what this view shows is still selected");

  hg_drive_keys("ctrl+m Page_Up Escape");
  g_assert_cmpint(count_selected(window, HG_GROUP_NONE), ==, 0);
  g_assert_cmpint(depth_of(window), ==, 0);
}

HG_TEST("/in-view/a-member-does-not-run-on-from-the-last-plan") {
  HgShell *window = open_office("ctrl+2 m");
  drawing_click(window, 16, 0, 4.2);
  hg_drive_keys("Page_Up");
  drawing_click(window, 16, 7, 8);
  g_assert_cmpint(depth_of(window), ==, 0);
}

HG_TEST("/in-view/what-a-list-selects-is-shown-before-it-is-deleted") {
  HgShell *window = open_office("ctrl+2");
  hg_drive_click_at(hg_drive_find("Pipe-140x6"), 10, 8, HG_BUTTON_RIGHT);
  hg_drive_click("Select Its Members");
  hg_drive_keys("Delete");
  g_assert_cmpint(depth_of(window), ==, 0);
  g_assert_false(hg_display_view(hg_shell_desk(window)->display)->cut);
  hg_drive_keys("Delete");
  g_assert_cmpint(drawing_layout(window)->n_members, ==, MEMBERS - 6);
}

HG_TEST("/in-view/escape-reaches-the-tool-past-a-notice") {
  HgShell *window = open_office("ctrl+a ctrl+2 m");
  hg_drive_find("Only what this view shows is still selected");
  hg_drive_keys("Escape");
  g_assert_cmpstr(hg_toolbox_chosen(hg_shell_toolbox(window)), ==, "select");
}

HG_TEST("/in-view/a-floor-load-boxed-in-an-elevation-is-on-the-floor-and-is-drawn") {
  HgShell *window = open_office("ctrl+3");
  hg_drive_click("dead");
  hg_drive_keys("l");
  hg_drive_click_widget(hg_drive_lookup(hg_drive_find("HgToolOptions"), "Floor"));
  drawing_drag(window, (double[]){-1, 0, 5}, (double[]){20, 0, 3.5});
  g_assert_cmpint(count_beam_loads(window, HG_TAG_LINE), ==, 0);
  await_results(window);
  g_assert_true(drawing_says(window, "100"));
}
