/* The nonlinear analysis. The subdivision of its members is checked at every step, and where it proves too
 * coarse the analysis starts again, so that all the steps of a result come from one mesh. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/common/mechanism.h"
#include "analysis/nonlinear/first-order.h"
#include "analysis/nonlinear/imperfection-set.h"
#include "analysis/nonlinear/nonlinear.h"
#include "analysis/nonlinear/pass.h"
#include "analysis/review/review.h"
#include "fem/subdivision.h"
#include "results/yielding/yielding-record.h"
#include "solving/amplification.h"

static const double UNMOVED = 1e-12;   /* a displacement beside the largest */
static const double LISTED = 1.0 / 16; /* the shares of an arc that make a step of the curve */

enum { MOST_ARCS_A_STEP = 20, SPARE_ARCS = 2000 };

static gboolean solve_linear(HgBatch *batch, double factor, HgResult *result, GError **error) {
  g_autoptr(HgLoadSet) loads = hg_nonlinear_loads(batch, factor, error);
  if (loads == NULL)
    return FALSE;
  g_autoptr(HgLoading) loading = hg_loading_new(batch->statics->structure->mesh, loads);
  double doubt;
  return hg_statics_solve(batch->statics, loading, &doubt, batch->options.cancellable, error) &&
         hg_mechanism_check_loads(batch->statics->structure, result);
}

gboolean hg_nonlinear_survey(HgBatch *batch, HgResult *result, int *divisions, GError **error) {
  const HgAnalysis *analysis = result->analysis;
  gboolean known = analysis->control == HG_CONTROL_LOAD;
  HgStatics *statics = hg_batch_statics(batch, error);
  if (statics == NULL || !hg_mechanism_check(statics, result) ||
      (!known && !solve_linear(batch, 1, result, error)) ||
      !solve_linear(batch, known ? analysis->factor : 0, result, error))
    return FALSE;
  hg_subdivision_fit_deformed(statics->structure, analysis->geometry, 1, divisions);
  return TRUE;
}

static gboolean check_subdivision(HgNonlinearPass *pass, double amplification) {
  pass->too_coarse = hg_subdivision_fit_deformed(pass->structure, pass->result->analysis->geometry,
                                                 amplification, pass->divisions);
  return !pass->too_coarse;
}

/* Only a given load magnifies errors: where a displacement is given, they stay in the factor as they are. */
static gboolean load_to(HgNonlinearPass *pass, double factor) {
  if (!hg_path_load_to(pass->path, factor))
    return FALSE;
  return !pass->path->stable || pass->structure->geometry == HG_GEOMETRY_LINEAR ||
         check_subdivision(pass, hg_amplification_estimate(pass->tangent, pass->softest));
}

gboolean hg_nonlinear_heed(HgNonlinearPass *pass, HgPathEvent event) {
  pass->bifurcated = event == HG_PATH_BIFURCATION || (pass->bifurcated && !pass->path->stable);
  if (event != HG_PATH_STEP) {
    hg_nonlinear_warn(pass, event);
    pass->remarkable = TRUE;
  }
  return check_subdivision(pass, 1);
}

static gboolean on_step(HgPathEvent event, gpointer pass) {
  hg_nonlinear_observe(pass);
  return hg_nonlinear_heed(pass, event);
}

/* Says why the path failed, and returns FALSE. */
static gboolean give_up(HgNonlinearPass *pass, GError **error) {
  if (pass->too_coarse)
    return FALSE;
  if (pass->tangent->error != NULL)
    g_propagate_error(error, g_error_copy(pass->tangent->error));
  else
    hg_nonlinear_explain_stop(pass);
  return FALSE;
}

static gboolean begin_stage(HgNonlinearPass *pass, const HgLoadSet *held, const char *varied,
                            GError **error) {
  g_autoptr(HgLoadSet) loads = hg_load_set_new();
  if (!hg_load_set_add(loads, pass->batch->layout, varied, 1, error))
    return FALSE;
  hg_structure_vary(pass->structure, held, loads);
  return hg_path_begin(pass->path) || give_up(pass, error);
}

gboolean hg_nonlinear_preload(HgNonlinearPass *pass, GError **error) {
  pass->preloading = TRUE;
  gboolean carried = hg_batch_report(pass->batch, _("Applying the preload"), 0, error) &&
                     begin_stage(pass, NULL, pass->result->analysis->preload, error) &&
                     (load_to(pass, 1) || give_up(pass, error));
  pass->preloading = FALSE;
  return carried;
}

static gboolean control_load(HgNonlinearPass *pass, GError **error) {
  const HgAnalysis *analysis = pass->result->analysis;
  for (int step = 1; step <= analysis->steps; step++) {
    double fraction = (double)step / analysis->steps;
    if (!load_to(pass, fraction * analysis->factor))
      return give_up(pass, error);
    if (!hg_nonlinear_record(pass, fraction, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean check_moves(const HgNonlinearPass *pass, GError **error) {
  const HgStructure *structure = pass->structure;
  const double *rate = pass->path->rate;
  if (fabs(hg_watch_change(&pass->watch, structure, rate)) * hg_watch_length(&pass->watch, structure) >
      UNMOVED * hg_motion_size(structure->equations, rate))
    return TRUE;
  g_set_error(
      error, HG_ERROR, HG_ERROR_STOPPED,
      _("The load “%s” does not move the watched displacement, so no multiple of it reaches the target. "
        "Watch another, or add an imperfection."),
      pass->result->analysis->load);
  return FALSE;
}

static gboolean control_displacement(HgNonlinearPass *pass, GError **error) {
  const HgAnalysis *analysis = pass->result->analysis;
  const GArray *targets = analysis->target;
  if (!check_moves(pass, error))
    return FALSE;
  for (guint leg = 0; leg < targets->len; leg++) {
    double from = leg > 0 ? g_array_index(targets, double, leg - 1) : 0,
           to = g_array_index(targets, double, leg);
    for (int step = 1; step <= analysis->steps; step++) {
      double along = (double)step / analysis->steps;
      if (from != to &&
          !hg_path_drive_to(pass->path, &pass->watch, pass->origin + (1 - along) * from + along * to))
        return give_up(pass, error);
      if (!hg_nonlinear_record(pass, (leg + along) / targets->len, error))
        return FALSE;
    }
  }
  return TRUE;
}

static gboolean control_arc_length(HgNonlinearPass *pass, GError **error) {
  const HgAnalysis *analysis = pass->result->analysis;
  double target = g_array_index(analysis->target, double, 0), farthest = 0, unlisted = 0;
  if (hg_motion_size(pass->structure->equations, pass->path->rate) == 0)
    return check_moves(pass, error);
  for (gint64 arc = 0; arc < SPARE_ARCS + (gint64)MOST_ARCS_A_STEP * analysis->steps; arc++) {
    if (!hg_path_follow(pass->path, &pass->watch, target / analysis->steps))
      return give_up(pass, error);
    farthest = CLAMP((hg_watch_value(&pass->watch, pass->structure) - pass->origin) / target, farthest, 1);
    unlisted += pass->path->share;
    if (unlisted < LISTED && !pass->remarkable && farthest < 1)
      continue;
    unlisted = 0;
    if (!hg_nonlinear_record(pass, farthest, error))
      return FALSE;
    if (farthest == 1)
      return TRUE;
  }
  g_set_error(
      error, HG_ERROR, HG_ERROR_STOPPED,
      _("After %u steps the watched displacement has not passed its target of %g. Check the target’s sign."),
      hg_result_curve(pass->result)->points->len - 1, target);
  return FALSE;
}

static gboolean (*const CONTROLS[])(HgNonlinearPass *, GError **) = {
    [HG_CONTROL_LOAD] = control_load,
    [HG_CONTROL_DISPLACEMENT] = control_displacement,
    [HG_CONTROL_ARC_LENGTH] = control_arc_length,
};

static gboolean run_stages(HgNonlinearPass *pass, GError **error) {
  const HgAnalysis *analysis = pass->result->analysis;
  g_autoptr(HgLoadSet) held = hg_nonlinear_loads(pass->batch, 0, error);
  if (held == NULL || (analysis->preload != NULL && !hg_nonlinear_preload(pass, error)) ||
      !begin_stage(pass, held, analysis->load, error))
    return FALSE;
  pass->watch = hg_watch_choose(analysis, pass->structure, pass->path->rate);
  pass->origin = hg_watch_value(&pass->watch, pass->structure);
  return hg_nonlinear_record(pass, 0, error) && CONTROLS[analysis->control](pass, error);
}

static gboolean run_pass(HgNonlinearPass *pass, const HgImperfectionSet *imperfections, GError **error) {
  g_autoptr(HgMesh) mesh = hg_subdivision_mesh_graded(pass->batch->layout, pass->divisions, error);
  if (mesh == NULL)
    return FALSE;
  g_autoptr(HgStructure) structure = pass->structure =
      hg_structure_new_yielding(mesh, pass->result->analysis->geometry);
  hg_structure_use_threads(structure, pass->batch->options.threads);
  hg_imperfection_set_apply(imperfections, structure);
  ((HgNonlinearResult *)pass->result)->yielding = hg_yielding_new(structure);
  g_autoptr(HgTangent) tangent = pass->tangent =
      hg_tangent_new(structure, NULL, pass->batch->options.cancellable);
  g_autoptr(HgPath) path = pass->path = hg_path_new(tangent, on_step, pass);
  g_autofree double *softest = pass->softest = hg_tangent_new_vector(tangent);
  gboolean completed = run_stages(pass, error);
  hg_unstable_steps_warn(&pass->unstable, pass->result);
  hg_review_midpoints(structure, pass->result);
  return completed;
}

/* Keeps the last step, and returns whether it can be trusted. */
static gboolean conclude(HgNonlinearResult *own) {
  HgResult *result = &own->result;
  int last = (int)own->curve->points->len - 1;
  if (hg_steps_get(own->steps, hg_steps_count(own->steps) - 1)->number != last)
    hg_steps_add(own->steps, last, g_array_index(own->curve->points, HgCurvePoint, last).factor, own->state);
  hg_review_limits(own->state, result);
  hg_review_geometry(own->state, result);
  hg_review_fiber_members(own->state, result);
  return hg_review_accuracy(own->state, 0, result);
}

gboolean hg_analyse_nonlinear(HgBatch *batch, HgResult *result, GError **error) {
  HgNonlinearResult *own = (HgNonlinearResult *)result;
  own->first_order = hg_first_order_new(batch); /* beforehand, so that a run that is cancelled has it too */
  g_autofree int *divisions = hg_subdivision_new(batch->layout);
  if (!hg_nonlinear_survey(batch, result, divisions, error))
    return FALSE;
  g_autoptr(HgImperfectionSet) imperfections = hg_imperfection_set_new(batch, result, divisions, error);
  if (imperfections == NULL)
    return FALSE;
  guint n_problems = result->problems->len;
  for (;;) {
    HgNonlinearPass pass = {.batch = batch, .result = result, .divisions = divisions};
    gboolean completed = run_pass(&pass, imperfections, error);
    if (!pass.too_coarse)
      return own->state != NULL && conclude(own) && completed;
    hg_nonlinear_forget_steps(own);
    g_ptr_array_set_size(result->problems, (int)n_problems);
  }
}
