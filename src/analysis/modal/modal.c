/* Natural modes: K·φ = ω²M·φ. With consistent mass the members are subdivided again, and all of it is
 * repeated, until they are fine enough for the highest mode that was asked for. */
#include "analysis/modal/modal.h"

#include <cblas.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/common/mechanism.h"
#include "analysis/review/review.h"
#include "base/together.h"
#include "fem/subdivision.h"
#include "loads/weights.h"
#include "results/mode-shape.h"
#include "results/snapshot-moving.h"
#include "results/snapshot.h"
#include "results/steps.h"
#include "solver/eigen.h"
#include "solving/prestress.h"

/* Relative errors of ω² from rounding: one that is told of, and one that leaves nothing to trust. */
static const double DOUBTFUL = 5e-3, HOPELESS = 0.2;

enum { SHARED_FROM = 1000 /* elements, whose shapes are worth several threads */ };

typedef struct {
  HgBatch *batch;
  HgResult *result;
  HgLoadSet *preload;     /* or NULL */
  gboolean needs_tension; /* only the preload can make it stable */
  int *divisions;
  int round;

  /* Of the latest subdivision. The first two belong to the batch, or to one of the next two. */
  HgStructure *structure;
  const HgOperator *stiffness;
  HgStatics *statics;
  HgPrestress *prestress;
  HgInertia *inertia;
  HgEigenpairs *pairs;
} Search;

static void drop_subdivision(Search *search) {
  g_clear_pointer(&search->pairs, hg_eigenpairs_free);
  g_clear_pointer(&search->inertia, hg_inertia_free);
  g_clear_pointer(&search->prestress, hg_prestress_free);
  g_clear_pointer(&search->statics, hg_statics_free);
}

static void search_clear(Search *search) {
  drop_subdivision(search);
  hg_load_set_free(search->preload);
  g_free(search->divisions);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, search_clear)

static gboolean report(const Search *search, const char *stage, GError **error) {
  return hg_batch_report(search->batch, stage, 0.8 - 0.6 * pow(0.6, search->round), error);
}

/* The whole members name any mechanism, and a linear solution gives the first subdivision for a preload. */
static gboolean survey(Search *search, GError **error) {
  HgBatch *batch = search->batch;
  const HgAnalysis *analysis = search->result->analysis;
  HgStatics *statics = hg_batch_statics(batch, error);
  if (statics == NULL)
    return FALSE;
  if (analysis->preload == NULL)
    return hg_mechanism_check(statics, search->result);
  search->preload = hg_load_set_new();
  search->needs_tension = statics->rank != HG_MATRIX_RANK_FULL;
  if (!hg_mechanism_check_spin(statics->structure, search->result) ||
      !hg_load_set_add(search->preload, batch->layout, analysis->preload, 1, error))
    return FALSE;
  if (search->needs_tension)
    return TRUE;
  g_autoptr(HgLoading) loading = hg_loading_new(statics->structure->mesh, search->preload);
  double doubt;
  if (!hg_statics_solve(statics, loading, &doubt, batch->options.cancellable, error) ||
      !hg_mechanism_check_loads(statics->structure, search->result))
    return FALSE;
  hg_subdivision_fit_deformed(statics->structure, analysis->geometry, 1, search->divisions);
  return TRUE;
}

static gboolean stiffen_at_rest(Search *search, GError **error) {
  HgBatch *batch = search->batch;
  HgStatics *statics = batch->statics;
  g_autoptr(HgMesh) mesh = hg_subdivision_mesh(batch->layout, search->divisions, error);
  if (mesh == NULL)
    return FALSE;
  if (mesh->n_elements > statics->structure->mesh->n_elements)
    statics = search->statics =
        hg_statics_new(mesh, batch->options.threads, batch->options.cancellable, error);
  if (statics == NULL ||
      (search->round == 0 && search->statics && !hg_mechanism_check(statics, search->result)))
    return FALSE;
  search->structure = statics->structure;
  search->stiffness = &statics->stiffness;
  return TRUE;
}

static void explain_instability(const Search *search, GError **error) {
  const HgPrestress *prestress = search->prestress;
  const char *preload = search->result->analysis->preload;
  if (search->needs_tension && !hg_mechanism_check(search->batch->statics, search->result))
    return;
  if (prestress->n_slack > 0)
    g_set_error(
        error, HG_ERROR, HG_ERROR_STOPPED,
        _("The preload “%s” leaves tension-only members slack, such as “%s”, and without them the structure "
          "has no periods. With no preload, each counts with half its stiffness."),
        preload, search->batch->layout->members[prestress->first_slack].member->item.id);
  else
    g_set_error(error, HG_ERROR, HG_ERROR_STOPPED,
                _("The structure is unstable under the preload “%s”, and so has no periods. It loses its "
                  "stability at about %.3g times that load."),
                preload, prestress->reached);
}

static gboolean stiffen_preloaded(Search *search, GError **error) {
  HgBatch *batch = search->batch;
  HgPreload preload = {search->preload, search->result->analysis->geometry, search->needs_tension};
  if (!report(search, _("Applying the preload"), error))
    return FALSE;
  do {
    drop_subdivision(search);
    search->prestress =
        hg_prestress_new(batch->layout, search->divisions, &preload, batch->options.cancellable, error);
    if (search->prestress == NULL)
      return FALSE;
  } while (search->prestress->outcome == HG_PRESTRESS_TOO_COARSE);
  search->structure = search->prestress->structure;
  search->stiffness = &search->prestress->stiffness;
  if (search->prestress->outcome == HG_PRESTRESS_STABLE)
    return !search->needs_tension || hg_mechanism_check_loads(search->structure, search->result);
  explain_instability(search, error);
  return FALSE;
}

static gboolean find_pairs(Search *search, GError **error) {
  const HgAnalysis *analysis = search->result->analysis;
  drop_subdivision(search);
  if (!(search->preload ? stiffen_preloaded : stiffen_at_rest)(search, error) ||
      !report(search, _("Finding the modes"), error))
    return FALSE;
  search->inertia = hg_inertia_new(search->structure, analysis->mass);
  HgEigenProblem problem = {search->stiffness, hg_inertia_matrix(search->inertia), NULL, analysis->modes};
  search->pairs = hg_eigen_solve(&problem, search->batch->options.cancellable, error);
  return search->pairs != NULL;
}

/* Returns whether any member needs more elements. Where modes are lacking, there are too few to show them. */
static gboolean cut_finer(Search *search) {
  const HgAnalysis *analysis = search->result->analysis;
  const HgEigenpairs *pairs = search->pairs;
  if (analysis->mass == HG_MASS_LUMPED)
    return FALSE;
  double highest = hg_subdivision_bound_frequency(search->structure, analysis->modes);
  if (pairs->count == analysis->modes)
    highest = fmin(highest, 1 / sqrt(pairs->values[pairs->count - 1]));
  return isfinite(highest) && hg_subdivision_fit_vibration(search->structure, highest, search->divisions);
}

static gboolean check_pairs(const Search *search, GError **error) {
  const char *fault = NULL;
  if (search->pairs->count == 0 && search->pairs->settled)
    fault =
        _("There are no modes, since no mass is free to move. Give a material a density, or put mass on a "
          "node or a floor. A member’s lumped mass sits at its ends, unless it has divisions.");
  else if (search->pairs->count == 0)
    fault = _("The search for modes did not converge.");
  else if (!(search->pairs->doubt < HOPELESS))
    fault = _("The periods are lost in rounding. Look for a member that is far stiffer or shorter than the "
              "others.");
  if (fault != NULL)
    g_set_error_literal(error, HG_ERROR, HG_ERROR_STOPPED, fault);
  return fault == NULL;
}

static void review_one_way(const HgPrestress *prestress, HgResult *result) {
  const HgLayoutMember *members = prestress->structure->mesh->layout->members;
  if (prestress->n_slack > 0) {
    const HgItem *first = &members[prestress->first_slack].member->item;
    hg_problems_add(
        result->problems, HG_SEVERITY_WARNING, first,
        ngettext(
            "The preload leaves %d tension-only member slack, “%s”, so the modes leave it out. A larger "
            "motion would pull it taut, and shorten the periods.",
            "The preload leaves %d tension-only members slack, such as “%s”, so the modes leave them out. A "
            "larger motion would pull them taut, and shorten the periods.",
            prestress->n_slack),
        prestress->n_slack, first->id);
  }
  if (prestress->n_unstressed > 0) {
    const HgItem *first = &members[prestress->first_unstressed].member->item;
    hg_problems_add(
        result->problems, HG_SEVERITY_WARNING, first,
        _("Tension-only members that the preload leaves neither taut nor slack, such as “%s”, count "
          "with half their stiffness."),
        first->id);
  }
}

static void review(const Search *search, HgModesDetail detail) {
  HgResult *result = search->result;
  const HgItem *item = &result->analysis->item;
  if (search->pairs->doubt > DOUBTFUL)
    hg_problems_add(result->problems, HG_SEVERITY_WARNING, item,
                    _("Rounding may have changed the periods by %.1f %%. Look for a member that is far "
                      "stiffer or shorter than the others."),
                    100 * search->pairs->doubt / 2);
  if (!search->pairs->settled)
    hg_problems_add(result->problems, HG_SEVERITY_WARNING, item, "%s",
                    _("The search for modes did not converge, so some may be missing."));
  hg_subdivision_review_shapes(search->batch->layout, search->divisions, result->problems);
  if (search->preload == NULL) {
    hg_review_bracing(search->batch->layout,
                      detail == HG_MODES_STATES ? HG_BRACING_FORCES : HG_BRACING_STIFFNESS, result);
    return;
  }
  g_autoptr(HgState) preloaded = hg_snapshot(search->structure, NULL);
  review_one_way(search->prestress, result);
  hg_review_limits(preloaded, result);
  hg_review_geometry(preloaded, result);
}

/* With φᵀK·φ = 1, φᵀM·φ is the eigenvalue 1/ω². The shape is `scale` times that φ. */
static HgMode weigh(const Search *search, int k, double scale) {
  double value = search->pairs->values[k];
  HgMode mode = {.period = 2 * G_PI * sqrt(value), .mass = value * scale * scale};
  for (int way = 0; way < HG_GROUND_WAYS; way++) {
    double free_mass = hg_inertia_free_mass(search->inertia, way);
    double shared = cblas_ddot(search->stiffness->n, search->pairs->vectors[k], 1,
                               hg_inertia_influence(search->inertia, way), 1);
    mode.participation[way] = shared / (value * scale);
    mode.ratio[way] = free_mass > 0 ? shared * shared / (value * free_mass) : 0;
  }
  return mode;
}

/* One correction takes out what the search has left of K·φ − ω²M·φ, which stiff members would show. */
static HgState *hold_mode(const Search *search, int k, double scale) {
  HgStructure *structure = search->structure;
  int n = search->stiffness->n;
  g_autofree double *shape = g_new0(double, n);
  g_autofree double *acceleration = g_new0(double, n);
  g_autofree double *step = g_new(double, n);
  cblas_daxpy(n, scale, search->pairs->vectors[k], 1, shape, 1);
  cblas_daxpy(n, -1 / search->pairs->values[k], shape, 1, acceleration, 1);

  g_autoptr(HgLoading) unloaded = hg_loading_new(structure->mesh, NULL);
  hg_structure_restart(structure, unloaded);
  hg_structure_move(structure, shape);
  hg_structure_unbalance(structure, step);
  hg_inertia_multiply(search->inertia, acceleration, shape);
  cblas_daxpy(n, -1, shape, 1, step, 1);
  hg_cholesky_solve(search->stiffness->factor, step, step);
  hg_structure_move(structure, step);
  g_autoptr(HgInertiaForces) forces = hg_inertia_forces_new(search->inertia, acceleration, NULL);
  return hg_snapshot_moving(structure, forces);
}

typedef struct {
  HgState *state;
  double scale;
} Shape;

typedef struct {
  const Search *search;
  Shape *shapes; /* [mode] */
  int next;      /* atomic */
} Shaping;

static gpointer find_shapes(gpointer data) {
  Shaping *shaping = data;
  const HgEigenpairs *pairs = shaping->search->pairs;
  for (int k; (k = g_atomic_int_add(&shaping->next, 1)) < pairs->count;) {
    Shape *shape = &shaping->shapes[k];
    shape->state = hg_mode_shape(shaping->search->structure, pairs->vectors[k], &shape->scale);
  }
  return NULL;
}

static void keep_modes(const Search *search, HgModesDetail detail, HgModalResult *found) {
  HgModes *modes = found->modes = hg_modes_new(search->pairs->count);
  HgSteps *steps = found->steps = hg_steps_new(HG_STEPS_MODES);
  for (int way = 0; way < HG_GROUND_WAYS; way++)
    modes->free_mass[way] = hg_inertia_free_mass(search->inertia, way);
  g_autofree Shape *shapes = g_new0(Shape, modes->count);
  int threads = search->structure->mesh->n_elements < SHARED_FROM ? 1 : search->batch->options.threads;
  hg_together(hg_together_count(threads), find_shapes, &(Shaping){search, shapes});
  for (int k = 0; k < modes->count; k++) {
    double scale = shapes[k].scale;
    g_autoptr(HgState) shape = shapes[k].state;
    modes->modes[k] = weigh(search, k, scale);
    if (detail == HG_MODES_STATES)
      modes->modes[k].state = hold_mode(search, k, scale);
    hg_steps_add(steps, k + 1, modes->modes[k].period, shape);
  }
}

gboolean hg_modal_find(HgBatch *batch, HgModalResult *found, HgModesDetail detail, GError **error) {
  HgResult *result = &found->result;
  g_auto(Search) search = {batch, result, .divisions = hg_subdivision_new(batch->layout)};
  hg_weights_review(batch->layout, result->problems);
  if (!survey(&search, error))
    return FALSE;
  do {
    if (!find_pairs(&search, error))
      return FALSE;
    search.round++;
  } while (cut_finer(&search));
  if (!check_pairs(&search, error))
    return FALSE;
  review(&search, detail);
  keep_modes(&search, detail, found);
  return TRUE;
}
