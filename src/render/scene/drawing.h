/* hg_scene_draw() a layer at a time, for a window that has other things to do meanwhile. */
#pragma once

#include "render/scene/memo.h"

typedef struct HgDrawing HgDrawing;

/* The scene and what it points to must last for as long as the drawing is advanced. */
HgDrawing *hg_drawing_new(const HgScene *scene, cairo_surface_t *surface, HgPicker *picker, HgMemo *memo);
void hg_drawing_free(HgDrawing *drawing);

/* FALSE once the picture is complete. */
gboolean hg_drawing_advance(HgDrawing *drawing);
