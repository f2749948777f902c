#include "mechanics/frame/rotation.h"

#include <glib.h>
#include <math.h>

#include "base/clones.h"
#include "base/vec.h"

static const double SMALL_CHANGE = 1e-5; /* whose cube is lost in rounding */
static const double NO_AXIS = 1e-7;      /* so near a whole turn, the axis is mostly rounding */

enum { STUMPFF_TERMS = 7 }; /* after the first; below z = 1 the next is lost in rounding */

/* cₙ = 1/n! − z·cₙ₊₂ loses no digits downwards while z is small, and upwards once it is large. */
G_ALWAYS_INLINE static inline void find_stumpff(double z, double c[6]) {
  static const double over_factorial[6] = {1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0};
  if (z < 1) {
    for (int n = 4; n < 6; n++) {
      double tail = 1;
      for (int k = n + 2 * STUMPFF_TERMS; k > n; k -= 2)
        tail = 1 - z * (1.0 / (k * (k - 1))) * tail;
      c[n] = over_factorial[n] * tail;
    }
    for (int n = 3; n >= 0; n--)
      c[n] = over_factorial[n] - z * c[n + 2];
  } else {
    double t = sqrt(z);
    c[0] = cos(t);
    c[1] = sin(t) / t;
    for (int n = 0; n < 4; n++)
      c[n + 2] = (over_factorial[n] - c[n]) / z;
  }
}

HG_VECTORISED HgQuaternion hg_quaternion_from_vector(const double vector[3]) {
  double c[6];
  find_stumpff(hg_vec_dot(vector, vector) / 4, c);
  HgQuaternion q = {c[0]};
  hg_vec_scale(vector, c[1] / 2, q.v);
  return q;
}

HgQuaternion hg_quaternion_multiply(HgQuaternion a, HgQuaternion b) {
  HgQuaternion q = {a.w * b.w - hg_vec_dot(a.v, b.v)};
  hg_vec_cross(a.v, b.v, q.v);
  hg_vec_add(q.v, a.w, b.v, q.v);
  hg_vec_add(q.v, b.w, a.v, q.v);
  return q;
}

HgQuaternion hg_quaternion_invert(HgQuaternion q) {
  return (HgQuaternion){q.w, {-q.v[0], -q.v[1], -q.v[2]}};
}

void hg_quaternion_rotate(HgQuaternion q, const double vector[3], double out[3]) {
  double once[3], twice[3];
  hg_vec_cross(q.v, vector, once);
  hg_vec_cross(q.v, once, twice);
  hg_vec_add(vector, 2 * q.w, once, out);
  hg_vec_add(out, 2, twice, out);
}

HG_VECTORISED HgStumpff hg_stumpff(double z) {
  double c[6];
  find_stumpff(z, c);
  HgStumpff out;
  for (int n = 0; n < 4; n++) {
    out.c[n] = c[n];
    out.slope[n] = (n * c[n + 2] - c[n + 1]) / 2;
  }
  return out;
}

static void nearest_vector(HgQuaternion q, const double near[3], double out[3]) {
  double axis[3];
  hg_vec_copy(hg_vec_norm(q.v) < NO_AXIS && hg_vec_norm(near) > G_PI ? near : q.v, axis);
  hg_vec_normalise(axis);
  double angle = 2 * atan2(hg_vec_dot(q.v, axis), q.w);
  hg_vec_scale(axis, angle + 2 * G_PI * round((hg_vec_dot(near, axis) - angle) / (2 * G_PI)), out);
}

void hg_rotation_spin(double psi[3], const double spin[3], const double near[3]) {
  HgQuaternion q = hg_quaternion_multiply(hg_quaternion_from_vector(spin), hg_quaternion_from_vector(psi));
  nearest_vector(q, near, psi);
}

/* The difference of two rotations would drown a small change in rounding, so that takes the midpoint rule. */
void hg_rotation_add(double psi[3], const double change[3], double spin[3]) {
  double middle[3], after[3], T[3][3];
  hg_vec_add(psi, 0.5, change, middle);
  hg_vec_add(psi, 1, change, after);
  gboolean small = hg_vec_norm(change) < SMALL_CHANGE;
  hg_rotation_tangent(middle, T);
  hg_vec_to_local(T, change, spin);
  if (!small) {
    HgQuaternion back = hg_quaternion_invert(hg_quaternion_from_vector(psi));
    nearest_vector(hg_quaternion_multiply(hg_quaternion_from_vector(after), back), spin, spin);
  }
  hg_vec_copy(after, psi);
}

/* T = c₁·I + c₂·[ψ×] + c₃·ψψᵀ */
void hg_rotation_tangent(const double psi[3], double T[3][3]) {
  HgStumpff s = hg_stumpff(hg_vec_dot(psi, psi));
  for (int i = 0; i < 3; i++) {
    hg_vec_scale(psi, s.c[3] * psi[i], T[i]);
    T[i][i] += s.c[1];
    T[i][(i + 1) % 3] -= s.c[2] * psi[(i + 2) % 3];
    T[i][(i + 2) % 3] += s.c[2] * psi[(i + 1) % 3];
  }
}

/* Tᵀm = c₁·m − c₂·ψ × m + c₃·(ψ·m)ψ, whose derivative is c₃·(ψ·m)I + a·ψᵀ + c₃·ψmᵀ and a skew part. */
void hg_rotation_curvature(const double psi[3], const double m[3], double out[3][3]) {
  HgStumpff s = hg_stumpff(hg_vec_dot(psi, psi));
  double along = hg_vec_dot(psi, m), a[3];
  hg_vec_cross(psi, m, a);
  hg_vec_scale(a, -2 * s.slope[2], a);
  hg_vec_add(a, 2 * s.slope[1] + s.c[3], m, a);
  hg_vec_add(a, 2 * s.slope[3] * along, psi, a);
  for (int i = 0; i < 3; i++) {
    for (int j = 0; j < 3; j++)
      out[i][j] = (a[i] * psi[j] + psi[i] * a[j]) / 2;
    out[i][i] += s.c[3] * along;
  }
}
