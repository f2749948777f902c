/* What a user should be told before trusting a state. */
#pragma once

#include "analysis/common/result.h"
#include "fem/structure.h"

/* Warns when the state is poorly balanced, or when `doubt`, its estimated relative error, is large. Returns
 * FALSE, having added an error, when not one digit of it can be trusted. */
gboolean hg_review_accuracy(const HgState *state, double doubt, HgResult *result);

/* Warns of what lies outside the theory: floors that turn far, sections that bend about one axis only, and
 * mass that a seismic load misses. */
void hg_review_limits(const HgState *state, HgResult *result);

/* What an analysis that takes half the stiffness of tension-only members gets wrong by it. */
typedef enum {
  HG_BRACING_STIFFNESS, /* nothing, in crossed pairs: it gives only periods, drifts and storey checks */
  HG_BRACING_FORCES,
  HG_BRACING_BUCKLING,
} HgBracingUse;

/* Says that tension-only members, if there are any, count with half their stiffness. */
void hg_review_bracing(const HgLayout *layout, HgBracingUse use, HgResult *result);

/* Warns when long midpoint elements, or an elastic part between them, overstate a member's strength. */
void hg_review_midpoints(const HgStructure *structure, HgResult *result);

/* Warns when the displacements are too large for equilibrium on the undeformed shape. */
void hg_review_small_displacements(const HgState *state, HgResult *result);

/* Warns of an axial force that a floor locks into a beam, in this state or in the result's step with the
 * greatest axial force or moments, and offers to make the floor's beams free. */
void hg_review_held_beams(const HgState *state, HgResult *result);

/* Warns of what the state's geometry does not hold for: large displacements in first order, more than
 * moderate rotations in second order, elements that bend far under `large`, and axial force that a floor
 * locks into a beam. */
void hg_review_geometry(const HgState *state, HgResult *result);

/* Warns of `fiber` members that are too slender for their divisions, or whose sections miss their largest
 * moment. */
void hg_review_fiber_members(const HgState *state, HgResult *result);
