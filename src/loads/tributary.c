#include "loads/tributary.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "loads/skeleton.h"
#include "model/geometry/slab-beams.h"
#include "model/geometry/slab.h"
#include "model/schema/problem.h"

/* Lengths under this share of a stretch, and areas under this share of the slab, are rounding. */
static const double SLIVER = 1e-9;

/* A change in the depth of a stretch's share: from `at` on, it is greater by jump + slope·(s − at). */
typedef struct {
  int stretch;
  double at, jump, slope;
} Kink;

typedef struct {
  double length;
  double beyond[2]; /* the areas past its start and its end */
} Stretch;

typedef struct {
  const HgLayout *layout;
  const HgPanels *panels;
  const HgSlab *slab;
  Stretch *stretches; /* one for each pair of sides */
  GArray *kinks;
  double area; /* shared out so far */
} Shares;

static const double *corner_of(const HgPanels *panels, int side, int end) {
  return panels->junctions.corners[panels->sides[side].corner[end]];
}

/* Adds the area under the line from a to b, which are given along and across the stretch. */
static void add_ramp(Shares *shares, int index, const double a[2], const double b[2], double sign) {
  Stretch *stretch = &shares->stretches[index];
  if (b[0] - a[0] <= SLIVER * stretch->length)
    return;
  double slope = sign * (b[1] - a[1]) / (b[0] - a[0]), depth[4];
  double at[4] = {a[0], CLAMP(0, a[0], b[0]), CLAMP(stretch->length, a[0], b[0]), b[0]};
  for (int k = 0; k < 4; k++)
    depth[k] = sign * a[1] + slope * (at[k] - a[0]);
  stretch->beyond[0] += (depth[0] + depth[1]) / 2 * (at[1] - at[0]);
  stretch->beyond[1] += (depth[2] + depth[3]) / 2 * (at[3] - at[2]);
  Kink kinks[] = {{index, at[1], depth[1], slope}, {index, at[2], -depth[2], -slope}};
  if (at[2] > at[1])
    g_array_append_vals(shares->kinks, kinks, 2);
}

/* The depth of a polygon across a stretch is the height of its far sides less that of its near ones. */
static void add_piece(Shares *shares, int stretch, HgPolygon piece) {
  const double *from = corner_of(shares->panels, 2 * stretch, 0),
               *to = corner_of(shares->panels, 2 * stretch, 1);
  double length = shares->stretches[stretch].length;
  for (int k = 0; k < piece.n_corners; k++) {
    double local[2][2];
    for (int end = 0; end < 2; end++) {
      const double *at = piece.corners[(k + end) % piece.n_corners];
      local[end][0] =
          ((at[0] - from[0]) * (to[0] - from[0]) + (at[1] - from[1]) * (to[1] - from[1])) / length;
      local[end][1] = hg_plan_turn(from, to, at) / length;
    }
    int far = local[0][0] > local[1][0];
    add_ramp(shares, stretch, local[far], local[!far], far ? 1 : -1);
  }
  shares->area += hg_polygon_area(piece);
}

/* `scratch` is a pair of arrays of corners. */
static void add_band(Shares *shares, HgSkeletonBand *band, double fuzz, GArray *scratch[2]) {
  HgPolygon whole = {4, band->corners};
  if (shares->slab->source == HG_SLAB_BEAMS) {
    add_piece(shares, band->owner / 2, whole);
    return;
  }
  for (int p = 0; p < shares->slab->n_polygons && hg_polygon_area(whole) > 0; p++) {
    HgPolygon piece = shares->slab->polygons[p];
    int cuts = 0;
    for (int k = 0; k < 4; k++) {
      const double *a = band->corners[k], *b = band->corners[(k + 1) % 4];
      if (fabs(b[0] - a[0]) + fabs(b[1] - a[1]) <= fuzz / 100)
        continue;
      hg_polygon_clip(piece, a, b, scratch[cuts % 2]);
      piece = hg_polygon_view(scratch[cuts++ % 2]);
    }
    if (cuts >= 3)
      add_piece(shares, band->owner / 2, piece);
  }
}

/* For each panel, a GArray of HgSkeletonSide. */
static GPtrArray *sides_by_panel(const HgPanels *panels) {
  GPtrArray *lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  g_autofree int *counts = g_new0(int, panels->n_panels);
  g_autofree int *place = g_new(int, panels->n_sides);
  for (int p = 0; p < panels->n_panels; p++)
    g_ptr_array_add(lists, g_array_new(FALSE, FALSE, sizeof(HgSkeletonSide)));
  for (int s = 0; s < panels->n_sides; s++)
    place[s] = counts[panels->sides[s].panel]++;
  for (int s = 0; s < panels->n_sides; s++) {
    const double *from = corner_of(panels, s, 0), *to = corner_of(panels, s, 1);
    HgSkeletonSide side = {{from[0], from[1]}, {to[0], to[1]}, place[panels->sides[s].next], s};
    g_array_append_val(lists->pdata[panels->sides[s].panel], side);
  }
  return lists;
}

/* No two points of the slab and the beams are further apart than this. */
static double extent(const Shares *shares) {
  const double *middle = shares->panels->junctions.corners[0];
  double radius = 0;
  for (int p = -1; p < shares->slab->n_polygons; p++) {
    HgPolygon points = p < 0 ? shares->panels->junctions : shares->slab->polygons[p];
    for (int k = 0; k < points.n_corners; k++)
      radius = fmax(radius, hypot(points.corners[k][0] - middle[0], points.corners[k][1] - middle[1]));
  }
  return 2 * radius;
}

/* Starts afresh, taking points for one within `fineness` of the floor's size. Returns whether the whole slab
 * was shared out. */
static gboolean share_out(Shares *shares, double fineness) {
  const HgPanels *panels = shares->panels;
  shares->area = 0;
  g_array_set_size(shares->kinks, 0);
  for (int s = 0; s < panels->n_sides; s += 2) {
    const double *from = corner_of(panels, s, 0), *to = corner_of(panels, s, 1);
    shares->stretches[s / 2] = (Stretch){hypot(to[0] - from[0], to[1] - from[1])};
  }
  g_autoptr(GPtrArray) sides = sides_by_panel(panels);
  g_autoptr(GArray) bands = g_array_new(FALSE, FALSE, sizeof(HgSkeletonBand));
  g_autoptr(GArray) first = hg_corners_new();
  g_autoptr(GArray) second = hg_corners_new();
  double reach = extent(shares);
  for (int p = shares->slab->source == HG_SLAB_BEAMS; p < panels->n_panels; p++) {
    hg_skeleton_sweep(sides->pdata[p], reach, fineness * reach, g_array_set_size(bands, 0));
    for (guint k = 0; k < bands->len; k++)
      add_band(shares, &g_array_index(bands, HgSkeletonBand, k), fineness * reach,
               (GArray *[]){first, second});
  }
  return fabs(shares->area - shares->slab->area) <= 1e3 * fineness * shares->slab->area;
}

static int by_place(gconstpointer first, gconstpointer second) {
  const Kink *a = first, *b = second;
  return a->stretch != b->stretch ? a->stretch - b->stretch : (a->at > b->at) - (a->at < b->at);
}

/* Makes one of the kinks at each place, and drops those that then change nothing. */
static void merge_kinks(const Shares *shares) {
  g_array_sort(shares->kinks, by_place);
  Kink *kinks = (Kink *)shares->kinks->data;
  guint kept = 0;
  for (guint k = 0; k < shares->kinks->len;) {
    Kink sum = kinks[k++];
    double close = SLIVER * shares->stretches[sum.stretch].length;
    for (; k < shares->kinks->len && kinks[k].stretch == sum.stretch && kinks[k].at - sum.at <= close; k++) {
      sum.jump += kinks[k].jump - kinks[k].slope * (kinks[k].at - sum.at);
      sum.slope += kinks[k].slope;
    }
    if (fabs(sum.jump) > close || fabs(sum.slope) > SLIVER)
      kinks[kept++] = sum;
  }
  g_array_set_size(shares->kinks, kept);
}

/* Adds the line load of a unit pressure between two kinks, and returns its total. */
static double add_line(HgLoadSet *set, const Shares *shares, const Kink kink[2], const double depth[2]) {
  const HgPanelSide *side = &shares->panels->sides[2 * (gsize)kink->stretch];
  double length = shares->stretches[kink->stretch].length, span = side->at[1] - side->at[0], at[2];
  if (MAX(depth[0], depth[1]) <= 10 * SLIVER * length)
    return 0;
  for (int end = 0; end < 2; end++) {
    double t = kink[end].at / length;
    at[end] = t < SLIVER ? side->at[0] : t > 1 - SLIVER ? side->at[1] : side->at[0] + t * span;
  }
  if (at[1] <= at[0])
    return 0;
  double on_member = (at[1] - at[0]) * shares->layout->members[side->member].length;
  double in_plan = kink[1].at - kink[0].at;
  HgLineLoad line = {side->member, at[0], at[1], .origin = HG_ORIGIN_FLOOR};
  for (int end = 0; end < 2; end++)
    line.w[end][2] = depth[end] * in_plan / on_member;
  g_array_append_val(set->lines, line);
  return (depth[0] + depth[1]) / 2 * in_plan;
}

static double add_lines(HgLoadSet *set, const Shares *shares) {
  double total = 0, depth = 0, slope = 0;
  for (guint k = 0; k + 1 < shares->kinks->len; k++) {
    const Kink *kink = &g_array_index(shares->kinks, Kink, k);
    if (kink[1].stretch != kink->stretch) {
      depth = slope = 0;
      continue;
    }
    double start = depth + kink->jump;
    slope += kink->slope;
    depth = start + slope * (kink[1].at - kink->at);
    total += add_line(set, shares, kink, (double[]){fmax(start, 0), fmax(depth, 0)});
  }
  return total;
}

static gboolean has_area_beyond(const Shares *shares, int side) {
  return shares->stretches[side / 2].beyond[side % 2] > SLIVER * shares->slab->area;
}

/* Each side stands for the end of its stretch at which it starts. */
static void add_end_force(HgLoadSet *set, const Shares *shares, int s, double pressure) {
  const HgPanelSide *side = &shares->panels->sides[s];
  HgPointLoad point = {side->member, side->at[0], {0, 0, pressure * shares->stretches[s / 2].beyond[s % 2]}};
  hg_load_set_add_point(set, shares->layout, &point);
}

/* What rounding has lost of the area is spread over all the loads in proportion. */
static void add_loads(HgLoadSet *set, const Shares *shares, double pressure) {
  guint first = set->lines->len;
  double area = add_lines(set, shares);
  for (int s = 0; s < shares->panels->n_sides; s++)
    if (has_area_beyond(shares, s))
      area += shares->stretches[s / 2].beyond[s % 2];
  pressure *= shares->slab->area / area;
  for (guint k = 2 * first; k < 2 * set->lines->len; k++)
    g_array_index(set->lines, HgLineLoad, k / 2).w[k % 2][2] *= pressure;
  for (int s = 0; s < shares->panels->n_sides; s++)
    if (has_area_beyond(shares, s))
      add_end_force(set, shares, s, pressure);
}

gboolean hg_tributary_add(HgLoadSet *set, const HgLayout *layout, int floor, double pressure,
                          GError **error) {
  static const double finenesses[] = {1e-10, 3e-9, 1e-7, 1e-6};
  const char *id = layout->floors[floor].floor->item.id;
  g_autoptr(HgSlab) slab = hg_slab_new(layout, floor);
  g_autoptr(HgPanels) panels = hg_panels_new(layout, floor);
  if (slab->area == 0)
    return hg_refuse(error, _("Floor “%s” has no area for its load to act on."), id);
  if (panels->n_sides == 0)
    return hg_refuse(error, _("Floor “%s” has no beam to carry the load on its area."), id);
  g_autofree Stretch *stretches = g_new0(Stretch, panels->n_sides / 2);
  g_autoptr(GArray) kinks = g_array_new(FALSE, FALSE, sizeof(Kink));
  Shares shares = {layout, panels, slab, stretches, kinks};
  for (gsize k = 0; k < G_N_ELEMENTS(finenesses); k++)
    if (share_out(&shares, finenesses[k])) {
      merge_kinks(&shares);
      add_loads(set, &shares, pressure);
      return TRUE;
    }
  return hg_refuse(error,
                   _("The area of floor “%s” cannot be shared among its beams. Look for beams that almost "
                     "coincide, or give the load as line loads."),
                   id);
}
