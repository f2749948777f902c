/* First and second order. Both work in the element's undeformed axes, and differ in that the second lets the
 * sway of the chord lengthen it. */
#include "mechanics/frame/transform.h"

#include "base/vec.h"
#include "base/vectorised.h"
#include "mechanics/frame/corotational.h"

/* Also gives the change of the sway. */
G_ALWAYS_INLINE static inline void deform(const HgPose *pose, const double step[12], double dv[restrict 6],
                                          double sway[2]) {
  const double(*axes)[3] = pose->chord.axes;
  double move[3], turn[3];
  hg_vec_sub(step + 6, step, move);
  hg_vec_sub(step + 9, step + 3, turn);
  hg_vec_to_local(axes, move, move);
  sway[0] = move[1] / pose->chord.length;
  sway[1] = move[2] / pose->chord.length;
  dv[HG_BASIC_N] = move[0] + pose->sway[0] * move[1] + pose->sway[1] * move[2];
  dv[HG_BASIC_T] = hg_vec_dot(axes[0], turn);
  dv[HG_BASIC_YI] = hg_vec_dot(axes[1], step + 3) + sway[1]; /* θy = −w′ */
  dv[HG_BASIC_YJ] = hg_vec_dot(axes[1], step + 9) + sway[1];
  dv[HG_BASIC_ZI] = hg_vec_dot(axes[2], step + 3) - sway[0]; /* θz = v′ */
  dv[HG_BASIC_ZJ] = hg_vec_dot(axes[2], step + 9) - sway[0];
}

static void rate(const HgPose *pose, const double step[12], double dv[6]) {
  double sway[2];
  deform(pose, step, dv, sway);
}

static void linear_advance(HgPose *pose, const double step[12], double dv[6]) {
  rate(pose, step, dv);
}

/* The elongation is u₂ − u₁ + ½L·|sway|². */
HG_VECTORISED static void second_order_advance(HgPose *pose, const double step[12], double dv[6]) {
  double sway[2];
  deform(pose, step, dv, sway);
  dv[HG_BASIC_N] += pose->chord.length * (sway[0] * sway[0] + sway[1] * sway[1]) / 2;
  pose->sway[0] += sway[0];
  pose->sway[1] += sway[1];
  for (int k = 0; k < 4; k++)
    pose->bend[k] += dv[HG_BASIC_YI + k];
}

G_ALWAYS_INLINE static inline void spread(const HgPose *pose, const double q[6], double f[restrict 12]) {
  const HgChord *chord = &pose->chord;
  double N = q[HG_BASIC_N], per_length = 1 / chord->length;
  double at_j[3] = {N, N * pose->sway[0] - (q[HG_BASIC_ZI] + q[HG_BASIC_ZJ]) * per_length,
                    N * pose->sway[1] + (q[HG_BASIC_YI] + q[HG_BASIC_YJ]) * per_length};
  hg_vec_to_global(chord->axes, at_j, f + 6);
  hg_vec_scale(f + 6, -1, f);
  hg_vec_to_global(chord->axes, (double[3]){-q[HG_BASIC_T], q[HG_BASIC_YI], q[HG_BASIC_ZI]}, f + 3);
  hg_vec_to_global(chord->axes, (double[3]){q[HG_BASIC_T], q[HG_BASIC_YJ], q[HG_BASIC_ZJ]}, f + 9);
}

HG_VECTORISED static void forces(const HgPose *pose, const double q[6], double f[12]) {
  spread(pose, q, f);
}

/* K = Bᵀ(kB): what `spread` does to q is done to the twelve columns of kB at once. */
HG_VECTORISED static void linear_stiffness(const HgPose *pose, const double q[6], const double k[6][6],
                                           double K[12][12]) {
  const double(*axes)[3] = pose->chord.axes;
  double kB[6][12], per_length = 1 / pose->chord.length;
  for (int i = 0; i < 6; i++)
    spread(pose, k[i], kB[i]);
  for (int c = 0; c < 3; c++) {
    double x = axes[0][c], y = axes[1][c], z = axes[2][c], along = x + pose->sway[0] * y + pose->sway[1] * z;
#pragma omp simd
    for (int j = 0; j < 12; j++) {
      double T = kB[HG_BASIC_T][j], YI = kB[HG_BASIC_YI][j], YJ = kB[HG_BASIC_YJ][j];
      double ZI = kB[HG_BASIC_ZI][j], ZJ = kB[HG_BASIC_ZJ][j];
      double at_j = along * kB[HG_BASIC_N][j] + (z * (YI + YJ) - y * (ZI + ZJ)) * per_length;
      K[c][j] = -at_j;
      K[3 + c][j] = y * YI + z * ZI - x * T;
      K[6 + c][j] = at_j;
      K[9 + c][j] = y * YJ + z * ZJ + x * T;
    }
  }
}

/* Adds N/L across the axis. */
static void second_order_stiffness(const HgPose *pose, const double q[6], const double k[6][6],
                                   double K[12][12]) {
  const double *y = pose->chord.axes[1], *z = pose->chord.axes[2];
  double string = q[HG_BASIC_N] / pose->chord.length;
  linear_stiffness(pose, q, k, K);
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++) {
      double across = string * (y[i] * y[j] + z[i] * z[j]);
      K[i][j] += across;
      K[i][6 + j] -= across;
      K[6 + i][j] -= across;
      K[6 + i][6 + j] += across;
    }
}

const HgTransform *hg_transform_get(HgGeometry geometry) {
  static const HgTransform linear = {linear_advance, rate, forces, linear_stiffness};
  static const HgTransform second_order = {second_order_advance, rate, forces, second_order_stiffness};
  if (geometry == HG_GEOMETRY_LARGE)
    return hg_transform_corotational();
  return geometry == HG_GEOMETRY_LINEAR ? &linear : &second_order;
}
