/* Numbers as text, the same in every locale. */
#pragma once

#include "base/units.h"

/* Returned by value, so that `hg_number_exact(x).text` can stand in a call's arguments. */
typedef struct {
  char text[48];
} HgNumberText;

/* The shortest text that reads back as exactly `value`. */
HgNumberText hg_number_exact(double value);

/* For an input field: up to twelve significant digits, so that rounding noise does not show. */
HgNumberText hg_number_field(double value);

/* For a result: four significant digits (whole numbers in full), never "-0". A value below 1e-9 of `largest`,
 * the largest of its kind, is noise and reads "0". */
HgNumberText hg_number_short(double value, double largest);

/* hg_number_short() of a value in the file's units, converted to the shown unit; without and with its symbol.
 */
HgNumberText hg_number_shown(HgUnits units, HgQuantity quantity, double value, double largest);
HgNumberText hg_number_with_unit(HgUnits units, HgQuantity quantity, double value, double largest);

/* The nearest of 1, 2 and 5 times a power of ten that is not above `value`. */
double hg_number_round_down(double value);

/* A finite decimal number with '.' as its mark, and nothing else but padding. */
gboolean hg_number_parse(const char *text, double *value);

/* Reads such a number from the very start of `text`, and returns where it ends, or NULL. */
const char *hg_number_scan(const char *text, double *value);

/* The value as a field and as a result show it: without the noise of arithmetic, which a file would keep. */
double hg_number_tidy(double value);
double hg_number_rounded(double value);
