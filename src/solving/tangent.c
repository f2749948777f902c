#include "solving/tangent.h"

#include <math.h>

#include "base/size.h"
#include "solver/residual.h"

HgTangent *hg_tangent_new(HgStructure *structure, const HgExtraForces *extra, GCancellable *cancellable) {
  HgTangent *tangent = g_new(HgTangent, 1);
  *tangent = (HgTangent){.structure = structure,
                         .extra = extra,
                         .cancellable = cancellable,
                         .n = structure->equations->n,
                         .assembly = hg_structure_new_assembly(structure),
                         .solver = hg_symmetric_new()};
  tangent->load = hg_tangent_new_vector(tangent);
  tangent->rate = hg_tangent_new_vector(tangent);
  tangent->weights = hg_tangent_new_vector(tangent);
  return tangent;
}

void hg_tangent_free(HgTangent *tangent) {
  hg_symmetric_free(tangent->solver);
  hg_assembly_free(tangent->assembly);
  g_clear_error(&tangent->error);
  g_free(tangent->load);
  g_free(tangent->rate);
  g_free(tangent->weights);
  g_free(tangent->first);
  g_free(tangent);
}

gboolean hg_tangent_is_halted(HgTangent *tangent) {
  return tangent->error != NULL ||
         g_cancellable_set_error_if_cancelled(tangent->cancellable, &tangent->error);
}

static gboolean factorise(HgTangent *tangent, const HgSparse *K) {
  int count = hg_sparse_count(K);
  if (hg_tangent_is_halted(tangent) || !isfinite(hg_size(K->value, count, count, 1)))
    return FALSE;
  tangent->effort.factorisations++;
  if (!hg_symmetric_factor(tangent->solver, K, tangent->weights, tangent->cancellable, &tangent->error)) {
    if (g_error_matches(tangent->error, HG_CHOLESKY_ERROR, HG_CHOLESKY_ERROR_INDEFINITE))
      g_clear_error(&tangent->error);
    return FALSE;
  }
  tangent->negatives = hg_symmetric_count_negative(tangent->solver);
  hg_structure_load_rate(tangent->structure, tangent->load);
  if (hg_size(tangent->load, tangent->n, tangent->n, 1) == 0)
    memset(tangent->rate, 0, tangent->n * sizeof *tangent->rate);
  else
    hg_tangent_solve(tangent, tangent->load, tangent->rate);
  return TRUE;
}

static void assemble(HgTangent *tangent) {
  hg_structure_tangent(tangent->structure, tangent->assembly, tangent->weights);
  const double *lengths = tangent->structure->equations->lengths;
  tangent->stiffest = 0;
  for (int e = 0; e < tangent->n; e++)
    tangent->stiffest = fmax(tangent->stiffest, tangent->weights[e] / (lengths[e] * lengths[e]));
  if (tangent->extra != NULL)
    tangent->extra->add_stiffness(tangent->extra->data, tangent->assembly);
}

gboolean hg_tangent_update_adding(HgTangent *tangent, void (*add)(const HgStructure *, HgAssembly *)) {
  assemble(tangent);
  add(tangent->structure, tangent->assembly);
  return factorise(tangent, hg_assembly_matrix(tangent->assembly));
}

gboolean hg_tangent_update_stiffened(HgTangent *tangent, double share) {
  HgSparse K = *hg_assembly_matrix(tangent->assembly);
  int count = hg_sparse_count(&K);
  if (hg_tangent_is_halted(tangent))
    return FALSE;
  assemble(tangent);
  if (tangent->first == NULL)
    tangent->first = g_memdup2(K.value, count * sizeof(double));
  if (share == 0)
    return factorise(tangent, &K);
  g_autofree double *stiffened = g_new(double, count);
  for (int i = 0; i < count; i++)
    stiffened[i] = K.value[i] + share * tangent->first[i];
  K.value = stiffened;
  return factorise(tangent, &K);
}

gboolean hg_tangent_update(HgTangent *tangent) {
  return hg_tangent_update_stiffened(tangent, 0);
}

gboolean hg_tangent_is_descending(const HgTangent *tangent) {
  return hg_tangent_work(tangent, tangent->load, tangent->rate) < 0;
}

gboolean hg_tangent_recall_first(HgTangent *tangent) {
  HgSparse K = *hg_assembly_matrix(tangent->assembly);
  K.value = tangent->first;
  return factorise(tangent, &K);
}

void hg_tangent_multiply_first(const HgTangent *tangent, const double *x, double *y) {
  HgSparse K = *hg_assembly_matrix(tangent->assembly);
  K.value = tangent->first;
  hg_sparse_multiply(&K, x, y);
}

static void multiply_skew(gpointer data, const double *x, double *y) {
  HgTangent *tangent = data;
  memset(y, 0, tangent->n * sizeof *y);
  hg_structure_add_skew(tangent->structure, x, y);
  hg_symmetric_solve(tangent->solver, y, y);
}

void hg_tangent_solve(HgTangent *tangent, const double *b, double *x) {
  hg_symmetric_solve(tangent->solver, b, x);
  if (hg_structure_is_skew(tangent->structure))
    hg_residual_solve(tangent->n, multiply_skew, tangent, tangent->structure->equations->lengths, x);
}

void hg_tangent_unbalance(HgTangent *tangent, double *unbalance) {
  hg_structure_unbalance(tangent->structure, unbalance);
  if (tangent->extra != NULL)
    tangent->extra->add_unbalance(tangent->extra->data, unbalance);
}

double *hg_tangent_new_vector(const HgTangent *tangent) {
  return g_new0(double, tangent->n + 1);
}

double hg_tangent_work(const HgTangent *tangent, const double *forces, const double *motion) {
  double sums[4] = {0}; /* side by side, so that none waits for the last */
  int e = 0;
  for (; e + 4 <= tangent->n; e += 4)
#pragma GCC unroll 4
    for (int k = 0; k < 4; k++)
      sums[k] += forces[e + k] * motion[e + k];
  for (; e < tangent->n; e++)
    sums[0] += forces[e] * motion[e];
  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

double hg_motion_size(const HgEquations *equations, const double *motion) {
  double size = 0;
  for (int e = 0; e < equations->n; e++)
    size = hg_larger(size, fabs(motion[e]) * equations->lengths[e]);
  return size;
}

double hg_motion_dot(const HgEquations *equations, const double *a, const double *b) {
  double sum = 0;
  for (int e = 0; e < equations->n; e++)
    sum += a[e] * b[e] * equations->lengths[e] * equations->lengths[e];
  return sum;
}
