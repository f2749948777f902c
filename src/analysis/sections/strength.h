/* The forces (N, My, Mz) at which a section is spent. Steel does not harden. With no concrete it is fully
 * plastic; otherwise the concrete's most compressed edge is at a limit of strain, which falls to the peak
 * strain as the compression becomes uniform. */
#pragma once

#include "mechanics/sections/fiber-section.h"

typedef struct {
  HgFiberMesh *mesh;
  HgSpecimen *specimens;             /* [material of the model], never committed */
  double limit_strain, peak_strain;  /* of the concrete; 0 where there is none */
  double tension[3], compression[3]; /* the two ends of the range of N */
} HgStrength;

/* Fails for a section with no fibers, or with one that is elastic. */
HgStrength *hg_strength_new(const HgModel *model, const HgSection *section, GError **error);
void hg_strength_free(HgStrength *strength);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgStrength, hg_strength_free)

/* With the neutral axis at `angle` (radians), for each of `count` axial forces within the range. */
void hg_strength_find(HgStrength *strength, double angle, int count, const double *axial,
                      double (*forces)[3]);

/* The greatest moment about the axis at `angle`, with no axial force and no moment at right angles. */
double hg_strength_pure_moment(HgStrength *strength, double angle);

/* The mesh, free to bend both ways; or NULL, where the section has no fibers. */
HgFiberMesh *hg_section_mesh_new(const HgModel *model, const HgSection *section, GError **error);
