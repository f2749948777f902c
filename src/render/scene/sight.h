/* What a plan or an elevation shows of the frame. The picture and the editing tools both go by this. */
#pragma once

#include "render/scene/scene.h"

typedef enum {
  HG_SIGHT_OUTSIDE,  /* the cut */
  HG_SIGHT_PIERCING, /* a column that a plan marks: the one under it, or where there is none, that above */
  HG_SIGHT_INSIDE,
} HgSight;

gboolean hg_view_contains(const HgView *view, const HgLayout *layout, const double point[3]);

/* A new array with the HgSight of each member. */
guint8 *hg_view_sights(const HgView *view, const HgLayout *layout);

/* Whether any of the floor's nodes is in the cut. */
gboolean hg_view_shows_floor(const HgView *view, const HgLayout *layout, int floor);
