#include "analysis/time-history/recorder.h"

#include <glib/gi18n-lib.h>

#include "base/number.h"
#include "fem/sharing.h"
#include "results/envelopes/stream.h"
#include "results/equilibrium.h"
#include "results/snapshot-moving.h"
#include "results/yielding/yielding-record.h"

/* The peaks whose instants are kept for playback. The first two come along X and along Y. */
enum { MARK_DRIFT = 0, MARK_BASE_SHEAR = 2, MARK_FARTHEST = 4 };
G_STATIC_ASSERT(MARK_FARTHEST + 1 == HG_STEPS_MARKS);

struct HgRecorder {
  HgBatch *batch;
  HgTimeHistoryResult *result;
  const HgStructure *structure;
  const HgInertia *inertia;
  int next, last; /* steps */
  HgEnvelopeStream *envelope;
  double peaks[MARK_FARTHEST];
  double largest_force;
  double *work; /* [equation] */
};

HgRecorder *hg_recorder_new(HgBatch *batch, HgTimeHistoryResult *result, const HgStructure *structure,
                            const HgInertia *inertia, int last) {
  HgRecorder *recorder = g_new(HgRecorder, 1);
  *recorder = (HgRecorder){batch,
                           result,
                           structure,
                           inertia,
                           .last = last,
                           .envelope = hg_envelope_stream_new(batch->layout, hg_structure_pool(structure)),
                           .work = g_new(double, structure->equations->n + 1)};
  result->yielding = hg_yielding_new(structure);
  return recorder;
}

static HgStep latest_step(const HgRecorder *recorder) {
  const HgTimeHistoryResult *result = recorder->result;
  int number = recorder->next - 1;
  return (HgStep){number, hg_history_point(result->history, number)->time, result->state};
}

/* The envelope takes in a step while the next is solved. Whether it is to be kept must be known before the
 * yield record moves on. */
static void settle_envelope(HgRecorder *recorder) {
  if (!hg_envelope_stream_settle(recorder->envelope))
    return;
  HgStep step = latest_step(recorder);
  hg_steps_mark(recorder->result->steps, MARK_FARTHEST, &step);
}

void hg_recorder_observe(HgRecorder *recorder) {
  const HgTimeHistoryResult *result = recorder->result;
  settle_envelope(recorder);
  if (result->yielding != NULL)
    hg_yielding_observe(result->yielding, recorder->next, result->steps);
}

static HgState *take_state(HgRecorder *recorder, const HgInstant *instant) {
  const HgEquations *equations = recorder->structure->equations;
  g_autoptr(HgInertiaForces) forces =
      hg_inertia_forces_new(recorder->inertia, instant->acceleration, instant->ground);
  if (instant->damping != NULL) {
    for (int e = 0; e < equations->n; e++)
      recorder->work[e] = -instant->damping[e];
    hg_inertia_forces_add(forces, equations, recorder->work);
  }
  HgState *state = hg_snapshot_moving(recorder->structure, forces);
  hg_equilibrium_temper(&state->equilibrium, recorder->structure, &recorder->largest_force);
  return state;
}

static HgFloorMotion floor_motion(const HgEquations *equations, const HgState *state,
                                  const HgInstant *instant, int floor) {
  HgFloorMotion motion;
  for (int k = 0; k < 3; k++) {
    int equation = equations->floors[floor][k];
    motion.displacement[k] = state->floors[floor].displacement[k];
    motion.acceleration[k] = equation >= 0 ? instant->acceleration[equation] : 0;
  }
  return motion;
}

static HgNodeMotion node_motion(const HgEquations *equations, const HgState *state, const HgInstant *instant,
                                int node) {
  HgNodeMotion motion = {0};
  memcpy(motion.displacement, state->displacement[node], sizeof motion.displacement);
  for (int k = equations->first[node]; k < equations->first[node + 1]; k++) {
    const HgEquationTerm *link = &equations->terms[k];
    if (link->dof < HG_RX)
      motion.acceleration[link->dof] += link->factor * instant->acceleration[link->equation];
  }
  return motion;
}

static void extend_history(HgHistory *history, const HgEquations *equations, const HgState *state,
                           const HgInstant *instant) {
  HgHistoryPoint point = {instant->time, .energy = instant->energy};
  memcpy(point.ground, instant->ground, sizeof point.ground);
  g_array_append_val(history->points, point);
  for (int f = 0; f < history->layout->n_floors; f++) {
    HgFloorMotion motion = floor_motion(equations, state, instant, f);
    g_array_append_val(history->floors[f], motion);
  }
  for (int w = 0; w < history->n_watched; w++) {
    HgNodeMotion motion = node_motion(equations, state, instant, history->watched[w].node);
    g_array_append_val(history->watched[w].motion, motion);
  }
  hg_sway_add(history->sway, state);
}

static void mark_if_peak(HgRecorder *recorder, int mark, double value, const HgStep *step) {
  if (fabs(value) <= recorder->peaks[mark])
    return;
  recorder->peaks[mark] = fabs(value);
  hg_steps_mark(recorder->result->steps, mark, step);
}

/* Without storeys, the movement of the roof stands for the drift. */
static void mark_peaks(HgRecorder *recorder, const HgStep *step) {
  const HgSway *sway = recorder->result->history->sway;
  const HgSwayPoint *whole = hg_sway_point(sway->whole, step->number);
  for (int axis = 0; axis < 2; axis++) {
    mark_if_peak(recorder, MARK_BASE_SHEAR + axis, whole->shear[axis], step);
    if (sway->n_storeys == 0)
      mark_if_peak(recorder, MARK_DRIFT + axis, whole->displacement[axis], step);
    for (int s = 0; s < sway->n_storeys; s++)
      mark_if_peak(recorder, MARK_DRIFT + axis,
                   hg_signal_at(hg_signal_drift_angle(&sway->storeys[s], axis), step->number), step);
  }
}

gboolean hg_recorder_add(HgRecorder *recorder, const HgInstant *instant, GError **error) {
  HgTimeHistoryResult *result = recorder->result;
  hg_recorder_observe(recorder);
  HgStep step = {recorder->next++, instant->time, take_state(recorder, instant)};
  if (step.number == 0) {
    result->history =
        hg_history_new(recorder->batch->layout, (const char *const *)result->result.analysis->watch);
    result->steps = hg_steps_new(HG_STEPS_TIME);
    hg_steps_open(result->steps);
    if (recorder->batch->options.no_playback)
      hg_steps_forgo_states(result->steps);
  }
  hg_state_unref(result->state);
  result->state = step.state;
  extend_history(result->history, recorder->structure->equations, step.state, instant);
  mark_peaks(recorder, &step);
  /* Translators: a time in seconds. */
  g_autofree char *name = g_strdup_printf(_("%s s"), hg_number_field(step.value).text);
  hg_envelope_stream_add(recorder->envelope, step.state, name);
  if (hg_steps_wants(result->steps, step.number))
    hg_steps_add(result->steps, step.number, step.value, step.state);

  g_autofree char *stage = hg_step_label(HG_STEPS_TIME, step.number, step.value);
  return hg_batch_report_step(recorder->batch, stage, (double)step.number / MAX(recorder->last, 1),
                              &result->result, error);
}

void hg_recorder_free(HgRecorder *recorder) {
  HgTimeHistoryResult *result = recorder->result;
  settle_envelope(recorder);
  result->envelope = hg_envelope_stream_finish(recorder->envelope);
  if (recorder->next > 0) {
    HgStep last = latest_step(recorder);
    hg_steps_add(result->steps, last.number, last.value, last.state);
    hg_steps_close(result->steps);
  }
  g_free(recorder->work);
  g_free(recorder);
}
