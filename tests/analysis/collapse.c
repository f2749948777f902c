/* What a time history calls a collapse, and what it does not. */
#include <math.h>

#include "frames.h"
#include "results/envelopes/envelope.h"
#include "results/series/history.h"

#define NODE(id, x, z) "<node id='" id "' x='" #x "' z='" #z "'/>"
#define FIBER(i, j, section) MEMBER(i, j, "model='fiber' section='" section "'")
#define WEIGHT(node, force) "<nodal node='" node "' fz='-" #force "'/>"

/* Under a steady ground acceleration along `direction`, or under three waves of 1 s if that is NULL. */
static HgResults *shake(const char *frame, const char *weights, const char *geometry, const char *direction,
                        double acceleration) {
  g_autoptr(GString) values = g_string_new(NULL);
  for (int k = 0; k <= 60; k++)
    g_string_append_printf(values, "%.4f ", direction != NULL ? 1 : sin(2 * G_PI * k / 20));
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='xz'><materials>"
      "<bilinear id='y' E='2e8' G='8e7' fy='2.4e5' hardening='0.003' density='7.85'/>"
      "<concrete id='c' fc='3e4' peak-strain='0.002' residual='6e3' ultimate-strain='0.02' "
      "G='1e7'/></materials><sections>"
      "<fibers id='brittle' GJ='1'><fiber material='c' z='-0.2' area='0.02'/><fiber material='y' z='0.2' "
      "area='0.01'/>"
      "<fiber material='y' z='-0.2' area='1e-4'/></fibers>"
      "<shape id='stout' material='y' type='box' depth='0.5' width='0.5' thickness='0.025'/>"
      "<shape id='box' material='y' type='box' depth='0.25' width='0.25' thickness='0.012'/>"
      "<shape id='pipe' material='y' type='pipe' diameter='0.09' thickness='0.004'/></sections>%s"
      "<loads><case id='g'>%s</case></loads><masses><mass-from load='g'/></masses>"
      "<motions><motion id='e' dt='0.05' unit='m/s2'>%s</motion></motions>"
      "<analyses><time-history id='a' preload='g' geometry='%s' dt='0.01'>"
      "<excitation motion='e' direction='%s' scale='%g'/></time-history></analyses></frame>",
      frame, weights, values->str, geometry, direction != NULL ? direction : "x", acceleration);
  return hg_test_results(model);
}

static const HgResult *only(const HgResults *results) {
  return results->results->pdata[0];
}

static void assert_stands(const HgResults *results) {
  g_autofree char *said = hg_problems_describe(only(results)->problems, NULL);
  g_assert_null(strstr(said, "collaps"));
  g_assert_true(only(results)->completed);
}

static void assert_collapses(const HgResults *results, const char *words) {
  g_autofree char *said = hg_problems_describe(only(results)->problems, NULL);
  g_assert_false(only(results)->completed);
  hg_assert_contains(said, "The structure collapses");
  hg_assert_contains(said, words);
}

static double largest(const HgResults *results, int node, HgDof dof) {
  const HgEnvelope *envelope = hg_result_envelope(only(results));
  return fmax(envelope->displacement[node][dof].max, -envelope->displacement[node][dof].min);
}

#define PORTAL_NODES NODE("A", 0, 0) NODE("B", 0, 4) NODE("C", 4, 4) NODE("D", 4, 0)
#define PORTAL(section) FIBER("A", "B", section) FIBER("B", "C", "stout") FIBER("D", "C", section)
#define FEET "<supports>" FIXED("A") FIXED("D") "</supports>"

static const char *const FLOORS[] = {"", "<floors><floor id='F' z='4' beams='free'/></floors>"};

HG_TEST("/analysis/collapse/buckled-brace-is-none") {
  for (gsize k = 0; k < G_N_ELEMENTS(FLOORS); k++) {
    g_autofree char *frame = g_strconcat(
        "<nodes>" PORTAL_NODES NODE("M", 2.01, 1.99) "</nodes><members>" PORTAL("box")
            MEMBER("A", "M", "section='pipe' model='fiber' divisions='2' release-i='ry'") MEMBER(
                "M", "C", "section='pipe' model='fiber' divisions='2' release-j='ry'") "</members>" FEET,
        FLOORS[k], NULL);
    g_autoptr(HgResults) results = shake(frame, WEIGHT("B", 300) WEIGHT("C", 300), "large", NULL, 5.5);
    assert_stands(results);
    g_assert_cmpfloat(largest(results, 1, HG_UX), <, 0.1 * 4);
    g_assert_cmpfloat(hypot(largest(results, 4, HG_UX), largest(results, 4, HG_UZ)), >, 0.25 * hypot(2, 2));
  }
}

/* It has a two-hundredth of the mass. */
HG_TEST("/analysis/collapse/toppled-mast-is-none") {
  g_autoptr(HgResults) results =
      shake("<nodes>" PORTAL_NODES NODE("M", 0, 7) "</nodes><members>" PORTAL("stout")
                FIBER("B", "M", "pipe") "</members>" FEET,
            WEIGHT("B", 500) WEIGHT("C", 500) WEIGHT("M", 5), "large", "x", 4);
  assert_stands(results);
  g_assert_cmpfloat(largest(results, 4, HG_UX), >, 0.3 * 3);
  g_autofree char *said = hg_problems_describe(only(results)->problems, NULL);
  hg_assert_contains(said, "Member “BM” turns by");
}

/* The run stops when that storey, and not the whole, has swayed by 0.2. */
HG_TEST("/analysis/collapse/upper-storey") {
  const char *floors[] = {"", "<floors><floor id='F' z='4'/><floor id='R' z='8'/></floors>"};
  for (gsize k = 0; k < G_N_ELEMENTS(floors); k++) {
    g_autofree char *frame = g_strconcat(
        "<nodes>" PORTAL_NODES NODE("E", 0, 8) NODE("F", 4, 8) "</nodes><members>" PORTAL("stout")
            FIBER("B", "E", "box") FIBER("E", "F", "stout") FIBER("C", "F", "box") "</members>" FEET,
        floors[k], NULL);
    g_autoptr(HgResults) results = shake(
        frame, WEIGHT("B", 900) WEIGHT("C", 900) WEIGHT("E", 900) WEIGHT("F", 900), "second-order", "x", 1);
    assert_collapses(results, "a storey sways");
    hg_assert_close(largest(results, 4, HG_UX) - largest(results, 1, HG_UX), 0.2 * 4, 0.05);
  }
}

HG_TEST("/analysis/collapse/one-of-two-towers") {
  g_autoptr(HgResults) results = shake("<nodes>" PORTAL_NODES "</nodes><members>" FIBER("A", "B", "stout")
                                           FIBER("D", "C", "box") "</members>" FEET,
                                       WEIGHT("B", 900) WEIGHT("C", 600), "large", "x", 1);
  assert_collapses(results, "“DC”");
  hg_assert_close(largest(results, 2, HG_UX), 0.2 * 4, 0.05);
}

/* No storey holds it up. Its concrete crushes at a moment of 250, and its weight gives 200. */
HG_TEST("/analysis/collapse/falling-cantilever") {
  g_autoptr(HgResults) results =
      shake("<nodes>" NODE("A", 0, 0) NODE("B", 4, 0) "</nodes><members>" FIBER(
                "A", "B", "brittle") "</members><supports>" FIXED("A") "</supports>",
            WEIGHT("B", 50), "large", "z", 3);
  assert_collapses(results, "as a whole");
}
