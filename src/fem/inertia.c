/* Where a structure's mass lies, and its matrix. */
#include "fem/inertia-private.h"

static void lump(HgInertia *inertia, const HgMasses *masses) {
  const HgLayout *layout = inertia->mesh->layout;
  inertia->lumps = hg_mesh_new_nodal(inertia->mesh);
  for (int n = 0; n < layout->n_nodes; n++)
    memcpy(inertia->lumps[n], masses->nodes[n], sizeof *masses->nodes);
  HG_FOR_EACH_SET (set, inertia->elements)
    if (set->family->lump != NULL)
      set->family->lump(set, masses, inertia->consistent != NULL, inertia->lumps);
}

/* RᵀM·R, where R takes the node's motion to the centre of the mass. */
static HgFloorBody floor_body(const HgLayout *layout, int f, const HgFloorMass *mass) {
  HgFloorBody body = {.node = layout->floors[f].nodes[0]};
  const double *at = layout->nodes[body.node].at;
  double arm[2] = {at[1] - mass->centre[1], mass->centre[0] - at[0]};
  gboolean plane = layout->model->space == HG_SPACE_XZ;
  body.m[HG_UX][HG_UX] = mass->along[0];
  if (plane)
    return body;
  body.m[HG_UY][HG_UY] = mass->along[1];
  body.m[HG_RZ][HG_RZ] = mass->inertia;
  for (int k = 0; k < 2; k++) {
    body.m[k][HG_RZ] = body.m[HG_RZ][k] = mass->along[k] * arm[k];
    body.m[HG_RZ][HG_RZ] += mass->along[k] * arm[k] * arm[k];
  }
  return body;
}

static void spread(HgInertia *inertia) {
  gsize size = 0;
  inertia->consistent = g_new0(double *, inertia->elements->count + 1);
  HG_FOR_EACH_SET (set, inertia->elements)
    for (int e = 0; e < hg_inertia_count_consistent(inertia, set); e++)
      size += hg_element_matrix_size(set, e);
  double *next = inertia->block = g_new(double, size + 1);
  HG_FOR_EACH_SET (set, inertia->elements) {
    if (set->family->mass == NULL)
      continue;
    set->family->mass(set, 0, set->count, next);
    for (int e = 0; e < set->count; next += hg_element_matrix_size(set, e++))
      inertia->consistent[set->offset + e] = next;
  }
}

HgInertia *hg_inertia_new(const HgStructure *structure, HgMassMatrix kind) {
  const HgLayout *layout = structure->mesh->layout;
  g_autoptr(HgMasses) masses = hg_masses_new(layout);
  HgInertia *inertia = g_new0(HgInertia, 1);
  inertia->mesh = structure->mesh;
  inertia->elements = structure->elements;
  inertia->equations = structure->equations;
  if (kind == HG_MASS_CONSISTENT)
    spread(inertia);
  lump(inertia, masses);
  inertia->floors = g_new(HgFloorBody, layout->n_floors);
  for (int f = 0; f < layout->n_floors; f++)
    inertia->floors[f] = floor_body(layout, f, &masses->own[f]);

  g_autoptr(HgAssembly) assembly = hg_structure_new_assembly(structure);
  hg_inertia_assemble(inertia, 1, assembly);
  inertia->matrix = hg_sparse_new_without_zeros(hg_assembly_matrix(assembly));
  hg_inertia_find_ways(inertia);
  return inertia;
}

void hg_inertia_free(HgInertia *inertia) {
  for (int way = 0; way < HG_GROUND_WAYS; way++)
    g_free(inertia->influence[way]);
  hg_sparse_free(inertia->matrix);
  g_free(inertia->lumps);
  g_free(inertia->floors);
  g_free(inertia->consistent);
  g_free(inertia->block);
  g_free(inertia);
}

static void scale(const void *block, gsize count, double factor, void *out) {
  for (gsize i = 0; i < count; i++)
    ((double *)out)[i] = factor * ((const double *)block)[i];
}

static void assemble_set(const HgInertia *inertia, const HgElementSet *set, double factor,
                         HgAssembly *assembly) {
  g_autofree double *scaled = NULL;
  gsize room = 0;
  for (int e = 0; e < hg_inertia_count_consistent(inertia, set); e++) {
    gsize size = hg_element_matrix_size(set, e);
    if (size > room) {
      room = size;
      scaled = g_renew(double, scaled, room);
    }
    scale(inertia->consistent[set->offset + e], size, factor, scaled);
    hg_assembly_add_element(assembly, set, e, scaled);
  }
}

void hg_inertia_assemble(const HgInertia *inertia, double factor, HgAssembly *assembly) {
  const HgMesh *mesh = inertia->mesh;
  double of_node[6][6] = {0};
  for (int n = 0; n < mesh->n_nodes; n++) {
    for (int k = 0; k < 6; k++)
      of_node[k][k] = factor * inertia->lumps[n][k];
    hg_assembly_add_node(assembly, n, of_node);
  }
  for (int f = 0; f < mesh->layout->n_floors; f++) {
    scale(inertia->floors[f].m, sizeof of_node / sizeof(double), factor, of_node);
    hg_assembly_add_node(assembly, inertia->floors[f].node, of_node);
  }
  HG_FOR_EACH_SET (set, inertia->elements)
    assemble_set(inertia, set, factor, assembly);
}

const HgSparse *hg_inertia_matrix(const HgInertia *inertia) {
  return inertia->matrix;
}

void hg_inertia_multiply(const HgInertia *inertia, const double *x, double *y) {
  hg_sparse_multiply(inertia->matrix, x, y);
}

const double *hg_inertia_influence(const HgInertia *inertia, int way) {
  return inertia->influence[way];
}

double hg_inertia_free_mass(const HgInertia *inertia, int way) {
  return inertia->free_mass[way];
}
