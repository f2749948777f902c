/* Floors that weigh nothing among others that do, and floors that tie separate frames together. */
#include "analysis/audit/audit-private.h"
#include "model/geometry/ground.h"

/* The nearest floor that has a weight, or −1. */
static int find_weighing_floor(const HgLayout *layout, int floor) {
  int nearest = -1;
  double least = INFINITY;
  for (int f = 0; f < layout->n_floors; f++) {
    double distance = fabs(layout->floors[f].at[2] - layout->floors[floor].at[2]);
    if (layout->floors[f].floor->weight > 0 && distance < least) {
      least = distance;
      nearest = f;
    }
  }
  return nearest;
}

/* Loads on its beams, or masses on its nodes, may stand for a floor's weight. */
static gboolean has_stand_in(HgAudit *audit, int floor, double weight) {
  const HgLayout *layout = audit->layout;
  g_autoptr(HgMasses) masses = hg_masses_new(layout);
  double load = 0;
  for (int k = 0; k < layout->floors[floor].n_nodes; k++) {
    int n = layout->floors[floor].nodes[k];
    load += hg_stake_on_node(audit, n);
    for (int c = 0; c < layout->nodes[n].n_members; c++)
      load += hg_stake_on_member(audit, hg_graph_member(audit->graph, n, c)) / 2;
  }
  return fmax(load, masses->floors[floor].mass * hg_units_gravity(layout->model->units)) > weight / 2;
}

static void audit_weight(HgAudit *audit, int f) {
  const HgLayout *layout = audit->layout;
  const HgFloor *floor = layout->floors[f].floor;
  int like = audit->pressures[f] > 0 || floor->mass > 0 ? -1 : find_weighing_floor(layout, f);
  if (like < 0 || hg_floor_kind(layout, hg_ground_level(layout), f) == HG_FLOOR_BASEMENT)
    return;
  g_autoptr(HgSlab) slab = hg_slab_new(layout, f);
  double weight = slab->area * layout->floors[like].floor->weight;
  if (weight == 0 || has_stand_in(audit, f, weight))
    return;
  HgProblem *problem = hg_problems_add(
      audit->problems, HG_SEVERITY_WARNING, &floor->item,
      _("Floor “%s” has no weight, mass or area load. With the weight of floor “%s” it would have %s."),
      floor->item.id, layout->floors[like].floor->item.id, hg_force_text(layout, weight).text);
  hg_problem_offer(hg_problem_place(problem, layout->floors[f].at), HG_FIX_FLOOR_WEIGHT,
                   layout->floors[like].floor->item.id);
}

/* Marks what the floor's members link to the node. Returns whether they close a ring. */
static gboolean walk_frame(const HgAudit *audit, int start, guint8 *seen) {
  const HgLayout *layout = audit->layout;
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(int));
  g_array_append_val(nodes, start);
  seen[start] = TRUE;
  guint ends = 0;
  for (guint v = 0; v < nodes->len; v++) {
    int n = g_array_index(nodes, int, v);
    for (int k = 0; k < layout->nodes[n].n_members; k++) {
      int far = hg_far_end(&layout->members[hg_graph_member(audit->graph, n, k)], n);
      if (layout->nodes[far].floor != layout->nodes[start].floor)
        continue;
      ends++;
      if (!seen[far])
        g_array_append_val(nodes, far);
      seen[far] = TRUE;
    }
  }
  return ends / 2 >= nodes->len;
}

/* A core within a ring of beams is one slab with it. */
static void audit_parts(HgAudit *audit, int f, guint8 *seen) {
  const HgLayoutFloor *floor = &audit->layout->floors[f];
  int parts[2], count = 0;
  for (int k = 0; k < floor->n_nodes && count < 2 && floor->floor->outline == NULL; k++)
    if (!seen[floor->nodes[k]] && walk_frame(audit, floor->nodes[k], seen))
      parts[count++] = floor->nodes[k];
  g_autoptr(HgSlab) slab = count == 2 ? hg_slab_new(audit->layout, f) : NULL;
  if (slab == NULL || slab->n_polygons < 2)
    return;
  const HgLayoutNode *nodes = audit->layout->nodes;
  HgProblem *problem =
      hg_problems_add(audit->problems, HG_SEVERITY_WARNING, &floor->floor->item,
                      _("No member or slab joins the frames at nodes “%s” and “%s”, yet floor “%s” moves "
                        "them as one. Give each "
                        "a floor with its own list of nodes, or give this floor an outline round both."),
                      nodes[parts[0]].node->item.id, nodes[parts[1]].node->item.id, floor->floor->item.id);
  hg_problem_place(problem, nodes[parts[1]].at);
}

void hg_audit_floors(HgAudit *audit) {
  g_autofree guint8 *seen = g_new0(guint8, audit->layout->n_nodes + 1);
  for (int f = 0; f < audit->layout->n_floors; f++) {
    audit_weight(audit, f);
    if (!audit->floor_amiss[f])
      audit_parts(audit, f, seen);
  }
}
