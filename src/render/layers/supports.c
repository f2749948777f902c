/* Support symbols. Each is drawn in its own coordinates: the node at the origin, the ground towards +y, and
 * lengths in symbol sizes. */
#include <math.h>

#include "base/vec.h"
#include "render/scene/layers.h"

typedef struct {
  const HgPainter *painter;
  int node;
  double axes[3][3];
  guint dofs; /* the directions that this view can show */
} Symbol;

static double size_of(const HgPainter *p) {
  return (p->crowded ? 1 : 1.2) * hg_painter_symbol_size(p);
}

static void begin(const Symbol *s, HgXY down) {
  const HgPainter *p = s->painter;
  double size = size_of(p);
  HgXY at = p->nodes[s->node].at, d = hg_xy_scale(down, size);
  cairo_save(p->pen.cr);
  cairo_transform(p->pen.cr, &(cairo_matrix_t){d.y, -d.x, d.x, d.y, at.x, at.y});
  cairo_set_line_width(p->pen.cr, 0.1);
}

/* `depth` is how far the symbol reaches from its node. */
static void end(const Symbol *s, HgXY down, double depth) {
  const HgPainter *p = s->painter;
  double size = size_of(p);
  HgXY middle = hg_xy_add(p->nodes[s->node].at, depth / 2 * size, down);
  cairo_restore(p->pen.cr);
  hg_labels_ink_box(p->labels, hg_box_around(middle, size * (fabs(down.y) + depth / 2 * fabs(down.x)),
                                             size * (fabs(down.x) + depth / 2 * fabs(down.y))));
  hg_picker_add_stand_in(p->picker, (HgHit){HG_GROUP_NODES, s->node}, middle, middle, 0.7 * size);
}

static void ground(const HgPen *pen, double y, double half, double weight) {
  cairo_set_line_width(pen->cr, weight);
  hg_pen_line(pen, (HgXY){-half, y}, (HgXY){half, y});
  cairo_set_line_width(pen->cr, 0.07);
  int strokes = (int)(half / 0.18);
  for (int i = 1; i <= strokes; i++) {
    double x = half * (2.0 * i / strokes - 1);
    hg_pen_line(pen, (HgXY){x, y}, (HgXY){x - 0.36, y + 0.42});
  }
}

static void triangle(const HgPen *pen, double top, double height, double opacity) {
  hg_pen_path(pen, (HgXY[]){{0, top}, {0.62 * height, top + height}, {-0.62 * height, top + height}}, 3);
  hg_pen_shape(pen, hg_pen_tint(pen, pen->theme->support, opacity), 1);
}

static void wheels(const HgPen *pen, double y) {
  for (int side = -1; side <= 1; side += 2) {
    hg_pen_circle(pen, (HgXY){0.33 * side, y + 0.19}, 0.17);
    hg_pen_shape(pen, pen->theme->background, 1);
  }
  ground(pen, y + 0.4, 0.95, 0.1);
}

/* Along one of the support's axes, on the side away from the members, or else downwards or to the left. */
static HgXY side_along(const Symbol *s, int axis) {
  HgXY along = hg_xy_unit(hg_painter_direction(s->painter, s->axes[axis]));
  double pull = hg_xy_dot(along, s->painter->nodes[s->node].pull);
  if (hg_xy_norm(hg_painter_direction(s->painter, s->axes[axis])) < 0.01)
    return (HgXY){0, 1};
  if (fabs(pull) > (axis == HG_AXIS_Z ? 0.8 : 0.3))
    return hg_xy_scale(along, pull > 0 ? -1 : 1);
  return hg_xy_scale(along, along.y - 0.1 * along.x > 0 ? 1 : -1);
}

/* The axis against which a support bears: z if it holds that, else the first that it holds. */
static int bearing_axis(guint moves) {
  if (!moves || moves & 1U << HG_UZ)
    return HG_AXIS_Z;
  return moves & 1U << HG_UX ? HG_AXIS_X : HG_AXIS_Y;
}

/* A cantilever comes out of a wall. */
static HgXY fixed_side(const Symbol *s) {
  HgXY pull = s->painter->nodes[s->node].pull;
  if (fabs(pull.x) > 4 * fabs(pull.y) + 0.3)
    return (HgXY){pull.x > 0 ? -1 : 1, 0};
  return side_along(s, HG_AXIS_Z);
}

/* A base plate in perspective, as the 3D view and the plan show a fixed support. */
static void draw_plate(const Symbol *s) {
  const HgPainter *p = s->painter;
  HgXY x = hg_painter_direction(p, s->axes[0]), y = hg_painter_direction(p, s->axes[1]), corners[5];
  double half = 0.8 * size_of(p);
  for (int i = 0; i < 4; i++)
    corners[i] = hg_xy_add(hg_xy_add(p->nodes[s->node].at, i % 3 ? half : -half, x), i / 2 ? half : -half, y);
  corners[4] = corners[0];
  cairo_save(p->pen.cr);
  hg_colour_set(p->pen.cr, p->theme->support, 0.4);
  hg_raster_fill(&p->raster, corners, 4);
  hg_pen_set(&p->pen, p->theme->support, 0.1 * size_of(p) / p->em);
  cairo_set_line_cap(p->pen.cr, CAIRO_LINE_CAP_ROUND);
  hg_raster_stroke(&p->raster, corners, 5);
  end(s, (HgXY){0, 1}, 0.6);
}

static void draw_restraint(const Symbol *s, guint fix) {
  const HgPen *pen = &s->painter->pen;
  guint moves = fix & HG_DOFS_MOVES, turns = fix & HG_DOFS_TURNS;
  gboolean held = moves == (s->dofs & HG_DOFS_MOVES), clamped = turns == (s->dofs & HG_DOFS_TURNS);
  gboolean plan = s->painter->facing == HG_AXIS_Z, elevation = s->painter->facing >= 0 && !plan;
  HgXY down = held && clamped ? fixed_side(s) : side_along(s, bearing_axis(moves));
  if (held && clamped && !elevation && (plan || down.x == 0 || s->painter->crowded)) {
    draw_plate(s);
    return;
  }
  begin(s, down);
  if (!moves) {
    hg_pen_box(pen, (HgBox){-0.45, -0.45, 0.45, 0.45});
    cairo_stroke(pen->cr);
  } else if (plan) {
    triangle(pen, -1.05, 1.6, held ? 0.35 : 0);
  } else if (held && clamped) {
    ground(pen, 0, 1.1, 0.18);
  } else if (clamped) {
    hg_pen_box(pen, (HgBox){-0.7, 0, 0.7, 0.25});
    hg_pen_shape(pen, pen->theme->support, 1);
    wheels(pen, 0.3);
  } else {
    triangle(pen, 0, held ? 1.05 : 0.85, turns ? 0.75 : 0.15);
    if (held)
      ground(pen, 1.05, 0.95, 0.1);
    else
      wheels(pen, 0.88);
  }
  end(s, down, clamped || plan || !moves ? 0.6 : 1.5);
}

static void draw_spring(const Symbol *s, int axis) {
  static const HgXY COIL[] = {{0, 0},        {0, 0.35},    {0.35, 0.45}, {-0.35, 0.65}, {0.35, 0.85},
                              {-0.35, 1.05}, {0.35, 1.25}, {0, 1.35},    {0, 1.6}};
  HgXY down = side_along(s, axis);
  begin(s, down);
  hg_pen_path(&s->painter->pen, COIL, G_N_ELEMENTS(COIL));
  cairo_stroke(s->painter->pen.cr);
  ground(&s->painter->pen, 1.6, 0.6, 0.1);
  end(s, down, 2);
}

static void draw_spiral(const Symbol *s) {
  enum { POINTS = 48 };
  HgXY points[POINTS], down = {0, 1};
  for (int i = 0; i < POINTS; i++) {
    double t = (double)i / (POINTS - 1), angle = 4.25 * G_PI * t;
    points[i] = hg_xy_scale((HgXY){cos(angle), sin(angle)}, 0.2 + 0.8 * t);
  }
  begin(s, down);
  cairo_set_line_width(s->painter->pen.cr, 0.08);
  hg_pen_path(&s->painter->pen, points, POINTS);
  cairo_stroke(s->painter->pen.cr);
  hg_pen_line(&s->painter->pen, hg_xy_add(points[POINTS - 1], 0.2, (HgXY){1, 1}),
              hg_xy_add(points[POINTS - 1], -0.2, (HgXY){1, 1}));
  end(s, down, 1);
}

/* No symbol tells the 64 ways to hold a node apart, so the unusual ones are spelt out. */
static void name_partial(const Symbol *s, guint fix) {
  const HgPainter *p = s->painter;
  if (p->layout->model->space == HG_SPACE_XZ || fix == HG_DOFS_ALL || fix == HG_DOFS_MOVES || !fix)
    return;
  g_autoptr(GString) text = g_string_new("");
  for (int dof = 0; dof < 6; dof++)
    if (fix & 1U << dof)
      g_string_append_printf(text, "%s%s", text->len ? " " : "", hg_dof_name(dof));
  hg_painter_value(p,
                   &(HgLabel){.rank = HG_RANK_NOTE,
                              .at = hg_xy_add(p->nodes[s->node].at, hg_painter_symbol_size(p), (HgXY){1, 1}),
                              .away = {1, 0},
                              .colour = p->theme->faint,
                              .text = hg_labels_keep(p->labels, text->str)});
}

static void draw_support(const HgPainter *p, int node) {
  const HgSupport *support = p->layout->nodes[node].support;
  Symbol s = {p, node, .dofs = hg_model_dofs(p->layout->model)};
  gboolean inclined = hg_support_axes(support, s.axes);
  if (!inclined && p->facing >= 0 && p->facing != HG_AXIS_Z)
    s.dofs &= hg_painter_plane_dofs(p);
  if (support->fix & s.dofs)
    draw_restraint(&s, support->fix & s.dofs);
  gboolean spiral = FALSE;
  for (int dof = 0; dof < 6; dof++) {
    if (support->spring[dof] <= 0 || !(s.dofs & ~support->fix & 1U << dof))
      continue;
    if (dof < HG_RX)
      draw_spring(&s, dof);
    spiral |= dof >= HG_RX;
  }
  if (spiral)
    draw_spiral(&s);
  name_partial(&s, support->fix);
}

void hg_paint_supports(HgPainter *p) {
  hg_pen_set(&p->pen, p->theme->support, 0.1);
  for (int n = 0; n < p->layout->n_nodes; n++)
    if (p->layout->nodes[n].support && hg_painter_sees_node(p, n))
      draw_support(p, n);
}
