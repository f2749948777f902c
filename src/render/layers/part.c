/* Where a part of a drawing is cut off, the frame keeps clear of the legend and of the names of grid lines.
 */
#include "render/floors/floors.h"
#include "render/scene/layers.h"

/* In ems. The last two are from a cut: to the first value written, and to the first that no other part has.
 */
static const double HEAD = 3.8, FLOOR_HEAD = 8, GUTTER = 5.2, FOOT = 3.2, SELVEDGE = 2, SHARED = 4;

/* The viewport without its strips, and without `inset` ems more wherever the frame goes on beyond it. */
static HgBox field_of(const HgPainter *p, double inset) {
  HgBox field = p->viewport;
  double head = hg_painter_in_floor_view(p) ? FLOOR_HEAD : HEAD;
  if (p->bounds.x0 < GUTTER * p->em)
    field.x0 = (GUTTER + inset) * p->em;
  if (p->bounds.y0 < head * p->em)
    field.y0 = (head + inset) * p->em;
  if (p->bounds.x1 > field.x1)
    field.x1 -= inset * p->em;
  if (p->bounds.y1 > field.y1 - FOOT * p->em)
    field.y1 -= (FOOT + inset) * p->em;
  return field;
}

static void keep_to(const HgPainter *p, HgBox field) {
  HgBox all = p->viewport;
  hg_labels_reserve(p->labels, (HgBox){0, 0, field.x0, all.y1});
  hg_labels_reserve(p->labels, (HgBox){0, 0, all.x1, field.y0});
  hg_labels_reserve(p->labels, (HgBox){0, field.y1, all.x1, all.y1});
  hg_pen_box(&p->pen, field);
  cairo_clip(p->pen.cr);
}

void hg_painter_head_part(HgPainter *p) {
  if (!p->scene->part)
    return;
  cairo_save(p->pen.cr);
  keep_to(p, (HgBox){0, field_of(p, 0).y0, p->viewport.x1, p->viewport.y1});
}

void hg_painter_confine_part(HgPainter *p) {
  if (!p->scene->part)
    return;
  keep_to(p, field_of(p, 0));
  hg_labels_confine(p->labels, field_of(p, SELVEDGE));
}

void hg_painter_release_part(HgPainter *p) {
  if (p->scene->part)
    cairo_restore(p->pen.cr);
}

HgBox hg_painter_own_field(const HgPainter *p) {
  return p->scene->part ? field_of(p, SHARED) : p->viewport;
}
