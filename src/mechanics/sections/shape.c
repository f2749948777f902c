#include "mechanics/sections/shape.h"

#include "mechanics/sections/profile.h"
#include "model/geometry/torsion.h"

#include <math.h>

enum { CHORDS_IN_A_CORNER = 12 };

/* The integrals of 1, y, z, y², z² and y·z over the area. */
typedef struct {
  double area, y, z, yy, zz, yz;
} Moments;

/* Green's theorem: the triangle between the origin and the edge from a to b, signed. */
static void add_edge(Moments *m, const HgCorner *a, const HgCorner *b) {
  double cross = a->y * b->z - b->y * a->z;
  m->area += cross / 2;
  m->y += cross * (a->y + b->y) / 6;
  m->z += cross * (a->z + b->z) / 6;
  m->yy += cross * (a->y * a->y + a->y * b->y + b->y * b->y) / 12;
  m->zz += cross * (a->z * a->z + a->z * b->z + b->z * b->z) / 12;
  m->yz += cross * (2 * a->y * a->z + a->y * b->z + b->y * a->z + 2 * b->y * b->z) / 24;
}

/* The element between a corner and its arc, which a fillet adds and a rounded edge takes away. */
static void add_spandrel(Moments *m, const HgLoop *loop, int k) {
  double back[2], on[2];
  hg_loop_edges(loop, k, back, on);
  double y = loop->corner[k].y, z = loop->corner[k].z, r = loop->corner[k].radius;
  double dy = back[0] + on[0], dz = back[1] + on[1]; /* ±1, from the corner towards the arc */
  double square = (back[0] * on[1] - back[1] * on[0]) * r * r;

  /* With u and v measured from the corner along its edges: */
  double area = square * (1 - G_PI / 4);
  double u = square * r * (5.0 / 6 - G_PI / 4);
  double uu = square * r * r * (1 - 5 * G_PI / 16);
  double uv = square * r * r * (19.0 / 24 - G_PI / 4);

  m->area += area;
  m->y += y * area + dy * u;
  m->z += z * area + dz * u;
  m->yy += y * y * area + 2 * y * dy * u + uu;
  m->zz += z * z * area + 2 * z * dz * u + uu;
  m->yz += y * z * area + (y * dz + z * dy) * u + dy * dz * uv;
}

static Moments integrate(const HgProfile *profile) {
  Moments m = {0};
  for (const HgLoop *loop = profile->loop; loop < profile->loop + profile->count; loop++)
    for (int k = 0; k < loop->count; k++) {
      add_edge(&m, &loop->corner[k], &loop->corner[(k + 1) % loop->count]);
      add_spandrel(&m, loop, k);
    }
  return m;
}

void hg_shape_properties(const HgSection *shape, HgShapeProperties *out) {
  HgProfile profile;
  hg_profile_init(&profile, shape);
  Moments m = integrate(&profile);
  out->A = m.area;
  out->Iy = m.zz - m.z * m.z / m.area;
  out->Iz = m.yy - m.y * m.y / m.area;
  /* Every other shape has an axis of symmetry, and rounding error must not couple its bending planes. */
  out->Iyz = shape->type == HG_SHAPE_ANGLE ? m.yz - m.y * m.z / m.area : 0;
  out->J = hg_torsion_constant(shape);
}

static gboolean is_at(const GArray *points, guint index, const double point[2], double tolerance) {
  const double *other = (const double *)points->data + 2 * index;
  return hypot(other[0] - point[0], other[1] - point[1]) <= tolerance;
}

/* Arcs that meet, as in a circle, share their point. */
static void add_point(GArray *points, const double point[2], double tolerance) {
  if (points->len == 0 ||
      !(is_at(points, points->len - 1, point, tolerance) || is_at(points, 0, point, tolerance)))
    g_array_append_vals(points, point, 1);
}

static GArray *trace(const HgLoop *loop, const double centroid[2], double tolerance) {
  GArray *points = g_array_new(FALSE, FALSE, sizeof(double[2]));
  for (int k = 0; k < loop->count; k++) {
    const HgCorner *corner = &loop->corner[k];
    double back[2], on[2];
    hg_loop_edges(loop, k, back, on);
    for (int i = 0; i <= (corner->radius > 0 ? CHORDS_IN_A_CORNER : 0); i++) {
      double angle = G_PI_2 * i / CHORDS_IN_A_CORNER;
      double u = corner->radius * (1 - sin(angle)), v = corner->radius * (1 - cos(angle));
      double point[2] = {corner->y + u * back[0] + v * on[0] - centroid[0],
                         corner->z + u * back[1] + v * on[1] - centroid[1]};
      add_point(points, point, tolerance);
    }
  }
  return points;
}

GPtrArray *hg_shape_outline(const HgSection *shape) {
  HgProfile profile;
  hg_profile_init(&profile, shape);
  Moments m = integrate(&profile);
  double centroid[2] = {m.y / m.area, m.z / m.area};
  GPtrArray *loops = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  for (int k = 0; k < profile.count; k++)
    g_ptr_array_add(loops, trace(&profile.loop[k], centroid, 1e-10 * sqrt(fabs(m.area))));
  return loops;
}
