/* Slips that people make in a building of 3 by 2 bays and two storeys, and sound models that look like them.
 */
#include "analysis/audit/audit.h"

#include <math.h>

#include "base/vec.h"
#include "frames.h"
#include "loads/mass.h"
#include "model/convert.h"
#include "model/edit/edit.h"

#define SLAB (5.0 * 18 * 8) /* the weight of each floor */

/* Node "121" is on lines X1 and Y2, counted from 0, and on level 1. Bays are 6 by 4, and storeys 3.5 high.
 * Member "x121" runs from it along X, and "z121" is the column under it. `extra` holds more groups. */
static HgModel *building(const char *extra) {
  g_autoptr(GString) xml = g_string_new(NULL);
  for (int n = 0; n < 4 * 3 * 3; n++) {
    int x = n % 4, y = n / 4 % 3, z = n / 12, id = 100 * x + 10 * y + z;
    g_string_append_printf(xml, "<nodes><node id='%03d' x='%d' y='%d' z='%de-1'/></nodes>", id, 6 * x, 4 * y,
                           35 * z);
    if (z == 0)
      g_string_append_printf(xml, "<supports><support node='%03d' fix='all'/></supports>", id);
    const int ends[] = {x < 3 ? id + 100 : -1, y < 2 ? id + 10 : -1, id - 1};
    for (int k = 0; k < 3 && z > 0; k++)
      if (ends[k] >= 0)
        g_string_append_printf(xml, "<members><member id='%c%03d' i='%03d' j='%03d' section='s'/></members>",
                               "xyz"[k], id, id, ends[k]);
  }
  return hg_test_model_printf(
      "<frame version='1' force='kN' length='m'><materials><elastic id='m' E='2e8' G='8e7'/></materials>"
      "<sections><general id='s' material='m' A='0.01' Iy='2e-4' Iz='2e-4' J='1e-4'/></sections>%s"
      "<floors><floor id='F1' z='3.5' weight='5'/><floor id='F2' z='7' weight='5'/></floors>"
      "<loads><case id='G' floor-weight='1'/><case id='E'><seismic direction='x' "
      "period='0.2'/></case></loads>"
      "<analyses><linear id='G' load='G'/></analyses>%s</frame>",
      xml->str, extra);
}

static gpointer edit(HgModel *model, HgGroup group, const char *id) {
  return hg_model_edit(model, group, hg_model_index(model, group, id));
}

static void drop(HgModel *model, const char *members) {
  g_auto(GStrv) ids = g_strsplit(members, " ", -1);
  for (char **id = ids; *id; id++)
    hg_model_remove(model, HG_GROUP_MEMBERS, hg_model_index(model, HG_GROUP_MEMBERS, *id));
}

/* Lets go of the member's end j, and puts it on a new node "P" that far away. */
static void detach(HgModel *model, const char *id, const double offset[3]) {
  HgMember *member = edit(model, HG_GROUP_MEMBERS, id);
  const HgNode *was = hg_model_find(model, HG_GROUP_NODES, member->node[1]);
  HgNode *node = hg_model_add(model, hg_item_new(HG_TAG_NODE, "P"));
  hg_vec_add(was->at, 1, offset, node->at);
  hg_set_text(&member->node[1], "P");
}

static GPtrArray *audit(const HgModel *model) {
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  GPtrArray *problems = hg_problems_new();
  hg_audit_model(layout, problems);
  return problems;
}

static void assert_silent(const HgModel *model) {
  g_autoptr(GPtrArray) problems = audit(model);
  g_autofree char *said = hg_problems_describe(problems, NULL);
  g_assert_cmpstr(said, ==, "");
}

/* One warning says both things, and its fix leaves none. */
static void assert_found_and_fixed(HgModel *model, HgFix fix, const char *says, const char *stake) {
  g_autoptr(GPtrArray) problems = audit(model);
  g_autofree char *said = hg_problems_describe(problems, NULL);
  hg_assert_contains(said, says);
  hg_assert_contains(said, stake);
  g_assert_cmpstr(strchr(said, '\n'), ==, NULL);
  const HgProblem *problem = problems->pdata[0];
  g_assert_cmpint(problem->fix, ==, fix);
  g_assert_nonnull(hg_model_find(model, problem->group, problem->id));
  g_assert_true(hg_audit_apply_fix(model, problem));
  assert_silent(model);
}

static void assert_carries_both_slabs(const HgModel *model) {
  g_autoptr(HgState) state = hg_test_solve(model);
  hg_assert_close(state->equilibrium.reaction[HG_UZ], 2 * SLAB, 1e-9);
}

HG_TEST("/audit/levels/a-column-head-off-its-floor") {
  const double offsets[] = {0.0015, -0.0015, 0.02, -0.05, 0.15, -0.15, 0.3, -0.6};
  for (gsize k = 0; k < 2 * G_N_ELEMENTS(offsets); k++) {
    g_autoptr(HgModel) model = building("");
    ((HgNode *)edit(model, HG_GROUP_NODES, k % 2 ? "111" : "002"))->at[2] += offsets[k / 2];
    assert_found_and_fixed(model, HG_FIX_LEVEL, k % 2 ? "“111”" : "“002”",
                           k % 2 ? "120 kN of the slab" : "loses 120 kN");
    assert_carries_both_slabs(model);
  }
}

HG_TEST("/audit/levels/a-whole-line-in-other-units") {
  g_autoptr(HgModel) model = building("");
  for (const char *const *id = (const char *[]){"301", "311", "321", NULL}; *id; id++)
    ((HgNode *)edit(model, HG_GROUP_NODES, *id))->at[2] += 0.1;
  hg_model_convert(model, (HgUnits){HG_FORCE_N, HG_LENGTH_MM});
  assert_found_and_fixed(model, HG_FIX_LEVEL, "“301”, “311”, “321” are up to 100 mm", "loses 240000 N");
}

HG_TEST("/audit/levels/a-column-head-missing-from-the-list") {
  g_autoptr(HgModel) model = building("");
  ((HgFloor *)edit(model, HG_GROUP_FLOORS, "F2"))->nodes =
      g_strsplit("012 022 102 112 122 202 212 222 302 312 322", " ", -1);
  assert_found_and_fixed(model, HG_FIX_LEVEL, "“002” is missing from the list", "loses 120 kN");
  assert_carries_both_slabs(model);
}

HG_TEST("/audit/levels/a-beam-that-ends-lower-on-its-column") {
  g_autoptr(HgModel) model = building("<nodes><node id='P' x='12' z='3.4'/></nodes><members>" BEAM("200", "P")
                                          BEAM("P", "201") BEAM("101", "P") "</members>");
  drop(model, "z201 x101");
  assert_found_and_fixed(model, HG_FIX_MERGE, "100 mm along the column", "loses 120 kN");
  assert_carries_both_slabs(model);
}

HG_TEST("/audit/levels/a-shallow-lattice-and-a-haunch-are-sound") {
  const char *const extras[] = {"<nodes><node id='P' x='3' z='3.3'/></nodes><members>" BEAM("001", "P")
                                    BEAM("P", "101") "</members>",
                                "<nodes><node id='P' z='3.3'/></nodes><members>" BEAM("000", "P")
                                    BEAM("P", "001") BEAM("P", "101") "</members>"};
  for (gsize k = 0; k < G_N_ELEMENTS(extras); k++) {
    g_autoptr(HgModel) model = building(extras[k]);
    drop(model, k ? "z001" : "");
    assert_silent(model);
  }
}

HG_TEST("/audit/levels/splices-and-rafters-are-sound") {
  g_autoptr(HgModel) model = building("<nodes><node id='R' y='4' x='3' z='8'/></nodes><members>" BEAM(
      "012", "R") BEAM("R", "112") "</members>");
  g_autoptr(HgSelection) cut = hg_selection_new();
  for (const char *const *id = (const char *[]){"z111", "z002", "012R", "R112", NULL}; *id; id++)
    hg_selection_add(cut, HG_GROUP_MEMBERS, *id);
  hg_edit_divide(model, cut, 40);
  assert_silent(model);
}

HG_TEST("/audit/joints/a-beam-that-misses-its-column") {
  const double offsets[][3] = {{0, 0, 0},    {-0.002, 0, 0}, {-0.2, 0, 0},  {0.1, 0, 0},
                               {0, 0.05, 0}, {0, 0, 0.03},   {0, 0, -0.03}, {-0.6, 0, 0}};
  for (gsize k = 0; k < G_N_ELEMENTS(offsets); k++) {
    g_autoptr(HgModel) model = building("");
    detach(model, "x201", offsets[k]);
    assert_found_and_fixed(model, HG_FIX_MERGE, "node “301”", " kN");
    assert_carries_both_slabs(model);
  }
}

HG_TEST("/audit/joints/a-secondary-beam-that-misses-its-girder") {
  const char *ends[] = {"y='4' z='3.5'",   "y='3.998' z='3.5'", "y='3.9' z='3.5'",
                        "y='4.1' z='3.5'", "y='4' z='3.52'",    "y='3.6' z='3.5'"};
  for (gsize k = 0; k < G_N_ELEMENTS(ends); k++) {
    g_autofree char *extra = g_strdup_printf(
        "<nodes><node id='P' x='3' %s/><node id='Q' x='3' z='3.5'/></nodes><members>" BEAM("Q", "P")
            BEAM("001", "Q") BEAM("Q", "101") "</members>",
        ends[k]);
    g_autoptr(HgModel) model = building(extra);
    drop(model, "x001");
    assert_found_and_fixed(model, HG_FIX_JOIN, "member “x011”", " kN");
    hg_assert_all_close(((const HgNode *)hg_model_find(model, HG_GROUP_NODES, "P"))->at,
                        ((double[]){3, 4, 3.5}), 3, 1e-12);
  }
}

HG_TEST("/audit/joints/a-chevron-that-misses-its-beam") {
  g_autoptr(HgModel) model = building("<nodes><node id='P' x='3' z='3.4'/></nodes><members>" BEAM("000", "P")
                                          BEAM("100", "P") "</members>");
  assert_found_and_fixed(model, HG_FIX_JOIN, "100 mm from member “x001”", " kN");
}

HG_TEST("/audit/joints/a-support-beside-its-column") {
  g_autoptr(HgModel) model = building("");
  detach(model, "z111", (double[]){0.003, 0, 0});
  assert_found_and_fixed(model, HG_FIX_MERGE, "3 mm from node “110”", "");
}

HG_TEST("/audit/joints/nearness-goes-by-scale") {
  const char *const places[][3] = {{"0.03", "0.035", "0.065"}, {"100", "100.5", "200"}};
  for (int k = 0; k < 2; k++) {
    g_autofree char *xml =
        g_strdup_printf("<node id='A'/><node id='B' x='%s'/><node id='C' x='%s'/><node id='D' x='%s'/>",
                        places[k][0], places[k][1], places[k][2]);
    g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){
        .nodes = xml, .members = BEAM("A", "B") BEAM("C", "D"), .supports = FIXED("A") FIXED("D")});
    if (k == 0)
      assert_silent(model);
    else
      assert_found_and_fixed(model, HG_FIX_MERGE, "500 mm", "");
  }
}

HG_TEST("/audit/joints/every-node-on-a-long-diagonal") {
  g_autoptr(HgModel) model = building(
      "<nodes><node id='E' x='-700' y='310' z='-120'/></nodes><members>" BEAM("000", "E") "</members>");
  for (int k = 1; k < 200; k++) {
    g_autofree char *id = g_strdup_printf("P%d", k);
    HgNode *node = hg_model_add(model, hg_item_new(HG_TAG_NODE, id));
    hg_vec_set(node->at, -3.5 * k, 1.55 * k, -0.6 * k);
  }
  g_autoptr(GPtrArray) problems = audit(model);
  g_assert_cmpint(problems->len, ==, 199);
}

HG_TEST("/audit/joints/links-twin-columns-and-parallel-cantilevers-are-sound") {
  const char *const extras[] = {
      "<nodes><node id='P' x='-0.02' z='3.5'/><node id='Q' x='-2' z='3.5'/></nodes><members>" BEAM("001", "P")
          BEAM("P", "Q") "</members>",
      "<nodes><node id='P' x='-0.1'/><node id='Q' x='-0.1' z='3'/><node id='R' x='-6' "
      "z='3'/></nodes><members>" BEAM("P", "Q")
          BEAM("Q", "R") "</members><supports>" FIXED("P") "</supports>",
      "<nodes><node id='P' x='-9'/><node id='Q' x='-9' z='30'/><node id='R' x='-10'/><node id='S' x='-10' "
      "z='30'/></nodes><members>" BEAM("P", "Q") BEAM("R", "S") "</members><supports>" FIXED("P")
          FIXED("R") "</supports>"};
  for (gsize k = 0; k < G_N_ELEMENTS(extras); k++) {
    g_autoptr(HgModel) model = building(extras[k]);
    assert_silent(model);
  }
}

HG_TEST("/audit/crossings/a-beam-through-a-girder") {
  const char *const far_ends[] = {"3", "4.5"};
  for (int k = 0; k < 2; k++) {
    g_autofree char *extra = g_strdup_printf(
        "<nodes><node id='P' x='3' z='3.5'/><node id='Q' x='%s' y='8' z='3.5'/></nodes><members>" BEAM(
            "P", "Q") BEAM("001", "P") BEAM("P", "101") BEAM("021", "Q") BEAM("Q", "121") "</members>",
        far_ends[k]);
    g_autoptr(HgModel) model = building(extra);
    drop(model, "x001 x021");
    assert_found_and_fixed(model, HG_FIX_CROSS, "“PQ” passes through member “x011”", " kN");
    assert_carries_both_slabs(model);
  }
}

HG_TEST("/audit/crossings/a-beam-through-a-column") {
  g_autoptr(HgModel) model =
      building("<nodes><node id='P' x='5' z='2'/><node id='Q' x='7' z='2'/></nodes><members>" BEAM("P", "Q")
                   BEAM("000", "P") BEAM("Q", "200") "</members>");
  assert_found_and_fixed(model, HG_FIX_CROSS, "“z101”", "");
}

HG_TEST("/audit/crossings/a-rafter-that-overhangs-its-column") {
  g_autoptr(HgModel) model =
      building("<nodes><node id='P' x='8' z='2'/></nodes><members>" BEAM("000", "P") "</members>");
  assert_found_and_fixed(model, HG_FIX_CROSS, "“z101”", "");
}

HG_TEST("/audit/crossings/braces-are-sound") {
  const char *const braces[] = {BAR("000", "101") BAR("100", "001"),   BEAM("000", "101") BEAM("100", "001"),
                                BAR("001", "111") BAR("101", "011"),   BEAM("001", "111") BEAM("101", "011"),
                                BEAM("001", "121") BEAM("101", "021"), BEAM("000", "102") BEAM("100", "002"),
                                BAR("000", "201") BAR("200", "001")};
  for (gsize k = 0; k < G_N_ELEMENTS(braces); k++) {
    g_autofree char *extra = g_strconcat("<members>", braces[k], "</members>", NULL);
    g_autoptr(HgModel) model = building(extra);
    assert_silent(model);
  }
}

HG_TEST("/audit/slabs/a-bay-closed-by-a-truss") {
  for (const char *const *id = (const char *[]){"x101", "x001", "y311", NULL}; *id; id++) {
    g_autoptr(HgModel) model = building("");
    ((HgMember *)edit(model, HG_GROUP_MEMBERS, *id))->model = HG_MEMBER_TRUSS;
    assert_found_and_fixed(model, HG_FIX_OUTLINE, *id, "loses 120 kN of its 720 kN");
    assert_carries_both_slabs(model);
  }
}

HG_TEST("/audit/slabs/a-column-with-no-beams") {
  g_autoptr(HgModel) model = building("");
  drop(model, "x012 x112 y102 y112");
  assert_found_and_fixed(model, HG_FIX_FRAME, "column “z112”", "About 120 kN");
  g_autoptr(HgModel) whole = building("");
  g_autoptr(HgState) mended = hg_test_solve(model);
  g_autoptr(HgState) meant = hg_test_solve(whole);
  int foot = hg_model_index(model, HG_GROUP_NODES, "110");
  hg_assert_close(mended->reaction[foot][HG_UZ], meant->reaction[foot][HG_UZ], 1e-9);
}

HG_TEST("/audit/feet/a-forgotten-support") {
  g_autoptr(HgModel) model = building("");
  hg_model_remove(model, HG_GROUP_SUPPORTS, 5);
  assert_found_and_fixed(model, HG_FIX_SUPPORT, "column “z111” hangs", "120 kN");
}

HG_TEST("/audit/feet/a-forgotten-support-under-beams-or-a-load") {
  const char *const extras[] = {"<members>" BEAM("010", "110") BEAM("110", "210") "</members>",
                                "<loads><case id='P'><nodal node='110' fz='-1'/></case></loads>"};
  for (gsize k = 0; k < G_N_ELEMENTS(extras); k++) {
    g_autoptr(HgModel) model = building(extras[k]);
    hg_model_remove(model, HG_GROUP_SUPPORTS, 5);
    assert_found_and_fixed(model, HG_FIX_SUPPORT, "column “z111”", "120 kN");
  }
}

static void assert_found(const HgModel *model, const char *says) {
  g_autoptr(GPtrArray) problems = audit(model);
  g_assert_cmpint(problems->len, ==, 1);
  hg_assert_contains(((HgProblem *)problems->pdata[0])->message, says);
}

HG_TEST("/audit/feet/a-support-that-holds-nothing-up") {
  g_autoptr(HgModel) model = building("");
  HgSupport *support = hg_model_edit(model, HG_GROUP_SUPPORTS, 5);
  support->fix &= ~(1U << HG_UZ);
  assert_found(model, "“110” is free along Z");
  support->spring[HG_UZ] = 1e5;
  assert_silent(model);
}

HG_TEST("/audit/slabs/a-forgotten-edge-beam") {
  for (const char *const *id = (const char *[]){"x101", "x122", "y001", NULL}; *id; id++) {
    g_autoptr(HgModel) model = building("");
    drop(model, *id);
    assert_found_and_fixed(model, HG_FIX_FRAME, "No beam joins", "loses 120 kN of its 720 kN");
    assert_carries_both_slabs(model);
  }
}

/* Seven other faults come first, which is more than the audit works out the loss for. */
HG_TEST("/audit/slabs/a-forgotten-edge-beam-among-many-faults") {
  g_autoptr(HgModel) model = building("");
  for (const char *const *id = (const char *[]){"x011", "x111", "x211", "y101", "y111", "y201", "y211", NULL};
       *id; id++) {
    HgMember *member = edit(model, HG_GROUP_MEMBERS, *id);
    HgNode *twin = hg_model_add(model, hg_item_new(HG_TAG_NODE, *id));
    hg_vec_copy(((const HgNode *)hg_model_find(model, HG_GROUP_NODES, member->node[1]))->at, twin->at);
    hg_set_text(&member->node[1], *id);
  }
  drop(model, "x102");
  g_autoptr(GPtrArray) problems = audit(model);
  g_autofree char *said = hg_problems_describe(problems, NULL);
  hg_assert_contains(said, "No beam joins nodes “102” and “202”");
}

HG_TEST("/audit/feet/columns-on-a-pile-cap-are-sound") {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){
      .nodes =
          "<node id='O'/><node id='T' z='8'/><node id='A' x='1'/><node id='B' x='-1'/><node id='C' y='1'/>"
          "<node id='a' x='1' z='-1'/><node id='b' x='-1' z='-1'/><node id='c' y='1' z='-1'/>",
      .members = BEAM("O", "T") BEAM("O", "A") BEAM("O", "B") BEAM("O", "C") BEAM("a", "A") BEAM("b", "B")
          BEAM("c", "C"),
      .supports = FIXED("a") FIXED("b") FIXED("c")});
  assert_silent(model);
}

HG_TEST("/audit/cases/an-envelope-applies-a-case-and-wind-may-lift") {
  g_autoptr(HgModel) model = building(
      "<loads><case id='SDL'><line member='x001' wz='-10'/></case><case id='wind-on-delivery'><pressure "
      "floor='F2' pz='1'/></case></loads>"
      "<masses><mass-from load='SDL'/></masses><analyses><envelope id='e' loads='G SDL'/></analyses>");
  assert_silent(model);
}

HG_TEST("/audit/slabs/a-recess-on-every-floor-is-sound") {
  g_autoptr(HgModel) model = building("");
  drop(model, "x101 x102");
  assert_silent(model);
}

HG_TEST("/audit/floors/one-without-weight") {
  g_autoptr(HgModel) model = building("");
  ((HgFloor *)edit(model, HG_GROUP_FLOORS, "F2"))->weight = 0;
  assert_found_and_fixed(model, HG_FIX_FLOOR_WEIGHT, "Floor “F2” has no weight", "720 kN");
  assert_carries_both_slabs(model);
}

HG_TEST("/audit/floors/one-over-two-towers") {
  g_autoptr(HgModel) model = building("");
  drop(model, "x101 x111 x121 x102 x112 x122");
  g_autoptr(GPtrArray) problems = audit(model);
  g_assert_cmpint(problems->len, ==, 2);
  hg_assert_contains(((HgProblem *)problems->pdata[0])->message, "floor “F1” moves them as one");
}

HG_TEST("/audit/cases/dead-load-that-is-idle-doubled-or-upward") {
  const char *const slips[][2] = {
      {"<loads><case id='walls'><line member='x001' wz='-10'/></case></loads><masses><mass-from "
       "load='walls'/></masses>",
       "no result has its load of 60 kN"},
      {"<loads><case id='walls'><line member='x001' wz='-10'/></case><combination id='C'><term case='G' "
       "factor='1.2'/></combination></loads><masses><mass-from load='walls'/></masses><analyses><linear "
       "id='w' load='walls'/></analyses>",
       "the combinations lack its 60 kN"},
      {"<loads><case id='G2' floor-weight='1'/><combination id='C'><term case='G' factor='1.2'/><term "
       "case='G2' factor='1.2'/></combination></loads>",
       "own weight twice"},
      {"<loads><case id='live'><pressure floor='F1' pz='2'/></case></loads>", "288 kN acts upwards"},
      {"<materials><elastic id='heavy' E='2e8' G='8e7' density='7850'/></materials>", "a thousand times"}};
  for (gsize k = 0; k < G_N_ELEMENTS(slips); k++) {
    g_autoptr(HgModel) model = building(slips[k][0]);
    assert_found(model, slips[k][1]);
  }
}

#define CLADDING(id, weight)                                                                                 \
  "<loads><case id='" id "' " weight                                                                         \
  "><line member='x001' wz='-10'/><pressure floor='F2' pz='-1'/></case></loads>"
#define APPLIED(id, weight) CLADDING(id, weight) "<analyses><linear id='also' load='" id "'/></analyses>"

static double weight_of(const HgModel *model) {
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  return hg_masses_tally(layout).total * 9.80665;
}

HG_TEST("/audit/mass/dead-loads-that-are-not-weighed") {
  const char *const extras[] = {APPLIED("own", "floor-weight='1'"),
                                APPLIED("SDL", ""),
                                APPLIED("固定荷重", ""),
                                APPLIED("finishes", ""),
                                APPLIED("DL_wall", ""),
                                APPLIED("外壁", "")};
  for (gsize k = 0; k < G_N_ELEMENTS(extras); k++) {
    g_autoptr(HgModel) model = building(extras[k]);
    assert_found_and_fixed(model, HG_FIX_WEIGH, "leaves out 204 kN", "only 1440 kN");
    hg_assert_close(weight_of(model), 2 * SLAB + 60 + 144, 1e-12);
  }
}

HG_TEST("/audit/mass/live-loads-and-masses-by-hand-are-sound") {
  const char *const extras[] = {
      CLADDING("live", ""),
      APPLIED("dead", "") "<masses><mass node='001' m='6.2'/><mass node='112' m='14.7'/></masses>",
      APPLIED("dead", "") CLADDING("W", "") "<masses><mass-from load='W'/></masses>"};
  for (gsize k = 0; k < G_N_ELEMENTS(extras); k++) {
    g_autoptr(HgModel) model = building(extras[k]);
    assert_silent(model);
  }
}

#define FLAT "<ordinate period='0' acceleration='5'/>"

HG_TEST("/audit/mass/vertical-shaking") {
  const char *const analyses[] = {"<analyses><spectrum id='v' direction='z' modes='24'>" FLAT
                                  "</spectrum></analyses>",
                                  "<motions><motion id='q' dt='0.1' unit='g'>0 "
                                  "1</motion></motions><analyses><time-history id='v' dt='0.1'>"
                                  "<excitation motion='q' direction='z'/></time-history></analyses>"};
  for (gsize k = 0; k < G_N_ELEMENTS(analyses); k++) {
    g_autoptr(HgModel) model = building(analyses[k]);
    assert_found_and_fixed(model, HG_FIX_VERTICAL_MASS, "floors “F1”, “F2”", "1440 kN");
    g_autoptr(HgLayout) layout = hg_layout_new(model);
    g_autoptr(HgMasses) masses = hg_masses_new(layout);
    hg_assert_close(masses->nodes[hg_model_index(model, HG_GROUP_NODES, "111")][HG_UZ], 120 / 9.80665, 1e-8);
    hg_assert_close(weight_of(model), 2 * SLAB, 1e-12);
  }
}

HG_TEST("/audit/ground/a-floor-at-zero") {
  g_autoptr(HgModel) model = building("");
  g_autoptr(HgSelection) all = hg_edit_everything(model);
  hg_edit_move(model, all, (double[]){0, 0, -3.5});
  assert_found_and_fixed(model, HG_FIX_GROUND, "Floor “F1” lies at or below z = 0", "720 kN");
}

HG_TEST("/audit/ground/a-penthouse-under-the-roof") {
  g_autoptr(HgModel) model = building("");
  ((HgFloor *)edit(model, HG_GROUP_FLOORS, "F1"))->penthouse = TRUE;
  assert_found(model, "not above floor “F2”");
}

HG_TEST("/audit/ground/over-the-roof") {
  g_autoptr(HgModel) model = building("");
  model->ground = 7;
  assert_found(model, "every storey is a basement");
}

/* None of the models that have expected answers, but for the slips, is warned of. */
HG_TEST("/audit/examples-and-references-are-silent") {
  const char *const folders[] = {"data/examples",          "tests/reference/dynamics",
                                 "tests/reference/fiber",  "tests/reference/geometry",
                                 "tests/reference/ground", "tests/reference/linear",
                                 "tests/reference/modes",  "tests/reference/storeys"};
  for (gsize k = 0; k < G_N_ELEMENTS(folders); k++) {
    g_autoptr(GDir) folder = g_dir_open(hg_test_source_path(folders[k]), 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder));) {
      g_autofree char *path = g_build_filename(hg_test_source_path(folders[k]), name, NULL);
      g_autoptr(HgModel) model = g_str_has_suffix(name, ".frame.xml") ? hg_test_model_load(path) : NULL;
      if (model != NULL)
        assert_silent(model);
    }
  }
}
