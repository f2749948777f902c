/* The members at each node of a layout. */
#pragma once

#include "model/geometry/layout.h"

typedef struct {
  const HgLayout *layout;
  int *first; /* [n_nodes + 1], into `members` */
  int *members;
  int *frames; /* [node]: the first of the nodes that members within its floor link it to */
} HgGraph;

/* The layout must outlive it. */
HgGraph *hg_graph_new(const HgLayout *layout);
void hg_graph_free(HgGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgGraph, hg_graph_free)

/* The k-th of the node's `n_members`. */
static inline int hg_graph_member(const HgGraph *graph, int node, int k) {
  return graph->members[graph->first[node] + k];
}

static inline int hg_far_end(const HgLayoutMember *member, int node) {
  return member->node[member->node[0] == node];
}

/* The unit vector along the member, away from this end of it. */
void hg_member_direction(const HgLayoutMember *member, int node, double out[3]);

gboolean hg_graph_are_linked(const HgGraph *graph, int a, int b);

/* The member that leaves the node in about that direction, which need not be a unit vector; or −1. */
int hg_graph_member_towards(const HgGraph *graph, int node, const double way[3]);

/* The member that goes straight on from this one past the node, where nothing else holds that node; or −1. */
int hg_graph_continuation(const HgGraph *graph, int member, int node);

/* Whether members lead from the node to the fraction `at` of a member within this distance. */
gboolean hg_graph_reaches(const HgGraph *graph, int node, int member, double at, double distance);
