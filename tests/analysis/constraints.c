/* A constraint that the program does not have: a floor that turns by any angle, so that its factors change.
 */
#include <math.h>

#include "analysis/frames.h"
#include "analysis/structures.h"
#include "fem/constraints/floors.h"
#include "fem/constraints/supports.h"
#include "fem/families.h"
#include "results/snapshot.h"

enum { MOST_NODES = 8 };

/* The model's first floor. A node at L from its reference point moves by u_c + (R(θ) − I)·L. */
typedef struct {
  HgConstraint constraint;
  int unknowns[3];
  int terms[MOST_NODES][2]; /* of θ, in ux and in uy */
  double turn;
} TurningFloor;

static HgConstraintClass turning_floor;

static HgConstraint *create(const HgMesh *mesh, HgGeometry geometry) {
  g_assert_cmpint(mesh->n_nodes, <=, MOST_NODES);
  return g_memdup2(&(TurningFloor){{&turning_floor, mesh, .nonlinear = TRUE}}, sizeof(TurningFloor));
}

static const HgLayoutFloor *floor_of(const HgConstraint *constraint) {
  return constraint->mesh->layout->floors;
}

/* R(θ)·L */
static void find_arm(const HgConstraint *constraint, int node, double turn, double arm[2]) {
  const double *at = constraint->mesh->at[node], *centre = floor_of(constraint)->at;
  arm[0] = cos(turn) * (at[0] - centre[0]) - sin(turn) * (at[1] - centre[1]);
  arm[1] = sin(turn) * (at[0] - centre[0]) + cos(turn) * (at[1] - centre[1]);
}

static void add_terms(HgConstraint *constraint, int node, HgEquations *equations) {
  TurningFloor *self = (TurningFloor *)constraint;
  if (turning_floor.dependent(constraint, node) == 0)
    return;
  const int *c = memcpy(self->unknowns, equations->floors[0], sizeof self->unknowns);
  double arm[2];
  find_arm(constraint, node, 0, arm);
  for (int k = 0; k < 2; k++) {
    hg_equations_add_term(equations, constraint, node, (HgEquationTerm){k, c[k], 1});
    self->terms[node][k] =
        hg_equations_add_term(equations, constraint, node, (HgEquationTerm){k, c[2], k ? arm[0] : -arm[1]});
  }
  hg_equations_add_term(equations, constraint, node, (HgEquationTerm){HG_RZ, c[2], 1});
}

static void update(HgConstraint *constraint, const double *u, HgEquations *equations) {
  TurningFloor *self = (TurningFloor *)constraint;
  self->turn = u[self->unknowns[2]];
  for (int k = 0; k < floor_of(constraint)->n_nodes; k++) {
    int node = floor_of(constraint)->nodes[k];
    double arm[2];
    find_arm(constraint, node, self->turn, arm);
    equations->terms[self->terms[node][0]].factor = -arm[1];
    equations->terms[self->terms[node][1]].factor = arm[0];
  }
}

static void complete_step(const HgConstraint *constraint, const double *u, const double *step,
                          double (*moved)[6]) {
  const int *c = ((const TurningFloor *)constraint)->unknowns;
  for (int k = 0; k < floor_of(constraint)->n_nodes; k++) {
    int node = floor_of(constraint)->nodes[k];
    double before[2], after[2];
    find_arm(constraint, node, u[c[2]], before);
    find_arm(constraint, node, u[c[2]] + step[c[2]], after);
    for (int axis = 0; axis < 2; axis++)
      moved[node][axis] = step[c[axis]] + after[axis] - before[axis];
  }
}

/* ∂²(R·L)/∂θ² = −R·L */
static void add_geometric_stiffness(const HgConstraint *constraint, const double (*residual)[6],
                                    HgAssembly *assembly) {
  const TurningFloor *self = (const TurningFloor *)constraint;
  for (int k = 0; k < floor_of(constraint)->n_nodes; k++) {
    int node = floor_of(constraint)->nodes[k];
    double arm[2];
    find_arm(constraint, node, self->turn, arm);
    hg_assembly_add_entry(assembly, self->unknowns[2], self->unknowns[2],
                          -residual[node][HG_UX] * arm[0] - residual[node][HG_UY] * arm[1]);
  }
}

static void take_forces(const HgConstraint *constraint, const HgEquations *equations, double (*residual)[6],
                        const HgConstraintForces *forces) {
  hg_floor_constraint.take_forces(constraint, equations, residual, forces);
  forces->floor_sum[0][2] = 0;
  for (int k = 0; k < floor_of(constraint)->n_nodes; k++) {
    int node = floor_of(constraint)->nodes[k];
    const double *force = forces->floor_force[node];
    double arm[2];
    find_arm(constraint, node, ((const TurningFloor *)constraint)->turn, arm);
    forces->floor_sum[0][2] += force[2] + arm[0] * force[1] - arm[1] * force[0];
  }
}

static HgStructure *structure_new(const HgTestFrame *frame) {
  static const HgConstraintClass *const classes[] = {&hg_support_constraint, &turning_floor, NULL};
  turning_floor = (HgConstraintClass){.create = create,
                                      .dependent = hg_floor_constraint.dependent,
                                      .add_unknowns = hg_floor_constraint.add_unknowns,
                                      .add_terms = add_terms,
                                      .take_forces = take_forces,
                                      .update = update,
                                      .complete_step = complete_step,
                                      .add_geometric_stiffness = add_geometric_stiffness};
  g_autoptr(HgModel) model = hg_test_frame(frame);
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(HgMesh) mesh = hg_mesh_new(layout, NULL);
  return hg_structure_new_full(mesh, HG_GEOMETRY_LARGE, HG_MATERIALS_ELASTIC, hg_element_families, classes);
}

HG_TEST("/analysis/constraints/the-tangent-follows-factors-that-change") {
  g_autoptr(HgStructure) structure = structure_new(
      &(HgTestFrame){.nodes = "<node id='A'/><node id='B' x='4'/><node id='C' y='3'/>"
                              "<node id='D' z='3'/><node id='E' x='4' z='3'/><node id='F' y='3' z='3'/>",
                     .members = BEAM("A", "D") BEAM("B", "E") BAR("C", "F") BEAM("D", "E"),
                     .supports = FIXED("A") FIXED("B") FIXED("C"),
                     .floors = "<floor id='1' z='3'/>"});
  g_autofree double *step = g_new(double, structure->equations->n);
  for (int e = 0; e < structure->equations->n; e++)
    step[e] = 0.02 * sin(1 + 2.3 * e * e);
  step[structure->equations->floors[0][2]] = 0.3;
  hg_structure_move(structure, step);
  hg_structure_commit(structure);
  hg_test_check_tangent(structure, 1e-7);
}

#define SPRUNG(node) "<support node='" node "' fix='uz rx ry' kx='100' ky='100'/>"

/* Two nodes at ±r, each tied to where it was by springs k, resist a turn with the moment 2kr²·sin θ. The
 * terms of θ in their ux are zero at rest. */
HG_TEST("/analysis/constraints/a-floor-on-springs-turns-as-theory-says") {
  g_autoptr(HgStructure) structure =
      structure_new(&(HgTestFrame){.nodes = "<node id='A' x='-2'/><node id='B' x='2'/>",
                                   .members = BAR("A", "B"),
                                   .supports = SPRUNG("A") SPRUNG("B"),
                                   .floors = "<floor id='1' z='0'/>",
                                   .loads = "<nodal node='A' mz='600'/>"});
  hg_test_balance(structure, 3);
  double turn = asin(600.0 / (2 * 100 * 2 * 2));
  g_autoptr(HgState) state = hg_snapshot(structure, NULL);
  hg_assert_close(state->displacement[1][HG_RZ], turn, 1e-9);
  hg_assert_close(state->displacement[1][HG_UX], 2 * (cos(turn) - 1), 1e-9);
  hg_assert_close(state->displacement[1][HG_UY], 2 * sin(turn), 1e-9);
  hg_assert_close(state->reaction[1][HG_UY], -100 * 2 * sin(turn), 1e-9);
  hg_assert_near(hg_test_force(state, 0, 0.5, HG_N), 0, 1e-6);
  hg_assert_near(state->equilibrium.error, 0, 1e-9);
}
