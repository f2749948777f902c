/* Where a structure's mass lies, and its matrix. */
#include <math.h>

#include "fem/inertia-private.h"
#include "loads/mass.h"
#include "mechanics/frame/consistent-mass.h"

/* Whether the cut before this element is one of its member's `divisions`, and not the program's. */
static gboolean is_given_cut(const HgMesh *mesh, int p) {
  const HgFrameElement *element = &mesh->elements[p];
  const HgMember *member = mesh->layout->members[element->member].member;
  return member->divisions > 0 && (element[-1].model == member->model || element->model == member->model);
}

/* Gives each given cut half of the member between it and the next on either side, as a fraction. Returns the
 * sum of these. */
static double find_shares(const HgMesh *mesh, int m, double *shares) {
  double last = 0, sum = 0, *before = NULL;
  for (int p = mesh->first[m] + 1; p <= mesh->first[m + 1]; p++) {
    const HgFrameElement *element = &mesh->elements[p - 1];
    gboolean end = p == mesh->first[m + 1];
    if (!end && !is_given_cut(mesh, p))
      continue;
    double half = (element->to - last) / 2;
    if (before != NULL)
      *before += half;
    sum += half * ((before != NULL) + !end);
    if (!end)
      *(before = &shares[element->node[1]]) = half;
    last = element->to;
  }
  return sum;
}

/* What is taken away was part of it, so only rounding could leave less than nothing. */
static void add_lump(HgInertia *inertia, int node, double mass) {
  for (int k = 0; k < 3; k++)
    inertia->lumps[node][k] = fmax(inertia->lumps[node][k] + mass, 0);
}

/* Spreads `inside` over the member's cuts, and takes out its own mass where that is to be consistent. */
static void lump_member(HgInertia *inertia, int m, double inside, double *shares) {
  const HgMesh *mesh = inertia->mesh;
  const HgLayoutMember *member = &mesh->layout->members[m];
  double own = inertia->elements ? mesh->sections[member->section].mass * member->length : 0;
  double inner = find_shares(mesh, m, shares);
  for (int end = 0; end < 2; end++)
    add_lump(inertia, member->node[end], ((inner > 0 ? 0 : inside) - own * (1 - inner)) / 2);
  for (int p = mesh->first[m] + 1; inner > 0 && p < mesh->first[m + 1]; p++) {
    int node = mesh->elements[p].node[0];
    add_lump(inertia, node, shares[node] * (inside / inner - own));
  }
}

static void lump_between(HgInertia *inertia, const HgCarriedMass *carried, const HgFrameElement *first,
                         const HgFrameElement *last, double sign) {
  double ends[2];
  hg_carried_mass_share(carried, first->from, last->to, ends);
  add_lump(inertia, first->node[0], sign * ends[0]);
  add_lump(inertia, last->node[1], sign * ends[1]);
}

/* Moves the mass of a load from the ends of its member to the given cuts on either side of it. */
static void lump_carried(HgInertia *inertia, const HgCarriedMass *carried) {
  const HgMesh *mesh = inertia->mesh;
  int begin = mesh->first[carried->member], end = mesh->first[carried->member + 1];
  for (int from = begin, p = begin + 1; p <= end; p++)
    if (p == end || is_given_cut(mesh, p)) {
      lump_between(inertia, carried, &mesh->elements[from], &mesh->elements[p - 1], 1);
      from = p;
    }
  lump_between(inertia, carried, &mesh->elements[begin], &mesh->elements[end - 1], -1);
}

static void lump(HgInertia *inertia, const HgMasses *masses) {
  const HgLayout *layout = inertia->mesh->layout;
  g_autofree double *shares = g_new0(double, inertia->mesh->n_nodes + 1);
  inertia->lumps = hg_mesh_new_nodal(inertia->mesh);
  for (int n = 0; n < layout->n_nodes; n++)
    memcpy(inertia->lumps[n], masses->nodes[n], sizeof *masses->nodes);
  for (int m = 0; m < layout->n_members; m++)
    lump_member(inertia, m, masses->inside[m], shares);
  for (guint k = 0; k < masses->carried->len; k++)
    lump_carried(inertia, &g_array_index(masses->carried, HgCarriedMass, k));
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

/* Under `large`, along each element as it now lies. */
static void spread(HgInertia *inertia, const HgStructure *structure) {
  const HgMesh *mesh = inertia->mesh;
  inertia->elements = g_malloc_n(mesh->n_elements + 1, sizeof *inertia->elements);
  for (int p = 0; p < mesh->n_elements; p++) {
    const HgFrameElement *element = &mesh->elements[p];
    HgPose pose = hg_frame_element_pose(element);
    if (structure->geometry == HG_GEOMETRY_LARGE)
      memcpy(pose.chord.axes, structure->trial.poses[p].chord.axes, sizeof pose.chord.axes);
    hg_consistent_mass(element->section, &pose, element->releases, inertia->elements[p]);
  }
}

HgInertia *hg_inertia_new(const HgStructure *structure, HgMassMatrix kind) {
  const HgLayout *layout = structure->mesh->layout;
  g_autoptr(HgMasses) masses = hg_masses_new(layout);
  HgInertia *inertia = g_new0(HgInertia, 1);
  inertia->mesh = structure->mesh;
  inertia->equations = structure->equations;
  if (kind == HG_MASS_CONSISTENT)
    spread(inertia, structure);
  lump(inertia, masses);
  inertia->floors = g_new(HgFloorBody, layout->n_floors);
  for (int f = 0; f < layout->n_floors; f++)
    inertia->floors[f] = floor_body(layout, f, &masses->own[f]);

  g_autoptr(HgAssembly) assembly = hg_assembly_new(inertia->mesh, inertia->equations);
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
  g_free(inertia->elements);
  g_free(inertia);
}

static void scale(const void *block, int count, double factor, void *out) {
  for (int i = 0; i < count; i++)
    ((double *)out)[i] = factor * ((const double *)block)[i];
}

void hg_inertia_assemble(const HgInertia *inertia, double factor, HgAssembly *assembly) {
  const HgMesh *mesh = inertia->mesh;
  double of_node[6][6] = {0}, of_element[12][12];
  for (int n = 0; n < mesh->n_nodes; n++) {
    for (int k = 0; k < 6; k++)
      of_node[k][k] = factor * inertia->lumps[n][k];
    hg_assembly_add_node(assembly, n, of_node);
  }
  for (int f = 0; f < mesh->layout->n_floors; f++) {
    scale(inertia->floors[f].m, 6 * 6, factor, of_node);
    hg_assembly_add_node(assembly, inertia->floors[f].node, of_node);
  }
  for (int p = 0; inertia->elements != NULL && p < mesh->n_elements; p++) {
    scale(inertia->elements[p], 12 * 12, factor, of_element);
    hg_assembly_add_element(assembly, p, of_element);
  }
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
