/* Columns that look as if they stood on something, and are held up only by what is above or beside them. */
#include "analysis/audit/audit-private.h"

static const double NEAR = 0.25;  /* of the column's length, between levels that count as one */
static const double RISING = 0.1; /* the sine of the slope of a member that leads upwards */

/* A foot that beams or a load could explain is doubted only among this many times as many that are held. */
enum { OUTNUMBERED = 3, MOST_TOLD = 200 };

/* A supported node, or one that a column rises from and none goes down from. */
typedef struct {
  int node, column; /* the column may be −1 */
  double z, reach;
  gboolean held;
} Foot;

static gboolean holds_up(const HgSupport *support) {
  double axes[3][3];
  return support &&
         (hg_support_axes(support, axes) || support->fix & 1U << HG_UZ || support->spring[HG_UZ] > 0);
}

/* The sine of the slope of the member that leaves the node most steeply downwards. */
static double least_slope(const HgAudit *audit, int n) {
  double least = 1, way[3];
  for (int k = 0; k < audit->layout->nodes[n].n_members; k++) {
    hg_member_direction(&audit->layout->members[hg_graph_member(audit->graph, n, k)], n, way);
    least = fmin(least, way[2]);
  }
  return least;
}

static int compare_feet(gconstpointer first, gconstpointer second) {
  const Foot *a = first, *b = second;
  return (a->z > b->z) - (a->z < b->z);
}

/* From the lowest up. */
static GArray *list_feet(const HgAudit *audit) {
  const HgLayout *layout = audit->layout;
  GArray *feet = g_array_new(FALSE, FALSE, sizeof(Foot));
  for (int n = 0; n < layout->n_nodes; n++) {
    Foot foot = {n, hg_audit_column_at(audit, n, 1), layout->nodes[n].at[2], 0,
                 holds_up(layout->nodes[n].support)};
    if (!foot.held && (foot.column < 0 || audit->reported[n] || least_slope(audit, n) <= -RISING))
      continue;
    foot.reach = foot.held ? layout->tolerance : NEAR * layout->members[foot.column].length;
    g_array_append_val(feet, foot);
  }
  g_array_sort(feet, compare_feet);
  return feet;
}

/* [node]: whether it has a mass of its own. */
static guint8 *mark_masses(const HgModel *model) {
  guint8 *marks = g_new0(guint8, hg_model_count(model, HG_GROUP_NODES) + 1);
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MASSES); k++) {
    const HgMass *mass = hg_model_get(model, HG_GROUP_MASSES, k);
    if (mass->item.tag == HG_TAG_MASS)
      marks[hg_model_index(model, HG_GROUP_NODES, mass->node)] = TRUE;
  }
  return marks;
}

/* The feet that count as one level. */
typedef struct {
  const Foot *feet;
  int count;
  int supports, held_columns;
} Level;

static Level level_from(const HgLayout *layout, const GArray *feet, guint first) {
  Level level = {&g_array_index(feet, Foot, first)};
  for (const Foot *foot = level.feet; first + level.count < feet->len; foot++, level.count++) {
    if (level.count > 0 && foot->z - foot[-1].z > fmax(foot->reach, foot[-1].reach))
      break;
    level.supports += foot->held;
  }
  /* Piles under a cap end where its column begins. */
  double highest = level.feet[level.count - 1].z + layout->tolerance;
  for (const Foot *foot = level.feet; foot < level.feet + level.count; foot++)
    level.held_columns +=
        foot->held && foot->column >= 0 &&
        layout->nodes[hg_far_end(&layout->members[foot->column], foot->node)].at[2] > highest;
  return level;
}

static const char *nearest_support(const HgLayout *layout, const Level *level, int n) {
  const char *nearest = NULL;
  double least = INFINITY;
  for (const Foot *foot = level->feet; foot < level->feet + level->count; foot++) {
    double distance = hg_vec_distance(layout->nodes[n].at, layout->nodes[foot->node].at);
    if (foot->held && distance < least) {
      least = distance;
      nearest = layout->nodes[foot->node].node->item.id;
    }
  }
  return nearest;
}

static void tell(HgAudit *audit, const Level *level, const Foot *foot, gboolean hangs) {
  const HgLayout *layout = audit->layout;
  const HgLayoutNode *node = &layout->nodes[foot->node];
  HgProblem *problem = hg_problems_add(
      audit->problems, HG_SEVERITY_WARNING, &node->node->item,
      level->supports == 0 ? _("No beam or column is under node “%s”, and a rigid floor holds nothing up, so "
                               "column “%s” hangs from what is above it.")
      : node->support != NULL
          ? _("Node “%s” is free along Z, unlike the other supports at its level, so the load of "
              "column “%s” goes to them.")
      : hangs ? _("Node “%s” has no support, unlike others at its level, so column “%s” hangs from "
                  "what is above it.")
              : _("Node “%s” has no support, unlike others at its level, so column “%s” stands only on the "
                  "beams there."),
      node->node->item.id, layout->members[foot->column].member->item.id);
  hg_problem_place(problem, node->at);
  if (level->supports > 0 && node->support == NULL)
    hg_problem_offer(problem, HG_FIX_SUPPORT, nearest_support(layout, level, foot->node));
  if (level->supports > 0 && hg_stake_whole(audit) > 0)
    hg_problem_append(problem, _("An equal share of the heaviest case would be %s."),
                      hg_force_text(layout, hg_stake_whole(audit) / level->count).text);
}

static gboolean audit_foot(HgAudit *audit, const Level *level, const Foot *foot, const guint8 *massive) {
  const HgLayoutNode *node = &audit->layout->nodes[foot->node];
  gboolean hangs = least_slope(audit, foot->node) >= RISING;
  gboolean odd_one_out = level->held_columns >= OUTNUMBERED * (level->count - level->supports) &&
                         audit->layout->members[foot->column].member->model != HG_MEMBER_TRUSS;
  if (!odd_one_out && (!hangs || node->support != NULL || (level->supports == 0 && node->floor < 0) ||
                       massive[foot->node] || hg_stake_on_node(audit, foot->node) > 0))
    return FALSE;
  tell(audit, level, foot, hangs);
  return TRUE;
}

void hg_audit_feet(HgAudit *audit) {
  g_autoptr(GArray) feet = list_feet(audit);
  g_autofree guint8 *massive = mark_masses(audit->layout->model);
  int told = 0;
  for (guint first = 0; first < feet->len;) {
    Level level = level_from(audit->layout, feet, first);
    for (int k = 0; k < level.count && told < MOST_TOLD; k++)
      told += !level.feet[k].held && audit_foot(audit, &level, &level.feet[k], massive);
    first += level.count;
  }
}
