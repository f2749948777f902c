/* The force-based element's flexibilities, and the stiffness that is their inverse. */
#include <math.h>

#include "base/vectorised.h"
#include "mechanics/frame/force-beam-private.h"

/* One step of Gauss–Jordan on a symmetric n × n matrix: after one for each row, it is minus its inverse. With
 * no `inverse` of the pivot, the row and the column are left out and become 0. */
static inline void sweep(int n, double *a, int r, double inverse) {
  double row[6];
  memcpy(row, a + (gsize)n * r, n * sizeof *row);
#pragma GCC unroll 6
  for (int i = 0; i < n; i++) {
    double factor = row[i] * inverse;
#pragma GCC unroll 6
    for (int j = 0; j < n; j++)
      a[n * i + j] -= factor * row[j];
  }
#pragma GCC unroll 6
  for (int i = 0; i < n; i++)
    a[n * i + r] = a[n * r + i] = row[i] * inverse;
  a[n * r + r] = -inverse;
}

/* f = D⁻¹ */
static inline void invert_section(const HgForceBeam *beam, const double D[3][3], gboolean stiffened,
                                  HgStationTangent *tangent) {
  double a[9];
  int negative = 0;
  memcpy(a, D, sizeof a);
#pragma GCC unroll 6
  for (int r = 0; r < 3; r++) {
    double pivot = stiffened ? fabs(a[3 * r + r]) : a[3 * r + r], least = beam->floor * beam->stiffness[r];
    if (fabs(pivot) < least)
      pivot = least;
    negative += least > 0 && pivot < 0;
    sweep(3, a, r, least > 0 ? 1 / pivot : 0);
  }
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++)
      tangent->f[i][j] = -a[3 * i + j];
  memcpy(tangent->D, D, sizeof tangent->D);
  tangent->negative = negative;
}

/* F += w·bᵀf·b, row by row. */
static inline void add_flexibility(const HgForceStation *station, double F[6][6]) {
  const double(*f)[3] = station->trial.tangent.f;
  hg_station_add(station, f[0], F[HG_BASIC_N]);
  for (int plane = 0; plane < 2; plane++)
    for (int end = 0; end < 2; end++) {
      double b = end ? station->at : station->at - 1;
      const double *row = f[1 + plane];
      hg_station_add(station, (double[3]){b * row[0], b * row[1], b * row[2]},
                     F[HG_BASIC_YI + 2 * plane + end]);
    }
}

/* k = F⁻¹ over the forces that are not released. Returns in how many directions it is negative. */
static inline int invert_element(const double F[6][6], guint releases, double k[6][6]) {
  double a[36];
  int negative = 0;
  memcpy(a, F, sizeof a);
#pragma GCC unroll 6
  for (int r = 0; r < 6; r++) {
    if (r == HG_BASIC_T)
      continue;
    double inverse = releases & 1U << r ? 0 : 1 / a[6 * r + r];
    negative += inverse < 0;
    sweep(6, a, r, inverse);
  }
  for (int i = 0; i < 6; i++)
    for (int j = 0; j < 6; j++)
      k[i][j] = -a[6 * i + j];
  return negative;
}

/* Of two symmetric matrices. */
static inline gboolean are_equal(const double a[3][3], const double b[3][3]) {
  return a[0][0] == b[0][0] && a[0][1] == b[0][1] && a[0][2] == b[0][2] && a[1][1] == b[1][1] &&
         a[1][2] == b[1][2] && a[2][2] == b[2][2];
}

/* By the inertia of the whole system, the sections are stable between fixed ends when F has as many negative
 * directions as they have together. */
HG_VECTORISED static void join_sections(HgForceBeam *beam) {
  double F[6][6] = {0};
  int softening = 0;
  for (int s = 0; s < beam->element.n_sections; s++) {
    softening += beam->stations[s].trial.tangent.negative;
    add_flexibility(&beam->stations[s], F);
  }
  beam->trial.stable = invert_element(F, beam->releases, beam->trial.k) == softening;
}

gboolean hg_force_beam_linearise(HgForceBeam *beam, gboolean stiffened) {
  gboolean plain = !stiffened && beam->floor == HG_FORCE_BEAM_FLOOR, changed = FALSE;
  for (int s = 0; s < beam->element.n_sections; s++) {
    HgStationTangent *tangent = &beam->stations[s].trial.tangent;
    const double(*D)[3] = hg_fiber_section_trial(beam->stations[s].fibers)->D;
    if (plain && beam->trial.plain && are_equal(D, tangent->D))
      continue;
    invert_section(beam, D, stiffened, tangent);
    changed = TRUE;
  }
  beam->trial.plain = plain;
  if (changed)
    join_sections(beam);
  return changed;
}
