#include "fem/elements/matrices.h"

enum { BATCH = 2304 }; /* values: few enough to stay in the first cache */

static void make_batch(HgMatrices *walk) {
  gsize size = hg_element_matrix_size(walk->set, walk->made++);
  while (walk->made < walk->end && size + hg_element_matrix_size(walk->set, walk->made) <= BATCH)
    size += hg_element_matrix_size(walk->set, walk->made++);
  if (size > walk->size) {
    g_free(walk->room);
    walk->room = g_new(double, size);
    walk->size = size;
  }
  walk->make(walk->set, walk->element, walk->made, walk->room);
  walk->k = walk->room;
}

gboolean hg_matrices_next(HgMatrices *walk) {
  if (++walk->element >= walk->end)
    return FALSE;
  if (walk->element == walk->made)
    make_batch(walk);
  else
    walk->k += (gsize)walk->width * walk->width;
  walk->width = hg_element_width(walk->set, walk->element);
  return TRUE;
}

void hg_matrices_clear(HgMatrices *walk) {
  g_free(walk->room);
}

HgMatrixFunc *hg_family_material_stiffness(const HgElementFamily *family) {
  return family->material_stiffness ? family->material_stiffness : family->stiffness;
}

HgMatrixFunc *hg_family_initial_stiffness(const HgElementFamily *family) {
  return family->initial_stiffness ? family->initial_stiffness : family->stiffness;
}

void hg_element_multiply(const HgElementSet *set, int element, const double *k, const double (*d)[6],
                         double (*out)[6]) {
  const int *nodes = hg_element_nodes(set, element);
  int n_nodes = hg_element_count_nodes(set, element), width = 6 * n_nodes;
  for (int c = 0; c < n_nodes; c++)
    for (int i = 0; i < 6; i++, k += width)
      out[c][i] = hg_element_row_times(k, nodes, n_nodes, d);
}

double hg_element_add_product(const HgElementSet *set, int element, const double *k, const double (*d)[6],
                              double (*sum)[6]) {
  const int *nodes = hg_element_nodes(set, element);
  int n_nodes = hg_element_count_nodes(set, element), width = 6 * n_nodes;
  double work = 0;
  for (int c = 0; c < n_nodes; c++)
    for (int i = 0; i < 6; i++, k += width) {
      double force = hg_element_row_times(k, nodes, n_nodes, d);
      sum[nodes[c]][i] += force;
      work += force * d[nodes[c]][i];
    }
  return work;
}
