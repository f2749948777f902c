#include "mechanics/sections/profile.h"

#include <math.h>
#include <string.h>

static void add_loop(HgProfile *profile, const HgCorner *corners, int count) {
  HgLoop *loop = &profile->loop[profile->count++];
  loop->count = count;
  memcpy(loop->corner, corners, count * sizeof *corners);
}

static void add_solid(HgProfile *profile, double y, double z, double r) {
  add_loop(profile, (HgCorner[]){{-y, -z, r}, {y, -z, r}, {y, z, r}, {-y, z, r}}, 4);
}

/* The inner corners are concentric with the outer ones, or sharp where the wall is thicker than the radius.
 */
static void add_tube(HgProfile *profile, double y, double z, double radius, double wall) {
  add_solid(profile, y, z, radius);
  double u = y - wall, v = z - wall, r = fmax(radius - wall, 0);
  if (u > 0 && v > 0)
    add_loop(profile, (HgCorner[]){{-u, -v, r}, {-u, v, r}, {u, v, r}, {u, -v, r}}, 4);
}

static void add_h(HgProfile *profile, double y, double z, const HgSection *shape) {
  double u = shape->web / 2, v = z - shape->flange, r = shape->radius;
  const HgCorner right[] = {{y, -z}, {y, -v}, {u, -v, r}, {u, v, r}, {y, v}, {y, z}};
  HgCorner corners[12];
  for (int k = 0; k < 6; k++) {
    corners[k] = right[k];
    corners[k + 6] = (HgCorner){-right[k].y, -right[k].z, right[k].radius};
  }
  add_loop(profile, corners, 12);
}

static void add_channel(HgProfile *profile, double y, double z, const HgSection *shape) {
  double u = shape->web - y, v = z - shape->flange, r = shape->radius;
  add_loop(profile, (HgCorner[]){{-y, -z}, {y, -z}, {y, -v}, {u, -v, r}, {u, v, r}, {y, v}, {y, z}, {-y, z}},
           8);
}

static void add_tee(HgProfile *profile, double y, double z, const HgSection *shape) {
  double u = shape->web / 2, v = z - shape->flange, r = shape->radius;
  add_loop(profile, (HgCorner[]){{-u, -z}, {u, -z}, {u, v, r}, {y, v}, {y, z}, {-y, z}, {-y, v}, {-u, v, r}},
           8);
}

static void add_angle(HgProfile *profile, double y, double z, const HgSection *shape) {
  double u = shape->thickness - y, v = shape->thickness - z;
  add_loop(profile, (HgCorner[]){{-y, -z}, {y, -z}, {y, v}, {u, v, shape->radius}, {u, z}, {-y, z}}, 6);
}

void hg_profile_init(HgProfile *profile, const HgSection *shape) {
  double y = shape->width / 2, z = shape->depth / 2, r = shape->diameter / 2;
  profile->count = 0;
  switch (shape->type) {
  case HG_SHAPE_H: add_h(profile, y, z, shape); break;
  case HG_SHAPE_CHANNEL: add_channel(profile, y, z, shape); break;
  case HG_SHAPE_TEE: add_tee(profile, y, z, shape); break;
  case HG_SHAPE_BOX: add_tube(profile, y, z, shape->radius, shape->thickness); break;
  case HG_SHAPE_ANGLE: add_angle(profile, y, z, shape); break;
  case HG_SHAPE_PIPE: add_tube(profile, r, r, r, shape->thickness); break;
  case HG_SHAPE_RECTANGLE: add_solid(profile, y, z, 0); break;
  case HG_SHAPE_CIRCLE: add_solid(profile, r, r, r); break;
  }
}

static void direction(const HgCorner *from, const HgCorner *to, double out[2]) {
  out[0] = (to->y > from->y) - (to->y < from->y);
  out[1] = (to->z > from->z) - (to->z < from->z);
}

void hg_loop_edges(const HgLoop *loop, int k, double back[2], double on[2]) {
  direction(&loop->corner[k], &loop->corner[(k + loop->count - 1) % loop->count], back);
  direction(&loop->corner[k], &loop->corner[(k + 1) % loop->count], on);
}
