#include "fem/turning.h"

#include "base/vec.h"
#include "mechanics/frame/rotation.h"

HgTurning *hg_turnings_new(const HgMesh *mesh, const HgEquations *equations) {
  HgTurning *turnings = g_new(HgTurning, mesh->n_nodes + 1);
  for (int n = 0; n < mesh->n_nodes; n++) {
    const HgBasis *basis = &equations->freedoms[n].basis[1];
    turnings[n] = (HgTurning){basis->free > 0 || basis->unstiffened < 3, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  }
  for (int s = 0; s < mesh->n_springs; s++)
    turnings[mesh->springs[s].node].restrained |= hg_vec_norm(mesh->springs[s].stiffness + HG_RX) > 0;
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

void hg_turning_stiffness(const HgTurning *turning, int first, double K[12][12]) {
  if (!turning->restrained)
    return;
  for (int i = 0; i < 12; i++)
    hg_vec_to_global(turning->T, &K[i][first], &K[i][first]);
  for (int j = 0; j < 12; j++) {
    double column[3] = {K[first][j], K[first + 1][j], K[first + 2][j]};
    hg_vec_to_global(turning->T, column, column);
    for (int k = 0; k < 3; k++)
      K[first + k][j] = column[k];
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
