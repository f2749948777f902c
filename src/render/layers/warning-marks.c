/* Rings round the places that warnings are about. */
#include <glib/gi18n-lib.h>

#include "model/schema/problem.h"
#include "render/scene/layers.h"

static const double NEAR_PLANE = 0.02; /* of the frame's size: a place so near to a cut is marked in it */

void hg_warning_marks_add(HgWarningMarks *marks, const GPtrArray *problems) {
  for (guint k = 0; k < problems->len && marks->count < (int)G_N_ELEMENTS(marks->at); k++) {
    const HgProblem *problem = problems->pdata[k];
    if (problem->placed)
      hg_vec_copy(problem->at, marks->at[marks->count++]);
  }
}

void hg_paint_warning_marks(HgPainter *p) {
  HgKey key = {HG_KEY_POINT, p->theme->alarm, .point = HG_POINT_WARNING};
  gboolean any = FALSE;
  for (int k = 0; k < p->scene->warnings.count; k++) {
    const double *place = p->scene->warnings.at[k];
    if (p->view->cut && fabs(place[p->view->axis] - p->view->at) > NEAR_PLANE * p->extent)
      continue;
    HgXY at = hg_painter_project(p, place);
    hg_point_draw(&p->pen, key.point, key.colour, at, 1.6 * p->em);
    hg_labels_ink_box(p->labels, hg_box_around(at, p->em, p->em));
    any = TRUE;
  }
  if (any)
    hg_legend_add(p->legend, key, "%s", _("Place of a warning"));
}
