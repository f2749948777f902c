/* What a section's drawing is made of, for the files that draw it. */
#pragma once

#include "mechanics/sections/fiber-section.h"
#include "render/pen.h"
#include "render/sections/drawing.h"

typedef struct {
  char *name;
  int index; /* in the model */
  gboolean concrete;
  int shade; /* how many of its kind come before it */
} HgSectionMaterial;

typedef struct {
  int material;     /* its place in `materials` */
  GPtrArray *loops; /* of GArray of double[2]; none for bars, whose fibers are drawn as discs */
} HgSectionPart;

struct HgSectionDrawing {
  HgUnits units;
  HgFiberMesh *mesh; /* or NULL */
  int n_fibers;
  double centroid[2];
  HgBox extent;      /* x is the section's y, and y its z */
  GArray *materials; /* of HgSectionMaterial */
  GArray *parts;     /* of HgSectionPart */
  double fc;         /* of the strongest concrete, where there is steel too; or 0 */
  double ft;         /* the most tension that any concrete carries */
};

/* The map for what is measured from the centroid, as the cells are. */
static inline HgSectionMap hg_section_map_centred(const HgSectionDrawing *drawing, HgSectionMap map) {
  return (HgSectionMap){hg_section_map_project(map, drawing->centroid[0], drawing->centroid[1]), map.scale};
}

static inline double hg_section_bar_radius(const HgFiberCell *cell) {
  return sqrt(cell->area / G_PI);
}

/* section-key.c */

/* The values at the ends of a colour bar. Zero always has the same colour. */
typedef struct {
  double low, high;
} HgSectionScale;

/* For steel and for concrete, whose stresses would vanish on the scale of the steel's. */
void hg_section_find_scales(const HgSectionDrawing *drawing, const HgSectionLook *look,
                            HgSectionScale scales[2]);
HgColour hg_section_value_colour(HgSectionScale scale, double value);
HgColour hg_section_material_colour(const HgSectionMaterial *material, const HgTheme *theme);

double hg_section_key_height(const HgSectionDrawing *drawing, const HgSectionLook *look);
void hg_section_draw_key(const HgSectionDrawing *drawing, const HgPen *pen, const HgSectionLook *look);
