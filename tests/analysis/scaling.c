#include "support/test.h"

#include "loads/motions/scaling.h"

static HgMotion *pulse_new(double gal) {
  HgMotion *motion = hg_item_new(HG_TAG_MOTION, "pulse");
  const double values[] = {0, gal, 0, -gal, 0};
  motion->dt = 0.5;
  motion->unit = HG_MOTION_GAL;
  motion->values = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof gal), values, G_N_ELEMENTS(values));
  return motion;
}

HG_TEST("/scaling/a-peak-is-reached-and-the-original-kept") {
  HgMotion *motion = pulse_new(100), *copy = hg_item_copy(motion);
  double factor;
  g_assert_true(hg_scaling_find_factor((HgScaling){HG_SCALE_TO_ACCELERATION, 4}, motion, &factor, NULL));
  hg_motion_scale(copy, factor);
  hg_assert_close(g_array_index(copy->values, double, 3), -400, 1e-12);
  hg_assert_close(g_array_index(motion->values, double, 3), -100, 0);

  g_assert_true(hg_scaling_find_factor((HgScaling){HG_SCALE_TO_VELOCITY, 0.25}, copy, &factor, NULL));
  hg_motion_scale(copy, factor);
  hg_assert_close(hg_scaling_measure(HG_SCALE_TO_VELOCITY, copy), 0.25, 1e-8);
  hg_item_unref(copy);
  hg_item_unref(motion);
}

HG_TEST("/scaling/what-cannot-be-reached-is-refused") {
  HgMotion *still = pulse_new(0);
  const HgScaling refused[] = {
      {HG_SCALE_TO_ACCELERATION, 1}, {HG_SCALE_BY_FACTOR, 0}, {HG_SCALE_BY_FACTOR, 1e300}};
  for (gsize k = 0; k < G_N_ELEMENTS(refused); k++) {
    g_autoptr(GError) error = NULL;
    double factor;
    g_assert_false(hg_scaling_find_factor(refused[k], still, &factor, &error));
    g_assert_nonnull(error);
  }
  hg_item_unref(still);
}
