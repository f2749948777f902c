#include "app/section-editor/parts.h"

#include <math.h>

#include "model/edit/edit.h"

enum { OUTER_HANDLE, INNER_HANDLE };
enum { CELLS_ALONG = 20, FEWEST_CELLS = 2, CELLS_OUTWARDS = 8, CELLS_AROUND = 24, SAMPLES = 16 };

/* From the centre of a rectangle to its corners and the middles of its sides, in half sizes. */
static const HgXY compass[] = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}};

static HgXY centre_of(const HgPart *part) {
  return (HgXY){part->y, part->z};
}

static HgXY corner_of(HgPolygon polygon, int k) {
  return (HgXY){polygon.corners[k % polygon.n_corners][0], polygon.corners[k % polygon.n_corners][1]};
}

static void put(double *y, double *z, HgXY at) {
  *y = hg_edit_clean(at.x);
  *z = hg_edit_clean(at.y);
}

static void add(GArray *landmarks, HgXY at, HgLandmarkKind kind) {
  HgLandmark landmark = {at, kind};
  g_array_append_val(landmarks, landmark);
}

static void add_rectangle(GArray *landmarks, const HgPart *part) {
  for (const HgXY *way = compass; way < compass + G_N_ELEMENTS(compass); way++)
    add(landmarks, (HgXY){part->y + way->x * part->width / 2, part->z + way->y * part->depth / 2},
        way->x * way->y != 0 ? HG_LANDMARK_CORNER : HG_LANDMARK_MIDPOINT);
  add(landmarks, centre_of(part), HG_LANDMARK_CENTRE);
}

static void add_ring(GArray *landmarks, const HgPart *part) {
  add(landmarks, centre_of(part), HG_LANDMARK_CENTRE);
  for (const HgXY *way = compass + 4; way < compass + G_N_ELEMENTS(compass); way++) {
    add(landmarks, hg_xy_add(centre_of(part), part->outer, *way), HG_LANDMARK_QUADRANT);
    if (part->inner > 0)
      add(landmarks, hg_xy_add(centre_of(part), part->inner, *way), HG_LANDMARK_QUADRANT);
  }
}

static void add_polygon(GArray *landmarks, HgPolygon polygon) {
  for (int k = 0; k < polygon.n_corners; k++)
    add(landmarks, corner_of(polygon, k), HG_LANDMARK_CORNER);
  for (int k = 0; k < polygon.n_corners; k++)
    add(landmarks, hg_xy_mix(corner_of(polygon, k), corner_of(polygon, k + 1), 0.5), HG_LANDMARK_MIDPOINT);
}

static void add_bars(GArray *landmarks, const HgPart *part) {
  HgXY first = {part->y1, part->z1}, last = {part->y2, part->z2};
  for (int k = 0; k < part->count; k++)
    add(landmarks, hg_xy_mix(first, last, part->count > 1 ? k / (part->count - 1.0) : 0.5), HG_LANDMARK_BAR);
}

GArray *hg_part_landmarks(const HgPart *part) {
  GArray *landmarks = g_array_new(FALSE, FALSE, sizeof(HgLandmark));
  switch (part->item.tag) {
  case HG_TAG_RECTANGLE: add_rectangle(landmarks, part); break;
  case HG_TAG_RING: add_ring(landmarks, part); break;
  case HG_TAG_POLYGON: add_polygon(landmarks, hg_polygon_view(part->corners)); break;
  case HG_TAG_BARS: add_bars(landmarks, part); break;
  case HG_TAG_FIBER: add(landmarks, centre_of(part), HG_LANDMARK_BAR); break;
  default: g_assert_not_reached();
  }
  return landmarks;
}

HgBox hg_part_bounds(const HgPart *part) {
  g_autoptr(GArray) landmarks = hg_part_landmarks(part);
  HgBox box = HG_BOX_EMPTY;
  for (guint k = 0; k < landmarks->len; k++)
    box = hg_box_include(box, g_array_index(landmarks, HgLandmark, k).at);
  return box;
}

GArray *hg_part_handles(const HgPart *part) {
  GArray *handles = g_array_new(FALSE, FALSE, sizeof(HgXY));
  HgTag tag = part->item.tag;
  if (tag == HG_TAG_RING)
    return g_array_append_vals(
        handles, ((HgXY[]){{part->y + part->outer, part->z}, {part->y, part->z + part->inner}}), 2);
  if (tag == HG_TAG_BARS)
    return g_array_append_vals(handles, ((HgXY[]){{part->y1, part->z1}, {part->y2, part->z2}}), 2);
  g_autoptr(GArray) landmarks = hg_part_landmarks(part);
  guint count = tag == HG_TAG_RECTANGLE ? G_N_ELEMENTS(compass) : landmarks->len / 2;
  for (guint k = 0; k < count; k++)
    g_array_append_val(handles, g_array_index(landmarks, HgLandmark, k).at);
  return handles;
}

static gboolean span_rectangle(HgPart *part, HgXY a, HgXY b) {
  put(&part->y, &part->z, hg_xy_mix(a, b, 0.5));
  put(&part->width, &part->depth, (HgXY){fabs(b.x - a.x), fabs(b.y - a.y)});
  return part->width > 0 && part->depth > 0;
}

static gboolean drag_rectangle(HgPart *part, HgXY way, HgXY to) {
  HgXY half = {copysign(part->width / 2, way.x), copysign(part->depth / 2, way.y)};
  HgXY moved = hg_xy_add(centre_of(part), 1, half);
  return span_rectangle(part, hg_xy_sub(centre_of(part), half),
                        (HgXY){way.x != 0 ? to.x : moved.x, way.y != 0 ? to.y : moved.y});
}

static gboolean drag_ring(HgPart *part, int handle, HgXY to) {
  *(handle == OUTER_HANDLE ? &part->outer : &part->inner) =
      hg_edit_clean(hg_xy_distance(centre_of(part), to));
  return part->inner < part->outer;
}

/* Lists of numbers are shared between copies of an item. */
static HgPolygon own_corners(HgPart *part) {
  g_autoptr(GArray) shared = part->corners;
  part->corners = g_array_copy(shared);
  return hg_polygon_view(part->corners);
}

static gboolean is_proper(HgPolygon polygon) {
  double area = fabs(hg_polygon_area(polygon));
  return polygon.n_corners >= 3 && area > 0 && !hg_polygon_meets_itself(polygon, 1e-6 * sqrt(area));
}

static gboolean drag_corner(HgPolygon polygon, int corner, HgXY to) {
  put(&polygon.corners[corner][0], &polygon.corners[corner][1], to);
  return is_proper(polygon);
}

static gboolean drag_bars(HgPart *part, int end, HgXY to) {
  put(end == 0 ? &part->y1 : &part->y2, end == 0 ? &part->z1 : &part->z2, to);
  return part->y1 != part->y2 || part->z1 != part->z2;
}

gboolean hg_part_drag_handle(HgPart *part, int handle, HgXY to) {
  switch (part->item.tag) {
  case HG_TAG_RECTANGLE: return drag_rectangle(part, compass[handle], to);
  case HG_TAG_RING: return drag_ring(part, handle, to);
  case HG_TAG_POLYGON: return drag_corner(own_corners(part), handle, to);
  case HG_TAG_BARS:
  case HG_TAG_FIBER: return drag_bars(part, handle, to);
  default: g_assert_not_reached();
  }
}

static void transform(double *y, double *z, HgXY factor, HgXY shift) {
  put(y, z, (HgXY){factor.x * *y + shift.x, factor.y * *z + shift.y});
}

void hg_part_transform(HgPart *part, HgXY factor, HgXY shift) {
  if (part->item.tag == HG_TAG_POLYGON) {
    HgPolygon polygon = own_corners(part);
    for (int k = 0; k < polygon.n_corners; k++)
      transform(&polygon.corners[k][0], &polygon.corners[k][1], factor, shift);
  } else if (part->item.tag == HG_TAG_BARS) {
    transform(&part->y1, &part->z1, factor, shift);
    transform(&part->y2, &part->z2, factor, shift);
  } else {
    transform(&part->y, &part->z, factor, shift);
  }
}

/* Cells that are about square. */
static void choose_cells(HgPart *part) {
  HgBox box = hg_part_bounds(part);
  double cell = fmax(box.x1 - box.x0, box.y1 - box.y0) / CELLS_ALONG;
  part->ny = (int)fmax(FEWEST_CELLS, round((box.x1 - box.x0) / cell));
  part->nz = (int)fmax(FEWEST_CELLS, round((box.y1 - box.y0) / cell));
}

static gboolean span_polygon(HgPart *part, const HgXY *points, guint count) {
  g_clear_pointer(&part->corners, g_array_unref);
  part->corners = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint k = 0; k < count; k++)
    g_array_append_vals(part->corners, ((double[]){points[k].x, points[k].y}), 2);
  return is_proper(hg_polygon_view(part->corners));
}

gboolean hg_part_shape(HgPart *part, const GArray *points) {
  const HgXY *at = (const HgXY *)points->data;
  switch (part->item.tag) {
  case HG_TAG_FIBER: put(&part->y, &part->z, at[0]); return TRUE;
  case HG_TAG_BARS: put(&part->y1, &part->z1, at[0]); return drag_bars(part, 1, at[1]);
  case HG_TAG_RING:
    put(&part->y, &part->z, at[0]);
    part->nr = CELLS_OUTWARDS;
    part->nt = CELLS_AROUND;
    return drag_ring(part, OUTER_HANDLE, at[1]);
  case HG_TAG_RECTANGLE:
  case HG_TAG_POLYGON: break;
  default: g_assert_not_reached();
  }
  gboolean proper = part->item.tag == HG_TAG_POLYGON ? span_polygon(part, at, points->len)
                                                     : span_rectangle(part, at[0], at[1]);
  if (proper)
    choose_cells(part);
  return proper;
}

/* For a point within the part's bounds. */
static gboolean covers(const HgPart *part, HgXY at) {
  if (part->item.tag == HG_TAG_POLYGON)
    return hg_polygon_contains(hg_polygon_view(part->corners), (double[]){at.x, at.y});
  double radius = hg_xy_distance(centre_of(part), at);
  return part->item.tag == HG_TAG_RECTANGLE || (radius > part->inner && radius < part->outer);
}

/* Judged at points that are off the diagonals, along which two parts may well touch. */
static gboolean overlap(const HgPart *a, const HgPart *b) {
  HgBox p = hg_part_bounds(a), q = hg_part_bounds(b);
  HgXY low = {fmax(p.x0, q.x0), fmax(p.y0, q.y0)};
  HgXY size = {fmin(p.x1, q.x1) - low.x, fmin(p.y1, q.y1) - low.y};
  if (fmin(size.x, size.y) <= 1e-6 * fmax(p.x1 - p.x0, p.y1 - p.y0))
    return FALSE;
  for (int i = 0; i < SAMPLES; i++)
    for (int k = 0; k < SAMPLES; k++) {
      HgXY at = {low.x + size.x * (i + 1 / G_PI) / SAMPLES, low.y + size.y * (k + G_LN2) / SAMPLES};
      if (covers(a, at) && covers(b, at))
        return TRUE;
    }
  return FALSE;
}

gboolean hg_parts_find_overlap(const HgSection *section, int pair[2]) {
  for (pair[1] = hg_item_count_children(section) - 1; pair[1] > 0; pair[1]--)
    for (pair[0] = 0; pair[0] < pair[1]; pair[0]++) {
      const HgPart *a = hg_item_child(section, pair[0]), *b = hg_item_child(section, pair[1]);
      if (!hg_part_is_bars(a) && !hg_part_is_bars(b) && overlap(a, b))
        return TRUE;
    }
  return FALSE;
}
