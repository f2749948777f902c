/* In the floor view, how the floor slides and turns. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "render/floors/floors.h"
#include "render/scene/yardstick.h"

static const double REACH = 2.4; /* ems: the most that a node is drawn to move at a gain of 1 */

static double largest_move(const HgPainter *p) {
  double largest = 0;
  for (int n = 0; n < p->layout->n_nodes; n++) {
    const double *move = p->scene->state->displacement[n];
    if (p->nodes[n].inside && p->layout->nodes[n].floor >= 0)
      largest = fmax(largest, hypot(move[HG_UX], move[HG_UY]));
  }
  return largest;
}

/* What is lost in the last digit of the largest reads 0. */
static HgNumberText part(const HgPainter *p, HgQuantity quantity, double value, double largest) {
  double trimmed = fabs(value) > 1e-4 * largest ? hg_number_trim(p->units, quantity, value) : 0;
  return hg_number_signed(hg_number_with_unit(p->units, quantity, trimmed, 0));
}

static void explain(const HgPainter *p, int floor, double factor, double largest) {
  const double *move = p->scene->state->floors[floor].displacement;
  hg_legend_add(p->legend, (HgKey){HG_KEY_DASHES, p->theme->deflected},
                _("Displaced × %s: ux %s, uy %s, rz %s"), hg_number_short(factor, 0).text,
                part(p, HG_Q_DISPLACEMENT, move[0], largest).text,
                part(p, HG_Q_DISPLACEMENT, move[1], largest).text,
                part(p, HG_Q_ROTATION, move[2], largest / p->extent).text);
}

/* A diagram, the deflected shape among them, takes its place. */
void hg_paint_floor_motion(HgPainter *p) {
  if (!hg_painter_in_floor_view(p) || !hg_painter_has_forces(p) || p->view->diagram != HG_DIAGRAM_NONE ||
      !hg_painter_shows(p, HG_SHOW_FLOORS))
    return;
  double largest = largest_move(p);
  if (largest <= 1e-10 * p->extent || p->extent == 0) {
    hg_legend_note(p->legend, _("The floor neither slides nor turns"));
    return;
  }
  HgYardstick room;
  const HgPainter *farthest = hg_painter_yardstick(p, HG_MEASURE_DISPLACEMENT, &room);
  double full = farthest ? fmax(largest, largest_move(farthest)) : largest;
  double factor = hg_painter_round_factor(p, REACH * p->em / p->view->camera.scale / full);
  hg_paint_moved_floors(p, factor);
  for (int f = 0; f < p->layout->n_floors; f++)
    if (hg_painter_sees_floor(p, f))
      explain(p, f, factor, largest);
}
