/* Sections by themselves, against closed forms and sums by hand. */
#include <math.h>

#include "analysis/sections/section-charts.h"
#include "analysis/sections/section-facts.h"
#include "analysis/sections/strength.h"
#include "model/catalogue/section-templates.h"
#include "model/check/validate.h"
#include "support/test.h"

/* In N and mm. */
static HgModel *model_of(const char *parts) {
  return hg_test_model_printf(
      "<frame version='1' force='N' length='mm'><materials><elastic id='e' E='1e4' G='1e3'/>"
      "<bilinear id='s' E='2e5' G='8e4' fy='400' hardening='0'/>"
      "<concrete id='c' G='1e4' fc='30' peak-strain='0.002' residual='30' ultimate-strain='0.0035'/>"
      "<concrete-tension id='t' G='1e4' fc='30' peak-strain='0.002' residual='30' ultimate-strain='0.0035'"
      " ft='3' softening='30000' unloading='0.5'/>"
      "</materials><sections><fibers id='f' GJ='1'>%s</fibers></sections></frame>",
      parts);
}

static const HgSection *only_section(const HgModel *model) {
  return hg_model_get(model, HG_GROUP_SECTIONS, 0);
}

static const HgSeries *series_named(const HgChart *chart, const char *name) {
  for (guint k = 0; k < chart->series->len; k++)
    if (g_str_equal(((HgSeries *)chart->series->pdata[k])->name, name))
      return chart->series->pdata[k];
  g_error("No series %s", name);
}

static double fact(const HgModel *model, const char *key) {
  g_autoptr(GArray) facts = hg_section_facts_new(model, only_section(model));
  for (guint k = 0; k < facts->len; k++)
    if (g_str_equal(g_array_index(facts, HgSectionFact, k).key, key))
      return g_array_index(facts, HgSectionFact, k).value;
  return NAN;
}

#define PLATE "<rectangle material='s' width='100' depth='200' ny='1' nz='200'/>"
static const double NP = 400 * 100 * 200, MP = 400.0 * 100 * 200 * 200 / 4, KAPPA_Y = 0.002 / 100;

HG_TEST("/sections/rectangle/moment-curvature") {
  g_autoptr(HgModel) model = model_of(PLATE);
  g_autoptr(HgChart) chart = hg_moment_curvature_chart(model, only_section(model), 0, 0, NULL);
  const HgSeries *curve = series_named(chart, "Moment");
  g_assert_cmpuint(curve->points->len, >, 50);
  for (int k = 0; k < (int)curve->points->len; k++) {
    double x = hg_series_point(curve, k)[0] / KAPPA_Y;
    hg_assert_near(hg_series_point(curve, k)[1] / MP, x <= 1 ? 2 * x / 3 : 1 - 1 / (3 * x * x), 1e-4);
  }
  hg_assert_close(hg_series_point(series_named(chart, "First yield"), 0)[0], KAPPA_Y, 1e-5);
  hg_assert_close(hg_series_point(series_named(chart, "Ultimate: 20 × yield strain"), 0)[0], 20 * KAPPA_Y,
                  1e-5);

  /* Half the squash load halves the first yield, and leaves Mp·(1 − n²). */
  g_autoptr(HgChart) loaded = hg_moment_curvature_chart(model, only_section(model), -NP / 2, 0, NULL);
  hg_assert_close(hg_series_point(series_named(loaded, "First yield"), 0)[1], MP / 3, 1e-4);
  hg_assert_close(hg_series_point(series_named(loaded, "Peak"), 0)[1], 0.75 * MP, 3e-3);
}

HG_TEST("/sections/rectangle/parabola") {
  g_autoptr(HgModel) model = model_of(PLATE);
  g_autoptr(HgChart) chart = hg_axial_interaction_chart(model, only_section(model), 0, NULL);
  hg_assert_contains(chart->title, "Fully plastic");
  const HgSeries *curve = series_named(chart, "Strength");
  for (int k = 0, count = (int)curve->points->len; k < count; k++) {
    const double *point = hg_series_point(curve, k);
    hg_assert_near(point[0] / MP, (2 * k < count ? 1 : -1) * (1 - pow(point[1] / NP, 2)), 1e-4);
  }
}

/* The greater of the two shares of the plastic moments, plus ¾ of the other squared, is 1. */
HG_TEST("/sections/rectangle/biaxial") {
  g_autoptr(HgModel) model = model_of("<rectangle material='s' width='100' depth='200' ny='30' nz='30'/>");
  g_autoptr(HgChart) chart = hg_biaxial_interaction_chart(model, only_section(model), 0, NULL);
  const HgSeries *curve = series_named(chart, "Fully plastic");
  for (int k = 0; k < (int)curve->points->len; k++) {
    double my = fabs(hg_series_point(curve, k)[0]) / MP, mz = fabs(hg_series_point(curve, k)[1]) / (MP / 2);
    hg_assert_near(fmax(my, mz) + 0.75 * pow(fmin(my, mz), 2), 1, 3e-3);
  }
}

/* A parabola and a plateau to the strain ε give a block of mean stress α·fc, whose force is β·c deep. */
static double singly_reinforced(double strain, double *depth) {
  double r = 0.002 / strain, alpha = 1 - r / 3, beta = 1 - (0.5 - r * r / 12) / alpha;
  *depth = 1500 * 400 / (alpha * 30 * 300);
  return 1500 * 400 * (450 - beta * *depth);
}

HG_TEST("/sections/concrete/by-hand") {
  g_autoptr(HgModel) model = model_of("<rectangle material='c' width='300' depth='500' ny='1' nz='250'/>"
                                      "<fiber material='s' z='-200' area='1500'/>");
  double depth;
  hg_assert_close(fact(model, "My_negative"), singly_reinforced(0.003, &depth), 1e-4);
  hg_assert_close(fact(model, "N_tension"), 1500 * 400, 1e-12);
  hg_assert_close(fact(model, "N_compression"), 1500 * 400 + 30 * 300 * 500, 1e-12);

  /* Fibers near the rising neutral axis unload, which the sum by hand leaves out. */
  g_autoptr(HgChart) chart = hg_moment_curvature_chart(model, only_section(model), 0, 180, NULL);
  const double *ultimate = hg_series_point(series_named(chart, "Ultimate: concrete crushed"), 0);
  hg_assert_close(ultimate[1], singly_reinforced(0.0035, &depth), 2e-3);
  hg_assert_close(ultimate[0], 0.0035 / depth, 0.02);
}

HG_TEST("/sections/refusals") {
  static const struct {
    const char *parts;
    double axial, angle;
    const char *message;
  } CASES[] = {
      {PLATE, -8.1e6, 0, "cannot carry"},
      {PLATE, 0, 90, "no moment"},
      {"<rectangle material='c' width='9' depth='9' ny='1' nz='9'/>", 0, 0, "no moment"},
      {"<rectangle material='e' width='9' depth='9' ny='1' nz='9'/>", 0, 0, "elastic"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(CASES); k++) {
    g_autoptr(HgModel) model = model_of(CASES[k].parts);
    g_autoptr(GError) error = NULL;
    g_assert_null(
        hg_moment_curvature_chart(model, only_section(model), CASES[k].axial, CASES[k].angle, &error));
    hg_assert_contains(error->message, CASES[k].message);
  }
}

static HgModel *from_template(const char *name) {
  HgModel *model = hg_model_new((HgUnits){HG_FORCE_N, HG_LENGTH_MM}, HG_SPACE_3D);
  HgTemplateValues values = hg_template_usual_values(hg_template_find(name), model->units);
  hg_model_add(model, hg_template_build(hg_template_find(name), &values, model, "f", NULL));
  return model;
}

HG_TEST("/sections/templates/nothing-twice") {
  const double bars = 12 * G_PI / 4 * 25 * 25;
  const struct {
    const char *name;
    double area;
  } CASES[] = {
      {"h", 2 * 200 * 13 + 374 * 8},
      {"box", 400 * 400 - 368 * 368},
      {"pipe", G_PI * 388 * 12},
      {"channel", 2 * 90 * 13 + 274 * 9},
      {"tee", 200 * 13 + 187 * 8},
      {"angle", 238 * 12},
      {"concrete-rectangle", 600 * 600 + bars},
      {"concrete-circle", G_PI * 350 * 350 + bars},
      {"filled-box", 500 * 500},
      {"filled-pipe", G_PI * 250 * 250},
      {"encased-h", 700 * 700 + bars},
  };
  g_assert_cmpint(G_N_ELEMENTS(CASES), ==, hg_templates_count());
  for (gsize k = 0; k < G_N_ELEMENTS(CASES); k++) {
    g_autoptr(HgModel) model = from_template(CASES[k].name);
    hg_assert_close(fact(model, "A"), CASES[k].area, 1e-9);
  }
}

HG_TEST("/sections/templates/values") {
  g_autoptr(HgModel) h = from_template("h");
  hg_assert_close(fact(h, "My_positive"), 235 * (200 * 13 * 387 + 8 * 374 * 374 / 4.0), 1e-9);

  /* Two rectangles whose centres are 44 and 75 apart; tan 2α = −2·Iyz/(Iy − Iz). */
  double reduced = 1200.0 * 1656 / 2856;
  double Iy = (1200 * 144 + 1656.0 * 138 * 138) / 12 + reduced * 75 * 75;
  double Iz = (1200 * 1e4 + 1656 * 144) / 12 + reduced * 44 * 44;
  g_autoptr(HgModel) angle = from_template("angle");
  hg_assert_close(tan(fact(angle, "principal_angle") * G_PI / 90), 2 * reduced * 44 * 75 / (Iy - Iz), 2e-3);

  g_autoptr(HgModel) column = from_template("concrete-rectangle");
  const HgMaterial *core = hg_model_find(column, HG_GROUP_MATERIALS, "Fc24-confined");
  double ratio = G_PI * 25 * 4 * 510 / (520 * 520 * 100);
  hg_assert_close(HG_TEST_NUMBER(core, "fc"), 24 + ratio * 295, 1e-3);
  double at_half = (3 + 0.29 * 24) / (145 * 24 - 1000) + 0.75 * ratio * sqrt(5.2);
  hg_assert_close(HG_TEST_NUMBER(core, "ultimate-strain"),
                  HG_TEST_NUMBER(core, "peak-strain") + 1.6 * (at_half - HG_TEST_NUMBER(core, "peak-strain")),
                  0.01);
}

HG_TEST("/sections/templates/refusal-changes-nothing") {
  g_autoptr(HgModel) model = hg_model_new((HgUnits){HG_FORCE_N, HG_LENGTH_MM}, HG_SPACE_3D);
  const HgTemplate *template = hg_template_find("encased-h");
  HgTemplateValues values = hg_template_usual_values(template, model->units);
  values.sizes[0] = 500;
  g_autoptr(GError) error = NULL;
  g_assert_null(hg_template_build(template, &values, model, "f", &error));
  hg_assert_contains(error->message, "inside the bars");
  g_assert_cmpint(hg_model_count(model, HG_GROUP_MATERIALS), ==, 0);
}

#define LIGHT_BEAM(concrete)                                                                                 \
  "<rectangle material='" concrete "' width='300' depth='600' ny='1' nz='200'/>"                             \
  "<fiber material='s' z='250' area='200'/>"

/* The bar yields at about 200·400·535, which is less than the cracking moment ft·b·h²/6. */
HG_TEST("/sections/concrete-tension/the-curve-goes-on-past-cracking") {
  g_autoptr(HgModel) model = model_of(LIGHT_BEAM("t"));
  g_autoptr(HgChart) chart = hg_moment_curvature_chart(model, only_section(model), 0, 0, NULL);
  const double *first = hg_series_point(series_named(chart, "Moment"), 1);
  hg_assert_close(first[1] / first[0], 30000 * 300 * pow(600, 3) / 12 + 2e5 * 200 * 250 * 250, 0.005);
  g_assert_cmpfloat(hg_series_point(series_named(chart, "Peak"), 0)[1], >, 3 * 300 * 600 * 600 / 6.0);
  hg_assert_close(hg_series_point(series_named(chart, "First yield"), 0)[1], 200 * 400 * 535, 0.02);
}

HG_TEST("/sections/concrete-tension/strength-leaves-the-tension-out") {
  g_autoptr(HgModel) model = model_of(LIGHT_BEAM("t"));
  g_autoptr(HgStrength) strength = hg_strength_new(model, only_section(model), NULL);
  hg_assert_close(strength->tension[0], 200 * 400, 1e-12);
  hg_assert_close(hg_strength_pure_moment(strength, 0), 200 * 400 * (550 - 200 * 400 / (2 * 30.0 * 300)),
                  0.005);
}

HG_TEST("/sections/concrete-tension/refuses-too-low-an-unloading-ratio") {
  g_autoptr(HgModel) model = model_of(LIGHT_BEAM("t"));
  HgItem *concrete = hg_model_edit(model, HG_GROUP_MATERIALS, hg_model_index(model, HG_GROUP_MATERIALS, "t"));
  HG_TEST_NUMBER(concrete, "unloading") = 0.28;
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_assert_false(hg_validate(layout, problems));
  hg_assert_contains(((HgProblem *)problems->pdata[0])->message, "0.2857"); /* 30/(30000·0.0035) */
}
