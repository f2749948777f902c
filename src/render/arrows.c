#include "render/arrows.h"

typedef struct {
  double shaft, head_length, head_half_width;
} Form;

static const Form FORMS[] = {
    [HG_ARROW_LOAD] = {0.125, 0.75, 0.25},
    [HG_ARROW_REACTION] = {0.17, 0.78, 0.31},
    [HG_ARROW_FLOOR] = {0.42, 0.8, 0.48},
    [HG_ARROW_SETTLEMENT] = {0.11, 0.65, 0.3},
};

/* The point `length` back from the end of the polyline, and in `kept` how many points come before it. */
static HgXY find_neck(const HgXY *points, int count, double length, int *kept) {
  for (*kept = count - 1; *kept > 0; --*kept) {
    double piece = hg_xy_distance(points[*kept], points[*kept - 1]);
    if (piece > length)
      return hg_xy_mix(points[*kept], points[*kept - 1], length / piece);
    length -= piece;
  }
  return points[0];
}

static void stroke_shaft(const HgPen *pen, HgXY start, const HgXY *points, int count, HgXY end) {
  cairo_move_to(pen->cr, start.x, start.y);
  for (int i = 1; i < count; i++)
    cairo_line_to(pen->cr, points[i].x, points[i].y);
  cairo_line_to(pen->cr, end.x, end.y);
  cairo_stroke(pen->cr);
}

void hg_arrow_draw_along(const HgPen *pen, HgArrowKind kind, HgColour colour, const HgXY *points, int count,
                         double size) {
  const Form *form = &FORMS[kind];
  int kept;
  HgXY tip = points[count - 1], neck = find_neck(points, count, form->head_length * size, &kept);
  HgXY forward = hg_xy_unit(hg_xy_sub(tip, neck)),
       barb = hg_xy_scale(hg_xy_across(forward), form->head_half_width * size);
  HgXY into_head = hg_xy_add(neck, 0.1 * size, forward);
  double ems = size / pen->em, outline = 0.1;

  hg_pen_set(pen, colour, form->shaft * ems);
  if (kind == HG_ARROW_SETTLEMENT)
    hg_pen_dash(pen, 0.35 * ems, 0.2 * ems);
  stroke_shaft(pen, points[0], points, kept, into_head);

  hg_pen_set(pen, colour, outline * ems);
  hg_pen_path(pen, (HgXY[]){tip, hg_xy_add(neck, 1, barb), hg_xy_add(neck, -1, barb)}, 3);
  if (kind == HG_ARROW_LOAD || kind == HG_ARROW_REACTION)
    cairo_fill(pen->cr);
  else
    hg_pen_shape(pen, pen->theme->background, 1);

  HgXY start = hg_xy_unit(hg_xy_sub(points[1], points[0]));
  if (kind == HG_ARROW_REACTION) {
    HgXY at = hg_xy_add(points[0], 0.5 * size, start), slash = hg_xy_add(hg_xy_across(start), 0.5, start);
    hg_pen_set(pen, colour, 0.11 * ems);
    hg_pen_line(pen, hg_xy_add(at, 0.36 * size, slash), hg_xy_add(at, -0.36 * size, slash));
  } else if (kind == HG_ARROW_FLOOR && kept > 0) {
    HgXY inside_tail = hg_xy_add(points[0], outline * size, start);
    hg_pen_set(pen, pen->theme->background, (form->shaft - 2 * outline) * ems);
    stroke_shaft(pen, inside_tail, points, kept, into_head);
  }
}

void hg_arrow_draw(const HgPen *pen, HgArrowKind kind, HgColour colour, HgXY tail, HgXY tip, double size) {
  hg_arrow_draw_along(pen, kind, colour, (HgXY[]){tail, tip}, 2, size);
}

void hg_arrow_draw_end_on(const HgPen *pen, HgColour colour, HgXY at, gboolean towards, double size) {
  double radius = 0.55 * size, arm = radius * G_SQRT2 / 2;
  hg_pen_set(pen, colour, 0.12 * size / pen->em);
  hg_pen_circle(pen, at, radius);
  hg_pen_shape(pen, pen->theme->background, 1);
  if (towards) {
    hg_pen_circle(pen, at, 0.2 * size);
    cairo_fill(pen->cr);
    return;
  }
  for (int side = -1; side <= 1; side += 2)
    hg_pen_line(pen, hg_xy_add(at, arm, (HgXY){side, 1}), hg_xy_add(at, -arm, (HgXY){side, 1}));
}

static void draw_quartered(const HgPen *pen, HgColour colour, HgXY at, double radius) {
  hg_pen_set(pen, colour, 0.08);
  hg_pen_circle(pen, at, radius);
  hg_pen_shape(pen, pen->theme->background, 1);
  for (int half = 0; half < 2; half++) {
    cairo_move_to(pen->cr, at.x, at.y);
    cairo_arc(pen->cr, at.x, at.y, radius, half * G_PI, (half + 0.5) * G_PI);
    cairo_fill(pen->cr);
  }
}

void hg_point_draw(const HgPen *pen, HgPointKind kind, HgColour colour, HgXY at, double size) {
  double arm = (kind == HG_POINT_RIGIDITY ? 0.7 : 0.8) * size;
  HgXY tips[] = {{at.x - arm, at.y}, {at.x, at.y - arm}, {at.x + arm, at.y}, {at.x, at.y + arm}};
  hg_pen_set(pen, colour, kind == HG_POINT_RIGIDITY ? 0.15 : kind == HG_POINT_WATCHED ? 0.12 : 0.08);
  switch (kind) {
  case HG_POINT_REFERENCE:
    hg_pen_circle(pen, at, 0.3 * size);
    hg_pen_shape(pen, pen->theme->background, 1);
    hg_pen_line(pen, tips[0], tips[2]);
    hg_pen_line(pen, tips[1], tips[3]);
    break;
  case HG_POINT_WATCHED:
    hg_pen_circle(pen, at, 0.6 * arm);
    cairo_stroke(pen->cr);
    for (gsize k = 0; k < G_N_ELEMENTS(tips); k++)
      hg_pen_line(pen, hg_xy_mix(at, tips[k], 0.6), tips[k]);
    break;
  case HG_POINT_WARNING:
    for (int ring = 0; ring < 2; ring++) {
      hg_pen_set(pen, colour, ring ? 0.07 : 0.16);
      hg_pen_circle(pen, at, (ring ? 0.62 : 0.42) * size);
      cairo_stroke(pen->cr);
    }
    break;
  case HG_POINT_MASS: draw_quartered(pen, colour, at, 0.46 * size); break;
  case HG_POINT_RIGIDITY:
    hg_pen_path(pen, tips, 4);
    hg_pen_shape(pen, pen->theme->background, 1);
    hg_pen_circle(pen, at, 0.15 * size);
    cairo_fill(pen->cr);
    break;
  }
}
