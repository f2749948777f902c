#include "app/desk/interim.h"

#include "results/series/curve.h"
#include "results/series/history.h"
#include "results/steps.h"

/* Of each result, only the analysis, the state and the curve or the history are copied. */
struct HgInterim {
  HgLayout *layout;
  HgResult result;

  GMutex lock;     /* over the rest */
  HgResult posted; /* its state is NULL once collected */
  gboolean afresh; /* another run has been begun since the last was collected */
};

HgInterim *hg_interim_new(const HgLayout *layout) {
  HgInterim *interim = g_new0(HgInterim, 1);
  interim->layout = hg_layout_ref(layout);
  interim->result.problems = hg_problems_new();
  g_mutex_init(&interim->lock);
  return interim;
}

static void forget(HgResult *copy) {
  g_clear_pointer(&copy->state, hg_state_unref);
  g_clear_pointer(&copy->steps, hg_steps_free);
  g_clear_pointer(&copy->curve, hg_curve_free);
  g_clear_pointer(&copy->history, hg_history_free);
}

void hg_interim_free(HgInterim *interim) {
  g_mutex_clear(&interim->lock);
  forget(&interim->posted);
  forget(&interim->result);
  g_ptr_array_unref(interim->result.problems);
  hg_layout_unref(interim->layout);
  g_free(interim);
}

static guint count_points(const HgCurve *curve, const HgHistory *history) {
  return curve ? curve->points->len : history ? history->points->len : 0;
}

/* Appends what `series` has beyond its copy. */
static void extend(GArray *copy, const GArray *series) {
  gsize offset = (gsize)copy->len * g_array_get_element_size(copy);
  if (series->len > copy->len)
    g_array_append_vals(copy, series->data + offset, series->len - copy->len);
}

static void extend_history(HgHistory *copy, const HgHistory *history) {
  extend(copy->points, history->points);
  for (int f = 0; f < history->layout->n_floors; f++)
    extend(copy->floors[f], history->floors[f]);
  for (int k = 0; k < history->n_watched; k++)
    extend(copy->watched[k].motion, history->watched[k].motion);
  extend(copy->sway->whole, history->sway->whole);
  for (int s = 0; s < history->sway->n_storeys; s++)
    extend(copy->sway->storeys[s].points, history->sway->storeys[s].points);
  memcpy(copy->sway->swing, history->sway->swing, sizeof copy->sway->swing);
  copy->sway->largest_reaction = history->sway->largest_reaction;
}

static void catch_up(HgResult *copy, const HgAnalysis *analysis, const HgProgress *progress) {
  const HgCurve *curve = progress->curve;
  const HgHistory *history = progress->history;
  if (curve && copy->curve == NULL)
    copy->curve = hg_curve_new(curve->node, curve->floor, curve->dof);
  if (curve)
    extend(copy->curve->points, curve->points);
  if (history && copy->history == NULL)
    copy->history = hg_history_new(history->layout, (const char *const *)analysis->watch);
  if (history)
    extend_history(copy->history, history);
  copy->analysis = analysis;
  hg_state_unref(copy->state);
  copy->state = hg_state_ref(progress->state);
}

/* An analysis may start again, with its members cut more finely. */
void hg_interim_post(HgInterim *interim, const HgProgress *progress) {
  guint count = count_points(progress->curve, progress->history);
  if (count == 0 || progress->state == NULL)
    return;
  const HgAnalysis *analysis = hg_model_find(interim->layout->model, HG_GROUP_ANALYSES, progress->analysis);
  HgResult *posted = &interim->posted;
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&interim->lock);
  if (analysis != posted->analysis || count == 1 || count < count_points(posted->curve, posted->history)) {
    forget(posted);
    interim->afresh = TRUE;
  }
  catch_up(posted, analysis, progress);
}

static gboolean take_post(HgInterim *interim) {
  HgResult *posted = &interim->posted;
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&interim->lock);
  if (posted->state == NULL)
    return FALSE;
  if (interim->afresh)
    forget(&interim->result);
  interim->afresh = FALSE;
  catch_up(&interim->result, posted->analysis,
           &(HgProgress){.curve = posted->curve, .state = posted->state, .history = posted->history});
  g_clear_pointer(&posted->state, hg_state_unref);
  return TRUE;
}

gboolean hg_interim_collect(HgInterim *interim) {
  HgResult *result = &interim->result;
  if (!take_post(interim))
    return FALSE;
  if (result->steps == NULL)
    result->steps = hg_steps_new(result->curve ? HG_STEPS_LOADING : HG_STEPS_TIME);
  int last = (int)count_points(result->curve, result->history) - 1;
  double value = result->curve ? g_array_index(result->curve->points, HgCurvePoint, last).factor
                               : hg_history_point(result->history, last)->time;
  hg_steps_add(result->steps, last, value, result->state);
  return TRUE;
}

const HgResult *hg_interim_result(const HgInterim *interim) {
  return interim->result.state ? &interim->result : NULL;
}
