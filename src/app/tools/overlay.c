#include "app/tools/overlay.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/number.h"
#include "base/vec.h"

void hg_overlay_plate(const HgPen *pen, HgXY viewport, HgXY at, const char *text) {
  double width = hg_pen_measure(pen, text, FALSE, 0), em = pen->em;
  at.x = MAX(MIN(at.x, viewport.x - width - em), em);
  at.y = MAX(MIN(at.y, viewport.y - em), em);
  hg_pen_set(pen, hg_pen_tint(pen, pen->theme->selected, 0.5), 0.08);
  hg_pen_box(pen, (HgBox){at.x - 0.4 * em, at.y - 0.8 * em, at.x + width + 0.4 * em, at.y + 0.8 * em});
  hg_pen_shape(pen, pen->theme->background, 0.92);
  hg_pen_write(pen, FALSE, at, pen->theme->text);
}

void hg_overlay_tag(const HgOverlay *overlay, HgXY at, const char *text) {
  const HgCamera *camera = &overlay->scene->view.camera;
  hg_overlay_plate(&overlay->pen, (HgXY){camera->width, camera->height}, at, text);
}

static void add_polygon(const HgPen *pen, HgXY centre, double radius, int corners, double turn) {
  cairo_new_sub_path(pen->cr);
  for (int k = 0; k < corners; k++) {
    double angle = 2 * G_PI * (k + turn) / corners;
    cairo_line_to(pen->cr, centre.x + radius * sin(angle), centre.y - radius * cos(angle));
  }
  cairo_close_path(pen->cr);
}

static void draw_cross(const HgPen *pen, HgXY centre, HgXY arm) {
  hg_pen_line(pen, hg_xy_add(centre, -1, arm), hg_xy_add(centre, 1, arm));
  hg_pen_line(pen, hg_xy_add(centre, -1, hg_xy_across(arm)), hg_xy_add(centre, 1, hg_xy_across(arm)));
}

static void draw_mark(const HgPen *pen, HgSnapKind kind, HgXY at) {
  double radius = 0.65 * pen->em;
  hg_pen_set(pen, pen->theme->selected, 0.15);
  switch (kind) {
  case HG_SNAP_NODE: add_polygon(pen, at, 1.2 * radius, 4, 0.5); break;
  case HG_SNAP_MIDPOINT: add_polygon(pen, at, 1.2 * radius, 3, 0); break;
  case HG_SNAP_MEMBER: add_polygon(pen, at, radius, 4, 0); break;
  case HG_SNAP_CROSSING: draw_cross(pen, at, (HgXY){radius, radius}); break;
  case HG_SNAP_GRID_CROSSING:
    draw_cross(pen, at, (HgXY){1.4 * radius, 0});
    hg_pen_circle(pen, at, radius);
    break;
  case HG_SNAP_LINE: hg_pen_circle(pen, at, 0.7 * radius); break;
  default: draw_cross(pen, at, (HgXY){0.8 * radius, 0}); break;
  }
  cairo_stroke(pen->cr);
}

void hg_overlay_snap(const HgOverlay *overlay, const HgSnap *snap, const char *name) {
  static const char *const names[] = {[HG_SNAP_MEMBER] = N_("On member"),
                                      [HG_SNAP_GRID_CROSSING] = N_("Grid crossing"),
                                      [HG_SNAP_MIDPOINT] = N_("Midpoint"),
                                      [HG_SNAP_CROSSING] = N_("Crossing"),
                                      [HG_SNAP_NODE] = N_("Node")};
  const HgPen *pen = &overlay->pen;
  if (snap->kind == HG_SNAP_NONE)
    return;
  HgXY at = hg_scene_point(overlay->scene, snap->at);
  hg_pen_set(pen, pen->theme->selected, 0.07);
  hg_pen_dash(pen, 0.3, 0.3);
  for (int k = 0; k < snap->n_guides; k++)
    hg_pen_line(pen, hg_scene_point(overlay->scene, snap->guides[k]), at);
  draw_mark(pen, snap->kind, at);
  if (name || names[snap->kind])
    hg_overlay_tag(overlay, hg_xy_add(at, pen->em, (HgXY){1.6, 1.9}), name ? name : _(names[snap->kind]));
}

/* From X in a level band, and otherwise from the horizontal. */
static double band_angle(const double along[3]) {
  double angle = along[2] == 0 ? atan2(fabs(along[1]), fabs(along[0]))
                               : atan2(fabs(along[2]), hypot(along[0], along[1]));
  return round(angle * 1800 / G_PI) / 10;
}

void hg_overlay_band(const HgOverlay *overlay, const double from[3], const double to[3]) {
  const HgPen *pen = &overlay->pen;
  HgXY a = hg_scene_point(overlay->scene, from), b = hg_scene_point(overlay->scene, to);
  hg_pen_set(pen, pen->theme->selected, 0.18);
  hg_pen_line(pen, a, b);
  hg_pen_circle(pen, a, 0.25 * pen->em);
  hg_pen_shape(pen, pen->theme->selected, 1);
  double along[3];
  hg_vec_sub(to, from, along);
  if (hg_vec_norm(along) == 0)
    return;
  g_autofree char *text = g_strdup_printf(
      "%s   %s°",
      hg_number_with_unit(overlay->scene->layout->model->units, HG_Q_LENGTH, hg_vec_norm(along), 0).text,
      hg_number_field(band_angle(along)).text);
  hg_overlay_tag(overlay, hg_xy_add(b, pen->em, (HgXY){1.6, -1.7}), text);
}

void hg_overlay_box(const HgOverlay *overlay, HgXY from, HgXY to, gboolean crossing) {
  const HgPen *pen = &overlay->pen;
  hg_pen_set(pen, pen->theme->selected, 0.09);
  if (crossing)
    hg_pen_dash(pen, 0.45, 0.3);
  hg_pen_box(pen, hg_box_include(hg_box_around(from, 0, 0), to));
  hg_pen_shape(pen, pen->theme->selected, 0.1);
}
