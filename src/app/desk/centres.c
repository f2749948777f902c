#include "app/desk/centres.h"

#include "analysis/rigidity/rigidity.h"
#include "app/desk/job.h"

struct _HgCentres {
  GObject parent;
  HgDocument *document;
  HgRunner *runner;
  HgLayout *asked; /* the document's layout that `job` or `results` is for */
  HgJob *job;
  HgResults *results;
};

G_DEFINE_FINAL_TYPE(HgCentres, hg_centres, G_TYPE_OBJECT)

static guint changed_signal;

static void on_done(GObject *owner, HgJob *job, const HgResults *results) {
  HgCentres *self = HG_CENTRES(owner);
  self->job = NULL;
  self->results = results ? hg_results_ref(results) : NULL;
  g_signal_emit(self, changed_signal, 0);
}

static void start(HgCentres *self, const HgLayout *layout) {
  g_clear_pointer(&self->results, hg_results_unref);
  hg_layout_unref(self->asked);
  self->asked = hg_layout_ref(layout);
  if (hg_problems_have_error(hg_document_problems(self->document)))
    return;
  g_autoptr(HgLayout) own = hg_rigidity_layout_new(layout);
  self->job = hg_job_start(G_OBJECT(self), own, NULL, on_done);
}

static const HgRigidity *from_runner(HgCentres *self, const HgModel *model) {
  for (int k = 0; k < hg_model_count(model, HG_GROUP_ANALYSES); k++) {
    const HgItem *analysis = hg_model_get(model, HG_GROUP_ANALYSES, k);
    const HgResult *result = hg_runner_result(self->runner, analysis->id);
    if (hg_rigidity_of(result))
      return hg_rigidity_of(result);
  }
  return NULL;
}

const HgRigidity *hg_centres_get(HgCentres *self) {
  const HgLayout *layout = hg_document_layout(self->document);
  const HgRigidity *known = from_runner(self, layout->model);
  if (known || self->job)
    return known;
  if (layout != self->asked)
    start(self, layout);
  return hg_rigidity_of_run(self->results);
}

static void on_document_changed(HgCentres *self) {
  if (self->job && hg_document_layout(self->document) != self->asked)
    hg_job_cancel(self->job);
}

static void finalize(GObject *object) {
  HgCentres *self = HG_CENTRES(object);
  g_clear_pointer(&self->results, hg_results_unref);
  hg_layout_unref(self->asked);
  g_object_unref(self->runner);
  g_object_unref(self->document);
  G_OBJECT_CLASS(hg_centres_parent_class)->finalize(object);
}

static void hg_centres_class_init(HgCentresClass *class) {
  G_OBJECT_CLASS(class)->finalize = finalize;
  changed_signal =
      g_signal_new("changed", HG_TYPE_CENTRES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void hg_centres_init(HgCentres *self) {
}

HgCentres *hg_centres_new(HgDocument *document, HgRunner *runner) {
  HgCentres *self = g_object_new(HG_TYPE_CENTRES, NULL);
  self->document = g_object_ref(document);
  self->runner = g_object_ref(runner);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
  return self;
}
