/* Logarithms and powers of two with no branch, table or call, so that a loop over fibers can be vectorised
 * round them. Each is good to a few units in the last place. */
#pragma once

#include <glib.h>
#include <string.h>

enum { HG_FRACTION_BITS = 52, HG_EXPONENT_BIAS = 1023 };

static inline guint64 hg_bits_of(double x) {
  guint64 bits;
  memcpy(&bits, &x, sizeof bits);
  return bits;
}

static inline double hg_from_bits(guint64 bits) {
  double x;
  memcpy(&x, &bits, sizeof x);
  return x;
}

/* c₀ + c₁x + c₂x² + c₃x³ + rest·x⁴, in parts that do not wait for each other as Horner's do. */
static inline double hg_four_terms(const double c[4], double x, double rest) {
  double square = x * x;
  return (c[0] + c[1] * x) + (c[2] + c[3] * x) * square + rest * (square * square);
}

/* For x ≥ 0; zero counts as 2⁻¹⁰²³. With x = 2ᵏ·m and m within √2 of 1, ln m = 2·artanh((m − 1)/(m + 1)). */
static inline double hg_log2(double x) {
  static const double ARTANH[] = {1,        1 / 3.0,  1 / 5.0,  1 / 7.0,  1 / 9.0,
                                  1 / 11.0, 1 / 13.0, 1 / 15.0, 1 / 17.0, 1 / 19.0};
  guint64 biased = (hg_bits_of(x) + hg_bits_of(1) - hg_bits_of(G_SQRT2 / 2)) >> HG_FRACTION_BITS;
  double k = hg_from_bits(hg_bits_of(0x1p52) + biased) - (0x1p52 + HG_EXPONENT_BIAS);
  double m = hg_from_bits(hg_bits_of(x) + hg_bits_of(1) - (biased << HG_FRACTION_BITS));
  double s = (m - 1) / (m + 1), z = s * s;
  double sum = hg_four_terms(ARTANH, z, hg_four_terms(ARTANH + 4, z, ARTANH[8] + ARTANH[9] * z));
  return k + 2 / G_LN2 * s * sum;
}

/* For |y| < 1000. A sum with 1.5·2⁵² rounds y to a whole k, and has k in its last bits. */
static inline double hg_exp2(double y) {
  static const double EXP[] = {1,
                               1,
                               1 / 2.0,
                               1 / 6.0,
                               1 / 24.0,
                               1 / 120.0,
                               1 / 720.0,
                               1 / 5040.0,
                               1 / 40320.0,
                               1 / 362880.0,
                               1 / 3628800.0,
                               1 / 39916800.0,
                               1 / 479001600.0,
                               1 / 6227020800.0};
  double rounded = y + 0x1.8p52;
  double r = G_LN2 * (y - (rounded - 0x1.8p52)), tail = hg_four_terms(EXP + 8, r, EXP[12] + EXP[13] * r);
  double sum = hg_four_terms(EXP, r, hg_four_terms(EXP + 4, r, tail));
  return hg_from_bits(hg_bits_of(sum) + (hg_bits_of(rounded) << HG_FRACTION_BITS));
}
