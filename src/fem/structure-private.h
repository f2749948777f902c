/* What the files of HgStructure share. All of it is of the trial state. */
#pragma once

#include "fem/sharing.h"

typedef struct {
  double ends[12]; /* the forces of its nodes on it */
  double scale;    /* its part in hg_structure_force_scale() */
} HgElementForces;

/* Each element's forces are worked out with its trial, by whichever thread makes that. Only their sum is
 * left, and it is always taken in the same order. */
typedef struct HgSweep {
  HgPool *pool;
  double *stage;    /* of its tangent (assembly-staged.h); or NULL until that is needed */
  gboolean current; /* `elements` is of the trial state */
  HgElementForces elements[];
} HgSweep;

void hg_structure_find_element_forces(const HgStructure *structure, int element, HgElementForces *forces);

/* held + factor·varied */
static inline void hg_structure_blend(const HgStructure *structure, const double *held, const double *varied,
                                      int n, double *restrict out) {
  double factor = structure->trial.factor;
#pragma GCC unroll 6
  for (int k = 0; k < n; k++)
    out[k] = held[k] + factor * varied[k];
}

/* Adds the end forces that go with an element's forces q, and with the share (or NULL) of its loads. */
void hg_structure_add_element_forces(const HgStructure *structure, int element, const double q[6],
                                     const HgSpanShare *share, double (*sum)[6]);

/* Adds the springs' forces at d, and returns Σ dᵀk·d. */
double hg_structure_add_spring_forces(const HgStructure *structure, const double (*d)[6], double (*sum)[6]);

/* Makes the moments on nodes the forces that work on their unknowns (turning.h). */
void hg_structure_turn_moments(const HgStructure *structure, double (*forces)[6]);

/* Adds the tangent times a small motion of the nodes, in which few of them take part. */
void hg_structure_add_motion(const HgStructure *structure, const double (*step)[6], double (*scratch)[6],
                             double (*sum)[6]);

/* The largest force that a unit of the varied loads causes in an element while every unknown is held. */
double hg_structure_varied_force(HgStructure *structure);
