/* Columns that look as if they stood on something, and hang from what is above them. */
#include "analysis/audit/audit-private.h"

static const double NEAR = 0.05;  /* of the column's length, between levels that count as one */
static const double RISING = 0.1; /* the sine of the slope of a member that leads upwards */

enum { MOST_TOLD = 200 };

/* The column that rises from a node with no support, if all its members lead upwards; or −1. */
static int find_hanging_column(const HgAudit *audit, int n) {
  const HgLayoutNode *node = &audit->layout->nodes[n];
  int column = -1;
  for (int k = 0; k < node->n_members && node->support == NULL && !audit->reported[n]; k++) {
    int m = hg_graph_member(audit->graph, n, k);
    double way[3];
    hg_member_direction(&audit->layout->members[m], n, way);
    if (way[2] < RISING)
      return -1;
    column = audit->layout->members[m].column ? m : column;
  }
  return column;
}

/* A hanger has something hung on it. */
static gboolean is_hanger(HgAudit *audit, int n) {
  const HgModel *model = audit->layout->model;
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MASSES); k++) {
    const HgMass *mass = hg_model_get(model, HG_GROUP_MASSES, k);
    if (mass->item.tag == HG_TAG_MASS && g_str_equal(mass->node, audit->layout->nodes[n].node->item.id))
      return TRUE;
  }
  return hg_stake_on_node(audit, n) > 0;
}

/* The nearest supported node within `reach` of this one's level, or −1. */
static int find_supported_foot(const HgLayout *layout, const GArray *supported, int n, double reach) {
  int nearest = -1;
  double least = INFINITY;
  for (guint k = 0; k < supported->len; k++) {
    int other = g_array_index(supported, int, k);
    double distance = hg_vec_distance(layout->nodes[n].at, layout->nodes[other].at);
    if (fabs(layout->nodes[other].at[2] - layout->nodes[n].at[2]) <= reach && distance < least) {
      least = distance;
      nearest = other;
    }
  }
  return nearest;
}

static gboolean audit_foot(HgAudit *audit, const GArray *supported, int n, int m) {
  const HgLayout *layout = audit->layout;
  const HgLayoutNode *node = &layout->nodes[n];
  const char *column = layout->members[m].member->item.id, *id = node->node->item.id;
  int like = find_supported_foot(layout, supported, n, NEAR * layout->members[m].length);
  if ((like < 0 && node->floor < 0) || is_hanger(audit, n))
    return FALSE;
  HgProblem *problem =
      like >= 0
          ? hg_problems_add(
                audit->problems, HG_SEVERITY_WARNING, &node->node->item,
                _("Node “%s” has no support, unlike others at its level, so column “%s” hangs from "
                  "what is above it."),
                id, column)
          : hg_problems_add(audit->problems, HG_SEVERITY_WARNING, &node->node->item,
                            _("No beam or column is under node “%s”, and a rigid floor holds nothing up, so "
                              "column “%s” hangs from what is above it."),
                            id, column);
  hg_problem_place(problem, node->at);
  if (like < 0)
    return TRUE;
  hg_problem_offer(problem, HG_FIX_SUPPORT, layout->nodes[like].node->item.id);
  if (hg_stake_whole(audit) > 0)
    hg_problem_append(problem, _("An equal share of the heaviest case would be %s."),
                      hg_force_text(layout, hg_stake_whole(audit) / (supported->len + 1)).text);
  return TRUE;
}

void hg_audit_feet(HgAudit *audit) {
  const HgLayout *layout = audit->layout;
  g_autoptr(GArray) supported = g_array_new(FALSE, FALSE, sizeof(int));
  for (int n = 0; n < layout->n_nodes; n++)
    if (layout->nodes[n].support != NULL)
      g_array_append_val(supported, n);
  for (int n = 0, told = 0; n < layout->n_nodes && told < MOST_TOLD; n++) {
    int column = find_hanging_column(audit, n);
    told += column >= 0 && audit_foot(audit, supported, n, column);
  }
}
