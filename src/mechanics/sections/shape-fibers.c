/* No cell lies across a plastic neutral axis, so fibers at the centroids have the true plastic moduli. They
 * lack the cells' own second moments, so they are then spread out by just enough to make up for those. That
 * adds to the plastic moduli, and the cells are made smaller until it adds little. */
#include "mechanics/sections/shape-fibers.h"

#include <math.h>

#include "mechanics/sections/profile.h"
#include "mechanics/sections/shape.h"

enum { FEWEST_STEPS = 12, SECTORS = 32, MOST_REFINEMENTS = 24, BISECTIONS = 50 };

static const double MOST_SPREAD = 1.004;

/* Grid lines closer than this share of the shape's size are one. */
static const double SAME_LINE = 1e-9;

/* Adds a loop that starts and ends where it crosses the negative y axis. */
static void add_opened(GArray *out, HgPolygon loop) {
  for (int k = 0; k < loop.n_corners; k++) {
    const double *a = loop.corners[k], *b = loop.corners[(k + 1) % loop.n_corners];
    if (a[0] < 0 && (a[1] > 0) != (b[1] > 0)) {
      double crossing[2] = {a[0] + (b[0] - a[0]) * a[1] / (a[1] - b[1]), 0};
      g_array_append_vals(out, crossing, 1);
      g_array_append_vals(out, loop.corners + k + 1, loop.n_corners - k - 1);
      g_array_append_vals(out, loop.corners, k + 1);
      g_array_append_vals(out, crossing, 1);
      return;
    }
  }
}

/* The outline as one polygon: a tube is slit along its neutral axis. */
static GArray *boundary_of(const HgSection *shape) {
  g_autoptr(GPtrArray) loops = hg_shape_outline(shape);
  if (loops->len == 1)
    return g_array_ref(loops->pdata[0]);
  GArray *boundary = hg_corners_new();
  for (guint k = 0; k < loops->len; k++)
    add_opened(boundary, hg_polygon_view(loops->pdata[k]));
  return boundary;
}

/* The y or z that halves the area. */
static double plastic_axis(HgPolygon polygon, int axis, const double extent[2]) {
  g_autoptr(GArray) below = hg_corners_new();
  double half = hg_polygon_area(polygon) / 2, low = extent[0], high = extent[1];
  for (int k = 0; k < BISECTIONS; k++) {
    double middle = (low + high) / 2;
    hg_cells_slice(polygon, axis, extent[0], middle, below);
    *(hg_polygon_area(hg_polygon_view(below)) < half ? &low : &high) = middle;
  }
  return low;
}

static int ascending(gconstpointer a, gconstpointer b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Along every face of the shape and its plastic neutral axis, and between them no further apart than its size
 * over `steps`. */
static GArray *grid_lines(const HgSection *shape, HgPolygon polygon, int axis, int steps) {
  double extent[2];
  hg_cells_extent(polygon, axis, extent);
  double size = extent[1] - extent[0], neutral = plastic_axis(polygon, axis, extent);
  g_autoptr(GArray) fixed = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), &neutral, 1);
  HgProfile profile;
  hg_profile_init(&profile, shape);
  for (const HgLoop *loop = profile.loop; loop < profile.loop + profile.count; loop++)
    for (const HgCorner *corner = loop->corner; corner < loop->corner + loop->count; corner++) {
      double face = extent[0] + size / 2 + (axis == 0 ? corner->y : corner->z);
      g_array_append_val(fixed, face);
    }
  g_array_sort(fixed, ascending);

  GArray *lines = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), extent, 1);
  for (guint k = 0; k < fixed->len; k++) {
    double line = g_array_index(fixed, double, k);
    double share = (line - g_array_index(lines, double, lines->len - 1)) / size - SAME_LINE;
    if (share > 0)
      hg_cells_extend_lines(lines, line, (int)ceil(fmin(share, 1) * steps));
  }
  return lines;
}

static void cut_flat_sided(HgCells *cells, const HgSection *shape, const int refinements[2]) {
  g_autoptr(GArray) boundary = boundary_of(shape);
  HgPolygon polygon = hg_polygon_view(boundary);
  g_autoptr(GArray) y = grid_lines(shape, polygon, 0, FEWEST_STEPS + 2 * refinements[0]);
  g_autoptr(GArray) z = grid_lines(shape, polygon, 1, FEWEST_STEPS + 2 * refinements[1]);
  hg_cells_add_grid(cells, polygon, (GArray *[]){y, z});
}

static void cut(HgCells *cells, const HgSection *shape, const int refinements[2]) {
  g_array_set_size(cells->fibers, 0);
  if (cells->outlines)
    g_array_set_size(cells->outlines, 0);
  if (shape->type == HG_SHAPE_PIPE || shape->type == HG_SHAPE_CIRCLE) {
    double outer = shape->diameter / 2;
    double inner = shape->type == HG_SHAPE_PIPE ? fmax(outer - shape->thickness, 0) : 0;
    hg_cells_add_ring(cells,
                      &(HgPart){.outer = outer, .inner = inner, .nr = 1 + refinements[0], .nt = SECTORS});
  } else {
    cut_flat_sided(cells, shape, refinements);
  }
}

/* Chords stand for the arcs, which leaves the area and the centroid a little off. */
static void match_area(HgFiber *fibers, guint n, double A) {
  double area = 0, first[2] = {0};
  for (const HgFiber *fiber = fibers; fiber < fibers + n; fiber++) {
    area += fiber->area;
    first[0] += fiber->area * fiber->y;
    first[1] += fiber->area * fiber->z;
  }
  for (HgFiber *fiber = fibers; fiber < fibers + n; fiber++) {
    fiber->area *= A / area;
    fiber->y -= first[0] / area;
    fiber->z -= first[1] / area;
  }
}

/* With F the fibers' matrix of second moments and T the true one, S = √(T·F⁻¹) has S·F·Sᵀ = T. */
static void find_spread(const HgFiber *fibers, guint n, const HgShapeProperties *p, double S[2][2]) {
  double yy = 0, zz = 0, yz = 0;
  for (const HgFiber *fiber = fibers; fiber < fibers + n; fiber++) {
    yy += fiber->area * fiber->y * fiber->y;
    zz += fiber->area * fiber->z * fiber->z;
    yz += fiber->area * fiber->y * fiber->z;
  }
  double det = yy * zz - yz * yz;
  double X[2][2] = {{(p->Iz * zz - p->Iyz * yz) / det, (p->Iyz * yy - p->Iz * yz) / det},
                    {(p->Iyz * zz - p->Iy * yz) / det, (p->Iy * yy - p->Iyz * yz) / det}};
  double root = sqrt(X[0][0] * X[1][1] - X[0][1] * X[1][0]), scale = sqrt(X[0][0] + X[1][1] + 2 * root);
  for (int i = 0; i < 2; i++)
    for (int j = 0; j < 2; j++)
      S[i][j] = (X[i][j] + (i == j ? root : 0)) / scale;
}

static void spread(HgFiber *fibers, guint n, double S[2][2]) {
  for (HgFiber *fiber = fibers; fiber < fibers + n; fiber++) {
    double y = fiber->y, z = fiber->z;
    fiber->y = S[0][0] * y + S[0][1] * z;
    fiber->z = S[1][0] * y + S[1][1] * z;
  }
}

void hg_cells_fill_shape(HgCells *cells, const HgSection *shape) {
  HgShapeProperties properties;
  hg_shape_properties(shape, &properties);
  int refinements[2] = {0};
  double S[2][2];
  for (gboolean coarse = TRUE; coarse;) {
    cut(cells, shape, refinements);
    if (cells->fibers->len == 0)
      return;
    match_area((HgFiber *)cells->fibers->data, cells->fibers->len, properties.A);
    find_spread((HgFiber *)cells->fibers->data, cells->fibers->len, &properties, S);
    coarse = FALSE;
    for (int axis = 0; axis < 2; axis++)
      if (S[axis][axis] > MOST_SPREAD && refinements[axis] < MOST_REFINEMENTS) {
        refinements[axis]++;
        coarse = TRUE;
      }
  }
  spread((HgFiber *)cells->fibers->data, cells->fibers->len, S);
}
