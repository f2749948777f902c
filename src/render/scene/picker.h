/* A record of where a scene drew each node, member and floor, so that what is seen is what is clicked. */
#pragma once

#include "model/schema/items.h"
#include "render/theme.h"

typedef struct {
  HgGroup group; /* nodes, members or floors; HG_GROUP_NONE for nothing */
  int index;
  double at; /* the fraction along a member */
} HgHit;

typedef struct HgPicker HgPicker;

HgPicker *hg_picker_new(void);
void hg_picker_free(HgPicker *picker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgPicker, hg_picker_free)

/* Among `groups`, this passes over the marks of columns in a plan. */
enum { HG_PICK_NO_MARKS = 1 << 30 };

/* The thing at (x, y) among `groups` (bits 1 << HgGroup), within `reach`: a node before a member before a
 * floor, and of two alike the one nearer the viewer. A support's symbol or a load's arrow stands for what it
 * is on. */
HgHit hg_picker_at(const HgPicker *picker, double x, double y, double reach, guint groups);

/* A GArray of HgHit: the nodes and members wholly inside the box, and with `crossing` those that it touches.
 */
GArray *hg_picker_in_box(const HgPicker *picker, double x0, double y0, double x1, double y1,
                         gboolean crossing);

/* Whether it was drawn and can be picked; what is dimmed cannot. */
gboolean hg_picker_has(const HgPicker *picker, HgGroup group, int index);

/* Draws a glow over the things, as selected or as hovered. */
void hg_picker_highlight(const HgPicker *picker, cairo_t *cr, const HgHit *hits, int count, HgColour colour);
