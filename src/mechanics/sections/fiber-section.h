/* A section whose fibers each follow their own law, while plane sections stay plane.
 *
 * With a = (1, z, −y) from the E-weighted centroid and the section strains e = (ε, θy′, θz′), a fiber's
 * strain is a·e less its thermal strain, (N, My, Mz) = Σ σ·A·a, and D = Σ Et·A·a·aᵀ. */
#pragma once

#include <math.h>

#include "mechanics/laws/law.h"
#include "mechanics/sections/section.h"

/* The fibers of a `fibers` or `shape` section. It never changes and does not refer to the model, so any
 * number of sections on any threads can share one. */
typedef struct HgFiberMesh HgFiberMesh;

/* In HG_SPACE_XZ the fibers feel only ε and θy′, and Mz is elastic and coupled to nothing. An analysis passes
 * the model's space. NULL for a `general` section, and for one with no fibers. */
HgFiberMesh *hg_fiber_mesh_new(const HgModel *model, const HgSection *section, HgSpace space);
HgFiberMesh *hg_fiber_mesh_ref(const HgFiberMesh *mesh);
void hg_fiber_mesh_unref(HgFiberMesh *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgFiberMesh, hg_fiber_mesh_unref)

/* The sums of the unstrained fibers, with the section's GJ and mass. */
const HgElasticSection *hg_fiber_mesh_elastic(const HgFiberMesh *mesh);

/* Whether each of its laws has a range in which it is linear with the slope E, wherever it has been. */
gboolean hg_fiber_mesh_is_piecewise_linear(const HgFiberMesh *mesh);

typedef struct {
  double y, z,
      area; /* from the centroid: add the elastic section's `centroid` for the axes it was drawn in */
  const HgLaw *law;
  int material; /* its index in the model */
  int part;     /* the index of the child that it came from; 0 in a shape */
  int corners;  /* of its cell; 0 for a bar or a lone fiber, which is drawn as a disc of its area */
  const double (*outline)[2]; /* the y and z of each corner, from the centroid */
} HgFiberCell;

/* In the order of the parts, so that a later one is drawn over an earlier one. */
int hg_fiber_mesh_count(const HgFiberMesh *mesh);
const HgFiberCell *hg_fiber_mesh_cell(const HgFiberMesh *mesh, int fiber);

/* A committed and a trial state on a mesh, which it holds a reference to. */
typedef struct HgFiberSection HgFiberSection;

typedef struct {
  double strains[3];  /* ε, θy′, θz′ */
  double temperature; /* its change */
  double forces[3];   /* N, My, Mz */
  gboolean elastic;   /* no fiber has left its first straight line, so D is still the elastic one */
  /* The true tangent, with no floor: it can be singular, or negative where concrete softens. */
  double D[3][3];
} HgSectionResponse;

HgFiberSection *hg_fiber_section_new(const HgFiberMesh *mesh);
HgFiberSection *hg_fiber_section_copy(const HgFiberSection *section);
void hg_fiber_section_free(HgFiberSection *section);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgFiberSection, hg_fiber_section_free)

const HgFiberMesh *hg_fiber_section_mesh(const HgFiberSection *section);

/* Each trial starts from the committed state, and allocates nothing. Every response belongs to the section,
 * and holds until its next trial, commit or revert. */
const HgSectionResponse *hg_fiber_section_try(HgFiberSection *section, const double strains[3],
                                              double temperature);
void hg_fiber_section_commit(HgFiberSection *section);
void hg_fiber_section_revert(HgFiberSection *section);

/* After a commit or a revert the two are the same. */
const HgSectionResponse *hg_fiber_section_trial(const HgFiberSection *section);
const HgSectionResponse *hg_fiber_section_committed(const HgFiberSection *section);

/* Strains at which no fiber leaves the straight line that its committed state is on. All zero, it is empty.
 */
typedef struct {
  double centre[3];
  double reach[2]; /* the longest arm of each curvature */
  double room;     /* the strain that any fiber may gain or lose from the centre */
} HgLinearRange;

/* The room that is left at these strains, which is positive if they are inside. */
static inline double hg_linear_range_room(const HgLinearRange *range, const double strains[3]) {
  return range->room - fabs(strains[0] - range->centre[0]) -
         range->reach[0] * fabs(strains[1] - range->centre[1]) -
         range->reach[1] * fabs(strains[2] - range->centre[2]);
}

/* Finds a range about these strains, on a piecewise linear mesh. It lasts while the temperature stays and no
 * fiber yields. Returns FALSE, and leaves `range` alone, where some fiber yields or is about to. */
gboolean hg_fiber_section_find_range(const HgFiberSection *section, const double strains[3],
                                     double temperature, HgLinearRange *range);

/* The mechanical strain and the stress of every fiber in the trial state, in the order of the cells. Either
 * array may be NULL. */
void hg_fiber_section_read(const HgFiberSection *section, double *strains, double *stresses);

/* How far the trial state has gone. Steel yields at fy/E; concrete counts as yielded past its peak strain. */
typedef struct {
  double ductility;     /* the largest strain over yield strain of any fiber, now */
  double yielded_share; /* of the area, whose fibers have ever yielded */
  gboolean cracked;     /* some concrete is stretched past its cracking strain now */
  gboolean yielded;     /* some fiber has ever yielded */
  gboolean crushed;     /* some concrete has ever passed its ultimate strain */
} HgSectionYield;

HgSectionYield hg_fiber_section_yielding(const HgFiberSection *section);
