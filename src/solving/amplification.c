/* The power method on K⁻¹·G, where G is a rough geometric stiffness of the compressed elements. Its largest
 * eigenvalue is P/(Pcr − P). */
#include "solving/amplification.h"

#include <math.h>

#include "base/vec.h"

static const double MOST = 100;

enum { ITERATIONS = 3 };

static void keep_across(const double axis[3], double scale, double v[3]) {
  double along = hg_vec_dot(axis, v);
  for (int k = 0; k < 3; k++)
    v[k] = scale * (v[k] - along * axis[k]);
}

/* The chord's slope, and for a beam the turning of its ends. */
static void add_softening(const HgFrameElement *element, double compression, const double (*d)[6],
                          double (*sum)[6]) {
  const double *axis = element->chord.axes[0];
  double length = element->chord.length, f[12];
  hg_frame_element_gather(element, d, f);
  for (int k = 0; k < 3; k++) {
    f[k] -= f[6 + k];
    f[6 + k] = -f[k];
  }
  for (int end = 0; end < 12; end += 6) {
    keep_across(axis, compression / length, f + end);
    keep_across(axis, element->truss ? 0 : compression * length / 12, f + end + 3);
  }
  hg_frame_element_scatter(element, f, sum);
}

static void soften(const HgStructure *structure, const double *shape, double *forces) {
  const HgMesh *mesh = structure->mesh;
  g_autofree double(*d)[6] = hg_mesh_new_nodal(mesh);
  g_autofree double(*sum)[6] = hg_mesh_new_nodal(mesh);
  hg_equations_expand(structure->equations, shape, d);
  for (int e = 0; e < mesh->n_elements; e++)
    add_softening(&mesh->elements[e], fmax(0, -hg_frame_axial_force(structure->frame, e)), d, sum);
  hg_equations_reduce(structure->equations, sum, forces);
}

/* Scales the shape to unit size, and stirs in a little of every other. */
static void stir(const HgEquations *equations, double *shape) {
  double size = hg_motion_size(equations, shape);
  for (int e = 0; e < equations->n; e++)
    shape[e] = (size > 0 ? shape[e] / size : 0) + 1e-3 * cos((double)e * e) / equations->lengths[e];
}

double hg_amplification_estimate(HgTangent *tangent, double *shape) {
  g_autofree double *forces = hg_tangent_new_vector(tangent);
  double eigenvalue = 0;
  stir(tangent->structure->equations, shape);
  for (int k = 0; k < ITERATIONS; k++) {
    soften(tangent->structure, shape, forces);
    double work = hg_tangent_work(tangent, forces, shape);
    hg_tangent_solve(tangent, forces, shape);
    eigenvalue = work > 0 ? hg_tangent_work(tangent, forces, shape) / work : 0;
  }
  return CLAMP(1 + eigenvalue, 1, MOST);
}
