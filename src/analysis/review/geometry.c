/* The limits of each geometry. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/review/review.h"
#include "base/number.h"
#include "base/vec.h"
#include "results/snapshot.h"

static const double MODERATE_TURN = 0.1; /* rad; second order errs by about its square */
static const double MOST_BEND = 0.6;     /* rad, from end to end of one element */

typedef double (*Measure)(const HgState *state, int index);

/* Returns the index whose measure is farthest above *most, which it then holds; or -1. */
static int find_worst(const HgState *state, int count, Measure measure, double *most) {
  int worst = -1;
  for (int i = 0; i < count; i++) {
    double value = measure(state, i);
    if (value > *most) {
      *most = value;
      worst = i;
    }
  }
  return worst;
}

static const HgItem *member_of(const HgState *state, int element) {
  return &state->layout->members[state->members->mesh->elements[element].member].member->item;
}

/* The largest rotation of its chord, or of a node that bends it. */
static double element_turn(const HgState *state, int p) {
  const HgFrameElement *element = &state->members->mesh->elements[p];
  const double *d_i = state->displacement[element->node[0]], *d_j = state->displacement[element->node[1]];
  double across[3];
  hg_vec_sub(d_j, d_i, across);
  hg_vec_cross(element->chord.axes[0], across, across);
  double turn = hg_vec_norm(across) / element->chord.length;
  return element->truss ? turn : fmax(turn, fmax(hg_vec_norm(d_i + 3), hg_vec_norm(d_j + 3)));
}

static void review_turns(const HgState *state, HgResult *result) {
  double most = MODERATE_TURN;
  int worst = find_worst(state, state->members->mesh->n_elements, element_turn, &most);
  if (worst >= 0)
    hg_problems_add(
        result->problems, HG_SEVERITY_WARNING, member_of(state, worst),
        _("Member “%s” turns by %s rad. Second-order geometry is accurate only up to about %s rad; "
          "choose large geometry."),
        member_of(state, worst)->id, hg_number_short(most, most).text, hg_number_exact(MODERATE_TURN).text);
}

static double element_bend(const HgState *state, int p) {
  const HgMemberStates *members = state->members;
  const HgFrameElement *element = &members->mesh->elements[p];
  double tip[6];
  hg_span_deflection(&members->spans[p], element->section, members->start[p], 1, tip);
  return element->truss ? 0 : hypot(tip[HG_RY], tip[HG_RZ]);
}

static void review_bends(const HgState *state, HgResult *result) {
  double most = MOST_BEND;
  int worst = find_worst(state, state->members->mesh->n_elements, element_bend, &most);
  if (worst >= 0)
    hg_problems_add(result->problems, HG_SEVERITY_WARNING, member_of(state, worst),
                    _("Member “%s” bends by %s rad within one of its divisions, which is too much to be "
                      "accurate. Give it more divisions."),
                    member_of(state, worst)->id, hg_number_short(most, most).text);
}

void hg_review_geometry(const HgState *state, HgResult *result) {
  switch (state->geometry) {
  case HG_GEOMETRY_LINEAR: hg_review_small_displacements(state, result); break;
  case HG_GEOMETRY_SECOND_ORDER: review_turns(state, result); break;
  case HG_GEOMETRY_LARGE: review_bends(state, result); break;
  }
  hg_review_held_beams(state, result);
}
