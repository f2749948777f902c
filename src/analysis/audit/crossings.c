/* Members that pass through each other with no joint. Braces do so by design, and beams and columns do not.
 */
#include "analysis/audit/audit-private.h"

static const double UPRIGHT = 0.2; /* the most that the normal of an upright plane points up */
static const double BEAM_SLOPE =
    0.2; /* in such a plane, the sine of a slope beyond which a member may be a brace */

enum { BEARINGS = 180, MOST_TOLD = 200 };

typedef struct {
  const HgAudit *audit;
  guint8 *braces;           /* [member] */
  guint8 framing[BEARINGS]; /* the bearings, in degrees, of X, Y and the beams that cross nothing */
} Plan;

static int bearing_of(const HgLayoutMember *member) {
  return (int)lround(atan2(member->axes[0][1], member->axes[0][0]) / G_PI * BEARINGS + 2 * BEARINGS) %
         BEARINGS;
}

static void note_bearing(Plan *plan, int bearing) {
  for (int off = -1; off <= 1; off++)
    plan->framing[(bearing + off + BEARINGS) % BEARINGS] = TRUE;
}

static void find_framing(Plan *plan, const GArray *meetings) {
  const HgLayout *layout = plan->audit->layout;
  g_autofree guint8 *crossed = g_new0(guint8, layout->n_members);
  for (guint k = 0; k < 2 * meetings->len; k++)
    crossed[g_array_index(meetings, HgMeeting, k / 2).member[k % 2]] = TRUE;
  note_bearing(plan, 0);
  note_bearing(plan, BEARINGS / 2);
  for (int m = 0; m < layout->n_members; m++)
    if (!crossed[m] && !layout->members[m].column && layout->members[m].member->model != HG_MEMBER_TRUSS)
      note_bearing(plan, bearing_of(&layout->members[m]));
}

static gboolean is_upright(const HgLayoutMember *a, const HgLayoutMember *b) {
  double normal[3];
  hg_vec_cross(a->axes[0], b->axes[0], normal);
  return fabs(normal[2]) < UPRIGHT * hg_vec_norm(normal);
}

/* In a floor or a roof: the two diagonals of a bay. */
static gboolean form_an_x(const Plan *plan, const HgLayoutMember *a, const HgLayoutMember *b) {
  if (!plan->framing[bearing_of(a)] && !plan->framing[bearing_of(b)])
    return TRUE;
  for (int end = 0; end < 2; end++)
    if (hg_graph_are_linked(plan->audit->graph, a->node[0], b->node[end]) &&
        hg_graph_are_linked(plan->audit->graph, a->node[1], b->node[1 - end]))
      return TRUE;
  return FALSE;
}

static gboolean is_beam_or_column(const HgLayoutMember *member) {
  return member->column || fabs(member->axes[0][2]) < BEAM_SLOPE;
}

static gboolean needs_joint(const Plan *plan, const HgMeeting *meeting) {
  const HgLayoutMember *members = plan->audit->layout->members;
  const HgLayoutMember *a = &members[meeting->member[0]], *b = &members[meeting->member[1]];
  if (is_upright(a, b))
    return a->column != b->column && is_beam_or_column(a) && is_beam_or_column(b);
  return !plan->braces[meeting->member[0]] && !plan->braces[meeting->member[1]];
}

static void tell(HgAudit *audit, const HgMeeting *meeting) {
  const HgItem *a = &audit->layout->members[meeting->member[0]].member->item;
  const HgItem *b = &audit->layout->members[meeting->member[1]].member->item;
  HgProblem *problem =
      hg_problems_add(audit->problems, HG_SEVERITY_WARNING, a,
                      _("Member “%s” passes through member “%s” with no joint."), a->id, b->id);
  hg_problem_offer(hg_problem_place(problem, meeting->at), HG_FIX_CROSS, b->id);
  hg_stake_tell_joint(audit, problem, -1,
                      hg_stake_on_member(audit, meeting->member[0]) +
                          hg_stake_on_member(audit, meeting->member[1]));
}

void hg_audit_crossings(HgAudit *audit, const GArray *meetings) {
  if (meetings->len == 0)
    return;
  const HgLayoutMember *members = audit->layout->members;
  g_autofree guint8 *braces = g_new0(guint8, audit->layout->n_members);
  Plan plan = {audit, braces};
  find_framing(&plan, meetings);
  for (guint k = 0; k < meetings->len; k++) {
    const int *pair = g_array_index(meetings, HgMeeting, k).member;
    if (!is_upright(&members[pair[0]], &members[pair[1]]) &&
        form_an_x(&plan, &members[pair[0]], &members[pair[1]]))
      braces[pair[0]] = braces[pair[1]] = TRUE;
  }
  int count = 0;
  for (guint k = 0; k < meetings->len; k++)
    if (needs_joint(&plan, &g_array_index(meetings, HgMeeting, k)) && count++ < MOST_TOLD)
      tell(audit, &g_array_index(meetings, HgMeeting, k));
  if (count > MOST_TOLD)
    hg_problems_add(
        audit->problems, HG_SEVERITY_WARNING, NULL,
        ngettext("%d more crossing has no joint.", "%d more crossings have no joint.", count - MOST_TOLD),
        count - MOST_TOLD);
}
