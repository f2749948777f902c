/* A family of elements that the program does not have, to show that all of it reaches a family through its
 * table. */
#include <math.h>

#include "analysis/frames.h"
#include "analysis/structures.h"
#include "base/vec.h"
#include "fem/families.h"
#include "fem/springs/springs.h"
#include "results/snapshot.h"
#include "results/storeys/storeys.h"
#include "solving/newmark.h"

enum { MOST_NODES = 9, MOST = 100 /* equations */ };

/* It has one deformation, δ = b·d, and the force Q = kδ + cubic·δ³ + c·δ̇. Its mass moves with the mean of its
 * nodes along X. */
typedef struct {
  int n_nodes, nodes[MOST_NODES];
  double b[MOST_NODES][6];
  double k, cubic, c, mass;
} Panel;

typedef struct {
  double stretch, rate;
} PanelState;

typedef struct {
  HgElementSet set;
  PanelState *trial, *committed;
} PanelSet;

/* These stand in for a model's items. */
static const Panel *panels;
static int n_panels;
static HgElementFamily panel_family;

static HgElementSet *create(const HgElementContext *context) {
  PanelSet *self = hg_element_set_new(&panel_family, context, sizeof *self, n_panels, MOST_NODES);
  self->trial = g_new0(PanelState, n_panels);
  self->committed = g_new0(PanelState, n_panels);
  for (int e = 0; e < n_panels; e++)
    hg_element_set_add(&self->set, panels[e].nodes, panels[e].n_nodes);
  return &self->set;
}

static void clear(HgElementSet *set) {
  g_free(((PanelSet *)set)->trial);
  g_free(((PanelSet *)set)->committed);
}

static int stiffened_axes(const HgElementSet *set, int element, int corner, double axes[3][3]) {
  hg_vec_copy(panels[element].b[corner] + HG_RX, axes[0]);
  return hg_vec_normalise(axes[0]) > 0;
}

static double stretch_of(const Panel *panel, const double (*d)[6]) {
  double sum = 0;
  for (int c = 0; c < panel->n_nodes; c++)
    for (int k = 0; k < 6; k++)
      sum += panel->b[c][k] * d[panel->nodes[c]][k];
  return sum;
}

static void try_panels(HgElementSet *set, int first, int end, const HgTrial *trial) {
  for (int e = first; e < end; e++) {
    PanelState *state = &((PanelSet *)set)->trial[e];
    state->stretch = (trial->from_rest ? 0 : state->stretch) + stretch_of(&panels[e], trial->step);
    state->rate = trial->velocity ? stretch_of(&panels[e], trial->velocity) : 0;
  }
}

static void commit(HgElementSet *set, int first, int end) {
  PanelSet *self = (PanelSet *)set;
  memcpy(self->committed + first, self->trial + first, (end - first) * sizeof(PanelState));
}

static void revert(HgElementSet *set, int first, int end, gboolean new_factor) {
  PanelSet *self = (PanelSet *)set;
  memcpy(self->trial + first, self->committed + first, (end - first) * sizeof(PanelState));
}

static double force_of(const HgElementSet *set, int e) {
  const PanelState *state = &((const PanelSet *)set)->trial[e];
  return panels[e].k * state->stretch + panels[e].cubic * pow(state->stretch, 3) + panels[e].c * state->rate;
}

static void forces(HgElementSet *set, int first, int end) {
  for (int e = first; e < end; e++) {
    for (int c = 0; c < panels[e].n_nodes; c++)
      for (int k = 0; k < 6; k++)
        set->forces[set->first[e] + c][k] = force_of(set, e) * panels[e].b[c][k];
    set->scales[e] = fabs(force_of(set, e));
  }
}

/* Writes factor·b·bᵀ, and returns where the next matrix goes. */
static double *outer(const Panel *panel, double factor, double *out) {
  for (int i = 0; i < 6 * panel->n_nodes; i++)
    for (int j = 0; j < 6 * panel->n_nodes; j++)
      *out++ = factor * panel->b[i / 6][i % 6] * panel->b[j / 6][j % 6];
  return out;
}

static void stiffness(const HgElementSet *set, int first, int end, double *matrices) {
  for (int e = first; e < end; e++) {
    double stretch = ((const PanelSet *)set)->trial[e].stretch;
    matrices = outer(&panels[e], panels[e].k + 3 * panels[e].cubic * stretch * stretch, matrices);
  }
}

static void viscosity(const HgElementSet *set, int first, int end, double *matrices) {
  for (int e = first; e < end; e++)
    matrices = outer(&panels[e], panels[e].c, matrices);
}

static void geometric_stiffness(const HgElementSet *set, int first, int end, double *matrices) {
  for (int e = first; e < end; e++)
    matrices = outer(&panels[e], force_of(set, e), matrices);
}

static void mass(const HgElementSet *set, int first, int end, double *matrices) {
  for (int e = first; e < end; e++) {
    Panel mean = {panels[e].n_nodes};
    for (int c = 0; c < mean.n_nodes; c++)
      mean.b[c][HG_UX] = 1.0 / mean.n_nodes;
    matrices = outer(&mean, panels[e].mass, matrices);
  }
}

/* The side edges of those with four nodes, each with half of the shear. */
static void list_connections(const HgLayout *layout, GArray *connections) {
  for (int e = 0; e < n_panels; e++)
    for (int side = 0; panels[e].n_nodes == 4 && side < 2; side++) {
      HgConnection edge = {&panel_family, e, {panels[e].nodes[side], panels[e].nodes[3 - side]}};
      edge.length = hg_vec_distance(layout->nodes[edge.node[0]].at, layout->nodes[edge.node[1]].at);
      g_array_append_val(connections, edge);
    }
}

static gpointer record(const HgElementSet *set) {
  double *shears = g_new(double, set->count);
  for (int e = 0; e < set->count; e++)
    shears[e] = force_of(set, e);
  return shears;
}

static void force_across(gconstpointer shears, const HgConnection *connection, double at, double force[3]) {
  hg_vec_set(force, ((const double *)shears)[connection->item] / 2, 0, 0);
}

static HgStructure *structure_new(const HgModel *model, HgGeometry geometry, const Panel *given, int count) {
  static const HgElementFamily *const families[] = {&hg_spring_family, &panel_family, &hg_frame_family, NULL};
  panels = given;
  n_panels = count;
  panel_family = (HgElementFamily){.create = create,
                                   .clear = clear,
                                   .stiffened_axes = stiffened_axes,
                                   .forces = forces,
                                   .stiffness = stiffness,
                                   .trial = try_panels,
                                   .commit = commit,
                                   .revert = revert,
                                   .viscosity = given->c > 0 ? viscosity : NULL,
                                   .geometric_stiffness = geometric_stiffness,
                                   .mass = mass,
                                   .list_connections = list_connections,
                                   .record = record,
                                   .force_across = force_across};
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(HgMesh) mesh = hg_mesh_new(layout, NULL);
  return hg_structure_new_full(mesh, geometry, HG_MATERIALS_YIELDING, families, hg_constraint_classes);
}

/* Nine nodes in space, three of them on a floor, with a spring and a bar. */
static HgModel *space_frame(void) {
  return hg_test_frame(&(HgTestFrame){
      .nodes = "<node id='A'/><node id='B' x='4'/><node id='C' y='3'/>"
               "<node id='D' z='3'/><node id='E' x='4' z='3'/><node id='F' y='3' z='3'/>"
               "<node id='G' x='1' z='6'/><node id='H' x='4' y='1' z='5'/><node id='I' y='4' z='7'/>",
      .members = BEAM("A", "D") BEAM("B", "E") BEAM("C", "F") BEAM("D", "G") BEAM("E", "H") BAR("F", "I"),
      .supports = FIXED("A") FIXED("B") "<support node='C' fix='ux uy uz' krx='300' kry='500' krz='700'/>",
      .floors = "<floor id='1' z='3'/>"});
}

/* Of three, four and nine nodes in turn. */
static Panel *odd_panels(int count) {
  static const int sizes[] = {3, 4, 9};
  Panel *odd = g_new0(Panel, count);
  for (int e = 0; e < count; e++) {
    odd[e] = (Panel){sizes[e % 3], .k = 1e4, .cubic = 1e7};
    for (int c = 0; c < odd[e].n_nodes; c++) {
      odd[e].nodes[c] = (e + 2 * c) % 9;
      for (int k = 0; k < 6; k++)
        odd[e].b[c][k] = sin(1 + e + 7.0 * c * c + 3.0 * k * k * (c + e));
    }
  }
  return odd;
}

static void distort(HgStructure *structure) {
  double step[MOST];
  g_assert_cmpint(structure->equations->n, <=, MOST);
  for (int e = 0; e < structure->equations->n; e++)
    step[e] = 0.01 * sin(1 + 2.3 * e * e);
  hg_structure_move(structure, step);
  hg_structure_commit(structure);
}

HG_TEST("/analysis/element-families/the-tangent-is-the-derivative-of-the-forces") {
  g_autoptr(HgModel) model = space_frame();
  g_autofree Panel *odd = odd_panels(6);
  g_autoptr(HgStructure) structure = structure_new(model, HG_GEOMETRY_SECOND_ORDER, odd, 6);
  distort(structure);
  hg_test_check_tangent(structure, 1e-7);
}

HG_TEST("/analysis/element-families/a-product-is-that-of-the-assembled-matrix") {
  g_autoptr(HgModel) model = space_frame();
  g_autofree Panel *odd = odd_panels(6);
  g_autoptr(HgStructure) structure = structure_new(model, HG_GEOMETRY_LINEAR, odd, 6);
  g_autoptr(HgAssembly) assembly = hg_structure_new_assembly(structure);
  double direct[MOST], assembled[MOST];
  distort(structure);
  hg_structure_tangent(structure, assembly, NULL);
  hg_sparse_multiply(hg_assembly_matrix(assembly), structure->trial.u, assembled);
  hg_structure_multiply(structure, structure->trial.u, direct);
  hg_assert_all_close(direct, assembled, structure->equations->n, 1e-12);
}

HG_TEST("/analysis/element-families/threads-change-no-bit") {
  enum { MANY = 600 };
  g_autoptr(HgModel) model = space_frame();
  g_autofree Panel *odd = odd_panels(MANY);
  g_autoptr(HgStructure) alone = structure_new(model, HG_GEOMETRY_SECOND_ORDER, odd, MANY);
  g_autoptr(HgStructure) shared = structure_new(model, HG_GEOMETRY_SECOND_ORDER, odd, MANY);
  hg_structure_use_threads(shared, 2);
  if (shared->pool == NULL) {
    g_test_skip("There is one core.");
    return;
  }
  HgStructure *structures[2] = {alone, shared};
  g_autoptr(HgAssembly) first = hg_structure_new_assembly(alone), second = hg_structure_new_assembly(shared);
  double unbalance[2][MOST], weights[2][MOST];
  for (int k = 0; k < 2; k++) {
    distort(structures[k]);
    hg_structure_unbalance(structures[k], unbalance[k]);
    hg_structure_tangent(structures[k], k ? second : first, weights[k]);
  }
  gsize size = alone->equations->n * sizeof(double);
  g_assert_cmpmem(unbalance[0], size, unbalance[1], size);
  g_assert_cmpmem(weights[0], size, weights[1], size);
  size = hg_sparse_count(hg_assembly_matrix(first)) * sizeof(double);
  g_assert_cmpmem(hg_assembly_matrix(first)->value, size, hg_assembly_matrix(second)->value, size);
}

HG_TEST("/analysis/element-families/a-stiffened-rotation-gets-an-unknown") {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){.members = BAR("A", "B"), .supports = FIXED("A")});
  Panel panel = {2, {0, 1}, {{0}, {[HG_UY] = 1}}, .k = 1};
  g_autoptr(HgStructure) without = structure_new(model, HG_GEOMETRY_LINEAR, &panel, 1);
  g_assert_cmpint(without->equations->n, ==, 3);
  panel.b[1][HG_RX] = panel.b[1][HG_RZ] = 1;
  g_autoptr(HgStructure) with = structure_new(model, HG_GEOMETRY_LINEAR, &panel, 1);
  g_assert_cmpint(with->equations->n, ==, 4);
}

#define HEIGHT 3.0
#define WIDTH 4.0
#define PUSH 100.0

/* Two cantilevers under a floor, and a shear panel between them: δ = h·(∂u/∂z + ∂w/∂x). */
static const Panel SHEAR_PANEL = {4,
                                  {0, 1, 2, 3},
                                  {{-0.5, 0, -HEIGHT / WIDTH / 2},
                                   {-0.5, 0, HEIGHT / WIDTH / 2},
                                   {0.5, 0, HEIGHT / WIDTH / 2},
                                   {0.5, 0, -HEIGHT / WIDTH / 2}},
                                  .k = 3e4,
                                  .mass = 8};
#define OF_COLUMNS (2 * 3 * EIY / pow(HEIGHT, 3))
/* In series with the columns, which its vertical forces stretch. */
#define OF_PANEL (1 / (1 / SHEAR_PANEL.k + 2 * pow(HEIGHT / WIDTH / 2, 2) * HEIGHT / EA))

static HgStructure *pushed_bay(void) {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){
      .plane = TRUE,
      .nodes = "<node id='A'/><node id='B' x='4'/><node id='C' x='4' z='3'/><node id='D' z='3'/>",
      .members = BEAM("A", "D") BEAM("B", "C"),
      .supports = FIXED("A") FIXED("B"),
      .floors = "<floor id='1' z='3'/>",
      .loads = "<nodal node='D' fx='100'/>"});
  HgStructure *structure = structure_new(model, HG_GEOMETRY_LINEAR, &SHEAR_PANEL, 1);
  hg_test_balance(structure, 1);
  return structure;
}

HG_TEST("/analysis/element-families/a-panel-counts-in-storey-shear-and-reactions") {
  g_autoptr(HgStructure) structure = pushed_bay();
  g_autoptr(HgState) state = hg_snapshot(structure, NULL);
  g_autoptr(HgStoreys) storeys = hg_storeys_new(state);
  double drift = PUSH / (OF_COLUMNS + OF_PANEL);
  g_assert_cmpint(storeys->count, ==, 1);
  hg_assert_close(storeys->storeys[0].drift[0], drift, 1e-10);
  hg_assert_close(fabs(hg_test_force(state, 0, 1, HG_VZ)), OF_COLUMNS * drift / 2, 1e-10);
  hg_assert_close(storeys->storeys[0].shear[0], PUSH, 1e-10);
  hg_assert_close(state->reaction[0][HG_UX] + state->reaction[1][HG_UX], -PUSH, 1e-10);
  hg_assert_near(state->equilibrium.error, 0, 1e-12);
}

static double diagonal_of_floor(const HgStructure *structure, const HgSparse *matrix) {
  return matrix->value[hg_sparse_diagonal(matrix, structure->equations->floors[0][0])];
}

static double twice_the_panel(gconstpointer data, const HgElementSet *set, int element) {
  return set->family == &panel_family ? 2 : 0;
}

HG_TEST("/analysis/element-families/a-panel-has-geometric-stiffness") {
  g_autoptr(HgStructure) structure = pushed_bay();
  g_autoptr(HgAssembly) assembly = hg_structure_new_assembly(structure);
  hg_structure_geometric(structure, twice_the_panel, NULL, assembly);
  hg_assert_close(diagonal_of_floor(structure, hg_assembly_matrix(assembly)),
                  2 * PUSH * OF_PANEL / (OF_COLUMNS + OF_PANEL), 1e-10);
}

HG_TEST("/analysis/element-families/a-family-says-whether-it-takes-rayleigh-damping") {
  g_autoptr(HgStructure) structure = pushed_bay();
  g_autoptr(HgAssembly) assembly = hg_structure_new_assembly(structure);
  for (int takes = 0; takes < 2; takes++) {
    panel_family.takes_rayleigh_damping = takes;
    hg_structure_material(structure, FALSE, assembly);
    hg_assert_close(diagonal_of_floor(structure, hg_assembly_matrix(assembly)),
                    2 * 12 * EIY / pow(HEIGHT, 3) + takes * SHEAR_PANEL.k, 1e-12);
  }
}

HG_TEST("/analysis/element-families/a-panel-has-mass-and-inertia-forces") {
  g_autoptr(HgStructure) structure = pushed_bay();
  g_autoptr(HgInertia) with = hg_inertia_new(structure, HG_MASS_CONSISTENT);
  panel_family.mass = NULL;
  g_autoptr(HgInertia) without = hg_inertia_new(structure, HG_MASS_CONSISTENT);
  panel_family.mass = mass;
  hg_assert_close(diagonal_of_floor(structure, hg_inertia_matrix(with)) -
                      diagonal_of_floor(structure, hg_inertia_matrix(without)),
                  SHEAR_PANEL.mass / 4, 1e-12);
  double whole = SHEAR_PANEL.mass + 2 * MASS * HEIGHT, sum = 0;
  hg_assert_close(hg_inertia_free_mass(with, HG_AXIS_X), whole, 1e-12);
  g_autoptr(HgInertiaForces) shaken = hg_inertia_forces_new(with, (double[MOST]){0}, (double[3]){1, 0, 0});
  for (int n = 0; n < 4; n++)
    sum += shaken->nodes[n][HG_UX];
  hg_assert_close(sum, -whole, 1e-12);
}

#define OMEGA 10.0
#define RATIO 0.2
#define DT 0.001
#define SWAY (3 * EIY / 64) /* the stiffness of the cantilever below */

typedef struct {
  HgModel *model;
  HgStructure *structure;
  HgInertia *inertia;
  HgRayleigh *rayleigh;
  HgGround *ground;
  HgNewmark *newmark;
} Shaking;

static void shaking_clear(Shaking *shaking) {
  hg_newmark_free(shaking->newmark);
  g_free(shaking->ground);
  hg_rayleigh_free(shaking->rayleigh);
  hg_inertia_free(shaking->inertia);
  hg_structure_free(shaking->structure);
  hg_model_free(shaking->model);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Shaking, shaking_clear)

/* A weightless cantilever with a mass on top, under a constant ground acceleration of 1. */
static Shaking shaking_new(const Panel *dashpot) {
  Shaking self = {hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='xz'>"
      "<materials><elastic id='m' E='2e8' G='8e7'/></materials>"
      "<sections><general id='s' material='m' A='0.01' Iy='2e-4'/></sections>"
      "<nodes><node id='A'/><node id='B' z='4'/></nodes><members>%s</members><supports>%s</supports>"
      "<masses><mass node='B' mx='%.17g'/></masses>"
      "<motions><motion id='g' dt='100' unit='m/s2'>1 1</motion></motions>"
      "<analyses><time-history id='a' dt='%g' duration='1' geometry='linear'>"
      "<excitation motion='g' direction='x'/></time-history></analyses></frame>",
      BEAM("A", "B"), FIXED("A"), SWAY / (OMEGA * OMEGA), DT)};
  const HgAnalysis *analysis = (const HgAnalysis *)hg_model_get(self.model, HG_GROUP_ANALYSES, 0);
  self.structure = structure_new(self.model, HG_GEOMETRY_LINEAR, dashpot, 1);
  self.inertia = hg_inertia_new(self.structure, HG_MASS_LUMPED);
  self.rayleigh = hg_rayleigh_new(self.structure, self.inertia, analysis);
  self.ground = hg_ground_new(self.model, analysis);
  self.newmark = hg_newmark_new(self.structure, self.rayleigh, self.ground, analysis, NULL);
  g_assert_true(hg_newmark_begin(self.newmark));
  return self;
}

static void forbid_cut(gpointer data) {
  g_assert_not_reached();
}

/* The response to a step force: Chopra, Dynamics of Structures, section 4.3. The method's phase lags by
 * (ωh)²/12 for each radian, which is 8·10⁻⁵ after ten of them. */
HG_TEST("/analysis/element-families/a-dashpot-damps-as-theory-says") {
  enum { STEPS = 1000 };
  const Panel dashpot = {1, {1}, {{[HG_UX] = 1}}, .c = 2 * RATIO * SWAY / OMEGA};
  g_auto(Shaking) shaking = shaking_new(&dashpot);
  double root = sqrt(1 - RATIO * RATIO);
  for (int step = 1; step <= STEPS; step++) {
    double t = step * DT, decay = exp(-RATIO * OMEGA * t), phase = root * OMEGA * t;
    g_assert_true(hg_newmark_step(shaking.newmark, t, forbid_cut, NULL));
    hg_assert_near(shaking.structure->trial.d[1][HG_UX] * OMEGA * OMEGA,
                   decay * (cos(phase) + RATIO / root * sin(phase)) - 1, 8e-5);
    g_autoptr(HgState) state = hg_snapshot(shaking.structure, NULL);
    hg_assert_near(state->reaction[1][HG_UX] / dashpot.c * OMEGA, decay * sin(phase) / root, 8e-5);
  }
  /* The equations are linear, so with the dashpot in the tangent one trial ends each step. */
  g_assert_cmpint(shaking.newmark->tangent->effort.trials, ==, STEPS);
  hg_assert_near(hg_energy_gap(&shaking.newmark->energy), 0, 1e-10);
}

/* Under the average acceleration method, a step's motion is its length times the mean of the two velocities.
 */
HG_TEST("/analysis/element-families/a-dashpot-where-there-is-no-mass-has-its-true-velocity") {
  const Panel dashpot = {1, {1}, {{[HG_RY] = 1}}, .c = 2000};
  g_auto(Shaking) shaking = shaking_new(&dashpot);
  const PanelState *now = ((PanelSet *)hg_elements_find(shaking.structure->elements, &panel_family))->trial;
  for (int step = 1; step <= 100; step++) {
    PanelState before = *now;
    g_assert_true(hg_newmark_step(shaking.newmark, step * DT, forbid_cut, NULL));
    g_assert_cmpfloat(now->rate, <, 0);
    hg_assert_close((before.rate + now->rate) / 2 * DT, now->stretch - before.stretch, 1e-9);
  }
}
