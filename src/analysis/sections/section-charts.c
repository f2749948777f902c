#include "analysis/sections/section-charts.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/sections/bending.h"
#include "analysis/sections/moment-curvature.h"
#include "analysis/sections/strength.h"
#include "base/number.h"
#include "model/schema/problem.h"

enum { AXIAL_STEPS = 60, ANGLE_STEPS = 72 };

/* A share of a moment that is too small to show. */
static const double SLIGHT = 0.005;

static double radians(double degrees) {
  return degrees * G_PI / 180;
}

static HgChart *new_chart_at(const char *subject, HgUnits units, double axial) {
  g_autofree char *title =
      g_strdup_printf("%s, N = %s", subject, hg_number_with_unit(units, HG_Q_FORCE, axial, 0).text);
  return hg_chart_new(title, units);
}

static void set_moment_axis(HgChart *chart, int axis, double angle) {
  g_autofree char *skew = g_strdup_printf(_("Moment about %s°"), hg_number_short(angle, 0).text);
  hg_chart_set_axis(chart, axis,
                    angle == 0    ? _("Moment My")
                    : angle == 90 ? _("Moment Mz")
                                  : skew,
                    HG_Q_MOMENT);
}

static HgSeries *find_series(HgChart *chart, const char *name, HgSeriesStyle style) {
  for (guint k = 0; k < chart->series->len; k++)
    if (g_str_equal(((HgSeries *)chart->series->pdata[k])->name, name))
      return chart->series->pdata[k];
  return hg_chart_add_series(chart, name, style);
}

/* Holding the neutral axis at its angle can take a second moment, which must not pass unseen. */
static HgSeries *find_series_across(HgChart *chart) {
  return find_series(chart, _("Moment at right angles"), HG_SERIES_REFERENCE);
}

/* Moment–curvature */

static const char *name_ultimate(HgUltimate ultimate) {
  switch (ultimate) {
  case HG_ULTIMATE_CRUSHED: return _("Ultimate: concrete crushed");
  case HG_ULTIMATE_STRETCHED: return _("Ultimate: steel strain 0.05");
  case HG_ULTIMATE_DUCTILE: return _("Ultimate: 20 × yield strain");
  case HG_ULTIMATE_WEAKENED: return _("Ultimate: 0.8 × peak");
  default: return _("Ultimate: N no longer carried");
  }
}

static const HgBentState *last_state(const HgMomentCurvature *curve) {
  return hg_moment_curvature_state(curve, (int)curve->states->len - 1);
}

static double peak_moment(const HgMomentCurvature *curve, double angle) {
  return hg_moment_about(hg_moment_curvature_state(curve, curve->peak)->forces, angle);
}

static void add_state(HgSeries *series, const HgBentState *state, double angle, int sense) {
  hg_series_add(series, sense * state->curvature, hg_moment_about(state->forces, angle));
}

static void add_branch(HgSeries *series, const HgMomentCurvature *curve, double angle, int sense) {
  if (series->points->len > 0)
    hg_series_add(series, NAN, NAN);
  for (int k = 0; k < (int)curve->states->len; k++)
    add_state(series, hg_moment_curvature_state(curve, k), angle, sense);
}

/* `sense` is -1 for a curve that was bent the other way. */
static void add_curve(HgChart *chart, const HgMomentCurvature *curve, double angle, int sense) {
  const HgBentState *peak = hg_moment_curvature_state(curve, curve->peak);
  add_branch(find_series(chart, _("Moment"), HG_SERIES_LINE), curve, angle, sense);
  if (curve->yield >= 0)
    add_state(find_series(chart, _("First yield"), HG_SERIES_DOTS),
              hg_moment_curvature_state(curve, curve->yield), angle, sense);
  add_state(find_series(chart, _("Peak"), HG_SERIES_DOTS), peak, angle, sense);
  if (curve->ultimate != HG_ULTIMATE_NONE)
    add_state(find_series(chart, name_ultimate(curve->ultimate), HG_SERIES_DOTS), last_state(curve), angle,
              sense);
  if (fabs(hg_moment_across(peak->forces, angle)) > SLIGHT * fabs(peak_moment(curve, angle)))
    add_branch(find_series_across(chart), curve, angle + G_PI_2, sense);
}

static gboolean differs(double a, double b) {
  return fabs(a - b) > SLIGHT * fabs(a);
}

static gboolean can_yield(const HgFiberMesh *mesh) {
  for (int f = 0; f < hg_fiber_mesh_count(mesh); f++)
    if (hg_fiber_mesh_cell(mesh, f)->law->kind != HG_LAW_ELASTIC)
      return TRUE;
  return FALSE;
}

/* Whether its moment rises by more than noise, against what the same curvature would take elastically. */
static gboolean resists(const HgMomentCurvature *curve, const HgFiberMesh *mesh, double angle) {
  const HgElasticSection *elastic = hg_fiber_mesh_elastic(mesh);
  double rise =
      peak_moment(curve, angle) - hg_moment_about(hg_moment_curvature_state(curve, 0)->forces, angle);
  return curve->states->len > 1 && rise > 1e-7 * (elastic->EI[0][0] + elastic->EI[1][1]) *
                                              hg_moment_curvature_state(curve, 1)->curvature;
}

HgChart *hg_moment_curvature_chart(const HgModel *model, const HgSection *section, double axial, double angle,
                                   GError **error) {
  g_autoptr(HgFiberMesh) mesh = hg_section_mesh_new(model, section, error);
  if (mesh == NULL)
    return NULL;
  if (!can_yield(mesh)) {
    hg_refuse(error, _("The section’s materials are elastic, so it never yields."));
    return NULL;
  }
  double ahead = radians(angle), behind = ahead + G_PI;
  g_auto(HgMomentCurvature) forward, backward;
  hg_moment_curvature_init(&forward, mesh, axial, ahead);
  hg_moment_curvature_init(&backward, mesh, axial, behind);
  if (forward.states->len == 0) {
    hg_refuse(error, _("The section cannot carry an axial force of %s."),
              hg_number_with_unit(model->units, HG_Q_FORCE, axial, 0).text);
    return NULL;
  }
  gboolean forwards = resists(&forward, mesh, ahead), backwards = resists(&backward, mesh, behind);
  if (!forwards && !backwards) {
    hg_refuse(error, _("Under this axial force the section resists no moment about this axis."));
    return NULL;
  }

  HgChart *chart = new_chart_at(_("Moment–curvature"), model->units, axial);
  hg_chart_set_axis(chart, 0, _("Curvature"), HG_Q_CURVATURE);
  set_moment_axis(chart, 1, angle);
  if (forwards)
    add_curve(chart, &forward, ahead, 1);
  if (backwards && (differs(peak_moment(&forward, ahead), peak_moment(&backward, behind)) ||
                    differs(last_state(&forward)->curvature, last_state(&backward)->curvature)))
    add_curve(chart, &backward, ahead, -1);
  return chart;
}

/* Interaction */

static char *name_strength(const HgStrength *strength) {
  if (strength->limit_strain == 0)
    return g_strdup(_("Fully plastic"));
  return g_strdup_printf(_("Concrete strain %s"), hg_number_short(strength->limit_strain, 0).text);
}

static HgChart *new_interaction_chart(const HgStrength *strength, HgUnits units) {
  g_autofree char *name = name_strength(strength);
  g_autofree char *title = g_strdup_printf("N–M · %s", name);
  HgChart *chart = hg_chart_new(title, units);
  hg_chart_add_series(chart, _("Strength"), HG_SERIES_LINE);
  hg_chart_set_axis(chart, 1, _("N, tension +"), HG_Q_FORCE);
  return chart;
}

HgChart *hg_axial_interaction_chart(const HgModel *model, const HgSection *section, double angle,
                                    GError **error) {
  g_autoptr(HgStrength) strength = hg_strength_new(model, section, error);
  if (strength == NULL)
    return NULL;

  /* Down one side from pure tension, and up the other. */
  double axial[2 * AXIAL_STEPS + 1], forces[2 * AXIAL_STEPS + 1][3];
  for (int k = 0; k <= AXIAL_STEPS; k++) {
    double t = (double)k / AXIAL_STEPS;
    axial[k] = axial[2 * AXIAL_STEPS - k] = (1 - t) * strength->tension[0] + t * strength->compression[0];
  }
  double ahead = radians(angle), most = 0, most_across = 0;
  hg_strength_find(strength, ahead, AXIAL_STEPS, axial, forces);
  hg_strength_find(strength, ahead + G_PI, AXIAL_STEPS + 1, axial + AXIAL_STEPS, forces + AXIAL_STEPS);

  HgChart *chart = new_interaction_chart(strength, model->units);
  set_moment_axis(chart, 0, angle);
  for (int k = 0; k <= 2 * AXIAL_STEPS; k++) {
    hg_series_add(chart->series->pdata[0], hg_moment_about(forces[k], ahead), axial[k]);
    most = fmax(most, fabs(hg_moment_about(forces[k], ahead)));
    most_across = fmax(most_across, fabs(hg_moment_across(forces[k], ahead)));
  }
  for (int k = 0; k <= 2 * AXIAL_STEPS && most_across > SLIGHT * most; k++)
    hg_series_add(find_series_across(chart), hg_moment_across(forces[k], ahead), axial[k]);
  return chart;
}

HgChart *hg_biaxial_interaction_chart(const HgModel *model, const HgSection *section, double axial,
                                      GError **error) {
  g_autoptr(HgStrength) strength = hg_strength_new(model, section, error);
  if (strength == NULL)
    return NULL;
  if (!(axial > strength->compression[0] && axial < strength->tension[0])) {
    hg_refuse(error, _("The section has strength left for a moment only between axial forces of %s and %s."),
              hg_number_with_unit(model->units, HG_Q_FORCE, strength->compression[0], 0).text,
              hg_number_with_unit(model->units, HG_Q_FORCE, strength->tension[0], 0).text);
    return NULL;
  }
  g_autofree char *name = name_strength(strength);
  HgChart *chart = new_chart_at("My–Mz", model->units, axial);
  set_moment_axis(chart, 0, 0);
  set_moment_axis(chart, 1, 90);
  HgSeries *series = hg_chart_add_series(chart, name, HG_SERIES_LINE);

  /* Even steps in a section that is scaled to be as wide as it is deep spread the points evenly. */
  const HgElasticSection *elastic = hg_fiber_mesh_elastic(strength->mesh);
  double aspect = hg_elastic_section_is_solid(elastic) ? sqrt(elastic->EI[0][0] / elastic->EI[1][1]) : 1;
  for (int k = 0; k <= ANGLE_STEPS; k++) {
    double turn = 2 * G_PI * (k % ANGLE_STEPS) / ANGLE_STEPS, forces[3];
    hg_strength_find(strength, atan2(aspect * sin(turn), cos(turn)), 1, &axial, &forces);
    hg_series_add(series, forces[1], forces[2]);
  }
  return chart;
}
