/* The drawing grid, and the triad of axes. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "base/number.h"
#include "base/vec.h"
#include "render/scene/layers.h"

enum { MAX_DOTS = 20000 };

/* Steps of 1, 2 and 5 leave the dots between 1.8 and 4.5 ems apart, and twice that where they are
 * foreshortened. */
double hg_scene_grid_step(const HgScene *scene) {
  double widest = (hg_view_facing(&scene->view) < 0 ? 7 : 4.5) * scene->theme->font_size;
  return hg_number_round_down(widest / scene->view.camera.scale);
}

static HgAxis grid_axis(const HgPainter *p) {
  if (p->view->cut)
    return p->view->axis;
  return p->layout->model->space == HG_SPACE_XZ ? HG_AXIS_Y : HG_AXIS_Z;
}

/* The part of the plane that the viewport shows, in the coordinates u and v. */
static gboolean visible_range(const HgPainter *p, HgAxis axis, double at, int u, int v, HgBox *range) {
  *range = HG_BOX_EMPTY;
  for (int corner = 0; corner < 4; corner++) {
    double point[3];
    if (!hg_camera_unproject(&p->view->camera, corner & 1 ? p->viewport.x1 : 0,
                             corner & 2 ? p->viewport.y1 : 0, axis, at, point))
      return FALSE;
    *range = hg_box_include(*range, (HgXY){point[u], point[v]});
  }
  return TRUE;
}

/* Seen at a slant, the grid is a mat around the model, which shows where its plane lies. */
static HgBox mat(const HgPainter *p, HgBox range, int u, int v, double step) {
  if (p->facing >= 0 || p->layout->n_nodes == 0)
    return range;
  const double *low = p->layout->low, *high = p->layout->high;
  HgBox near = hg_box_grow((HgBox){low[u], low[v], high[u], high[v]}, 4 * step);
  return (HgBox){fmax(range.x0, near.x0), fmax(range.y0, near.y0), fmin(range.x1, near.x1),
                 fmin(range.y1, near.y1)};
}

static void draw_origin_lines(const HgPainter *p, double point[3], int u, int v) {
  point[u] = point[v] = 0;
  HgXY origin = hg_painter_project(p, point);
  origin = (HgXY){floor(origin.x) + 0.5, floor(origin.y) + 0.5};
  hg_pen_set(&p->pen, hg_pen_tint(&p->pen, p->theme->grid, 0.7), 1 / p->em);
  hg_painter_line(p, (HgXY){0, origin.y}, (HgXY){p->viewport.x1, origin.y});
  hg_painter_line(p, (HgXY){origin.x, 0}, (HgXY){origin.x, p->viewport.y1});
}

void hg_paint_dots(HgPainter *p) {
  HgAxis axis = grid_axis(p);
  int u = (int)(axis + 1) % 3, v = (int)(axis + 2) % 3;
  double step = hg_scene_grid_step(p->scene), point[3], half = 0.075 * p->em;
  point[axis] = p->view->cut ? p->view->at : 0;
  HgBox range;
  if (!hg_painter_shows(p, HG_SHOW_DOTS) || !visible_range(p, axis, point[axis], u, v, &range))
    return;
  range = mat(p, range, u, v, step);
  double first_u = ceil(range.x0 / step), first_v = ceil(range.y0 / step);
  double count_u = floor(range.x1 / step) - first_u + 1, count_v = floor(range.y1 / step) - first_v + 1;
  if (count_u < 1 || count_v < 1 || count_u * count_v > MAX_DOTS)
    return;
  if (p->facing >= 0)
    draw_origin_lines(p, point, u, v);
  hg_colour_set(p->pen.cr, hg_colour_mix(p->theme->grid, p->theme->ghost, 0.6), 1);
  for (int i = 0; i < (int)count_u; i++)
    for (int j = 0; j < (int)count_v; j++) {
      point[u] = (first_u + i) * step;
      point[v] = (first_v + j) * step;
      hg_pen_box(&p->pen, hg_box_around(hg_painter_project(p, point), half, half));
      cairo_fill(p->pen.cr);
    }
  g_autofree char *text =
      g_strdup_printf(_("Grid %s"), hg_number_with_unit(p->units, HG_Q_LENGTH, step, 0).text);
  hg_labels_offer(p->labels, &(HgLabel){.rank = HG_RANK_HEADLINE,
                                        .at = {p->viewport.x1 - 0.4 * p->em, p->viewport.y1 - p->em},
                                        .away = {-1, 0},
                                        .colour = p->theme->faint,
                                        .text = hg_labels_keep(p->labels, text)});
}

void hg_paint_triad(HgPainter *p) {
  static const char *const NAMES[] = {"X", "Y", "Z"};
  double arm = 2 * p->em;
  HgBox box = hg_box_around((HgXY){0, 0}, 0.4 * p->em, 0.4 * p->em);
  for (int axis = 0; axis < 3; axis++)
    box = hg_box_include(box, hg_xy_scale(hg_painter_axis(p, axis), arm + p->em));
  HgXY origin = {0.7 * p->em - box.x0, p->viewport.y1 - 0.7 * p->em - box.y1};
  for (int axis = 0; axis < 3; axis++) {
    HgXY along = hg_painter_axis(p, axis), tip = hg_xy_add(origin, arm, along);
    if (hg_xy_norm(along) < 0.2)
      continue;
    hg_arrow_draw(&p->pen, HG_ARROW_LOAD, p->theme->faint, origin, tip, 0.65 * p->em);
    hg_pen_text(&p->pen, NAMES[axis], hg_xy_add(tip, 0.65 * p->em, hg_xy_unit(along)), 0.5, p->theme->faint);
  }
  hg_labels_reserve(p->labels,
                    (HgBox){0, origin.y + box.y0, origin.x + box.x1 + 0.3 * p->em, p->viewport.y1});
}
