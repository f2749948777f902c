#include "fem/elements/elements.h"

HgElements *hg_elements_new(const HgElementFamily *const *families, const HgElementContext *context) {
  int n_sets = 0;
  while (families[n_sets] != NULL)
    n_sets++;
  HgElements *elements = g_new(HgElements, 1);
  *elements = (HgElements){families, g_new0(HgElementSet *, n_sets + 1)};
  for (int s = 0; s < n_sets; s++) {
    HgElementSet *set = elements->sets[s] = families[s]->create(context);
    set->offset = elements->count;
    set->first_corner = elements->n_corners;
    elements->n_corners += set->first[set->count];
    elements->count += set->count;
    elements->viscous |= set->count > 0 && set->family->viscosity != NULL;
  }
  return elements;
}

void hg_elements_free(HgElements *elements) {
  HG_FOR_EACH_SET (set, elements)
    hg_element_set_free(set);
  g_free(elements->sets);
  g_free(elements);
}

HgElementSet *hg_elements_find(const HgElements *elements, const HgElementFamily *family) {
  HG_FOR_EACH_SET (set, elements)
    if (set->family == family)
      return set;
  return NULL;
}

typedef struct {
  const HgElements *elements;
  HgRangeTask *task;
  gpointer data;
} Shared;

static void split_by_family(gpointer data, int first, int end) {
  const Shared *shared = data;
  HG_FOR_EACH_SET (set, shared->elements) {
    int from = MAX(first - set->offset, 0), to = MIN(end - set->offset, set->count);
    if (from < to)
      shared->task(shared->data, set, from, to);
  }
}

void hg_elements_share(const HgElements *elements, HgPool *pool, HgRangeTask *task, gpointer data) {
  hg_pool_run(pool, elements->count, split_by_family, &(Shared){elements, task, data});
}

static inline void add_six(const double *restrict values, double *restrict sum) {
#pragma GCC unroll 6
  for (int k = 0; k < 6; k++)
    sum[k] += values[k];
}

void hg_element_set_scatter(const HgElementSet *set, const double (*values)[6], double (*sum)[6]) {
  for (int c = 0; c < set->first[set->count]; c++)
    add_six(values[c], sum[set->nodes[c]]);
}
