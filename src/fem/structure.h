/* A mesh with its elements, unknowns and loads, in a trial and a committed state: what an analysis moves
 * about until it is in balance. Plain vectors have one value for each equation. */
#pragma once

#include "fem/equations/constraint.h"
#include "fem/equations/turning.h"
#include "fem/frame/frame.h"

/* How the velocity follows from the unknowns within a step of time: u̇ = start + to_velocity·Δu. All of it is
 * zero in statics, and the vectors are NULL where no element is viscous. */
typedef struct {
  double duration, to_velocity;
  double *start;
  double *velocity; /* scratch */
} HgRates;

typedef struct {
  HgMesh *mesh;
  HgGeometry geometry;
  HgElements *elements;
  HgFrameSet *frame;              /* one of them, for code that is about members */
  HgTurning *turnings;            /* [node]; NULL where rotations add up */
  HgImperfectShape *imperfection; /* or NULL */
  HgEquations *equations;
  HgLoading *loading, *varied;          /* the first is held, and the second counts `factor` times */
  HgLoadSet *held_loads, *varied_loads; /* what hg_structure_vary() made them from */
  HgPosition trial, committed;
  HgRates rates;
  double locked_force;  /* the largest force that the loading causes while every unknown is held at zero */
  double (*work[2])[6]; /* [node] */
  HgPool *pool;         /* or NULL */
  double *stage;        /* of its tangent (assembly.h); or NULL until that is needed */
} HgStructure;

/* Unloaded and at rest, with every member elastic. */
HgStructure *hg_structure_new(const HgMesh *mesh, HgGeometry geometry);

/* The same, with members that carry only tension going slack. */
HgStructure *hg_structure_new_one_way(const HgMesh *mesh, HgGeometry geometry);

/* The same, with members that yield as their models say. */
HgStructure *hg_structure_new_yielding(const HgMesh *mesh, HgGeometry geometry);

/* With these kinds of element and of constraint in place of those of families.h. Frame elements must be among
 * them. */
HgStructure *hg_structure_new_full(const HgMesh *mesh, HgGeometry geometry, HgMaterials materials,
                                   const HgElementFamily *const *families,
                                   const HgConstraintClass *const *constraints);
void hg_structure_free(HgStructure *structure);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgStructure, hg_structure_free)

/* Room for one of its matrices. The structure must outlive it. */
HgAssembly *hg_structure_new_assembly(const HgStructure *structure);

/* Shares its elements among up to this many threads (0: one for each core).
 * No result depends on the number. */
void hg_structure_use_threads(HgStructure *structure, int threads);

/* Starts afresh under this loading: every unknown zero, and the supports settled. */
void hg_structure_restart(HgStructure *structure, const HgLoading *loading);

/* Goes on from the committed state under held + factor·varied, with the factor at 0. `held` (or NULL) must be
 * what acts on it now. */
void hg_structure_vary(HgStructure *structure, const HgLoadSet *held, const HgLoadSet *varied);

/* Takes d[node] as the shape in which it is free of stress. Before any load. Displacements then count from
 * that shape. */
void hg_structure_set_imperfection(HgStructure *structure, const double (*d)[6]);

/* For a structure with viscous elements, in its committed state: the trials that follow lie `duration` later,
 * and have the velocity start + to_velocity·Δu. It makes the first of them, with Δu = 0. */
void hg_structure_begin_time_step(HgStructure *structure, double duration, const double *start,
                                  double to_velocity);

/* Adds `step` (or NULL) to the trial unknowns and `change` to the trial factor. */
void hg_structure_advance(HgStructure *structure, const double *step, double change);

/* ∂unbalance/∂factor at fixed unknowns: member loads, temperature and settlements included. */
void hg_structure_load_rate(HgStructure *structure, double *rate);

/* Adds `step` to the trial unknowns. */
void hg_structure_move(HgStructure *structure, const double *step);
void hg_structure_commit(HgStructure *structure);
void hg_structure_revert(HgStructure *structure);

/* All that follows is of the trial state. */

/* Makes the small changes of the rotation unknowns in motion[node] the spins that they cause (turning.h). */
void hg_structure_to_spins(const HgStructure *structure, double (*motion)[6]);

/* The load on a node, with its share of the forces along its members, and that on a floor. */
void hg_structure_node_load(const HgStructure *structure, int node, double load[6]);
void hg_structure_floor_load(const HgStructure *structure, int floor, double load[3]);

/* For each node, the forces of its elements less its loads, in space. Those on rotation vectors are left out.
 */
void hg_structure_node_forces(const HgStructure *structure, double (*forces)[6]);

/* For each node, the forces of all its elements less its loads: what constraints must supply. */
void hg_structure_residual(const HgStructure *structure, double (*residual)[6]);

/* Applied less internal forces. */
void hg_structure_unbalance(HgStructure *structure, double *unbalance);

/* The size of the acting forces, moments counting over the mesh's characteristic length. */
double hg_structure_force_scale(const HgStructure *structure);

/* Assembles the tangent K, at a fixed velocity. weights (or NULL) receives, for each equation, the size of
 * the stiffnesses that meet there, whichever way they point. */
void hg_structure_tangent(HgStructure *structure, HgAssembly *assembly, double *weights);

/* The tangent is symmetric, but for moments that keep their direction on nodes that turn in space, under
 * `large`. hg_structure_tangent() leaves their skew part S out. Newton's method needs it once the nodes turn
 * far, and the signs of the pivots then say nothing of stability. */
gboolean hg_structure_is_skew(const HgStructure *structure);

/* y += S·x */
void hg_structure_add_skew(HgStructure *structure, const double *x, double *y);

/* Adds factor times the elements' own damping matrix, ∂forces/∂velocity. */
void hg_structure_add_viscosity(const HgStructure *structure, double factor, HgAssembly *assembly);

/* Assembles the K of Rayleigh damping: the material tangent of the families that take it, with nothing of the
 * forces that they carry. Under `large` it can be the `initial` one, in the axes that they have now. */
void hg_structure_material(const HgStructure *structure, gboolean initial, HgAssembly *assembly);

/* Assembles K_G of the structure as drawn, with each element's present forces counting `factor` times. */
typedef double HgElementFactor(gconstpointer data, const HgElementSet *set, int element);
void hg_structure_geometric(const HgStructure *structure, HgElementFactor *factor, gconstpointer data,
                            HgAssembly *assembly);

/* y = K·x for the material tangent, and returns xᵀK·x. It goes through each element's deformations, so rigid
 * motion adds no rounding as it does through the assembled matrix. */
double hg_structure_multiply(HgStructure *structure, const double *x, double *y);
