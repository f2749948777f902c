#include "solving/newton.h"

#include <math.h>

#include "base/size.h"
#include "solving/secant.h"

/* The unbalance over the forces at work, and the next correction over the displacements. */
typedef struct {
  double force, motion;
} Misfit;

static const Misfit CONVERGED = {1e-9, 1e-8}, EXACT = {1e-13, INFINITY};
static const Misfit QUASI = {1e-7, 1e-6};
/* Where rounding lets it come no closer: a nearly singular tangent, an ordinary one, and very stiff parts. */
static const Misfit STALLED[] = {{1e-9, INFINITY}, {1e-6, 1e-6}, {1e-3, 1e-11}};

static const double REMEMBERED = 1e-3; /* of the largest forces and displacements so far, when unloading */
static const double FAST = 0.2;        /* the most that an old factor may leave of the unbalance */
static const double BRISK = 1e-2; /* of the unbalance: a correction that leaves less has met no real kink */
/* In a quasi-Newton step of a small structure, a new factor is cheaper than the iterations that it saves once
 * a correction is this share of the one before, and the unbalance still so many times its goal. */
static const double KINKED = 3e-3, FAR = 300;
static const int MOST_ITERATIONS[] = {[HG_STRATEGY_NEWTON] = 25,
                                      [HG_STRATEGY_LINE_SEARCH] = 30,
                                      [HG_STRATEGY_FIRST] = 300,
                                      [HG_STRATEGY_DESCENT] = 25,
                                      [HG_STRATEGY_SETTLING] = 150};

static const double OVERSHOT = 0.5; /* of the work at a correction's start, that may oppose it at its end */
static const double LEAST_TRUSTED = 0.02; /* of the longest member: a correction that may always be tried */
static const double LEAST_STIFFENING = 1e-5, FIRST_STIFFENING = 1e-2; /* of the first tangent */
static const double FINEST_STIFFENING = 1e-7; /* the same, to find a mode that is barely unstable */
static const double DISTURBANCE = 1e-3;       /* of the longest member, along such a mode */

enum {
  INVERSE_ITERATIONS = 8,
  WORTH_KEEPING = 1000, /* equations, from which a factor costs more than a few iterations */
  MOST_QUASI = 20,      /* iterations */
  MOST_HALVINGS = 6,
  MOST_SETBACKS = 4, /* iterations that make the unbalance grow */
};

struct HgNewton {
  HgTangent *tangent;
  HgStructure *structure;
  HgSecant *secant; /* or NULL until it is needed */
  double *unbalance, *step;
  double change;                        /* of the factor, with `step` */
  double stiffening, least_stiffening;  /* while settling */
  double largest_force, largest_motion; /* of any state in balance */
};

HgNewton *hg_newton_new(HgTangent *tangent) {
  HgNewton *newton = g_new(HgNewton, 1);
  *newton = (HgNewton){.tangent = tangent,
                       .structure = tangent->structure,
                       .unbalance = hg_tangent_new_vector(tangent),
                       .step = hg_tangent_new_vector(tangent)};
  return newton;
}

void hg_newton_free(HgNewton *newton) {
  g_clear_pointer(&newton->secant, hg_secant_free);
  g_free(newton->unbalance);
  g_free(newton->step);
  g_free(newton);
}

static double force_scale(const HgNewton *newton) {
  return hg_larger(hg_structure_force_scale(newton->structure), REMEMBERED * newton->largest_force);
}

/* Where nothing moves, it is what the forces at work would do to the stiffest part. */
static double motion_scale(const HgNewton *newton, double force) {
  const HgEquations *equations = newton->structure->equations;
  return hg_larger(hg_motion_size(equations, newton->structure->trial.u),
                   fmax(REMEMBERED * newton->largest_motion, force / newton->tangent->stiffest));
}

double hg_newton_resolution(const HgNewton *newton) {
  return 10 * CONVERGED.motion * motion_scale(newton, force_scale(newton));
}

/* Finds the unbalance, and returns its length. */
static double measure(HgNewton *newton) {
  const HgEquations *equations = newton->structure->equations;
  hg_tangent_unbalance(newton->tangent, newton->unbalance);
  double sum = 0;
  for (int e = 0; e < equations->n; e++) {
    double force = newton->unbalance[e] / equations->lengths[e];
    sum += force * force;
  }
  return sqrt(sum);
}

/* The change of the factor that meets the control equation, when the unknowns change by step + change·rate.
 */
static double meet(const HgNewton *newton, const HgControlEquation *equation) {
  const HgStructure *structure = newton->structure;
  const HgEquations *equations = structure->equations;
  const double *rate = newton->tangent->rate, *direction = equation->direction;
  const HgWatch *watch = equation->watch;
  if (equation->control == HG_CONTROL_LOAD)
    return equation->goal - structure->trial.factor;
  if (equation->control == HG_CONTROL_DISPLACEMENT) {
    double gap =
        equation->goal - hg_watch_value(watch, structure) - hg_watch_change(watch, structure, newton->step);
    return hg_relative(gap, hg_watch_change(watch, structure, rate));
  }
  double gone = hg_motion_dot(equations, direction, structure->trial.u) -
                hg_motion_dot(equations, direction, structure->committed.u);
  return (equation->goal - gone - hg_motion_dot(equations, direction, newton->step)) /
         hg_motion_dot(equations, direction, rate);
}

/* Returns the correction's size. */
static double find_correction(HgNewton *newton, const HgControlEquation *equation) {
  hg_tangent_solve(newton->tangent, newton->unbalance, newton->step);
  newton->change = meet(newton, equation);
  for (int e = 0; e < newton->tangent->n; e++)
    newton->step[e] += newton->change * newton->tangent->rate[e];
  return hg_motion_size(newton->structure->equations, newton->step);
}

/* Scales the correction, applies it, and returns the unbalance that is then left. */
static double apply(HgNewton *newton, double scale) {
  for (int e = 0; e < newton->tangent->n; e++)
    newton->step[e] *= scale;
  newton->change *= scale;
  hg_structure_advance(newton->structure, newton->step, newton->change);
  newton->tangent->effort.trials++;
  return measure(newton);
}

static double search_line(HgNewton *newton, double before) {
  double after = apply(newton, 1);
  for (int k = 0; k < MOST_HALVINGS && !(after < before); k++)
    after = apply(newton, k == 0 ? -0.5 : 0.5);
  return after;
}

/* A tangent with next to no stiffness asks for a vast correction, which would only cost the elements dear. */
static double trusted_share(const HgNewton *newton) {
  const HgStructure *structure = newton->structure;
  const HgEquations *equations = structure->equations;
  double come = LEAST_TRUSTED * structure->mesh->characteristic_length;
  for (int e = 0; e < equations->n; e++)
    come = hg_larger(come, fabs(structure->trial.u[e] - structure->committed.u[e]) * equations->lengths[e]);
  return fmin(1, come / hg_motion_size(equations, newton->step));
}

/* Applies the correction, and goes back along it at the new factor, by false position, until the unbalance no
 * longer works much against it. That is near the least energy on the line, which a kink cannot hide as it
 * does the least unbalance. Returns the share of the correction that is kept. */
static double descend(HgNewton *newton, const HgControlEquation *equation, double *unbalance) {
  const HgTangent *tangent = newton->tangent;
  double trusted = trusted_share(newton);
  if (equation->control != HG_CONTROL_LOAD)
    newton->change *= trusted;
  for (int e = 0; e < tangent->n; e++)
    newton->step[e] *= trusted;
  double start = hg_tangent_work(tangent, newton->unbalance, newton->step) +
                 newton->change * hg_tangent_work(tangent, tangent->load, newton->step);
  double kept = 1, last = 1; /* the shares of the correction that are applied, and that `step` now is */
  *unbalance = apply(newton, 1);
  newton->change = 0;
  for (int k = 0; k < MOST_HALVINGS; k++) {
    double work = hg_tangent_work(tangent, newton->unbalance, newton->step) / last;
    if (start > 0 ? work >= -OVERSHOT * start : isfinite(work))
      break;
    double next = kept * (isfinite(work) ? fmax(start / (start - work), 0.2) : 0.25);
    *unbalance = apply(newton, (next - kept) / last);
    last = next - kept;
    kept = next;
  }
  return trusted * kept;
}

/* A falling load is stable where a displacement is given. */
static gboolean is_stable(const HgTangent *tangent, const HgControlEquation *equation) {
  return tangent->negatives <= (equation->control != HG_CONTROL_LOAD && hg_tangent_is_descending(tangent));
}

static gboolean stabilise(HgNewton *newton, const HgControlEquation *equation) {
  for (;;) {
    if (!hg_tangent_update_stiffened(newton->tangent, newton->stiffening))
      return FALSE;
    if (is_stable(newton->tangent, equation) || newton->stiffening >= 1)
      return TRUE;
    newton->stiffening = fmax(4 * newton->stiffening, newton->least_stiffening);
  }
}

/* As Levenberg and Marquardt do, it stiffens the tangent more after a poor correction and less after a good
 * one. The forces are never touched. */
static gboolean settle(HgNewton *newton, const HgControlEquation *equation, double *unbalance) {
  if (!stabilise(newton, equation) || !isfinite(find_correction(newton, equation)))
    return FALSE;
  if (descend(newton, equation, unbalance) < 0.5)
    newton->stiffening = CLAMP(4 * newton->stiffening, newton->least_stiffening, 1);
  else
    newton->stiffening /= 3;
  return TRUE;
}

static gboolean is_within(Misfit misfit, const Misfit *bounds, int count) {
  for (int k = 0; k < count; k++)
    if (misfit.force <= bounds[k].force && misfit.motion <= bounds[k].motion)
      return TRUE;
  return FALSE;
}

static gboolean has_converged(HgNewton *newton, const Misfit *goal, double unbalance, double correction,
                              gboolean stalled) {
  double force = force_scale(newton), motion = motion_scale(newton, force);
  Misfit misfit = {hg_relative(unbalance, force), hg_relative(correction, motion)};
  if (!isfinite(force) || !(is_within(misfit, goal, 1) || is_within(misfit, &EXACT, 1) ||
                            (stalled && is_within(misfit, STALLED, G_N_ELEMENTS(STALLED)))))
    return FALSE;
  newton->largest_force = fmax(newton->largest_force, force);
  newton->largest_motion = fmax(newton->largest_motion, motion);
  return TRUE;
}

/* Corrects with the old factor, and takes that back unless it did well. */
static gboolean try_old_factor(HgNewton *newton, double *unbalance) {
  double after = apply(newton, 1);
  gboolean good = after < FAST * *unbalance;
  *unbalance = good ? after : apply(newton, -1);
  return good;
}

static gboolean correct(HgNewton *newton, const HgControlEquation *equation, HgStrategy strategy,
                        double *unbalance) {
  if (strategy == HG_STRATEGY_SETTLING)
    return settle(newton, equation, unbalance);
  if (strategy == HG_STRATEGY_NEWTON && newton->tangent->n >= WORTH_KEEPING &&
      try_old_factor(newton, unbalance))
    return TRUE;
  if (strategy != HG_STRATEGY_FIRST &&
      !(hg_tangent_update(newton->tangent) && isfinite(find_correction(newton, equation))))
    return FALSE;
  if (strategy == HG_STRATEGY_DESCENT)
    descend(newton, equation, unbalance);
  else
    *unbalance = strategy == HG_STRATEGY_LINE_SEARCH ? search_line(newton, *unbalance) : apply(newton, 1);
  return TRUE;
}

/* The first correction must be whole if it is to meet the control equation, unless that is on the load alone.
 */
static gboolean predict(HgNewton *newton, const HgControlEquation *equation, HgStrategy strategy,
                        double *unbalance) {
  newton->stiffening = FIRST_STIFFENING;
  newton->least_stiffening = LEAST_STIFFENING;
  if ((strategy == HG_STRATEGY_FIRST && !hg_tangent_recall_first(newton->tangent)) ||
      (strategy == HG_STRATEGY_SETTLING &&
       !hg_tangent_update_stiffened(newton->tangent, 10 * FIRST_STIFFENING)))
    return FALSE;
  measure(newton);
  if (!isfinite(find_correction(newton, equation)))
    return FALSE;
  if (strategy >= HG_STRATEGY_DESCENT && equation->control == HG_CONTROL_LOAD)
    descend(newton, equation, unbalance);
  else
    *unbalance = apply(newton, 1);
  return TRUE;
}

/* Whether the factor that has just brought the unbalance down from `before` will also finish the work. The
 * other controls close in on peaks and corners, where the very last tangent counts. */
static gboolean is_nearly_done(const HgNewton *newton, const HgControlEquation *equation, double before,
                               double unbalance) {
  if (equation->control != HG_CONTROL_DISPLACEMENT)
    return FALSE;
  double left = unbalance / before;
  return left > 0 && left < BRISK && 2 * left * unbalance < CONVERGED.force * force_scale(newton);
}

static gboolean iterate(HgNewton *newton, const HgControlEquation *equation, HgStrategy strategy,
                        double unbalance) {
  double before = INFINITY;
  int setbacks = 0;
  for (int k = 0; k < MOST_ITERATIONS[strategy] && !hg_tangent_is_halted(newton->tangent); k++) {
    double correction = find_correction(newton, equation);
    if (!isfinite(correction))
      return FALSE;
    /* The tangent that has just brought it into balance is as good as a new one. */
    if (has_converged(newton, &CONVERGED, unbalance, correction,
                      strategy != HG_STRATEGY_FIRST && unbalance > before / 2))
      return (strategy == HG_STRATEGY_DESCENT && k > 0) || hg_tangent_update(newton->tangent);
    setbacks += strategy != HG_STRATEGY_SETTLING && unbalance > before;
    if (setbacks > MOST_SETBACKS)
      return FALSE;
    gboolean finishing =
        strategy == HG_STRATEGY_DESCENT && is_nearly_done(newton, equation, before, unbalance);
    before = unbalance;
    if (finishing)
      descend(newton, equation, &unbalance);
    else if (!correct(newton, equation, strategy, &unbalance))
      return FALSE;
  }
  return FALSE;
}

gboolean hg_newton_balance(HgNewton *newton, const HgControlEquation *equation, HgStrategy strategy) {
  double unbalance;
  return predict(newton, equation, strategy, &unbalance) && iterate(newton, equation, strategy, unbalance);
}

/* Inverse iteration with a tangent that is stiffened until it is just stable. The first vector has some of
 * every mode, and each keeps to the control equation. It leaves the mode in `step`, of unit size. */
static gboolean find_unstable_mode(HgNewton *newton, const HgControlEquation *equation) {
  const HgEquations *equations = newton->structure->equations;
  double size = 1;
  newton->stiffening = newton->least_stiffening = FINEST_STIFFENING;
  if (!stabilise(newton, equation))
    return FALSE;
  for (int e = 0; e < equations->n; e++)
    newton->step[e] = sin((double)e * e + 1) / equations->lengths[e];
  for (int k = 0; k < INVERSE_ITERATIONS && isnormal(size); k++) {
    hg_tangent_multiply_first(newton->tangent, newton->step, newton->unbalance);
    size = find_correction(newton, equation);
    for (int e = 0; e < equations->n; e++)
      newton->step[e] /= size;
    newton->change /= size;
  }
  return isnormal(size);
}

gboolean hg_newton_unsettle(HgNewton *newton, const HgControlEquation *equation) {
  return find_unstable_mode(newton, equation) &&
         iterate(newton, equation, HG_STRATEGY_SETTLING,
                 apply(newton, DISTURBANCE * newton->structure->mesh->characteristic_length));
}

static double find_quasi_correction(HgNewton *newton) {
  hg_secant_solve(newton->secant, newton->unbalance, newton->step);
  return hg_motion_size(newton->structure->equations, newton->step);
}

static gboolean is_worth_refreshing(const HgNewton *newton, double unbalance, double shrinkage) {
  return newton->tangent->n < WORTH_KEEPING && shrinkage > KINKED &&
         unbalance > FAR * QUASI.force * force_scale(newton);
}

gboolean hg_newton_balance_quasi(HgNewton *newton) {
  if (newton->secant == NULL)
    newton->secant = hg_secant_new(newton->tangent);
  hg_secant_forget(newton->secant);
  newton->change = 0;
  double unbalance = measure(newton), before = INFINITY, last_correction = INFINITY;
  gboolean fresh = FALSE; /* the last correction was made with the factor of its own state */
  for (int k = 0; k < MOST_QUASI; k++) {
    double correction = find_quasi_correction(newton);
    if (!isfinite(correction))
      return FALSE;
    if (k > 0 && has_converged(newton, &QUASI, unbalance, correction, fresh && unbalance > before / 2))
      return TRUE;
    fresh = unbalance > FAST * before || is_worth_refreshing(newton, unbalance, correction / last_correction);
    last_correction = correction;
    if (fresh) {
      hg_secant_forget(newton->secant);
      if (!hg_tangent_update(newton->tangent) || !isfinite(find_quasi_correction(newton)))
        return FALSE;
    }
    if (k > 0 && trusted_share(newton) < 1)
      return FALSE;
    before = unbalance;
    unbalance = apply(newton, 1);
  }
  return FALSE;
}
