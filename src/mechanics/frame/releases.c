/* The released forces are the gradient of the work done in a step, so Newton's method with a search along
 * each correction brings them to zero even where the tangent jumps. */
#include "mechanics/frame/releases.h"

#include <math.h>

/* The released forces over those at work: the aim, and what will do when rounding allows no better. */
static const double CONVERGED = 1e-13, STALLED = 1e-9;
static const double NO_STIFFNESS = 1e-13; /* of the elastic one */

enum { MOST_ITERATIONS = 40, MOST_TRIALS = 50 };

void hg_releases_init(HgReleases *releases, guint set, HgInside inside) {
  *releases = (HgReleases){.set = set, .inside = inside};
  inside.tangent(inside.data, releases->elastic);
}

static gboolean is_released(const HgReleases *releases, int i) {
  return (releases->set & 1U << i) != 0;
}

static gboolean is_pivot(const HgReleases *releases, const double k[6][6], int r) {
  return is_released(releases, r) && releases->elastic[r][r] > 0 &&
         fabs(k[r][r]) > NO_STIFFNESS * releases->elastic[r][r];
}

/* Gauss–Jordan on the released rows of [k | q]. Returns whether all their pivots were positive. */
static gboolean eliminate(const HgReleases *releases, double k[6][6], double q[6]) {
  gboolean positive = TRUE;
  for (int r = 0; r < 6; r++) {
    if (!is_pivot(releases, k, r))
      continue;
    positive &= k[r][r] > 0;
    for (int i = 0; i < 6; i++) {
      double factor = i == r ? 0 : k[i][r] / k[r][r];
      q[i] -= factor * q[r];
      for (int j = 0; j < 6; j++)
        k[i][j] -= factor * k[r][j];
    }
  }
  return positive;
}

void hg_releases_condense(const HgReleases *releases, double k[6][6], double dq[6]) {
  eliminate(releases, k, dq);
  for (int r = 0; r < 6; r++)
    for (int i = 0; i < 6 && is_released(releases, r); i++)
      k[i][r] = k[r][i] = dq[r] = 0;
}

/* Newton's correction under k, which it uses up. Returns whether that leads downhill. */
static gboolean find_correction(const HgReleases *releases, double k[6][6], const double q[6], double dv[6]) {
  memcpy(dv, q, sizeof(double[6]));
  gboolean downhill = eliminate(releases, k, dv);
  for (int r = 0; r < 6; r++)
    dv[r] = is_pivot(releases, k, r) ? -dv[r] / k[r][r] : 0;
  return downhill;
}

static double dot(const double a[6], const double b[6]) {
  double sum = 0;
  for (int i = 0; i < 6; i++)
    sum += a[i] * b[i];
  return sum;
}

/* Moves v along dv until the forces do at most half the work on it that they did. */
static void search_line(const HgInside *inside, const double dv[6], double v[6], double q[6]) {
  double from[6], first = dot(q, dv), low = 0, high = INFINITY, share = 1;
  memcpy(from, v, sizeof from);
  for (int trial = 0; trial < MOST_TRIALS; trial++) {
    for (int i = 0; i < 6; i++)
      v[i] = from[i] + share * dv[i];
    inside->respond(inside->data, v, q);
    double work = dot(q, dv);
    if (fabs(work) <= fabs(first) / 2)
      return;
    *(work < 0 ? &low : &high) = share;
    share = isinf(high) ? 2 * share : (low + high) / 2;
  }
}

static void correct(const HgReleases *releases, double v[6], double q[6]) {
  double k[6][6], dv[6];
  releases->inside.tangent(releases->inside.data, k);
  if (!find_correction(releases, k, q, dv)) {
    memcpy(k, releases->elastic, sizeof k);
    find_correction(releases, k, q, dv);
  }
  search_line(&releases->inside, dv, v, q);
}

static double strain_energy(const HgReleases *releases, const double v[6]) {
  double sum = 0;
  for (int i = 0; i < 6; i++)
    sum += releases->elastic[i][i] * v[i] * v[i];
  return sum;
}

static double released_energy(const HgReleases *releases, const double q[6]) {
  double sum = 0;
  for (int r = 0; r < 6; r++)
    if (is_pivot(releases, releases->elastic, r))
      sum += q[r] * q[r] / releases->elastic[r][r];
  return sum;
}

/* Returns whether the released forces have vanished. */
static gboolean relax(const HgReleases *releases, double v[6], double q[6]) {
  double scale = releases->largest + strain_energy(releases, v) + released_energy(releases, q);
  for (int k = 0; k < MOST_ITERATIONS && released_energy(releases, q) > CONVERGED * CONVERGED * scale; k++)
    correct(releases, v, q);
  return released_energy(releases, q) <= STALLED * STALLED * scale;
}

void hg_releases_respond(const HgReleases *releases, const double v[6], const double start[6], double q[6]) {
  double behind[6];
  for (int i = 0; i < 6; i++)
    behind[i] = is_released(releases, i) ? start[i] : v[i];
  releases->inside.respond(releases->inside.data, behind, q);
  if (releases->set == 0)
    return;
  gboolean found = relax(releases, behind, q);
  for (int i = 0; i < 6; i++)
    q[i] = !found ? NAN : is_released(releases, i) ? 0 : q[i];
}

void hg_releases_remember(HgReleases *releases, const double v[6]) {
  releases->largest = fmax(releases->largest, strain_energy(releases, v));
}
