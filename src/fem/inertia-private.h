/* What the files behind inertia.h share. */
#pragma once

#include "fem/inertia.h"

/* A floor's own mass. Any node of a floor shows how all of it moves, so one of them stands for it. */
typedef struct {
  int node;
  double m[6][6];
} HgFloorBody;

struct HgInertia {
  const HgMesh *mesh;
  const HgElements *elements;
  const HgEquations *equations;
  double (*lumps)[6];  /* [node of the mesh], by HgDof */
  HgFloorBody *floors; /* [floor] */
  double **consistent; /* [element of any family], its matrix or NULL; NULL if lumped */
  double *block;       /* that holds those matrices */
  HgSparse *matrix;
  double *influence[HG_GROUND_WAYS];
  double free_mass[HG_GROUND_WAYS];
};

/* The elements of a family that have a consistent mass: all or none. */
static inline int hg_inertia_count_consistent(const HgInertia *inertia, const HgElementSet *set) {
  return inertia->consistent != NULL && set->family->mass != NULL ? set->count : 0;
}

/* y = m·x, for a matrix of n × n. */
static inline void hg_inertia_block_multiply(int n, const double *m, const double *x, double *y) {
  for (int i = 0; i < n; i++) {
    y[i] = 0;
    for (int j = 0; j < n; j++)
      y[i] += m[i * n + j] * x[j];
  }
}

/* m·d, for any motion of the mesh's nodes. */
HgInertiaForces *hg_inertia_forces_of_motion(const HgInertia *inertia, const double (*d)[6]);

/* Sets `influence` and `free_mass`. */
void hg_inertia_find_ways(HgInertia *inertia);
