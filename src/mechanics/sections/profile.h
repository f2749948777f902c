/* A shape as loops of right-angled corners, some of them rounded. A circle is a square rounded all the way.
 *
 * A tee has its flange on top (+z), a channel its web on the left (−y), and an angle stands like an L. */
#pragma once

#include "model/schema/items.h"

typedef struct {
  double y, z; /* of the sharp corner, from the middle of the bounding box */
  double radius;
} HgCorner;

typedef struct {
  int count;
  HgCorner corner[12];
} HgLoop;

typedef struct {
  int count;
  HgLoop loop[2]; /* the outer one anticlockwise, then any hole clockwise */
} HgProfile;

void hg_profile_init(HgProfile *profile, const HgSection *shape);

/* The unit vectors from corner k back along the edge before it, and on along the edge after it. */
void hg_loop_edges(const HgLoop *loop, int k, double back[2], double on[2]);
