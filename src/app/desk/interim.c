#include "app/desk/interim.h"

#include "analysis/common/class.h"
#include "results/series/curve.h"
#include "results/series/history.h"

/* Each result is a copy, made by the `catch_up` of its class; or NULL. */
struct HgInterim {
  HgLayout *layout; /* which keeps their analyses alive */
  HgResult *result;

  GMutex lock; /* over the rest */
  HgResult *posted;
  gboolean waiting; /* it has not been collected */
  gboolean afresh;  /* another run has been begun since the last was collected */
};

HgInterim *hg_interim_new(const HgLayout *layout) {
  HgInterim *interim = g_new0(HgInterim, 1);
  interim->layout = hg_layout_ref(layout);
  g_mutex_init(&interim->lock);
  return interim;
}

void hg_interim_free(HgInterim *interim) {
  g_mutex_clear(&interim->lock);
  hg_result_free(interim->posted);
  hg_result_free(interim->result);
  hg_layout_unref(interim->layout);
  g_free(interim);
}

static guint count_points(const HgResult *result) {
  HgResultView view = hg_result_view(result);
  return view.curve ? view.curve->points->len : view.history ? view.history->points->len : 0;
}

static void start_again(HgResult **copy, const HgAnalysis *analysis) {
  hg_result_free(*copy);
  *copy = hg_result_new(analysis);
}

/* An analysis may start again, with its members cut more finely. */
void hg_interim_post(HgInterim *interim, const HgProgress *progress) {
  const HgResult *running = progress->result;
  guint count = count_points(running);
  if (count == 0 || hg_result_state(running) == NULL || running->class->catch_up == NULL)
    return;
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&interim->lock);
  if (interim->posted == NULL || running->analysis != interim->posted->analysis || count == 1 ||
      count < count_points(interim->posted)) {
    start_again(&interim->posted, running->analysis);
    interim->afresh = TRUE;
  }
  running->class->catch_up(interim->posted, running);
  interim->waiting = TRUE;
}

static gboolean take_post(HgInterim *interim) {
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&interim->lock);
  if (!interim->waiting)
    return FALSE;
  if (interim->afresh)
    start_again(&interim->result, interim->posted->analysis);
  interim->afresh = interim->waiting = FALSE;
  interim->result->class->catch_up(interim->result, interim->posted);
  return TRUE;
}

/* The step is measured outside the lock, so that the run does not wait for it. */
gboolean hg_interim_collect(HgInterim *interim) {
  if (!take_post(interim))
    return FALSE;
  interim->result->class->keep_step(interim->result);
  return TRUE;
}

const HgResult *hg_interim_result(const HgInterim *interim) {
  return interim->result;
}
