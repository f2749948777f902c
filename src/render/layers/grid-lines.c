/* Named grid lines and storey levels, with the distances between them. */
#include <math.h>

#include "base/number.h"
#include "base/vec.h"
#include "render/scene/layers.h"

static const double DIMENSION = 6.7, BUBBLE = 0.9, LEVEL = 4.6; /* ems */
static const double PAST_REACTIONS = 6.5;                       /* from the frame to a bubble at a slant */
enum { MAX_UNNAMED = 14 };

typedef struct {
  double at;
  const char *name; /* or NULL */
} Line;

HgXY hg_grid_lines_margin(int facing) {
  if (facing < 0)
    return (HgXY){PAST_REACTIONS + 2.5, PAST_REACTIONS + 0.5};
  double bubbles = DIMENSION + 2 * BUBBLE + 1.3;
  return (HgXY){facing == HG_AXIS_Z ? bubbles : DIMENSION + LEVEL + 1, bubbles};
}

static void add_line(const HgPainter *p, GArray *lines, double at, const char *name) {
  guint i = 0;
  while (i < lines->len && g_array_index(lines, Line, i).at < at - p->layout->tolerance)
    i++;
  if (i == lines->len || g_array_index(lines, Line, i).at > at + p->layout->tolerance)
    g_array_insert_vals(lines, i, &(Line){at, name}, 1);
}

/* In ascending order. Where nothing is named, the nodes give the distances, or if they are many the extremes.
 */
static GArray *lines_across(const HgPainter *p, HgAxis axis) {
  GArray *lines = g_array_new(FALSE, FALSE, sizeof(Line));
  for (int g = 0; g < hg_model_count(p->layout->model, HG_GROUP_GRIDS); g++) {
    const HgGrid *grid = hg_model_get(p->layout->model, HG_GROUP_GRIDS, g);
    if (grid->axis == axis)
      add_line(p, lines, grid->at, grid->item.id);
  }
  for (int f = 0; f < p->layout->n_floors && axis == HG_AXIS_Z; f++)
    add_line(p, lines, p->layout->floors[f].at[2], p->layout->floors[f].floor->item.id);
  if (lines->len && axis == HG_AXIS_Z && p->layout->n_nodes)
    add_line(p, lines, p->layout->low[2], NULL);
  if (lines->len || p->facing < 0)
    return lines;
  for (int n = 0; n < p->layout->n_nodes; n++) {
    if (p->nodes[n].inside)
      add_line(p, lines, p->layout->nodes[n].at[axis], NULL);
    if (lines->len > 20 * MAX_UNNAMED)
      return g_array_set_size(lines, 0);
  }
  if (lines->len > MAX_UNNAMED)
    g_array_remove_range(lines, 1, lines->len - 2);
  return lines;
}

static void draw_chain(const HgPainter *p, HgXY a, HgXY b) {
  hg_pen_set(&p->pen, hg_pen_tint(&p->pen, p->theme->ghost, 0.8), 0.06);
  if (!hg_painter_rushes(p))
    cairo_set_dash(p->pen.cr, (double[]){1.4 * p->em, 0.3 * p->em, 0.15 * p->em, 0.3 * p->em}, 4, 0);
  hg_painter_line(p, a, b);
  hg_labels_ink_faintly(p->labels, a, b);
}

/* The bubble touches `at` from the side `out`, and stretches to hold a long name. */
static void draw_bubble(const HgPainter *p, const char *name, HgXY at, HgXY out) {
  double radius = BUBBLE * p->em, width = hg_pen_measure(&p->pen, name, FALSE, 8 * p->em);
  double stretch = fmax(0, width / 2 - 0.75 * radius);
  HgXY centre = {at.x + (radius + stretch) * out.x, at.y + radius * out.y};
  if (!hg_labels_claim(p->labels, hg_box_around(centre, radius + stretch, radius)))
    return;
  hg_pen_set(&p->pen, p->theme->faint, 0.07);
  cairo_arc(p->pen.cr, centre.x + stretch, centre.y, radius, -G_PI_2, G_PI_2);
  cairo_arc(p->pen.cr, centre.x - stretch, centre.y, radius, G_PI_2, 3 * G_PI_2);
  hg_pen_shape(&p->pen, p->theme->background, 1);
  hg_pen_write_centred(&p->pen, FALSE, centre, FALSE, p->theme->text);
}

/* The name stands on the line and the height hangs under it, both ending at `at`. FALSE without room. */
static gboolean draw_level(const HgPainter *p, const Line *line, HgXY at) {
  double em = p->em, width = hg_pen_measure(&p->pen, line->name, TRUE, LEVEL * em);
  if (!hg_labels_claim(p->labels, (HgBox){at.x - width - 1.1 * em, at.y - 1.2 * em, at.x, at.y}))
    return FALSE;
  hg_pen_write(&p->pen, TRUE, (HgXY){at.x - width - 1.1 * em, at.y - 0.65 * em}, p->theme->faint);
  hg_pen_set(&p->pen, p->theme->faint, 0.07);
  hg_pen_path(&p->pen,
              (HgXY[]){{at.x - 0.4 * em, at.y}, {at.x - 0.8 * em, at.y - 0.7 * em}, {at.x, at.y - 0.7 * em}},
              3);
  hg_pen_shape(&p->pen, p->theme->background, 1);
  if (p->facing < 0 || p->span < 4 * em)
    return TRUE;
  HgNumberText height = hg_number_signed(hg_number_shown(p->units, HG_Q_LENGTH, line->at, 0));
  width = hg_pen_measure(&p->pen, height.text, FALSE, 0);
  if (hg_labels_claim(p->labels, (HgBox){at.x - width, at.y + 0.3 * em, at.x, at.y + 1.2 * em}))
    hg_pen_write(&p->pen, FALSE, (HgXY){at.x - width, at.y + 0.75 * em}, p->theme->faint);
  return TRUE;
}

/* A dimension line with a slash at each end, and its length written along it. */
static void draw_dimension(const HgPainter *p, HgXY a, HgXY b, double length) {
  double em = p->em;
  hg_pen_set(&p->pen, p->theme->faint, 0.06);
  hg_painter_line(p, a, b);
  for (int end = 0; end < 2; end++)
    hg_painter_line(p, hg_xy_add(end ? b : a, 0.22 * em, (HgXY){1, -1}),
                    hg_xy_add(end ? b : a, -0.22 * em, (HgXY){1, -1}));
  hg_labels_ink(p->labels, a, b);
  if (!hg_box_clip(p->viewport, &a, &b) || hg_xy_distance(a, b) < 2 * em)
    return;
  gboolean upright = fabs(a.x - b.x) < fabs(a.y - b.y);
  double width =
      hg_pen_measure(&p->pen, hg_number_with_unit(p->units, HG_Q_LENGTH, length, 0).text, FALSE, 0);
  HgXY centre = hg_xy_add(hg_xy_mix(a, b, 0.5), 0.65 * em, upright ? (HgXY){1, 0} : (HgXY){0, -1});
  HgBox box = upright ? hg_box_around(centre, em / 2, width / 2) : hg_box_around(centre, width / 2, em / 2);
  if (width + 0.3 * em > hg_xy_distance(a, b) || !hg_labels_claim(p->labels, box))
    return;
  hg_pen_write_centred(&p->pen, FALSE, centre, upright, p->theme->faint);
}

/* Some point of the plane across `axis` at `at`. */
static HgXY point_on(const HgPainter *p, HgAxis axis, double at) {
  double point[3];
  hg_vec_copy(p->layout->low, point);
  point[axis] = at;
  return hg_painter_project(p, point);
}

/* Where a line meets the row of dimensions, which stays in sight when the frame's edge is not. */
static HgXY foot_of(const HgPainter *p, HgAxis axis, const Line *line, HgBox frame) {
  HgXY at = point_on(p, axis, line->at), reach = hg_grid_lines_margin(p->facing);
  if (fabs(hg_painter_axis(p, axis).x) > 0.5)
    return (HgXY){at.x,
                  fmin(frame.y1 + DIMENSION * p->em, p->viewport.y1 - (reach.y - DIMENSION - 0.3) * p->em)};
  return (HgXY){fmax(frame.x0 - DIMENSION * p->em, (reach.x - DIMENSION - 0.3) * p->em), at.y};
}

static void draw_square_on(const HgPainter *p, HgAxis axis, const GArray *lines, HgBox frame) {
  gboolean upright = fabs(hg_painter_axis(p, axis).x) > 0.5;
  HgXY out = upright ? (HgXY){0, 1} : (HgXY){-1, 0};
  for (guint i = 0; i < lines->len; i++) {
    const Line *line = &g_array_index(lines, Line, i);
    HgXY foot = foot_of(p, axis, line, frame), end = hg_xy_add(foot, 0.6 * p->em, out);
    HgXY head = upright ? (HgXY){foot.x, frame.y0 - 1.5 * p->em} : (HgXY){frame.x1 + 1.5 * p->em, foot.y};
    if (hg_xy_dot(hg_xy_sub(foot, head), out) < 0)
      return;
    gboolean outside = upright ? foot.y > p->bounds.y1 : foot.x < p->bounds.x0;
    if (i > 0 && outside)
      draw_dimension(p, foot_of(p, axis, line - 1, frame), foot, line->at - line[-1].at);
    if (!line->name) {
      hg_pen_set(&p->pen, p->theme->ghost, 0.06);
      if (lines->len > 1 && outside)
        hg_painter_line(p, end, hg_xy_add(foot, -p->em, out));
    } else if (axis == HG_AXIS_Z && !upright) {
      draw_chain(p, hg_xy_add(foot, draw_level(p, line, end) ? 3.5 * p->em : 0, out), head);
    } else {
      draw_chain(p, end, head);
      draw_bubble(p, line->name, end, out);
    }
  }
}

/* The box around the nodes and the named lines, in the model. */
static void grid_extent(const HgPainter *p, GArray *const lines[3], double corners[2][3]) {
  for (int axis = 0; axis < 3; axis++) {
    corners[0][axis] = p->layout->n_nodes ? p->layout->low[axis] : INFINITY;
    corners[1][axis] = p->layout->n_nodes ? p->layout->high[axis] : -INFINITY;
    for (guint i = 0; i < lines[axis]->len; i++) {
      corners[0][axis] = fmin(corners[0][axis], g_array_index(lines[axis], Line, i).at);
      corners[1][axis] = fmax(corners[1][axis], g_array_index(lines[axis], Line, i).at);
    }
    if (corners[0][axis] > corners[1][axis])
      corners[0][axis] = corners[1][axis] = 0;
  }
}

/* At a slant the lines lie on the ground, or in the plane of a plan, with their bubbles at the near end. */
static void draw_on_ground(const HgPainter *p, HgAxis axis, const GArray *lines, const double corners[2][3]) {
  int along = 1 - (int)axis, near = p->axes[2][along] > 0;
  HgXY out = hg_xy_scale(hg_xy_unit(hg_painter_axis(p, along)), near ? 1 : -1);
  for (guint i = 0; i < lines->len; i++) {
    const Line *line = &g_array_index(lines, Line, i);
    double point[3] = {0, 0, p->view->cut && p->view->axis == HG_AXIS_Z ? p->view->at : corners[0][2]};
    point[axis] = line->at;
    point[along] = corners[!near][along];
    HgXY head = hg_painter_project(p, point);
    point[along] = corners[near][along];
    HgXY end = hg_xy_add(hg_painter_project(p, point), PAST_REACTIONS * p->em, out);
    draw_chain(p, end, head);
    draw_bubble(p, line->name, end, out);
  }
}

/* At a slant the levels are named beside the corner that is farthest left. */
static void draw_corner_levels(const HgPainter *p, const GArray *lines, const double corners[2][3]) {
  for (guint i = 0; i < lines->len && !p->view->cut && p->axes[1][2] > 0.3; i++) {
    const Line *line = &g_array_index(lines, Line, i);
    HgXY at = hg_painter_project(
        p, (double[]){corners[p->axes[0][0] < 0][0], corners[p->axes[0][1] < 0][1], line->at});
    if (line->name && draw_level(p, line, hg_xy_add(at, 3 * p->em, (HgXY){-1, 0})))
      draw_chain(p, hg_xy_add(at, 5.5 * p->em, (HgXY){-1, 0}), at);
  }
}

void hg_paint_grid_lines(HgPainter *p) {
  if (!hg_painter_shows(p, HG_SHOW_GRID_LINES))
    return;
  GArray *lines[3] = {lines_across(p, HG_AXIS_X), lines_across(p, HG_AXIS_Y), lines_across(p, HG_AXIS_Z)};
  double corners[2][3];
  grid_extent(p, lines, corners);
  HgBox frame = hg_box_include(hg_box_include(HG_BOX_EMPTY, hg_painter_project(p, corners[0])),
                               hg_painter_project(p, corners[1]));
  double diagrams = fmax(0, hg_painter_ordinate(p) * p->view->camera.scale - 3 * p->em);
  frame.x0 -= diagrams;
  frame.y1 += diagrams;
  for (int axis = 0; axis < 3; axis++) {
    if (p->facing >= 0 && axis != p->facing)
      draw_square_on(p, axis, lines[axis], frame);
    else if (p->facing < 0 && axis != HG_AXIS_Z)
      draw_on_ground(p, axis, lines[axis], corners);
    else if (p->facing < 0)
      draw_corner_levels(p, lines[axis], corners);
    g_array_unref(lines[axis]);
  }
}
