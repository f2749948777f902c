#include "analysis/setup/setup.h"

#include <math.h>

#include "base/number.h"
#include "base/vec.h"
#include "loads/push.h"
#include "model/schema/schema.h"

static const double USUAL_ANGLE = 0.02; /* of a drift, of a sag over its span, or of a rotation */

enum { STEPS_FOR_A_PATH = 50 };

static guint free_dofs(const HgLayout *layout, int node) {
  const HgSupport *support = layout->nodes[node].support;
  return hg_model_dofs(layout->model) & ~(support ? support->fix : 0);
}

/* The directions in which the watched thing can move. */
static guint watchable_dofs(const HgAnalysis *analysis, const HgLayout *layout) {
  int node = hg_model_index(layout->model, HG_GROUP_NODES, analysis->node);
  return node >= 0 ? free_dofs(layout, node)
                   : hg_model_dofs(layout->model) & (analysis->floor ? HG_DOFS_FLOOR : HG_DOFS_ALL);
}

/* Sideways if the load pushes that way at all, since that is where second order tells. */
static HgDof choose_dof(const HgPush *push, guint dofs) {
  HgDof dof = hg_push_direction(push);
  return dofs & 1U << dof || dofs == 0 ? dof : (HgDof)g_bit_nth_lsf(dofs, -1);
}

/* Sideways the highest node moves most. Downwards the guess is the most loaded, and of equals the highest. */
static gboolean moves_more(const HgLayout *layout, const HgPush *push, HgDof dof, int node, int other) {
  double higher = layout->nodes[node].at[2] - layout->nodes[other].at[2];
  double load = hg_vec_norm(push->at_node[node]), other_load = hg_vec_norm(push->at_node[other]);
  gboolean by_load = dof == HG_UZ ? fabs(load - other_load) > 1e-6 * load : fabs(higher) <= layout->tolerance;
  return by_load ? load > other_load : higher > 0;
}

static void choose_place(HgAnalysis *analysis, const HgLayout *layout, const HgPush *push) {
  HgDof dof = analysis->dof;
  int best = -1;
  for (int n = 0; n < layout->n_nodes; n++)
    if (free_dofs(layout, n) & 1U << dof && (best < 0 || moves_more(layout, push, dof, n, best)))
      best = n;
  if (best >= 0 && layout->nodes[best].floor >= 0 && HG_DOFS_FLOOR & 1U << dof)
    hg_set_text(&analysis->floor, layout->floors[layout->nodes[best].floor].floor->item.id);
  else if (best >= 0)
    hg_set_text(&analysis->node, layout->nodes[best].node->item.id);
}

static gboolean is_placed(const HgAnalysis *analysis) {
  return analysis->node != NULL || analysis->floor != NULL;
}

/* A direction that has just been chosen stands, even if it cannot be watched: validation then says why. */
static void settle_watch(HgAnalysis *analysis, const HgAnalysis *before, const HgLayout *layout,
                         const HgPush *push) {
  if (analysis->node && analysis->floor)
    g_clear_pointer(before->node ? &analysis->node : &analysis->floor, g_free);
  gboolean dropped = (is_placed(before) && !is_placed(analysis)) || (before->dof >= 0 && analysis->dof < 0);
  gboolean unwatched = !is_placed(analysis) && analysis->dof < 0;
  if (analysis->control == HG_CONTROL_LOAD && (dropped || unwatched)) {
    g_clear_pointer(&analysis->node, g_free);
    g_clear_pointer(&analysis->floor, g_free);
    analysis->dof = -1;
    return;
  }
  guint dofs = watchable_dofs(analysis, layout);
  if (analysis->dof < 0 || (analysis->dof == before->dof && !(dofs & 1U << analysis->dof)))
    analysis->dof = choose_dof(push, dofs);
  if (!is_placed(analysis))
    choose_place(analysis, layout, push);
}

static double usual_target(HgDof dof, const HgLayout *layout, const HgPush *push) {
  if (dof >= HG_RX)
    return USUAL_ANGLE;
  double size[3];
  hg_vec_sub(layout->high, layout->low, size);
  double length = dof == HG_UZ ? fmax(size[0], size[1]) : size[2];
  if (length <= layout->tolerance)
    length = fmax(hg_vec_norm(size), 1);
  double shown = hg_units_shown(layout->model->units, HG_Q_DISPLACEMENT);
  double target = hg_number_round_down(USUAL_ANGLE * length * shown) / shown;
  return push->sum[dof] < 0 ? -target : target;
}

static double farthest_target(const GArray *targets) {
  double farthest = 0;
  for (guint k = 0; targets && k < targets->len; k++)
    if (fabs(g_array_index(targets, double, k)) > fabs(farthest))
      farthest = g_array_index(targets, double, k);
  return farthest;
}

/* Whether a target along one says anything about the other. */
static gboolean are_alike(int dof, int other) {
  return (dof >= HG_RX) == (other >= HG_RX) && (dof == HG_UZ) == (other == HG_UZ);
}

static void settle_target(HgAnalysis *analysis, const HgAnalysis *before, const HgLayout *layout,
                          const HgPush *push) {
  gboolean kept = analysis->target && (before->dof < 0 || are_alike(analysis->dof, before->dof));
  if (kept && (analysis->control == HG_CONTROL_DISPLACEMENT || analysis->control == before->control))
    return;
  double target = kept ? farthest_target(analysis->target) : 0;
  if (target == 0)
    target = usual_target(analysis->dof, layout, push);
  g_clear_pointer(&analysis->target, g_array_unref);
  analysis->target = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof target), &target, 1);
}

void hg_setup_settle(HgAnalysis *analysis, const HgAnalysis *before, const HgLayout *layout) {
  g_auto(HgPush) push = hg_push_find(layout, analysis->load);
  settle_watch(analysis, before, layout, &push);
  if (analysis->control == HG_CONTROL_LOAD) {
    g_clear_pointer(&analysis->target, g_array_unref);
  } else {
    analysis->factor = 1;
    settle_target(analysis, before, layout, &push);
    if (before->control == HG_CONTROL_LOAD &&
        hg_attr_is_absent(hg_schema_attr(HG_TAG_NONLINEAR, "steps"), &analysis->item))
      analysis->steps = STEPS_FOR_A_PATH;
  }
}

void hg_setup_watch(HgAnalysis *analysis, const HgLayout *layout, HgGroup group, const char *id) {
  g_autoptr(HgItem) before = hg_item_copy(analysis);
  hg_set_text(&analysis->node, group == HG_GROUP_NODES ? id : NULL);
  hg_set_text(&analysis->floor, group == HG_GROUP_FLOORS ? id : NULL);
  hg_setup_settle(analysis, (const HgAnalysis *)before, layout);
}
