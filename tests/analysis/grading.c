/* Graded `fiber-midpoint` members, against plastic theory and the force-based member. */
#include <math.h>

#include "frames.h"
#include "results/series/curve.h"

#define STEEL "<bilinear id='y' E='2e8' G='8e7' fy='3e5' hardening='0'/>"
#define BLOCK "<shape id='block' material='y' type='rectangle' depth='0.2' width='0.1'/>"
#define MP (3e5 * 0.1 * 0.2 * 0.2 / 4)
#define SPAN 4.0

#define CLAMPED FIXED("A") "<support node='B' fix='uz ry'/>"
#define PROPPED FIXED("A") "<support node='B' fix='uz'/>"
#define SIMPLE "<support node='A' fix='ux uz'/><support node='B' fix='uz'/>"
#define UNIFORM "<line member='AB' wz='-1'/>"
#define POINT(at) "<point member='AB' at='" #at "' fz='-1'/>"

static HgResults *load_beam(const char *of_member, const char *supports, const char *loads, double factor) {
  g_autofree char *member =
      g_strdup_printf(MEMBER("A", "B", "section='block' model='fiber-midpoint' %s"), of_member);
  g_autofree char *analysis =
      g_strdup_printf("<nonlinear id='a' load='a' geometry='linear' factor='%g'/>", factor);
  return RUN(.plane = TRUE, .materials = STEEL, .sections = BLOCK, .members = member, .supports = supports,
             .loads = loads, .analyses = analysis);
}

HG_TEST("/analysis/grading/beams-collapse") {
  const struct {
    const char *member, *supports, *loads;
    double factor;
  } beams[] = {
      {"", FIXED("A"), "<nodal node='B' fz='-1'/>", MP / SPAN},
      {"hinge='0.2'", FIXED("A"), UNIFORM, 2 * MP / (SPAN * SPAN)},
      {"", CLAMPED, UNIFORM, 16 * MP / (SPAN * SPAN)},
      {"hinge='0.5'", CLAMPED, UNIFORM, 16 * MP / (SPAN * SPAN)},
      {"", PROPPED, UNIFORM, (6 + 4 * G_SQRT2) * MP / (SPAN * SPAN)},
      {"release-j='ry'", CLAMPED, UNIFORM, (6 + 4 * G_SQRT2) * MP / (SPAN * SPAN)},
      {"", SIMPLE, "<line member='AB' wz='0' wz2='-1'/>", 9 * sqrt(3) * MP / (SPAN * SPAN)},
      {"", SIMPLE, "<line member='AB' from='0.45' to='0.55' wz='-1'/>", MP / (0.4 * (SPAN / 4 - 0.4 / 8))},
      {"", CLAMPED, POINT(0.5), 8 * MP / SPAN},
      {"", CLAMPED, POINT(0.07), 2 * MP / (0.07 * 0.93 * SPAN)},
      {"hinge='0.25'", CLAMPED, POINT(0.2), 2 * MP / (0.2 * 0.8 * SPAN)},
      {"", SIMPLE, POINT(0.33), MP / (0.33 * 0.67 * SPAN)},
      {"", SIMPLE, "<point member='AB' at='0.3' my='1'/>", MP / 0.7},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(beams); k++) {
    g_autoptr(HgResults) results =
        load_beam(beams[k].member, beams[k].supports, beams[k].loads, 1.5 * beams[k].factor);
    g_autofree char *said = hg_problems_describe(((HgResult *)results->results->pdata[0])->problems, NULL);
    hg_assert_contains(said, "reaches its limit at load factor ");
    g_assert_null(strstr(said, "more moment"));
    hg_assert_close(g_ascii_strtod(strstr(said, "load factor ") + strlen("load factor "), NULL),
                    beams[k].factor, 0.015);
  }
}

/* With its ends at Mp, the span takes 1.2 × 16/8 − 1 = 1.4 times that. */
HG_TEST("/analysis/grading/elastic-span-warns") {
  g_autoptr(HgResults) results = load_beam("hinge='0.05'", CLAMPED, UNIFORM, 1.2 * 16 * MP / (SPAN * SPAN));
  g_autofree char *said = hg_problems_describe(((HgResult *)results->results->pdata[0])->problems, NULL);
  hg_assert_contains(said, "between them it carries ");
  hg_assert_near(g_ascii_strtod(strstr(said, "it carries ") + strlen("it carries "), NULL), 40, 3);
  g_autoptr(HgResults) sound = load_beam("hinge='0.05'", CLAMPED, UNIFORM, 0.9 * 16 * MP / (SPAN * SPAN));
  g_assert_cmpuint(((HgResult *)sound->results->pdata[0])->problems->len, ==, 0);
}

/* Of three storeys and one bay under gravity, pushed to 3 % drift in second order. */
static double peak_of_building(const char *section, double hardening, const char *model) {
  g_autoptr(GString) nodes = g_string_new("<node id='L0'/><node id='R0' x='6'/>"),
                     members = g_string_new(NULL), push = g_string_new(NULL),
                     gravity = g_string_new("<case id='g'>");
  for (int s = 1; s <= 3; s++) {
    g_string_append_printf(nodes, "<node id='L%d' z='%d'/><node id='R%d' x='6' z='%d'/>", s, 4 * s, s, 4 * s);
    for (int k = 0; k < 3; k++)
      g_string_append_printf(members, "<member id='%c%d' i='%c%d' j='%c%d' section='%s' %s/>", "LRG"[k], s,
                             "LRL"[k], s - (k < 2), "LRR"[k], s, section, model);
    g_string_append_printf(push, "<nodal node='L%d' fx='%d'/>", s, s);
    g_string_append_printf(gravity, "<line member='G%d' wz='-20'/>", s);
  }
  g_autofree char *materials = g_strdup_printf(
      "<bilinear id='y' E='2e8' G='8e7' fy='3e5' hardening='%g'/>"
      "<concrete id='c' fc='3e4' peak-strain='0.002' residual='6e3' ultimate-strain='0.006' G='1e7'/>",
      hardening);
  g_autoptr(HgResults) results =
      RUN(.plane = TRUE, .materials = materials,
          .sections =
              "<shape id='steel' material='y' type='h' depth='0.4' width='0.2' web='0.009' flange='0.014'/>"
              "<fibers id='concrete' GJ='1e4'><rectangle material='c' width='0.5' depth='0.5' ny='1' "
              "nz='20'/>"
              "<bars material='y' count='2' area='0.002' y1='0' y2='0' z1='-0.2' z2='0.2'/></fibers>",
          .nodes = nodes->str, .members = members->str, .supports = FIXED("L0") FIXED("R0"),
          .loads = push->str, .cases = g_string_append(gravity, "</case>")->str,
          .analyses = "<nonlinear id='a' load='a' preload='g' control='displacement' node='L3' dof='ux' "
                      "target='0.36' steps='20'/>");
  const HgResult *result = results->results->pdata[0];
  g_autofree char *said = hg_problems_describe(result->problems, NULL);
  g_assert_true(result->completed);
  g_assert_null(strstr(said, "more moment"));
  double peak = 0;
  for (guint k = 0; k < hg_result_curve(result)->points->len; k++)
    peak = fmax(peak, g_array_index(hg_result_curve(result)->points, HgCurvePoint, k).factor);
  return peak;
}

/* Where steel hardens, five sections of one force-based element have not converged themselves. */
HG_TEST("/analysis/grading/buildings") {
  const struct {
    const char *section;
    double hardening;
    const char *force_based, *graded;
  } rows[] = {
      {"steel", 0, "model='fiber'", "model='fiber-midpoint'"},
      {"steel", 0, "model='fiber'", "model='fiber-midpoint' hinge='0.15'"},
      {"steel", 0.01, "model='fiber' points='7' divisions='4'", "model='fiber-midpoint'"},
      {"concrete", 0, "model='fiber'", "model='fiber-midpoint'"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(rows); k++)
    hg_assert_close(peak_of_building(rows[k].section, rows[k].hardening, rows[k].graded),
                    peak_of_building(rows[k].section, rows[k].hardening, rows[k].force_based), 0.02);
}
