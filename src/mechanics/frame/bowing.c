#include "mechanics/frame/bowing.h"

static double dot(const double a[4], const double b[4]) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

static void get_bending_stiffness(const HgElasticSection *section, double length, double k[4][4]) {
  g_autoptr(HgBasicElement) beam = hg_beam_new(section, length, 0);
  double whole[6][6];
  hg_basic_element_tangent(beam, whole);
  for (int i = 0; i < 4; i++)
    memcpy(k[i], &whole[HG_BASIC_YI + i][HG_BASIC_YI], sizeof k[i]);
}

/* Gauss–Jordan on row r of k·θ = 0. */
static void eliminate(double k[4][4], int r) {
  double pivot = k[r][r];
  for (int j = 0; j < 4; j++)
    k[r][j] = pivot > 0 ? k[r][j] / pivot : 0;
  for (int i = 0; i < 4; i++) {
    double factor = i == r ? 0 : k[i][r];
    for (int j = 0; j < 4; j++)
      k[i][j] -= factor * k[r][j];
  }
}

/* slopes = S·θ. Shear leaves the axis 1/(1 + φ) of the rotation that its two ends have in common. */
static void get_slope_matrix(const HgElasticSection *section, double length, guint releases, double S[4][4]) {
  double k[4][4], kept[2];
  get_bending_stiffness(section, length, k);
  for (int i = 0; i < 4; i += 2)
    kept[i / 2] = k[i][i] > 0 ? (k[i][i] + k[i][i + 1]) / (3 * (k[i][i] - k[i][i + 1])) : 0;
  guint released = releases >> HG_BASIC_YI;
  for (int r = 0; r < 4; r++)
    if (released & 1U << r)
      eliminate(k, r);
  for (int j = 0; j < 4; j++)
    for (int i = 0; i < 4; i += 2) {
      double turn[2] = {0};
      for (int end = 0; end < 2 && kept[i / 2] > 0 && !(released & 1U << j); end++)
        turn[end] = released & 1U << (i + end) ? -k[i + end][j] : i + end == j;
      double common = kept[i / 2] * (turn[0] + turn[1]) / 2, opposed = (turn[0] - turn[1]) / 2;
      S[i][j] = common + opposed;
      S[i + 1][j] = common - opposed;
    }
}

/* For a cubic with the end slopes a and b, ∫v′²dx = (4a² − 2ab + 4b²)·L/30. */
void hg_bowing_init(HgBowing *bowing, const HgElasticSection *section, double length, guint releases) {
  double S[4][4];
  get_slope_matrix(section, length, releases, S);
  for (int i = 0; i < 4; i++)
    for (int j = 0; j < 4; j++) {
      bowing->G[i][j] = 0;
      for (int r = 0; r < 4; r++)
        bowing->G[i][j] += S[r][i] * (4 * S[r][j] - S[r ^ 1][j]) * length / 30;
    }
}

void hg_bowing_slopes(const HgElasticSection *section, double length, guint releases, const double theta[4],
                      double slopes[4]) {
  double S[4][4];
  get_slope_matrix(section, length, releases, S);
  for (int i = 0; i < 4; i++)
    slopes[i] = dot(S[i], theta);
}

/* g = G·θ, by the rows of the symmetric G. */
static inline void find_gradient(const HgBowing *bowing, const double theta[4], double g[4]) {
  const double(*G)[4] = bowing->G;
  for (int i = 0; i < 4; i++)
    g[i] = (G[0][i] * theta[0] + G[1][i] * theta[1]) + (G[2][i] * theta[2] + G[3][i] * theta[3]);
}

void hg_bowing_rate(const HgBowing *bowing, const double theta[4], double dv[6]) {
  double g[4];
  find_gradient(bowing, theta, g);
  dv[HG_BASIC_N] += dot(dv + HG_BASIC_YI, g);
}

/* The rate halfway is exact for a quadratic. */
void hg_bowing_advance(const HgBowing *bowing, const double theta[4], double dv[6]) {
  double halfway[4];
  for (int i = 0; i < 4; i++)
    halfway[i] = theta[i] - dv[HG_BASIC_YI + i] / 2;
  hg_bowing_rate(bowing, halfway, dv);
}

void hg_bowing_forces(const HgBowing *bowing, const double theta[4], double q[6]) {
  double g[4];
  find_gradient(bowing, theta, g);
  for (int i = 0; i < 4; i++)
    q[HG_BASIC_YI + i] += q[HG_BASIC_N] * g[i];
}

/* k ← Aᵀk·A + N·G, where A adds G·θ to the axial row of I. */
void hg_bowing_stiffness(const HgBowing *bowing, const double theta[4], double N, double k[6][6]) {
  double g[4];
  find_gradient(bowing, theta, g);
  for (int i = 0; i < 6; i++)
    for (int j = 0; j < 4; j++)
      k[i][HG_BASIC_YI + j] += k[i][HG_BASIC_N] * g[j];
  for (int i = 0; i < 4; i++) {
    for (int j = 0; j < 6; j++)
      k[HG_BASIC_YI + i][j] += g[i] * k[HG_BASIC_N][j];
    for (int j = 0; j < 4; j++)
      k[HG_BASIC_YI + i][HG_BASIC_YI + j] += N * bowing->G[i][j];
  }
}
