#include "fem/mesh/mesh.h"

#include <math.h>

#include "base/vec.h"
#include "fem/mesh/grading.h"
#include "model/extent.h"

/* An elastic part shorter than this share of the elements beside it would only add rounding. */
static const double SLIVER = 0.1;

/* What the elements are made from. */
typedef struct {
  const HgLayout *layout;
  const int *divisions;     /* or NULL */
  const HgGrading *grading; /* or NULL */
  GArray *elements;         /* of HgFrameElement, so far */
} Divider;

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

static void add_element(Divider *divider, int m, HgMemberModel model, double from, double to, double length) {
  HgFrameElement element = {.member = m,
                            .from = from,
                            .to = to,
                            .chord.length = length,
                            .model = model,
                            .truss = model == HG_MEMBER_TRUSS};
  memcpy(element.chord.axes, divider->layout->members[m].axes, sizeof element.chord.axes);
  g_array_append_val(divider->elements, element);
}

static void divide_evenly(Divider *divider, int m, HgMemberModel model, double from, double to, int count) {
  for (int k = 0; k < count; k++)
    add_element(divider, m, model, from + (to - from) * k / count,
                k + 1 == count ? to : from + (to - from) * (k + 1) / count,
                divider->layout->members[m].length * (to - from) / count);
}

/* Into `count` equal elements of the member's own model, unless it is graded. */
static void divide_part(Divider *divider, int m, double from, double to, int count) {
  const HgLayoutMember *member = &divider->layout->members[m];
  if (divider->grading == NULL || !hg_member_is_graded(member->member)) {
    divide_evenly(divider, m, member->member->model, from, to, count);
    return;
  }
  g_autoptr(GArray) ends = g_array_new(FALSE, FALSE, sizeof(double));
  hg_grading_divide(divider->grading, m, from, to, ends);
  for (guint k = 0; k < ends->len; k++) {
    double next = g_array_index(ends, double, k);
    add_element(divider, m, member->member->model, from, next, member->length * (next - from));
    from = next;
  }
}

static void divide_member(Divider *divider, int m) {
  const HgMember *member = divider->layout->members[m].member;
  if (divider->divisions == NULL || member->model == HG_MEMBER_TRUSS) {
    divide_evenly(divider, m, member->model, 0, 1, 1);
  } else if (hg_member_has_hinge_zones(member)) {
    int count = hg_member_divisions(member);
    double hinge = 1 - 2 * member->hinge < SLIVER * member->hinge / count ? 0.5 : member->hinge;
    divide_part(divider, m, 0, hinge, count);
    divide_evenly(divider, m, HG_MEMBER_ELASTIC, hinge, 1 - hinge,
                  (int)ceil((1 - 2 * hinge) * divider->divisions[m]));
    divide_part(divider, m, 1 - hinge, 1, count);
  } else {
    divide_part(divider, m, 0, 1, divider->divisions[m]);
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

static void place_nodes(HgMesh *mesh) {
  const HgLayout *layout = mesh->layout;
  mesh->at = g_malloc_n(mesh->n_nodes + 1, sizeof *mesh->at);
  for (int n = 0; n < layout->n_nodes; n++)
    hg_vec_copy(layout->nodes[n].at, mesh->at[n]);
  for (const HgFrameElement *element = mesh->elements; element < mesh->elements + mesh->n_elements; element++)
    if (element->node[1] >= layout->n_nodes)
      hg_layout_member_point(layout, element->member, element->to, mesh->at[element->node[1]]);
}

static HgMesh *mesh_new(const HgLayout *layout, const int *divisions, const HgGrading *grading) {
  Divider divider = {layout, divisions, grading,
                     g_array_sized_new(FALSE, FALSE, sizeof(HgFrameElement), layout->n_members)};
  HgMesh *mesh = g_atomic_rc_box_new0(HgMesh);
  mesh->layout = hg_layout_ref(layout);
  mesh->sections = hg_elastic_sections_new(layout->model);
  mesh->n_nodes = layout->n_nodes;
  mesh->first = g_new0(int, layout->n_members + 1);
  for (int m = 0; m < layout->n_members; m++) {
    divide_member(&divider, m);
    mesh->first[m + 1] = (int)divider.elements->len;
  }
  mesh->n_elements = mesh->first[layout->n_members];
  mesh->elements = (HgFrameElement *)g_array_free(divider.elements, FALSE);
  for (int m = 0; m < layout->n_members; m++)
    join_elements(mesh, m);
  if (layout->n_members == 0)
    mesh->characteristic_length = 1 / hg_units_si(layout->model->units, HG_Q_LENGTH);
  place_nodes(mesh);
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
  g_free(mesh->at);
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
  for (int e = 0; node >= mesh->layout->n_nodes && e < mesh->n_elements; e++) {
    const HgFrameElement *element = &mesh->elements[e];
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
