/* What a material law gives the rest of the program. Each law is one such table, in a file of
 * mechanics/laws/ beside its item type. Tension is positive. */
#pragma once

#include "model/schema/items.h"

/* How a material is judged, whichever law it follows. */
typedef enum {
  HG_LAW_ELASTIC,  /* it has no strength */
  HG_LAW_STEEL,    /* it yields alike both ways, and counts in a section's strength with `strength` */
  HG_LAW_CONCRETE, /* it cracks and crushes, and counts there with its curve in compression alone */
} HgLawKind;

enum { HG_LAW_CONSTANTS = 8, HG_LAW_MEMORY = 9 };

/* A law with the values of one material. Plain data, which does not refer to that material. */
typedef struct {
  const struct HgLawClass *class;
  HgLawKind kind;
  double E, alpha;
  double strength;                         /* fy or fc; INFINITY where elastic */
  double yield_strain;                     /* fy/E, or concrete's peak strain; INFINITY where elastic */
  double ultimate_strain, cracking_strain; /* of concrete; the second is 0 where it carries no tension */
  double constants[HG_LAW_CONSTANTS];      /* the law's own */
} HgLaw;

/* n fibers at once. What they remember is rows of n doubles, all zero before the first strain. No two of the
 * arrays overlap. */
typedef struct {
  int n;
  const double *strain;
  double *memory;
  double *stress, *tangent;
} HgLawTrial;

/* The strains to which a chart takes a new specimen, in turn. */
typedef struct {
  int count;
  double strains[8];
} HgStrainPath;

/* The arguments of uniaxialMaterial. */
typedef struct {
  const char *name;
  int count;
  double values[10];
  gboolean hardened; /* it is given a hardening that the material lacks */
} HgOpenSeesMaterial;

typedef struct {
  double strength;      /* their yield stress */
  double ratio;         /* of the core's volume */
  double side, spacing; /* `side` is the core's shorter one */
} HgHoops;

typedef struct HgLawClass {
  HgLawKind kind;
  int memory; /* its rows, from 1 to HG_LAW_MEMORY */

  /* Whether the stress is E times the strain, and the memory stays zero, until the yield strain is passed.
   * Such a law remembers one row: the middle of its elastic range, which is two yield strains wide. */
  gboolean starts_straight;

  gboolean suits_bars; /* the section editor prefers it for reinforcement */

  /* Sets all that follows `kind`, but for alpha. The material's values are in range, but may fail its checks.
   */
  void (*init)(HgLaw *law, const HgMaterial *material);

  /* Starts from what is committed, and leaves that as it is. */
  void (*try)(const HgLaw *law, const HgLawTrial *trial);

  /* Makes the fibers remember the strains, which are those of their latest trial. */
  void (*commit)(const HgLaw *law, int n, const double *strain, double *memory);

  /* How far fiber i of n has been strained, once it has gone on to `strain`. It is above the yield strain
   * only if the fiber has yielded; for concrete it is the largest compression. */
  double (*reach)(const HgLaw *law, const double *memory, int n, int i, double strain);

  /* For its chart. A law with no memory leaves `cycles` empty. */
  void (*chart)(const HgLaw *law, HgStrainPath *one_way, HgStrainPath *cycles);

  HgOpenSeesMaterial (*opensees)(const HgMaterial *material);

  /* Or NULL: gives a copy of the material the values that it has inside the hoops. */
  void (*confine)(HgMaterial *core, HgHoops hoops);
} HgLawClass;

/* Of an item of the materials' group. */
const HgLawClass *hg_law_class(gconstpointer material);
HgLaw hg_material_law(gconstpointer material);
double hg_material_modulus(const HgMaterial *material);
