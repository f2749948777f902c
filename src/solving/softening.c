#include "solving/softening.h"

#include <math.h>

static const double ROUNDING = 1e-12; /* of a pivot, beside the entry that it began as */

gboolean hg_softening_is_possible(const HgStructure *structure) {
  for (int p = 0; p < structure->mesh->n_elements; p++)
    if (hg_basic_element_can_yield(structure->basics[p]))
      return TRUE;
  return FALSE;
}

/* By Sylvester's law there are as many negative pivots. A released force has none. */
static int count_negative(double k[6][6]) {
  double least[6];
  int count = 0;
  for (int p = 0; p < 6; p++)
    least[p] = ROUNDING * fabs(k[p][p]);
  for (int p = 0; p < 6; p++) {
    if (fabs(k[p][p]) <= least[p])
      continue;
    count += k[p][p] < 0;
    for (int i = p + 1; i < 6; i++)
      for (int j = p + 1; j < 6; j++)
        k[i][j] -= k[i][p] * k[p][j] / k[p][p];
  }
  return count;
}

int hg_softening_count(const HgStructure *structure) {
  int count = 0;
  for (int p = 0; p < structure->mesh->n_elements; p++) {
    double k[6][6];
    hg_basic_element_tangent(structure->basics[p], k);
    count += count_negative(k);
  }
  return count;
}
