/* The elastic beam: q = k·(v − v₀), where v₀ is what the loads alone do to the basic system. */
#include "mechanics/frame/basic-element-class.h"

typedef struct {
  HgBasicElement element;
  const HgElasticSection *section;
  guint releases;
  double k[6][6];
  double v0[6];
  double torque; /* what the loads leave for j to carry when the twist is released at i */
} Beam;

static void fill_bending(double k[6][6], const HgElasticSection *section, double L) {
  for (int a = 0; a < 2; a++)
    for (int b = 0; b < 2; b++) {
      double EI = section->EI[a][b], GA = section->GA[1 - a]; /* bending about y shears along z */
      double phi = a == b && GA > 0 ? 12 * EI / (GA * L * L) : 0;
      int i = HG_BASIC_YI + 2 * a, j = HG_BASIC_YI + 2 * b;
      k[i][j] = k[i + 1][j + 1] = EI / L * (4 + phi) / (1 + phi);
      k[i][j + 1] = k[i + 1][j] = EI / L * (2 - phi) / (1 + phi);
    }
}

/* Makes q[r] zero: k ← k − k[·][r]·k[r][·]/k[r][r]. */
static void condense(double k[6][6], int r) {
  for (int i = 0; i < 6 && k[r][r] > 0; i++)
    for (int j = 0; j < 6; j++)
      if (i != r && j != r)
        k[i][j] -= k[i][r] * k[r][j] / k[r][r];
  for (int i = 0; i < 6; i++)
    k[i][r] = k[r][i] = 0;
}

static void beam_load(HgBasicElement *element, const HgLoadedSpan *span) {
  Beam *beam = (Beam *)element;
  hg_span_deformations(span, beam->section, beam->v0);
  if (beam->releases & HG_RELEASE_TI) {
    double none[6] = {0}, start[6];
    hg_span_start(span, none, start);
    beam->torque = -start[3];
  }
}

static void beam_respond(HgBasicElement *element, const double v[6], double q[6]) {
  const Beam *beam = (const Beam *)element;
  double strained[6];
  for (int i = 0; i < 6; i++)
    strained[i] = v[i] - beam->v0[i];
  hg_basic_multiply(beam->k, strained, q);
  q[HG_BASIC_T] += beam->torque;
}

static void beam_tangent(const HgBasicElement *element, double k[6][6]) {
  const Beam *beam = (const Beam *)element;
  memcpy(k, beam->k, sizeof beam->k);
}

static void beam_load_rate(const HgBasicElement *element, const HgLoadedSpan *span, double dq[6]) {
  Beam held = *(const Beam *)element;
  beam_load(&held.element, span);
  beam_respond(&held.element, (double[6]){0}, dq);
}

HgBasicElement *hg_beam_new(const HgElasticSection *section, double length, guint releases) {
  static const HgBasicElementClass class = {
      .load = beam_load, .respond = beam_respond, .tangent = beam_tangent, .load_rate = beam_load_rate};
  Beam *beam = g_new0(Beam, 1);
  beam->element.class = &class;
  beam->section = section;
  beam->releases = releases;
  beam->k[HG_BASIC_N][HG_BASIC_N] = section->EA / length;
  beam->k[HG_BASIC_T][HG_BASIC_T] = releases & HG_RELEASE_TI ? 0 : section->GJ / length;
  fill_bending(beam->k, section, length);
  for (int r = 0; r < 6; r++)
    if (releases & 1U << r)
      condense(beam->k, r);
  return &beam->element;
}
