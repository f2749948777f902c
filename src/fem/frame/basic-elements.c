#include "fem/frame/basic-elements.h"

#include "mechanics/frame/bar.h"
#include "mechanics/frame/force-beam.h"
#include "mechanics/frame/midpoint.h"
#include "mechanics/frame/truss.h"

typedef struct {
  const HgLayout *layout;
  HgFiberMesh **fibers; /* [2·section + whether it is plane], each made when it is first needed */
} Maker;

/* A member of a plane frame that is rolled bends about its z axis too, and must be able to yield about it. */
static const HgFiberMesh *get_fibers(Maker *maker, const HgFrameElement *element) {
  const HgModel *model = maker->layout->model;
  int s = maker->layout->members[element->member].section;
  gboolean plane = model->space == HG_SPACE_XZ && !hg_frame_element_is_rolled(element);
  HgFiberMesh **fibers = &maker->fibers[2 * s + plane];
  if (*fibers == NULL)
    *fibers =
        hg_bar_mesh_new(model, hg_model_get(model, HG_GROUP_SECTIONS, s), plane ? HG_SPACE_XZ : HG_SPACE_3D);
  return *fibers;
}

static HgBasicElement *elastic_new(const HgFrameElement *element) {
  return (element->truss ? hg_truss_new : hg_beam_new)(element->section, element->chord.length,
                                                       element->releases);
}

static gboolean can_yield(const HgFiberMesh *fibers) {
  for (int f = 0; f < hg_fiber_mesh_count(fibers); f++)
    if (hg_fiber_mesh_cell(fibers, f)->law->kind != HG_LAW_ELASTIC)
      return TRUE;
  return FALSE;
}

/* One that slides in a floor is never strained. */
static HgBasicElement *truss_new(Maker *maker, const HgFrameElement *element, HgCarries carries) {
  const HgFiberMesh *fibers = get_fibers(maker, element);
  if (element->releases & HG_RELEASE_N || (carries == HG_CARRIES_BOTH && !can_yield(fibers)))
    return elastic_new(element);
  return hg_bar_new(fibers, element->chord.length, carries);
}

static HgBasicElement *yielding_new(Maker *maker, const HgFrameElement *element) {
  const HgMember *member = maker->layout->members[element->member].member;
  switch (element->model) {
  case HG_MEMBER_FIBER:
    return hg_force_beam_new(get_fibers(maker, element), element->chord.length, element->releases,
                             member->points);
  case HG_MEMBER_FIBER_MIDPOINT:
    return hg_midpoint_new(get_fibers(maker, element), element->chord.length, element->releases);
  case HG_MEMBER_TRUSS: return truss_new(maker, element, member->carries);
  default: return elastic_new(element);
  }
}

gboolean hg_frame_element_carries_only_tension(const HgMesh *mesh, const HgFrameElement *element) {
  return element->truss && mesh->layout->members[element->member].member->carries == HG_CARRIES_TENSION;
}

static HgBasicElement *unyielding_new(const HgMesh *mesh, const HgFrameElement *element,
                                      HgMaterials materials) {
  if (!hg_frame_element_carries_only_tension(mesh, element))
    return elastic_new(element);
  if (materials == HG_MATERIALS_ONE_WAY)
    return hg_truss_new_tension_only(element->section, element->chord.length, element->releases);
  HgBasicElement *truss = elastic_new(element);
  hg_truss_set_share(truss, HG_ONE_WAY_SHARE);
  return truss;
}

HgBasicElement **hg_basic_elements_new(const HgMesh *mesh, HgMaterials materials) {
  int n_meshes = 2 * hg_model_count(mesh->layout->model, HG_GROUP_SECTIONS);
  Maker maker = {mesh->layout, g_new0(HgFiberMesh *, n_meshes)};
  HgBasicElement **basic_elements = g_new(HgBasicElement *, mesh->n_elements);
  for (int p = 0; p < mesh->n_elements; p++) {
    const HgFrameElement *element = &mesh->elements[p];
    basic_elements[p] = materials == HG_MATERIALS_YIELDING ? yielding_new(&maker, element)
                                                           : unyielding_new(mesh, element, materials);
  }
  for (int s = 0; s < n_meshes; s++)
    g_clear_pointer(&maker.fibers[s], hg_fiber_mesh_unref);
  g_free(maker.fibers);
  return basic_elements;
}

void hg_basic_elements_free(HgBasicElement **basic_elements, const HgMesh *mesh) {
  for (int p = 0; p < mesh->n_elements; p++)
    hg_basic_element_free(basic_elements[p]);
  g_free(basic_elements);
}
