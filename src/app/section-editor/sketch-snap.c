/* Where a point of the viewport lands in the section. */
#include <math.h>

#include "app/section-editor/sketch.h"
#include "model/edit/edit.h"

enum { WIDEST_STEP = 16 }; /* in the viewport */

HgXY hg_sketch_project(const HgSketch *self, HgXY at) {
  return hg_section_map_project(self->map, at.x, at.y);
}

HgXY hg_sketch_locate(const HgSketch *self, HgXY viewport) {
  double yz[2];
  hg_section_map_locate(self->map, viewport, yz);
  return (HgXY){yz[0], yz[1]};
}

/* 1 or 5 times a power of ten of the shown unit, so that zooming in keeps every point of the grid. */
double hg_sketch_grid_step(const HgSketch *self) {
  double shown = hg_units_shown(self->draft->model->units, HG_Q_SECTION_LENGTH);
  double widest = WIDEST_STEP * shown / self->map.scale, power = pow(10, floor(log10(widest)));
  return (widest >= 5 * power ? 5 * power : power) / shown;
}

static double distance_to(const HgSketch *self, HgLandmark landmark, HgXY viewport) {
  return hg_xy_distance(hg_sketch_project(self, landmark.at), viewport);
}

HgLandmark hg_sketch_nearest(const HgSketch *self, const HgPart *part, HgXY viewport) {
  g_autoptr(GArray) landmarks = hg_part_landmarks(part);
  HgLandmark nearest = {{INFINITY, INFINITY}};
  for (guint k = 0; k < landmarks->len; k++) {
    HgLandmark landmark = g_array_index(landmarks, HgLandmark, k);
    if (distance_to(self, landmark, viewport) < distance_to(self, nearest, viewport))
      nearest = landmark;
  }
  return nearest;
}

static HgXY round_to(HgXY at, double step) {
  return (HgXY){hg_edit_clean(step * round(at.x / step)), hg_edit_clean(step * round(at.y / step))};
}

HgLandmark hg_sketch_snap(const HgSketch *self, HgXY viewport) {
  HgXY at = hg_sketch_locate(self, viewport);
  if (self->loose)
    return (HgLandmark){round_to(at, hg_sketch_grid_step(self) / 10), HG_LANDMARK_NONE};
  HgLandmark best = {round_to(at, hg_sketch_grid_step(self)), HG_LANDMARK_GRID};
  const HgSection *section = hg_draft_settled(self->draft);
  double reach = HG_SKETCH_REACH;
  for (int k = 0; k < hg_item_count_children(section); k++) {
    if (self->drag != HG_DRAG_NONE && gtk_bitset_contains(self->draft->chosen, k))
      continue;
    HgLandmark nearest = hg_sketch_nearest(self, hg_item_child(section, k), viewport);
    if (distance_to(self, nearest, viewport) < reach) {
      reach = distance_to(self, nearest, viewport);
      best = nearest;
    }
  }
  if (self->points->len > 0) {
    HgLandmark start = {g_array_index(self->points, HgXY, 0), HG_LANDMARK_CORNER};
    if (self->tool == HG_TAG_POLYGON && distance_to(self, start, viewport) < HG_SKETCH_REACH)
      return start;
  }
  return best;
}
