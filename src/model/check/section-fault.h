/* Validation of one section by itself, quick enough to follow a drag. */
#pragma once

#include "model/model.h"

/* The first error in a sound section or its materials, or NULL. */
char *hg_section_find_fault(const HgModel *model, const HgSection *section);
