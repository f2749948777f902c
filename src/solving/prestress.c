#include "solving/prestress.h"

#include <cblas.h>
#include <math.h>

#include "fem/subdivision.h"
#include "mechanics/frame/truss.h"
#include "solving/amplification.h"
#include "solving/path.h"
#include "solving/taut.h"

static const double UNSTRESSED = 1e-9; /* of the acting forces */

/* xᵀK·x over xᵀW·x, below which the assembled matrix holds a shape by rounding alone. */
static const double NO_STIFFNESS = 1e-14;

typedef struct {
  HgPrestress *prestress;
  int *divisions;
} Loader;

static gboolean is_fine_enough(const Loader *loader, double amplification) {
  if (!hg_subdivision_fit_deformed(loader->prestress->structure, loader->prestress->structure->geometry,
                                   amplification, loader->divisions))
    return TRUE;
  loader->prestress->outcome = HG_PRESTRESS_TOO_COARSE;
  return FALSE;
}

static gboolean on_step(HgPathEvent event, gpointer loader) {
  return is_fine_enough(loader, 1) && event == HG_PATH_STEP;
}

static gboolean load(Loader *loader, GCancellable *cancellable, GError **error) {
  HgPrestress *prestress = loader->prestress;
  g_autoptr(HgTangent) tangent = hg_tangent_new(prestress->structure, NULL, cancellable);
  g_autoptr(HgPath) path = hg_path_new(tangent, on_step, loader);
  g_autofree double *softest = hg_tangent_new_vector(tangent);
  prestress->outcome = HG_PRESTRESS_UNSTABLE;
  if (hg_path_begin(path) && hg_path_load_to(path, 1) && path->stable &&
      is_fine_enough(loader, hg_amplification_estimate(tangent, softest)))
    prestress->outcome = HG_PRESTRESS_STABLE;
  prestress->reached = prestress->structure->committed.factor;
  if (tangent->error == NULL)
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&tangent->error));
  return FALSE;
}

static gboolean pull_taut(Loader *loader, GCancellable *cancellable, GError **error) {
  HgPrestress *prestress = loader->prestress;
  g_autoptr(GError) failure = NULL;
  prestress->outcome = HG_PRESTRESS_UNSTABLE;
  if (hg_taut_balance(prestress->structure, cancellable, &failure) && is_fine_enough(loader, 1))
    prestress->outcome = HG_PRESTRESS_STABLE;
  if (failure == NULL)
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&failure));
  return FALSE;
}

/* A small vibration leaves a taut member taut, and a slack one slack. */
static void fix_shares(HgPrestress *prestress) {
  const HgStructure *structure = prestress->structure;
  double least = UNSTRESSED * hg_structure_force_scale(structure);
  for (int e = structure->mesh->n_elements - 1; e >= 0; e--) {
    const HgFrameElement *element = &structure->mesh->elements[e];
    HgBasicElement *basic = structure->frame->basic_elements[e];
    if (!hg_frame_element_carries_only_tension(structure->mesh, element) || hg_truss_stiffness(basic) == 0)
      continue;
    double force = hg_truss_stiffness(basic) * hg_truss_stretch(basic);
    hg_truss_set_share(basic, fabs(force) <= least ? HG_ONE_WAY_SHARE : force > 0);
    if (force < -least) {
      prestress->n_slack++;
      prestress->first_slack = element->member;
    } else if (force <= least) {
      prestress->n_unstressed++;
      prestress->first_unstressed = element->member;
    }
  }
}

/* A pivot of a mechanism can pass by rounding. Inverse iteration brings out its motion. */
static gboolean holds_every_motion(const HgOperator *K, const double *weights) {
  g_autofree double *x = g_new(double, K->n + 1);
  g_autofree double *Wx = g_new(double, K->n + 1);
  double quotient = INFINITY;
  for (int e = 0; e < K->n; e++)
    Wx[e] = sqrt(weights[e]) * cos((double)e * e);
  for (int k = 0; k < 2 && K->n > 0; k++) {
    hg_cholesky_solve(K->factor, Wx, x);
    double work = cblas_ddot(K->n, x, 1, Wx, 1);
    for (int e = 0; e < K->n; e++)
      Wx[e] = weights[e] * x[e];
    quotient = work / cblas_ddot(K->n, x, 1, Wx, 1);
  }
  return quotient > NO_STIFFNESS;
}

static double multiply(gpointer assembly, const double *x, double *y) {
  const HgSparse *K = hg_assembly_matrix(assembly);
  hg_sparse_multiply(K, x, y);
  return cblas_ddot(K->n, x, 1, y, 1);
}

static gboolean factorise(HgPrestress *prestress, const HgPreload *preload, GCancellable *cancellable,
                          GError **error) {
  HgStructure *structure = prestress->structure;
  prestress->assembly = hg_structure_new_assembly(structure);
  g_autofree double *weights = g_new(double, structure->equations->n + 1);
  fix_shares(prestress);
  hg_structure_tangent(structure, prestress->assembly, weights);
  const HgSparse *K = hg_assembly_matrix(prestress->assembly);
  HgCholesky *factor = hg_cholesky_new(K, cancellable, error);
  prestress->stiffness = (HgOperator){K->n, multiply, prestress->assembly, factor};
  g_autoptr(GError) failure = NULL;
  if (factor == NULL)
    return FALSE;
  if (hg_cholesky_factor(factor, K, 0, NULL, cancellable, &failure)) {
    if ((preload->needs_tension || prestress->n_slack > 0) &&
        !holds_every_motion(&prestress->stiffness, weights))
      prestress->outcome = HG_PRESTRESS_UNSTABLE;
    return TRUE;
  }
  if (g_error_matches(failure, HG_CHOLESKY_ERROR, HG_CHOLESKY_ERROR_INDEFINITE)) {
    prestress->outcome = HG_PRESTRESS_UNSTABLE;
    return TRUE;
  }
  g_propagate_error(error, g_steal_pointer(&failure));
  return FALSE;
}

HgPrestress *hg_prestress_new(const HgLayout *layout, int *divisions, const HgPreload *preload,
                              GCancellable *cancellable, GError **error) {
  g_autoptr(HgMesh) mesh = hg_subdivision_mesh(layout, divisions, error);
  if (mesh == NULL)
    return NULL;
  g_autoptr(HgPrestress) prestress = g_new0(HgPrestress, 1);
  prestress->structure = hg_structure_new_one_way(mesh, preload->geometry);
  hg_structure_vary(prestress->structure, NULL, preload->loads);
  if (!(preload->needs_tension ? pull_taut : load)(&(Loader){prestress, divisions}, cancellable, error) ||
      (prestress->outcome == HG_PRESTRESS_STABLE && !factorise(prestress, preload, cancellable, error)))
    return NULL;
  return g_steal_pointer(&prestress);
}

void hg_prestress_free(HgPrestress *prestress) {
  g_clear_pointer(&prestress->stiffness.factor, hg_cholesky_free);
  g_clear_pointer(&prestress->assembly, hg_assembly_free);
  hg_structure_free(prestress->structure);
  g_free(prestress);
}
