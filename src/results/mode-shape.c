#include "results/mode-shape.h"

#include <math.h>

#include "base/vec.h"
#include "results/snapshot.h"

static const double TIE = 1e-6;        /* sizes that differ by less are equal, and the first of them counts */
static const double ONLY_TWIST = 1e-6; /* a displacement beside a rotation times the longest member */

enum { ROUGH = 4, FINE = 64 }; /* samples in an element */

typedef struct {
  int element;
  double size, move[3];
} Peak;

static void consider(Peak *peak, int element, const double move[3]) {
  if (hg_vec_norm(move) > peak->size * (1 + TIE))
    *peak = (Peak){element, hg_vec_norm(move), {move[0], move[1], move[2]}};
}

static void climb(const HgState *shape, int e, int samples, Peak *peak) {
  const HgFrameElement *element = &shape->members->mesh->elements[e];
  for (int s = 0; s <= samples; s++) {
    double move[3];
    hg_state_member_displacement(shape, element->member,
                                 element->from + (element->to - element->from) * s / samples, move);
    consider(peak, e, move);
  }
}

/* The largest component, with its sign, stands for the whole. */
static double signed_size(const Peak *peak) {
  int axis = 0;
  for (int k = 1; k < 3; k++)
    if (fabs(peak->move[k]) > fabs(peak->move[axis]) * (1 + TIE))
      axis = k;
  return copysign(peak->size, peak->move[axis]);
}

/* Of the nodes' displacements, from HG_UX, or of their rotations, from HG_RX. */
static Peak find_nodal_peak(const HgState *shape, HgDof first) {
  Peak peak = {0};
  for (int n = 0; n < shape->members->mesh->n_nodes; n++)
    consider(&peak, 0, shape->displacement[n] + first);
  return peak;
}

/* No point of an element moves farther: it bulges by less than its length times the turns of its ends from
 * its chord. */
static double bound_move(const HgState *shape, const HgFrameElement *element) {
  const double *d_i = shape->displacement[element->node[0]], *d_j = shape->displacement[element->node[1]];
  return fmax(hg_vec_norm(d_i), hg_vec_norm(d_j)) + hg_vec_distance(d_i, d_j) +
         element->chord.length * (hg_vec_norm(d_i + 3) + hg_vec_norm(d_j + 3)) / 2;
}

/* How far the point that moves most does, or else the node that turns most. */
static double find_peak(const HgState *shape) {
  const HgMesh *mesh = shape->members->mesh;
  Peak peak = {0}, of_nodes = find_nodal_peak(shape, HG_UX), turn = find_nodal_peak(shape, HG_RX);
  for (int e = 0; e < mesh->n_elements; e++)
    if (bound_move(shape, &mesh->elements[e]) >= of_nodes.size * (1 - 2 * TIE))
      climb(shape, e, ROUGH, &peak);
  for (int e = MAX(peak.element - 1, 0), end = MIN(peak.element + 2, mesh->n_elements); e < end; e++)
    climb(shape, e, FINE, &peak);
  consider(&peak, 0, of_nodes.move);
  return signed_size(peak.size > ONLY_TWIST * turn.size * mesh->characteristic_length ? &peak : &turn);
}

HgState *hg_mode_shape(const HgStructure *structure, const double *unknowns, double *scale) {
  g_autofree double(*d)[6] = hg_mesh_new_nodal(structure->mesh);
  hg_equations_expand(structure->equations, unknowns, d);
  HgState *shape = hg_snapshot_shape(structure, d);
  double peak = find_peak(shape);
  hg_snapshot_divide_shape(shape, peak);
  if (scale != NULL)
    *scale = 1 / peak;
  return shape;
}

/* The element bends as if clamped at i, and turns as a whole until it meets node j. */
void hg_mode_sample(const HgState *shape, int member, double at, double out[6]) {
  const HgMemberStates *members = shape->members;
  int e = hg_mesh_find_element(members->mesh, member, at);
  const HgFrameElement *element = &members->mesh->elements[e];
  const double *d_i = shape->displacement[element->node[0]], *d_j = shape->displacement[element->node[1]];
  double t = hg_frame_element_place(element, at), here[6], tip[6], apart[3], turn[3];
  hg_span_deflection(&members->spans[e], element->section, members->start[e], t, here);
  hg_span_deflection(&members->spans[e], element->section, members->start[e], 1, tip);
  hg_vec_sub(d_j, d_i, apart);
  hg_vec_to_local(element->chord.axes, apart, apart);
  hg_vec_mix(d_i + 3, d_j + 3, t, turn);
  hg_vec_set(turn, hg_vec_dot(element->chord.axes[0], turn),
             here[4] - (apart[2] - tip[2]) / element->chord.length,
             here[5] + (apart[1] - tip[1]) / element->chord.length);
  hg_state_member_displacement(shape, member, at, out);
  hg_vec_to_global(element->chord.axes, turn, out + 3);
}
