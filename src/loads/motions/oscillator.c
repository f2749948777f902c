#include "loads/motions/oscillator.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum { LOOKS_PER_PERIOD = 32, MOST_LOOKS_PER_STEP = 128, CHART_PERIODS = 160 };
#define LONGEST_CHART_PERIOD 5.0

static const HgUnits si = {HG_FORCE_N, HG_LENGTH_M};

double hg_motion_unit_size(HgMotionUnit unit) {
  return unit == HG_MOTION_G ? hg_units_gravity(si) : unit == HG_MOTION_GAL ? 0.01 : 1;
}

static double acceleration_at(const HgMotion *motion, guint k) {
  return g_array_index(motion->values, double, k);
}

double hg_motion_peak_acceleration(const HgMotion *motion) {
  double peak = 0;
  for (guint k = 0; k < motion->values->len; k++)
    peak = fmax(peak, fabs(acceleration_at(motion, k)));
  return peak * hg_motion_unit_size(motion->unit);
}

/* The offset is the mean acceleration, without which the ground ends at rest. */
double hg_motion_peak_velocity(const HgMotion *motion) {
  guint count = motion->values->len;
  double offset = 0, velocity = 0, peak = 0;
  for (guint k = 1; k < count; k++)
    offset += (acceleration_at(motion, k - 1) + acceleration_at(motion, k)) / (2.0 * (count - 1));
  for (guint k = 1; k < count; k++) {
    double a = acceleration_at(motion, k - 1) - offset, b = acceleration_at(motion, k) - offset;
    if (a * b < 0)
      peak = fmax(peak, fabs(velocity + motion->dt * a * a / (2 * (a - b))));
    velocity += motion->dt * (a + b) / 2;
    peak = fmax(peak, fabs(velocity));
  }
  return peak * hg_motion_unit_size(motion->unit);
}

/* ü + 2ζωu̇ + ω²u = −a */
typedef struct {
  double omega, zeta;
  double h, swing[2][2]; /* a free swing of duration h takes (u, u̇) to swing·(u, u̇) */
  double u, v;
  HgOscillatorPeaks peaks;
} Oscillator;

static void set_stride(Oscillator *o, double h) {
  double rate = o->zeta * o->omega, damped = o->omega * sqrt(1 - o->zeta * o->zeta);
  double c = exp(-rate * h) * cos(damped * h), s = exp(-rate * h) * sin(damped * h) / damped;
  o->h = h;
  o->swing[0][0] = c + rate * s;
  o->swing[0][1] = s;
  o->swing[1][0] = -o->omega * o->omega * s;
  o->swing[1][1] = c - rate * s;
}

/* Takes in a stride over which a quantity goes from y0 to y1, with the rates r0 and r1. Where it turns, the
 * cubic through these is good to (ωh)⁴/384. */
static void raise_peak(const Oscillator *o, double *peak, double y0, double y1, double r0, double r1) {
  *peak = MAX(*peak, fabs(y1));
  if (r0 * r1 >= 0 || o->omega * o->h > 1)
    return;
  double c = r0 * o->h, b = 3 * (y1 - y0) - (2 * r0 + r1) * o->h, a = y1 - y0 - b - c;
  double x = c / (copysign(sqrt(fmax(b * b - 3 * a * c, 0)), c) - b);
  *peak = fmax(*peak, fabs(y0 + x * (c + x * (b + x * a))));
}

/* Under a = ground + slope·t, the motion is u = rest + creep·t and a free swing about that. */
static void stride(Oscillator *o, double ground, double slope) {
  double k = o->omega * o->omega, c = 2 * o->zeta * o->omega;
  double creep = -slope / k, rest = -(ground + c * creep) / k;
  double u = o->swing[0][0] * (o->u - rest) + o->swing[0][1] * (o->v - creep) + rest + creep * o->h;
  double v = o->swing[1][0] * (o->u - rest) + o->swing[1][1] * (o->v - creep) + creep;
  double absolute[2] = {-c * o->v - k * o->u, -c * v - k * u};
  double relative[2] = {absolute[0] - ground, absolute[1] - ground - slope * o->h};
  raise_peak(o, &o->peaks.displacement, o->u, u, o->v, v);
  raise_peak(o, &o->peaks.velocity, o->v, v, relative[0], relative[1]);
  raise_peak(o, &o->peaks.acceleration, absolute[0], absolute[1], -c * relative[0] - k * o->v,
             -c * relative[1] - k * v);
  o->u = u;
  o->v = v;
}

HgOscillatorPeaks hg_oscillator_peaks(const HgMotion *motion, double period, double damping) {
  if (period <= 0) {
    double peak = hg_motion_peak_acceleration(motion);
    return (HgOscillatorPeaks){.acceleration = peak, .pseudo_acceleration = peak};
  }
  Oscillator o = {.omega = 2 * G_PI / period, .zeta = damping};
  double size = hg_motion_unit_size(motion->unit);
  int looks = (int)fmin(ceil(LOOKS_PER_PERIOD * motion->dt / period), MOST_LOOKS_PER_STEP);
  set_stride(&o, motion->dt / looks);
  for (guint k = 1; k < motion->values->len; k++) {
    double ground = size * acceleration_at(motion, k - 1);
    double slope = (size * acceleration_at(motion, k) - ground) / motion->dt;
    for (int look = 0; look < looks; look++)
      stride(&o, ground + slope * look * o.h, slope);
  }
  set_stride(&o, period / LOOKS_PER_PERIOD);
  for (int look = 0; look < LOOKS_PER_PERIOD; look++)
    stride(&o, 0, 0);
  o.peaks.pseudo_acceleration = o.omega * o.omega * o.peaks.displacement;
  return o.peaks;
}

static const char *name_of(const HgMotion *motion) {
  return motion->item.id != NULL ? motion->item.id : _("Record");
}

HgChart *hg_motion_trace_chart(const HgMotion *motion, double scale, HgUnits units) {
  HgChart *chart = hg_chart_new(_("Ground acceleration"), units);
  hg_chart_set_axis(chart, 0, _("Time"), HG_Q_TIME);
  hg_chart_set_axis(chart, 1, _("Acceleration"), HG_Q_ACCELERATION);
  HgSeries *series = hg_chart_add_series(chart, name_of(motion), HG_SERIES_LINE);
  double factor = scale * hg_motion_unit_size(motion->unit) / hg_units_si(units, HG_Q_ACCELERATION);
  for (guint k = 0; k < motion->values->len; k++)
    hg_series_add(series, k * motion->dt, factor * acceleration_at(motion, k));
  return chart;
}

static double ordinate(const HgMotion *motion, double period, double damping, HgSpectrumKind kind) {
  HgOscillatorPeaks peaks = hg_oscillator_peaks(motion, period, damping);
  if (kind == HG_SPECTRUM_DISPLACEMENT)
    return peaks.displacement;
  return peaks.pseudo_acceleration * (kind == HG_SPECTRUM_VELOCITY ? period / (2 * G_PI) : 1);
}

HgChart *hg_motion_spectrum_chart(const HgMotion *motion, double scale, double damping, HgSpectrumKind kind,
                                  HgUnits units) {
  static const struct {
    const char *title;
    HgQuantity quantity;
  } axes[] = {
      [HG_SPECTRUM_ACCELERATION] = {N_("Pseudo-acceleration"), HG_Q_ACCELERATION},
      [HG_SPECTRUM_VELOCITY] = {N_("Pseudo-velocity"), HG_Q_VELOCITY},
      [HG_SPECTRUM_DISPLACEMENT] = {N_("Displacement"), HG_Q_DISPLACEMENT},
  };
  g_autofree char *title = g_strdup_printf(_("Response spectrum, %.3g %% damping"), 100 * damping);
  HgChart *chart = hg_chart_new(title, units);
  hg_chart_set_axis(chart, 0, _("Period"), HG_Q_TIME);
  hg_chart_set_axis(chart, 1, _(axes[kind].title), axes[kind].quantity);
  HgSeries *series = hg_chart_add_series(chart, name_of(motion), HG_SERIES_LINE);
  double factor = fabs(scale) / hg_units_si(units, axes[kind].quantity);
  /* Closer together at short periods, where a spectrum is jagged. */
  for (int k = 0; k <= CHART_PERIODS; k++) {
    double x = (double)k / CHART_PERIODS, period = LONGEST_CHART_PERIOD * x * (0.2 + 0.8 * x);
    hg_series_add(series, period, factor * ordinate(motion, period, damping, kind));
  }
  return chart;
}
