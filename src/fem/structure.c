/* Making a structure, loading it and moving it. */
#include <math.h>

#include "fem/structure-private.h"

static void position_init(HgPosition *position, const HgStructure *structure) {
  position->u = g_new0(double, structure->equations->n + 1);
  position->d = hg_mesh_new_nodal(structure->mesh);
  position->poses = g_new(HgPose, structure->mesh->n_elements + 1);
  for (int p = 0; p < structure->mesh->n_elements; p++)
    position->poses[p] = hg_frame_element_pose(&structure->mesh->elements[p]);
}

static void position_clear(HgPosition *position) {
  g_free(position->u);
  g_free(position->d);
  g_free(position->poses);
}

static void copy_nodes(const HgStructure *structure, const HgPosition *from, HgPosition *to) {
  memcpy(to->u, from->u, structure->equations->n * sizeof *to->u);
  memcpy(to->d, from->d, structure->mesh->n_nodes * sizeof *to->d);
  to->factor = from->factor;
}

static void copy_pose(const HgStructure *structure, int p, const HgPosition *from, HgPosition *to) {
  if (structure->geometry != HG_GEOMETRY_LINEAR)
    to->poses[p] = from->poses[p];
}

static HgStructure *structure_new(const HgMesh *mesh, HgGeometry geometry, HgMaterials materials) {
  HgStructure *structure = g_new0(HgStructure, 1);
  structure->mesh = hg_mesh_ref(mesh);
  structure->geometry = geometry;
  structure->transform = hg_transform_get(geometry);
  structure->basics = hg_basic_elements_new(mesh, materials);
  if (geometry != HG_GEOMETRY_LINEAR)
    structure->bowings = g_new(HgBowing, mesh->n_elements);
  for (int p = 0; structure->bowings != NULL && p < mesh->n_elements; p++)
    structure->bowings[p] = hg_frame_element_bowing(&mesh->elements[p]);
  structure->equations = hg_equations_new(mesh, structure->basics);
  if (geometry == HG_GEOMETRY_LARGE && mesh->layout->model->space == HG_SPACE_3D)
    structure->turnings = hg_turnings_new(mesh, structure->equations);
  structure->loading = hg_loading_new(mesh, NULL);
  structure->varied = hg_loading_ref(structure->loading);
  structure->spans = hg_spans_ref(structure->loading->spans);
  position_init(&structure->trial, structure);
  position_init(&structure->committed, structure);
  structure->work[0] = hg_mesh_new_nodal(mesh);
  structure->work[1] = hg_mesh_new_nodal(mesh);
  return structure;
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

static void sweep_free(HgSweep *sweep) {
  hg_pool_free(sweep->pool);
  g_free(sweep->stage);
  g_free(sweep);
}

void hg_structure_use_threads(HgStructure *structure, int threads) {
  int n_elements = structure->mesh->n_elements;
  g_clear_pointer(&structure->sweep, sweep_free);
  structure->sweep = g_malloc0(sizeof(HgSweep) + n_elements * sizeof(HgElementForces));
  structure->sweep->pool = hg_pool_new(threads, n_elements);
}

HgPool *hg_structure_pool(const HgStructure *structure) {
  return structure->sweep ? structure->sweep->pool : NULL;
}

static void set_forces_known(HgStructure *structure, gboolean known) {
  if (structure->sweep != NULL)
    structure->sweep->current = known;
}

static void drop_loads(HgStructure *structure) {
  hg_loading_unref(structure->loading);
  hg_loading_unref(structure->varied);
  g_clear_pointer(&structure->held_loads, hg_load_set_free);
  g_clear_pointer(&structure->varied_loads, hg_load_set_free);
  g_clear_pointer(&structure->spans, hg_spans_unref);
  g_clear_pointer(&structure->varied_spans, hg_spans_unref);
}

void hg_structure_free(HgStructure *structure) {
  g_clear_pointer(&structure->sweep, sweep_free);
  hg_basic_elements_free(structure->basics, structure->mesh);
  g_free(structure->bowings);
  g_free(structure->turnings);
  hg_imperfect_shape_unref(structure->imperfection);
  hg_equations_free(structure->equations);
  drop_loads(structure);
  position_clear(&structure->trial);
  position_clear(&structure->committed);
  g_free(structure->work[0]);
  g_free(structure->work[1]);
  hg_mesh_unref(structure->mesh);
  g_free(structure);
}

/* Brings an element's loads up to date with its pose, and with the factor if that has changed. */
static void reload(HgStructure *structure, int p, gboolean new_factor) {
  HgLoadedSpan *span = &structure->spans[p];
  const HgLoadedSpan *varied = &structure->varied->spans[p];
  gboolean turns = structure->geometry == HG_GEOMETRY_LARGE && span->n_loads > 0;
  if (!turns && !(new_factor && hg_spans_is_loaded(varied)))
    return;
  hg_spans_blend(span, &structure->loading->spans[p], varied, structure->trial.factor);
  if (turns)
    hg_spans_turn(span, structure->mesh->elements[p].chord.axes, structure->trial.poses[p].chord.axes);
  hg_basic_element_load(structure->basics[p], span);
}

/* Takes over both loadings, and sets the factor to 0. */
static void take_loads(HgStructure *structure, HgLoading *held, HgLoading *varied) {
  const HgMesh *mesh = structure->mesh;
  set_forces_known(structure, FALSE);
  drop_loads(structure);
  structure->loading = held;
  structure->varied = varied;
  structure->trial.factor = structure->committed.factor = 0;
  gboolean changing = varied->on_spans || (held->on_spans && structure->geometry == HG_GEOMETRY_LARGE);
  structure->spans = changing ? hg_spans_join(mesh, held->spans, varied->spans) : hg_spans_ref(held->spans);
  structure->varied_spans = changing ? hg_spans_join(mesh, varied->spans, NULL) : NULL;
  for (int p = 0; p < mesh->n_elements; p++) {
    hg_basic_element_load(structure->basics[p], &held->spans[p]);
    if (changing)
      reload(structure, p, TRUE);
  }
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

/* Tries an element at the deformations `from`, carried along by the nodes' latest step. */
static void move_element(HgStructure *structure, int p, const double from[6], const double (*moved)[6],
                         gboolean new_factor) {
  HgPose *pose = &structure->trial.poses[p];
  double step[12], v[6];
  hg_frame_element_gather(&structure->mesh->elements[p], moved, step);
  structure->transform->advance(pose, step, v);
  if (structure->bowings != NULL)
    hg_bowing_advance(&structure->bowings[p], pose->bend, v);
  for (int k = 0; k < 6; k++)
    v[k] += from[k];
  if (structure->varied_spans != NULL)
    reload(structure, p, new_factor);
  hg_basic_element_try(structure->basics[p], v);
}

static HgPose pose_at_rest(const HgStructure *structure, int p) {
  const HgFrameElement *element = &structure->mesh->elements[p];
  HgPose pose = hg_frame_element_pose(element);
  if (structure->imperfection != NULL) {
    double step[12], unfelt[6];
    hg_frame_element_gather(element, structure->imperfection->d, step);
    structure->transform->advance(&pose, step, unfelt);
  }
  return pose;
}

void hg_structure_restart(HgStructure *structure, const HgLoading *loading) {
  const HgMesh *mesh = structure->mesh;
  take_loads(structure, hg_loading_ref(loading), hg_loading_new(mesh, NULL));
  memset(structure->trial.u, 0, structure->equations->n * sizeof(double));
  memset(structure->trial.d, 0, mesh->n_nodes * sizeof(double[6]));
  reset_turnings(structure);
  double(*moved)[6] = memcpy(structure->work[0], loading->settlement, mesh->n_nodes * sizeof(double[6]));
  move_nodes(structure, moved);
  for (int p = 0; p < mesh->n_elements; p++) {
    structure->trial.poses[p] = pose_at_rest(structure, p);
    move_element(structure, p, (double[6]){0}, moved, FALSE);
  }
  structure->locked_force = 0;
  structure->locked_force = hg_structure_force_scale(structure);
  hg_structure_commit(structure);
}

void hg_structure_vary(HgStructure *structure, const HgLoadSet *held, const HgLoadSet *varied) {
  HgLoadSet *sets[2] = {hg_load_set_blend(held, NULL, 0), hg_load_set_blend(varied, NULL, 0)};
  hg_structure_revert(structure);
  take_loads(structure, hg_loading_new(structure->mesh, sets[0]), hg_loading_new(structure->mesh, sets[1]));
  structure->held_loads = sets[0];
  structure->varied_loads = sets[1];
  structure->locked_force = fmax(structure->locked_force, hg_structure_varied_force(structure));
}

static void imperfection_clear(gpointer data) {
  HgImperfectShape *imperfection = data;
  g_free(imperfection->d);
  g_free(imperfection->slopes);
}

void hg_imperfect_shape_unref(HgImperfectShape *imperfection) {
  if (imperfection != NULL)
    g_atomic_rc_box_release_full(imperfection, imperfection_clear);
}

void hg_structure_set_imperfection(HgStructure *structure, const double (*d)[6]) {
  const HgMesh *mesh = structure->mesh;
  hg_imperfect_shape_unref(structure->imperfection);
  set_forces_known(structure, FALSE);
  HgImperfectShape *imperfection = structure->imperfection = g_atomic_rc_box_new(HgImperfectShape);
  imperfection->d = memcpy(hg_mesh_new_nodal(mesh), d, mesh->n_nodes * sizeof *d);
  imperfection->slopes = g_malloc0_n(mesh->n_elements, sizeof(double[4]));
  for (int p = 0; p < mesh->n_elements; p++) {
    const HgFrameElement *element = &mesh->elements[p];
    structure->trial.poses[p] = structure->committed.poses[p] = pose_at_rest(structure, p);
    if (!element->truss)
      hg_bowing_slopes(element->section, element->chord.length, element->releases,
                       structure->trial.poses[p].bend, imperfection->slopes[p]);
  }
}

typedef struct {
  HgStructure *structure;
  const double (*moved)[6];
  gboolean new_factor;
} Advance;

static void advance_elements(gpointer data, int first, int end) {
  const Advance *advance = data;
  HgStructure *structure = advance->structure;
  for (int p = first; p < end; p++) {
    move_element(structure, p, hg_basic_element_deformations(structure->basics[p]), advance->moved,
                 advance->new_factor);
    if (structure->sweep != NULL)
      hg_structure_find_element_forces(structure, p, &structure->sweep->elements[p]);
  }
}

void hg_structure_advance(HgStructure *structure, const double *step, double change) {
  const HgMesh *mesh = structure->mesh;
  double(*moved)[6] = structure->work[0];
  if (step != NULL)
    hg_equations_expand(structure->equations, step, moved);
  else
    memset(moved, 0, mesh->n_nodes * sizeof *moved);
  for (int e = 0; step != NULL && e < structure->equations->n; e++)
    structure->trial.u[e] += step[e];
  structure->trial.factor += change;
  for (int n = 0; structure->varied->settles && n < mesh->n_nodes; n++)
    for (int k = 0; k < 6; k++)
      moved[n][k] += change * structure->varied->settlement[n][k];
  move_nodes(structure, moved);
  hg_structure_share_elements(structure, advance_elements, &(Advance){structure, moved, change != 0});
  set_forces_known(structure, TRUE);
}

void hg_structure_move(HgStructure *structure, const double *step) {
  hg_structure_advance(structure, step, 0);
}

static void commit_elements(gpointer data, int first, int end) {
  HgStructure *structure = data;
  for (int p = first; p < end; p++) {
    copy_pose(structure, p, &structure->trial, &structure->committed);
    hg_basic_element_commit(structure->basics[p]);
  }
}

void hg_structure_commit(HgStructure *structure) {
  copy_nodes(structure, &structure->trial, &structure->committed);
  reset_turnings(structure);
  hg_structure_share_elements(structure, commit_elements, structure);
}

void hg_structure_revert(HgStructure *structure) {
  gboolean new_factor = structure->trial.factor != structure->committed.factor;
  set_forces_known(structure, FALSE);
  copy_nodes(structure, &structure->committed, &structure->trial);
  reset_turnings(structure);
  for (int p = 0; p < structure->mesh->n_elements; p++) {
    copy_pose(structure, p, &structure->committed, &structure->trial);
    if (structure->varied_spans != NULL)
      reload(structure, p, new_factor);
    hg_basic_element_revert(structure->basics[p]);
  }
}
