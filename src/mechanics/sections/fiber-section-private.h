/* Short cuts for an element that works on many sections at every step. */
#pragma once

#include "mechanics/sections/fiber-section.h"

/* As hg_fiber_section_new() for each, but what they touch while they are linear lies close together. */
void hg_fiber_sections_new(const HgFiberMesh *mesh, int count, HgFiberSection **sections);

/* Says that it is about to slide. */
void hg_fiber_section_prefetch(const HgFiberSection *section);

/* A trial and a commit in one, at strains inside an HgLinearRange of the section. It looks at no fiber. */
void hg_fiber_section_slide(HgFiberSection *section, const double strains[3], double temperature);
