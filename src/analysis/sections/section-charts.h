/* What a material or a section does by itself, as charts that are quick enough to follow a drag.
 *
 * A section is a valid `shape` or `fibers` one. Tension is positive, and moments are about the E-weighted
 * centroid. `angle`, in degrees from y towards z, is that of the neutral axis: 0 gives My, and 90 Mz. Where
 * there is no curve the result is NULL, and `error` says why in words to show in its place. */
#pragma once

#include "tables/chart.h"

/* Stress against strain: loaded one way, and through cycles. */
HgChart *hg_material_chart(const HgMaterial *material, HgUnits units);

/* Under a constant axial force, with first yield, the peak and the ultimate state marked. It shows bending
 * the other way too, where that differs. */
HgChart *hg_moment_curvature_chart(const HgModel *model, const HgSection *section, double axial, double angle,
                                   GError **error);

/* The strength, as N against M and as Mz against My: fully plastic for steel, and at a limit of strain where
 * there is concrete. The chart says which. */
HgChart *hg_axial_interaction_chart(const HgModel *model, const HgSection *section, double angle,
                                    GError **error);
HgChart *hg_biaxial_interaction_chart(const HgModel *model, const HgSection *section, double axial,
                                      GError **error);
