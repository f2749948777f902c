/* Forces and moments at a point of the model, drawn component by component with their values. */
#pragma once

#include "render/scene/painter.h"

typedef struct {
  HgArrowKind kind;
  HgColour colour;
  HgLabelRank rank;
  HgQuantity quantity[2]; /* of the first three components, and of the last three */
  gboolean with_unit;
  double weight;     /* added to that of each label, which is at most 1 */
  double largest[2]; /* of each: what gets an arrow of full length */
  double least;      /* the share of that below which a component is left out */
  double noise[2];   /* and the size */
  double length;     /* of a full arrow, in symbol sizes */
  double shortest;   /* the share of that which the smallest gets */
  double gap;        /* between the point and the arrow, likewise */
  guint dofs;        /* the components to draw */
} HgActionStyle;

/* Raises the style's `largest` to cover these components. */
void hg_action_style_cover(HgActionStyle *style, const double value[6]);

/* `axes` (or NULL for the global ones) are those of the components; the arrows stand for `hit` in picking.
 * Returns whether anything was drawn. */
gboolean hg_paint_action(const HgPainter *painter, const HgActionStyle *style, HgXY at, const double value[6],
                         const double axes[3][3], HgHit hit);
