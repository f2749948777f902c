/* What a kind of constraint tells the rest of the program. It takes directions of nodes out of the unknowns,
 * and either holds them or makes them follow unknowns of its own: d = g(u), with T = ∂g/∂u. The pattern of T
 * is fixed, while its factors may change with u. The classes are listed in fem/families.c. */
#pragma once

#include "fem/equations/assembly.h"

typedef struct HgConstraintClass HgConstraintClass;

/* All the constraints of one class in a structure. The class's own type begins with it. */
struct HgConstraint {
  const HgConstraintClass *class;
  const HgMesh *mesh;
  gboolean
      nonlinear; /* whether its factors change. Its terms then keep their places even while they are 0. */
};

/* What constraints put on the layout's nodes, as a result reports it. */
typedef struct {
  double (*reaction)[6];    /* [node] */
  double (*floor_force)[3]; /* [node], fx, fy, mz */
  double (*floor_sum)[3];   /* [floor], of those, about its reference point */
} HgConstraintForces;

/* `create` and `take_forces` are required, and so are the last three for a constraint that is nonlinear. */
struct HgConstraintClass {
  /* One block, which is freed with g_free(). */
  HgConstraint *(*create)(const HgMesh *mesh, HgGeometry geometry);

  /* The global directions, as a set of HgDof, in which it makes a node follow. */
  guint (*dependent)(const HgConstraint *constraint, int node);
  /* The unit vectors along which (`half` 0) or about which (1) it holds a node, and how many there are. */
  int (*held)(const HgConstraint *constraint, int node, int half, double axes[3][3]);
  /* By hg_equations_add_unknown(), before any node has its own. */
  void (*add_unknowns)(HgConstraint *constraint, HgEquations *equations);
  /* The pattern: a node's terms, with their factors at rest, by hg_equations_add_term(). */
  void (*add_terms)(HgConstraint *constraint, int node, HgEquations *equations);

  /* Moves what it supplies out of residual[node], the elements' forces less the loads. */
  void (*take_forces)(const HgConstraint *constraint, const HgEquations *equations, double (*residual)[6],
                      const HgConstraintForces *forces);

  /* Sets the factors of its terms for the unknowns u. HgInertia does not follow: its matrix and its
   * influences keep the factors that they were made with. */
  void (*update)(HgConstraint *constraint, const double *u, HgEquations *equations);
  /* moved[node] is T·step. Makes it g(u + step) − g(u) wherever the constraint acts. */
  void (*complete_step)(const HgConstraint *constraint, const double *u, const double *step,
                        double (*moved)[6]);
  /* Adds Σ residual·∂²g/∂u², by hg_assembly_add_entry(). */
  void (*add_geometric_stiffness)(const HgConstraint *constraint, const double (*residual)[6],
                                  HgAssembly *assembly);
};

#define HG_FOR_EACH_CONSTRAINT(constraint, constraints)                                                      \
  for (HgConstraint *const *constraint##_at = (constraints), *(constraint);                                  \
       ((constraint) = *constraint##_at) != NULL; constraint##_at++)
