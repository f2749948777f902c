/* The time-history analysis. The subdivision of its members is checked whenever the response reaches a new
 * height. Where it proves too coarse early on, the analysis starts again at once; later, it first goes on to
 * the end to learn all that it needs, and then runs once more. So it never takes much more than twice its
 * steps. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/review/review.h"
#include "analysis/time-history/pass.h"
#include "fem/subdivision.h"
#include "loads/weights.h"
#include "results/envelopes/envelope.h"

static const double NEW_HEIGHT = 1.1; /* times the response at which the subdivision was last checked */
static const double WASTED = 0.25;    /* of the steps: what all passes that end early may take together */
static const double SHORTEST_PERIOD = 0.01; /* s: to an earthquake, anything quicker is rigid */

static double frequency_of(int steps, const HgAnalysis *analysis) {
  return 2 * G_PI / fmax(steps * analysis->dt, SHORTEST_PERIOD);
}

/* For the quickest vibration that the steps can excite, since an error in its period adds up from cycle to
 * cycle. The ground hardly twists a member, and an open section would ask for many more elements, so twisting
 * is fitted only as far as the steps follow it well. */
static void fit_vibration(const HgStructure *whole, const HgAnalysis *analysis, int *divisions) {
  hg_subdivision_fit_untwisted(whole, frequency_of(2, analysis), divisions);
  hg_subdivision_fit_vibration(whole, frequency_of(HG_STEPS_A_PERIOD, analysis), divisions);
}

static void check_subdivision(HgHistoryPass *pass) {
  HgNonlinearPass *statics = &pass->statics;
  const HgStructure *structure = statics->structure;
  if (pass->settled || structure->geometry == HG_GEOMETRY_LINEAR)
    return;
  double motion = hg_motion_size(structure->equations, structure->committed.u);
  double force = hg_structure_force_scale(structure);
  if (motion <= NEW_HEIGHT * pass->checked[0] && force <= NEW_HEIGHT * pass->checked[1])
    return;
  pass->checked[0] = fmax(pass->checked[0], motion);
  pass->checked[1] = fmax(pass->checked[1], force);
  statics->too_coarse |= hg_subdivision_fit_deformed(structure, structure->geometry, 1, statics->divisions);
}

static gboolean ends_early(const HgHistoryPass *pass) {
  return pass->statics.too_coarse && pass->done <= pass->patience;
}

static gboolean on_preload_step(HgPathEvent event, gpointer data) {
  HgHistoryPass *pass = data;
  hg_recorder_observe(pass->recorder);
  return hg_nonlinear_heed(&pass->statics, event);
}

static void on_cut(gpointer recorder) {
  hg_recorder_observe(recorder);
}

/* Leaves the structure in balance, with all its loads held. */
static gboolean apply_preload(HgHistoryPass *pass, GError **error) {
  HgNonlinearPass *statics = &pass->statics;
  g_autoptr(HgLoadSet) held = hg_nonlinear_loads(statics->batch, 0, error);
  if (held == NULL)
    return FALSE;
  if (statics->result->analysis->preload != NULL) {
    g_autoptr(HgTangent) tangent = statics->tangent =
        hg_tangent_new(statics->structure, NULL, statics->batch->options.cancellable);
    g_autoptr(HgPath) path = statics->path = hg_path_new(tangent, on_preload_step, pass);
    g_autofree double *softest = statics->softest = hg_tangent_new_vector(tangent);
    if (!hg_nonlinear_preload(statics, error))
      return FALSE;
  }
  g_autoptr(HgLoadSet) none = hg_load_set_new();
  hg_structure_vary(statics->structure, held, none);
  return TRUE;
}

static gboolean record(HgHistoryPass *pass, GError **error) {
  const HgNewmark *newmark = pass->newmark;
  const HgNewmarkState *state = &newmark->committed;
  HgInstant instant = {.time = state->time,
                       .velocity = state->velocity,
                       .acceleration = newmark->acceleration,
                       .damping = state->damping,
                       .ground = {state->ground[0], state->ground[1], state->ground[2]},
                       .energy = newmark->energy};
  return hg_recorder_add(pass->recorder, &instant, error);
}

/* Says why a step failed, and returns FALSE. */
static gboolean give_up(const HgHistoryPass *pass, GError **error) {
  if (pass->newmark->tangent->error != NULL)
    g_propagate_error(error, g_error_copy(pass->newmark->tangent->error));
  else
    hg_time_history_explain_stop(pass);
  return FALSE;
}

static gboolean take_steps(HgHistoryPass *pass, GError **error) {
  HgNewmark *newmark = pass->newmark;
  if (!hg_newmark_begin(newmark))
    return give_up(pass, error);
  if (!record(pass, error))
    return FALSE;
  while (pass->done < pass->last) {
    if (!hg_newmark_step(newmark, (pass->done + 1) * newmark->dt, on_cut, pass->recorder))
      return give_up(pass, error);
    pass->done++;
    if (!record(pass, error) || !hg_time_history_review_step(pass))
      return FALSE;
    check_subdivision(pass);
    if (ends_early(pass))
      return FALSE;
  }
  return TRUE;
}

static gboolean shake(HgHistoryPass *pass, HgRayleigh *rayleigh, GError **error) {
  HgStructure *structure = pass->statics.structure;
  const HgBatch *batch = pass->statics.batch;
  g_autoptr(HgNewmark) newmark = pass->newmark =
      hg_newmark_new(structure, rayleigh, pass->ground, batch->analysis, batch->options.cancellable);
  g_autofree double *origin = hg_tangent_new_vector(newmark->tangent);
  g_autofree double *moved = hg_tangent_new_vector(newmark->tangent);
  g_autofree double *work = hg_tangent_new_vector(newmark->tangent);
  memcpy(origin, structure->committed.u, structure->equations->n * sizeof *origin);
  g_autoptr(HgCollapse) collapse = hg_collapse_new(batch->layout);
  pass->response = (HgResponse){.origin = origin, .moved = moved, .work = work, .collapse = collapse};
  gboolean completed = take_steps(pass, error);
  hg_time_history_review_response(pass);
  return completed;
}

static gboolean run_pass(HgHistoryPass *pass, GError **error) {
  HgNonlinearPass *statics = &pass->statics;
  HgResult *result = statics->result;
  g_autoptr(HgMesh) mesh = hg_subdivision_mesh_graded(statics->batch->layout, statics->divisions, error);
  if (mesh == NULL)
    return FALSE;
  g_autoptr(HgStructure) structure = statics->structure =
      hg_structure_new_yielding(mesh, result->analysis->geometry);
  hg_structure_use_threads(structure, statics->batch->options.threads);
  g_autoptr(HgInertia) inertia = hg_inertia_new(structure, result->analysis->mass);
  g_autoptr(HgRayleigh) rayleigh = hg_rayleigh_new(structure, inertia, result->analysis);
  g_autoptr(HgRecorder) recorder = pass->recorder =
      hg_recorder_new(statics->batch, (HgTimeHistoryResult *)result, structure, inertia, pass->last);
  hg_time_history_review_mass(pass->ground, inertia, result);
  gboolean completed = apply_preload(pass, error) && shake(pass, rayleigh, error);
  hg_review_midpoints(structure, result);
  return completed;
}

/* Returns whether the result can be trusted. */
static gboolean conclude(HgResult *result) {
  const HgState *farthest = hg_result_envelope(result)->farthest;
  hg_review_limits(farthest, result);
  hg_review_geometry(farthest, result);
  hg_review_fiber_members(farthest, result);
  return hg_review_accuracy(hg_result_state(result), 0, result);
}

static gboolean run_passes(HgHistoryPass plan, GError **error) {
  HgResult *result = plan.statics.result;
  guint n_problems = result->problems->len;
  for (;;) {
    HgHistoryPass pass = plan;
    g_autoptr(GError) failure = NULL;
    gboolean completed = run_pass(&pass, &failure);
    if (failure != NULL || !pass.statics.too_coarse) {
      if (failure != NULL)
        g_propagate_error(error, g_steal_pointer(&failure));
      return hg_result_state(result) != NULL && conclude(result) && completed;
    }
    plan.settled |= !ends_early(&pass);
    plan.patience = MAX(plan.patience - pass.done, 0);
    hg_time_history_forget_steps(result);
    g_ptr_array_set_size(result->problems, (int)n_problems);
  }
}

gboolean hg_analyse_time_history(HgBatch *batch, HgResult *result, GError **error) {
  const HgAnalysis *analysis = result->analysis;
  g_autofree HgGround *ground = hg_ground_new(batch->layout->model, analysis);
  double steps = hg_time_history_count_steps(batch->layout->model, analysis);
  hg_weights_review(batch->layout, result->problems);
  g_autofree int *divisions = hg_subdivision_new(batch->layout);
  if (!hg_nonlinear_survey(batch, result, divisions, error))
    return FALSE;
  if (analysis->mass == HG_MASS_CONSISTENT)
    fit_vibration(batch->statics->structure, analysis, divisions);
  hg_time_history_review_setup(ground, result);
  return run_passes((HgHistoryPass){.statics = {.batch = batch, .result = result, .divisions = divisions},
                                    .ground = ground,
                                    .last = (int)steps,
                                    .patience = (int)(WASTED * steps)},
                    error);
}
