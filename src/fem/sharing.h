/* Sharing work among the threads of a structure (hg_structure_use_threads()). What reads each element is
 * quickest there, since each thread finds its own in its cache. */
#pragma once

#include "base/pool.h"
#include "fem/structure.h"

/* NULL while it has one thread. */
static inline HgPool *hg_structure_pool(const HgStructure *structure) {
  return structure->pool;
}

/* The frame elements. */
static inline void hg_structure_share_elements(const HgStructure *structure, HgPoolTask *task,
                                               gpointer data) {
  hg_pool_run(hg_structure_pool(structure), structure->mesh->n_elements, task, data);
}
