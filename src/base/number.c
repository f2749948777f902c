#include "base/number.h"

#include <math.h>

#include "base/words.h"

enum { EXACT_DIGITS = 15, EXACT_POWER = 22 };

/* "2.05e+08" becomes "2.05e8". */
static void trim_exponent(char *text) {
  char *to = strchr(text, 'e');
  if (to == NULL)
    return;
  const char *from = ++to;
  if (*from == '-')
    to++;
  from += 1 + strspn(from + 1, "0");
  memmove(to, from, strlen(from) + 1);
}

static HgNumberText print(double value, int digits, char conversion) {
  HgNumberText out;
  char format[16];
  g_snprintf(format, sizeof format, "%%.%d%c", digits, conversion);
  g_ascii_formatd(out.text, sizeof out.text, format, value == 0 ? 0 : value);
  trim_exponent(out.text);
  return out;
}

/* Long runs of zeros are hard to count, so 205000000 is written 2.05e8. */
static HgNumberText significant(double value, int digits) {
  HgNumberText out = print(value, digits, 'g');
  if (strpbrk(out.text, ".e") != NULL || !g_str_has_suffix(out.text, "000000"))
    return out;
  int length = (int)strlen(out.text);
  while (out.text[length - 1] == '0')
    length--;
  return print(value, length - 1 - (value < 0), 'e');
}

HgNumberText hg_number_exact(double value) {
  for (int digits = EXACT_DIGITS;; digits++) {
    HgNumberText out = significant(value, digits);
    if (digits == 17 || g_ascii_strtod(out.text, NULL) == value)
      return out;
  }
}

HgNumberText hg_number_field(double value) {
  return significant(value, 12);
}

HgNumberText hg_number_short(double value, double largest) {
  if (fabs(value) < 1e-9 * fabs(largest))
    value = 0;
  if (fabs(value) >= 1000 && fabs(value) < 1e12)
    return print(value, 0, 'f');
  return print(value, 4, 'g');
}

HgNumberText hg_number_shown(HgUnits units, HgQuantity quantity, double value, double largest) {
  double scale = hg_units_shown(units, quantity);
  return hg_number_short(scale * value, scale * largest);
}

HgNumberText hg_number_with_unit(HgUnits units, HgQuantity quantity, double value, double largest) {
  HgNumberText out = hg_number_shown(units, quantity, value, largest);
  if (quantity != HG_Q_NUMBER && quantity != HG_Q_ANGLE)
    g_strlcat(out.text, " ", sizeof out.text);
  const char *symbol = hg_units_symbol(units, quantity);
  /* The 1 of "1/m" would read as one more digit. */
  g_strlcat(out.text, g_str_has_prefix(symbol, "1/") ? symbol + 1 : symbol, sizeof out.text);
  return out;
}

double hg_number_round_down(double value) {
  if (!(value > 0) || isinf(value))
    return 0;
  double nudged = value * (1 + 1e-12);
  double power = pow(10, floor(log10(nudged)));
  return power * (nudged >= 5 * power ? 5 : nudged >= 2 * power ? 2 : 1);
}

static const char *scan_digits(const char *text, double *sum, int *count) {
  for (; g_ascii_isdigit(*text); text++, ++*count)
    *sum = 10 * *sum + (*text - '0');
  return text;
}

static const char *scan_exponent(const char *text, double *exponent) {
  if (*text != 'e' && *text != 'E')
    return text;
  int count = 0;
  const char *end = scan_digits(text + 1 + (text[1] == '-' || text[1] == '+'), exponent, &count);
  if (text[1] == '-')
    *exponent = -*exponent;
  return count > 0 ? end : text;
}

const char *hg_number_scan(const char *text, double *value) {
  static const double powers[EXACT_POWER + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                 1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
  double digits = 0;
  double exponent = 0;
  int whole = 0;
  int decimals = 0;
  const char *end = scan_digits(text + (*text == '-' || *text == '+'), &digits, &whole);
  if (*end == '.')
    end = scan_digits(end + 1, &digits, &decimals);
  if (whole + decimals == 0)
    return NULL;
  end = scan_exponent(end, &exponent);
  exponent -= decimals;

  /* One operation on two exact operands is correctly rounded. */
  if (whole + decimals <= EXACT_DIGITS && fabs(exponent) <= EXACT_POWER) {
    double size = exponent < 0 ? digits / powers[(int)-exponent] : digits * powers[(int)exponent];
    *value = *text == '-' ? -size : size;
  } else {
    *value = g_ascii_strtod(text, NULL);
  }
  return isfinite(*value) ? end : NULL;
}

gboolean hg_number_parse(const char *text, double *value) {
  double number = 0;
  const char *end = hg_number_scan(hg_skip_space(text), &number);
  if (end == NULL || *hg_skip_space(end) != '\0')
    return FALSE;
  *value = number;
  return TRUE;
}

double hg_number_tidy(double value) {
  hg_number_parse(hg_number_field(value).text, &value);
  return value;
}

double hg_number_rounded(double value) {
  hg_number_parse(hg_number_short(value, 0).text, &value);
  return value;
}
