#include "mechanics/laws/law.h"

#include <math.h>

#include "support/test.h"

/* A new material, from the name and the value of each attribute in turn. */
typedef struct {
  const char *name;
  double value;
} Value;

static HgItem *material_new(HgTag tag, const Value *values) {
  HgItem *material = hg_item_new(tag, NULL);
  for (; values->name; values++)
    HG_TEST_NUMBER(material, values->name) = values->value;
  return material;
}

#define MATERIAL(tag, ...) material_new(HG_TAG_##tag, (Value[]){__VA_ARGS__, {NULL}})
// clang-format off
#define STEEL {"E", 2e5}, {"fy", 400}, {"hardening", 0.02}
#define COVER {"fc", 30}, {"peak-strain", 0.002}, {"ultimate-strain", 0.006}
// clang-format on

typedef struct {
  double strain, stress, tangent;
} Point;

static HgSpecimen strained(gconstpointer material, double strain) {
  HgSpecimen specimen;
  hg_specimen_init(&specimen, material);
  hg_specimen_try(&specimen, strain);
  hg_specimen_commit(&specimen);
  return specimen;
}

/* Each point is also probed on both sides and far off, which must leave no trace. */
static void follow(gconstpointer material, const Point *path, gsize n) {
  HgSpecimen specimen = strained(material, 0);
  for (const Point *point = path; point < path + n; point++) {
    double h = 1e-9, E = specimen.law.E;
    double rise =
        hg_specimen_try(&specimen, point->strain + h) - hg_specimen_try(&specimen, point->strain - h);
    hg_specimen_try(&specimen, -0.5);
    hg_assert_near(hg_specimen_try(&specimen, point->strain), point->stress, 1e-7);
    hg_assert_near(specimen.trial.tangent, point->tangent, 1e-10 * E);
    hg_assert_near(specimen.trial.tangent, rise / (2 * h), 1e-7 * E);
    hg_specimen_commit(&specimen);
  }
}

/* The three paths are from OpenSeesPy. */
HG_TEST("/law/bilinear/follows-steel01") {
  g_autoptr(HgItem) bilinear = MATERIAL(BILINEAR, STEEL);
  const Point path[] = {
      {0.001, 200, 200000}, {0.0021, 400.4, 4000}, {0.006, 416, 4000},    {0.0045, 116, 200000},
      {-0.001, -396, 4000}, {-0.008, -424, 4000},  {-0.005, 176, 200000}, {-0.0055, 76, 200000},
      {0.002, 400, 4000},   {0.012, 440, 4000},    {0.0115, 340, 200000}, {0.013, 444, 4000},
      {0, -392, 4000},
  };
  follow(bilinear, path, G_N_ELEMENTS(path));
}

HG_TEST("/law/menegotto-pinto/follows-steel02") {
  g_autoptr(HgItem) menegotto_pinto = MATERIAL(MENEGOTTO_PINTO, STEEL);
  const Point path[] = {
      {0.001, 199.99999065, 199999.80373},   {0.0021, 394.18124728, 54284.803122},
      {0.006, 415.99999999, 4000.0000187},   {0.0045, 122.53606535, 183988.11676},
      {-0.001, -344.28512328, 22139.769014}, {-0.008, -415.65453171, 5630.1984176},
      {-0.005, 67.693868725, 104146.02498},  {-0.0055, -32.30609471, 199999.34113},
      {0.002, 387.33045327, 7328.6928337},   {0.012, 437.71510182, 4267.8397815},
      {0.0115, 338.86195361, 193555.23316},  {0.013, 444, 4000.000035},
      {0, -345.79899193, 9941.8739096},
  };
  follow(menegotto_pinto, path, G_N_ELEMENTS(path));
}

HG_TEST("/law/concrete/follows-concrete01") {
  g_autoptr(HgItem) concrete = MATERIAL(CONCRETE, COVER, {"residual", 6});
  const Point path[] = {
      {-0.0003, -8.325, 25500},
      {-0.0001, -2.325, 30000},
      {0.001, 0, 0},
      {-0.0015, -28.125, 7500},
      {-0.001, -15.809729064, 24630.541872},
      {-0.0002, 0, 0},
      {-0.003, -24, -6000},
      {-0.002, -11.739463602, 12260.536398},
      {-0.0045, -15, -6000},
      {-0.003, -5.9219285858, 6052.0476094},
      {0, 0, 0},
      {-0.004, -11.973976195, 6052.0476094},
      {-0.008, -6, 0},
      {-0.005, -2.3399755998, 1220.0081334},
      {-0.009, -6, 0},
  };
  follow(concrete, path, G_N_ELEMENTS(path));
}

/* The line from the peak falls by 30 over 0.004, and nothing is left at its end. */
HG_TEST("/law/concrete/no-residual") {
  g_autoptr(HgItem) cover = MATERIAL(CONCRETE, COVER);
  const Point path[] = {
      {-0.004, -15, -7500}, {-0.007, 0, 0}, {-0.005, 0, 0}, {0.001, 0, 0}, {-0.001, 0, 0}, {-0.02, 0, 0},
  };
  follow(cover, path, G_N_ELEMENTS(path));
}

HG_TEST("/law/elastic/never-yields") {
  g_autoptr(HgItem) elastic = MATERIAL(ELASTIC, {"E", 2e5});
  const Point path[] = {{0.5, 1e5, 2e5}, {-2, -4e5, 2e5}};
  follow(elastic, path, G_N_ELEMENTS(path));
}

HG_TEST("/law/bilinear/its-elastic-range-stays-twice-fy") {
  g_autoptr(HgItem) bilinear = MATERIAL(BILINEAR, STEEL);
  HgSpecimen specimen = strained(bilinear, 0.012);
  hg_assert_close(specimen.committed.stress, 400 + 4000 * 0.01, 1e-14);
  hg_assert_close(hg_specimen_try(&specimen, 0.008), 440 - 800, 1e-13);
  hg_assert_close(hg_specimen_try(&specimen, 0.007), 440 - 800 - 4, 1e-13);
}

HG_TEST("/law/menegotto-pinto/rounds-the-corner") {
  g_autoptr(HgItem) menegotto_pinto = MATERIAL(MENEGOTTO_PINTO, STEEL);
  double at_yield = 400 * (0.02 + 0.98 / pow(2, 1 / 20.0));
  hg_assert_close(strained(menegotto_pinto, 0.002).committed.stress, at_yield, 1e-14);
  hg_assert_close(strained(menegotto_pinto, -0.002).committed.stress, -at_yield, 1e-14);
}

/* The short cuts that it takes near the start of a branch must cost no digit. */
HG_TEST("/law/menegotto-pinto/keeps-its-digits-all-along") {
  g_autoptr(HgItem) steel = MATERIAL(MENEGOTTO_PINTO, STEEL);
  const double SHARPNESS[] = {0.7, 2, 14.9, 15, 20, 60};
  for (gsize k = 0; k < G_N_ELEMENTS(SHARPNESS); k++)
    for (int step = -600; step < 300; step++) {
      double R = HG_TEST_NUMBER(steel, "R0") = SHARPNESS[k], x = exp(step / 70.0), sum = 1 + pow(x, R);
      HgLawState state = strained(steel, 0.002 * x).committed;
      hg_assert_close(state.stress, 400 * x * (0.02 + 0.98 * pow(sum, -1 / R)), 1e-14);
      hg_assert_close(state.tangent, 2e5 * (0.02 + 0.98 * pow(sum, -1 / R) / sum), 1e-13);
    }
}

HG_TEST("/law/menegotto-pinto/a-sharp-corner-does-not-overflow") {
  g_autoptr(HgItem) sharp = MATERIAL(MENEGOTTO_PINTO, STEEL, {"R0", 1000});
  HgLawState state = strained(sharp, 0.102).committed;
  hg_assert_close(state.stress, 800, 1e-13);
  hg_assert_close(state.tangent, 4000, 1e-13);
}

HG_TEST("/law/menegotto-pinto/rounding-error-is-no-reversal") {
  g_autoptr(HgItem) menegotto_pinto = MATERIAL(MENEGOTTO_PINTO, STEEL);
  HgSpecimen specimen = strained(menegotto_pinto, 0.002);
  hg_specimen_try(&specimen, nextafter(0.002, 0));
  hg_specimen_commit(&specimen);
  hg_assert_close(hg_specimen_try(&specimen, 0.0022), 400 * 1.1 * (0.02 + 0.98 / pow(1 + pow(1.1, 20), 0.05)),
                  1e-13);
}

HG_TEST("/law/concrete/starts-at-e-and-unloads-to-its-plastic-strain") {
  g_autoptr(HgItem) concrete = MATERIAL(CONCRETE, COVER, {"residual", 6});
  hg_assert_close(strained(concrete, 0).committed.tangent, 30000, 1e-14);
  HgSpecimen specimen = strained(concrete, -0.002);
  hg_assert_close(specimen.committed.stress, -30, 1e-14);
  hg_assert_close(hg_specimen_try(&specimen, -0.002 * (1 + 0.275) / 2), -15, 1e-13);
}

HG_TEST("/law/a-revert-keeps-the-committed-tangent") {
  g_autoptr(HgItem) bilinear = MATERIAL(BILINEAR, STEEL);
  HgSpecimen specimen = strained(bilinear, 0.012);
  hg_specimen_try(&specimen, 0);
  hg_specimen_revert(&specimen);
  hg_assert_close(specimen.trial.stress, 440, 1e-14);
  hg_specimen_try(&specimen, 0.012);
  hg_assert_close(specimen.trial.tangent, 4000, 1e-14);
}

#define CRACKING                                                                                             \
  COVER, {"residual", 6}, {"ft", 3}, {                                                                       \
    "softening", 3000                                                                                        \
  }

/* It cracks at 0.0001 and carries nothing from 0.0011. */
HG_TEST("/law/concrete-tension/softens-and-unloads-along-the-secant") {
  g_autoptr(HgItem) concrete = MATERIAL(CONCRETE_TENSION, CRACKING);
  const Point path[] = {
      {0.00005, 1.5, 30000}, {0.0006, 1.5, -3000}, {0.0002, 0.5, 2500},    {0.0008, 0.9, -3000},
      {0.002, 0, 0},         {0.0005, 0, 0},       {-0.001, -22.5, 15000},
  };
  follow(concrete, path, G_N_ELEMENTS(path));
}

/* From the ultimate strain the reloading slope is 0.1·E, so the plastic strain is 0.004. */
HG_TEST("/law/concrete-tension/moves-between-two-lines-in-compression") {
  g_autoptr(HgItem) concrete = MATERIAL(CONCRETE_TENSION, CRACKING);
  HgSpecimen specimen = strained(concrete, -0.006);
  hg_assert_close(hg_specimen_try(&specimen, -0.00595), -4.5, 1e-12);
  hg_assert_close(hg_specimen_try(&specimen, -0.00395), 1.5, 1e-12);
  hg_assert_close(hg_specimen_try(&specimen, -0.005), -1.5, 1e-12);
  hg_assert_close(specimen.trial.tangent, 1500, 1e-12);
  hg_specimen_commit(&specimen);
  hg_assert_close(hg_specimen_try(&specimen, -0.0055), -4.5, 1e-12);
  hg_assert_close(specimen.trial.tangent, 3000, 1e-12);
}
