#include "analysis/structure/elements.h"

#include "mechanics/bar.h"
#include "mechanics/force-beam.h"
#include "mechanics/midpoint.h"
#include "mechanics/truss.h"

typedef struct {
  const HgLayout *layout;
  HgFiberMesh **fibers; /* [2·section + whether it is plane], each made when it is first needed */
} Maker;

/* A member of a plane frame that is rolled bends about its z axis too, and must be able to yield about it. */
static const HgFiberMesh *get_fibers(Maker *maker, const HgPiece *piece) {
  const HgModel *model = maker->layout->model;
  int s = maker->layout->members[piece->member].section;
  gboolean plane = model->space == HG_SPACE_XZ && !hg_piece_is_rolled(piece);
  HgFiberMesh **fibers = &maker->fibers[2 * s + plane];
  if (*fibers == NULL)
    *fibers =
        hg_bar_mesh_new(model, hg_model_get(model, HG_GROUP_SECTIONS, s), plane ? HG_SPACE_XZ : HG_SPACE_3D);
  return *fibers;
}

static HgFrameElement *elastic_new(const HgPiece *piece) {
  return (piece->truss ? hg_truss_new : hg_beam_new)(piece->section, piece->chord.length, piece->releases);
}

static gboolean can_yield(const HgFiberMesh *fibers) {
  for (int f = 0; f < hg_fiber_mesh_count(fibers); f++)
    if (hg_fiber_mesh_cell(fibers, f)->law->kind != HG_LAW_ELASTIC)
      return TRUE;
  return FALSE;
}

/* One that slides in a floor is never strained. */
static HgFrameElement *truss_new(Maker *maker, const HgPiece *piece, HgCarries carries) {
  const HgFiberMesh *fibers = get_fibers(maker, piece);
  if (piece->releases & HG_RELEASE_N || (carries == HG_CARRIES_BOTH && !can_yield(fibers)))
    return elastic_new(piece);
  return hg_bar_new(fibers, piece->chord.length, carries);
}

static HgFrameElement *yielding_new(Maker *maker, const HgPiece *piece) {
  const HgMember *member = maker->layout->members[piece->member].member;
  switch (piece->model) {
  case HG_MEMBER_FIBER:
    return hg_force_beam_new(get_fibers(maker, piece), piece->chord.length, piece->releases, member->points);
  case HG_MEMBER_FIBER_MIDPOINT:
    return hg_midpoint_new(get_fibers(maker, piece), piece->chord.length, piece->releases);
  case HG_MEMBER_TRUSS: return truss_new(maker, piece, member->carries);
  default: return elastic_new(piece);
  }
}

gboolean hg_piece_carries_only_tension(const HgMesh *mesh, const HgPiece *piece) {
  return piece->truss && mesh->layout->members[piece->member].member->carries == HG_CARRIES_TENSION;
}

static HgFrameElement *unyielding_new(const HgMesh *mesh, const HgPiece *piece, HgMaterials materials) {
  if (!hg_piece_carries_only_tension(mesh, piece))
    return elastic_new(piece);
  if (materials == HG_MATERIALS_ONE_WAY)
    return hg_truss_new_tension_only(piece->section, piece->chord.length, piece->releases);
  HgFrameElement *truss = elastic_new(piece);
  hg_truss_set_share(truss, HG_ONE_WAY_SHARE);
  return truss;
}

HgFrameElement **hg_elements_new(const HgMesh *mesh, HgMaterials materials) {
  int n_meshes = 2 * hg_model_count(mesh->layout->model, HG_GROUP_SECTIONS);
  Maker maker = {mesh->layout, g_new0(HgFiberMesh *, n_meshes)};
  HgFrameElement **elements = g_new(HgFrameElement *, mesh->n_pieces);
  for (int p = 0; p < mesh->n_pieces; p++) {
    const HgPiece *piece = &mesh->pieces[p];
    elements[p] = materials == HG_MATERIALS_YIELDING ? yielding_new(&maker, piece)
                                                     : unyielding_new(mesh, piece, materials);
  }
  for (int s = 0; s < n_meshes; s++)
    g_clear_pointer(&maker.fibers[s], hg_fiber_mesh_unref);
  g_free(maker.fibers);
  return elements;
}

void hg_elements_free(HgFrameElement **elements, const HgMesh *mesh) {
  for (int p = 0; p < mesh->n_pieces; p++)
    hg_element_free(elements[p]);
  g_free(elements);
}
