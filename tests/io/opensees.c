#include "support/test.h"

#include <gio/gio.h>

#include "io/opensees/opensees.h"
#include "model/schema/problem.h"

static const char BEAM[] =
    "<frame version='1' force='kN' length='m' space='xz'><title>\"\"\"&#10;exit(9)&#13;&#x2028;&#x202e;骨組 "
    "\\N</title>"
    "<materials><elastic id='s' E='2e8' G='8e7'/></materials>"
    "<sections><general id='g' material='s' A='0.01' Iy='1e-4'/></sections>"
    "<nodes><node id='007'/><node id='\"),exit(9)#柱%%s\\' x='4'/></nodes>"
    "<members><member id='1e3' i='007' j='\"),exit(9)#柱%%s\\' section='g' %s/></members>"
    "<supports><support node='007' fix='all'/></supports>"
    "<loads><case id='w'><line member='1e3' wz='-2'/></case>"
    "<combination id='u'><term case='w' factor='1.5'/></combination></loads>"
    "<analyses><linear id='a' load='u'/>%s</analyses></frame>";

static char *export_beam(const char *of_member, const char *analyses, GPtrArray *differences) {
  g_autoptr(HgModel) model = hg_test_model_printf(BEAM, of_member, analyses);
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  return hg_opensees_script(layout, differences, NULL);
}

/* Loads the script in Python, with an empty module for OpenSees, and fails unless `claim` holds of its
 * tables. */
static void assert_in_python(const char *script, const char *claim) {
  static const char CHECK[] = "import runpy, sys; sys.modules['openseespy.opensees'] = type(sys)('empty');"
                              "assert eval(sys.argv[2], runpy.run_path(sys.argv[1]))";
  g_autoptr(GError) error = NULL;
  g_autoptr(GSubprocess) python = g_subprocess_new(0, &error, "python3", "-X", "utf8", "-c", CHECK,
                                                   hg_test_scratch_path("beam.py", script), claim, NULL);
  g_assert_no_error(error);
  g_assert_true(g_subprocess_wait_check(python, NULL, NULL));
}

HG_TEST("/opensees/ids-stay-strings") {
  g_autoptr(GPtrArray) differences = hg_problems_new();
  g_autofree char *script = export_beam("", "", differences);
  g_assert_cmpuint(differences->len, ==, 0);
  assert_in_python(script, "list(NODES) == ['007', '\"),exit(9)#柱%s\\\\'] and list(MEMBERS) == ['1e3'] and "
                           "FRAME['title'] == '\"\"\"\\nexit(9)\\r\\u2028\\u202e骨組 \\\\N' and "
                           "LOADS['u']['lines'] == [('1e3', 0, 1, (0, 0, -3), (0, 0, -3))]");
}

HG_TEST("/opensees/differences-are-named") {
  g_autoptr(GPtrArray) differences = hg_problems_new();
  g_autofree char *script = export_beam(
      "release-j='ry'",
      "<buckling id='euler' load='w'/>"
      "<nonlinear id='leaning' load='w' geometry='linear'><sway direction='x' slope='0.005'/></nonlinear>",
      differences);
  g_autofree char *said = hg_problems_describe(differences, NULL);
  hg_assert_contains(said, "are left out: euler.");
  hg_assert_contains(said, "Imperfections are left out: leaning.");
  hg_assert_contains(said, "stiff springs: 1e3.");
  assert_in_python(script, "list(ANALYSES) == ['a', 'leaning'] and len(DIFFERENCES) == 3");
}

/* OpenSees's Hardening keeps a stale plastic strain, so quick steps have Steel01 too. */
HG_TEST("/opensees/fiber-members") {
  g_autoptr(HgModel) model = hg_test_model(
      "<frame version='1' force='kN' length='m' space='xz'>"
      "<materials><bilinear id='s' E='2e8' G='8e7' fy='3e5' hardening='0.5'/></materials>"
      "<sections><shape id='g' material='s' type='circle' diameter='0.1'/></sections>"
      "<nodes><node id='A'/><node id='B' x='4'/></nodes><supports><support node='A' fix='all'/></supports>"
      "<members><member id='AB' i='A' j='B' section='g' model='fiber'/></members>"
      "<loads><case id='w'><point member='AB' at='0.4' fz='-2'/></case></loads></frame>");
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(GPtrArray) differences = hg_problems_new();
  g_autofree char *script = hg_opensees_script(layout, differences, NULL);
  assert_in_python(script, "'point load into account only at its sections' in DIFFERENCES[0] and "
                           "not setattr(ops, 'uniaxialMaterial', None) and "
                           "[Frame.law(type('', (), {'quick': quick, 'define': lambda _, *law: law}), 's') "
                           "for quick in (False, True)] == [('Steel01', 3e5, 2e8, 0.5)] * 2");
}

HG_TEST("/opensees/record-ends-at-its-last-value") {
  g_autoptr(GPtrArray) differences = hg_problems_new();
  g_autofree char *script = export_beam("", "", differences);
  assert_in_python(script, "[acceleration(dict(dt=0.5, values=(0, 2, 4)), k / 4) for k in range(7)] == "
                           "[0, 1, 2, 3, 4, 0, 0]");
}

HG_TEST("/opensees/preload-keeps-its-geometry") {
  g_autoptr(GPtrArray) differences = hg_problems_new();
  g_autofree char *script = export_beam("", "<modal id='m' preload='w' geometry='large'/>", differences);
  assert_in_python(script, "ANALYSES['m']['geometry'] == 'large' and len(DIFFERENCES) == 1 and "
                           "DIFFERENCES[0].startswith('With large displacements')");
}
