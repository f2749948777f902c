/* A shorthand for the files that define laws. A law's trial is one loop with no branch in it: both sides of a
 * choice are worked out, and one is kept. */
#pragma once

#include <string.h>

#include "base/vectorised.h"
#include "mechanics/laws/law.h"
#include "model/schema/define.h"

#define SHEAR_MODULUS NUMBER("G", N_("Shear modulus G"), HgMaterial, G, STRESS, POSITIVE), REQUIRED
#define DENSITY                                                                                              \
  NUMBER("density", N_("Density"), HgMaterial, density, DENSITY, NOT_NEGATIVE),                              \
      TIP(N_("Gives the members’ own weight and mass"))
#define EXPANSION                                                                                            \
  NUMBER("alpha", N_("Thermal expansion"), HgMaterial, alpha, EXPANSION, ANY),                               \
      TIP(N_("The strain for each degree of a temperature load"))

// clang-format off
#define ELASTIC_ATTRS \
  {NUMBER("E", N_("Young’s modulus E"), HgMaterial, E, STRESS, POSITIVE), REQUIRED, USUAL(205000, 29000)}, \
  {SHEAR_MODULUS, USUAL(79000, 11200)}, \
  {DENSITY, USUAL(7.85, 490)}, \
  {EXPANSION, USUAL(1.2e-5, 1.2e-5)}
// clang-format on

/* Defines set_constants() and constants_of(), which keep a struct of doubles in an HgLaw. */
#define LAW_CONSTANTS(Struct)                                                                                \
  static inline void set_constants(HgLaw *law, Struct constants) {                                           \
    memcpy(law->constants, &constants, sizeof constants);                                                    \
  }                                                                                                          \
  static inline Struct constants_of(const HgLaw *law) {                                                      \
    Struct constants;                                                                                        \
    memcpy(&constants, law->constants, sizeof constants);                                                    \
    return constants;                                                                                        \
  }                                                                                                          \
  G_STATIC_ASSERT(sizeof(Struct) <= HG_LAW_CONSTANTS * sizeof(double))
