/* The basic system: an element with its rigid-body motion taken out, simply supported and held along and
 * about its axis at i. Elements work in it alone; a transformation (transform.h) ties it to the nodes.
 *
 * The deformations v are the elongation, the twist, and the end rotations measured from the chord. The forces
 * q that work on them are N and T at j, and the moments that the nodes put on the two ends. */
#pragma once

typedef enum {
  HG_BASIC_N,
  HG_BASIC_T,
  HG_BASIC_YI,
  HG_BASIC_YJ,
  HG_BASIC_ZI,
  HG_BASIC_ZJ,
} HgBasic;

/* q = k·v */
static inline void hg_basic_multiply(const double k[6][6], const double v[6], double q[6]) {
  for (int i = 0; i < 6; i++) {
    q[i] = 0;
    for (int j = 0; j < 6; j++)
      q[i] += k[i][j] * v[j];
  }
}

/* The order of a member's six forces: in member axes, on the cut face whose outward normal is +x. Under
 * `large` those axes follow the bent member, or the chord of each element where it has `divisions`. */
typedef enum { HG_N, HG_VY, HG_VZ, HG_T, HG_MY, HG_MZ } HgForce;
