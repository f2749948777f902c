/* The unknowns u, and the small nodal displacements d = T·u that follow from them. Constraints (constraint.h)
 * and unstiffened rotations are all eliminated by T; nothing is held by a penalty. */
#pragma once

#include "fem/equations/freedom.h"

/* One entry of T. */
typedef struct {
  int dof, equation;
  double factor;
} HgEquationTerm;

typedef struct {
  int n;
  int n_nodes, n_floors;
  HgConstraint **constraints; /* ending with NULL */
  gboolean nonlinear;         /* whether any of them is */
  HgFreedom *freedoms;        /* [node] */
  HgEquationTerm *terms;      /* node by node */
  int *first;                 /* [n_nodes + 1], each node's first term */
  int (*floors)[3];           /* [floor], the equations of ux, uy, rz at its reference point, or -1 */
  double *lengths; /* [n], the length that makes an unknown a displacement: 1, or the mesh's characteristic
                      length */
  int room_for_unknowns, room_for_terms;
} HgEquations;

/* It takes over the constraints and their list. */
HgEquations *hg_equations_new(const HgMesh *mesh, const HgElements *elements, HgConstraint **constraints);
void hg_equations_free(HgEquations *equations);

/* For a constraint, while the equations are being made. The first returns the new equation, and the second
 * the term's place in `terms`, or -1 where it is left out: that of no equation, or a constant 0. */
int hg_equations_add_unknown(HgEquations *equations, double length);
int hg_equations_add_term(HgEquations *equations, const HgConstraint *constraint, int node,
                          HgEquationTerm term);

/* Brings the factors of T up to the unknowns u. */
void hg_equations_update(HgEquations *equations, const double *u);

/* How far the nodes move when the unknowns go from u, for which T must be, to u + step. */
void hg_equations_expand_step(const HgEquations *equations, const double *u, const double *step,
                              double (*moved)[6]);

/* d = T·u */
void hg_equations_expand(const HgEquations *equations, const double *u, double (*d)[6]);

/* r = Tᵀ·f */
void hg_equations_reduce(const HgEquations *equations, const double (*f)[6], double *r);

/* r += Tᵀ·f */
void hg_equations_add_reduced(const HgEquations *equations, const double (*f)[6], double *r);
