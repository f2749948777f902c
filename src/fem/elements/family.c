#include "fem/elements/family.h"

#include <math.h>

gpointer hg_element_set_new(const HgElementFamily *family, const HgElementContext *context, gsize size,
                            int most_elements, int most_nodes) {
  g_assert(most_nodes == 1 || (family->list_connections != NULL && family->force_across != NULL));
  g_assert(!family->takes_rayleigh_damping || !family->material_stiffness == !family->initial_stiffness);
  gsize corners = (gsize)most_elements * most_nodes + 1;
  HgElementSet *set = g_malloc0(size);
  *set = (HgElementSet){.family = family,
                        .context = *context,
                        .first = g_new0(int, most_elements + 1),
                        .nodes = g_new(int, corners),
                        .forces = g_malloc0_n(corners, sizeof(double[6])),
                        .scales = g_new0(double, most_elements + 1),
                        .softest = INFINITY};
  return set;
}

void hg_element_set_add(HgElementSet *set, const int *nodes, int n_nodes) {
  int first = set->first[set->count];
  for (int k = 0; k < n_nodes; k++)
    set->nodes[first + k] = nodes[k];
  set->first[++set->count] = first + n_nodes;
  set->grounded |= n_nodes == 1;
}

void hg_element_set_free(HgElementSet *set) {
  set->family->clear(set);
  g_free(set->first);
  g_free(set->nodes);
  g_free(set->forces);
  g_free(set->scales);
  g_free(set);
}
