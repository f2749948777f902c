/* How a scene fills a picker. Every function does nothing with a NULL picker. */
#pragma once

#include "model/geometry/layout.h"
#include "render/scene/picker.h"
#include "render/xy.h"

typedef struct {
  HgHit hit;
  HgXY a, b;       /* the same for a point */
  double depth[2]; /* at each, towards the viewer */
  double radius;
  gboolean stand_in; /* a symbol or an arrow that stands for the thing */
  gboolean foremost; /* it lies over all else, and takes any click that falls on it */
} HgMark;

void hg_picker_reset(HgPicker *picker, const HgLayout *layout, HgBox viewport, double em);
void hg_picker_add(HgPicker *picker, const HgMark *mark);
void hg_picker_add_stand_in(HgPicker *picker, HgHit hit, HgXY a, HgXY b, double radius);

/* `outline` is a GArray of HgXY, of which the picker keeps a reference. */
void hg_picker_add_floor(HgPicker *picker, int floor, GArray *outline, double depth);
