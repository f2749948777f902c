/* The properties of a section as its fibers give them. */
#pragma once

#include "mechanics/sections/section.h"

typedef struct {
  const char *key;   /* in JSON */
  const char *label; /* translated */
  HgQuantity quantity;
  double value; /* in the file's units; what is only rounding noise is 0 */
} HgSectionFact;

/* A GArray of HgSectionFact, in the order to show them: area, centroid, stiffnesses, principal axes, weight
 * and strengths. The section is a sound `fibers` one, and has no facts while it is empty. */
GArray *hg_section_facts_new(const HgModel *model, const HgSection *section);

/* In radians from y towards z: of the stiffer principal axis, or 0 where y and z are principal. */
double hg_principal_angle(const HgElasticSection *section);
