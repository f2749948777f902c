/* In the floor view, the cut line across the slab and the forces that pass through it. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "render/floors/floors.h"
#include "results/slice.h"

static const double BESIDE = 0.5, ARROW = 2.6, ARC = 1.5; /* ems */

typedef struct {
  const HgPainter *painter;
  HgXY at, along, left;
} Cut;

static void draw_line(const HgPainter *p, HgXY a, HgXY b) {
  HgXY along = hg_xy_unit(hg_xy_sub(b, a));
  double beyond = hypot(p->viewport.x1, p->viewport.y1);
  HgXY far[2] = {hg_xy_add(a, -beyond, along), hg_xy_add(b, beyond, along)};
  hg_pen_set(&p->pen, p->theme->alarm, 0.06);
  hg_pen_dash(&p->pen, 0.2, 0.3);
  if (hg_box_clip(p->bounds, &far[0], &far[1])) /* the cut goes right across, however short the line */
    hg_painter_line(p, far[0], far[1]);
  hg_pen_set(&p->pen, p->theme->alarm, 0.15);
  cairo_set_dash(p->pen.cr, (double[]){1.5 * p->em, 0.25 * p->em, 0.25 * p->em, 0.25 * p->em}, 4, 0);
  hg_painter_line(p, a, b);
  hg_painter_ink(p, (HgXY[]){a, b}, 2);
  hg_pen_set(&p->pen, p->theme->alarm, 0.12);
  for (int end = 0; end < 2; end++) {
    hg_pen_circle(&p->pen, end ? b : a, 0.38 * p->em);
    hg_pen_shape(&p->pen, p->theme->background, 1);
  }
}

static void offer(const HgPainter *p, HgXY at, HgXY away, const char *symbol, HgQuantity quantity,
                  double value) {
  hg_painter_value(p,
                   &(HgLabel){HG_RANK_HEADLINE, 5, at, away, .colour = p->theme->alarm, .prefix = symbol,
                              .value = fabs(value), .quantity = quantity, .with_unit = TRUE, .bold = TRUE});
}

/* On each side, the force on the part that lies there. */
static void draw_shear(const Cut *cut, double shear) {
  const HgPainter *p = cut->painter;
  HgXY centre = hg_xy_add(cut->at, 3.6 * p->em, cut->along);
  for (int side = -1; side <= 1 && shear != 0; side += 2) {
    HgXY middle = hg_xy_add(centre, side * BESIDE * p->em, cut->left);
    HgXY half = hg_xy_scale(cut->along, side * copysign(ARROW / 2 * p->em, shear));
    hg_arrow_draw(&p->pen, HG_ARROW_LOAD, p->theme->alarm, hg_xy_sub(middle, half),
                  hg_xy_add(middle, 1, half), 0.9 * p->em);
    hg_labels_reserve_line(p->labels, hg_xy_sub(middle, half), hg_xy_add(middle, 1, half), 0.15 * p->em);
  }
  offer(p, hg_xy_add(centre, -(BESIDE + 0.3) * p->em, cut->left), hg_xy_scale(cut->left, -1), "V ",
        HG_Q_FORCE, shear);
}

/* Likewise an arc on each side: anticlockwise on the left where the moment is positive. */
static void draw_moment(const Cut *cut, double moment) {
  enum { POINTS = 13 };
  const HgPainter *p = cut->painter;
  HgXY centre = hg_xy_add(cut->at, -3.6 * p->em, cut->along);
  for (int side = -1; side <= 1 && moment != 0; side += 2) {
    HgXY points[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double angle = copysign(1.05, moment) * (2.0 * i / (POINTS - 1) - 1);
      points[i] = hg_xy_add(hg_xy_add(centre, side * ARC * p->em * (cos(angle) - 0.2), cut->left),
                            -ARC * p->em * sin(angle), cut->along);
    }
    hg_arrow_draw_along(&p->pen, HG_ARROW_LOAD, p->theme->alarm, points, POINTS, 0.8 * p->em);
    hg_painter_ink(p, points, POINTS);
  }
  offer(p, hg_xy_add(centre, (ARC - 0.1) * p->em, cut->left), cut->left, "M ", HG_Q_MOMENT, moment);
}

static double unless_noise(const HgPainter *p, HgQuantity quantity, double value) {
  return fabs(value) > 100 * hg_painter_noise(p, quantity) ? value : 0;
}

static void draw_forces(const HgPainter *p, int floor, const HgSlice *slice, HgXY along) {
  Cut cut = {p, hg_painter_on_floor(p, floor, slice->at), along, hg_xy_across(along)};
  double shear = unless_noise(p, HG_Q_FORCE, slice->shear),
         normal = unless_noise(p, HG_Q_FORCE, slice->normal);
  draw_shear(&cut, shear);
  draw_moment(&cut, unless_noise(p, HG_Q_MOMENT, slice->moment));
  double mean = hg_number_trim(p->units, HG_Q_LINE_LOAD, fabs(shear) / slice->width);
  hg_legend_add(p->legend, (HgKey){HG_KEY_LINE, p->theme->alarm},
                normal < 0 ? _("Cut %s long: mean shear %s, compression %s")
                           : _("Cut %s long: mean shear %s, tension %s"),
                hg_number_with_unit(p->units, HG_Q_LENGTH, slice->width, 0).text,
                hg_number_with_unit(p->units, HG_Q_LINE_LOAD, mean, 0).text,
                hg_number_with_unit(p->units, HG_Q_FORCE, fabs(normal), 0).text);
}

void hg_paint_slice(HgPainter *p) {
  int first = hg_view_floor(p->view, p->layout);
  if (first < 0 || !p->view->sliced)
    return;
  const double(*ends)[2] = p->view->slice;
  HgXY a = hg_painter_on_floor(p, first, ends[0]), b = hg_painter_on_floor(p, first, ends[1]);
  draw_line(p, a, b);
  if (!hg_painter_has_forces(p))
    return;
  int count = 0;
  for (int f = first; f < p->layout->n_floors; f++) {
    HgSlice slice;
    if (!hg_painter_sees_floor(p, f) || !hg_slice_floor(p->scene->state, f, ends[0], ends[1], &slice) ||
        slice.width == 0)
      continue;
    draw_forces(p, f, &slice, hg_xy_unit(hg_xy_sub(b, a)));
    count++;
  }
  if (count == 0)
    hg_legend_add(p->legend, (HgKey){HG_KEY_LINE, p->theme->alarm}, "%s", _("The cut misses the slab"));
}
