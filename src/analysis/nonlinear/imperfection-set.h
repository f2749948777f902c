/* The shape in which the frame of a nonlinear analysis is free of stress: the sum of its sways and buckling
 * shapes. */
#pragma once

#include "analysis/common/batch.h"

typedef struct HgImperfectionSet HgImperfectionSet;

/* Runs the buckling analyses that the result's analysis names, and raises `divisions` (subdivision.h) to suit
 * their shapes. It fails as an HgAnalyse does. */
HgImperfectionSet *hg_imperfection_set_new(HgBatch *batch, HgResult *result, int *divisions, GError **error);
void hg_imperfection_set_free(HgImperfectionSet *imperfections);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgImperfectionSet, hg_imperfection_set_free)

/* To a structure that is not yet loaded, cut in any way. */
void hg_imperfection_set_apply(const HgImperfectionSet *imperfections, HgStructure *structure);
