/* Walking through the matrices of a range of elements, which their family makes a few at a time:
 *
 *   g_auto(HgMatrices) walk = hg_matrices_begin(set, set->family->stiffness, first, end);
 *   while (hg_matrices_next(&walk))
 *     use(walk.element, walk.k);
 */
#pragma once

#include "fem/elements/family.h"

typedef struct {
  int element, width;
  double *k; /* [width][width], which the caller may change */

  const HgElementSet *set;
  HgMatrixFunc *make;
  int made, end; /* the ends of the batch and of the range */
  double *room;
  gsize size;
} HgMatrices;

/* With a NULL `make` there are none. */
static inline HgMatrices hg_matrices_begin(const HgElementSet *set, HgMatrixFunc *make, int first, int end) {
  return (HgMatrices){
      .element = first - 1, .set = set, .make = make, .made = first, .end = make ? end : first};
}

gboolean hg_matrices_next(HgMatrices *walk);
void hg_matrices_clear(HgMatrices *walk);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HgMatrices, hg_matrices_clear)

/* A family's functions of these names, or what stands in for them. */
HgMatrixFunc *hg_family_material_stiffness(const HgElementFamily *family);
HgMatrixFunc *hg_family_initial_stiffness(const HgElementFamily *family);

/* One row of an element's matrix times the displacements d of the mesh's nodes. */
static inline double hg_element_row_times(const double *row, const int *nodes, int n_nodes,
                                          const double (*d)[6]) {
  double sum = 0;
  for (int c = 0; c < n_nodes; c++, row += 6)
#pragma GCC unroll 6
    for (int j = 0; j < 6; j++)
      sum += row[j] * d[nodes[c]][j];
  return sum;
}

/* out = k·d for one element, with d by node of the mesh and `out` beside the element's nodes. */
void hg_element_multiply(const HgElementSet *set, int element, const double *k, const double (*d)[6],
                         double (*out)[6]);

/* The same, but added to the nodes of the mesh. Returns dᵀk·d. */
double hg_element_add_product(const HgElementSet *set, int element, const double *k, const double (*d)[6],
                              double (*sum)[6]);
