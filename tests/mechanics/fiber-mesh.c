#include <math.h>

#include "mechanics/sections/cells.h"
#include "mechanics/sections/fiber-section.h"
#include "mechanics/sections/shape.h"
#include "support/test.h"

/* Of a material with E and fy both 1. */
static HgModel *model_of(const char *section) {
  return hg_test_model_printf("<frame version='1' force='N' length='mm'><materials>"
                              "<bilinear id='m' E='1' G='1' fy='1' hardening='0'/></materials>"
                              "<sections>%s</sections></frame>",
                              section);
}

static HgFiberMesh *mesh_of(const char *section) {
  g_autoptr(HgModel) model = model_of(section);
  return hg_fiber_mesh_new(model, hg_model_get(model, HG_GROUP_SECTIONS, 0), HG_SPACE_3D);
}

static HgPolygon outline_of(const HgFiberCell *cell) {
  return (HgPolygon){cell->corners, (double(*)[2])cell->outline};
}

/* The moment at a huge curvature about y (1) or z (2), with no axial force. */
static double plastic_moment(const HgFiberMesh *mesh, int about) {
  g_autoptr(HgFiberSection) section = hg_fiber_section_new(mesh);
  double e[3] = {0}, low = -1e7, high = 1e7;
  e[about] = 1e4;
  for (int k = 0; k < 50; k++) {
    e[0] = (low + high) / 2;
    *(hg_fiber_section_try(section, e, 0)->forces[0] < 0 ? &low : &high) = e[0];
  }
  return hg_fiber_section_trial(section)->forces[about];
}

static void assert_sums_are_exact(const HgFiberMesh *mesh) {
  const HgElasticSection *exact = hg_fiber_mesh_elastic(mesh);
  double A = 0, first[2] = {0}, second[2][2] = {0}, drawn = 0;
  for (int k = 0; k < hg_fiber_mesh_count(mesh); k++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(mesh, k);
    double a[2] = {cell->z, -cell->y};
    A += cell->area;
    drawn += hg_polygon_area(outline_of(cell));
    for (int i = 0; i < 4; i++)
      second[i / 2][i % 2] += cell->area * a[i / 2] * a[i % 2];
    first[0] += cell->area * a[0];
    first[1] += cell->area * a[1];
  }
  hg_assert_close(A, exact->EA, 1e-12);
  hg_assert_close(drawn, exact->EA, 0.003); /* chords stand for arcs */
  hg_assert_near(hypot(first[0], first[1]), 0, 1e-10 * A);
  hg_assert_all_close((double *)second, (const double *)exact->EI, 4, 1e-12);
}

static void check_shape(const char *sizes, double Zy, double Zz) {
  g_autofree char *xml = g_strdup_printf("<shape id='s' material='m' %s/>", sizes);
  g_autoptr(HgFiberMesh) mesh = mesh_of(xml);
  hg_assert_close(plastic_moment(mesh, 1), Zy, 0.005);
  hg_assert_close(plastic_moment(mesh, 2), Zz, 0.005);
  assert_sums_are_exact(mesh);
}

/* The area between a corner and its arc, and the distance of its centroid from each side. */
static double fillet(double r) {
  return (1 - G_PI / 4) * r * r;
}

static double offset(double r) {
  return r * (10 - 3 * G_PI) / (12 - 3 * G_PI);
}

HG_TEST("/fiber-mesh/shape/h") {
  double d = 400, b = 200, w = 8, f = 13, h = d - 2 * f, s = fillet(16), c = offset(16);
  check_shape("type='h' depth='400' width='200' web='8' flange='13' radius='16'",
              b * f * (d - f) + w * h * h / 4 + 4 * s * (h / 2 - c),
              f * b * b / 2 + h * w * w / 4 + 4 * s * (w / 2 + c));
}

/* Where the plastic neutral axis lies in an outer plate of length l, Z = Q − A²/4l, with Q the first moment
 * about that plate's outer face. */
HG_TEST("/fiber-mesh/shape/channel") {
  double d = 300, b = 90, w = 9, f = 13, h = d - 2 * f, s = fillet(14), c = offset(14);
  double A = 2 * b * f + h * w + 2 * s, Q = f * b * b + h * w * w / 2 + 2 * s * (w + c);
  check_shape("type='channel' depth='300' width='90' web='9' flange='13' radius='14'",
              b * f * (d - f) + w * h * h / 4 + 2 * s * (h / 2 - c), Q - A * A / (4 * d));
}

HG_TEST("/fiber-mesh/shape/tee") {
  double b = 180, w = 8, f = 13, h = 200 - f, s = fillet(13), c = offset(13);
  double A = b * f + h * w + 2 * s, Q = b * f * f / 2 + h * w * (f + h / 2) + 2 * s * (f + c);
  check_shape("type='tee' depth='200' width='180' web='8' flange='13' radius='13'", Q - A * A / (4 * b),
              f * b * b / 4 + h * w * w / 4 + 2 * s * (w / 2 + c));
}

HG_TEST("/fiber-mesh/shape/angle") {
  double d = 150, b = 100, t = 12, s = fillet(12), c = offset(12), A = (d + b - t) * t + s;
  double p = t + (A / 2 - b * t - s) / t; /* the height of the neutral axis, which clears the fillet */
  double Zy = t * (d - p) * (d - p) / 2 + t * (p - t) * (p - t) / 2 + b * t * (p - t / 2) + s * (p - t - c);
  double Q = t * b * b / 2 + (d - t) * t * t / 2 + s * (t + c);
  check_shape("type='angle' depth='150' width='100' thickness='12' radius='12'", Zy, Q - A * A / (4 * d));
}

static double rounded(double b, double d, double r) {
  return b * d * d / 4 - 4 * fillet(r) * (d / 2 - offset(r));
}

HG_TEST("/fiber-mesh/shape/box") {
  check_shape("type='box' depth='400' width='300' thickness='16' radius='56'",
              rounded(300, 400, 56) - rounded(268, 368, 40), rounded(400, 300, 56) - rounded(368, 268, 40));
  double Z = rounded(400, 400, 200) - rounded(380, 380, 190);
  check_shape("type='box' depth='400' width='400' thickness='10' radius='200'", Z, Z);
}

HG_TEST("/fiber-mesh/shape/solids-and-pipe") {
  check_shape("type='rectangle' depth='60' width='20'", 20 * 60 * 60 / 4.0, 60 * 20 * 20 / 4.0);
  check_shape("type='circle' diameter='60'", pow(60, 3) / 6, pow(60, 3) / 6);
  double Z = (pow(300, 3) - pow(280, 3)) / 6;
  check_shape("type='pipe' diameter='300' thickness='10'", Z, Z);
}

/* ∫|r − p| dA is convex in p, and least at the plastic neutral axis. */
static double moment_about(const GPtrArray *loops, int axis, double p) {
  g_autoptr(GArray) side = hg_corners_new();
  HgMoments below = {.origin = {p, p}}, above = below;
  for (guint k = 0; k < 2 * loops->len; k++) {
    hg_cells_slice(hg_polygon_view(loops->pdata[k / 2]), axis, k % 2 ? p : -1e4, k % 2 ? 1e4 : p, side);
    hg_polygon_add_moments(hg_polygon_view(side), k % 2 ? &above : &below);
  }
  return above.first[axis] - below.first[axis];
}

static double modulus_of_outline(const HgSection *shape, int axis) {
  g_autoptr(GPtrArray) loops = hg_shape_outline(shape);
  double low = -500, high = 500;
  while (high - low > 1e-3) {
    double p = (low + high) / 2;
    *(moment_about(loops, axis, p + 1e-4) < moment_about(loops, axis, p) ? &low : &high) = p;
  }
  return moment_about(loops, axis, low);
}

HG_TEST("/fiber-mesh/shape/any-proportions") {
  g_autoptr(HgModel) model = model_of("<shape id='s' material='m' type='circle' diameter='1'/>");
  g_autoptr(GRand) random = g_rand_new_with_seed(2);
  HgSection *s = hg_model_edit(model, HG_GROUP_SECTIONS, 0);
  for (int k = 0; k < (g_test_thorough() ? 1000 : 30); k++) {
    s->type = k % (HG_SHAPE_ANGLE + 1);
    s->depth = 50 * pow(20, g_rand_double(random));
    s->width = 50 * pow(20, g_rand_double(random));
    double side = fmin(s->depth, s->width);
    s->web = s->thickness = 0.4 * side * pow(0.02, g_rand_double(random));
    s->flange = 0.4 * side * pow(0.02, g_rand_double(random));
    s->radius = k % 2 * 0.1 * side * g_rand_double(random);
    g_autoptr(HgFiberMesh) mesh = hg_fiber_mesh_new(model, s, HG_SPACE_3D);
    hg_assert_close(plastic_moment(mesh, 1), modulus_of_outline(s, 1), 0.005);
    hg_assert_close(plastic_moment(mesh, 2), modulus_of_outline(s, 0), 0.005);
    assert_sums_are_exact(mesh);
  }
}

HG_TEST("/fiber-mesh/polygon/a-clockwise-triangle-is-clipped-to-its-cells") {
  g_autoptr(HgFiberMesh) mesh =
      mesh_of("<fibers id='s' GJ='1'><polygon material='m' corners='0 0 0 6 6 0' ny='2' nz='2'/></fibers>");
  hg_assert_all_close(hg_fiber_mesh_elastic(mesh)->centroid, ((double[]){2, 2}), 2, 1e-14);
  const double expected[3][4] = {{-0.5, -0.5, 9, 4}, {-1, 2, 4.5, 3}, {2, -1, 4.5, 3}};
  g_assert_cmpint(hg_fiber_mesh_count(mesh), ==, 3);
  for (int k = 0; k < 3; k++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(mesh, k);
    hg_assert_all_close(((double[]){cell->y, cell->z, cell->area, cell->corners}), expected[k], 4, 1e-14);
    g_assert_true(hg_polygon_contains(outline_of(cell), (double[]){cell->y, cell->z}));
  }
}

HG_TEST("/fiber-mesh/polygon/a-notch-has-no-fibers") {
  g_autoptr(HgFiberMesh) mesh = mesh_of("<fibers id='s' GJ='1'><polygon material='m' ny='3' nz='3' "
                                        "corners='0 0 .3 0 .3 .3 .2 .3 .2 .1 .1 .1 .1 .3 0 .3'/></fibers>");
  g_assert_cmpint(hg_fiber_mesh_count(mesh), ==, 7);
  for (int k = 0; k < 7; k++) {
    hg_assert_close(hg_fiber_mesh_cell(mesh, k)->area, 0.01, 1e-12);
    g_assert_cmpint(hg_fiber_mesh_cell(mesh, k)->corners, ==, 4);
  }
}

HG_TEST("/fiber-mesh/a-general-section-has-none") {
  g_assert_null(mesh_of("<general id='s' material='m' A='1'/>"));
}
