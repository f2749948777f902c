#include "mechanics/sections/fibers.h"

#include "mechanics/sections/shape-fibers.h"

static const HgPolygon NO_CELL = {0};

static void add_rectangle(HgCells *cells, const HgPart *part) {
  double dy = part->width / part->ny, dz = part->depth / part->nz, u = dy / 2, v = dz / 2;
  for (int i = 0; i < part->ny; i++)
    for (int k = 0; k < part->nz; k++) {
      double y = part->y + (i - (part->ny - 1) / 2.0) * dy, z = part->z + (k - (part->nz - 1) / 2.0) * dz;
      double corners[4][2] = {{y - u, z - v}, {y + u, z - v}, {y + u, z + v}, {y - u, z + v}};
      hg_cells_add(cells, y, z, dy * dz, (HgPolygon){4, corners});
    }
}

static GArray *even_lines(HgPolygon polygon, int axis, int steps) {
  double extent[2];
  hg_cells_extent(polygon, axis, extent);
  GArray *lines = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), extent, 1);
  hg_cells_extend_lines(lines, extent[1], steps);
  return lines;
}

static void add_polygon(HgCells *cells, const HgPart *part) {
  g_autoptr(GArray) corners = hg_polygon_copy_anticlockwise(hg_polygon_view(part->corners));
  HgPolygon polygon = hg_polygon_view(corners);
  g_autoptr(GArray) y = even_lines(polygon, 0, part->ny), z = even_lines(polygon, 1, part->nz);
  hg_cells_add_grid(cells, polygon, (GArray *[]){y, z});
}

static void add_bars(HgCells *cells, const HgPart *part) {
  for (int i = 0; i < part->count; i++) {
    double t = part->count > 1 ? i / (part->count - 1.0) : 0.5;
    hg_cells_add(cells, part->y1 + t * (part->y2 - part->y1), part->z1 + t * (part->z2 - part->z1),
                 part->area, NO_CELL);
  }
}

static void add_part(HgCells *cells, const HgPart *part) {
  switch (part->item.tag) {
  case HG_TAG_RECTANGLE: add_rectangle(cells, part); break;
  case HG_TAG_RING: hg_cells_add_ring(cells, part); break;
  case HG_TAG_POLYGON: add_polygon(cells, part); break;
  case HG_TAG_BARS: add_bars(cells, part); break;
  case HG_TAG_FIBER: hg_cells_add(cells, part->y, part->z, part->area, NO_CELL); break;
  default: g_assert_not_reached();
  }
}

GArray *hg_fibers_new_outlined(const HgModel *model, const HgSection *section, GArray *outlines) {
  HgCells cells = {g_array_new(FALSE, FALSE, sizeof(HgFiber)), outlines};
  if (section->item.tag == HG_TAG_SHAPE) {
    cells.material = hg_model_find(model, HG_GROUP_MATERIALS, section->material);
    hg_cells_fill_shape(&cells, section);
  }
  for (; cells.part < hg_item_count_children(section); cells.part++) {
    const HgPart *part = hg_item_child(section, cells.part);
    cells.material = hg_model_find(model, HG_GROUP_MATERIALS, part->material);
    add_part(&cells, part);
  }
  return cells.fibers;
}

GArray *hg_fibers_new(const HgModel *model, const HgSection *section) {
  return hg_fibers_new_outlined(model, section, NULL);
}
