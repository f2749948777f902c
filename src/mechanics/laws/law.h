/* The stress of a material under a history of uniaxial strain. Tension is positive. */
#pragma once

#include "model/schema/items.h"

typedef enum { HG_LAW_ELASTIC, HG_LAW_BILINEAR, HG_LAW_MENEGOTTO_PINTO, HG_LAW_CONCRETE } HgLawKind;

/* Plain data, which does not refer to the material that it came from. */
typedef struct {
  HgLawKind kind;
  double E, alpha;
  double strength;     /* fy or fc; INFINITY where elastic */
  double yield_strain; /* fy/E, or concrete's peak strain; INFINITY where elastic */
  double hardening, R0, cR1, cR2;
  double residual, ultimate_strain;
} HgLaw;

void hg_law_init(HgLaw *law, const HgMaterial *material);

enum { HG_LAW_MEMORY = 9 };

typedef struct {
  double strain, stress, tangent;
  double memory[HG_LAW_MEMORY]; /* the law's own */
} HgLawState;

/* One element of a material. Plain data too: copy it by assignment, and free nothing. */
typedef struct {
  HgLaw law;
  HgLawState committed, trial;
} HgSpecimen;

/* Unstrained, with the tangent E. */
void hg_specimen_init(HgSpecimen *specimen, const HgMaterial *material);

/* Sets `trial`, always starting from `committed`, and returns its stress. The strain is the mechanical one:
 * take alpha times the change of temperature off it first. */
double hg_specimen_try(HgSpecimen *specimen, double strain);
void hg_specimen_commit(HgSpecimen *specimen);
void hg_specimen_revert(HgSpecimen *specimen);
