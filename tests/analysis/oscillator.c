#include <math.h>

#include "support/test.h"

#include "loads/motions/oscillator.h"

static GArray *values_new(const double *values, guint count) {
  return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), values, count);
}

/* The overshoot under a sudden load is exp(−πζ/√(1 − ζ²)), and comes between two values. */
HG_TEST("/oscillator/step") {
  g_autoptr(GArray) values = values_new((double[]){100, 100, 100}, 3);
  HgMotion motion = {.dt = 1.37, .unit = HG_MOTION_GAL, .values = values};
  double root = sqrt(1 - 0.05 * 0.05), omega = 2 * G_PI / 0.7;
  HgOscillatorPeaks peaks = hg_oscillator_peaks(&motion, 0.7, 0.05);
  hg_assert_close(peaks.pseudo_acceleration, 1 + exp(-G_PI * 0.05 / root), 1e-5);
  hg_assert_close(peaks.displacement, peaks.pseudo_acceleration / (omega * omega), 1e-12);
  hg_assert_close(peaks.acceleration, 1 + exp(-0.05 / root * (G_PI - 2 * asin(0.05))), 1e-5);
  hg_assert_close(hg_oscillator_peaks(&motion, 0, 0.05).pseudo_acceleration, 1, 1e-12);
}

/* After a short triangular pulse, the swing has the velocity dt·sinc²(ω·dt/2). */
HG_TEST("/oscillator/free-swing") {
  g_autoptr(GArray) values = values_new((double[]){0, 1, 0}, 3);
  HgMotion motion = {.dt = 0.1, .unit = HG_MOTION_SI, .values = values};
  double half = G_PI * 0.1 / 2, speed = 0.1 * pow(sin(half) / half, 2);
  HgOscillatorPeaks peaks = hg_oscillator_peaks(&motion, 2, 0);
  hg_assert_close(peaks.velocity, speed, 1e-5);
  hg_assert_close(peaks.displacement, speed / G_PI, 1e-5);
}

/* A triangular wave about an offset of 3: the velocity peaks at the area of its first triangle. */
HG_TEST("/oscillator/ground") {
  g_autoptr(GArray) values = values_new((double[]){3, 4, 3, 2, 3}, 5);
  HgMotion motion = {.dt = 0.5, .unit = HG_MOTION_G, .values = values};
  hg_assert_close(hg_motion_peak_velocity(&motion), 0.5 * 9.80665, 1e-12);
  HgUnits units = {HG_FORCE_N, HG_LENGTH_MM};
  g_autoptr(HgChart) trace = hg_motion_trace_chart(&motion, -2, units);
  g_autoptr(HgChart) spectrum = hg_motion_spectrum_chart(&motion, -2, 0.05, HG_SPECTRUM_ACCELERATION, units);
  hg_assert_close(hg_series_point(trace->series->pdata[0], 1)[1], -8 * 9806.65, 1e-12);
  hg_assert_close(hg_series_point(spectrum->series->pdata[0], 0)[1], 8 * 9806.65, 1e-12);
}
