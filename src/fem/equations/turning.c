#include "fem/equations/turning.h"

#include "base/vec.h"
#include "mechanics/frame/rotation.h"

static void restrain(HgTurning *turnings, const HgElementSet *set) {
  for (int e = 0; e < set->count; e++)
    for (int corner = 0; corner < hg_element_count_nodes(set, e); corner++) {
      double axes[3][3];
      if (set->family->stiffened_axes(set, e, corner, axes) > 0)
        turnings[hg_element_nodes(set, e)[corner]].restrained = TRUE;
    }
}

HgTurning *hg_turnings_new(const HgElements *elements, const HgEquations *equations) {
  HgTurning *turnings = g_new(HgTurning, equations->n_nodes + 1);
  for (int n = 0; n < equations->n_nodes; n++) {
    const HgBasis *basis = &equations->freedoms[n].basis[1];
    turnings[n] = (HgTurning){basis->free > 0 || basis->unstiffened < 3, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  }
  HG_FOR_EACH_SET (set, elements)
    if (set->family->on_rotation_vectors)
      restrain(turnings, set);
  return turnings;
}

void hg_turning_advance(HgTurning *turning, double psi[3], double change[3]) {
  if (turning->restrained) {
    hg_rotation_add(psi, change, change);
    hg_rotation_tangent(psi, turning->T);
  } else {
    hg_vec_add(turning->near, 1, change, turning->near);
    hg_rotation_spin(psi, change, turning->near);
  }
}

void hg_turning_reset(HgTurning *turning, const double psi[3]) {
  hg_vec_copy(psi, turning->near);
  if (turning->restrained)
    hg_rotation_tangent(psi, turning->T);
}

void hg_turning_stiffness(const HgTurning *turning, int first, int width, double *K) {
  if (!turning->restrained)
    return;
  gsize stride = width;
  for (gsize i = 0; i < stride; i++)
    hg_vec_to_global(turning->T, K + i * stride + first, K + i * stride + first);
  for (gsize j = 0; j < stride; j++) {
    double *top = K + first * stride + j, column[3] = {top[0], top[stride], top[2 * stride]};
    hg_vec_to_global(turning->T, column, column);
    for (gsize k = 0; k < 3; k++)
      top[k * stride] = column[k];
  }
}

void hg_turning_add_skew(const HgTurning *turning, const double moment[3], const double change[3],
                         double sum[3]) {
  double skew[3];
  hg_vec_to_local(turning->T, change, skew);
  hg_vec_cross(moment, skew, skew);
  hg_vec_to_global(turning->T, skew, skew);
  hg_vec_add(sum, -0.5, skew, sum);
}
