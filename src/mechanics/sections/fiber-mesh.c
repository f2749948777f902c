#include <math.h>

#include "mechanics/sections/fiber-mesh-private.h"

#include "mechanics/laws/law.h"
#include "mechanics/sections/fibers.h"
#include "model/geometry/polygon.h"

/* Fibers closer than this share of √area are at one place. */
static const double SAME_PLACE = 1e-12;

static void set_laws(HgFiberMesh *mesh, const HgModel *model) {
  int n = hg_model_count(model, HG_GROUP_MATERIALS);
  mesh->laws = g_new(HgLaw, n);
  for (int k = 0; k < n; k++)
    mesh->laws[k] = hg_material_law(hg_model_get(model, HG_GROUP_MATERIALS, k));
}

static void set_cells(HgFiberMesh *mesh, const HgModel *model, const GArray *fibers) {
  const double *centroid = mesh->elastic.centroid;
  HgPolygon all = hg_polygon_view(mesh->outlines);
  for (int k = 0; k < all.n_corners; k++)
    for (int axis = 0; axis < 2; axis++)
      all.corners[k][axis] -= centroid[axis];

  mesh->n_cells = (int)fibers->len;
  mesh->cells = g_new(HgFiberCell, mesh->n_cells);
  for (int k = 0; k < mesh->n_cells; k++) {
    const HgFiber *fiber = &g_array_index(fibers, HgFiber, k);
    int material = hg_model_index(model, HG_GROUP_MATERIALS, fiber->material->item.id);
    mesh->cells[k] = (HgFiberCell){
        .y = fiber->y - centroid[0],
        .z = fiber->z - centroid[1],
        .area = fiber->area,
        .law = &mesh->laws[material],
        .material = material,
        .part = fiber->part,
        .corners = fiber->corners,
        .outline = fiber->corners > 0 ? (const double(*)[2])all.corners + fiber->first_corner : NULL,
    };
    mesh->area += fiber->area;
  }
}

static int by_material_then_z(gconstpointer first, gconstpointer second) {
  const HgFiberCell *a = *(const HgFiberCell *const *)first, *b = *(const HgFiberCell *const *)second;
  return a->material != b->material ? a->material - b->material : (a->z > b->z) - (a->z < b->z);
}

static void add_strand(HgBatch *batch, double z, double minus_y) {
  batch->arm[0][batch->n] = z;
  batch->arm[1][batch->n++] = minus_y;
}

/* Makes the cell's strand the last one of the last batch, and returns that batch. */
static HgBatch *place_cell(const HgFiberMesh *mesh, GPtrArray *batches, const HgFiberCell *cell) {
  HgBatch *batch = batches->len > 0 ? batches->pdata[batches->len - 1] : NULL;
  gboolean same_law = batch && batch->law == cell->law;
  if (same_law && mesh->plane && cell->z - batch->arm[0][batch->n - 1] <= SAME_PLACE * sqrt(mesh->area))
    return batch;
  if (!same_law || batch->n == HG_BATCH_SIZE) {
    batch = g_aligned_alloc0(1, sizeof(HgBatch), _Alignof(HgBatch));
    batch->law = cell->law;
    g_ptr_array_add(batches, batch);
  }
  add_strand(batch, cell->z, mesh->plane ? 0 : -cell->y);
  return batch;
}

static void finish_batch(HgFiberMesh *mesh, HgBatch *batch) {
  while (batch->n % HG_LANES != 0)
    add_strand(batch, batch->arm[0][batch->n - 1], batch->arm[1][batch->n - 1]);
  for (int axis = 0; axis < 2; axis++) {
    double low = INFINITY, high = -INFINITY;
    for (int i = 0; i < batch->n; i++) {
      low = fmin(low, batch->arm[axis][i]);
      high = fmax(high, batch->arm[axis][i]);
    }
    batch->middle[axis] = (low + high) / 2;
    batch->half_size[axis] = (high - low) / 2;
    mesh->reach[axis] = fmax(mesh->reach[axis], fmax(high, -low));
  }
  batch->memory = mesh->memory;
  mesh->memory += batch->n * batch->law->class->memory;
  mesh->starts_straight &= batch->law->class->starts_straight;
}

static void set_batches(HgFiberMesh *mesh) {
  g_autoptr(GPtrArray) order = g_ptr_array_sized_new(mesh->n_cells), batches = g_ptr_array_new();
  for (int k = 0; k < mesh->n_cells; k++)
    g_ptr_array_add(order, &mesh->cells[k]);
  g_ptr_array_sort(order, by_material_then_z);

  mesh->strands = g_new(int, mesh->n_cells);
  for (int k = 0; k < mesh->n_cells; k++) {
    const HgFiberCell *cell = order->pdata[k];
    HgBatch *batch = place_cell(mesh, batches, cell);
    batch->area[batch->n - 1] += cell->area;
    mesh->strands[cell - mesh->cells] = ((int)batches->len - 1) * HG_BATCH_SIZE + batch->n - 1;
  }
  mesh->n_batches = (int)batches->len;
  mesh->batches = (HgBatch **)g_ptr_array_steal(batches, NULL);
  mesh->starts_straight = TRUE;
  for (int k = 0; k < mesh->n_batches; k++)
    finish_batch(mesh, mesh->batches[k]);
}

HgFiberMesh *hg_fiber_mesh_new(const HgModel *model, const HgSection *section, HgSpace space) {
  g_autoptr(GArray) outlines = hg_corners_new();
  g_autoptr(GArray) fibers = hg_fibers_new_outlined(model, section, outlines);
  if (fibers->len == 0)
    return NULL;
  HgFiberMesh *mesh = g_new0(HgFiberMesh, 1);
  g_atomic_ref_count_init(&mesh->references);
  mesh->plane = space == HG_SPACE_XZ;
  mesh->outlines = g_steal_pointer(&outlines);
  hg_elastic_section_init_in(&mesh->elastic, model, section, space);
  set_laws(mesh, model);
  set_cells(mesh, model, fibers);
  set_batches(mesh);
  return mesh;
}

HgFiberMesh *hg_fiber_mesh_ref(const HgFiberMesh *mesh) {
  HgFiberMesh *shared = (HgFiberMesh *)mesh;
  g_atomic_ref_count_inc(&shared->references);
  return shared;
}

void hg_fiber_mesh_unref(HgFiberMesh *mesh) {
  if (mesh == NULL || !g_atomic_ref_count_dec(&mesh->references))
    return;
  for (int k = 0; k < mesh->n_batches; k++)
    g_aligned_free(mesh->batches[k]);
  g_free(mesh->batches);
  g_free(mesh->cells);
  g_free(mesh->strands);
  g_free(mesh->laws);
  g_array_unref(mesh->outlines);
  g_free(mesh);
}

const HgElasticSection *hg_fiber_mesh_elastic(const HgFiberMesh *mesh) {
  return &mesh->elastic;
}

gboolean hg_fiber_mesh_is_piecewise_linear(const HgFiberMesh *mesh) {
  return mesh->starts_straight;
}

int hg_fiber_mesh_count(const HgFiberMesh *mesh) {
  return mesh->n_cells;
}

const HgFiberCell *hg_fiber_mesh_cell(const HgFiberMesh *mesh, int fiber) {
  return &mesh->cells[fiber];
}
