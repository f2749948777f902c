/* A model, run and drawn into an image that a test can look into. */
#pragma once

#include "analysis/run.h"
#include "render/scene/painter.h"
#include "support/test.h"

typedef struct {
  HgLayout *layout;
  HgResults *results; /* or NULL */
  HgScene scene;
  HgPicker *picker;
  cairo_surface_t *image;
  cairo_t *cr;
  HgPainter *painter; /* of the last drawing */
} Picture;

/* Each runs the analysis, if there is one, and fits the elevation of a plane frame or else the 3D view. */
Picture *picture_new(const HgModel *model, const char *analysis);
Picture *picture_of_example(const char *name, const char *analysis);

/* `body` is what stands inside <frame> beside a section "s" (EIy = 2000, EIz = 1000) and an analysis of the
 * case "c". */
Picture *picture_of(const char *space, const char *body);

/* A beam "G" on a pin "A" at x = 0 and a roller "B" at x = 8. */
Picture *picture_of_beam(const char *loads);

void picture_free(Picture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Picture, picture_free)

void picture_cut(Picture *picture, HgAxis axis, double at);
void picture_draw(Picture *picture, HgDiagram diagram, HgShow show);

HgXY picture_point(const Picture *picture, double x, double y, double z);
gboolean picture_is_painted(const Picture *picture, HgXY at);

/* The first label that reads `text`, or NULL; and the middle of one that must be there. */
const HgPlacedLabel *picture_label(const Picture *picture, const char *text);
HgXY picture_label_at(const Picture *picture, const char *text);

static inline gboolean picture_legend_says(const Picture *picture, const char *text) {
  return hg_legend_says(picture->painter->legend, text);
}
