/* A mesh with its elements, unknowns and loads, in a trial and a committed state: what an analysis moves
 * about until it is in balance. Plain vectors have one value for each equation. */
#pragma once

#include "fem/assembly.h"
#include "fem/basic-elements.h"
#include "fem/loading.h"
#include "fem/turning.h"

typedef struct {
  double *u;      /* the sum of the steps */
  double (*d)[6]; /* [node], settlements included; under `large`, with rotation vectors */
  HgPose *poses;  /* [element] */
  double factor;
} HgPosition;

/* The shape in which a structure is free of stress. It is counted, and never changes once made. */
typedef struct {
  double (*d)[6];      /* [node], from the shape as drawn */
  double (*slopes)[4]; /* [element], of its axis from its chord, as in bowing.h */
} HgImperfectShape;

typedef struct {
  HgMesh *mesh;
  HgGeometry geometry;
  const HgTransform *transform;
  HgBasicElement **basics;        /* [element] */
  HgBowing *bowings;              /* [element]; NULL in first order */
  HgTurning *turnings;            /* [node]; NULL where rotations add up */
  HgImperfectShape *imperfection; /* or NULL */
  HgEquations *equations;
  HgLoading *loading, *varied;          /* the first is held, and the second counts `factor` times */
  HgLoadSet *held_loads, *varied_loads; /* what hg_structure_vary() made them from */
  HgLoadedSpan *spans;                  /* [element], what acts now, in the axes of its pose */
  HgLoadedSpan *varied_spans; /* scratch; NULL while `spans` never changes, and is the held loading's */
  HgPosition trial, committed;
  double locked_force;   /* the largest force that the loading causes while every unknown is held at zero */
  double (*work[2])[6];  /* [node] */
  struct HgSweep *sweep; /* or NULL: see structure-private.h */
} HgStructure;

/* Unloaded and at rest, with every member elastic. */
HgStructure *hg_structure_new(const HgMesh *mesh, HgGeometry geometry);

/* The same, with members that carry only tension going slack. */
HgStructure *hg_structure_new_one_way(const HgMesh *mesh, HgGeometry geometry);

/* The same, with members that yield as their models say. */
HgStructure *hg_structure_new_yielding(const HgMesh *mesh, HgGeometry geometry);
void hg_structure_free(HgStructure *structure);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgStructure, hg_structure_free)

/* Readies it for many steps, with its elements shared among up to this many threads (0: one for each core).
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
void hg_imperfect_shape_unref(HgImperfectShape *imperfection);

/* Adds `step` (or NULL) to the trial unknowns and `change` to the trial factor. */
void hg_structure_advance(HgStructure *structure, const double *step, double change);

/* ∂unbalance/∂factor at fixed unknowns: member loads, temperature and settlements included. */
void hg_structure_load_rate(HgStructure *structure, double *rate);

/* Adds `step` to the trial unknowns. */
void hg_structure_move(HgStructure *structure, const double *step);
void hg_structure_commit(HgStructure *structure);
void hg_structure_revert(HgStructure *structure);

/* All that follows is of the trial state. */

/* The mean along an element, tension positive. */
double hg_structure_axial_force(const HgStructure *structure, int element);

/* The load on a node, with its share of the forces along its members, and that on a floor. */
void hg_structure_node_load(const HgStructure *structure, int node, double load[6]);
void hg_structure_floor_load(const HgStructure *structure, int floor, double load[3]);

/* For each node, the forces of its members less its loads, in space. */
void hg_structure_node_forces(const HgStructure *structure, double (*forces)[6]);

/* For each node, the forces of its members and springs less its loads: what supports and floors must supply.
 */
void hg_structure_residual(const HgStructure *structure, double (*residual)[6]);

/* Applied less internal forces. */
void hg_structure_unbalance(HgStructure *structure, double *unbalance);

/* The size of the forces at work, moments counting over the mesh's characteristic length. */
double hg_structure_force_scale(const HgStructure *structure);

/* Assembles the tangent K. weights (or NULL) receives, for each equation, the size of the stiffnesses that
 * meet there, whichever way they point. */
void hg_structure_tangent(HgStructure *structure, HgAssembly *assembly, double *weights);

/* The tangent is symmetric, but for moments that keep their direction on nodes that turn in space, under
 * `large`. hg_structure_tangent() leaves their skew part S out. Newton's method needs it once the nodes turn
 * far, and the signs of the pivots then say nothing of stability. */
gboolean hg_structure_is_skew(const HgStructure *structure);

/* y += S·x */
void hg_structure_add_skew(HgStructure *structure, const double *x, double *y);

/* Assembles the members' material tangent alone: no springs, and nothing of the forces that they carry.
 * `given` is NULL, or has a basic stiffness for each element, to be taken in place of its element's. */
void hg_structure_material(const HgStructure *structure, const double (*given)[6][6], HgAssembly *assembly);

/* Assembles K_G of the structure as drawn, for a mean axial force in each element. */
void hg_structure_geometric(const HgStructure *structure, const double *axial, HgAssembly *assembly);

/* The basic deformations and forces that the material tangent gives an element when the nodes move by `step`.
 */
void hg_structure_probe(const HgStructure *structure, int element, const double (*step)[6], double v[6],
                        double q[6]);

/* y = K·x for the material tangent, and returns xᵀK·x. It goes through each element's deformations, so rigid
 * motion adds no rounding as it does through the assembled matrix. */
double hg_structure_multiply(HgStructure *structure, const double *x, double *y);
