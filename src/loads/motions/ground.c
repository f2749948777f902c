#include "loads/motions/ground.h"

#include <math.h>

#include "base/vec.h"
#include "loads/motions/oscillator.h"
#include "model/extent.h"

static const double ROUNDING = 1e-6; /* of a motion's step: a time that far past its last value is on it */

HgGround *hg_ground_new(const HgModel *model, const HgAnalysis *analysis) {
  int n_children = hg_item_count_children(analysis);
  HgGround *ground = g_malloc0(sizeof *ground + n_children * sizeof *ground->components);
  double metres = hg_units_si(model->units, HG_Q_LENGTH);
  for (int k = 0; k < n_children; k++) {
    const HgExcitation *excitation = hg_item_child(analysis, k);
    if (excitation->item.tag != HG_TAG_EXCITATION)
      continue;
    const HgMotion *motion =
        hg_model_get(model, HG_GROUP_MOTIONS, hg_model_index(model, HG_GROUP_MOTIONS, excitation->motion));
    ground->components[ground->count++] = (HgGroundComponent){
        motion, excitation->direction, excitation->scale * hg_motion_unit_size(motion->unit) / metres};
  }
  ground->duration = hg_analysis_duration(model, analysis);
  return ground;
}

static double value_at(const HgMotion *motion, double time) {
  const double *values = (const double *)motion->values->data;
  int last = (int)motion->values->len - 1;
  double place = time / motion->dt;
  if (place >= last)
    return place <= last + ROUNDING ? values[last] : 0;
  int k = (int)place;
  return values[k] + (place - k) * (values[k + 1] - values[k]);
}

void hg_ground_acceleration(const HgGround *ground, double time, double acceleration[3]) {
  hg_vec_set(acceleration, 0, 0, 0);
  for (const HgGroundComponent *part = ground->components; part < ground->components + ground->count; part++)
    acceleration[part->direction] += part->factor * value_at(part->motion, time);
}

double hg_ground_missed(const HgGround *ground, int component, double dt) {
  const HgMotion *motion = ground->components[component].motion;
  double peak = 0, missed = 0;
  for (guint k = 0; k < motion->values->len && k * motion->dt <= ground->duration; k++) {
    double value = g_array_index(motion->values, double, k), place = k * motion->dt / dt, step = floor(place);
    double before = value_at(motion, step * dt), after = value_at(motion, (step + 1) * dt);
    peak = fmax(peak, fabs(value));
    missed = fmax(missed, fabs(before + (place - step) * (after - before) - value));
  }
  return peak > 0 ? missed / peak : 0;
}
