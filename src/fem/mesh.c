#include "fem/mesh.h"

#include <math.h>

#include "base/vec.h"
#include "fem/grading.h"
#include "model/extent.h"

/* An elastic part shorter than this share of the elements beside it would only add rounding. */
static const double SLIVER = 0.1;

/* What the elements are made from. */
typedef struct {
  const HgLayout *layout;
  const int *divisions;     /* or NULL */
  const HgGrading *grading; /* or NULL */
  GArray *elements;         /* of HgFrameElement, so far */
} Cutter;

gboolean hg_frame_element_is_rolled(const HgFrameElement *element) {
  static const double UNROLLED = 1e-9; /* rad */
  return fabs(element->chord.axes[2][1]) >= UNROLLED;
}

static gboolean slides_in_floor(const HgLayout *layout, const HgLayoutMember *member) {
  int floor = layout->nodes[member->node[0]].floor;
  return floor >= 0 && floor == layout->nodes[member->node[1]].floor &&
         layout->floors[floor].floor->beams == HG_BEAMS_FREE;
}

static guint end_releases(const HgLayout *layout, const HgLayoutMember *member, int end) {
  guint given = member->member->release[end], releases = 0;
  if (given & 1U << HG_RX && layout->model->space == HG_SPACE_3D)
    releases |= end ? HG_RELEASE_TJ : HG_RELEASE_TI;
  if (given & 1U << HG_RY)
    releases |= end ? HG_RELEASE_YJ : HG_RELEASE_YI;
  if (given & 1U << HG_RZ)
    releases |= end ? HG_RELEASE_ZJ : HG_RELEASE_ZI;
  if (end && slides_in_floor(layout, member))
    releases |= HG_RELEASE_N;
  return releases;
}

static void add_element(Cutter *cutter, int m, HgMemberModel model, double from, double to, double length) {
  HgFrameElement element = {.member = m,
                            .from = from,
                            .to = to,
                            .chord.length = length,
                            .model = model,
                            .truss = model == HG_MEMBER_TRUSS};
  memcpy(element.chord.axes, cutter->layout->members[m].axes, sizeof element.chord.axes);
  g_array_append_val(cutter->elements, element);
}

static void cut_evenly(Cutter *cutter, int m, HgMemberModel model, double from, double to, int count) {
  for (int k = 0; k < count; k++)
    add_element(cutter, m, model, from + (to - from) * k / count,
                k + 1 == count ? to : from + (to - from) * (k + 1) / count,
                cutter->layout->members[m].length * (to - from) / count);
}

/* Into `count` equal elements of the member's own model, unless it is graded. */
static void cut_part(Cutter *cutter, int m, double from, double to, int count) {
  const HgLayoutMember *member = &cutter->layout->members[m];
  if (cutter->grading == NULL || !hg_member_is_graded(member->member)) {
    cut_evenly(cutter, m, member->member->model, from, to, count);
    return;
  }
  g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(double));
  hg_grading_cut(cutter->grading, m, from, to, cuts);
  for (guint k = 0; k < cuts->len; k++) {
    double next = g_array_index(cuts, double, k);
    add_element(cutter, m, member->member->model, from, next, member->length * (next - from));
    from = next;
  }
}

static void cut_member(Cutter *cutter, int m) {
  const HgMember *member = cutter->layout->members[m].member;
  if (cutter->divisions == NULL || member->model == HG_MEMBER_TRUSS) {
    cut_evenly(cutter, m, member->model, 0, 1, 1);
  } else if (hg_member_has_hinge_zones(member)) {
    int count = hg_member_divisions(member);
    double hinge = 1 - 2 * member->hinge < SLIVER * member->hinge / count ? 0.5 : member->hinge;
    cut_part(cutter, m, 0, hinge, count);
    cut_evenly(cutter, m, HG_MEMBER_ELASTIC, hinge, 1 - hinge,
               (int)ceil((1 - 2 * hinge) * cutter->divisions[m]));
    cut_part(cutter, m, 1 - hinge, 1, count);
  } else {
    cut_part(cutter, m, 0, 1, cutter->divisions[m]);
  }
}

static void join_elements(HgMesh *mesh, int m) {
  const HgLayoutMember *member = &mesh->layout->members[m];
  HgFrameElement *elements = &mesh->elements[mesh->first[m]];
  int n = mesh->first[m + 1] - mesh->first[m];
  for (int k = 0; k < n; k++)
    elements[k].section = &mesh->sections[member->section];
  elements[0].node[0] = member->node[0];
  for (int k = 1; k < n; k++)
    elements[k - 1].node[1] = elements[k].node[0] = mesh->n_nodes++;
  elements[n - 1].node[1] = member->node[1];
  elements[0].releases |= end_releases(mesh->layout, member, 0);
  elements[n - 1].releases |= end_releases(mesh->layout, member, 1);
  mesh->characteristic_length = fmax(mesh->characteristic_length, member->length);
}

/* k = Σ kₐ·a·aᵀ over the support's axes a. Returns whether it has any spring. */
static gboolean spring_init(HgSpring *spring, const HgSupport *support) {
  double(*k)[6] = spring->k;
  gboolean any = FALSE;
  hg_support_axes(support, spring->axes);
  spring->stiffness = support->spring;
  for (int dof = 0; dof < 6; dof++) {
    int block = dof - dof % 3;
    const double *a = spring->axes[dof % 3];
    for (int i = 0; i < 3; i++)
      hg_vec_add(&k[block + i][block], support->spring[dof] * a[i], a, &k[block + i][block]);
    any |= support->spring[dof] != 0;
  }
  return any;
}

static void find_springs(HgMesh *mesh) {
  const HgLayout *layout = mesh->layout;
  mesh->springs = g_new(HgSpring, hg_model_count(layout->model, HG_GROUP_SUPPORTS));
  for (int n = 0; n < layout->n_nodes; n++) {
    HgSpring spring = {.node = n};
    if (layout->nodes[n].support != NULL && spring_init(&spring, layout->nodes[n].support))
      mesh->springs[mesh->n_springs++] = spring;
  }
}

static HgMesh *mesh_new(const HgLayout *layout, const int *divisions, const HgGrading *grading) {
  Cutter cutter = {layout, divisions, grading,
                   g_array_sized_new(FALSE, FALSE, sizeof(HgFrameElement), layout->n_members)};
  HgMesh *mesh = g_atomic_rc_box_new0(HgMesh);
  mesh->layout = hg_layout_ref(layout);
  mesh->sections = hg_elastic_sections_new(layout->model);
  mesh->n_nodes = layout->n_nodes;
  mesh->first = g_new0(int, layout->n_members + 1);
  for (int m = 0; m < layout->n_members; m++) {
    cut_member(&cutter, m);
    mesh->first[m + 1] = (int)cutter.elements->len;
  }
  mesh->n_elements = mesh->first[layout->n_members];
  mesh->elements = (HgFrameElement *)g_array_free(cutter.elements, FALSE);
  for (int m = 0; m < layout->n_members; m++)
    join_elements(mesh, m);
  if (layout->n_members == 0)
    mesh->characteristic_length = 1 / hg_units_si(layout->model->units, HG_Q_LENGTH);
  find_springs(mesh);
  return mesh;
}

HgMesh *hg_mesh_new(const HgLayout *layout, const int *divisions) {
  return mesh_new(layout, divisions, NULL);
}

HgMesh *hg_mesh_new_graded(const HgLayout *layout, const int *divisions) {
  g_autoptr(HgGrading) grading = hg_grading_new(layout);
  return mesh_new(layout, divisions, grading);
}

HgMesh *hg_mesh_ref(const HgMesh *mesh) {
  return g_atomic_rc_box_acquire((HgMesh *)mesh);
}

static void clear(gpointer data) {
  HgMesh *mesh = data;
  hg_layout_unref(mesh->layout);
  g_free(mesh->sections);
  g_free(mesh->elements);
  g_free(mesh->first);
  g_free(mesh->springs);
}

void hg_mesh_unref(HgMesh *mesh) {
  g_atomic_rc_box_release_full(mesh, clear);
}

int hg_mesh_find_element(const HgMesh *mesh, int member, double at) {
  int low = mesh->first[member], high = mesh->first[member + 1] - 1;
  while (low < high) {
    int middle = (low + high) / 2;
    if (at <= mesh->elements[middle].to)
      high = middle;
    else
      low = middle + 1;
  }
  return low;
}

int hg_mesh_named_node(const HgMesh *mesh, int node) {
  for (int p = 0; node >= mesh->layout->n_nodes && p < mesh->n_elements; p++) {
    const HgFrameElement *element = &mesh->elements[p];
    if (element->node[1] == node)
      return mesh->layout->members[element->member].node[element->to > 0.5];
  }
  return node;
}

/* Where the twist is released, the section turns with the other end alone. */
HgPose hg_frame_element_pose(const HgFrameElement *element) {
  double roll = element->releases & HG_RELEASE_TI ? 1 : element->releases & HG_RELEASE_TJ ? 0 : 0.5;
  return (HgPose){.chord = element->chord, .roll = roll, .bar = element->truss};
}

HgBowing hg_frame_element_bowing(const HgFrameElement *element) {
  HgBowing bowing = {0};
  if (!element->truss)
    hg_bowing_init(&bowing, element->section, element->chord.length, element->releases);
  return bowing;
}

/* In the spring's own axes, so that a very stiff one adds no rounding across itself. */
double hg_spring_force(const HgSpring *spring, const double d[6], double force[6]) {
  double work = 0;
  for (int half = 0; half < 6; half += 3) {
    double local[3];
    hg_vec_to_local(spring->axes, d + half, local);
    for (int k = 0; k < 3; k++) {
      work += spring->stiffness[half + k] * local[k] * local[k];
      local[k] *= spring->stiffness[half + k];
    }
    hg_vec_to_global(spring->axes, local, force + half);
  }
  return work;
}
