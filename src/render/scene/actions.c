#include "render/scene/actions.h"

#include <math.h>

#include "base/vec.h"

static const double END_ON =
    0.15; /* a unit vector that looks shorter than this points at or from the viewer */

/* One component, turned so that its value is positive. */
typedef struct {
  const HgPainter *painter;
  const HgActionStyle *style;
  HgXY at;
  double direction[3];
  double size, share;
  HgLabel label;
  HgHit hit;
} Component;

void hg_action_style_cover(HgActionStyle *style, const double value[6]) {
  for (int dof = 0; dof < 6; dof++)
    style->largest[dof / 3] = fmax(style->largest[dof / 3], fabs(value[dof]));
}

static void draw_end_on(Component *c) {
  const HgPainter *p = c->painter;
  gboolean towards = hg_vec_dot(c->direction, p->axes[2]) > 0;
  hg_arrow_draw_end_on(&p->pen, c->style->colour, c->at, towards, c->size);
  hg_labels_ink_box(p->labels, hg_box_around(c->at, 0.6 * c->size, 0.6 * c->size));
  c->label.prefix = towards ? "⊙ " : "⊗ ";
  c->label.away = hg_xy_unit((HgXY){-1, -1});
  c->label.at = hg_xy_add(c->at, (c->style->kind == HG_ARROW_REACTION ? 1.4 : 0.8) * c->size, c->label.away);
}

/* Away from the members of a supported node: down, unless they leave it downwards or sideways only. */
static HgXY outside_of(const Component *c) {
  HgXY pull = c->painter->nodes[c->hit.index].pull;
  if (fabs(pull.x) > 4 * fabs(pull.y) + 0.3)
    return (HgXY){pull.x > 0 ? -1 : 1, 0};
  return (HgXY){0, pull.y > 0.8 && c->painter->facing != HG_AXIS_Z ? -1 : 1};
}

/* An arrow pushes on its point, unless it would lie on something and can pull from the other side instead. A
 * support's keeps to the side of the ground. */
static gboolean is_pulling(const Component *c, HgXY along, double near, double far) {
  const HgPainter *p = c->painter;
  if (c->style->kind == HG_ARROW_REACTION) {
    double inwards = hg_xy_dot(along, p->nodes[c->hit.index].pull);
    if (fabs(c->direction[2]) > 0.7)
      return along.y * (outside_of(c).y < 0 ? -1 : 1) > 0;
    if (fabs(inwards) > 0.5)
      return inwards < 0;
  }
  double behind = hg_labels_inked(p->labels, hg_xy_add(c->at, -near, along), hg_xy_add(c->at, -far, along));
  double ahead = hg_labels_inked(p->labels, hg_xy_add(c->at, near, along), hg_xy_add(c->at, far, along));
  return ahead < behind - 0.6;
}

static void draw_straight(Component *c, gboolean two_heads) {
  const HgPainter *p = c->painter;
  const HgActionStyle *style = c->style;
  HgXY along = hg_xy_unit(hg_painter_direction(p, c->direction));
  double near = style->gap * c->size,
         far = near + style->length * c->size * (style->shortest + (1 - style->shortest) * c->share);
  gboolean pulls = is_pulling(c, along, near, far);
  HgXY out = hg_xy_scale(along, pulls ? 1 : -1),
       ends[2] = {hg_xy_add(c->at, near, out), hg_xy_add(c->at, far, out)};
  HgXY tail = ends[!pulls], tip = ends[pulls];
  hg_arrow_draw(&p->pen, c->style->kind, c->style->colour, tail, tip, c->size);
  if (two_heads)
    hg_arrow_draw(&p->pen, c->style->kind, c->style->colour, tail, hg_xy_add(tip, -0.6 * c->size, along),
                  c->size);
  for (int side = -1; side <= 1; side++) {
    HgXY shift = hg_xy_scale(hg_xy_across(along), 0.25 * side * c->size);
    hg_painter_ink(p, (HgXY[]){hg_xy_add(tail, 1, shift), hg_xy_add(tip, 1, shift)}, 2);
  }
  if (!p->crowded)
    hg_labels_reserve_line(p->labels, tail, tip, 0.1 * c->size);
  hg_picker_add_stand_in(p->picker, c->hit, tail, tip, 0);
  c->label.at = ends[1];
  c->label.away = out;
  if (fabs(out.y) < 0.2) { /* written over the shaft, where it takes least room */
    c->label.at = hg_xy_mix(ends[0], ends[1], 0.7);
    c->label.flank = 0.35 * c->size;
    c->label.away = (HgXY){0, -1};
  }
}

/* Part of a circle about the moment's axis, right-handed, whose middle lies towards `middle` in the picture.
 */
static void draw_arc(Component *c, HgXY centre, HgXY middle, double radius, double half_sweep) {
  enum { POINTS = 21 };
  const HgPainter *p = c->painter;
  double u[3], v[3];
  hg_vec_to_global(p->axes, (double[]){middle.x, -middle.y, 0}, u);
  hg_vec_add(u, -hg_vec_dot(u, c->direction), c->direction, u);
  hg_vec_normalise(u);
  hg_vec_cross(c->direction, u, v);
  HgXY top = hg_painter_direction(p, u), side = hg_painter_direction(p, v), points[POINTS];
  for (int i = 0; i < POINTS; i++) {
    double angle = half_sweep * (2.0 * i / (POINTS - 1) - 1);
    points[i] = hg_xy_add(hg_xy_add(centre, radius * cos(angle), top), radius * sin(angle), side);
  }
  gboolean slight = c->style->kind == HG_ARROW_FLOOR || p->facing < 0;
  hg_arrow_draw_along(&p->pen, c->style->kind, c->style->colour, points, POINTS,
                      (slight ? 0.68 : 0.85) * c->size);
  for (int i = 2; i < POINTS - 3 && p->facing < 0 && c->style->kind != HG_ARROW_FLOOR; i++) {
    double angle = half_sweep * ((2.0 * i - 1) / (POINTS - 1) - 1);
    hg_pen_set(&p->pen, c->style->colour, 0.22 * c->size / p->em);
    if (cos(angle) * hg_vec_dot(u, p->axes[2]) + sin(angle) * hg_vec_dot(v, p->axes[2]) > 0)
      hg_pen_line(&p->pen, points[i - 1], points[i]);
  }
  hg_painter_ink(p, points, POINTS);
  for (int i = 4; i < POINTS; i += 4)
    hg_picker_add_stand_in(p->picker, c->hit, points[i - 4], points[i], 0);
  c->label.at = points[p->facing < 0 ? POINTS / 2 : POINTS * 3 / 4];
  c->label.away = hg_xy_unit(hg_xy_sub(c->label.at, centre));
}

/* At a slant three arcs about one point would tangle, so each is moved out along its own axle. Its near half
 * is drawn stouter, or it could be read as turning either way. */
static void draw_arc_on_axle(Component *c) {
  const HgPainter *p = c->painter;
  HgXY along = hg_xy_unit(hg_painter_direction(p, c->direction));
  double near = c->style->gap * c->size, far = near + 3 * c->size;
  HgXY out = hg_xy_scale(along, is_pulling(c, along, near, far) ? 1 : -1);
  HgXY centre = hg_xy_add(c->at, near + 1.6 * c->size, out), across = hg_xy_across(out);
  hg_pen_set(&p->pen, c->style->colour, 0.06);
  hg_pen_line(&p->pen, hg_xy_add(c->at, near, out), hg_xy_add(c->at, far, out));
  draw_arc(c, centre, hg_xy_scale(across, across.y + 0.2 * across.x > 0 ? -1 : 1), 1.15 * c->size,
           0.78 * G_PI);
}

static void draw_moment(Component *c) {
  double towards = fabs(hg_vec_dot(c->direction, c->painter->axes[2]));
  if (towards < END_ON)
    draw_straight(c, TRUE);
  else if (c->painter->facing < 0 && towards < 0.9 && c->hit.group != HG_GROUP_FLOORS)
    draw_arc_on_axle(c);
  else if (c->style->kind == HG_ARROW_REACTION)
    draw_arc(c, c->at, outside_of(c), 1.7 * c->size, 0.43 * G_PI);
  else
    draw_arc(c, c->at, (HgXY){0, -1}, (1.2 + 0.5 * c->share) * c->size, 0.68 * G_PI);
}

static void draw_component(Component *c, gboolean moment) {
  if (moment)
    draw_moment(c);
  else if (hg_xy_norm(hg_painter_direction(c->painter, c->direction)) < END_ON)
    draw_end_on(c);
  else
    draw_straight(c, FALSE);
  hg_painter_value(c->painter, &c->label);
}

gboolean hg_paint_action(const HgPainter *p, const HgActionStyle *style, HgXY at, const double value[6],
                         const double axes[3][3], HgHit hit) {
  static const double GLOBAL[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  gboolean drawn = FALSE;
  for (int dof = 0; dof < 6; dof++) {
    gboolean moment = dof >= HG_RX;
    double magnitude = fabs(value[dof]);
    if (!(style->dofs & 1U << dof) ||
        magnitude <= fmax(style->least * style->largest[moment], style->noise[moment]))
      continue;
    Component c = {
        p,         style, at, .size = hg_painter_symbol_size(p), .share = magnitude / style->largest[moment],
        .hit = hit};
    c.label = (HgLabel){.rank = style->rank,
                        .weight = style->weight + c.share,
                        .colour = style->colour,
                        .value = magnitude,
                        .quantity = style->quantity[moment],
                        .with_unit = style->with_unit || moment,
                        .common = style->rank == HG_RANK_LOAD && hit.group != HG_GROUP_FLOORS};
    hg_vec_scale((axes ? axes : GLOBAL)[dof % 3], copysign(1, value[dof]), c.direction);
    draw_component(&c, moment);
    drawn = TRUE;
  }
  return drawn;
}
