/* Three-component vectors as plain arrays. An output may be one of the inputs. */
#pragma once

#include <math.h>

static inline void hg_vec_set(double out[3], double x, double y, double z) {
  out[0] = x;
  out[1] = y;
  out[2] = z;
}

static inline void hg_vec_copy(const double a[3], double out[3]) {
  hg_vec_set(out, a[0], a[1], a[2]);
}

static inline void hg_vec_sub(const double a[3], const double b[3], double out[3]) {
  hg_vec_set(out, a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/* out = a + factor·b */
static inline void hg_vec_add(const double a[3], double factor, const double b[3], double out[3]) {
  hg_vec_set(out, a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]);
}

static inline void hg_vec_scale(const double a[3], double factor, double out[3]) {
  hg_vec_set(out, factor * a[0], factor * a[1], factor * a[2]);
}

/* The point at the fraction t of the way from a to b. */
static inline void hg_vec_mix(const double a[3], const double b[3], double t, double out[3]) {
  hg_vec_set(out, a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2]));
}

static inline double hg_vec_dot(const double a[3], const double b[3]) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline void hg_vec_cross(const double a[3], const double b[3], double out[3]) {
  hg_vec_set(out, a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
}

static inline double hg_vec_norm(const double a[3]) {
  return sqrt(hg_vec_dot(a, a));
}

static inline double hg_vec_distance(const double a[3], const double b[3]) {
  double d[3];
  hg_vec_sub(a, b, d);
  return hg_vec_norm(d);
}

/* Returns the length it had; a zero vector stays zero. */
static inline double hg_vec_normalise(double a[3]) {
  double norm = hg_vec_norm(a);
  if (norm > 0)
    hg_vec_set(a, a[0] / norm, a[1] / norm, a[2] / norm);
  return norm;
}

/* `axes` holds the local unit vectors as rows, in global components. */
static inline void hg_vec_to_local(const double axes[3][3], const double a[3], double out[3]) {
  hg_vec_set(out, hg_vec_dot(axes[0], a), hg_vec_dot(axes[1], a), hg_vec_dot(axes[2], a));
}

static inline void hg_vec_to_global(const double axes[3][3], const double a[3], double out[3]) {
  hg_vec_set(out, axes[0][0] * a[0] + axes[1][0] * a[1] + axes[2][0] * a[2],
             axes[0][1] * a[0] + axes[1][1] * a[1] + axes[2][1] * a[2],
             axes[0][2] * a[0] + axes[1][2] * a[1] + axes[2][2] * a[2]);
}
