#include "analysis/audit/graph.h"

#include "base/disjoint-sets.h"
#include "base/vec.h"

static const double IN_LINE = 0.999; /* the cosine of the angle between members that count as straight */

static int *find_frames(const HgLayout *layout) {
  int *frames = g_new(int, layout->n_nodes + 1);
  for (int n = 0; n < layout->n_nodes; n++)
    frames[n] = n;
  for (int m = 0; m < layout->n_members; m++) {
    const int *ends = layout->members[m].node;
    if (layout->nodes[ends[0]].floor < 0 || layout->nodes[ends[0]].floor != layout->nodes[ends[1]].floor)
      continue;
    int a = hg_sets_root(frames, ends[0]), b = hg_sets_root(frames, ends[1]);
    frames[MAX(a, b)] = MIN(a, b);
  }
  for (int n = 0; n < layout->n_nodes; n++)
    frames[n] = frames[frames[n]];
  return frames;
}

HgGraph *hg_graph_new(const HgLayout *layout) {
  HgGraph *graph = g_new(HgGraph, 1);
  *graph = (HgGraph){layout, g_new0(int, layout->n_nodes + 1), g_new(int, 2 * (gsize)layout->n_members + 1),
                     find_frames(layout)};
  g_autofree int *filled = g_new0(int, layout->n_nodes + 1);
  for (int n = 0; n < layout->n_nodes; n++)
    graph->first[n + 1] = graph->first[n] + layout->nodes[n].n_members;
  for (int m = 0; m < layout->n_members; m++)
    for (int end = 0; end < 2; end++) {
      int n = layout->members[m].node[end];
      graph->members[graph->first[n] + filled[n]++] = m;
    }
  return graph;
}

void hg_graph_free(HgGraph *graph) {
  g_free(graph->first);
  g_free(graph->members);
  g_free(graph->frames);
  g_free(graph);
}

void hg_member_direction(const HgLayoutMember *member, int node, double out[3]) {
  hg_vec_scale(member->axes[0], member->node[0] == node ? 1 : -1, out);
}

gboolean hg_graph_are_linked(const HgGraph *graph, int a, int b) {
  for (int k = 0; k < graph->layout->nodes[a].n_members; k++)
    if (hg_far_end(&graph->layout->members[hg_graph_member(graph, a, k)], a) == b)
      return TRUE;
  return FALSE;
}

int hg_graph_member_towards(const HgGraph *graph, int node, const double way[3]) {
  for (int k = 0; k < graph->layout->nodes[node].n_members; k++) {
    double own[3];
    hg_member_direction(&graph->layout->members[hg_graph_member(graph, node, k)], node, own);
    if (hg_vec_dot(own, way) > IN_LINE * hg_vec_norm(way))
      return hg_graph_member(graph, node, k);
  }
  return -1;
}

int hg_graph_continuation(const HgGraph *graph, int member, int node) {
  const HgLayout *layout = graph->layout;
  if (layout->nodes[node].n_members != 2 || layout->nodes[node].support != NULL)
    return -1;
  int next = hg_graph_member(graph, node, hg_graph_member(graph, node, 0) == member);
  double back[3], on[3];
  hg_member_direction(&layout->members[member], node, back);
  hg_member_direction(&layout->members[next], node, on);
  return hg_vec_dot(back, on) < -IN_LINE ? next : -1;
}

typedef struct {
  int node;
  double left; /* of the distance */
} Visit;

/* Each node is left once, by the first way found to it. Within such short distances there is seldom another.
 */
gboolean hg_graph_reaches(const HgGraph *graph, int node, int member, double at, double distance) {
  const HgLayout *layout = graph->layout;
  const HgLayoutMember *goal = &layout->members[member];
  g_autoptr(GArray) visits = g_array_new(FALSE, FALSE, sizeof(Visit));
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  g_array_append_vals(visits, &(Visit){node, distance}, 1);
  for (guint v = 0; v < visits->len; v++) {
    Visit visit = g_array_index(visits, Visit, v);
    for (int end = 0; end < 2; end++)
      if (goal->node[end] == visit.node && fabs(at - end) * goal->length <= visit.left)
        return TRUE;
    for (int k = 0; k < layout->nodes[visit.node].n_members; k++) {
      const HgLayoutMember *way = &layout->members[hg_graph_member(graph, visit.node, k)];
      Visit next = {hg_far_end(way, visit.node), visit.left - way->length};
      if (next.left >= 0 && g_hash_table_add(seen, GINT_TO_POINTER(next.node + 1)))
        g_array_append_val(visits, next);
    }
  }
  return FALSE;
}
