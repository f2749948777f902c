/* What one force-based element cannot see of its member. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/review/review.h"
#include "base/number.h"
#include "mechanics/frame/lobatto.h"
#include "results/snapshot.h"

static const double EULER_SHARE = 0.25;  /* of an element's buckling load between pins */
static const double UNFELT_SHARE = 0.05; /* of a member's largest moment */
static const double SLIGHT = 1e-4;       /* a turn from end to end, under which a moment is of no account */

enum { STATIONS = 16 };

/* About global Y in a plane frame, and else about the weakest axis. */
static double least_rigidity(const HgFrameElement *element, HgSpace space) {
  const double(*EI)[2] = element->section->EI, y = element->chord.axes[1][1], z = element->chord.axes[2][1];
  if (space == HG_SPACE_XZ)
    return y * y * EI[0][0] + z * z * EI[1][1];
  return (EI[0][0] + EI[1][1]) / 2 - hypot((EI[0][0] - EI[1][1]) / 2, EI[0][1]);
}

static double euler_share(const HgState *state, int p) {
  const HgFrameElement *element = &state->members->mesh->elements[p];
  double EI = least_rigidity(element, state->layout->model->space), L = element->chord.length;
  return EI > 0 ? -state->members->second[p].axial * L * L / (G_PI * G_PI * EI) : 0;
}

/* The largest My and Mz, in size. */
typedef struct {
  double whole[2];    /* on the deformed shape */
  double straight[2]; /* from the end forces of the elements and their loads alone */
  double felt[2];     /* of that, at the sections */
} Peaks;

static void raise_peaks(double peaks[2], const double forces[6]) {
  for (int k = 0; k < 2; k++)
    peaks[k] = fmax(peaks[k], fabs(forces[HG_MY + k]));
}

static void raise_at(double peaks[2], const HgMemberStates *members, int p, double place) {
  for (HgSide side = HG_SIDE_I; side <= HG_SIDE_J; side++) {
    double forces[6];
    hg_span_forces(&members->spans[p], members->start[p], place, side, forces);
    raise_peaks(peaks, forces);
  }
}

static Peaks find_peaks(const HgState *state, int m) {
  const HgMemberStates *members = state->members;
  int points = state->layout->members[m].member->points;
  double places[HG_LOBATTO_MOST], weights[HG_LOBATTO_MOST];
  hg_lobatto(points, places, weights);
  Peaks peaks = {0};
  for (int p = members->mesh->first[m]; p < members->mesh->first[m + 1]; p++) {
    for (int s = 0; s < points; s++)
      raise_at(peaks.felt, members, p, places[s]);
    for (int k = 0; k <= STATIONS; k++)
      raise_at(peaks.straight, members, p, (double)k / STATIONS);
    for (int l = 0; l < members->spans[p].n_loads; l++)
      raise_at(peaks.straight, members, p, members->spans[p].loads[l].from);
  }
  HgExtremes extremes;
  hg_state_member_extremes(state, m, &extremes);
  raise_peaks(peaks.whole, extremes.min);
  raise_peaks(peaks.whole, extremes.max);
  return peaks;
}

/* By how much `more` exceeds `less`, as a share of itself. */
static double shortfall(const HgState *state, int m, const double more[2], const double less[2]) {
  const HgLayoutMember *member = &state->layout->members[m];
  const double(*EI)[2] = state->members->mesh->sections[member->section].EI;
  double share = 0;
  for (int k = 0; k < 2; k++)
    if (more[k] * member->length > SLIGHT * EI[k][k] && more[k] > UNFELT_SHARE * more[1 - k])
      share = fmax(share, 1 - less[k] / more[k]);
  return share;
}

typedef struct {
  const HgItem *member; /* the worst, or NULL */
  double share;
} Finding;

static void note(Finding *finding, const HgMember *member, double share) {
  if (share > finding->share)
    *finding = (Finding){&member->item, share};
}

static HgNumberText percent(Finding finding) {
  return hg_number_exact(round(100 * finding.share));
}

void hg_review_fiber_members(const HgState *state, HgResult *result) {
  const HgMesh *mesh = state->members->mesh;
  Finding pressed = {.share = EULER_SHARE}, bowed = {.share = UNFELT_SHARE}, missed = {.share = UNFELT_SHARE};
  for (int m = 0; m < state->layout->n_members; m++) {
    const HgMember *member = state->layout->members[m].member;
    if (member->model != HG_MEMBER_FIBER)
      continue;
    Peaks peaks = find_peaks(state, m);
    note(&bowed, member, shortfall(state, m, peaks.whole, peaks.straight));
    note(&missed, member, shortfall(state, m, peaks.straight, peaks.felt));
    for (int p = mesh->first[m]; state->members->second != NULL && p < mesh->first[m + 1]; p++)
      note(&pressed, member, euler_share(state, p));
  }
  if (pressed.member != NULL)
    hg_problems_add(result->problems, HG_SEVERITY_WARNING, pressed.member,
                    _("Fiber member “%s” is too slender for its divisions: one of them carries %s %% of its "
                      "Euler load. Give it more divisions, so that it can buckle between its ends."),
                    pressed.member->id, percent(pressed).text);
  if (bowed.member != NULL && bowed.member != pressed.member)
    hg_problems_add(
        result->problems, HG_SEVERITY_WARNING, bowed.member,
        _("Fiber member “%s” is too slender for its divisions: its sections miss the %s %% of its "
          "moment that is axial force times deflection. Give it more divisions."),
        bowed.member->id, percent(bowed).text);
  if (missed.member != NULL)
    hg_problems_add(
        result->problems, HG_SEVERITY_WARNING, missed.member,
        _("The largest moment of fiber member “%s” lies between its sections, which miss %s %% of "
          "it and can overstate its strength. Put a node there, or give it more points."),
        missed.member->id, percent(missed).text);
}
