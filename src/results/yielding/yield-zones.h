/* Yielding as it is marked on a frame. A *zone* is an end of a member or its middle third, since many
 * sections side by side make one hinge. */
#pragma once

#include "results/yielding/yielding.h"

typedef struct {
  int site;      /* that was first to reach `stage` */
  HgStage stage; /* the gravest so far */
  int step;      /* by which it was reached */
} HgYieldZone;

/* A GArray of the HgYieldZone that are no longer elastic at the end of `step`, in the order in which they
 * ceased to be: a zone has the same place in it at every step. */
GArray *hg_yield_zones_new(const HgYieldRecord *yielding, int step);

/* That place, from 1, of the zone that a site lies in; or 0. */
int hg_yield_zone_number(const HgYieldRecord *yielding, const GArray *zones, int site);

/* Of `count` sites from `first`, the one that fares worst in the whole run: by its stage, and then by the
 * strain of its steel. -1 where there is none. */
int hg_yielding_worst(const HgYieldRecord *yielding, int first, int count);
