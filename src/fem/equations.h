/* The unknowns u, and the nodal displacements d = T·u that follow from them. Supports, unstiffened rotations
 * and rigid floors are all eliminated by T; nothing is held by a penalty. */
#pragma once

#include "fem/freedom.h"

/* For one node: two bases of nine components. A floor only ever takes their place. */
enum { HG_MOST_TERMS = 18 };

/* One entry of T. */
typedef struct {
  int dof, equation;
  double factor;
} HgEquationTerm;

typedef struct {
  int n;
  int n_nodes, n_floors;
  HgFreedom *freedoms;   /* [node] */
  HgEquationTerm *terms; /* node by node */
  int *first;            /* [n_nodes + 1], each node's first term */
  int (*floors)[3];      /* [floor], the equations of ux, uy, rz at its reference point, or -1 */
  double *lengths; /* [n], the length that makes an unknown a displacement: 1, or the mesh's characteristic
                      length */
} HgEquations;

HgEquations *hg_equations_new(const HgMesh *mesh, HgBasicElement *const *basics);
void hg_equations_free(HgEquations *equations);

/* d = T·u */
void hg_equations_expand(const HgEquations *equations, const double *u, double (*d)[6]);

/* r = Tᵀ·f */
void hg_equations_reduce(const HgEquations *equations, const double (*f)[6], double *r);

/* r += Tᵀ·f */
void hg_equations_add_reduced(const HgEquations *equations, const double (*f)[6], double *r);
