/* Finding the force-based element's state.
 *
 * Of all the strains that add up to the deformations, it is the one of least energy, and q is the multiplier
 * of that constraint. A first step meets the constraint. Newton's steps then keep to it, and a search along
 * each makes it go downhill, which cannot cycle between yielding and unloading as plain iteration does. */
#include <math.h>

#include "base/vectorised.h"
#include "mechanics/frame/force-beam-private.h"

/* A misfit is an elastic strain. These are its bounds: beside the forces, beside the strains, and at rest. */
static const double TOLERANCE = 1e-10, ROUNDING = 1e-14, LEAST_MISFIT = 1e-18;

static const double LEVEL = 0.5;        /* of the first slope along a step: no more ends the search */
static const double LEAST_REACH = 1e-3; /* a strain that a search may always try at once */
static const double GROWTH = 4;         /* of a step that still goes downhill */

enum { MOST_STEPS = 60, MOST_PROBES = 30 };

/* What is tried when the iteration fails. A higher floor costs fewer digits where many sections rest on it,
 * but slows those that are softer than it and not yet level. */
static const struct {
  int parts;
  double floor;
} RESCUES[] = {{4, 1e3 * HG_FORCE_BEAM_FLOOR}, {16, HG_FORCE_BEAM_FLOOR}};

/* Newton's correction to the trial state. */
typedef struct {
  double q[6];                        /* the forces that it leads to */
  double from[HG_LOBATTO_MOST][3];    /* the strains that it starts at */
  double strains[HG_LOBATTO_MOST][3]; /* what it adds to them */
  double wanted[HG_LOBATTO_MOST][3];  /* b·q + p */
} Step;

static inline void find_statics(const HgForceStation *station, const double q[6], double forces[3]) {
  hg_station_statics(station->at, station->trial.loaded, q, forces);
}

/* What a section's strains must gain for it to carry the forces `wanted`, were it linear. */
static inline void find_strains(const HgForceStation *station, const double wanted[3], double strains[3]) {
  double lacking[3];
  hg_vec_sub(wanted, station->trial.forces, lacking);
  hg_tangent_flex(&station->trial.tangent, lacking, strains);
}

HG_VECTORISED static void plan_step(const HgForceBeam *beam, Step *step) {
  double reached[6] = {0}, gap[6];
  for (int s = 0; s < beam->element.n_sections; s++) {
    const HgForceStation *station = &beam->stations[s];
    double wanted[3], strains[3];
    find_statics(station, beam->trial.q, wanted);
    find_strains(station, wanted, strains);
    hg_vec_add(strains, 1, station->trial.strains, strains);
    hg_station_add(station, strains, reached);
  }
  for (int i = 0; i < 6; i++)
    gap[i] = beam->trial.v[i] - reached[i];
  hg_basic_multiply(beam->trial.k, gap, step->q);
  for (int i = 0; i < 6; i++)
    step->q[i] += beam->trial.q[i];
  for (int s = 0; s < beam->element.n_sections; s++) {
    const HgForceStation *station = &beam->stations[s];
    find_statics(station, step->q, step->wanted[s]);
    find_strains(station, step->wanted[s], step->strains[s]);
    hg_vec_copy(station->trial.strains, step->from[s]);
  }
}

/* Tries every section at that share of the step. */
static void take_step(HgForceBeam *beam, const Step *step, double share) {
  for (int s = 0; s < beam->element.n_sections; s++) {
    HgForceStation *station = &beam->stations[s];
    hg_vec_add(step->from[s], share, step->strains[s], station->trial.strains);
    hg_vec_copy(
        hg_fiber_section_try(station->fibers, station->trial.strains, beam->trial.temperature)->forces,
        station->trial.forces);
  }
}

static inline double weigh(const double weights[3], const double x[3]) {
  return weights[0] * x[0] * x[0] + weights[1] * x[1] * x[1] + weights[2] * x[2] * x[2];
}

/* The root mean square of the strains in the fibers, of which `sum` has the squares weighed by stiffness. */
static double mean_strain(const HgForceBeam *beam, double sum) {
  return sqrt(sum * beam->compliance[0] / beam->element.n_sections);
}

static gboolean is_balanced(const HgForceBeam *beam, const Step *step) {
  double misfit = 0, forces = 0, strains = 0;
  for (int s = 0; s < beam->element.n_sections; s++) {
    const HgStationState *state = &beam->stations[s].trial;
    double lacking[3];
    hg_vec_sub(step->wanted[s], state->forces, lacking);
    misfit += weigh(beam->compliance, lacking);
    forces += weigh(beam->compliance, state->forces) + weigh(beam->compliance, state->loaded);
    strains += weigh(beam->stiffness, state->strains);
  }
  /* Strains that run away under a load above collapse must not widen the bound. */
  return mean_strain(beam, misfit) <= TOLERANCE * mean_strain(beam, forces) +
                                          ROUNDING * fmin(mean_strain(beam, strains), 1) + LEAST_MISFIT;
}

/* Of the energy along the step, at the trial state. */
static double find_slope(const HgForceBeam *beam, const Step *step) {
  double slope = 0;
  for (int s = 0; s < beam->element.n_sections; s++) {
    double excess[3];
    hg_vec_sub(beam->stations[s].trial.forces, step->wanted[s], excess);
    slope += beam->stations[s].weight * hg_vec_dot(excess, step->strains[s]);
  }
  return slope;
}

/* A section on the floor of its tangent asks for a vast step. No more is tried at first than the sections
 * have come since they were committed. */
static double first_share(const HgForceBeam *beam, const Step *step) {
  double come = 0, asked = 0;
  for (int s = 0; s < beam->element.n_sections; s++) {
    double since[3];
    hg_vec_sub(step->from[s], beam->stations[s].committed.strains, since);
    come += weigh(beam->stiffness, since);
    asked += weigh(beam->stiffness, step->strains[s]);
  }
  return fmin(1, fmax(mean_strain(beam, come), LEAST_REACH) / mean_strain(beam, asked));
}

typedef struct {
  double share, slope;
} Probe;

/* The secant's root, kept away from the two ends. */
static double between(Probe low, Probe high) {
  double root = low.slope / (low.slope - high.slope);
  return low.share + CLAMP(root, 0.1, 0.9) * (high.share - low.share);
}

/* Goes along the step to where the energy is nearly level. Returns FALSE where it falls without end. */
static gboolean search(HgForceBeam *beam, const Step *step) {
  Probe low = {0, find_slope(beam, step)}, high = {0}, probe = {.share = first_share(beam, step)};
  double level = LEVEL * fabs(low.slope);
  gboolean downhill = low.slope < 0; /* else rounding is all that is left, and the step is taken as it is */
  for (int k = 0; k < MOST_PROBES; k++) {
    take_step(beam, step, probe.share);
    probe.slope = find_slope(beam, step);
    if (!isfinite(probe.slope))
      return FALSE;
    if (!downhill || fabs(probe.slope) <= level)
      return TRUE;
    *(probe.slope < 0 ? &low : &high) = probe;
    probe.share = high.share > 0 ? between(low, high) : GROWTH * probe.share;
  }
  return high.share > 0;
}

static gboolean iterate(HgForceBeam *beam) {
  Step step;
  plan_step(beam, &step);
  take_step(beam, &step, 1);
  for (int k = 0; k < MOST_STEPS; k++) {
    memcpy(beam->trial.q, step.q, sizeof step.q);
    if (!hg_force_beam_linearise(beam, FALSE) && is_balanced(beam, &step))
      return TRUE;
    plan_step(beam, &step);
    if (is_balanced(beam, &step)) {
      memcpy(beam->trial.q, step.q, sizeof step.q);
      return TRUE;
    }
    if (!beam->trial.stable) {
      hg_force_beam_linearise(beam, TRUE);
      plan_step(beam, &step);
    }
    if (!search(beam, &step))
      return FALSE;
  }
  return FALSE;
}

/* Sets the deformations and the loads that far from the committed ones towards v and those that act now. */
static void aim(HgForceBeam *beam, const double v[6], double share) {
  const HgForceState *from = &beam->committed;
  double temperature = (1 - share) * from->temperature + share * beam->loads.temperature;
  for (int i = 0; i < 6; i++)
    beam->trial.v[i] = (1 - share) * from->v[i] + share * v[i];
  for (int s = 0; s < beam->element.n_sections; s++) {
    HgStationState *state = &beam->stations[s].trial;
    hg_vec_mix(beam->stations[s].committed.loaded, beam->loads.p[s], share, state->loaded);
    hg_vec_add(state->strains, temperature - beam->trial.temperature, beam->elastic->expansion,
               state->strains);
  }
  beam->trial.temperature = temperature;
}

void hg_force_beam_recall(HgForceBeam *beam) {
  beam->lost = FALSE;
  beam->line.has_trial = beam->line.has_committed;
  if (beam->line.has_trial)
    return;
  beam->trial = beam->committed;
  for (int s = 0; s < beam->element.n_sections; s++)
    beam->stations[s].trial = beam->stations[s].committed;
}

static double distance(const HgForceBeam *beam, const double v[6], const HgForceState *state) {
  double sum = 0;
  for (int i = 0; i < 6; i++) {
    double apart = beam->releases & 1U << i ? 0 : v[i] - state->v[i];
    sum += beam->stiffness[i / 2] * apart * apart;
  }
  return sum;
}

/* The parts only lead the iteration to its answer: the fibers get there from their committed state at once.
 */
static gboolean balance_in_parts(HgForceBeam *beam, const double v[6], int parts) {
  hg_force_beam_recall(beam);
  for (int part = 1; part <= parts; part++) {
    aim(beam, v, (double)part / parts);
    if (!iterate(beam))
      return FALSE;
  }
  return TRUE;
}

/* It starts from the nearer of its two states, so that a wild trial leaves no trace in a section that
 * softens, and so has more than one answer. A trial on the line is no better a start than the committed
 * state. */
gboolean hg_force_beam_balance(HgForceBeam *beam, const double v[6]) {
  gboolean has_start = !beam->lost && !beam->line.has_trial;
  beam->line.has_trial = FALSE;
  hg_force_line_leave(beam);
  beam->fibers_lag = FALSE;
  if (!has_start || distance(beam, v, &beam->committed) < distance(beam, v, &beam->trial))
    hg_force_beam_recall(beam);
  aim(beam, v, 1);
  gboolean balanced = iterate(beam);
  for (gsize r = 0; !balanced && r < G_N_ELEMENTS(RESCUES); r++) {
    beam->floor = RESCUES[r].floor;
    balanced = balance_in_parts(beam, v, RESCUES[r].parts);
  }
  beam->floor = HG_FORCE_BEAM_FLOOR;
  return balanced;
}
