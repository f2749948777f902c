/* How far a structure leans or has fallen, as opposed to how far one member turns.
 *
 * A storey is whatever holds up a part of the structure across one level, where that part has a floor or more
 * than a hundredth of the mass. Its sway is the mean turn of those members' chords, each weighted by its
 * vertical stiffness. The sway of the whole is how far its mass has moved, over its distance from the nearest
 * supports; that also shows a beam or a roof that falls. */
#pragma once

#include "model/geometry/layout.h"

typedef struct HgCollapse HgCollapse;

typedef struct {
  double angle; /* rad */
  gboolean whole;
  int member; /* that adds most to a storey's sway; for the whole, the one that turns most */
} HgLean;

/* The layout must outlive it. */
HgCollapse *hg_collapse_new(const HgLayout *layout);
void hg_collapse_free(HgCollapse *collapse);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgCollapse, hg_collapse_free)

/* Whether a storey, or else the whole, sways by more than `limit` when the nodes have moved by d. */
gboolean hg_collapse_find(HgCollapse *collapse, const double (*d)[6], double limit, HgLean *lean);
