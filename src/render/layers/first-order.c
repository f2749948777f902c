/* How the first-order result looks where it is laid over a nonlinear one: dark dashes, which survive grey. */
#include <glib/gi18n-lib.h>

#include "render/scene/layers.h"

HgPainter hg_first_order_painter(const HgPainter *p, HgScene *scene) {
  HgPainter first = *p;
  *scene = *p->scene;
  scene->state = scene->first_order;
  first.scene = scene;
  return first;
}

void hg_first_order_set_pen(const HgPainter *p) {
  hg_pen_set(&p->pen, p->theme->text, p->crowded ? 0.06 : 0.1);
  hg_pen_dash(&p->pen, 0.5, 0.25);
}

void hg_first_order_explain(const HgPainter *p, HgQuantity quantity, double first, double own) {
  HgKey key = {HG_KEY_DASHES, p->theme->text};
  if (first <= 1e-6 * own)
    hg_legend_add(p->legend, key, "%s", _("First order: zero"));
  else
    hg_legend_add(p->legend, key, _("First order: largest %s, amplification %.3g"),
                  hg_number_with_unit(p->units, quantity, first, 0).text, own / first);
}
