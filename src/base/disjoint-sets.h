/* Disjoint sets of numbers, as an array in which each has its parent. A root is its own, as all are at first.
 */
#pragma once

static inline int hg_sets_root(int *parents, int k) {
  for (; parents[k] != k; k = parents[k])
    parents[k] = parents[parents[k]];
  return k;
}

/* The root of b's set becomes that of both. */
static inline void hg_sets_join(int *parents, int a, int b) {
  int root = hg_sets_root(parents, b);
  parents[hg_sets_root(parents, a)] = root;
}
