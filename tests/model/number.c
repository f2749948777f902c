#include "base/number.h"

#include <math.h>

#include "support/test.h"

HG_TEST("/model/number/exact-is-short") {
  g_assert_cmpstr(hg_number_exact(0.1).text, ==, "0.1");
  g_assert_cmpstr(hg_number_exact(-4000).text, ==, "-4000");
  g_assert_cmpstr(hg_number_exact(205000000).text, ==, "2.05e8");
  g_assert_cmpstr(hg_number_exact(-4e-5).text, ==, "-4e-5");
  g_assert_cmpstr(hg_number_exact(-0.0).text, ==, "0");
  g_assert_cmpstr(hg_number_exact(0.1 + 0.2).text, ==, "0.30000000000000004");
}

HG_TEST("/model/number/exact-reads-back") {
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);
  for (int k = 0; k < 5000; k++) {
    double value = g_rand_double_range(rand, -1, 1) * pow(10, g_rand_int_range(rand, -300, 300));
    double read = 0;
    g_assert_true(hg_number_parse(hg_number_exact(value).text, &read));
    g_assert_cmpfloat(read, ==, value);
  }
}

HG_TEST("/model/number/parse-rounds-as-strtod") {
  g_autoptr(GRand) rand = g_rand_new_with_seed(2);
  for (int k = 0; k < 5000; k++) {
    g_autofree char *text =
        g_strdup_printf("%d.%de%d", g_rand_int_range(rand, -99999, 99999),
                        g_rand_int_range(rand, 0, 99999999), g_rand_int_range(rand, -25, 35));
    double read = 0;
    g_assert_true(hg_number_parse(text, &read));
    g_assert_cmpfloat(read, ==, g_ascii_strtod(text, NULL));
  }
}

HG_TEST("/model/number/parse-takes-padding-and-signs") {
  const char *const halves[] = {" 0.5\t", "+.5", "5.E-1", "\u00a00.5\u3000"};
  for (gsize k = 0; k < G_N_ELEMENTS(halves); k++) {
    double read = 0;
    g_assert_true(hg_number_parse(halves[k], &read));
    g_assert_cmpfloat(read, ==, 0.5);
  }
}

HG_TEST("/model/number/parse-refuses-all-else") {
  const char *const wrong[] = {"",    ".",    "-",  "nan", "inf",   "1e999",
                               "0,5", "0x10", "1e", "1 2", "1.2.3", "5m"};
  double read = 0;
  for (gsize k = 0; k < G_N_ELEMENTS(wrong); k++)
    g_assert_false(hg_number_parse(wrong[k], &read));
}

HG_TEST("/model/number/field-hides-rounding") {
  g_assert_cmpstr(hg_number_field(0.1 + 0.2).text, ==, "0.3");
}

HG_TEST("/model/number/short") {
  g_assert_cmpstr(hg_number_short(G_PI, 10).text, ==, "3.142");
  g_assert_cmpstr(hg_number_short(-123456.7, 0).text, ==, "-123457");
  g_assert_cmpstr(hg_number_short(-1e-12, 10).text, ==, "0");
  g_assert_cmpstr(hg_number_short(1e-12, 1e-11).text, ==, "1e-12");
}

HG_TEST("/model/number/with-unit") {
  HgUnits units = {HG_FORCE_KN, HG_LENGTH_M};
  g_assert_cmpstr(hg_number_with_unit(units, HG_Q_DISPLACEMENT, 0.0125, 0).text, ==, "12.5 mm");
  g_assert_cmpstr(hg_number_with_unit(units, HG_Q_ANGLE, 90, 0).text, ==, "90°");
}

HG_TEST("/model/number/round-down") {
  hg_assert_close(hg_number_round_down(0.049), 0.02, 1e-12);
  hg_assert_close(hg_number_round_down(0.05), 0.05, 1e-12);
  hg_assert_close(hg_number_round_down(1000), 1000, 1e-12);
}
