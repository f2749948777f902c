/* The shapes of arrows. `size` is the unit of their heads and widths, in viewport units. */
#pragma once

#include "render/pen.h"

typedef enum {
  HG_ARROW_LOAD,       /* slender, with a solid head */
  HG_ARROW_REACTION,   /* stout, with a stroke across its shaft */
  HG_ARROW_FLOOR,      /* hollow */
  HG_ARROW_SETTLEMENT, /* dashed, with an open head */
} HgArrowKind;

void hg_arrow_draw(const HgPen *pen, HgArrowKind kind, HgColour colour, HgXY tail, HgXY tip, double size);

/* The same along a polyline, for the arc of a moment. */
void hg_arrow_draw_along(const HgPen *pen, HgArrowKind kind, HgColour colour, const HgXY *points, int count,
                         double size);

/* An arrow seen end on: a ring with a dot when it points at the viewer, and otherwise with a cross. */
void hg_arrow_draw_end_on(const HgPen *pen, HgColour colour, HgXY at, gboolean towards, double size);

/* The points of a floor, and the watched one. Their marks fit inside each other, since they often coincide.
 */
typedef enum {
  HG_POINT_REFERENCE, /* cross hairs */
  HG_POINT_MASS,      /* a quartered disc */
  HG_POINT_RIGIDITY,  /* a diamond */
  HG_POINT_WATCHED,   /* a ring with four ticks */
  HG_POINT_WARNING,   /* a double ring */
} HgPointKind;

void hg_point_draw(const HgPen *pen, HgPointKind kind, HgColour colour, HgXY at, double size);
