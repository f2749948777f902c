/* The section on its grid, under the marks of what is chosen or being drawn. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "app/section-editor/sketch.h"
#include "app/tools/overlay.h"
#include "base/number.h"

enum { CLOSEST_LINES = 7, STEPS_TO_A_MAJOR_LINE = 10 };

static void draw_lines(const HgPen *pen, HgXY origin, double gap, const HgSectionLook *look) {
  HgXY first = {fmod(origin.x, gap), fmod(origin.y, gap)};
  for (int k = 0; first.x + k * gap < look->width; k++) {
    double x = floor(first.x + k * gap) + 0.5;
    hg_pen_line(pen, (HgXY){x, 0}, (HgXY){x, look->height});
  }
  for (int k = 0; first.y + k * gap < look->height; k++) {
    double y = floor(first.y + k * gap) + 0.5;
    hg_pen_line(pen, (HgXY){0, y}, (HgXY){look->width, y});
  }
}

static void draw_grid(const HgSketch *self, const HgPen *pen, const HgSectionLook *look) {
  double gap = hg_sketch_grid_step(self) * self->map.scale;
  HgXY origin = self->map.origin;
  hg_pen_set(pen, hg_pen_tint(pen, pen->theme->text, 0.035), 1 / pen->em);
  if (gap >= CLOSEST_LINES)
    draw_lines(pen, origin, gap, look);
  hg_pen_set(pen, hg_pen_tint(pen, pen->theme->text, 0.09), 1 / pen->em);
  draw_lines(pen, origin, STEPS_TO_A_MAJOR_LINE * gap, look);
  hg_pen_set(pen, hg_pen_tint(pen, pen->theme->text, 0.25), 1 / pen->em);
  origin = (HgXY){floor(origin.x) + 0.5, floor(origin.y) + 0.5};
  hg_pen_line(pen, (HgXY){origin.x, 0}, (HgXY){origin.x, look->height});
  hg_pen_line(pen, (HgXY){0, origin.y}, (HgXY){look->width, origin.y});
}

static void mark_part(const HgSketch *self, const HgPen *pen, int part, HgColour colour) {
  hg_pen_set(pen, colour, 0.18);
  hg_section_drawing_trace_part(self->draft->drawing, pen->cr, self->map, part);
  cairo_stroke(pen->cr);
}

static void draw_handles(const HgSketch *self, const HgPen *pen, const HgPart *part) {
  g_autoptr(GArray) handles = hg_part_handles(part);
  for (int k = 0; k < (int)handles->len; k++) {
    hg_pen_set(pen, pen->theme->selected, 0.12);
    hg_pen_box(pen, hg_box_around(hg_sketch_project(self, g_array_index(handles, HgXY, k)), 0.3 * pen->em,
                                  0.3 * pen->em));
    hg_pen_shape(pen, k == self->handle ? pen->theme->selected : pen->theme->background, 1);
  }
}

static void mark_chosen(const HgSketch *self, const HgPen *pen) {
  HgDraft *draft = self->draft;
  if (self->part >= 0 && self->part < hg_item_count_children(draft->section))
    mark_part(self, pen, self->part, pen->theme->hovered);
  for (int n = 0; n < hg_draft_count_chosen(draft); n++)
    mark_part(self, pen, hg_draft_nth_chosen(draft, n), pen->theme->selected);
  if (self->tool == HG_SKETCH_SELECT && hg_draft_count_chosen(draft) == 1)
    draw_handles(self, pen, hg_item_child(draft->section, hg_draft_nth_chosen(draft, 0)));
}

static void draw_band(const HgSketch *self, const HgPen *pen) {
  HgXY to = hg_sketch_project(self, self->snap.at);
  hg_pen_set(pen, pen->theme->selected, 0.13);
  for (int k = (int)self->points->len - 1; k >= 0; k--) {
    HgXY from = hg_sketch_project(self, g_array_index(self->points, HgXY, k));
    if (self->tool == HG_TAG_RECTANGLE)
      hg_pen_box(pen, hg_box_include(hg_box_around(from, 0, 0), to));
    else
      hg_pen_path(pen, (HgXY[]){from, to}, 2);
    cairo_stroke(pen->cr);
    hg_pen_circle(pen, from, 0.2 * pen->em);
    hg_pen_shape(pen, pen->theme->selected, 1);
    to = from;
  }
}

/* The size of what is being drawn, or else where the point is. */
static char *describe_snap(const HgSketch *self) {
  static const char *const names[] = {[HG_LANDMARK_CORNER] = N_("Corner"),
                                      [HG_LANDMARK_MIDPOINT] = N_("Midpoint"),
                                      [HG_LANDMARK_CENTRE] = N_("Centre"),
                                      [HG_LANDMARK_QUADRANT] = N_("Quadrant"),
                                      [HG_LANDMARK_BAR] = N_("Bar")};
  HgUnits units = self->draft->model->units;
  GString *text = g_string_new(names[self->snap.kind] ? _(names[self->snap.kind]) : "");
  g_string_append(text, text->len > 0 ? "   " : "");
  HgXY at = self->snap.at;
  guint count = self->points->len;
  HgXY span = count > 0 ? hg_xy_sub(at, g_array_index(self->points, HgXY, count - 1)) : at;
  if (count == 0)
    g_string_append_printf(text, "y %s  z %s", hg_number_shown(units, HG_Q_SECTION_LENGTH, at.x, 0).text,
                           hg_number_with_unit(units, HG_Q_SECTION_LENGTH, at.y, 0).text);
  else if (self->tool == HG_TAG_RECTANGLE)
    g_string_append_printf(text, "%s × %s", hg_number_shown(units, HG_Q_SECTION_LENGTH, fabs(span.x), 0).text,
                           hg_number_with_unit(units, HG_Q_SECTION_LENGTH, fabs(span.y), 0).text);
  else
    g_string_append(text, hg_number_with_unit(units, HG_Q_SECTION_LENGTH, hg_xy_norm(span), 0).text);
  return g_string_free(text, FALSE);
}

static void draw_snap(const HgSketch *self, const HgPen *pen, const HgSectionLook *look) {
  HgXY at = hg_sketch_project(self, self->snap.at);
  double arm = 0.6 * pen->em;
  hg_pen_set(pen, pen->theme->selected, 0.15);
  if (self->snap.kind != HG_LANDMARK_NONE && self->snap.kind != HG_LANDMARK_GRID) {
    hg_pen_box(pen, hg_box_around(at, arm, arm));
    cairo_stroke(pen->cr);
  } else {
    hg_pen_line(pen, (HgXY){at.x - arm, at.y}, (HgXY){at.x + arm, at.y});
    hg_pen_line(pen, (HgXY){at.x, at.y - arm}, (HgXY){at.x, at.y + arm});
  }
  g_autofree char *text = describe_snap(self);
  hg_overlay_plate(pen, (HgXY){look->width, look->height}, hg_xy_add(at, pen->em, (HgXY){1.6, 1.9}), text);
}

void hg_sketch_draw(const HgSketch *self, cairo_t *cr, const HgSectionLook *look) {
  HgOverlay overlay = {0};
  HgPen *pen = &overlay.pen;
  hg_pen_start(pen, cr, look->theme);
  draw_grid(self, pen, look);
  if (self->draft->drawing) {
    hg_section_drawing_draw(self->draft->drawing, cr, look, self->map);
    mark_chosen(self, pen);
  }
  draw_band(self, pen);
  if (self->drag == HG_DRAG_BOX)
    hg_overlay_box(&overlay, self->pressed, self->pointer, FALSE);
  if (self->snapping)
    draw_snap(self, pen, look);
  hg_pen_finish(pen);
}
