/* Making a structure, loading it and moving it. */
#include <math.h>

#include "base/vec.h"
#include "fem/families.h"
#include "fem/structure-private.h"

static void position_init(HgPosition *position, const HgStructure *structure) {
  position->u = g_new0(double, structure->equations->n + 1);
  position->d = hg_mesh_new_nodal(structure->mesh);
}

static void position_clear(HgPosition *position) {
  g_free(position->u);
  g_free(position->d);
}

static void position_copy(const HgStructure *structure, const HgPosition *from, HgPosition *to) {
  memcpy(to->u, from->u, structure->equations->n * sizeof *to->u);
  memcpy(to->d, from->d, structure->mesh->n_nodes * sizeof *to->d);
  to->factor = from->factor;
}

static void drop_loads(HgStructure *structure) {
  g_clear_pointer(&structure->loading, hg_loading_unref);
  g_clear_pointer(&structure->varied, hg_loading_unref);
  g_clear_pointer(&structure->held_loads, hg_load_set_free);
  g_clear_pointer(&structure->varied_loads, hg_load_set_free);
}

/* Takes over both loadings, and sets the factor to 0. The elements' forces are then out of date. */
static void take_loads(HgStructure *structure, HgLoading *held, HgLoading *varied) {
  drop_loads(structure);
  structure->loading = held;
  structure->varied = varied;
  structure->trial.factor = structure->committed.factor = 0;
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->load != NULL)
      set->family->load(set, held, varied);
}

static void find_forces(HgStructure *structure) {
  HG_FOR_EACH_SET (set, structure->elements)
    set->family->forces(set, 0, set->count);
}

static HgConstraint **constraints_new(const HgConstraintClass *const *classes, const HgMesh *mesh,
                                      HgGeometry geometry) {
  GPtrArray *constraints = g_ptr_array_new();
  for (; *classes != NULL; classes++)
    g_ptr_array_add(constraints, (*classes)->create(mesh, geometry));
  g_ptr_array_add(constraints, NULL);
  return (HgConstraint **)g_ptr_array_free(constraints, FALSE);
}

HgStructure *hg_structure_new_full(const HgMesh *mesh, HgGeometry geometry, HgMaterials materials,
                                   const HgElementFamily *const *families,
                                   const HgConstraintClass *const *constraints) {
  HgStructure *structure = g_new0(HgStructure, 1);
  structure->mesh = hg_mesh_ref(mesh);
  structure->geometry = geometry;
  HgElements *elements = structure->elements =
      hg_elements_new(families, &(HgElementContext){mesh, geometry, materials, &structure->trial});
  structure->frame = (HgFrameSet *)hg_elements_find(elements, &hg_frame_family);
  structure->equations = hg_equations_new(mesh, elements, constraints_new(constraints, mesh, geometry));
  if (geometry == HG_GEOMETRY_LARGE && mesh->layout->model->space == HG_SPACE_3D)
    structure->turnings = hg_turnings_new(elements, structure->equations);
  position_init(&structure->trial, structure);
  position_init(&structure->committed, structure);
  structure->work[0] = hg_mesh_new_nodal(mesh);
  structure->work[1] = hg_mesh_new_nodal(mesh);
  if (elements->viscous) {
    structure->rates.start = g_new0(double, structure->equations->n + 1);
    structure->rates.velocity = g_new(double, structure->equations->n + 1);
  }
  HgLoading *unloaded = hg_loading_new(mesh, NULL);
  take_loads(structure, unloaded, hg_loading_ref(unloaded));
  return structure;
}

static HgStructure *structure_new(const HgMesh *mesh, HgGeometry geometry, HgMaterials materials) {
  return hg_structure_new_full(mesh, geometry, materials, hg_element_families, hg_constraint_classes);
}

HgStructure *hg_structure_new(const HgMesh *mesh, HgGeometry geometry) {
  return structure_new(mesh, geometry, HG_MATERIALS_ELASTIC);
}

HgStructure *hg_structure_new_one_way(const HgMesh *mesh, HgGeometry geometry) {
  return structure_new(mesh, geometry, HG_MATERIALS_ONE_WAY);
}

HgStructure *hg_structure_new_yielding(const HgMesh *mesh, HgGeometry geometry) {
  return structure_new(mesh, geometry, HG_MATERIALS_YIELDING);
}

void hg_structure_use_threads(HgStructure *structure, int threads) {
  hg_pool_free(structure->pool);
  structure->pool = hg_pool_new(threads, structure->elements->count);
}

void hg_structure_free(HgStructure *structure) {
  hg_pool_free(structure->pool);
  g_free(structure->stage);
  hg_elements_free(structure->elements);
  g_free(structure->turnings);
  hg_imperfect_shape_unref(structure->imperfection);
  hg_equations_free(structure->equations);
  drop_loads(structure);
  position_clear(&structure->trial);
  position_clear(&structure->committed);
  g_free(structure->rates.start);
  g_free(structure->rates.velocity);
  g_free(structure->work[0]);
  g_free(structure->work[1]);
  hg_mesh_unref(structure->mesh);
  g_free(structure);
}

HgAssembly *hg_structure_new_assembly(const HgStructure *structure) {
  return hg_assembly_new(structure->elements, structure->equations);
}

static void reset_turnings(HgStructure *structure) {
  for (int n = 0; structure->turnings != NULL && n < structure->mesh->n_nodes; n++)
    hg_turning_reset(&structure->turnings[n], structure->trial.d[n] + 3);
}

/* Moves the nodes, and leaves in `moved` the spins that they make. */
static void move_nodes(HgStructure *structure, double (*moved)[6]) {
  double(*d)[6] = structure->trial.d;
  int added = structure->turnings ? 3 : 6;
  for (int n = 0; n < structure->mesh->n_nodes; n++) {
    for (int k = 0; k < added; k++)
      d[n][k] += moved[n][k];
    if (structure->turnings != NULL)
      hg_turning_advance(&structure->turnings[n], d[n] + 3, moved[n] + 3);
  }
}

void hg_structure_to_spins(const HgStructure *structure, double (*motion)[6]) {
  for (int n = 0; structure->turnings != NULL && n < structure->mesh->n_nodes; n++)
    hg_vec_to_local(structure->turnings[n].T, motion[n] + 3, motion[n] + 3);
}

static void find_velocity(HgStructure *structure, double (*of_nodes)[6]) {
  const HgRates *rates = &structure->rates;
  for (int e = 0; e < structure->equations->n; e++)
    rates->velocity[e] =
        rates->start[e] + rates->to_velocity * (structure->trial.u[e] - structure->committed.u[e]);
  hg_equations_expand(structure->equations, rates->velocity, of_nodes);
  hg_structure_to_spins(structure, of_nodes);
}

/* Each element's forces are worked out with its trial, by whichever thread makes that. Only their sum is
 * left, and it is always taken in the same order. */
static void try_range(gpointer data, HgElementSet *set, int first, int end) {
  HgTrial trial = *(const HgTrial *)data;
  if (set->family->viscosity == NULL)
    trial.velocity = NULL;
  if (set->family->trial != NULL)
    set->family->trial(set, first, end, &trial);
  set->family->forces(set, first, end);
}

static void try_viscous_range(gpointer data, HgElementSet *set, int first, int end) {
  if (set->family->viscosity != NULL)
    try_range(data, set, first, end);
}

/* Gives the trial its velocity and its duration. */
static void try_elements(HgStructure *structure, HgRangeTask *task, HgTrial trial) {
  if (structure->elements->viscous)
    find_velocity(structure, structure->work[1]);
  trial.velocity = structure->work[1];
  trial.duration = structure->rates.duration;
  hg_structure_share(structure, task, &trial);
}

void hg_structure_begin_time_step(HgStructure *structure, double duration, const double *start,
                                  double to_velocity) {
  structure->rates.duration = duration;
  structure->rates.to_velocity = to_velocity;
  memcpy(structure->rates.start, start, structure->equations->n * sizeof *start);
  memset(structure->work[0], 0, structure->mesh->n_nodes * sizeof(double[6]));
  try_elements(structure, try_viscous_range, (HgTrial){.step = structure->work[0]});
}

void hg_structure_restart(HgStructure *structure, const HgLoading *loading) {
  const HgMesh *mesh = structure->mesh;
  take_loads(structure, hg_loading_ref(loading), hg_loading_new(mesh, NULL));
  memset(structure->trial.u, 0, structure->equations->n * sizeof(double));
  memset(structure->trial.d, 0, mesh->n_nodes * sizeof(double[6]));
  hg_equations_update(structure->equations, structure->trial.u);
  reset_turnings(structure);
  double(*moved)[6] = memcpy(structure->work[0], loading->settlement, mesh->n_nodes * sizeof(double[6]));
  move_nodes(structure, moved);
  try_elements(structure, try_range, (HgTrial){.step = moved, .from_rest = TRUE});
  structure->locked_force = 0;
  structure->locked_force = hg_structure_force_scale(structure);
  hg_structure_commit(structure);
}

/* The largest force that a unit of the varied loads causes in an element while every unknown is held. */
static double varied_force(HgStructure *structure) {
  double(*settlement)[6] =
      memcpy(structure->work[0], structure->varied->settlement, structure->mesh->n_nodes * sizeof(double[6]));
  double largest = 0;
  hg_structure_to_spins(structure, settlement);
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->locked_force != NULL)
      largest = fmax(largest, set->family->locked_force(set, settlement));
  return largest;
}

void hg_structure_vary(HgStructure *structure, const HgLoadSet *held, const HgLoadSet *varied) {
  HgLoadSet *sets[2] = {hg_load_set_blend(held, NULL, 0), hg_load_set_blend(varied, NULL, 0)};
  hg_structure_revert(structure);
  take_loads(structure, hg_loading_new(structure->mesh, sets[0]), hg_loading_new(structure->mesh, sets[1]));
  structure->held_loads = sets[0];
  structure->varied_loads = sets[1];
  structure->locked_force = fmax(structure->locked_force, varied_force(structure));
  find_forces(structure);
}

void hg_structure_set_imperfection(HgStructure *structure, const double (*d)[6]) {
  hg_imperfect_shape_unref(structure->imperfection);
  structure->imperfection = hg_imperfect_shape_new(structure->mesh, d);
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->set_imperfection != NULL)
      set->family->set_imperfection(set, structure->imperfection);
  find_forces(structure);
}

void hg_structure_advance(HgStructure *structure, const double *step, double change) {
  const HgMesh *mesh = structure->mesh;
  double(*moved)[6] = structure->work[0];
  if (step != NULL) {
    hg_equations_expand_step(structure->equations, structure->trial.u, step, moved);
    for (int e = 0; e < structure->equations->n; e++)
      structure->trial.u[e] += step[e];
    hg_equations_update(structure->equations, structure->trial.u);
  } else {
    memset(moved, 0, mesh->n_nodes * sizeof *moved);
  }
  structure->trial.factor += change;
  for (int n = 0; structure->varied->settles && n < mesh->n_nodes; n++)
    for (int k = 0; k < 6; k++)
      moved[n][k] += change * structure->varied->settlement[n][k];
  move_nodes(structure, moved);
  try_elements(structure, try_range, (HgTrial){.step = moved, .new_factor = change != 0});
}

void hg_structure_move(HgStructure *structure, const double *step) {
  hg_structure_advance(structure, step, 0);
}

static void commit_range(gpointer data, HgElementSet *set, int first, int end) {
  if (set->family->commit != NULL)
    set->family->commit(set, first, end);
}

void hg_structure_commit(HgStructure *structure) {
  position_copy(structure, &structure->trial, &structure->committed);
  reset_turnings(structure);
  hg_structure_share(structure, commit_range, NULL);
}

static void revert_range(gpointer new_factor, HgElementSet *set, int first, int end) {
  if (set->family->revert != NULL)
    set->family->revert(set, first, end, *(const gboolean *)new_factor);
  set->family->forces(set, first, end);
}

void hg_structure_revert(HgStructure *structure) {
  gboolean new_factor = structure->trial.factor != structure->committed.factor;
  position_copy(structure, &structure->committed, &structure->trial);
  hg_equations_update(structure->equations, structure->trial.u);
  reset_turnings(structure);
  hg_structure_share(structure, revert_range, &new_factor);
}
