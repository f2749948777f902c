/* What a ground motion does by itself, and to an oscillator with one degree of freedom. Only a motion's `dt`,
 * `unit` and `values` are read, so one on the stack will do. Numbers are in m and s, whatever the model's
 * units; only the charts are in those. */
#pragma once

#include "model/schema/items.h"
#include "tables/chart.h"

/* Its size in m/s². */
double hg_motion_unit_size(HgMotionUnit unit);

double hg_motion_peak_acceleration(const HgMotion *motion);

/* Of the velocity from rest, less the drift that an offset in the accelerations causes. */
double hg_motion_peak_velocity(const HgMotion *motion);

typedef struct {
  double displacement, velocity; /* relative to the ground */
  double acceleration;           /* absolute */
  double pseudo_acceleration;    /* ω² times the displacement, which is what a spectrum analysis wants */
} HgOscillatorPeaks;

/* From rest, and exact for accelerations that are linear between the values. Peaks between two values and in
 * the free swing after the last count too. 0 ≤ `damping` < 1, and a `period` of 0 is rigid. */
HgOscillatorPeaks hg_oscillator_peaks(const HgMotion *motion, double period, double damping);

typedef enum { HG_SPECTRUM_ACCELERATION, HG_SPECTRUM_VELOCITY, HG_SPECTRUM_DISPLACEMENT } HgSpectrumKind;

/* Of the motion times `scale`: its accelerations against time, and its pseudo-acceleration, pseudo-velocity
 * or displacement against periods up to 5 s. */
HgChart *hg_motion_trace_chart(const HgMotion *motion, double scale, HgUnits units);
HgChart *hg_motion_spectrum_chart(const HgMotion *motion, double scale, double damping, HgSpectrumKind kind,
                                  HgUnits units);
