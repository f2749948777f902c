/* An elastic path is smooth and has no memory, so its steps are cut until they agree with its tangents. A
 * yielding one has a kink for every fiber and depends on its steps, so they are cut only where they snap. */
#include "solving/acceptance.h"

#include <math.h>

#include "solving/branch.h"
#include "solving/slack.h"
#include "solving/softening.h"

static const double LOCATED = 1e-5; /* how closely a load step brackets a critical factor */
static const double SNAP = 3;    /* a step this many times what either tangent predicts has left the path */
static const double FALL = 0.01; /* of the largest load so far: less is the ripple of single fibers */

/* How far a step may differ from what each tangent predicts. */
static const double BEND[] = {
    [HG_CONTROL_LOAD] = 0.5, [HG_CONTROL_DISPLACEMENT] = INFINITY, [HG_CONTROL_ARC_LENGTH] = 0.15};

/* The share of a step from which a yielding structure may snap, having no other way on. */
static const double JUMP[] = {[HG_CONTROL_LOAD] = 0,
                              [HG_CONTROL_DISPLACEMENT] = HG_PATH_ABRUPT,
                              [HG_CONTROL_ARC_LENGTH] = HG_PATH_SHORT};

typedef struct {
  gboolean snaps, bends;
} Course;

/* The change of the factor that would make the tried step, were `rate` to hold all along it. */
static double predict(const HgPath *path, const HgControlEquation *equation, const double *rate) {
  const HgStructure *structure = path->tangent->structure;
  if (equation->control == HG_CONTROL_LOAD)
    return structure->trial.factor - structure->committed.factor;
  if (equation->control == HG_CONTROL_DISPLACEMENT)
    return hg_watch_change(equation->watch, structure, path->trial) /
           hg_watch_change(equation->watch, structure, rate);
  return equation->goal / hg_motion_dot(structure->equations, equation->direction, rate);
}

static Course compare_with_tangents(const HgPath *path, const HgControlEquation *equation) {
  const HgEquations *equations = path->tangent->structure->equations;
  const double *rates[] = {path->rate, path->tangent->rate};
  double size = hg_motion_size(equations, path->trial), predicted = 0, bend = 0;
  double noise = hg_newton_resolution(path->newton);
  if (size <= noise)
    return (Course){0};
  for (int end = 0; end < 2; end++) {
    double change = predict(path, equation, rates[end]);
    if (equation->control == HG_CONTROL_LOAD &&
        change * hg_motion_dot(equations, rates[end], path->trial) < 0)
      return (Course){.snaps = TRUE};
    predicted = fmax(predicted, fabs(change) * hg_motion_size(equations, rates[end]));
    for (int e = 0; e < equations->n; e++)
      bend = fmax(bend, fabs(path->trial[e] - change * rates[end][e]) * equations->lengths[e]);
  }
  return (Course){.snaps = !(size <= SNAP * predicted),
                  .bends = path->share > HG_PATH_SHORT && bend > BEND[equation->control] * size + noise};
}

static gboolean is_located(const HgPath *path, const HgControlEquation *equation) {
  const HgStructure *structure = path->tangent->structure;
  if (equation->control != HG_CONTROL_LOAD)
    return path->share <= (path->yields ? HG_PATH_ABRUPT : HG_PATH_SHORT);
  return path->share <= HG_PATH_SHORTEST || fabs(structure->trial.factor - structure->committed.factor) <=
                                                LOCATED * fabs(structure->trial.factor);
}

/* Past a peak of the load, more load would take the structure back the way that it came. */
static gboolean judge_elastic(const HgPath *path, const HgControlEquation *equation, HgPathEvent *event) {
  const HgTangent *tangent = path->tangent;
  Course course = compare_with_tangents(path, equation);
  if (course.snaps || course.bends)
    return FALSE;
  if (!path->stable || tangent->negatives == 0)
    return TRUE;
  gboolean peaks = hg_motion_dot(tangent->structure->equations, path->rate, tangent->rate) < 0;
  *event = peaks ? HG_PATH_LIMIT : HG_PATH_BIFURCATION;
  return is_located(path, equation);
}

/* Yielding softens. What bends a load step the other way may be the far side of a snap. */
static gboolean stiffens(const HgPath *path) {
  const HgEquations *equations = path->tangent->structure->equations;
  return hg_motion_size(equations, path->tangent->rate) < hg_motion_size(equations, path->rate);
}

/* Whatever softens could also unload, and an arc that takes that way has left the path. */
static gboolean retreats(const HgPath *path) {
  const HgTangent *tangent = path->tangent;
  return tangent->negatives == 0 &&
         path->record.sense * hg_motion_dot(tangent->structure->equations, tangent->rate, path->trial) < 0;
}

/* Whether the load must fall for the path to go on as its control drives it. */
static gboolean load_falls(const HgPath *path, const HgControlEquation *equation) {
  const HgTangent *tangent = path->tangent;
  if (equation->control == HG_CONTROL_LOAD)
    return FALSE;
  double onwards =
      equation->control == HG_CONTROL_DISPLACEMENT
          ? path->record.way * hg_watch_change(equation->watch, tangent->structure, tangent->rate)
          : hg_motion_dot(tangent->structure->equations, tangent->rate, path->trial);
  return path->record.sense * onwards < 0 || hg_tangent_is_descending(tangent);
}

gboolean hg_step_is_unstable(const HgPath *path, const HgControlEquation *equation) {
  return path->yields && path->tangent->negatives > 0 && !path->in_play &&
         hg_branch_is_unstable(path->tangent, load_falls(path, equation));
}

/* Neither a falling load nor a softening section is buckling, though each makes a pivot negative. */
static gboolean buckles(const HgPath *path, const HgControlEquation *equation) {
  const HgTangent *tangent = path->tangent;
  return tangent->negatives > 0 && !path->in_play && !path->record.buckled && !path->record.peaked &&
         !hg_tangent_is_descending(tangent) && !load_falls(path, equation) &&
         tangent->negatives > hg_softening_count(tangent->structure);
}

/* Notes the trial factor, and returns whether it is the first to have fallen from a peak. */
static gboolean passes_peak(HgPath *path) {
  HgPathRecord *record = &path->record;
  double factor = path->tangent->structure->trial.factor;
  record->largest = fmax(record->largest, fabs(factor));
  if (record->peaked || (path->in_play && record->sense * factor <= 0))
    return FALSE;
  double fall = record->sense * (record->peak - factor);
  if (fall <= 0)
    record->peak = factor;
  record->peaked = fall > FALL * record->largest;
  return record->peaked;
}

static gboolean judge_yielding(HgPath *path, const HgControlEquation *equation, HgPathEvent *event) {
  const HgStructure *structure = path->tangent->structure;
  Course course =
      hg_slack_is_crossed(structure, path->trial) ? (Course){0} : compare_with_tangents(path, equation);
  gboolean loaded = equation->control == HG_CONTROL_LOAD, buckled = buckles(path, equation);
  if ((course.snaps && path->share > JUMP[equation->control]) || (loaded && course.bends && stiffens(path)))
    return FALSE;
  if (equation->control == HG_CONTROL_ARC_LENGTH && retreats(path))
    return FALSE;
  if ((buckled || (!path->on_unstable_branch && hg_step_is_unstable(path, equation))) &&
      !is_located(path, equation))
    return FALSE;
  double drop = path->record.sense * (structure->committed.factor - structure->trial.factor);
  if (buckled)
    *event = HG_PATH_BIFURCATION;
  else if (!loaded && passes_peak(path))
    *event = HG_PATH_PEAK;
  else if (equation->control == HG_CONTROL_DISPLACEMENT && course.snaps && drop > FALL * path->record.largest)
    *event = HG_PATH_SNAP_BACK;
  path->record.buckled |= buckled;
  return TRUE;
}

gboolean hg_step_accept(HgPath *path, const HgControlEquation *equation, HgPathEvent *event) {
  *event = HG_PATH_STEP;
  return path->yields ? judge_yielding(path, equation, event) : judge_elastic(path, equation, event);
}
