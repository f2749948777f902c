/* A section's parts, fibers, axes and dimensions. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/sections/section-facts.h"
#include "base/number.h"
#include "model/geometry/polygon.h"
#include "render/sections/figure.h"

static const double SMALLEST_BAR = 1.5; /* its radius in the viewport */
static const double FINEST_MESH = 5; /* the area of a cell in the viewport, below which lines would fill it */

typedef struct {
  const HgSectionDrawing *drawing;
  const HgSectionLook *look;
  HgPen pen;
  HgSectionMap map, centred;
  HgBox box; /* around the section, in the viewport */
  HgSectionScale scales[2];
} Painting;

static void trace_loop(cairo_t *cr, HgSectionMap map, const double (*corners)[2], int count) {
  cairo_new_sub_path(cr);
  for (int k = 0; k < count; k++) {
    HgXY at = hg_section_map_project(map, corners[k][0], corners[k][1]);
    cairo_line_to(cr, at.x, at.y);
  }
  cairo_close_path(cr);
}

static void trace_cell(cairo_t *cr, HgSectionMap centred, const HgFiberCell *cell) {
  if (cell->corners > 0) {
    trace_loop(cr, centred, cell->outline, cell->corners);
    return;
  }
  HgXY at = hg_section_map_project(centred, cell->y, cell->z);
  cairo_new_sub_path(cr);
  cairo_arc(cr, at.x, at.y, fmax(centred.scale * hg_section_bar_radius(cell), SMALLEST_BAR), 0, 2 * G_PI);
}

static const HgSectionPart *part_of(const HgSectionDrawing *drawing, int part) {
  return &g_array_index(drawing->parts, HgSectionPart, part);
}

void hg_section_drawing_trace_part(const HgSectionDrawing *drawing, cairo_t *cr, HgSectionMap map, int part) {
  const GPtrArray *loops = part_of(drawing, part)->loops;
  for (guint l = 0; l < loops->len; l++) {
    HgPolygon loop = hg_polygon_view(loops->pdata[l]);
    trace_loop(cr, map, (const double(*)[2])loop.corners, loop.n_corners);
  }
  for (int f = 0; f < drawing->n_fibers && loops->len == 0; f++)
    if (hg_fiber_mesh_cell(drawing->mesh, f)->part == part)
      trace_cell(cr, hg_section_map_centred(drawing, map), hg_fiber_mesh_cell(drawing->mesh, f));
}

static HgColour part_colour(const Painting *p, int part) {
  int material = part_of(p->drawing, part)->material;
  return hg_section_material_colour(&g_array_index(p->drawing->materials, HgSectionMaterial, material),
                                    p->pen.theme);
}

static HgColour fiber_colour(const Painting *p, int fiber) {
  const HgFiberCell *cell = hg_fiber_mesh_cell(p->drawing->mesh, fiber);
  if (p->look->values == NULL)
    return part_colour(p, cell->part);
  return hg_section_value_colour(p->scales[cell->law->kind == HG_LAW_CONCRETE], p->look->values[fiber]);
}

/* Where no mesh is shown, a line of the cell's own colour closes the seam. */
static void draw_cell(const Painting *p, int fiber) {
  const HgFiberCell *cell = hg_fiber_mesh_cell(p->drawing->mesh, fiber);
  gboolean lined = p->look->show & HG_SECTION_SHOW_MESH && cell->area * pow(p->map.scale, 2) >= FINEST_MESH;
  if (!lined && p->look->values == NULL)
    return;
  HgColour colour = fiber_colour(p, fiber);
  hg_pen_set(&p->pen, hg_colour_mix(colour, p->pen.theme->text, lined ? 0.3 : 0), 0.05);
  trace_cell(p->pen.cr, p->centred, cell);
  if (p->look->values)
    hg_pen_shape(&p->pen, colour, 1);
  else
    cairo_stroke(p->pen.cr);
}

static void draw_areas(const Painting *p) {
  const HgSectionDrawing *drawing = p->drawing;
  cairo_t *cr = p->pen.cr;
  cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
  for (int part = 0, fiber = 0; part < (int)drawing->parts->len; part++) {
    if (part_of(drawing, part)->loops->len == 0)
      continue;
    hg_section_drawing_trace_part(drawing, cr, p->map, part);
    hg_colour_set(cr, part_colour(p, part), 1);
    cairo_fill(cr);
    for (; fiber < drawing->n_fibers && hg_fiber_mesh_cell(drawing->mesh, fiber)->part <= part; fiber++)
      if (hg_fiber_mesh_cell(drawing->mesh, fiber)->corners > 0)
        draw_cell(p, fiber);
  }

  /* Last, so that a part that lies under another still shows. */
  hg_pen_set(&p->pen, p->pen.theme->member, 0.06);
  for (int part = 0; part < (int)drawing->parts->len; part++)
    if (part_of(drawing, part)->loops->len > 0) {
      hg_section_drawing_trace_part(drawing, cr, p->map, part);
      cairo_stroke(cr);
    }
}

static void draw_bars(const Painting *p) {
  hg_pen_set(&p->pen, p->pen.theme->member, 0.06);
  for (int f = 0; f < p->drawing->n_fibers; f++)
    if (hg_fiber_mesh_cell(p->drawing->mesh, f)->corners == 0) {
      trace_cell(p->pen.cr, p->centred, hg_fiber_mesh_cell(p->drawing->mesh, f));
      hg_pen_shape(&p->pen, fiber_colour(p, f), 1);
    }
}

/* Draws the line through a point with the pen as it is, a little beyond the section, and names its far end.
 */
static void draw_axis(const Painting *p, HgXY through, HgXY along, const char *name, HgColour colour) {
  const HgPen *pen = &p->pen;
  double far = hg_xy_distance(through, hg_box_centre(p->box)) + p->box.x1 - p->box.x0 + p->box.y1 - p->box.y0;
  HgXY from = hg_xy_add(through, -far, along), to = hg_xy_add(through, far, along);
  if (!hg_box_clip(hg_box_grow(p->box, 0.7 * pen->em), &from, &to))
    return;
  hg_pen_line(pen, from, to);
  hg_pen_text(pen, name, hg_xy_add(to, 0.9 * pen->em, along), 0.5, colour);
}

static void draw_axes(const Painting *p) {
  const HgPen *pen = &p->pen;
  double angle = hg_principal_angle(hg_fiber_mesh_elastic(p->drawing->mesh));
  HgXY first = {cos(angle), -sin(angle)}, centroid = p->centred.origin;
  const HgXY along[2] = {first, hg_xy_across(first)};
  for (int k = 0; k < 2; k++) {
    hg_pen_set(pen, pen->theme->text, 0.07);
    cairo_set_dash(pen->cr, (double[]){0.9 * pen->em, 0.2 * pen->em, 0.15 * pen->em, 0.2 * pen->em}, 4, 0);
    draw_axis(p, centroid, along[k],
              (angle == 0 ? (const char *[]){"y", "z"} : (const char *[]){"1", "2"})[k], pen->theme->text);
  }
  hg_pen_set(pen, pen->theme->text, 0.1);
  hg_pen_circle(pen, centroid, 0.25 * pen->em);
  hg_pen_shape(pen, pen->theme->background, 1);
}

/* Where ε + z·κy − y·κz = 0. */
static void draw_neutral_axis(const Painting *p) {
  const double *e = p->look->strains;
  double squared = e[1] * e[1] + e[2] * e[2];
  double size = hypot(p->box.x1 - p->box.x0, p->box.y1 - p->box.y0) / p->map.scale;
  if (!(fabs(e[0]) < size * sqrt(squared)))
    return;
  HgXY nearest = hg_section_map_project(p->centred, e[0] * e[2] / squared, -e[0] * e[1] / squared);
  HgXY along = hg_xy_unit((HgXY){e[1], -e[2]});
  hg_pen_set(&p->pen, p->pen.theme->alarm, 0.16);
  hg_pen_dash(&p->pen, 0.7, 0.25);
  /* Translators: the neutral axis, in two letters. */
  draw_axis(p, nearest, hg_xy_scale(along, along.x > along.y ? 1 : -1), _("NA"), p->pen.theme->alarm);
}

/* Beside the edge from a to b, towards `out`. */
static void draw_dimension(const Painting *p, HgXY a, HgXY b, HgXY out) {
  const HgPen *pen = &p->pen;
  double em = pen->em, length = hg_xy_distance(a, b) / p->map.scale;
  const HgXY ends[2] = {hg_xy_add(a, 1.3 * em, out), hg_xy_add(b, 1.3 * em, out)};
  hg_pen_set(pen, pen->theme->faint, 0.06);
  hg_pen_line(pen, ends[0], ends[1]);
  for (int k = 0; k < 2; k++) {
    hg_pen_line(pen, hg_xy_add(ends[k], -0.9 * em, out), hg_xy_add(ends[k], 0.3 * em, out));
    hg_pen_line(pen, hg_xy_add(ends[k], -0.2 * em, (HgXY){1, -1}),
                hg_xy_add(ends[k], 0.2 * em, (HgXY){1, -1}));
  }
  hg_pen_measure(pen, hg_number_with_unit(p->drawing->units, HG_Q_SECTION_LENGTH, length, 0).text, FALSE, 0);
  hg_pen_write_centred(pen, FALSE, hg_xy_add(hg_xy_mix(a, b, 0.5), 2.05 * em, out), out.x != 0,
                       pen->theme->text);
}

void hg_section_drawing_draw(const HgSectionDrawing *drawing, cairo_t *cr, const HgSectionLook *look,
                             HgSectionMap map) {
  if (drawing->extent.x0 > drawing->extent.x1)
    return;
  HgXY top_left = hg_section_map_project(map, drawing->extent.x0, drawing->extent.y1);
  HgXY bottom_right = hg_section_map_project(map, drawing->extent.x1, drawing->extent.y0);
  Painting p = {drawing, look, .map = map, .centred = hg_section_map_centred(drawing, map),
                .box = {top_left.x, top_left.y, bottom_right.x, bottom_right.y}};
  if (look->values)
    hg_section_find_scales(drawing, look, p.scales);
  hg_pen_start(&p.pen, cr, look->theme);
  draw_areas(&p);
  draw_bars(&p);
  if (look->show & HG_SECTION_SHOW_AXES && drawing->n_fibers > 0 && look->strains == NULL)
    draw_axes(&p);
  if (look->strains)
    draw_neutral_axis(&p);
  if (look->show & HG_SECTION_SHOW_DIMENSIONS) {
    HgXY corner = {top_left.x, bottom_right.y};
    draw_dimension(&p, corner, bottom_right, (HgXY){0, 1});
    draw_dimension(&p, corner, top_left, (HgXY){-1, 0});
  }
  if (look->show & HG_SECTION_SHOW_KEY)
    hg_section_draw_key(drawing, &p.pen, look);
  hg_pen_finish(&p.pen);
}
