#include "analysis/nonlinear/first-order.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/common/mechanism.h"
#include "analysis/nonlinear/nonlinear.h"
#include "analysis/review/review.h"
#include "results/snapshot.h"
#include "results/steps.h"
#include "results/yielding/yielding.h"

static const double MOST_DOUBT = 1e-4; /* a relative error that the drawn digits do not show */

enum { PRELOAD, LOAD, N_PARTS };

struct HgFirstOrder {
  HgMesh *mesh;
  const char *loads[N_PARTS]; /* the preload may be NULL */
  double *u[N_PARTS];         /* the unknowns under each alone */
};

static gboolean carries_its_loads(const HgStructure *structure, const HgAnalysis *analysis) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  HgResult unheard = {.analysis = analysis, .problems = problems};
  gboolean carried = hg_mechanism_check_loads(structure, &unheard);
  hg_state_unref(unheard.mechanism);
  return carried;
}

/* The unknowns, or NULL. What goes wrong here is for the run itself to report. */
static double *solve(const HgBatch *batch, HgStatics *statics, const char *load) {
  g_autoptr(HgLoadSet) loads = hg_load_set_new();
  if (!hg_load_set_add(loads, batch->layout, load, 1, NULL))
    return NULL;
  const HgStructure *structure = statics->structure;
  g_autoptr(HgLoading) loading = hg_loading_new(structure->mesh, loads);
  double doubt;
  if (!hg_statics_solve(statics, loading, &doubt, batch->options.cancellable, NULL) ||
      !(doubt < MOST_DOUBT) || !carries_its_loads(structure, batch->analysis))
    return NULL;
  return g_memdup2(structure->trial.u, structure->equations->n * sizeof(double));
}

HgFirstOrder *hg_first_order_new(HgBatch *batch) {
  const HgAnalysis *analysis = batch->analysis;
  if (hg_first_tension_brace(batch->layout) != NULL) /* states with slack braces cannot be added up */
    return NULL;
  HgStatics *statics = analysis->geometry == HG_GEOMETRY_LINEAR ? NULL : hg_batch_statics(batch, NULL);
  if (statics == NULL || statics->rank != HG_MATRIX_RANK_FULL)
    return NULL;
  g_autoptr(HgFirstOrder) self = g_new(HgFirstOrder, 1);
  *self = (HgFirstOrder){hg_mesh_ref(statics->structure->mesh), {analysis->preload, analysis->load}};
  for (int part = 0; part < N_PARTS; part++) {
    if (self->loads[part] == NULL)
      continue;
    self->u[part] = solve(batch, statics, self->loads[part]);
    if (self->u[part] == NULL)
      return NULL;
  }
  return g_steal_pointer(&self);
}

void hg_first_order_free(HgFirstOrder *first_order) {
  if (first_order == NULL)
    return;
  hg_mesh_unref(first_order->mesh);
  g_free(first_order->u[PRELOAD]);
  g_free(first_order->u[LOAD]);
  g_free(first_order);
}

const HgFirstOrder *hg_first_order_in(const HgResult *result) {
  const HgNonlinearResult *own = hg_result_as(result, &hg_nonlinear_class);
  return own != NULL ? own->first_order : NULL;
}

static HgState *superpose(const HgFirstOrder *self, const double factors[N_PARTS]) {
  g_autoptr(HgStructure) structure = hg_structure_new(self->mesh, HG_GEOMETRY_LINEAR);
  g_autofree double *u = g_new0(double, structure->equations->n);
  HgLoadSet *loads = hg_load_set_new();
  for (int part = 0; part < N_PARTS; part++) {
    if (self->loads[part] == NULL)
      continue;
    hg_load_set_add(loads, self->mesh->layout, self->loads[part], factors[part], NULL);
    for (int e = 0; e < structure->equations->n; e++)
      u[e] += factors[part] * self->u[part][e];
  }
  g_autoptr(HgLoading) loading = hg_loading_new(self->mesh, loads);
  hg_structure_restart(structure, loading);
  hg_structure_move(structure, u);
  return hg_snapshot(structure, loads);
}

HgState *hg_first_order_at(const HgFirstOrder *first_order, double factor) {
  return superpose(first_order, (double[N_PARTS]){1, factor});
}

static gboolean has_yielded(const HgResult *result, const HgStep *step) {
  const HgYieldRecord *yielding = hg_result_yielding(result);
  return yielding != NULL && hg_yielding_n_events(yielding) > 0 &&
         hg_yielding_event(yielding, 0)->step <= step->number;
}

static const HgStep *find_step(const HgResult *result, const HgState *state) {
  const HgSteps *steps = hg_result_steps(result);
  if (hg_first_order_in(result) == NULL || steps == NULL || state == NULL)
    return NULL;
  for (int k = 0; k < hg_steps_count(steps); k++)
    if (hg_steps_get(steps, k)->state == state)
      return hg_steps_get(steps, k);
  return NULL;
}

gboolean hg_first_order_covers(const HgResult *result, const HgState *state) {
  const HgStep *step = find_step(result, state);
  return step != NULL && !has_yielded(result, step);
}

HgState *hg_first_order_of(const HgResult *result, const HgState *state) {
  if (!hg_first_order_covers(result, state))
    return NULL;
  return hg_first_order_at(hg_first_order_in(result), find_step(result, state)->value);
}

/* The watched displacement for each unit of the load factor. */
static double flexibility(const HgFirstOrder *self, const HgCurve *curve) {
  g_autoptr(HgState) state = superpose(self, (double[N_PARTS]){0, 1});
  if (curve->floor >= 0)
    return state->floors[curve->floor].displacement[MIN((int)curve->dof, 2)];
  return state->displacement[curve->node][curve->dof];
}

/* The line spans the curve's factors, but stops short where it would squeeze a stiffening curve. */
void hg_first_order_plot(const HgResult *result, double sign, HgChart *chart) {
  const HgCurve *curve = hg_result_curve(result);
  if (hg_first_order_in(result) == NULL || curve == NULL || curve->points->len < 2 ||
      (curve->node < 0 && curve->floor < 0))
    return;
  double slope = flexibility(hg_first_order_in(result), curve), factors[2] = {0, 0}, farthest = 0;
  for (guint k = 0; k < curve->points->len; k++) {
    const HgCurvePoint *point = &g_array_index(curve->points, HgCurvePoint, k);
    factors[0] = fmin(factors[0], point->factor);
    factors[1] = fmax(factors[1], point->factor);
    farthest = fmax(farthest, fabs(point->displacement));
  }
  double most = slope == 0 ? INFINITY : 2 * farthest / fabs(slope);
  HgSeries *series = hg_chart_add_series(chart, _("First order"), HG_SERIES_REFERENCE);
  for (int end = 0; end < 2; end++) {
    double factor = CLAMP(factors[end], -most, most);
    hg_series_add(series, sign * slope * factor, factor);
  }
}
