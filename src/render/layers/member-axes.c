/* Each member's x, y and z, as lettered arrows from a point near its middle. */
#include <glib/gi18n-lib.h>

#include "render/scene/layers.h"

static const char *const NAMES[] = {"x", "y", "z"};

static HgColour axis_colour(const HgPainter *p, int axis) {
  return (HgColour[]){p->theme->negative, p->theme->reaction, p->theme->positive}[axis];
}

static void draw_axes(const HgPainter *p, const HgLayoutMember *member, HgXY origin, double arm) {
  for (int axis = 0; axis < 3; axis++) {
    HgXY along = hg_painter_direction(p, member->axes[axis]), tip = hg_xy_add(origin, arm, along);
    if (hg_xy_norm(along) < 0.2)
      continue;
    hg_arrow_draw(&p->pen, HG_ARROW_LOAD, axis_colour(p, axis), origin, tip, 0.33 * arm);
    hg_painter_ink(p, (HgXY[]){origin, tip}, 2);
    if (!p->dense)
      hg_labels_offer(p->labels,
                      &(HgLabel){.rank = HG_RANK_ID,
                                 .at = tip,
                                 .away = axis == 0 ? hg_xy_across(hg_xy_unit(along)) : hg_xy_unit(along),
                                 .colour = axis_colour(p, axis),
                                 .text = NAMES[axis]});
  }
}

void hg_paint_member_axes(HgPainter *p) {
  if (!hg_painter_shows(p, HG_SHOW_MEMBER_AXES) || hg_painter_rushes(p))
    return;
  double arm = CLAMP(p->span / 5, p->em, 2.4 * p->em);
  for (int m = 0; m < p->layout->n_members; m++) {
    const HgLayoutMember *member = &p->layout->members[m];
    if (hg_painter_sees_member(p, m))
      draw_axes(p, member, hg_painter_on_member(p, m, 0.35), arm);
    else if (p->sights[m] == HG_SIGHT_PIERCING && hg_painter_carries_plan(p, m))
      draw_axes(p, member, hg_painter_on_plan(p, m), arm);
  }
  for (int axis = 0; axis < 3; axis++)
    hg_legend_add(p->legend, (HgKey){HG_KEY_ARROW, axis_colour(p, axis), HG_ARROW_LOAD}, _("Member axis %s"),
                  NAMES[axis]);
}
