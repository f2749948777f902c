/* The geometry of a section's drawing: its parts, its place in the viewport, and what lies at a point. */
#include <math.h>

#include "mechanics/sections/shape.h"
#include "model/geometry/polygon.h"
#include "model/schema/law-class.h"
#include "render/sections/figure.h"

enum { CHORDS_IN_A_CIRCLE = 96 };

static int find_material(HgSectionDrawing *drawing, const HgModel *model, const char *name) {
  int index = hg_model_index(model, HG_GROUP_MATERIALS, name);
  const HgItem *item = hg_model_get(model, HG_GROUP_MATERIALS, index);
  HgSectionMaterial material = {NULL, index, hg_law_class(item)->kind == HG_LAW_CONCRETE};
  for (guint k = 0; k < drawing->materials->len; k++) {
    const HgSectionMaterial *other = &g_array_index(drawing->materials, HgSectionMaterial, k);
    if (other->index == index)
      return (int)k;
    material.shade += other->concrete == material.concrete;
  }
  material.name = g_strdup(name);
  g_array_append_val(drawing->materials, material);
  return (int)drawing->materials->len - 1;
}

static GArray *new_circle(const HgPart *ring, double radius) {
  GArray *loop = hg_corners_new();
  for (int k = 0; k < CHORDS_IN_A_CIRCLE; k++) {
    double angle = 2 * G_PI * k / CHORDS_IN_A_CIRCLE;
    g_array_append_vals(loop, (double[]){ring->y + radius * cos(angle), ring->z + radius * sin(angle)}, 1);
  }
  return loop;
}

static GPtrArray *new_loops(const HgPart *part) {
  GPtrArray *loops = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  if (part->item.tag == HG_TAG_RECTANGLE) {
    HgBox box = hg_box_around((HgXY){part->y, part->z}, part->width / 2, part->depth / 2);
    const double corners[4][2] = {{box.x0, box.y0}, {box.x1, box.y0}, {box.x1, box.y1}, {box.x0, box.y1}};
    g_ptr_array_add(loops, g_array_append_vals(hg_corners_new(), corners, 4));
  } else if (part->item.tag == HG_TAG_RING) {
    g_ptr_array_add(loops, new_circle(part, part->outer));
    if (part->inner > 0)
      g_ptr_array_add(loops, new_circle(part, part->inner));
  } else if (part->item.tag == HG_TAG_POLYGON) {
    g_ptr_array_add(loops,
                    g_array_append_vals(hg_corners_new(), part->corners->data, part->corners->len / 2));
  }
  return loops;
}

static void add_part(HgSectionDrawing *drawing, const HgModel *model, const char *material,
                     GPtrArray *loops) {
  HgSectionPart part = {find_material(drawing, model, material), loops};
  g_array_append_val(drawing->parts, part);
  for (guint l = 0; l < loops->len; l++) {
    HgPolygon loop = hg_polygon_view(loops->pdata[l]);
    for (int k = 0; k < loop.n_corners; k++)
      drawing->extent = hg_box_include(drawing->extent, (HgXY){loop.corners[k][0], loop.corners[k][1]});
  }
}

static void read_mesh(HgSectionDrawing *drawing) {
  const HgElasticSection *elastic = hg_fiber_mesh_elastic(drawing->mesh);
  if (!isfinite(elastic->centroid[0] + elastic->centroid[1]))
    return;
  drawing->n_fibers = hg_fiber_mesh_count(drawing->mesh);
  memcpy(drawing->centroid, elastic->centroid, sizeof drawing->centroid);
  gboolean steel = FALSE;
  for (int f = 0; f < drawing->n_fibers; f++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(drawing->mesh, f);
    drawing->ft = fmax(drawing->ft, cell->law->E * cell->law->cracking_strain);
    if (cell->law->kind == HG_LAW_CONCRETE)
      drawing->fc = fmax(drawing->fc, cell->law->strength);
    else
      steel = TRUE;
    for (int side = -1; side <= 1 && cell->corners == 0; side += 2) {
      double radius = side * hg_section_bar_radius(cell);
      drawing->extent = hg_box_include(drawing->extent, (HgXY){drawing->centroid[0] + cell->y + radius,
                                                               drawing->centroid[1] + cell->z + radius});
    }
  }
  drawing->fc *= steel;
}

HgSectionDrawing *hg_section_drawing_new(const HgModel *model, const HgSection *section) {
  HgSectionDrawing *drawing = g_new(HgSectionDrawing, 1);
  *drawing = (HgSectionDrawing){
      .units = model->units,
      .mesh = hg_fiber_mesh_new(model, section, HG_SPACE_3D),
      .extent = HG_BOX_EMPTY,
      .materials = g_array_new(FALSE, FALSE, sizeof(HgSectionMaterial)),
      .parts = g_array_new(FALSE, FALSE, sizeof(HgSectionPart)),
  };
  if (section->item.tag == HG_TAG_SHAPE)
    add_part(drawing, model, section->material, hg_shape_outline(section));
  for (int k = 0; k < hg_item_count_children(section); k++) {
    const HgPart *part = hg_item_child(section, k);
    add_part(drawing, model, part->material, new_loops(part));
  }
  if (drawing->mesh)
    read_mesh(drawing);
  return drawing;
}

void hg_section_drawing_free(HgSectionDrawing *drawing) {
  if (drawing == NULL)
    return;
  for (guint k = 0; k < drawing->materials->len; k++)
    g_free(g_array_index(drawing->materials, HgSectionMaterial, k).name);
  for (guint k = 0; k < drawing->parts->len; k++)
    g_ptr_array_unref(g_array_index(drawing->parts, HgSectionPart, k).loops);
  g_array_unref(drawing->materials);
  g_array_unref(drawing->parts);
  g_clear_pointer(&drawing->mesh, hg_fiber_mesh_unref);
  g_free(drawing);
}

HgSectionMap hg_section_drawing_fit(const HgSectionDrawing *drawing, const HgSectionLook *look) {
  double em = look->theme->font_size;
  double dimensions = look->show & HG_SECTION_SHOW_DIMENSIONS ? 3 * em : em;
  double names = look->show & HG_SECTION_SHOW_AXES || look->strains ? 2.2 * em : em;
  HgBox room = {dimensions, names, look->width - names,
                look->height - dimensions - hg_section_key_height(drawing, look)};
  HgBox extent = drawing->extent;
  if (!(extent.x1 > extent.x0 || extent.y1 > extent.y0)) /* nothing yet: room for a usual column */
    extent = hg_box_grow((HgBox){0}, 0.4 / hg_units_si(drawing->units, HG_Q_LENGTH));
  double scale = fmin(fmax(room.x1 - room.x0, 1) / (extent.x1 - extent.x0),
                      fmax(room.y1 - room.y0, 1) / (extent.y1 - extent.y0));
  HgXY middle = hg_box_centre(extent);
  return (HgSectionMap){hg_xy_add(hg_box_centre(room), scale, (HgXY){-middle.x, middle.y}), scale};
}

/* The last fiber within reach, among the bars or among the cells. */
static int find_fiber(const HgSectionDrawing *drawing, HgSectionMap map, HgXY at, double reach,
                      gboolean bar) {
  double point[2];
  hg_section_map_locate(hg_section_map_centred(drawing, map), at, point);
  for (int f = drawing->n_fibers - 1; f >= 0; f--) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(drawing->mesh, f);
    HgPolygon outline = {cell->corners, (double(*)[2])cell->outline};
    if (bar != (cell->corners == 0))
      continue;
    if (bar ? hypot(point[0] - cell->y, point[1] - cell->z) <= hg_section_bar_radius(cell) + reach / map.scale
            : hg_polygon_reaches(outline, point, reach / map.scale))
      return f;
  }
  return -1;
}

int hg_section_drawing_fiber_at(const HgSectionDrawing *drawing, HgSectionMap map, HgXY at, double reach) {
  int fiber = find_fiber(drawing, map, at, reach, TRUE);
  if (fiber < 0)
    fiber = find_fiber(drawing, map, at, 0, FALSE);
  return fiber >= 0 ? fiber : find_fiber(drawing, map, at, reach, FALSE);
}

/* A part that is too faulty to have fibers is found by its outline, so that it can be mended. */
int hg_section_drawing_part_at(const HgSectionDrawing *drawing, HgSectionMap map, HgXY at, double reach) {
  int fiber = hg_section_drawing_fiber_at(drawing, map, at, reach);
  if (fiber >= 0)
    return hg_fiber_mesh_cell(drawing->mesh, fiber)->part;
  double point[2];
  hg_section_map_locate(map, at, point);
  for (int k = (int)drawing->parts->len - 1; k >= 0; k--) {
    const GPtrArray *loops = g_array_index(drawing->parts, HgSectionPart, k).loops;
    if (loops->len > 0 && hg_polygon_reaches(hg_polygon_view(loops->pdata[0]), point, reach / map.scale) &&
        !(loops->len > 1 && hg_polygon_contains(hg_polygon_view(loops->pdata[1]), point)))
      return k;
  }
  return -1;
}
