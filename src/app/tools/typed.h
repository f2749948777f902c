/* A point typed at the keyboard. */
#pragma once

#include "render/scene/scene.h"

/* Reads "x y z", or the two coordinates that the view's cut leaves; the same after "@", as an offset from
 * `anchor`; or one length from `anchor` in the direction of `towards`. Either of those two may be NULL. */
gboolean hg_typed_point(const HgModel *model, const HgView *view, const char *text, const double *anchor,
                        const double *towards, double out[3], GError **error);

/* "x 6  z 4 m" */
char *hg_point_text(const HgModel *model, const double point[3]);
