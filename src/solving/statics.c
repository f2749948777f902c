#include "solving/statics.h"

#include <float.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "base/size.h"
#include "model/schema/problem.h"

static const double FIRST_SHIFT = DBL_EPSILON, LAST_SHIFT = 1e-8;
static const double SETTLED = 1e-10; /* a relative error that needs no further step */
static const double GOOD = 1e-8;     /* and one that is not worth many */

enum { MOST_STEPS = 500, PATIENCE = 40 };

static double multiply(gpointer structure, const double *x, double *y) {
  return hg_structure_multiply(structure, x, y);
}

/* A pivot fails in a mechanism, but also by rounding in a sound structure. The least shift that lets it pass
 * gives a factor that is still a good preconditioner, with which the two can be told apart. */
gboolean hg_statics_refactorise(HgStatics *statics, HgAssembly *assembly, GCancellable *cancellable,
                                GError **error) {
  const HgSparse *K = hg_assembly_matrix(assembly);
  hg_structure_tangent(statics->structure, assembly, statics->weights);
  double shift = 0;
  while (shift < LAST_SHIFT && isfinite(hg_size(statics->weights, K->n, K->n, 1))) {
    g_autoptr(GError) failure = NULL;
    if (hg_cholesky_factor(statics->stiffness.factor, K, shift, statics->weights, cancellable, &failure))
      return TRUE;
    if (!g_error_matches(failure, HG_CHOLESKY_ERROR, HG_CHOLESKY_ERROR_INDEFINITE)) {
      g_propagate_error(error, g_steal_pointer(&failure));
      return FALSE;
    }
    shift = fmax(FIRST_SHIFT, 16 * shift);
  }
  g_set_error_literal(error, HG_ERROR, HG_ERROR_STOPPED,
                      _("The stiffnesses are too large or too small to compute with. Check the units of the "
                        "materials, sections and springs."));
  return FALSE;
}

HgStatics *hg_statics_new(const HgMesh *mesh, int threads, GCancellable *cancellable, GError **error) {
  g_autoptr(HgStatics) statics = g_new0(HgStatics, 1);
  HgStructure *structure = statics->structure = hg_structure_new(mesh, HG_GEOMETRY_LINEAR);
  int n = structure->equations->n;
  statics->weights = g_new(double, n);
  statics->softest = g_new(double, n);
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return NULL;

  g_autoptr(HgAssembly) assembly = hg_structure_new_assembly(structure);
  const HgSparse *K = hg_assembly_matrix(assembly);
  statics->stiffness = (HgOperator){n, multiply, structure, hg_cholesky_new(K, cancellable, error)};
  if (statics->stiffness.factor == NULL)
    return NULL;
  hg_cholesky_set_threads(statics->stiffness.factor, threads);
  if (!hg_statics_refactorise(statics, assembly, cancellable, error))
    return NULL;
  statics->rank = hg_descent_find_null(&statics->stiffness, statics->weights, cancellable, statics->softest);
  return g_cancellable_set_error_if_cancelled(cancellable, error) ? NULL : g_steal_pointer(&statics);
}

void hg_statics_free(HgStatics *statics) {
  hg_cholesky_free(statics->stiffness.factor);
  hg_structure_free(statics->structure);
  g_free(statics->weights);
  g_free(statics->softest);
  g_free(statics);
}

static double largest_force(const HgEquations *equations, const double *forces) {
  double size = 0;
  for (int e = 0; e < equations->n; e++)
    size = hg_larger(size, fabs(forces[e]) / equations->lengths[e]);
  return size;
}

/* A change of the unknowns over their size. Where nothing moves, that size is what the forces at work would
 * do to the stiffest part. */
static double relative_change(const HgStatics *statics, const double *change, double force_scale) {
  const HgStructure *structure = statics->structure;
  const double *lengths = structure->equations->lengths;
  double changed = 0, moved = 0, stiffest = 0;
  for (int e = 0; e < structure->equations->n; e++) {
    changed = hg_larger(changed, fabs(change[e]) * lengths[e]);
    moved = hg_larger(moved, fabs(structure->trial.u[e]) * lengths[e]);
    stiffest = hg_larger(stiffest, statics->weights[e] / (lengths[e] * lengths[e]));
  }
  return hg_relative(changed, hg_larger(moved, force_scale / stiffest));
}

/* Steps until neither the unbalance nor the step shrinks any more, and keeps the best state. Returns the
 * larger of the two there, in relative terms. */
static double refine(HgStatics *statics, GCancellable *cancellable) {
  HgStructure *structure = statics->structure;
  g_autoptr(HgDescent) descent = hg_descent_new(&statics->stiffness);
  g_autofree double *unbalance = g_new(double, statics->stiffness.n);
  g_autofree double *step = g_new(double, statics->stiffness.n);
  double best = INFINITY;
  int idle = 0;
  hg_structure_unbalance(structure, unbalance);
  for (int k = 0; k < MOST_STEPS && best > SETTLED && idle < (best < GOOD ? 2 : PATIENCE); k++) {
    if (g_cancellable_is_cancelled(cancellable))
      break;
    hg_descent_step(descent, unbalance, step);
    hg_structure_move(structure, step);
    hg_structure_unbalance(structure, unbalance);
    double force = largest_force(structure->equations, unbalance),
           scale = hg_structure_force_scale(structure);
    double error = hg_larger(hg_relative(force, scale), relative_change(statics, step, scale));
    idle++;
    if (error < best) {
      best = error;
      idle = 0;
      hg_structure_commit(structure);
    }
  }
  hg_structure_revert(structure);
  return best;
}

/* The most that rounding the displacements can do to the forces, in relative terms. */
static double rounding_bound(const HgStatics *statics) {
  const HgStructure *structure = statics->structure;
  double force = 0;
  for (int e = 0; e < structure->equations->n; e++)
    force = fmax(force, statics->weights[e] * fabs(structure->trial.u[e]) / structure->equations->lengths[e]);
  return hg_relative(DBL_EPSILON * force, hg_structure_force_scale(structure));
}

/* Lists the forces that rounding can lock into the elements, with moments over the characteristic length. An
 * element of one node has none. Returns how many there are. */
static gsize list_forces(const HgStructure *structure, double *forces) {
  double per_length = 1 / structure->mesh->characteristic_length;
  gsize count = 0;
  HG_FOR_EACH_SET (set, structure->elements)
    for (int e = 0; e < set->count; e++) {
      gboolean basic = set->family->basic_forces != NULL;
      const double *own =
          basic ? set->family->basic_forces(set, e) : (const double *)(set->forces + set->first[e]);
      int n = hg_element_count_nodes(set, e) == 1 ? 0 : basic ? 6 : hg_element_width(set, e);
      for (int k = 0; k < n; k++)
        forces[count++] = own[k] * (k % 6 < (basic ? 1 : 3) ? 1 : per_length);
    }
  return count;
}

/* Forces that rounding locks into a very stiff, redundant part are in balance, so no residual shows them.
 * Solving again from another start does: it rounds differently. Returns how far the two answers differ. */
static double solve_again(HgStatics *statics, const HgLoading *loading, GCancellable *cancellable) {
  HgStructure *structure = statics->structure;
  int n = structure->equations->n;
  g_autofree double *u = g_memdup2(structure->trial.u, n * sizeof(double));
  g_autofree double *start = g_new(double, n);
  g_autofree double *before = g_malloc_n(structure->elements->n_corners + 1, sizeof(double[6]));
  g_autofree double *after = g_malloc_n(structure->elements->n_corners + 1, sizeof(double[6]));
  gsize count = list_forces(structure, before);
  for (int e = 0; e < n; e++)
    start[e] = u[e] / G_PI;

  hg_structure_restart(structure, loading);
  hg_structure_move(structure, start);
  double doubt = refine(statics, cancellable), force = 0;
  for (int e = 0; e < n; e++)
    u[e] -= structure->trial.u[e];
  list_forces(structure, after);
  for (gsize k = 0; k < count; k++)
    force = hg_larger(force, fabs(before[k] - after[k]));
  double scale = hg_structure_force_scale(structure);
  doubt = hg_larger(doubt, relative_change(statics, u, scale));
  return hg_larger(doubt, hg_relative(force, scale));
}

gboolean hg_statics_solve(HgStatics *statics, const HgLoading *loading, double *doubt,
                          GCancellable *cancellable, GError **error) {
  hg_structure_restart(statics->structure, loading);
  *doubt = refine(statics, cancellable);
  if (rounding_bound(statics) > GOOD)
    *doubt = hg_larger(*doubt, solve_again(statics, loading, cancellable));
  return !g_cancellable_set_error_if_cancelled(cancellable, error);
}
