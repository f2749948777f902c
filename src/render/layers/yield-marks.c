/* Where the frame has yielded by the scene's step, numbered in the order that it did. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "render/scene/layers.h"
#include "results/yielding/yield-zones.h"

enum { PICKED_PIECES = 8 };

static double mark_radius(const HgPainter *p) {
  return fmax(0.46 * hg_painter_symbol_size(p), 0.28 * p->em);
}

/* A mark stands off its joint, so that a beam's is told from a column's. */
static double drawn_fraction(const HgPainter *p, const HgYieldSite *site) {
  double inset = fmin(2.3 * mark_radius(p) / hg_painter_member_length(p, site->member), 0.25);
  return CLAMP(site->at, inset, 1 - inset);
}

/* In a crowd, the bounds of an envelope need all the room that there is. */
static gboolean is_numbered(const HgPainter *p) {
  return hg_painter_shows(p, HG_SHOW_VALUES) &&
         !(p->crowded && p->scene->envelope && hg_painter_shows_forces(p));
}

/* Above a beam, and on the side of a column that the two numbers of its joint's beams leave free. */
static void offer_number(const HgPainter *p, const HgYieldZone *zone, int order, HgXY at) {
  const HgYieldSite *site = hg_yielding_site(p->scene->yielding, zone->site);
  HgXY along = hg_xy_unit(
      hg_xy_sub(hg_painter_on_member(p, site->member, 0.5), hg_painter_on_member(p, site->member, site->at)));
  HgXY away = hg_xy_unit(hg_xy_add(hg_painter_beside_member(p, site->member), 0.6, along));
  g_autofree char *number = g_strdup_printf("%d", order);
  hg_painter_value(p, &(HgLabel){HG_RANK_ORDER, -order, hg_xy_add(at, 0.7 * mark_radius(p), away), away,
                                 along, hg_stage_colour(p->theme, zone->stage),
                                 hg_labels_keep(p->labels, number), .bold = TRUE});
}

static void draw_zone(const HgPainter *p, const HgYieldZone *zone, int order) {
  const HgYieldSite *site = hg_yielding_site(p->scene->yielding, zone->site);
  HgXY at = hg_painter_on_drawn_member(p, site->member, drawn_fraction(p, site));
  double radius = mark_radius(p);
  if (zone->step == p->scene->step && p->theme->kind != HG_THEME_PAPER) {
    hg_colour_set(p->pen.cr, hg_stage_colour(p->theme, zone->stage), 0.25);
    hg_pen_circle(&p->pen, at, 2.1 * radius);
    cairo_fill(p->pen.cr);
  }
  hg_stage_draw(&p->pen, zone->stage, at, radius);
  hg_labels_reserve(p->labels, hg_box_around(at, 0.8 * radius, 0.8 * radius));
  hg_picker_add(p->picker, &(HgMark){{HG_GROUP_MEMBERS, site->member, site->at},
                                     at,
                                     at,
                                     .radius = 1.2 * radius,
                                     .stand_in = TRUE,
                                     .foremost = TRUE});
  if (is_numbered(p) && !hg_painter_rushes(p))
    offer_number(p, zone, order, at);
}

static void ring_probed(const HgPainter *p) {
  const HgYieldSite *site = hg_yielding_site(p->scene->yielding, p->scene->probed - 1);
  if (!hg_painter_sees_member(p, site->member))
    return;
  hg_pen_set(&p->pen, p->theme->text, 0.12);
  hg_pen_circle(&p->pen, hg_painter_on_drawn_member(p, site->member, drawn_fraction(p, site)),
                mark_radius(p) + 0.3 * p->em);
  cairo_stroke(p->pen.cr);
}

/* The eye is on the deflected shape, so a click there must find the member too. */
static void record_deflected(const HgPainter *p, int member) {
  HgXY from = hg_painter_on_drawn_member(p, member, 0);
  for (int k = 1; k <= PICKED_PIECES; k++) {
    HgXY to = hg_painter_on_drawn_member(p, member, (double)k / PICKED_PIECES);
    hg_picker_add_stand_in(p->picker, (HgHit){HG_GROUP_MEMBERS, member, (k - 0.5) / PICKED_PIECES}, from, to,
                           0);
    from = to;
  }
}

static void explain(const HgPainter *p, const int counts[HG_N_STAGES], gboolean any) {
  for (HgStage stage = HG_STAGE_YIELDED; stage < HG_N_STAGES; stage++)
    if (counts[stage] > 0)
      hg_legend_add(p->legend, (HgKey){HG_KEY_STAGE, .stage = stage}, "%s", hg_stage_label(stage));
  if (!any)
    hg_legend_note(p->legend, _("Nothing shown has yielded"));
  else if (is_numbered(p))
    hg_legend_note(p->legend,
                   p->dense ? _("The first to yield are numbered") : _("Numbered in order of yielding"));
}

void hg_paint_yielding(HgPainter *p) {
  const HgYieldRecord *yielding = p->scene->yielding;
  if (yielding == NULL || !hg_painter_shows(p, HG_SHOW_YIELDING) || hg_painter_shows(p, HG_SHOW_FLOOR_VIEW))
    return;
  for (int m = 0; p->picker && p->magnification > 0 && !p->large && m < p->layout->n_members; m++)
    if (hg_painter_sees_member(p, m))
      record_deflected(p, m);
  g_autoptr(GArray) zones = hg_yield_zones_new(yielding, p->scene->step);
  int counts[HG_N_STAGES] = {0};
  gboolean any = FALSE;
  for (int k = (int)zones->len - 1; k >= 0; k--) { /* the earliest on top */
    const HgYieldZone *zone = &g_array_index(zones, HgYieldZone, k);
    if (!hg_painter_sees_member(p, hg_yielding_site(yielding, zone->site)->member))
      continue;
    draw_zone(p, zone, k + 1);
    counts[zone->stage]++;
    any = TRUE;
  }
  if (p->scene->probed > 0)
    ring_probed(p);
  explain(p, counts, any);
}
