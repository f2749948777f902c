#include "render/scene/drawing.h"

#include "render/scene/painter.h"

struct HgDrawing {
  cairo_t *cr;
  HgPainter *painter;
};

HgDrawing *hg_drawing_new(const HgScene *scene, cairo_surface_t *surface, HgPicker *picker, HgMemo *memo) {
  HgDrawing *drawing = g_new(HgDrawing, 1);
  drawing->cr = cairo_create(surface);
  drawing->painter = hg_painter_new(scene, drawing->cr, picker, memo);
  return drawing;
}

void hg_drawing_free(HgDrawing *drawing) {
  hg_painter_free(drawing->painter);
  cairo_destroy(drawing->cr);
  g_free(drawing);
}

gboolean hg_drawing_advance(HgDrawing *drawing) {
  return hg_painter_advance(drawing->painter);
}
