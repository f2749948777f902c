/* The stress of a material under a history of uniaxial strain. Tension is positive. */
#pragma once

#include "model/schema/law-class.h"

/* The most fibers in one trial: few enough that their strains, stresses and tangents fit on the stack. */
enum { HG_BATCH_SIZE = 128 };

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
