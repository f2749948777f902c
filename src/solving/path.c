#include "solving/path.h"

#include <math.h>

#include "base/vec.h"
#include "solving/acceptance.h"
#include "solving/branch.h"
#include "solving/slack.h"
#include "solving/softening.h"

static const double CORNER = 0x1p-8;  /* the share of an arc at which a sharp turn is looked for */
static const double SETTLED = 0x1p-3; /* the least share of a step that is left to settle after a snap */
static const double ASTRAY = 20; /* times the watched displacement's step, that no other should go in it */
static const double LONGEST_ARC = 0.1; /* the most that one arc may move anything, over the model's size */

enum { MOST_DETOURS = 20, MOST_DETOUR_STEPS = 2000, MOST_TRIES = 20000 };

HgPath *hg_path_new(HgTangent *tangent, HgPathListener *listener, gpointer data) {
  HgPath *path = g_new(HgPath, 1);
  *path = (HgPath){.tangent = tangent,
                   .newton = hg_newton_new(tangent),
                   .listener = listener,
                   .data = data,
                   .yields = hg_softening_is_possible(tangent->structure),
                   .rate = hg_tangent_new_vector(tangent),
                   .motion = hg_tangent_new_vector(tangent),
                   .trial = hg_tangent_new_vector(tangent)};
  return path;
}

void hg_path_free(HgPath *path) {
  hg_newton_free(path->newton);
  g_free(path->rate);
  g_free(path->motion);
  g_free(path->trial);
  g_free(path);
}

static const HgEquations *equations_of(const HgPath *path) {
  return path->tangent->structure->equations;
}

static void note_tangent(HgPath *path) {
  memcpy(path->rate, path->tangent->rate, path->tangent->n * sizeof(double));
  path->stable = path->tangent->negatives == 0 || (path->in_play && !hg_tangent_is_descending(path->tangent));
}

gboolean hg_path_begin(HgPath *path) {
  if (!hg_tangent_update(path->tangent))
    return FALSE;
  path->in_play = hg_slack_take_up(path->tangent);
  note_tangent(path);
  memcpy(path->motion, path->rate, path->tangent->n * sizeof(double));
  path->share = 1;
  path->farthest = INFINITY;
  path->record = (HgPathRecord){.sense = 1, .buckled = path->record.buckled};
  return TRUE;
}

static gboolean is_halted(HgPath *path) {
  return path->stopped || path->astray || hg_tangent_is_halted(path->tangent);
}

static void go_back(HgPath *path) {
  hg_structure_revert(path->tangent->structure);
  hg_tangent_update(path->tangent);
}

/* The dogged strategies are too dear to be tried at every halving. */
static gboolean is_worth_trying(const HgPath *path, const HgControlEquation *equation, HgStrategy strategy) {
  gboolean last_resort = path->share == HG_PATH_SHORT || path->share == HG_PATH_SHORTEST;
  gboolean may_snap =
      equation->control == HG_CONTROL_DISPLACEMENT || hg_slack_is_present(path->tangent->structure);
  switch (strategy) {
  case HG_STRATEGY_DESCENT: return path->yields;
  case HG_STRATEGY_SETTLING: return path->yields && (last_resort || (may_snap && path->share >= SETTLED));
  case HG_STRATEGY_FIRST: return !path->yields && last_resort;
  default: return !path->yields;
  }
}

/* Within its play, a frame can balance a small load by leaning against it. */
static gboolean leans_against_load(const HgPath *path, const HgControlEquation *equation) {
  return equation->control == HG_CONTROL_LOAD && hg_slack_is_present(path->tangent->structure) &&
         path->tangent->negatives > 0 && hg_tangent_is_descending(path->tangent);
}

static gboolean converge(HgPath *path, const HgControlEquation *equation) {
  for (HgStrategy strategy = 0; strategy < HG_N_STRATEGIES && !is_halted(path); strategy++) {
    if (!is_worth_trying(path, equation, strategy))
      continue;
    if (hg_newton_balance(path->newton, equation, strategy) && !leans_against_load(path, equation))
      return TRUE;
    go_back(path);
  }
  return FALSE;
}

static void note_trial(HgPath *path) {
  const HgStructure *structure = path->tangent->structure;
  for (int e = 0; e < path->tangent->n; e++)
    path->trial[e] = structure->trial.u[e] - structure->committed.u[e];
  path->in_play = hg_slack_take_up(path->tangent) && hg_tangent_update(path->tangent);
}

/* One try may leave a second unstable mode behind. */
static gboolean leave_branch(HgPath *path, const HgControlEquation *equation) {
  for (int k = 0; k < HG_BRANCH_TRIES && hg_branch_leave(path->newton, path->tangent, equation); k++) {
    note_trial(path);
    if (!hg_step_is_unstable(path, equation))
      return TRUE;
  }
  return FALSE;
}

/* Brings a step that counts to a stable state if there is one nearby, and else makes it again as it was. */
static gboolean seek_stability(HgPath *path, const HgControlEquation *equation, HgPathEvent *event) {
  gboolean unstable = hg_step_is_unstable(path, equation);
  if (unstable && leave_branch(path, equation)) {
    unstable = FALSE;
    if (*event == HG_PATH_BIFURCATION)
      *event = HG_PATH_BUCKLED;
  } else if (unstable) {
    go_back(path);
    if (!converge(path, equation))
      return FALSE;
    note_trial(path);
  }
  path->on_unstable_branch = unstable;
  return TRUE;
}

static gboolean try_step(HgPath *path, const HgControlEquation *equation, HgPathEvent *event) {
  if (!converge(path, equation))
    return FALSE;
  note_trial(path);
  if (hg_step_accept(path, equation, event))
    return seek_stability(path, equation, event);
  go_back(path);
  return FALSE;
}

static void tell(HgPath *path, HgPathEvent event) {
  path->stopped = path->stopped || !path->listener(event, path->data);
}

static void accept_step(HgPath *path, HgPathEvent event) {
  hg_structure_commit(path->tangent->structure);
  path->tangent->effort.steps++;
  path->astray = hg_motion_size(equations_of(path), path->tangent->structure->committed.u) > path->farthest;
  path->record.resisted |= path->record.sense * path->tangent->structure->committed.factor > 0;
  note_tangent(path);
  memcpy(path->motion, path->trial, path->tangent->n * sizeof(double));
  if (++path->successes >= 2)
    path->share = fmin(2 * path->share, 1);
  tell(path, event);
}

/* Takes the step, or else halves the share. */
static gboolean take_step(HgPath *path, const HgControlEquation *equation) {
  HgPathEvent event;
  if (try_step(path, equation, &event)) {
    accept_step(path, event);
    return TRUE;
  }
  path->share /= 2;
  path->successes = 0;
  return FALSE;
}

static gboolean can_go_on(HgPath *path) {
  return !is_halted(path) && path->share >= HG_PATH_SHORTEST;
}

/* Brings what the constraint controls from `start` to its goal. */
static gboolean march(HgPath *path, HgControlEquation equation, double start) {
  double goal = equation.goal, done = 0;
  if (path->yields)
    path->share = 1;
  for (int tries = 0; done < 1 && tries < MOST_TRIES && can_go_on(path); tries++) {
    while (path->share > 1 - done)
      path->share /= 2;
    double next = done + path->share;
    equation.goal = next < 1 ? start + next * (goal - start) : goal;
    if (take_step(path, &equation))
      done = next;
  }
  return done == 1 && !path->stopped && !path->astray;
}

gboolean hg_path_load_to(HgPath *path, double factor) {
  return march(path, (HgControlEquation){.control = HG_CONTROL_LOAD, .goal = factor},
               path->tangent->structure->committed.factor);
}

/* The unit motion along `rate`, with the sign of `way`. FALSE where the load moves nothing. */
static gboolean find_direction(const HgPath *path, const double *rate, double way, double *direction) {
  const HgEquations *equations = equations_of(path);
  double length = copysign(sqrt(hg_motion_dot(equations, rate, rate)), way);
  for (int e = 0; e < equations->n; e++)
    direction[e] = rate[e] / length;
  return isnormal(length);
}

static double longest_arc(const HgPath *path) {
  const HgLayout *layout = path->tangent->structure->mesh->layout;
  return LONGEST_ARC * hg_vec_distance(layout->low, layout->high);
}

/* Where the watched displacement turns back it sets no bound, and the other displacements must. */
static double whole_arc(const HgPath *path, const HgWatch *watch, double stride, const double *direction) {
  const HgStructure *structure = path->tangent->structure;
  double gone = hg_motion_size(structure->equations, structure->committed.u);
  double most = fmin(longest_arc(path), fmax(4 * stride * hg_watch_length(watch, structure), gone / 20));
  return fmin(stride / fabs(hg_watch_change(watch, structure, direction)),
              most / hg_motion_size(structure->equations, direction));
}

/* Where a material begins to soften, the path can turn by more than a right angle, and no step onwards meets
 * it. The tangent just beyond shows the way, the load turning back with each pivot that changes its sign. */
static gboolean turn_corner(HgPath *path, const HgControlEquation *blocked) {
  HgTangent *tangent = path->tangent;
  const HgEquations *equations = equations_of(path);
  g_autofree double *direction = hg_tangent_new_vector(tangent);
  int negatives = tangent->negatives;
  double change = blocked->goal / hg_motion_dot(equations, blocked->direction, path->rate);
  for (int e = 0; e < tangent->n; e++)
    path->trial[e] = change * path->rate[e];
  hg_structure_advance(tangent->structure, path->trial, change);
  gboolean turns = hg_tangent_update(tangent) && (tangent->negatives - negatives) % 2 != 0;
  hg_structure_revert(tangent->structure);
  if (!turns || !find_direction(path, tangent->rate, -change, direction)) {
    go_back(path);
    return FALSE;
  }
  HgPathEvent event;
  HgControlEquation turned = {
      .control = HG_CONTROL_ARC_LENGTH, .goal = 8 * blocked->goal, .direction = direction};
  if (!try_step(path, &turned, &event))
    return FALSE;
  accept_step(path, event);
  return TRUE;
}

/* One step onwards, in which the watched displacement changes by about `stride` or less. */
static gboolean take_arc(HgPath *path, const HgWatch *watch, double stride) {
  g_autofree double *direction = hg_tangent_new_vector(path->tangent);
  double way = path->yields && path->tangent->negatives == 0
                   ? path->record.sense
                   : hg_motion_dot(equations_of(path), path->rate, path->motion);
  if (!find_direction(path, path->rate, way, direction))
    return FALSE;
  double whole = whole_arc(path, watch, stride, direction);
  HgControlEquation equation = {.control = HG_CONTROL_ARC_LENGTH, .direction = direction};
  while (can_go_on(path)) {
    equation.goal = path->share * whole;
    if (take_step(path, &equation) || (path->yields && path->share <= CORNER && turn_corner(path, &equation)))
      return !path->stopped;
  }
  return FALSE;
}

gboolean hg_path_follow(HgPath *path, const HgWatch *watch, double stride) {
  if (take_arc(path, watch, fabs(stride)))
    return TRUE;
  double start = hg_watch_value(watch, path->tangent->structure);
  HgControlEquation across = {.control = HG_CONTROL_DISPLACEMENT, .goal = start + stride, .watch = watch};
  if (!path->yields || !march(path, across, start))
    return FALSE;
  tell(path, HG_PATH_GAP);
  return !path->stopped;
}

/* Follows the path by its length until the watched displacement has gained on where it got stuck. */
static gboolean make_detour(HgPath *path, const HgWatch *watch, double value, double stride) {
  const HgStructure *structure = path->tangent->structure;
  double stuck = hg_watch_value(watch, structure), way = value - stuck;
  gboolean went_back = FALSE;
  path->share = HG_PATH_SHORT;
  for (int k = 0; k < MOST_DETOUR_STEPS && take_arc(path, watch, stride); k++) {
    double gained = (hg_watch_value(watch, structure) - stuck) * copysign(1, way);
    went_back |= gained < -HG_PATH_SHORT * stride;
    if (gained > fmin(fabs(way), stride / 16)) {
      if (went_back)
        tell(path, HG_PATH_SNAP_BACK);
      return TRUE;
    }
  }
  return FALSE;
}

/* What has yielded unloads elastically, so the first tangent predicts a reversal best. It also tells which
 * way the load must go. */
static void set_out(HgPath *path, const HgWatch *watch, double way) {
  const HgStructure *structure = path->tangent->structure;
  HgPathRecord *record = &path->record;
  path->farthest = hg_motion_size(structure->equations, structure->committed.u) +
                   fmax(longest_arc(path), ASTRAY * fabs(way) * hg_watch_length(watch, structure));
  if (way * record->way > 0)
    return;
  if (record->way != 0 && hg_tangent_recall_first(path->tangent))
    note_tangent(path);
  record->way = way;
  record->resisted = FALSE;
  record->sense = copysign(1, way * hg_watch_change(watch, structure, path->rate));
  record->peak = structure->committed.factor;
}

gboolean hg_path_drive_to(HgPath *path, const HgWatch *watch, double value) {
  const HgStructure *structure = path->tangent->structure;
  HgControlEquation equation = {.control = HG_CONTROL_DISPLACEMENT, .goal = value, .watch = watch};
  double way = value - hg_watch_value(watch, structure), stride = fabs(way);
  if (path->yields)
    set_out(path, watch, way);
  for (int detours = 0; detours < MOST_DETOURS; detours++) {
    if (march(path, equation, hg_watch_value(watch, structure)))
      return TRUE;
    if (is_halted(path) || !make_detour(path, watch, value, stride))
      return FALSE;
  }
  return FALSE;
}
