#include "solving/newmark.h"

#include <math.h>

#include "solving/branch.h"
#include "solving/slack.h"

static const double INSTANT = 1e-3;     /* of a step: so short that stiffness is nothing beside mass */
static const double SHORTEST = 0x1p-10; /* share of a step */
static const double SETTLED = 0x1p-4;   /* the share from which a step is left to settle after a snap */

enum { REFINEMENTS = 8 };

static void state_init(HgNewmarkState *state, const HgTangent *tangent) {
  *state = (HgNewmarkState){.velocity = hg_tangent_new_vector(tangent),
                            .acceleration = hg_tangent_new_vector(tangent),
                            .shaking = hg_tangent_new_vector(tangent),
                            .damping = hg_tangent_new_vector(tangent),
                            .restoring = hg_tangent_new_vector(tangent)};
}

static void state_clear(HgNewmarkState *state) {
  g_free(state->velocity);
  g_free(state->acceleration);
  g_free(state->shaking);
  g_free(state->damping);
  g_free(state->restoring);
}

/* Of one unknown that has moved by Δu = h·u̇₀ + h²((½ − β)ü₀ + β·ü₁) */
static inline double acceleration_after(const HgNewmark *newmark, double v, double a, double motion) {
  double h = newmark->length;
  return newmark->to_acceleration * (motion - h * (v + h * (0.5 - newmark->beta) * a));
}

/* u̇₁ = u̇₀ + h((1 − γ)ü₀ + γ·ü₁) */
static inline double velocity_after(const HgNewmark *newmark, double v, double a, double next) {
  return v + newmark->length * ((1 - newmark->gamma) * a + newmark->gamma * next);
}

static void follow_structure(HgNewmark *newmark) {
  const HgStructure *structure = newmark->structure;
  const double *v = newmark->committed.velocity, *a = newmark->committed.acceleration;
  double *restrict motion = newmark->motion, *restrict next = newmark->trial.acceleration;
  double *restrict velocity = newmark->trial.velocity;
  for (int e = 0; e < newmark->tangent->n; e++) {
    motion[e] = structure->trial.u[e] - structure->committed.u[e];
    next[e] = acceleration_after(newmark, v[e], a[e], motion[e]);
    velocity[e] = velocity_after(newmark, v[e], a[e], next[e]);
  }
}

/* From the committed state: tells viscous elements the velocity that each trial of this step will have. */
static void begin_step(HgNewmark *newmark) {
  if (newmark->viscosity == NULL)
    return;
  const double *v = newmark->committed.velocity, *a = newmark->committed.acceleration;
  for (int e = 0; e < newmark->tangent->n; e++)
    newmark->work[e] = velocity_after(newmark, v[e], a[e], acceleration_after(newmark, v[e], a[e], 0));
  hg_structure_begin_time_step(newmark->structure, newmark->length, newmark->work, newmark->to_velocity);
}

/* Each trial of the structure comes through here, so the trial state is always that of the latest. */
static void add_unbalance(gpointer data, double *unbalance) {
  HgNewmark *newmark = data;
  HgNewmarkState *trial = &newmark->trial;
  follow_structure(newmark);
  hg_rayleigh_multiply(newmark->rayleigh, trial->velocity, trial->damping);
  hg_inertia_multiply(newmark->rayleigh->inertia, trial->acceleration, newmark->work);
  for (int e = 0; e < newmark->tangent->n; e++) {
    trial->restoring[e] = unbalance[e];
    unbalance[e] += trial->shaking[e] - trial->damping[e] - newmark->work[e];
  }
}

static void add_stiffness(gpointer data, HgAssembly *assembly) {
  const HgNewmark *newmark = data;
  hg_rayleigh_assemble(newmark->rayleigh, newmark->to_acceleration, newmark->to_velocity, assembly);
  hg_structure_add_viscosity(newmark->structure, newmark->to_velocity, assembly);
}

HgNewmark *hg_newmark_new(HgStructure *structure, HgRayleigh *rayleigh, const HgGround *ground,
                          const HgAnalysis *analysis, GCancellable *cancellable) {
  HgNewmark *newmark = g_new(HgNewmark, 1);
  *newmark = (HgNewmark){.structure = structure,
                         .rayleigh = rayleigh,
                         .ground = ground,
                         .beta = analysis->beta,
                         .gamma = analysis->gamma,
                         .dt = analysis->dt,
                         .extra = {add_unbalance, add_stiffness, newmark}};
  HgTangent *tangent = newmark->tangent = hg_tangent_new(structure, &newmark->extra, cancellable);
  newmark->newton = hg_newton_new(tangent);
  state_init(&newmark->committed, tangent);
  state_init(&newmark->trial, tangent);
  newmark->motion = hg_tangent_new_vector(tangent);
  newmark->work = hg_tangent_new_vector(tangent);
  newmark->pace = hg_tangent_new_vector(tangent);
  newmark->acceleration = hg_tangent_new_vector(tangent);
  newmark->viscous = g_new0(gboolean, tangent->n + 1);
  if (structure->elements->viscous)
    newmark->viscosity = hg_structure_new_assembly(structure);
  return newmark;
}

void hg_newmark_free(HgNewmark *newmark) {
  hg_newton_free(newmark->newton);
  hg_tangent_free(newmark->tangent);
  state_clear(&newmark->committed);
  state_clear(&newmark->trial);
  g_free(newmark->motion);
  g_free(newmark->work);
  g_free(newmark->pace);
  g_free(newmark->acceleration);
  g_free(newmark->viscous);
  g_clear_pointer(&newmark->viscosity, hg_assembly_free);
  g_free(newmark);
}

static void set_length(HgNewmark *newmark, double length) {
  newmark->stale |= length != newmark->length;
  newmark->length = length;
  newmark->to_acceleration = 1 / (newmark->beta * length * length);
  newmark->to_velocity = newmark->gamma / (newmark->beta * length);
}

static void set_time(const HgNewmark *newmark, double time, HgNewmarkState *state) {
  state->time = time;
  hg_ground_acceleration(newmark->ground, time, state->ground);
  memset(state->shaking, 0, newmark->tangent->n * sizeof(double));
  for (int axis = 0; axis < 3; axis++) {
    const double *influence = hg_inertia_influence(newmark->rayleigh->inertia, axis);
    for (int e = 0; e < newmark->tangent->n; e++)
      state->shaking[e] -= state->ground[axis] * influence[e];
  }
}

/* M·ü = −M·ι·ü_g, by refinement with the matrix of an undamped step of next to no length. That is regular
 * where M is not, and lets what has no mass follow the rest as it would under a static load. */
static gboolean balance_acceleration(HgNewmark *newmark) {
  HgNewmarkState *start = &newmark->committed;
  double *lacking = newmark->work;
  set_length(newmark, INSTANT * newmark->dt);
  newmark->to_velocity = 0;
  if (!hg_tangent_update(newmark->tangent))
    return FALSE;
  for (int k = 0; k < REFINEMENTS; k++) {
    hg_inertia_multiply(newmark->rayleigh->inertia, start->acceleration, lacking);
    for (int e = 0; e < newmark->tangent->n; e++)
      lacking[e] = start->shaking[e] - lacking[e];
    hg_tangent_solve(newmark->tangent, lacking, lacking);
    for (int e = 0; e < newmark->tangent->n; e++)
      start->acceleration[e] += newmark->to_acceleration * lacking[e];
  }
  memcpy(newmark->acceleration, start->acceleration, newmark->tangent->n * sizeof(double));
  return TRUE;
}

gboolean hg_newmark_begin(HgNewmark *newmark) {
  hg_rayleigh_follow(newmark->rayleigh);
  set_time(newmark, 0, &newmark->committed);
  hg_structure_unbalance(newmark->structure, newmark->committed.restoring);
  set_length(newmark, newmark->dt);
  begin_step(newmark);
  /* The tangent remembers its first matrix, which must be that of a whole step. */
  return hg_tangent_update(newmark->tangent) && balance_acceleration(newmark);
}

enum { STEPS_BETWEEN_TRIES = 16 }; /* to leave an unstable branch, once one has failed */

static const HgControlEquation HELD = {.control = HG_CONTROL_LOAD};

static gboolean give_up_trial(HgNewmark *newmark) {
  hg_structure_revert(newmark->structure);
  begin_step(newmark);
  newmark->stale = TRUE;
  return FALSE;
}

static gboolean refresh(HgNewmark *newmark) {
  newmark->stale = newmark->stale && !hg_tangent_update(newmark->tangent);
  return !newmark->stale;
}

static gboolean persist(HgNewmark *newmark, HgStrategy strategy) {
  return (refresh(newmark) && hg_newton_balance(newmark->newton, &HELD, strategy)) || give_up_trial(newmark);
}

static gboolean converge(HgNewmark *newmark, double share) {
  return (refresh(newmark) && hg_newton_balance_quasi(newmark->newton)) || give_up_trial(newmark) ||
         persist(newmark, HG_STRATEGY_DESCENT) ||
         (share <= SETTLED && persist(newmark, HG_STRATEGY_SETTLING));
}

/* Inertia steadies whatever has mass, so only a part without any can be unstable within a step. The factor
 * may be an old one, and is renewed only if it shows a negative pivot. */
static gboolean is_unstable(HgNewmark *newmark) {
  HgTangent *tangent = newmark->tangent;
  return tangent->negatives > 0 && hg_tangent_update(tangent) && hg_branch_is_unstable(tangent, FALSE) &&
         !(hg_slack_take_up(tangent) && hg_tangent_update(tangent));
}

static gboolean converge_stably(HgNewmark *newmark, double share) {
  if (!converge(newmark, share))
    return FALSE;
  gboolean worth_trying = !newmark->unstable || newmark->tangent->effort.steps % STEPS_BETWEEN_TRIES == 0;
  newmark->unstable = is_unstable(newmark);
  for (int k = 0; k < HG_BRANCH_TRIES && worth_trying && newmark->unstable; k++) {
    if (!hg_branch_leave(newmark->newton, newmark->tangent, &HELD))
      return give_up_trial(newmark) || converge(newmark, share);
    newmark->unstable = is_unstable(newmark);
  }
  return TRUE;
}

static double mean_work(const HgNewmark *newmark, const double *before, const double *after) {
  return (hg_tangent_work(newmark->tangent, before, newmark->motion) +
          hg_tangent_work(newmark->tangent, after, newmark->motion)) /
         2;
}

static void add_energy(HgNewmark *newmark) {
  const HgNewmarkState *before = &newmark->committed, *after = &newmark->trial;
  HgEnergy *energy = &newmark->energy;
  hg_inertia_multiply(newmark->rayleigh->inertia, after->velocity, newmark->work);
  energy->kinetic = hg_tangent_work(newmark->tangent, newmark->work, after->velocity) / 2;
  energy->input += mean_work(newmark, before->shaking, after->shaking);
  energy->damped += mean_work(newmark, before->damping, after->damping);
  energy->strain -= mean_work(newmark, before->restoring, after->restoring);
}

static void note_viscous(HgNewmark *newmark) {
  if (newmark->viscosity == NULL)
    return;
  const HgSparse *C = hg_assembly_matrix(newmark->viscosity);
  hg_assembly_clear(newmark->viscosity);
  hg_structure_add_viscosity(newmark->structure, 1, newmark->viscosity);
  for (int e = 0; e < C->n; e++)
    newmark->viscous[e] |= C->value[hg_sparse_diagonal(C, e)] != 0;
}

/* An unknown with neither mass nor damping has no memory of its rates, which would only grow, and under some
 * β without bound. */
static void note_rates(HgNewmark *newmark) {
  const HgSparse *M = hg_inertia_matrix(newmark->rayleigh->inertia);
  HgNewmarkState *trial = &newmark->trial;
  for (int e = 0; e < M->n; e++) {
    gboolean massless = M->value[hg_sparse_diagonal(M, e)] == 0;
    double pace = newmark->motion[e] / newmark->length;
    newmark->acceleration[e] = massless
                                   ? 2 * (pace - newmark->pace[e]) / (newmark->length + newmark->last_length)
                                   : trial->acceleration[e];
    newmark->pace[e] = pace;
    if (massless && newmark->rayleigh->a1 == 0 && !newmark->viscous[e]) {
      trial->velocity[e] = pace;
      trial->acceleration[e] = 0;
    }
  }
  newmark->last_length = newmark->length;
}

static void accept_trial(HgNewmark *newmark) {
  add_energy(newmark);
  note_viscous(newmark);
  note_rates(newmark);
  HgNewmarkState spare = newmark->committed;
  newmark->committed = newmark->trial;
  newmark->trial = spare;
  hg_rayleigh_follow(newmark->rayleigh);
  hg_structure_commit(newmark->structure);
  newmark->tangent->effort.steps++;
}

gboolean hg_newmark_step(HgNewmark *newmark, double time, void (*on_cut)(gpointer data), gpointer data) {
  double left = 1, share = 1;
  while (share >= SHORTEST && !hg_tangent_is_halted(newmark->tangent)) {
    set_length(newmark, share * newmark->dt);
    set_time(newmark, time - (left - share) * newmark->dt, &newmark->trial);
    begin_step(newmark);
    if (!converge_stably(newmark, share)) {
      share /= 2;
      continue;
    }
    accept_trial(newmark);
    left -= share;
    if (left == 0)
      return TRUE;
    on_cut(data);
    if (fmod(left, 2 * share) == 0)
      share *= 2;
  }
  hg_structure_revert(newmark->structure);
  return FALSE;
}
