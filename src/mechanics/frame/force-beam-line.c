/* The force-based element while each of its fibers keeps to the straight line that it is on, as it does
 * before it yields and again once it unloads. The element is then linear, and needs neither fibers nor
 * iteration. */
#include "mechanics/frame/force-beam-private.h"

#include "base/prefetch.h"
#include "base/vectorised.h"
#include "mechanics/sections/fiber-section-private.h"

/* Of EIy·EIz, the least determinant of a section whose flexibility keeps all the digits that balance needs.
 */
static const double LEAST_DETERMINANT = 1e-4;

void hg_force_line_init(HgForceBeam *beam) {
  HgForceLine *line = &beam->line;
  const double(*EI)[2] = beam->elastic->EI;
  line->exists = hg_fiber_mesh_is_piecewise_linear(hg_fiber_section_mesh(beam->stations[0].fibers)) &&
                 EI[0][1] * EI[1][0] <= (1 - LEAST_DETERMINANT) * EI[0][0] * EI[1][1];
  memcpy(line->k, beam->trial.k, sizeof line->k);
  line->k[HG_BASIC_T][HG_BASIC_T] = beam->twist_stiffness;
  line->section = beam->stations[0].trial.tangent;
  for (int s = 0; s < beam->element.n_sections; s++) {
    const HgForceStation *station = &beam->stations[s];
    line->stations[s] =
        (HgLineStation){station->at, station->weight / beam->length, .fibers = station->fibers};
  }
}

/* What its fibers have gained by yielding: the strains that are left with no force and no heat. */
static void find_set(const HgForceBeam *beam, const HgSectionResponse *response, double set[3]) {
  double elastic[3];
  hg_tangent_flex(&beam->line.section, response->forces, elastic);
  hg_vec_sub(response->strains, elastic, set);
  hg_vec_add(set, -response->temperature, beam->elastic->expansion, set);
}

static void draw(HgForceBeam *beam) {
  HgForceLine *line = &beam->line;
  memcpy(line->rest, beam->loads.v0, sizeof line->rest);
  for (int s = 0; s < beam->element.n_sections; s++) {
    HgLineStation *station = &line->stations[s];
    const HgSectionResponse *committed = hg_fiber_section_committed(station->fibers);
    double set[3] = {0};
    if (!committed->elastic)
      find_set(beam, committed, set);
    if (!committed->elastic || line->temperature != beam->loads.temperature)
      line->ranges[s] = (HgLinearRange){0};
    hg_tangent_flex(&line->section, beam->loads.p[s], station->rest);
    hg_vec_add(station->rest, beam->loads.temperature, beam->elastic->expansion, station->rest);
    hg_vec_add(station->rest, 1, set, station->rest);
    hg_station_add(&beam->stations[s], station->rest, line->rest);
  }
  line->temperature = beam->loads.temperature;
  line->torque = beam->loads.torque;
  line->range = (HgForceRange){0};
  line->drawn = TRUE;
}

static inline void find_strains(const HgForceLine *line, int s, const double q[6], double strains[3]) {
  double forces[3];
  hg_station_statics(line->stations[s].at, (double[3]){0}, q, forces);
  hg_tangent_flex(&line->section, forces, strains);
  hg_vec_add(strains, 1, line->stations[s].rest, strains);
}

/* The moments are straight between the ends, so no section is strained more than one of those. */
static inline gboolean range_holds(const HgForceRange *range, const double q[6]) {
  double away[6];
  for (int i = 0; i < 6; i++)
    away[i] = fabs(q[i] - range->centre[i]);
  const double *w = range->weights;
  double left = range->room - w[0] * away[HG_BASIC_N];
  return w[1] * away[HG_BASIC_YI] + w[2] * away[HG_BASIC_ZI] < left &&
         w[1] * away[HG_BASIC_YJ] + w[2] * away[HG_BASIC_ZJ] < left;
}

/* Finds a range about q from those of the sections. Returns FALSE where one of them leaves its line. */
HG_VECTORISED static gboolean find_range(HgForceBeam *beam, const double q[6]) {
  HgForceLine *line = &beam->line;
  double room = INFINITY;
  for (int s = 0; s < beam->element.n_sections; s++) {
    HgLinearRange *range = &line->ranges[s];
    double strains[3];
    find_strains(line, s, q, strains);
    if (!(hg_linear_range_room(range, strains) > 0) &&
        !hg_fiber_section_find_range(line->stations[s].fibers, strains, line->temperature, range))
      return FALSE;
    room = hg_lane_min(room, hg_linear_range_room(range, strains));
  }
  const double(*f)[3] = line->section.f, *reach = line->ranges[0].reach;
  for (int i = 0; i < 3; i++)
    line->range.weights[i] = fabs(f[0][i]) + reach[0] * fabs(f[1][i]) + reach[1] * fabs(f[2][i]);
  memcpy(line->range.centre, q, sizeof line->range.centre);
  line->range.room = room;
  return TRUE;
}

HG_VECTORISED gboolean hg_force_line_try(HgForceBeam *beam, const double v[6], double q[6]) {
  HgForceLine *line = &beam->line;
  if (!line->exists)
    return FALSE;
  if (!line->drawn)
    draw(beam);
  double forces[6] = {[HG_BASIC_T] = line->torque};
  for (int j = 0; j < 6; j++) /* k is symmetric, and its rows are quicker than its columns */
    for (int i = 0; i < 6; i++)
      forces[i] += line->k[j][i] * (v[j] - line->rest[j]);
  if (!range_holds(&line->range, forces) && !find_range(beam, forces))
    return FALSE;
  memcpy(q, forces, sizeof forces);
  line->has_trial = beam->fibers_lag = TRUE;
  return TRUE;
}

void hg_force_line_try_section(const HgForceBeam *beam, int s) {
  double strains[3];
  find_strains(&beam->line, s, beam->element.trial.q, strains);
  hg_fiber_section_try(beam->line.stations[s].fibers, strains, beam->line.temperature);
}

static inline void slide_section(const HgForceBeam *beam, int s) {
  double strains[3];
  find_strains(&beam->line, s, beam->element.committed.q, strains);
  hg_fiber_section_slide(beam->line.stations[s].fibers, strains, beam->line.temperature);
}

/* Such sections follow from the basic forces alone, so nobody watches them (element.h). */
static gboolean sections_can_wait(const HgForceBeam *beam) {
  return !beam->element.left_elastic && !beam->loaded;
}

void hg_force_line_commit_section(const HgForceBeam *beam, int s) {
  if (beam->line.has_committed && sections_can_wait(beam))
    slide_section(beam, s);
}

HG_VECTORISED static void slide_sections(const HgForceBeam *beam) {
  const HgForceLine *line = &beam->line;
  const int n = beam->element.n_sections;
  hg_prefetch(&line->section, sizeof line->section + n * sizeof *line->stations);
  for (int s = 0; s < n; s++)
    hg_fiber_section_prefetch(line->stations[s].fibers);
  for (int s = 0; s < n; s++)
    slide_section(beam, s);
}

void hg_force_line_commit(HgForceBeam *beam) {
  if (beam->fibers_lag && !sections_can_wait(beam))
    slide_sections(beam);
  beam->fibers_lag = FALSE;
  beam->line.has_committed = TRUE;
}

static void spell_out_element(const HgForceBeam *beam, const HgBasicElementState *from, HgForceState *state) {
  hg_force_beam_strained(beam, from->v, state->v);
  memcpy(state->q, from->q, sizeof state->q);
  memcpy(state->k, beam->line.k, sizeof state->k);
  state->q[HG_BASIC_T] = state->k[HG_BASIC_T][HG_BASIC_T] = 0;
  state->temperature = beam->line.temperature;
  state->stable = state->plain = TRUE;
}

static void spell_out_station(const HgForceBeam *beam, int s, const double q[6], HgStationState *state) {
  find_strains(&beam->line, s, q, state->strains);
  hg_vec_copy(beam->loads.p[s], state->loaded);
  hg_station_statics(beam->stations[s].at, state->loaded, q, state->forces);
  state->tangent = beam->line.section;
}

void hg_force_line_leave(HgForceBeam *beam) {
  const HgBasicElement *element = &beam->element;
  if (beam->line.has_trial) {
    for (int s = 0; s < element->n_sections; s++)
      spell_out_station(beam, s, element->trial.q, &beam->stations[s].trial);
    spell_out_element(beam, &element->trial, &beam->trial);
  }
  if (beam->line.has_committed) {
    for (int s = 0; s < element->n_sections; s++) {
      hg_force_line_commit_section(beam, s);
      spell_out_station(beam, s, element->committed.q, &beam->stations[s].committed);
    }
    spell_out_element(beam, &element->committed, &beam->committed);
  }
  beam->line.has_trial = beam->line.has_committed = FALSE;
}
