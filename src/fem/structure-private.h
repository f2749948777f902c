/* What the files of HgStructure share. All of it is of the trial state. */
#pragma once

#include "fem/sharing.h"

static inline void hg_structure_share(const HgStructure *structure, HgRangeTask *task, gpointer data) {
  hg_elements_share(structure->elements, structure->pool, task, data);
}

/* Whether a family's moments and matrices must be turned to work on the nodes' unknowns (turning.h). */
static inline gboolean hg_structure_turns(const HgStructure *structure, const HgElementSet *set) {
  return structure->turnings != NULL && !set->family->on_rotation_vectors;
}

/* Makes the moments on nodes the forces that work on their unknowns. */
void hg_structure_turn_moments(const HgStructure *structure, double (*forces)[6]);

/* Adds the tangent times a small motion of the nodes, in which few of them take part. */
void hg_structure_add_motion(const HgStructure *structure, const double (*step)[6], double (*scratch)[6],
                             double (*sum)[6]);
