/* A load set laid onto a mesh. It never changes once made. */
#pragma once

#include "fem/mesh/spans.h"
#include "loads/loads.h"

/* What is left of an element's loads when the lever rule has given their forces to its nodes. Both are
 * global.
 */
typedef struct {
  double at_j[3];   /* the force given to j: along the axis, it is how far the mean N exceeds that at j */
  double moment[3]; /* the sum of the point moments */
} HgSpanShare;

typedef struct {
  HgLoadedSpan *spans;        /* [element], see spans.h */
  HgSpanShare *shares;        /* [element] */
  double (*nodal)[6];         /* [node], with the forces of the elements' loads */
  double (*floors)[3];        /* [floor], fx, fy, mz about its reference point */
  double (*settlement)[6];    /* [node], global */
  gboolean on_spans, settles; /* whether any element is loaded or heated, and any support moved */
} HgLoading;

/* With a NULL set, nothing is loaded. */
HgLoading *hg_loading_new(const HgMesh *mesh, const HgLoadSet *set);
HgLoading *hg_loading_ref(const HgLoading *loading);
void hg_loading_unref(HgLoading *loading);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgLoading, hg_loading_unref)

/* Adds fx, fy, mz acting at a point in plan to a sum about the floor's reference point. */
void hg_floor_add_force(const HgLayoutFloor *floor, const double at[2], const double force[3], double sum[3]);
