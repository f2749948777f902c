/* The point whose displacement a nonlinear analysis watches, marked where it is at rest. */
#include <glib/gi18n-lib.h>

#include "model/schema/schema.h"
#include "render/scene/layers.h"
#include "results/series/curve.h"

HgWatched hg_watched_of(const HgCurve *curve) {
  return (HgWatched){curve->node + 1, curve->floor + 1, curve->dof};
}

void hg_paint_watched(HgPainter *p) {
  const HgWatched *watched = &p->scene->watched;
  if (watched->node == 0 && watched->floor == 0)
    return;
  const HgLayoutNode *node = watched->node ? &p->layout->nodes[watched->node - 1] : NULL;
  const HgLayoutFloor *floor = node ? NULL : &p->layout->floors[watched->floor - 1];
  const double *place = node ? node->at : floor->at;
  if (!hg_view_contains(p->view, p->layout, place))
    return;
  HgXY at = hg_painter_project(p, place);
  HgKey key = {HG_KEY_POINT, p->theme->selected, .point = HG_POINT_WATCHED};
  hg_point_draw(&p->pen, key.point, key.colour, at, 1.25 * p->em);
  hg_labels_ink_box(p->labels, hg_box_around(at, 0.7 * p->em, 0.7 * p->em));
  hg_legend_add(p->legend, key, node ? _("Watched: %s of node %s") : _("Watched: %s of floor %s"),
                hg_schema_attr(HG_TAG_NONLINEAR, "dof")->choices[watched->dof].name,
                node ? node->node->item.id : floor->floor->item.id);
}
