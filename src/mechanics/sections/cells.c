#include "mechanics/sections/cells.h"

#include <math.h>

enum { CHORDS_IN_A_CIRCLE = 48 };

/* An area this small beside its cell's is what rounding leaves where a side runs along a grid line. */
static const double SLIVER = 1e-9;

void hg_cells_add(HgCells *cells, double y, double z, double area, HgPolygon outline) {
  HgFiber fiber = {y, z, area, cells->material, cells->part};
  if (cells->outlines) {
    fiber.first_corner = (int)cells->outlines->len;
    fiber.corners = outline.n_corners;
    g_array_append_vals(cells->outlines, outline.corners, outline.n_corners);
  }
  g_array_append_val(cells->fibers, fiber);
}

static void add_arc(GArray *corners, const HgPart *ring, double radius, double from, double to) {
  int chords = radius > 0 ? (CHORDS_IN_A_CIRCLE + ring->nt - 1) / ring->nt : 0;
  for (int k = 0; k <= chords; k++) {
    double angle = from + (to - from) * k / MAX(chords, 1);
    double corner[2] = {ring->y + radius * cos(angle), ring->z + radius * sin(angle)};
    g_array_append_vals(corners, corner, 1);
  }
}

void hg_cells_add_ring(HgCells *cells, const HgPart *ring) {
  g_autoptr(GArray) sector = hg_corners_new();
  double half = G_PI / ring->nt, dr = (ring->outer - ring->inner) / ring->nr;
  for (int i = 0; i < ring->nr; i++) {
    double a = ring->inner + i * dr, b = a + dr;
    double radius = 2 * (a * a + a * b + b * b) / (3 * (a + b)) * sin(half) / half;
    for (int k = 0; k < ring->nt; k++) {
      double angle = (2 * k + 1) * half;
      if (cells->outlines) {
        add_arc(g_array_set_size(sector, 0), ring, b, angle - half, angle + half);
        add_arc(sector, ring, a, angle + half, angle - half);
      }
      hg_cells_add(cells, ring->y + radius * cos(angle), ring->z + radius * sin(angle), half * (a + b) * dr,
                   hg_polygon_view(sector));
    }
  }
}

void hg_cells_slice(HgPolygon polygon, int axis, double low, double high, GArray *out) {
  g_autoptr(GArray) above = hg_corners_new();
  double a[2] = {0}, b[2] = {0};
  b[1 - axis] = axis == 0 ? -1 : 1; /* so that what is higher lies on the left of the line from a to b */
  a[axis] = b[axis] = low;
  hg_polygon_clip(polygon, a, b, above);
  a[axis] = b[axis] = high;
  hg_polygon_clip(hg_polygon_view(above), b, a, out);
}

/* Clipping leaves spikes of no width along the grid lines, which would show when the cell is drawn. */
static void remove_flat_corners(GArray *element, double least_turn) {
  for (guint k = 0, kept = 0; element->len > 3 && kept < element->len; k %= element->len) {
    double(*corner)[2] = hg_polygon_view(element).corners;
    guint before = (k + element->len - 1) % element->len, after = (k + 1) % element->len;
    if (fabs(hg_plan_turn(corner[before], corner[k], corner[after])) <= least_turn) {
      g_array_remove_index(element, k);
      kept = 0;
    } else {
      k++;
      kept++;
    }
  }
}

static void add_element(HgCells *cells, GArray *element, double cell_area) {
  if (element->len < 3)
    return;
  HgPolygon polygon = hg_polygon_view(element);
  HgMoments m = {.origin = {polygon.corners[0][0], polygon.corners[0][1]}};
  hg_polygon_add_moments(polygon, &m);
  if (!(m.area > SLIVER * cell_area))
    return;
  remove_flat_corners(element, SLIVER * cell_area);
  hg_cells_add(cells, m.origin[0] + m.first[0] / m.area, m.origin[1] + m.first[1] / m.area, m.area,
               hg_polygon_view(element));
}

void hg_cells_add_grid(HgCells *cells, HgPolygon polygon, GArray *const lines[2]) {
  g_autoptr(GArray) strip = hg_corners_new(), element = hg_corners_new();
  const double *y = (const double *)lines[0]->data, *z = (const double *)lines[1]->data;
  for (guint i = 1; i < lines[0]->len; i++) {
    hg_cells_slice(polygon, 0, y[i - 1], y[i], strip);
    for (guint k = 1; k < lines[1]->len; k++) {
      hg_cells_slice(hg_polygon_view(strip), 1, z[k - 1], z[k], element);
      add_element(cells, element, (y[i] - y[i - 1]) * (z[k] - z[k - 1]));
    }
  }
}

void hg_cells_extent(HgPolygon polygon, int axis, double extent[2]) {
  extent[0] = INFINITY;
  extent[1] = -INFINITY;
  for (int k = 0; k < polygon.n_corners; k++) {
    extent[0] = fmin(extent[0], polygon.corners[k][axis]);
    extent[1] = fmax(extent[1], polygon.corners[k][axis]);
  }
}

void hg_cells_extend_lines(GArray *lines, double to, int steps) {
  double from = g_array_index(lines, double, lines->len - 1);
  for (int k = steps - 1; k >= 0; k--) {
    double line = to - (to - from) * k / steps;
    g_array_append_val(lines, line);
  }
}
