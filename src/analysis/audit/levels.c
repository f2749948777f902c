/* Nodes that lie a little off the floor that they seem to belong to. */
#include "analysis/audit/audit-private.h"

static const double NEAR = 0.075; /* of the height of a storey */
static const double STEEP =
    0.35; /* the sine of the slope of a member that hangs from the floor or stands on it */
static const double IN_LINE = 0.95; /* the cosine of the angle between members of one slope */

typedef struct {
  HgAudit *audit;
  const HgLayout *layout;
  int floor;
  guint8 *suspect; /* [node] */
} Level;

/* Where the k-th member of a node leads, going straight on as far as a floor or a joint. */
static int follow(const HgAudit *audit, int n, int k) {
  const HgLayout *layout = audit->layout;
  for (int m = hg_graph_member(audit->graph, n, k), start = n; m >= 0;) {
    n = hg_far_end(&layout->members[m], n);
    m = layout->nodes[n].floor < 0 && n != start ? hg_graph_continuation(audit->graph, m, n) : -1;
  }
  return n;
}

/* By the tallest column that ends on the floor, since other floors may be steps in the same storey. */
static double reach_of(const HgAudit *audit, int floor) {
  const HgLayout *layout = audit->layout;
  double height = 0;
  for (int k = 0; k < layout->floors[floor].n_nodes; k++) {
    int n = layout->floors[floor].nodes[k];
    for (int c = 0; c < layout->nodes[n].n_members; c++)
      height = fmax(height, fabs(layout->nodes[follow(audit, n, c)].at[2] - layout->nodes[n].at[2]));
  }
  return NEAR * height;
}

static const HgLayoutMember *member_at(const Level *level, int n, int k) {
  return &level->layout->members[hg_graph_member(level->audit->graph, n, k)];
}

static gboolean has_column(const Level *level, int n) {
  for (int k = 0; k < level->layout->nodes[n].n_members; k++)
    if (member_at(level, n, k)->column)
      return TRUE;
  return FALSE;
}

/* Such as a splice in a column, or the lower chord of a shallow truss. */
static gboolean hangs_from_floor(const Level *level, int n) {
  for (int k = 0; k < level->layout->nodes[n].n_members; k++)
    if (fabs(member_at(level, n, k)->axes[0][2]) > STEEP &&
        level->layout->nodes[follow(level->audit, n, k)].floor == level->floor)
      return TRUE;
  return FALSE;
}

/* Whether it is on the way along a rafter, a ramp or a brace, to a node that is neither suspect nor on the
 * floor. */
static gboolean is_on_slope(const Level *level, int n) {
  int count = level->layout->nodes[n].n_members;
  for (int k = 0; k < count; k++) {
    int far = hg_far_end(member_at(level, n, k), n);
    if (level->suspect[far] || level->layout->nodes[far].floor == level->floor || level->audit->reported[far])
      continue;
    double on[3], back[3];
    hg_member_direction(member_at(level, n, k), n, on);
    for (int other = 0; other < count; other++) {
      hg_member_direction(member_at(level, n, other), n, back);
      if (hg_vec_dot(on, back) < -IN_LINE)
        return TRUE;
    }
  }
  return FALSE;
}

/* Clearing one node of a slope can clear its neighbours. */
static void clear_slopes(const Level *level, const GArray *suspects) {
  g_autoptr(GArray) waiting = g_array_copy((GArray *)suspects);
  for (guint w = 0; w < waiting->len; w++) {
    int n = g_array_index(waiting, int, w);
    if (!level->suspect[n] || has_column(level, n) || !is_on_slope(level, n))
      continue;
    level->suspect[n] = FALSE;
    for (int k = 0; k < level->layout->nodes[n].n_members; k++)
      g_array_append_vals(waiting, &(int){hg_far_end(member_at(level, n, k), n)}, 1);
  }
}

static gboolean seems_to_belong(const Level *level, const HgSlab *slab, int n) {
  for (int k = 0; k < level->layout->nodes[n].n_members; k++)
    if (level->layout->nodes[hg_far_end(member_at(level, n, k), n)].floor == level->floor)
      return TRUE;
  return has_column(level, n) && hg_slab_covers(slab, level->layout->nodes[n].at, level->layout->tolerance);
}

/* The suspects that are linked to the floor or stand within its slab, with those linked to them. It leaves
 * none marked. */
static GArray *gather(const Level *level, const GArray *suspects) {
  g_autoptr(HgSlab) slab = hg_slab_new(level->layout, level->floor);
  GArray *found = g_array_new(FALSE, FALSE, sizeof(int));
  for (guint s = 0; s < suspects->len; s++) {
    int n = g_array_index(suspects, int, s);
    if (level->suspect[n] && seems_to_belong(level, slab, n)) {
      level->suspect[n] = FALSE;
      g_array_append_val(found, n);
    }
  }
  for (guint f = 0; f < found->len; f++) {
    int n = g_array_index(found, int, f);
    for (int k = 0; k < level->layout->nodes[n].n_members; k++) {
      int far = hg_far_end(member_at(level, n, k), n);
      if (level->suspect[far])
        g_array_append_val(found, far);
      level->suspect[far] = FALSE;
    }
  }
  for (guint s = 0; s < suspects->len; s++)
    level->suspect[g_array_index(suspects, int, s)] = FALSE;
  return found;
}

static void tell_stake(const Level *level, const GArray *nodes, HgProblem *problem) {
  HgAudit *audit = level->audit;
  double pressure = audit->pressures[level->floor], area = 0, weight = 0;
  g_autoptr(HgLayout) fixed = pressure > 0 ? hg_stake_try_fix(audit, problem) : NULL;
  if (hg_stake_tell_lost_slab(audit, problem, fixed, level->floor))
    return;
  g_autofree double *areas = fixed ? hg_tributary_areas(fixed, level->floor) : NULL;
  g_autoptr(HgMasses) masses = hg_masses_new(level->layout);
  for (guint k = 0; k < nodes->len; k++) {
    int n = g_array_index(nodes, int, k);
    area += areas ? areas[n] : 0;
    weight += masses->nodes[n][HG_UX] * hg_units_gravity(level->layout->model->units);
  }
  if (area > 0)
    hg_problem_append(problem, _("%s of the slab’s load belongs there, and goes elsewhere."),
                      hg_force_text(level->layout, area * pressure).text);
  else if (weight > 0)
    hg_problem_append(problem, _("A weight of %s there does not move with the floor."),
                      hg_force_text(level->layout, weight).text);
}

static void tell(const Level *level, const GArray *nodes) {
  const HgLayout *layout = level->layout;
  const HgLayoutFloor *floor = &layout->floors[level->floor];
  const HgLayoutNode *first = &layout->nodes[g_array_index(nodes, int, 0)];
  g_autoptr(GPtrArray) ids = g_ptr_array_new();
  double gap = 0;
  for (guint k = 0; k < nodes->len; k++) {
    int n = g_array_index(nodes, int, k);
    g_ptr_array_add(ids, layout->nodes[n].node->item.id);
    gap = fmax(gap, fabs(layout->nodes[n].at[2] - floor->at[2]));
    level->audit->reported[n] = TRUE;
  }
  g_autofree char *quoted = hg_ids_quote(ids);
  g_autofree char *listed = hg_ids_join(ids);
  HgProblem *problem = hg_problems_add(
      level->audit->problems, HG_SEVERITY_WARNING, &first->node->item,
      ngettext(
          "Node %s is %s off the level of floor “%s”, so the floor leaves it out, with the beams that end "
          "there.",
          "Nodes %s are up to %s off the level of floor “%s”, so the floor leaves them out, with the beams "
          "that end there.",
          ids->len),
      quoted, hg_gap_text(layout, gap).text, floor->floor->item.id);
  hg_problem_place(problem, (double[]){first->at[0], first->at[1], floor->at[2]});
  hg_problem_offer(problem, HG_FIX_LEVEL, listed);
  level->audit->floor_amiss[level->floor] = TRUE;
  tell_stake(level, nodes, problem);
}

/* One that a support holds sideways could not be on a floor. */
static gboolean could_be_on_floor(const HgAudit *audit, int n) {
  const HgLayoutNode *node = &audit->layout->nodes[n];
  return node->floor < 0 && node->n_members > 0 && !audit->reported[n] &&
         !(node->support != NULL && node->support->fix & HG_DOFS_FLOOR);
}

void hg_audit_levels(HgAudit *audit) {
  const HgLayout *layout = audit->layout;
  g_autofree guint8 *suspect = g_new0(guint8, layout->n_nodes + 1);
  g_autoptr(GArray) loose = g_array_new(FALSE, FALSE, sizeof(int));
  g_autoptr(GArray) suspects = g_array_new(FALSE, FALSE, sizeof(int));
  for (int n = 0; n < layout->n_nodes && layout->n_floors > 0; n++)
    if (could_be_on_floor(audit, n))
      g_array_append_val(loose, n);
  for (int f = 0; f < layout->n_floors && loose->len > 0; f++) {
    Level level = {audit, layout, f, suspect};
    double reach = reach_of(audit, f);
    g_array_set_size(suspects, 0);
    for (guint k = 0; k < loose->len; k++) {
      int n = g_array_index(loose, int, k);
      double off = fabs(layout->nodes[n].at[2] - layout->floors[f].at[2]);
      if (off > layout->tolerance && off < reach && !audit->reported[n] && !hangs_from_floor(&level, n)) {
        suspect[n] = TRUE;
        g_array_append_val(suspects, n);
      }
    }
    if (suspects->len == 0)
      continue;
    clear_slopes(&level, suspects);
    g_autoptr(GArray) found = gather(&level, suspects);
    if (found->len > 0)
      tell(&level, found);
  }
}
