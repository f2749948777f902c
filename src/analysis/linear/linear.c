/* The linear analysis, and the envelope of several. One element is exact for a whole member, so `divisions`
 * could change nothing but the rounding, and no member is cut. */
#include <glib/gi18n-lib.h>

#include "analysis/batch.h"
#include "analysis/mechanism.h"
#include "analysis/review/review.h"
#include "results/envelopes/envelope.h"
#include "results/snapshot.h"

static gboolean check_stands(HgBatch *batch, HgResult *result, GError **error) {
  HgStatics *statics = hg_batch_statics(batch, error);
  return statics != NULL && hg_mechanism_check(statics, result);
}

static gboolean solve(HgBatch *batch, const char *load, double progress, HgResult *result, GError **error) {
  g_autoptr(HgLoadSet) loads = hg_load_set_new();
  if (!hg_load_set_add(loads, batch->layout, load, 1, error))
    return FALSE;
  double doubt;
  if (!hg_batch_report(batch, _("Solving for the loads"), progress, error))
    return FALSE;
  const HgStructure *structure = hg_batch_solve(batch, loads, &doubt, result, error);
  if (structure == NULL)
    return FALSE;

  g_autoptr(HgState) state = hg_snapshot(structure, g_steal_pointer(&loads));
  if (!hg_review_accuracy(state, doubt, result))
    return FALSE;
  hg_review_limits(state, result);
  hg_review_small_displacements(state, result);
  result->state = g_steal_pointer(&state);
  return TRUE;
}

gboolean hg_analyse_linear(HgBatch *batch, HgResult *result, GError **error) {
  return check_stands(batch, result, error) && solve(batch, result->analysis->load, 0.8, result, error);
}

static void pass_on(HgResult *part, const char *load, HgResult *whole) {
  for (guint k = 0; k < part->problems->len; k++) {
    HgProblem *problem = part->problems->pdata[k];
    g_autofree char *message = problem->message;
    problem->message = g_strdup_printf(_("Under “%s”: %s"), load, message);
  }
  g_ptr_array_extend_and_steal(whole->problems, g_steal_pointer(&part->problems));
  whole->mechanism = g_steal_pointer(&part->mechanism);
}

/* Bounds that lacked one of their loads would be unsafe, so then there are none. */
gboolean hg_analyse_envelope(HgBatch *batch, HgResult *result, GError **error) {
  if (!check_stands(batch, result, error))
    return FALSE;
  g_autoptr(HgEnvelope) envelope = hg_envelope_new(batch->layout, HG_ENVELOPE_EXACT);
  char **loads = result->analysis->loads;
  guint count = g_strv_length(loads);
  for (guint k = 0; k < count; k++) {
    HgResult part = {.analysis = result->analysis, .problems = hg_problems_new()};
    gboolean solved = solve(batch, loads[k], 0.5 + 0.5 * k / count, &part, error);
    pass_on(&part, loads[k], result);
    if (!solved)
      return FALSE;
    hg_envelope_add(envelope, part.state, loads[k]);
    hg_state_unref(part.state);
  }
  result->envelope = g_steal_pointer(&envelope);
  return TRUE;
}
