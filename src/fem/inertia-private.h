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
  const HgEquations *equations;
  double (*lumps)[6];         /* [node of the mesh], by HgDof */
  HgFloorBody *floors;        /* [floor] */
  double (*elements)[12][12]; /* [element]; NULL if lumped */
  HgSparse *matrix;
  double *influence[HG_GROUND_WAYS];
  double free_mass[HG_GROUND_WAYS];
};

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
