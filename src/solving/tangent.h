/* The equations of a structure, linearised and factorised: what Newton's method solves with. */
#pragma once

#include "fem/structure.h"
#include "solver/symmetric.h"
#include "solving/effort.h"

/* Forces besides the structure's own, such as inertia and damping, as functions of its trial state. */
typedef struct {
  void (*add_unbalance)(gpointer data, double *unbalance);
  void (*add_stiffness)(gpointer data, HgAssembly *assembly);
  gpointer data;
} HgExtraForces;

typedef struct {
  HgStructure *structure;
  const HgExtraForces *extra; /* or NULL */
  GCancellable *cancellable;
  GError *error; /* set once it is cancelled or out of memory; all that follows then fails */
  int n;
  int negatives; /* eigenvalues of the matrix last factorised */
  double *load;  /* ∂unbalance/∂factor */
  double *rate;  /* ∂u/∂factor by that matrix */
  double *weights;
  double stiffest; /* the greatest of them, as a force over a displacement */
  double *first;   /* the entries of the first matrix */
  HgEffort effort;
  HgAssembly *assembly;
  HgSymmetric *solver;
} HgTangent;

/* The structure and `extra` must outlive it. */
HgTangent *hg_tangent_new(HgStructure *structure, const HgExtraForces *extra, GCancellable *cancellable);
void hg_tangent_free(HgTangent *tangent);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgTangent, hg_tangent_free)

/* Factorises the tangent of the trial state. It fails, with no error, where that is not finite. */
gboolean hg_tangent_update(HgTangent *tangent);

/* The same with `share` of the first tangent added, which steadies a structure that has next to no stiffness
 * left, or less than none. */
gboolean hg_tangent_update_stiffened(HgTangent *tangent, double share);

/* The same with what `add` assembles. */
gboolean hg_tangent_update_adding(HgTangent *tangent, void (*add)(const HgStructure *, HgAssembly *));

/* Whether, by the matrix last factorised, the load must fall for the structure to give way to it. */
gboolean hg_tangent_is_descending(const HgTangent *tangent);

/* Factorises again the first tangent that it was given: as a rule, that of the unloaded structure. */
gboolean hg_tangent_recall_first(HgTangent *tangent);

/* y = K·x for that first tangent. */
void hg_tangent_multiply_first(const HgTangent *tangent, const double *x, double *y);

/* x = K⁻¹·b, with any skew part of K, which is not in the factor; the two may be the same array. */
void hg_tangent_solve(HgTangent *tangent, const double *b, double *x);

/* Of the trial state, the extra forces included. */
void hg_tangent_unbalance(HgTangent *tangent, double *unbalance);

/* Whether `error` is set, or is set now because it has been cancelled. */
gboolean hg_tangent_is_halted(HgTangent *tangent);

/* A zeroed value for each equation; free it with g_free(). */
double *hg_tangent_new_vector(const HgTangent *tangent);

/* The work that forces do on a motion. */
double hg_tangent_work(const HgTangent *tangent, const double *forces, const double *motion);

/* The largest of a motion's displacements, and the product of two motions. Rotations count over the mesh's
 * characteristic length, so that neither depends on the units. */
double hg_motion_size(const HgEquations *equations, const double *motion);
double hg_motion_dot(const HgEquations *equations, const double *a, const double *b);
