#include "solving/secant.h"

enum { MOST_PAIRS = 12 };

/* A correction, and the unbalance that it removed. */
typedef struct {
  double *step, *force;
  double work;
} Pair;

struct HgSecant {
  HgTangent *tangent;
  Pair pairs[MOST_PAIRS];
  int count;
  gboolean pending; /* pairs[count] has the last correction, and the unbalance before it */
};

HgSecant *hg_secant_new(HgTangent *tangent) {
  HgSecant *secant = g_new0(HgSecant, 1);
  secant->tangent = tangent;
  for (int k = 0; k < MOST_PAIRS; k++)
    secant->pairs[k] = (Pair){hg_tangent_new_vector(tangent), hg_tangent_new_vector(tangent), 0};
  return secant;
}

void hg_secant_free(HgSecant *secant) {
  for (int k = 0; k < MOST_PAIRS; k++) {
    g_free(secant->pairs[k].step);
    g_free(secant->pairs[k].force);
  }
  g_free(secant);
}

void hg_secant_forget(HgSecant *secant) {
  secant->count = 0;
  secant->pending = FALSE;
}

static void add_scaled(int n, double factor, const double *x, double *sum) {
  for (int e = 0; e < n; e++)
    sum[e] += factor * x[e];
}

/* A pair that shows no stiffness is dropped. */
static void complete_pair(HgSecant *secant, const double *unbalance) {
  Pair *pair = &secant->pairs[secant->count];
  add_scaled(secant->tangent->n, -1, unbalance, pair->force);
  pair->work = hg_tangent_work(secant->tangent, pair->force, pair->step);
  secant->count += pair->work > 0;
}

void hg_secant_solve(HgSecant *secant, const double *unbalance, double *step) {
  HgTangent *tangent = secant->tangent;
  const Pair *pairs = secant->pairs;
  double shares[MOST_PAIRS];
  if (secant->pending)
    complete_pair(secant, unbalance);
  int count = secant->count;
  memcpy(step, unbalance, tangent->n * sizeof *step);
  for (int k = count - 1; k >= 0; k--) {
    shares[k] = hg_tangent_work(tangent, step, pairs[k].step) / pairs[k].work;
    add_scaled(tangent->n, -shares[k], pairs[k].force, step);
  }
  hg_tangent_solve(tangent, step, step);
  for (int k = 0; k < count; k++)
    add_scaled(tangent->n, shares[k] - hg_tangent_work(tangent, pairs[k].force, step) / pairs[k].work,
               pairs[k].step, step);
  secant->pending = count < MOST_PAIRS;
  if (secant->pending) {
    memcpy(pairs[count].step, step, tangent->n * sizeof *step);
    memcpy(pairs[count].force, unbalance, tangent->n * sizeof *step);
  }
}
