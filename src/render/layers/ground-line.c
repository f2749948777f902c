/* The level of the ground in an elevation, where the model states one. */
#include <glib/gi18n-lib.h>

#include "render/scene/layers.h"

static const double CLEAR = 0.8, WIDTH = 3.2, HATCH = 0.55; /* ems */

/* A line with earth hatched under it, from `from` to the right. */
static void draw_earth(const HgPainter *p, HgXY from) {
  hg_pen_set(&p->pen, p->theme->support, 0.12);
  hg_painter_line(p, from, hg_xy_add(from, WIDTH * p->em, (HgXY){1, 0}));
  hg_pen_set(&p->pen, p->theme->support, 0.06);
  for (int k = 1; k * HATCH <= WIDTH; k++) {
    HgXY top = hg_xy_add(from, k * HATCH * p->em, (HgXY){1, 0});
    hg_painter_line(p, top, hg_xy_add(top, HATCH * p->em, (HgXY){-1, 1}));
  }
  hg_labels_ink_box(p->labels, (HgBox){from.x, from.y, from.x + WIDTH * p->em, from.y + HATCH * p->em});
}

void hg_paint_ground_line(HgPainter *p) {
  double ground = p->layout->model->ground;
  if (isnan(ground) || p->facing < 0 || p->facing == HG_AXIS_Z || p->n_inside == 0)
    return;
  double y = hg_painter_project(p, (double[]){p->layout->low[0], p->layout->low[1], ground}).y;
  HgXY right = {p->bounds.x1 + CLEAR * p->em, y};
  draw_earth(p, (HgXY){p->bounds.x0 - (CLEAR + WIDTH) * p->em, y});
  draw_earth(p, right);
  double width = hg_pen_measure(&p->pen, C_("ground level", "GL"), TRUE, 0);
  HgXY centre = hg_xy_add(right, p->em, (HgXY){WIDTH / 2, -0.7});
  if (hg_labels_claim(p->labels, hg_box_around(centre, width / 2, p->em / 2)))
    hg_pen_write_centred(&p->pen, TRUE, centre, FALSE, p->theme->faint);
}
