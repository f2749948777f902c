/* What a kind of element tells the rest of the program. Unknowns, assembly, inertia, damping, reactions and
 * storey shears know elements only through this table. The families are listed in fem/families.c.
 *
 * An element has any number of nodes, and six displacements at each, in global axes. One with a single node
 * joins it to the ground, and its force counts in that node's reaction. */
#pragma once

#include "fem/mesh/imperfect-shape.h"
#include "fem/mesh/loading.h"
#include "loads/mass.h"

typedef struct HgElementFamily HgElementFamily;

typedef enum {
  HG_MATERIALS_ELASTIC,  /* everything keeps its initial stiffness, and what carries only tension half */
  HG_MATERIALS_ONE_WAY,  /* the same, but what carries only tension is whole or slack */
  HG_MATERIALS_YIELDING, /* everything is what its model says */
} HgMaterials;

typedef struct {
  double *u;      /* [equation], the sum of the steps */
  double (*d)[6]; /* [node], settlements included; under `large`, with rotation vectors */
  double factor;  /* of the varied loads */
} HgPosition;

/* What elements are made for. All of it outlives them. */
typedef struct {
  const HgMesh *mesh;
  HgGeometry geometry;
  HgMaterials materials;
  const HgPosition *position; /* the trial one, which the structure keeps up to date */
} HgElementContext;

/* All of one family's elements in a structure. The family's own type begins with it. */
typedef struct {
  const HgElementFamily *family;
  HgElementContext context;
  int count;
  int *first;          /* [count + 1], where each element begins in `nodes` */
  int *nodes;          /* of the mesh */
  double (*forces)[6]; /* beside `nodes`: the force of that node on the element, in the trial state */
  double *scales; /* [count], the size of each one's forces, with moments over the characteristic length */
  double softest; /* the least stiffness against stretching, or INFINITY where the family does not say */
  int offset, first_corner; /* how many elements, and entries of `nodes`, the families before it have */
  gboolean grounded;        /* whether any of them has a single node */
} HgElementSet;

/* A move to a new trial state, whose whole displacements are in the context's position. Under `large` the
 * rotations here are spins (mechanics/frame/rotation.h). */
typedef struct {
  const double (*step)[6];     /* [node], from the last trial state */
  const double (*velocity)[6]; /* [node], relative to the ground; NULL for a family without `viscosity` */
  double duration;             /* the time since the committed state; 0, like the velocity, in statics */
  gboolean from_rest;          /* the step counts from the unstressed shape instead */
  gboolean new_factor;         /* the load factor has changed */
} HgTrial;

/* A line along which an item of the model carries force between two of the layout's nodes: a member, or a
 * side edge of a panel. Storeys are found from these, and their shears summed over them. */
typedef struct {
  const HgElementFamily *family;
  int item; /* the family's own number for it */
  int node[2];
  double length;
  gboolean column; /* its own drift angle counts, and not the storey's at its place */
} HgConnection;

/* Writes a symmetric matrix for each element from `first` up to `end`, one after another and row by row. Each
 * has six rows for each of the element's nodes. */
typedef void HgMatrixFunc(const HgElementSet *set, int first, int end, double *matrices);

/* A function that takes a range may be called for different ranges at once, on different threads. It writes
 * only what belongs to its own elements. The first five are required, and any other may be NULL. */
struct HgElementFamily {
  /* Unloaded, at rest and free of force, by way of hg_element_set_new(). */
  HgElementSet *(*create)(const HgElementContext *context);
  /* Frees what it has added to the set. */
  void (*clear)(HgElementSet *set);
  /* The unit vectors about which an element resists the turning of its node number `corner`, and how many
   * there are. A node gets no unknown for a rotation that nothing resists. */
  int (*stiffened_axes)(const HgElementSet *set, int element, int corner, double axes[3][3]);
  /* Brings `forces` and `scales` up to the trial state. Viscous forces are part of them. */
  void (*forces)(HgElementSet *set, int first, int end);
  /* ∂forces/∂displacement in the trial state, at a fixed velocity. */
  HgMatrixFunc *stiffness;

  /* For a family with a state of its own. Each trial sets out from the committed state. */
  void (*trial)(HgElementSet *set, int first, int end, const HgTrial *trial);
  void (*commit)(HgElementSet *set, int first, int end);
  void (*revert)(HgElementSet *set, int first, int end, gboolean new_factor);

  /* ∂forces/∂velocity in the trial state. */
  HgMatrixFunc *viscosity;
  /* `stiffness` without the part that comes from the forces carried, and for `large` the same with the
   * materials as they were at rest. Both are NULL where `stiffness` never changes. */
  HgMatrixFunc *material_stiffness, *initial_stiffness;
  /* K_G in the shape as drawn, for the forces of the trial state. */
  HgMatrixFunc *geometric_stiffness;
  /* Adds the material stiffness times `step` to `sum`, and returns the work of that on the step. Going
   * through the deformations adds less rounding than the matrices do, which serve where it is NULL. */
  double (*multiply)(const HgElementSet *set, const double (*step)[6], double (*sum)[6]);
  /* Whether any force can be other than linear in the deformations, and how many negative eigenvalues the
   * material stiffnesses have. */
  gboolean (*can_yield)(const HgElementSet *set);
  int (*count_softening)(const HgElementSet *set);
  /* An element's independent forces: one force and five moments. Where it is NULL, rounding is judged by
   * `forces`. */
  const double *(*basic_forces)(const HgElementSet *set, int element);

  /* The consistent mass. */
  HgMatrixFunc *mass;
  /* `lumps` has the masses' nodes. This spreads them over the nodes of the mesh, and takes out the family's
   * own mass where that is to be `consistent`. */
  void (*lump)(const HgElementSet *set, const HgMasses *masses, gboolean consistent, double (*lumps)[6]);
  /* Whether an element's consistent mass can move only as its nodes do. */
  gboolean (*stays_straight)(const HgElementSet *set, int element);

  /* For a family that takes loads between its nodes. From now on held + factor·varied acts; both last until
   * the next call. */
  void (*load)(HgElementSet *set, const HgLoading *held, const HgLoading *varied);
  /* Adds ∂forces/∂factor to `sum`, at fixed displacements. */
  void (*add_load_rate)(HgElementSet *set, double (*sum)[6]);
  /* The largest force that a unit of the varied loads causes, while the nodes move only by `settlement`. */
  double (*locked_force)(HgElementSet *set, const double (*settlement)[6]);
  /* Takes this shape as free of stress, and fills in its own part of it. */
  void (*set_imperfection)(HgElementSet *set, HgImperfectShape *imperfection);
  /* Adds Σ offset × force over the elements, the P-Δ moment by which second-order `forces` fail to balance on
   * the shape as drawn. */
  void (*add_p_delta)(const HgElementSet *set, double moment[3]);

  /* Storey shear. A family with elements of more than one node must have the first and the last. */

  /* Appends to a GArray of HgConnection. */
  void (*list_connections)(const HgLayout *layout, GArray *connections);
  /* What a result keeps of the trial state: one block, which is freed with g_free(). */
  gpointer (*record)(const HgElementSet *set);
  /* The global force that the side of node[1] puts on that of node[0], at the fraction `at` of a connection.
   */
  void (*force_across)(gconstpointer record, const HgConnection *connection, double at, double force[3]);

  /* Whether its material stiffness is part of the K in C = a₀M + a₁K. */
  gboolean takes_rayleigh_damping;
  /* Under `large` its moments work on the nodes' rotation vectors, and not on their spins (turning.h). */
  gboolean on_rotation_vectors;
};

/* A zeroed set of `size` bytes with no elements, and room for at most so many, of so many nodes each. */
gpointer hg_element_set_new(const HgElementFamily *family, const HgElementContext *context, gsize size,
                            int most_elements, int most_nodes);
void hg_element_set_add(HgElementSet *set, const int *nodes, int n_nodes);
void hg_element_set_free(HgElementSet *set);

static inline int hg_element_count_nodes(const HgElementSet *set, int element) {
  return set->first[element + 1] - set->first[element];
}

static inline const int *hg_element_nodes(const HgElementSet *set, int element) {
  return set->nodes + set->first[element];
}

/* The rows of its matrices. */
static inline int hg_element_width(const HgElementSet *set, int element) {
  return 6 * hg_element_count_nodes(set, element);
}

static inline gsize hg_element_matrix_size(const HgElementSet *set, int element) {
  gsize width = hg_element_width(set, element);
  return width * width;
}
