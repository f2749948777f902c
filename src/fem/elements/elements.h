/* The elements of a structure, family by family. */
#pragma once

#include "base/pool.h"
#include "fem/elements/family.h"

typedef struct {
  const HgElementFamily *const *families; /* ending with NULL */
  HgElementSet **sets;                    /* beside them, and likewise */
  int count, n_corners;                   /* of elements, and of their nodes, one element after another */
  gboolean viscous;                       /* whether the force of any depends on its velocity */
} HgElements;

/* The list of families must last as long as any result that is made from the elements. */
HgElements *hg_elements_new(const HgElementFamily *const *families, const HgElementContext *context);
void hg_elements_free(HgElements *elements);

/* Or NULL for a family that is not in the list. */
HgElementSet *hg_elements_find(const HgElements *elements, const HgElementFamily *family);

#define HG_FOR_EACH_SET(set, elements)                                                                       \
  for (HgElementSet *const *set##_at = (elements)->sets, *(set); ((set) = *set##_at) != NULL; set##_at++)

/* Does every element once, in ranges that the pool's threads share. */
typedef void HgRangeTask(gpointer data, HgElementSet *set, int first, int end);
void hg_elements_share(const HgElements *elements, HgPool *pool, HgRangeTask *task, gpointer data);

/* Adds six values for each of a set's `nodes` to those of the mesh's nodes. */
void hg_element_set_scatter(const HgElementSet *set, const double (*values)[6], double (*sum)[6]);
