/* A floor as a plate in plan: its outline, and the properties of its area. */
#pragma once

#include "model/geometry/layout.h"
#include "model/geometry/polygon.h"

typedef enum { HG_SLAB_OUTLINE, HG_SLAB_BEAMS, HG_SLAB_HULL } HgSlabSource;

typedef struct {
  int n_polygons;      /* 0 where the floor encloses no area */
  HgPolygon *polygons; /* anticlockwise */
  double area, centroid[2];
  double polar; /* ∫r² dA about the centroid */
  HgSlabSource source;
} HgSlab;

/* The floor's own `outline`; or else the area that its beams enclose; or else the hull of its nodes. */
HgSlab *hg_slab_new(const HgLayout *layout, int floor);
void hg_slab_free(HgSlab *slab);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgSlab, hg_slab_free)

/* Whether the point is on the slab, or within `reach` of it. */
gboolean hg_slab_covers(const HgSlab *slab, const double at[2], double reach);

/* The area, centroid and polar moment of the part of the slab on the left of the line from a to b. */
void hg_slab_left_of(const HgSlab *slab, const double a[2], const double b[2], double *area,
                     double centroid[2], double *polar);

/* Why the polygon cannot be a floor's outline, as a sentence; or NULL. It may end on its first corner again.
 */
const char *hg_outline_fault(HgPolygon outline, double tolerance);

/* The convex hull of the floor's nodes, as a GArray of double[2]. */
GArray *hg_floor_hull(const HgLayout *layout, int floor);

/* Whether any case has a load of a wanted type on the floor. */
gboolean hg_floor_has_load(const HgModel *model, const HgFloor *floor, gboolean (*wanted)(HgTag tag));

/* The first case that applies the floors' weight, or -1. */
int hg_floor_weight_case(const HgModel *model);
