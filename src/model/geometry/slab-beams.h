/* The members that carry a floor's slab, and the panels into which they divide its plan. */
#pragma once

#include "model/geometry/layout.h"
#include "model/geometry/polygon.h"

/* The members between the floor's nodes, as a GArray of int, without its braces: trusses, and members that
 * cross another with no joint and are parallel to none that does not. */
GArray *hg_slab_beams(const HgLayout *layout, int floor);

/* One side of a stretch of beam between two junctions. It runs with its panel on the left. */
typedef struct {
  int corner[2];
  int member;
  double at[2]; /* the fractions of the member at the two corners */
  int next;     /* the side that follows round the panel */
  int panel;    /* 0 for all that the beams do not enclose */
} HgPanelSide;

typedef struct {
  HgPolygon junctions; /* the corners that the sides name, in no order */
  int n_sides;
  HgPanelSide *sides; /* 2k and 2k + 1 are those of one stretch, and 2k runs as its member does */
  int n_panels;
} HgPanels;

HgPanels *hg_panels_new(const HgLayout *layout, int floor);
void hg_panels_free(HgPanels *panels);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgPanels, hg_panels_free)
