/* Scales that stay put while the steps of a run go by, so that growth is seen. A layer sizes its picture for
 * the step at which it is greatest, as well as for the step that it draws. */
#pragma once

#include "render/scene/painter.h"
#include "results/steps.h"

typedef struct {
  HgScene scene;
  HgPainter painter; /* of `scene`: to measure with, and not to draw */
} HgYardstick;

/* The painter of the step at which `measure` is greatest, which lasts as long as `room`; or NULL where there
 * is no such other step. An envelope is its own measure. */
static inline HgPainter *hg_painter_yardstick(const HgPainter *painter, HgMeasure measure,
                                              HgYardstick *room) {
  const HgSteps *steps = painter->scene->envelope ? NULL : painter->scene->steps;
  *room = (HgYardstick){*painter->scene, *painter};
  room->scene.state = steps ? hg_steps_greatest(steps, measure) : NULL;
  room->painter.scene = &room->scene;
  return room->scene.state && room->scene.state != painter->scene->state ? &room->painter : NULL;
}
