/* A `shape` or `fibers` section drawn to scale, with y to the right and z up, on the screen and on paper. */
#pragma once

#include "model/model.h"
#include "render/theme.h"
#include "render/xy.h"

/* Where a section lies in a viewport. */
typedef struct {
  HgXY origin;  /* of the section's axes */
  double scale; /* viewport units to a unit of length */
} HgSectionMap;

static inline HgXY hg_section_map_project(HgSectionMap map, double y, double z) {
  return (HgXY){map.origin.x + map.scale * y, map.origin.y - map.scale * z};
}

static inline void hg_section_map_locate(HgSectionMap map, HgXY at, double yz[2]) {
  yz[0] = (at.x - map.origin.x) / map.scale;
  yz[1] = (map.origin.y - at.y) / map.scale;
}

typedef enum {
  HG_SECTION_SHOW_MESH = 1 << 0,
  HG_SECTION_SHOW_AXES = 1 << 1, /* the centroid and the principal axes */
  HG_SECTION_SHOW_DIMENSIONS = 1 << 2,
  HG_SECTION_SHOW_KEY = 1 << 3, /* along the bottom: the materials, or the colour bar of `values` */
  HG_SECTION_SHOW_ALL = (1 << 4) - 1,
} HgSectionShow;

typedef struct {
  const HgTheme *theme;
  double width, height; /* of the viewport */
  HgSectionShow show;

  /* Fibers are coloured by these, if given: one for each, in the order of the mesh's cells. */
  const double *values;
  HgQuantity quantity; /* HG_Q_STRESS, or HG_Q_NUMBER for strains */
  double range[2];     /* least and greatest of the colour bar; both 0 for those of `values` */

  const double *strains; /* (ε, κy, κz) at the centroid, whose neutral axis takes the axes' place; or NULL */
} HgSectionLook;

/* It keeps nothing of the model. The section must be sound, and a shape's sizes must fit together; a `fibers`
 * section may be empty. */
typedef struct HgSectionDrawing HgSectionDrawing;

HgSectionDrawing *hg_section_drawing_new(const HgModel *model, const HgSection *section);
void hg_section_drawing_free(HgSectionDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgSectionDrawing, hg_section_drawing_free)

/* The map that fills the viewport, with room for all that is shown. */
HgSectionMap hg_section_drawing_fit(const HgSectionDrawing *drawing, const HgSectionLook *look);

/* Leaves the background as it is. */
void hg_section_drawing_draw(const HgSectionDrawing *drawing, cairo_t *cr, const HgSectionLook *look,
                             HgSectionMap map);

/* The topmost part (a child of the section) and fiber at or within `reach` of a point of the viewport, or -1.
 * Bars lie over the rest. */
int hg_section_drawing_part_at(const HgSectionDrawing *drawing, HgSectionMap map, HgXY at, double reach);
int hg_section_drawing_fiber_at(const HgSectionDrawing *drawing, HgSectionMap map, HgXY at, double reach);

/* Adds a part's outline to the path, to mark it as selected. */
void hg_section_drawing_trace_part(const HgSectionDrawing *drawing, cairo_t *cr, HgSectionMap map, int part);
