/* One frame with every feature, described in ways that must give the same answer. */
#include <math.h>

#include "base/vec.h"
#include "frames.h"
#include "model/convert.h"

enum { N_NODES = 6, N_MEMBERS = 6 };

static const double SAME[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const double TURN[3][3] = {
    {2 / 7., 3 / 7., 6 / 7.}, {3 / 7., -6 / 7., 2 / 7.}, {6 / 7., 2 / 7., -3 / 7.}};

static HgModel *frame_new(const char *floors) {
  return hg_test_frame(&(HgTestFrame){
      .sections = "<shape id='L' material='m' type='angle' depth='0.3' width='0.2' thickness='0.03'/>",
      .nodes = "<node id='A'/><node id='B' x='0.2' z='4'/><node id='C' x='5' y='1' z='4'/>"
               "<node id='D' x='6' z='1'/><node id='E' x='3' y='4' z='5'/><node id='F' x='2' y='5'/>",
      .members =
          MEMBER("A", "B", "section='deep' roll='20'") MEMBER("B", "C", "section='deep' release-j='ry rz'")
              MEMBER("D", "C", "section='s'") MEMBER("C", "E", "section='L' release-i='rx ry'")
                  MEMBER("F", "E", "section='deep' release-j='rz'") BAR("B", "E"),
      .supports = FIXED("A")
          FIXED("F") "<support node='D' fix='uy uz rz' kx='900' kry='700' x-axis='4 0 3' y-axis='0 1 0'/>",
      .floors = floors,
      .loads = "<line member='BC' wx='1' wz='-5' wx2='-2' wy2='3' wz2='-9' from='0.1' to='0.8'/>"
               "<line member='CE' wy='2' wz='-4' from='0.3'/><line member='BE' wz='-1'/>"
               "<point member='BC' at='0.25' fx='3' fy='-2' fz='-7' mx='2' my='5' mz='-3'/>"
               "<point member='CE' at='0.6' fz='-4' mx='1' my='2' mz='3'/><nodal node='E' fx='6' my='2'/>"
               "<temperature member='BC' change='25'/><temperature member='BE' change='-15'/>"
               "<settlement node='D' uz='-0.004' rz='0.001'/>",
  });
}

/* `axes` are the rows of the original's axes in the other's. */
static void assert_same_nodes(const HgState *other, const HgState *original, const double axes[3][3]) {
  double moved[N_NODES][6], held[N_NODES][6];
  for (int n = 0; n < N_NODES; n++)
    for (int half = 0; half < 6; half += 3) {
      hg_vec_to_local(axes, other->displacement[n] + half, moved[n] + half);
      hg_vec_to_local(axes, other->reaction[n] + half, held[n] + half);
    }
  hg_assert_all_close((double *)moved, (double *)original->displacement, 6 * N_NODES, 1e-10);
  hg_assert_all_close((double *)held, (double *)original->reaction, 6 * N_NODES, 1e-10);
}

static void assert_same_members(const HgState *other, const HgState *original) {
  for (int m = 0; m < N_MEMBERS; m++) {
    HgExtremes extremes[2];
    double forces[2][6];
    for (int k = 0; k < 2; k++) {
      hg_state_member_extremes(k ? original : other, m, &extremes[k]);
      hg_state_member_forces(k ? original : other, m, 0.25, forces[k]);
    }
    hg_assert_all_close(forces[0], forces[1], 6, 1e-9);
    hg_assert_all_close(extremes[0].min, extremes[1].min, 6, 1e-9);
    hg_assert_all_close(extremes[0].max, extremes[1].max, 6, 1e-9);
  }
}

static void assert_same_curves(const HgState *other, double at, const HgState *original, double original_at) {
  for (int m = 0; m < N_MEMBERS; m++)
    for (HgDof dof = HG_UX; dof <= HG_UZ; dof++)
      hg_assert_near(hg_test_deflection(other, m, at, dof), hg_test_deflection(original, m, original_at, dof),
                     1e-12);
}

/* Gives the member its present axes by `up`, so that they follow it when it is moved. */
static HgMember *pin_axes(HgModel *model, const HgLayout *layout, int m) {
  HgMember *member = hg_model_edit(model, HG_GROUP_MEMBERS, m);
  hg_vec_copy(layout->members[m].axes[2], member->up);
  member->roll = 0;
  return member;
}

static void edit_loads(HgModel *model, void (*edit)(HgLoad *load)) {
  HgCase *load_case = hg_model_edit(model, HG_GROUP_LOADS, 0);
  for (int i = 0; i < hg_item_count_children(load_case); i++) {
    HgLoad *load = hg_item_edit_child(load_case, i);
    for (int k = 0; load->item.tag == HG_TAG_LINE && k < 3; k++)
      if (isnan(load->end[k]))
        load->end[k] = load->value[k];
    edit(load);
  }
}

static void turn_load(HgLoad *load) {
  if (load->item.tag == HG_TAG_SETTLEMENT)
    return;
  hg_vec_to_global(TURN, load->value, load->value);
  hg_vec_to_global(TURN, load->value + 3, load->value + 3);
  hg_vec_to_global(TURN, load->end, load->end);
}

HG_TEST("/analysis/invariant/turning-the-whole-model") {
  g_autoptr(HgModel) model = frame_new(NULL);
  g_autoptr(HgState) original = hg_test_solve(model);
  for (int n = 0; n < N_NODES; n++) {
    HgNode *node = hg_model_edit(model, HG_GROUP_NODES, n);
    hg_vec_to_global(TURN, node->at, node->at);
  }
  for (int m = 0; m < N_MEMBERS; m++) {
    HgMember *member = pin_axes(model, original->layout, m);
    hg_vec_to_global(TURN, member->up, member->up);
  }
  HgSupport *inclined = hg_model_edit(model, HG_GROUP_SUPPORTS, 2);
  hg_vec_to_global(TURN, inclined->x_axis, inclined->x_axis);
  hg_vec_to_global(TURN, inclined->y_axis, inclined->y_axis);
  edit_loads(model, turn_load);
  g_autoptr(HgState) turned = hg_test_solve(model);
  assert_same_nodes(turned, original, TURN);
  assert_same_members(turned, original);
}

static void reverse_load(HgLoad *load) {
  HgLoad old = *load;
  load->at = 1 - old.at;
  if (load->item.tag != HG_TAG_LINE)
    return;
  load->from = 1 - old.to;
  load->to = 1 - old.from;
  hg_vec_copy(old.end, load->value);
  hg_vec_copy(old.value, load->end);
}

/* Reversing a member mirrors its section, so the angle gives way to a symmetric one. */
HG_TEST("/analysis/invariant/reversing-members") {
  g_autoptr(HgModel) model = frame_new("<floor id='R' z='4'/>");
  hg_set_text(&((HgMember *)hg_model_edit(model, HG_GROUP_MEMBERS, 3))->section, "deep");
  g_autoptr(HgState) original = hg_test_solve(model);
  for (int m = 0; m < N_MEMBERS; m++) {
    HgMember *member = pin_axes(model, original->layout, m), old = *member;
    for (int end = 0; end < 2; end++) {
      member->node[end] = old.node[1 - end];
      member->release[end] = old.release[1 - end];
    }
  }
  edit_loads(model, reverse_load);
  g_autoptr(HgState) reversed = hg_test_solve(model);
  assert_same_nodes(reversed, original, SAME);
  assert_same_curves(reversed, 0.3, original, 0.7);
}

HG_TEST("/analysis/invariant/cutting-members") {
  const char *floors[] = {NULL, "<floor id='R' z='4'/>", "<floor id='R' z='4' beams='free'/>"};
  for (guint f = 0; f < G_N_ELEMENTS(floors); f++) {
    g_autoptr(HgModel) model = frame_new(floors[f]);
    g_autoptr(HgState) whole = hg_test_solve(model);
    g_autoptr(HgMesh) mesh = hg_mesh_new(whole->layout, (int[N_MEMBERS]){2, 4, 3, 7, 5, 9});
    g_autoptr(HgStatics) statics = hg_statics_new(mesh, 1, NULL, NULL);
    g_autoptr(HgState) cut = hg_test_solve_statics(statics);
    g_assert_cmpint(mesh->n_elements, ==, 22);
    assert_same_nodes(cut, whole, SAME);
    assert_same_members(cut, whole);
    assert_same_curves(cut, 0.55, whole, 0.55);
  }
}

HG_TEST("/analysis/invariant/newtons-and-millimetres") {
  g_autoptr(HgModel) model = frame_new("<floor id='R' z='4'/>");
  g_autoptr(HgState) metres = hg_test_solve(model);
  hg_model_convert(model, (HgUnits){HG_FORCE_N, HG_LENGTH_MM});
  g_autoptr(HgState) millimetres = hg_test_solve(model);
  for (int k = 0; k < 6; k++) {
    hg_assert_close(millimetres->displacement[4][k], metres->displacement[4][k] * (k < 3 ? 1e3 : 1), 1e-9);
    hg_assert_close(millimetres->reaction[0][k], metres->reaction[0][k] * (k < 3 ? 1e3 : 1e6), 1e-9);
  }
}

HG_TEST("/analysis/invariant/no-force-lies-outside-the-extremes") {
  g_autoptr(HgModel) model = frame_new(NULL);
  g_autoptr(HgState) s = hg_test_solve(model);
  for (int m = 0; m < N_MEMBERS; m++) {
    HgExtremes extremes;
    hg_state_member_extremes(s, m, &extremes);
    for (int i = 0; i <= 400; i++)
      for (HgForce force = HG_N; force <= HG_MZ; force++) {
        g_assert_cmpfloat(hg_test_force(s, m, i / 400.0, force), <=, extremes.max[force] + 1e-11);
        g_assert_cmpfloat(hg_test_force(s, m, i / 400.0, force), >=, extremes.min[force] - 1e-11);
      }
  }
}
