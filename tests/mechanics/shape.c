#include "support/test.h"

#include "mechanics/sections/shape.h"

#include <math.h>

#define OPEN(kind, d, b, tw, tf, r)                                                                          \
  ((HgSection){                                                                                              \
      .type = HG_SHAPE_##kind, .depth = (d), .width = (b), .web = (tw), .flange = (tf), .radius = (r)})
#define WALL(kind, d, b, t, r)                                                                               \
  ((HgSection){.type = HG_SHAPE_##kind, .depth = (d), .width = (b), .thickness = (t), .radius = (r)})
#define ROUND(kind, d, t) ((HgSection){.type = HG_SHAPE_##kind, .diameter = (d), .thickness = (t)})

static HgShapeProperties properties(HgSection shape) {
  HgShapeProperties p;
  hg_shape_properties(&shape, &p);
  return p;
}

static void assert_exact(HgSection shape, double A, double Iy, double Iz, double Iyz) {
  HgShapeProperties p = properties(shape);
  hg_assert_close(p.A, A, 1e-12);
  hg_assert_close(p.Iy, Iy, 1e-12);
  hg_assert_close(p.Iz, Iz, 1e-12);
  hg_assert_close(p.Iyz, Iyz, 1e-12);
}

HG_TEST("/shape/exact/rectangle") {
  assert_exact(WALL(RECTANGLE, 6, 2, 0, 0), 12, 2 * 216 / 12.0, 6 * 8 / 12.0, 0);
}

HG_TEST("/shape/exact/circle") {
  assert_exact(ROUND(CIRCLE, 4, 0), 4 * G_PI, 4 * G_PI, 4 * G_PI, 0);
}

HG_TEST("/shape/exact/pipe") {
  assert_exact(ROUND(PIPE, 4, 1), 3 * G_PI, 15 * G_PI / 4, 15 * G_PI / 4, 0);
}

HG_TEST("/shape/exact/box") {
  assert_exact(WALL(BOX, 6, 4, 1, 0), 16, (4 * 216 - 2 * 64) / 12.0, (6 * 64 - 4 * 8) / 12.0, 0);
}

HG_TEST("/shape/exact/h") {
  assert_exact(OPEN(H, 10, 5, 1, 2, 0), 26, (5 * 1000 - 4 * 216) / 12.0, (4 * 125 + 6) / 12.0, 0);
}

/* Two plates a distance e apart add A₁·A₂/(A₁ + A₂)·e² to their own second moments. */
HG_TEST("/shape/exact/tee") {
  assert_exact(OPEN(TEE, 8, 6, 1, 2, 0), 18, 4 + 18 + 4 * 16, 36 + 0.5, 0);
}

HG_TEST("/shape/exact/channel") {
  assert_exact(OPEN(CHANNEL, 8, 6, 1, 1, 0), 18, (6 * 512 - 5 * 216) / 12.0, 36 + 0.5 + 4 * 2.5 * 2.5, 0);
}

HG_TEST("/shape/exact/angle") {
  assert_exact(WALL(ANGLE, 6, 4, 1, 0), 9, 18 + 0.25 + 2 * 2.5 * 2.5, 0.5 + 2.25 + 2 * 4, -2 * 2.5 * 2);
}

HG_TEST("/shape/published/jis-h-400x200") {
  HgShapeProperties p = properties(OPEN(H, 40, 20, 0.8, 1.3, 1.3));
  hg_assert_near(p.A, 83.37, 0.005);
  hg_assert_near(p.Iy, 23500, 50);
  hg_assert_near(p.Iz, 1740, 5);
}

HG_TEST("/shape/published/ipe-300") {
  HgShapeProperties p = properties(OPEN(H, 30, 15, 0.71, 1.07, 1.5));
  hg_assert_near(p.A, 53.81, 0.005);
  hg_assert_near(p.Iy, 8356, 0.5);
  hg_assert_near(p.Iz, 603.8, 0.05);
  hg_assert_near(p.J, 19.9, 0.05);
}

HG_TEST("/shape/published/cold-formed-shs-200x8") {
  HgShapeProperties p = properties(WALL(BOX, 20, 20, 0.8, 2));
  hg_assert_near(p.A, 59.2, 0.05);
  hg_assert_near(p.Iy, 3566, 0.5);
  hg_assert_near(p.J, 5815, 0.5);
}

HG_TEST("/shape/torsion/round") {
  hg_assert_close(properties(ROUND(CIRCLE, 4, 0)).J, 8 * G_PI, 1e-14);
  hg_assert_close(properties(ROUND(PIPE, 4, 1)).J, 7.5 * G_PI, 1e-14);
}

/* Timoshenko and Goodier's coefficients. */
HG_TEST("/shape/torsion/rectangle") {
  hg_assert_near(properties(WALL(RECTANGLE, 1, 1, 0, 0)).J, 0.1406, 0.00005);
  hg_assert_near(properties(WALL(RECTANGLE, 2, 1, 0, 0)).J / 2, 0.229, 0.0005);
  hg_assert_near(properties(WALL(RECTANGLE, 1, 10, 0, 0)).J / 10, 0.312, 0.0005);
}

HG_TEST("/shape/torsion/thin-box-rounded-into-a-pipe") {
  hg_assert_close(properties(WALL(BOX, 40, 40, 1, 20)).J, G_PI * (pow(40, 4) - pow(38, 4)) / 32, 1e-3);
}

HG_TEST("/shape/torsion/thin-plates") {
  hg_assert_close(properties(OPEN(H, 2000, 1000, 1, 1, 0)).J, 4000 / 3.0, 1e-3);
  hg_assert_close(properties(OPEN(CHANNEL, 2000, 1000, 1, 1, 0)).J, 4000 / 3.0, 1e-3);
  hg_assert_close(properties(OPEN(TEE, 2000, 1000, 1, 1, 0)).J, 1000, 1e-3);
  hg_assert_close(properties(WALL(ANGLE, 2000, 1000, 1, 0)).J, 1000, 1e-3);
}

/* The next three are against finite elements in sectionproperties 3.10.2, whose arcs were 23 chords. */
HG_TEST("/shape/finite-elements/filleted-angle") {
  HgShapeProperties p = properties(WALL(ANGLE, 150, 90, 9, 12));
  hg_assert_close(p.A, 2110, 1e-4);
  hg_assert_close(p.Iy, 4.9346e6, 1e-4);
  hg_assert_close(p.Iz, 1.3687e6, 1e-4);
  hg_assert_close(p.Iyz, -1.4918e6, 1e-4);
}

HG_TEST("/shape/finite-elements/torsion-of-steel") {
  hg_assert_close(properties(OPEN(H, 400, 200, 8, 13, 13)).J, 3.971e5, 0.01);
  hg_assert_close(properties(OPEN(H, 498, 432, 45, 70, 22)).J, 1.102e8, 0.01);
  hg_assert_close(properties(OPEN(CHANNEL, 200, 80, 7.5, 11, 12)).J, 1.026e5, 0.01);
  hg_assert_close(properties(OPEN(CHANNEL, 200, 80, 12, 8, 0)).J, 1.357e5, 0.01);
  hg_assert_close(properties(OPEN(TEE, 200, 200, 8, 13, 13)).J, 1.981e5, 0.01);
  hg_assert_close(properties(WALL(ANGLE, 150, 90, 9, 12)).J, 6.064e4, 0.01);
  hg_assert_close(properties(WALL(BOX, 400, 300, 16, 40)).J, 5.874e8, 0.01);
}

HG_TEST("/shape/finite-elements/torsion-of-thick-webs") {
  hg_assert_close(properties(OPEN(TEE, 700, 1200, 350, 150, 0)).J, 8.163e9, 0.03);
  hg_assert_close(properties(OPEN(TEE, 600, 1500, 500, 120, 0)).J, 1.326e10, 0.03);
  hg_assert_close(properties(OPEN(TEE, 400, 1000, 600, 150, 0)).J, 8.328e9, 0.03);
  hg_assert_close(properties(OPEN(H, 300, 200, 40, 10, 10)).J, 6.067e6, 0.03);
}

/* The chords lose a little of each arc, 0.3 % of a circle's area. */
static void assert_outline_encloses(HgSection shape, guint loop_count) {
  g_autoptr(GPtrArray) loops = hg_shape_outline(&shape);
  g_assert_cmpuint(loops->len, ==, loop_count);
  double area = 0, moment[2] = {0};
  for (guint k = 0; k < loops->len; k++) {
    const GArray *loop = loops->pdata[k];
    const double(*point)[2] = (const void *)loop->data;
    for (guint i = 0; i < loop->len; i++) {
      const double *a = point[i], *b = point[(i + 1) % loop->len];
      g_assert_cmpfloat(hypot(b[0] - a[0], b[1] - a[1]), >, 1e-3);
      double cross = a[0] * b[1] - b[0] * a[1];
      area += cross / 2;
      for (int axis = 0; axis < 2; axis++)
        moment[axis] += cross * (a[axis] + b[axis]) / 6;
    }
  }
  hg_assert_close(area, properties(shape).A, 0.003);
  hg_assert_near(hypot(moment[0], moment[1]) / area, 0, 1e-3 * sqrt(area));
}

HG_TEST("/shape/outline/open") {
  assert_outline_encloses(OPEN(H, 400, 200, 8, 13, 13), 1);
  assert_outline_encloses(OPEN(CHANNEL, 200, 80, 7.5, 11, 12), 1);
  assert_outline_encloses(OPEN(TEE, 200, 200, 8, 13, 13), 1);
  assert_outline_encloses(WALL(ANGLE, 150, 90, 9, 12), 1);
}

HG_TEST("/shape/outline/solid") {
  assert_outline_encloses(WALL(RECTANGLE, 600, 300, 0, 0), 1);
  assert_outline_encloses(ROUND(CIRCLE, 500, 0), 1);
}

HG_TEST("/shape/outline/hollow") {
  assert_outline_encloses(WALL(BOX, 400, 300, 16, 40), 2);
  assert_outline_encloses(ROUND(PIPE, 200, 8), 2);
}
