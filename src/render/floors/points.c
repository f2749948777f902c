/* A floor's reference point, and its centres of mass and of rigidity. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/rigidity/rigidity.h"
#include "loads/mass.h"
#include "render/floors/floors.h"

static HgKey key_of(const HgPainter *p, HgPointKind kind) {
  HgColour colours[] = {[HG_POINT_REFERENCE] = hg_colour_mix(p->theme->floor, p->theme->text, 0.35),
                        [HG_POINT_MASS] = p->theme->text,
                        [HG_POINT_RIGIDITY] = p->theme->reaction};
  return (HgKey){HG_KEY_POINT, colours[kind], .point = kind};
}

static HgXY mark(const HgPainter *p, int floor, HgPointKind kind, const double point[2]) {
  double size = hg_painter_in_floor_view(p) ? 1.1 * p->em : 0.8 * hg_painter_symbol_size(p);
  HgXY at = hg_painter_on_floor(p, floor, point);
  hg_point_draw(&p->pen, kind, key_of(p, kind).colour, at, size);
  (p->crowded ? hg_labels_ink_box : hg_labels_reserve)(p->labels, hg_box_around(at, size / 2, size / 2));
  hg_picker_add_stand_in(p->picker, (HgHit){HG_GROUP_FLOORS, floor}, at, at, size / 2);
  return at;
}

/* To about a thousandth of the plan, which is as closely as anyone places a centre. */
static HgNumberText coordinate(const HgPainter *p, double value) {
  double digit = pow(10, floor(log10(fmax(p->extent, p->layout->tolerance))) - 3);
  return hg_number_typeset(hg_number_shown(p->units, HG_Q_LENGTH, round(value / digit) * digit, 0));
}

static void draw_centre(const HgPainter *p, int floor, HgPointKind kind, const double point[2]) {
  gboolean mass = kind == HG_POINT_MASS;
  HgKey key = key_of(p, kind);
  HgXY away = hg_xy_unit((HgXY){1, mass ? -1 : 1}), at = mark(p, floor, kind, point);
  hg_labels_offer(p->labels,
                  &(HgLabel){HG_RANK_HEADLINE, 4, hg_xy_add(at, 0.6 * p->em, away), away,
                             .colour = key.colour, .text = mass ? _("CM") : _("CR"), .bold = TRUE});
  const char *name = mass ? _("Centre of mass") : _("Centre of rigidity");
  if (hg_painter_in_floor_view(p))
    hg_legend_add(p->legend, key, mass ? _("Centre of mass (%s, %s)") : _("Centre of rigidity (%s, %s)"),
                  coordinate(p, point[0]).text, coordinate(p, point[1]).text);
  else if (!hg_legend_says(p->legend, name))
    hg_legend_add(p->legend, key, "%s", name);
}

static void draw_centres(const HgPainter *p, int floor) {
  g_autoptr(HgMasses) masses = hg_masses_new(p->layout);
  const double *mass = masses->floors[floor].mass > 0 ? masses->floors[floor].centre : NULL;
  const double *rigidity = p->scene->rigidity ? p->scene->rigidity->floors[floor].centre_of_rigidity : NULL;
  if (rigidity && !isfinite(rigidity[0] + rigidity[1]))
    rigidity = NULL;
  if (mass && rigidity) { /* the eccentricity */
    hg_pen_set(&p->pen, p->theme->faint, 0.08);
    hg_pen_dash(&p->pen, 0.1, 0.2);
    hg_painter_line(p, hg_painter_on_floor(p, floor, mass), hg_painter_on_floor(p, floor, rigidity));
  }
  if (rigidity)
    draw_centre(p, floor, HG_POINT_RIGIDITY, rigidity);
  if (mass)
    draw_centre(p, floor, HG_POINT_MASS, mass);
}

void hg_paint_floor_points(HgPainter *p) {
  gboolean drawn = FALSE;
  for (int f = 0; f < p->layout->n_floors && hg_painter_shows(p, HG_SHOW_FLOORS) && !hg_painter_rushes(p);
       f++) {
    if (!hg_painter_sees_floor(p, f) || hg_painter_sees_floors_edge_on(p))
      continue;
    drawn = TRUE;
    mark(p, f, HG_POINT_REFERENCE, p->layout->floors[f].at);
    if (hg_painter_in_floor_view(p) || (p->scene->rigidity && !hg_scene_has_result(p->scene)))
      draw_centres(p, f);
  }
  if (drawn)
    hg_legend_add(p->legend, key_of(p, HG_POINT_REFERENCE), "%s",
                  hg_painter_in_floor_view(p) ? _("Reference point") : _("Reference point of a rigid floor"));
}
