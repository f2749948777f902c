#include "model/schema/problem.h"
#include "support/test.h"

static const HgUnits metric = {HG_FORCE_KN, HG_LENGTH_M};
static const HgUnits customary = {HG_FORCE_KIP, HG_LENGTH_IN};

static double typed(HgUnits units, HgQuantity quantity, const char *text) {
  g_autoptr(GError) error = NULL;
  double value = 0;
  hg_units_parse(units, quantity, text, &value, &error);
  g_assert_no_error(error);
  return value;
}

static void assert_refused(HgQuantity quantity, const char *text, const char *cause) {
  g_autoptr(GError) error = NULL;
  double value = 0;
  g_assert_false(hg_units_parse(metric, quantity, text, &value, &error));
  hg_assert_contains(error->message, cause);
}

HG_TEST("/model/units/gravity") {
  hg_assert_close(hg_units_gravity((HgUnits){HG_FORCE_N, HG_LENGTH_MM}), 9806.65, 1e-14);
  hg_assert_close(hg_units_gravity(customary), 386.0886, 1e-6);
}

HG_TEST("/model/units/mass-is-consistent") {
  hg_assert_close(hg_units_si(metric, HG_Q_MASS), 1000, 1e-14);
  hg_assert_close(hg_units_si((HgUnits){HG_FORCE_LBF, HG_LENGTH_FT}, HG_Q_MASS), 14.5939, 1e-6); /* a slug */
}

HG_TEST("/model/units/symbols") {
  g_assert_cmpstr(hg_units_symbol(metric, HG_Q_MOMENT), ==, "kN·m");
  g_assert_cmpstr(hg_units_symbol(customary, HG_Q_LINE_LOAD), ==, "kip/in");
  g_assert_cmpstr(hg_units_symbol(customary, HG_Q_STRESS), ==, "ksi");
}

/* The table of shown units and the table of typed ones are written apart, so each checks the other. */
HG_TEST("/model/units/every-symbol-reads-back") {
  for (int k = 0; k < HG_N_FORCE_UNITS * HG_N_LENGTH_UNITS; k++)
    for (HgQuantity quantity = 0; quantity < HG_N_QUANTITIES; quantity++) {
      HgUnits units = {k % HG_N_FORCE_UNITS, k / HG_N_FORCE_UNITS};
      g_autofree char *text = g_strconcat("3 ", hg_units_symbol(units, quantity), NULL);
      hg_assert_close(typed(units, quantity, text) * hg_units_shown(units, quantity), 3, 1e-13);
    }
}

HG_TEST("/model/units/bare-number-is-in-shown-unit") {
  g_assert_cmpfloat(typed(metric, HG_Q_SECTION_LENGTH, "13"), ==, 0.013);
  g_assert_cmpfloat(typed(metric, HG_Q_STRESS, "205000"), ==, 2.05e8);
}

HG_TEST("/model/units/conversion") {
  g_assert_cmpfloat(typed(metric, HG_Q_LENGTH, "400 mm"), ==, 0.4);
  g_assert_cmpfloat(typed(metric, HG_Q_STRESS, "205GPa"), ==, 2.05e8);
  g_assert_cmpfloat(typed(metric, HG_Q_SECOND_MOMENT, "23500 cm4"), ==, 2.35e-4);
  g_assert_cmpfloat(typed(metric, HG_Q_MOMENT, "-2 KNM"), ==, -2);
  hg_assert_close(typed(metric, HG_Q_ROTATION, "90°"), G_PI / 2, 1e-14);
}

HG_TEST("/model/units/arithmetic") {
  g_assert_cmpfloat(typed(metric, HG_Q_LENGTH, "6/2"), ==, 3);
  g_assert_cmpfloat(typed(metric, HG_Q_LENGTH, "1 + 2*(3 - 1)"), ==, 5);
  g_assert_cmpfloat(typed(metric, HG_Q_LENGTH, "6 m - 300 mm"), ==, 5.7);
  g_assert_cmpfloat(typed(metric, HG_Q_LINE_LOAD, "5 kN/m2 * 3 m"), ==, 15);
  g_assert_cmpfloat(typed(metric, HG_Q_NUMBER, "5%"), ==, 0.05);
}

HG_TEST("/model/units/feet-and-inches") {
  g_assert_cmpfloat(typed(customary, HG_Q_LENGTH, "5'6\""), ==, 66);
  g_assert_cmpfloat(typed(customary, HG_Q_LENGTH, "-5'-6\""), ==, -66);
  g_assert_cmpfloat(typed(customary, HG_Q_LENGTH, "3/4 in"), ==, 0.75);
}

HG_TEST("/model/units/decimal-comma-and-full-width") {
  g_assert_cmpfloat(typed(metric, HG_Q_LENGTH, "0,125"), ==, 0.125);
  g_assert_cmpfloat(typed(metric, HG_Q_LENGTH, "－４００ｍｍ"), ==, -0.4);
}

HG_TEST("/model/units/refusals") {
  assert_refused(HG_Q_LENGTH, "1,500", "two ways");
  assert_refused(HG_Q_LENGTH, "5 kN", "cannot be converted to m");
  assert_refused(HG_Q_ANGLE, "5 °C", "cannot be converted");
  assert_refused(HG_Q_NUMBER, "5 m", "no unit");
  assert_refused(HG_Q_LENGTH, "1/0", "not a number");
  assert_refused(HG_Q_LENGTH, "4 500", "not a number");
  assert_refused(HG_Q_LENGTH, "10²", "not a number");
  assert_refused(HG_Q_LENGTH, " ", "Enter a number");
}
