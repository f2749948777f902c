#include <math.h>

#include "render/raster.h"
#include "render/scene/picker-record.h"

typedef struct {
  GArray *outline; /* NULL when not drawn */
  double depth;
} Slab;

struct HgPicker {
  GArray *marks; /* of HgMark */
  GArray *slots; /* of guint, for each node and then each member: 1 + its place in `marks`, or 0 */
  GArray *slabs; /* of Slab, for each floor */
  int n_nodes, n_members;
  HgBox viewport;
  double em;
};

static void clear_slab(gpointer data) {
  Slab *slab = data;
  g_clear_pointer(&slab->outline, g_array_unref);
}

HgPicker *hg_picker_new(void) {
  HgPicker *picker = g_new0(HgPicker, 1);
  picker->marks = g_array_new(FALSE, FALSE, sizeof(HgMark));
  picker->slots = g_array_new(FALSE, TRUE, sizeof(guint));
  picker->slabs = g_array_new(FALSE, TRUE, sizeof(Slab));
  g_array_set_clear_func(picker->slabs, clear_slab);
  return picker;
}

void hg_picker_free(HgPicker *picker) {
  if (!picker)
    return;
  g_array_unref(picker->marks);
  g_array_unref(picker->slots);
  g_array_unref(picker->slabs);
  g_free(picker);
}

void hg_picker_reset(HgPicker *picker, const HgLayout *layout, HgBox viewport, double em) {
  if (!picker)
    return;
  picker->n_nodes = layout->n_nodes;
  picker->n_members = layout->n_members;
  picker->viewport = viewport;
  picker->em = em;
  g_array_set_size(picker->marks, 0);
  g_array_set_size(g_array_set_size(picker->slots, 0), layout->n_nodes + layout->n_members);
  g_array_set_size(g_array_set_size(picker->slabs, 0), layout->n_floors);
}

static guint *slot_of(const HgPicker *picker, HgGroup group, int index) {
  if (group == HG_GROUP_NODES && index >= 0 && index < picker->n_nodes)
    return &g_array_index(picker->slots, guint, index);
  if (group == HG_GROUP_MEMBERS && index >= 0 && index < picker->n_members)
    return &g_array_index(picker->slots, guint, picker->n_nodes + index);
  return NULL;
}

static const HgMark *mark_of(const HgPicker *picker, HgGroup group, int index) {
  const guint *slot = slot_of(picker, group, index);
  return slot && *slot ? &g_array_index(picker->marks, HgMark, *slot - 1) : NULL;
}

static const GArray *outline_of(const HgPicker *picker, HgGroup group, int index) {
  gboolean known = group == HG_GROUP_FLOORS && index >= 0 && index < (int)picker->slabs->len;
  return known ? g_array_index(picker->slabs, Slab, index).outline : NULL;
}

void hg_picker_add(HgPicker *picker, const HgMark *mark) {
  if (!picker)
    return;
  g_array_append_vals(picker->marks, mark, 1);
  guint *slot = slot_of(picker, mark->hit.group, mark->hit.index);
  if (slot && !mark->stand_in)
    *slot = picker->marks->len;
}

void hg_picker_add_stand_in(HgPicker *picker, HgHit hit, HgXY a, HgXY b, double radius) {
  hg_picker_add(picker, &(HgMark){.hit = hit, .a = a, .b = b, .radius = radius, .stand_in = TRUE});
}

void hg_picker_add_floor(HgPicker *picker, int floor, GArray *outline, double depth) {
  if (picker)
    g_array_index(picker->slabs, Slab, floor) = (Slab){g_array_ref(outline), depth};
}

gboolean hg_picker_has(const HgPicker *picker, HgGroup group, int index) {
  return mark_of(picker, group, index) || outline_of(picker, group, index);
}

typedef struct {
  int rank;
  double distance, depth;
} Score;

/* Nodes come first, then the column whose mark in a plan is under the pointer, then the other members. */
static int rank_of(const HgMark *mark, double distance) {
  if (mark->foremost && distance == 0)
    return -1;
  int rank = mark->radius > 0 && distance == 0 ? 1 : 2;
  return 3 * mark->stand_in + (mark->hit.group == HG_GROUP_NODES ? 0 : rank);
}

/* Distances within a viewport unit of each other count as the same. */
static gboolean beats(Score a, Score b) {
  if (a.rank != b.rank)
    return a.rank < b.rank;
  if (fabs(a.distance - b.distance) > 1 || fabs(a.depth - b.depth) < 1e-6)
    return a.distance < b.distance;
  return a.depth > b.depth;
}

static HgBox box_of(const HgMark *mark) {
  return hg_box_include(hg_box_around(mark->a, 0, 0), mark->b);
}

static HgHit mark_at(const HgPicker *picker, HgXY point, double reach, guint groups) {
  HgHit hit = {HG_GROUP_NONE, -1, 0};
  Score best = {G_MAXINT, 0, 0};
  for (guint i = 0; i < picker->marks->len; i++) {
    const HgMark *mark = &g_array_index(picker->marks, HgMark, i);
    if (!hg_box_holds(hg_box_grow(box_of(mark), reach + mark->radius), point))
      continue;
    double t, distance = fmax(0, hg_segment_distance(mark->a, mark->b, point, &t) - mark->radius);
    if (distance > reach || !(groups & 1U << mark->hit.group))
      continue;
    if (groups & HG_PICK_NO_MARKS && mark->hit.group == HG_GROUP_MEMBERS && mark->radius > 0 &&
        !mark->stand_in)
      continue;
    Score score = {rank_of(mark, distance), distance, mark->depth[0] + t * (mark->depth[1] - mark->depth[0])};
    if (!beats(score, best))
      continue;
    best = score;
    hit = mark->hit;
    if (hit.group == HG_GROUP_MEMBERS && !mark->stand_in)
      hit.at = t;
  }
  return hit;
}

HgHit hg_picker_at(const HgPicker *picker, double x, double y, double reach, guint groups) {
  HgHit hit = mark_at(picker, (HgXY){x, y}, reach, groups);
  if (hit.group != HG_GROUP_NONE || !(groups & 1U << HG_GROUP_FLOORS))
    return hit;
  double nearest = -INFINITY;
  for (guint i = 0; i < picker->slabs->len; i++) {
    const Slab *slab = &g_array_index(picker->slabs, Slab, i);
    if (slab->outline && slab->depth > nearest && hg_polygon_holds(slab->outline, (HgXY){x, y}, reach)) {
      nearest = slab->depth;
      hit = (HgHit){HG_GROUP_FLOORS, (int)i, 0};
    }
  }
  return hit;
}

GArray *hg_picker_in_box(const HgPicker *picker, double x0, double y0, double x1, double y1,
                         gboolean crossing) {
  HgBox box = {fmin(x0, x1), fmin(y0, y1), fmax(x0, x1), fmax(y0, y1)};
  GArray *hits = g_array_new(FALSE, FALSE, sizeof(HgHit));
  for (guint i = 0; i < picker->marks->len; i++) {
    HgMark mark = g_array_index(picker->marks, HgMark, i);
    if (mark.stand_in)
      continue;
    if (crossing ? hg_box_clip(box, &mark.a, &mark.b)
                 : hg_box_holds(box, mark.a) && hg_box_holds(box, mark.b))
      g_array_append_val(hits, mark.hit);
  }
  return hits;
}

/* A glow round each of hundreds of things would be one blot, and slow to draw. */
enum { MOST_GLOWS = 500 };

static gboolean clip_to_sight(const HgPicker *picker, HgMark *mark) {
  return hg_box_clip(hg_box_grow(picker->viewport, picker->em), &mark->a, &mark->b);
}

static gboolean are_many_in_sight(const HgPicker *picker, const HgHit *hits, int count) {
  int in_sight = 0;
  for (int i = 0; i < count && in_sight <= MOST_GLOWS; i++) {
    const HgMark *mark = mark_of(picker, hits[i].group, hits[i].index);
    in_sight += mark && clip_to_sight(picker, &(HgMark){.a = mark->a, .b = mark->b});
  }
  return in_sight > MOST_GLOWS;
}

static void glow_mark(const HgPicker *picker, const HgRaster *raster, HgMark mark) {
  cairo_t *cr = raster->cr;
  cairo_set_line_width(cr, 2 * mark.radius + picker->em * (mark.hit.group == HG_GROUP_NODES ? 1.15 : 0.6));
  cairo_move_to(cr, mark.a.x, mark.a.y);
  cairo_line_to(cr, mark.b.x, mark.b.y);
  cairo_stroke(cr);
}

/* A line over a member, and a square dot on a node. */
static void trace_mark(const HgPicker *picker, const HgRaster *raster, HgMark mark) {
  if (mark.radius > 0) {
    glow_mark(picker, raster, mark);
    return;
  }
  double width = 0.25 * picker->em, half = mark.hit.group == HG_GROUP_NODES ? width / 2 : 0;
  cairo_set_line_width(raster->cr, width);
  hg_raster_stroke(raster, (HgXY[]){{mark.a.x - half, mark.a.y}, {mark.b.x + half, mark.b.y}}, 2);
}

static void glow_outline(const HgPicker *picker, cairo_t *cr, const GArray *outline, HgColour colour) {
  for (guint i = 0; i < outline->len; i++)
    cairo_line_to(cr, g_array_index(outline, HgXY, i).x, g_array_index(outline, HgXY, i).y);
  cairo_close_path(cr);
  cairo_save(cr);
  hg_colour_set(cr, colour, 0.18);
  cairo_fill_preserve(cr);
  cairo_restore(cr);
  cairo_set_line_width(cr, 0.4 * picker->em);
  cairo_stroke(cr);
}

void hg_picker_highlight(const HgPicker *picker, cairo_t *cr, const HgHit *hits, int count, HgColour colour) {
  cairo_save(cr);
  cairo_new_path(cr);
  gboolean many = are_many_in_sight(picker, hits, count);
  HgRaster raster = hg_raster_of(cr, picker->viewport, many);
  hg_colour_set(cr, colour, many ? 0.65 : 0.5);
  cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  if (many)
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
  for (int i = 0; i < count; i++) {
    const HgMark *mark = mark_of(picker, hits[i].group, hits[i].index);
    const GArray *outline = outline_of(picker, hits[i].group, hits[i].index);
    HgMark seen = mark ? *mark : (HgMark){0};
    if (mark && clip_to_sight(picker, &seen))
      (many ? trace_mark : glow_mark)(picker, &raster, seen);
    else if (outline)
      glow_outline(picker, cr, outline, colour);
  }
  cairo_restore(cr);
}
