/* What holds each floor up: the connections (family.h) that a level just under it cuts, and what they stand
 * on. Only what is joined to the floor above that level counts, so separate towers have separate storeys. */
#pragma once

#include "fem/elements/family.h"

typedef struct {
  HgConnection connection;
  int upper;       /* its upper end, 0 or 1 */
  double at;       /* the fraction at which it is cut */
  double point[3]; /* and the place */
  int foot; /* the first node on a floor or a support, going down from it by the steepest connections */
} HgCrossing;

typedef struct {
  int floor;
  GArray *crossings; /* of HgCrossing; never empty */
  GArray *carried; /* of int, the floor and those that stand on it; empty where another on its level helps */
  double bottom;   /* the highest floor that a foot is on; with none, the highest support */
  int base;        /* the floor at that level, or -1 where there is none or more than one */
} HgStoreyCut;

/* A GArray of HgStoreyCut from the bottom. A floor with nothing under it has none. */
GArray *hg_storey_cuts_new(const HgLayout *layout);

/* With these families, ending with NULL, in place of those of families.h. */
GArray *hg_storey_cuts_new_full(const HgLayout *layout, const HgElementFamily *const *families);

/* Whether the connection stands on the bottom of the storey, and not on something higher or lower. */
gboolean hg_crossing_is_on_bottom(const HgLayout *layout, const HgStoreyCut *cut, const HgCrossing *crossing);
