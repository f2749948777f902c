/* The basic forces of all elements at the steps that are kept. The history of a section that is still elastic
 * follows from them, in a fraction of the memory and the time that its own would take. */
#pragma once

#include "fem/structure.h"
#include "results/steps.h"

typedef struct HgForceLog HgForceLog;

/* Its entry 0 is the structure at rest. */
HgForceLog *hg_force_log_new(const HgMesh *mesh);
void hg_force_log_free(HgForceLog *log);

/* Earlier entries stay only if they end a step that `steps` (or NULL for all) keep. */
void hg_force_log_add(HgForceLog *log, const HgStructure *structure, int step, const HgSteps *steps);

int hg_force_log_count(const HgForceLog *log);
int hg_force_log_step(const HgForceLog *log, int entry);

/* The strains and forces of an elastic section, at a place of an element with no loads of its own. */
void hg_force_log_read(const HgForceLog *log, int entry, int element, double place, HgSectionResponse *out);
