#include "model/check/validate.h"

#include "support/mistakes.h"

#define SECTIONS(xml) "<sections>" xml "</sections>"
#define SHAPE(attrs) SECTIONS("<shape id='t' material='steel' " attrs "/>")
#define POLYGON(attrs) SECTIONS("<fibers id='t' GJ='1'><polygon material='steel' " attrs "/></fibers>")
#define CONCRETE(attrs)                                                                                      \
  "<materials><concrete id='c' G='1' fc='30' peak-strain='0.002' " attrs "/></materials>"
#define BRACE(attrs) "<members><member id='AC' i='A' j='C' " attrs "/></members>"
#define GENERAL(attrs) SECTIONS("<general id='t' material='steel' A='1' " attrs "/>")
#define SUPPORT(attrs) "<supports><support " attrs "/></supports>"
#define FLOOR(attrs) "<floors><floor id='F' " attrs "/></floors>"
#define LOAD(xml) "<loads><case id='p'>" xml "</case></loads>"
#define ANALYSIS(xml) "<analyses>" xml "</analyses>"
#define NONLINEAR(attrs) ANALYSIS("<nonlinear id='n' load='q' " attrs "/>")
#define SPECTRUM(xml) ANALYSIS("<spectrum id='n' direction='x' modes='1'>" xml "</spectrum>")
#define HISTORY(xml)                                                                                         \
  "<motions><motion id='m' dt='1' unit='g'>0 1</motion></motions>" ANALYSIS(                                 \
      "<time-history id='n' dt='1'>" xml "</time-history>")
#define DAMPING "<damping ratio='0.02' period-1='1' period-2='2'/>"
#define POST(at)                                                                                             \
  "<nodes><node id='E' " at "/></nodes><members><member id='AE' i='A' j='E' section='s'/></members>"

static const HgTestMistake names[] = {
    {"id-twice", "<nodes><node id='B'/></nodes>", "id=\"B\": This id is already used on line 1"},
    {"case-and-combination-share-ids", "<loads><combination id='q'/></loads>", "already used"},
    {"kinds-do-not-share-ids", ANALYSIS("<linear id='q' load='q'/>"), NULL},
    {"nearest", SECTIONS("<general id='t' material='stel' A='1'/>"),
     "material=\"stel\": There is no material “stel”. Did you mean “steel”?"},
    {"in-a-child", LOAD("<line member='XYZ'/>"), "Choose from: AB, BC, CD."},
    {"in-a-list", FLOOR("z='4' nodes='B Q'"), "There is no node “Q”"},
    {NULL},
};

static const HgTestMistake sections[] = {
    {"flanges-meet", SHAPE("type='h' depth='0.40' width='0.2' web='0.01' flange='0.2'"),
     "depth=\"0.40\" flange=\"0.2\""},
    {"tee-has-one-flange", SHAPE("type='tee' depth='0.4' width='0.2' web='0.01' flange='0.2'"), NULL},
    {"web-too-thick", SHAPE("type='channel' depth='4' width='2' web='2' flange='1'"), "web must be thinner"},
    {"fillet", SHAPE("type='h' depth='9' width='3' web='1' flange='1' radius='1.1'"), "at most 1."},
    {"box-wall", SHAPE("type='box' depth='4' width='2' thickness='1'"), "half the shorter side"},
    {"box-corner", SHAPE("type='box' depth='4' width='2' thickness='0.1' radius='1.1'"), "at most 1."},
    {"angle", SHAPE("type='angle' depth='4' width='2' thickness='2'"), "each leg"},
    {"pipe", SHAPE("type='pipe' diameter='2' thickness='1.1'"), "half the diameter"},
    {"no-fibers", SECTIONS("<fibers id='t' GJ='1'/>"), "at least one"},
    {"ring",
     SECTIONS("<fibers id='t' GJ='1'><ring material='steel' outer='1' inner='1' nr='1' nt='8'/></fibers>"),
     "inner radius"},
    {"polygon-closed-and-clockwise", POLYGON("corners='0 0 0 1 1 0 0 0' ny='2' nz='2'"), NULL},
    {"polygon-odd", POLYGON("corners='0 0 1 0 1 1 0' ny='2' nz='2'"), "two numbers"},
    {"polygon-empty", POLYGON("corners='' ny='2' nz='2'"), "corners"},
    {"polygon-short", POLYGON("corners='0 0 1 0' ny='2' nz='2'"), "three corners"},
    {"polygon-flat", POLYGON("corners='0 0 1 1 2 2' ny='2' nz='2'"), "no area"},
    {"polygon-crossed", POLYGON("corners='0 0 1 1 1 0 0 1' ny='2' nz='2'"), "crosses or touches itself"},
    {"many-fibers", POLYGON("corners='0 0 1 0 0 1' ny='200' nz='200'"),
     "Warning: Section t: The section is divided into 40000 cells"},
    {"concrete-strains", CONCRETE("residual='6' ultimate-strain='0.002'"), "ultimate strain"},
    {"concrete-residual", CONCRETE("residual='31' ultimate-strain='0.004'"),
     "Warning: Material c, fc=\"30\" residual=\"31\""},
    {NULL},
};

static const HgTestMistake frame[] = {
    {"no-length", "<members><member id='BB' i='B' j='B' section='s'/></members>",
     "Member BB, i=\"B\" j=\"B\": It has no length"},
    {"up-along-member", BRACE("section='s' up='-3 0 -2'"), "parallel"},
    {"lacks-properties", GENERAL("Iy='1'") BRACE("section='t'"), "Member “AC” needs Iz, J"},
    {"truss-needs-area-only", GENERAL("") BRACE("section='t' model='truss'"), NULL},
    {"plane-needs-Iy-only", GENERAL("Iy='1'") BRACE("section='t' roll='180'"), NULL, "xz"},
    {"plane-rolled-needs-Iz", GENERAL("Iy='1'") BRACE("section='t' roll='90'"), "needs Iz from", "xz"},
    {"fiber-on-general", BRACE("section='s' model='fiber'"), "no fibers"},
    {"two-points", SHAPE("type='circle' diameter='1'") BRACE("section='t' model='fiber' points='2'"),
     "Warning: Member AC, points"},
    {"idle-hinge", BRACE("section='s' hinge='0.1'"), "Warning: Member AC, hinge"},
    {"idle-points", BRACE("section='s' points='3'"), "Warning: Member AC, points"},
    {"node-off-plane", POST("x='-1' y='0.50'"), "Node E, y=\"0.50\"", "xz"},
    {"two-supports", SUPPORT("node='D' kx='1'"), "already has a support"},
    {"one-axis", SUPPORT("node='B' x-axis='1 0 1'"), "both"},
    {"skew-axes", SUPPORT("node='B' x-axis='1 0 1' y-axis='0 1 1'"), "perpendicular"},
    {"rounded-axes", SUPPORT("node='B' x-axis='0.866 0.5 0' y-axis='-1 1.732 0'"), NULL},
    {"axes-off-plane", SUPPORT("node='B' x-axis='1 1 0' y-axis='-1 1 0'"), "X–Z plane", "xz"},
    {"support-on-floor", FLOOR("z='4'") SUPPORT("node='B' fix='uz rz'"),
     "floor “F”, so a support cannot fix its rz."},
    {"inclined-support-on-floor", FLOOR("z='4'") SUPPORT("node='B' fix='uz' x-axis='1 0 1' y-axis='0 1 0'"),
     "cannot fix its uz"},
    {"prop-under-floor", FLOOR("z='4'") SUPPORT("node='B' fix='uz rx ry' kx='1'"), NULL},
    {"empty-floor", FLOOR("z='4.002'"), "No node"},
    {"node-off-level", FLOOR("z='4' nodes='B A'"), "Node “A” is at z = 0"},
    {"node-in-two-floors", FLOOR("z='4'") "<floors><floor id='G' z='4'/></floors>",
     "already belongs to floor “F”"},
    {NULL},
};

static const HgTestMistake loads[] = {
    {"from-to", LOAD("<line member='BC' from='0.5' to='.5'/>"), "from=\"0.5\" to=\".5\""},
    {"settles-freely", LOAD("<settlement node='D' uz='1' ry='1'/>"), "does not fix ry"},
    {"settles-unsupported", LOAD("<settlement node='B' uz='1'/>"), "no support"},
    {"force-off-plane", LOAD("<nodal node='B' fx='1' fy='2' mz='0'/>"), "fy=\"2\"", "xz"},
    {"end-off-plane", LOAD("<line member='BC' wy2='1'/>"), "wy2=\"1\"", "xz"},
    {"local-off-plane", LOAD("<point member='BC' at='0.5' mx='1' axes='local'/>"), "out of the X–Z plane",
     "xz"},
    {"rolled-into-plane", BRACE("section='s' roll='90'") LOAD("<line member='AC' wy='1' axes='local'/>"),
     NULL, "xz"},
    {"seismic-off-plane", FLOOR("z='4'") LOAD("<seismic direction='y' period='1'/>"), "direction=\"y\"",
     "xz"},
    {"seismic-without-floors", LOAD("<seismic direction='x' period='1'/>"), "has none"},
    {"no-alpha", LOAD("<temperature member='BC' change='9'/>"),
     "Warning: Temperature (BC), change=\"9\": Material “steel”"},
    {"no-density", "<loads><case id='p' self-weight='1'/></loads>", "Warning: Load case p"},
    {"circle",
     "<loads><combination id='a'><term case='b' factor='1'/></combination>"
     "<combination id='b'><term case='a' factor='1'/></combination></loads>",
     "includes itself"},
    {"nested",
     "<loads><combination id='a'><term case='b' factor='1'/><term case='b' factor='2'/></combination>"
     "<combination id='b'><term case='q' factor='1'/></combination></loads>",
     NULL},
    {NULL},
};

static const HgTestMistake analyses[] = {
    {"node-without-dof", NONLINEAR("node='B'"), "its direction"},
    {"node-and-floor", FLOOR("z='4'") NONLINEAR("node='B' floor='F' dof='ux'"), "not both"},
    {"floor-dof", FLOOR("z='4'") NONLINEAR("floor='F' dof='uz'"), "only ux, uy and rz"},
    {"dof-off-plane", NONLINEAR("node='B' dof='uy'"), "plane frame", "xz"},
    {"nothing-to-drive", NONLINEAR("control='displacement' target='1'"), "needs a node or a floor"},
    {"no-target", NONLINEAR("control='displacement' node='B' dof='ux'"), "needs a target"},
    {"idle-target", NONLINEAR("node='B' dof='ux' target='1'"), "Warning: Analysis n, target=\"1\""},
    {"idle-factor", NONLINEAR("control='arc-length' node='B' dof='ux' target='1' factor='2'"),
     "Warning: Analysis n, factor=\"2\""},
    {"two-targets", NONLINEAR("control='arc-length' node='B' dof='ux' target='1 2'"), "one target"},
    {"drives-a-support", NONLINEAR("control='displacement' node='A' dof='ux' target='1'"), "A support fixes"},
    {"no-ordinates", SPECTRUM(""), "at least one ordinate"},
    {"periods-fall",
     SPECTRUM("<ordinate period='2' acceleration='1'/><ordinate period='1' acceleration='1'/>"),
     "period=\"1\""},
    {"no-excitation", HISTORY(DAMPING), "at least one excitation"},
    {"two-dampings", HISTORY("<excitation motion='m' direction='x'/>" DAMPING DAMPING), "already has"},
    {"modes-in-first-order", ANALYSIS("<modal id='m' preload='q' geometry='linear'/>"), "second-order"},
    {"geometry-without-preload", ANALYSIS("<modal id='m' geometry='large'/>"),
     "Warning: Analysis m, geometry"},
    {"rigidity-without-floors", ANALYSIS("<rigidity id='r'/>"), "Warning: Analysis r: It finds"},
    {NULL},
};

static const HgTestMistake joints[] = {
    {"lone-node", "<nodes><node id='E' x='9'/></nodes>", "Warning: Node E: No member"},
    {"doubled-member", "<members><member id='CB' i='C' j='B' section='s'/></members>",
     "Warning: Member CB, i=\"C\" j=\"B\": Member “BC”"},
    {NULL},
};

HG_TEST_REGISTER(add_mistakes) {
  hg_test_add_mistakes("/model/validate/names", names);
  hg_test_add_mistakes("/model/validate/sections", sections);
  hg_test_add_mistakes("/model/validate/frame", frame);
  hg_test_add_mistakes("/model/validate/loads", loads);
  hg_test_add_mistakes("/model/validate/analyses", analyses);
  hg_test_add_mistakes("/model/validate/joints", joints);
}

static HgModel *portal(const char *extra) {
  g_autofree char *xml = hg_test_portal(NULL, extra);
  return hg_test_model(xml);
}

static GPtrArray *problems_of(const HgModel *model) {
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  GPtrArray *problems = hg_problems_new();
  gboolean valid = hg_validate(layout, problems);
  g_assert_cmpint(valid, !=, hg_problems_have_error(problems));
  return problems;
}

HG_TEST("/model/validate/quotes-an-edited-value") {
  g_autoptr(HgModel) model = portal(LOAD("<line member='BC' from='0.20' to='0.50'/>"));
  ((HgLoad *)hg_item_edit_child(hg_model_edit(model, HG_GROUP_LOADS, 1), 0))->from = 0.75;
  g_autoptr(GPtrArray) problems = problems_of(model);
  g_autofree char *said = hg_problems_describe(problems, NULL);
  g_assert_true(g_str_has_prefix(said, "Line load (BC), from=\"0.75\" to=\"0.50\": "));
}

HG_TEST("/model/validate/nesting-is-bounded-in-either-order") {
  for (int step = -1; step <= 1; step += 2) {
    g_autoptr(GString) extra = g_string_new("<loads><case id='c-1'/><case id='c40'/>");
    for (int k = 0; k < 40; k++)
      g_string_append_printf(extra, "<combination id='c%d'><term case='c%d' factor='1'/></combination>", k,
                             k + step);
    g_autofree char *xml = hg_test_portal(NULL, g_string_append(extra, "</loads>")->str);
    g_autofree char *said = hg_test_problems(xml);
    hg_assert_contains(said, "nested at most 32 deep");
  }
}
