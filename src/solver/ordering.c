/* The equations of one node have the same neighbours, so it is the far smaller graph of nodes that is
 * dissected. */
#include "solver/ordering.h"

#include <glib.h>
#include <math.h>
#include <string.h>

/* A node with this many times the usual number of neighbours, as a rigid floor has, is put last. */
static const double HUB = 5;

enum { SMALLEST_PART = 300 /* nodes */ };

/* METIS draws from the process's one sequence of random numbers, which it seeds at each call. */
static GMutex metis;

typedef struct {
  int count;
  int *first; /* [count + 1], each node's first equation */
  int *of;    /* [equation], its node */
} Nodes;

/* Equations in a row are of one node if they have the same earlier neighbours, and as many later ones. */
static Nodes find_nodes(const cholmod_sparse *pattern) {
  const int n = (int)pattern->ncol, *start = pattern->p, *row = pattern->i;
  g_autofree int *later = g_new0(int, n);
  for (int k = 0; k < start[n]; k++)
    later[row[k]]++;
  Nodes nodes = {0, g_new(int, n + 1), g_new(int, n)};
  for (int j = 0; j < n; j++) {
    int shared = start[j + 1] - start[j] - 1;
    if (j == 0 || later[j] != later[j - 1] - 1 || shared != start[j] - start[j - 1] ||
        memcmp(row + start[j], row + start[j - 1], shared * sizeof *row) != 0)
      nodes.first[nodes.count++] = j;
    nodes.of[j] = nodes.count - 1;
  }
  nodes.first[nodes.count] = n;
  return nodes;
}

static cholmod_sparse *link_nodes(const cholmod_sparse *pattern, const Nodes *nodes, cholmod_common *common) {
  const int *start = pattern->p, *row = pattern->i;
  cholmod_sparse *graph = cholmod_allocate_sparse(nodes->count, nodes->count, start[pattern->ncol], TRUE,
                                                  TRUE, 1, CHOLMOD_PATTERN, common);
  if (graph == NULL)
    return NULL;
  int *ends = (int *)graph->p + 1, *neighbours = graph->i, count = 0;
  for (int node = 0; node < nodes->count; node++) {
    int j = nodes->first[node];
    for (int k = start[j]; k < start[j + 1]; k++)
      if (k == start[j] || nodes->of[row[k]] != neighbours[count - 1])
        neighbours[count++] = nodes->of[row[k]];
    ends[node] = count;
  }
  return graph;
}

static gboolean dissect(cholmod_sparse *graph, int *order, cholmod_common *common) {
  double n = (double)graph->ncol, usual = 2 * (double)cholmod_nnz(graph, common) / n;
  struct cholmod_method_struct *method = &common->method[common->current];
  method->prune_dense = HUB * usual / sqrt(n);
  method->nd_small = SMALLEST_PART;
  method->nd_compress = FALSE;
  g_autofree int *parents = g_new(int, graph->ncol);
  g_autofree int *parts = g_new(int, graph->ncol);
  g_mutex_lock(&metis);
  gboolean done = cholmod_nested_dissection(graph, NULL, 0, order, parents, parts, common) >= 0;
  g_mutex_unlock(&metis);
  return done;
}

int *hg_ordering_dissect(const cholmod_sparse *pattern, cholmod_common *common) {
  Nodes nodes = find_nodes(pattern);
  cholmod_sparse *graph = link_nodes(pattern, &nodes, common);
  g_autofree int *node_order = g_new(int, nodes.count);
  int *order = NULL;
  if (graph != NULL && dissect(graph, node_order, common)) {
    order = g_new(int, pattern->ncol);
    for (int k = 0, place = 0; k < nodes.count; k++)
      for (int j = nodes.first[node_order[k]]; j < nodes.first[node_order[k] + 1]; j++)
        order[place++] = j;
  }
  cholmod_free_sparse(&graph, common);
  g_free(nodes.first);
  g_free(nodes.of);
  return order;
}
