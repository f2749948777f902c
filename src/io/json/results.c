#include "io/json/results.h"

#include "model/schema/schema.h"
#include "results/envelopes/envelope.h"

enum { RESULTS_FORMAT = 1 };

/* What each type of analysis adds to its state, if anything. */
static const HgJsonKeys own_keys[HG_N_TAGS] = {
    [HG_TAG_BUCKLING] = hg_json_buckling,    [HG_TAG_LINEAR] = hg_json_storeys,
    [HG_TAG_MODAL] = hg_json_modal,          [HG_TAG_NONLINEAR] = hg_json_curve,
    [HG_TAG_RIGIDITY] = hg_json_rigidity,    [HG_TAG_SPECTRUM] = hg_json_peaks,
    [HG_TAG_TIME_HISTORY] = hg_json_history,
};

static void write_messages(HgJson *json, const GPtrArray *problems, HgSeverity severity) {
  for (guint k = 0; k < problems->len; k++) {
    const HgProblem *problem = problems->pdata[k];
    if (problem->severity == severity)
      hg_json_string(json, NULL, problem->message);
  }
}

static void write_result(HgJson *json, const HgResult *result, const GPtrArray *of_model, int sections) {
  const HgItem *analysis = &result->analysis->item;
  hg_json_object(json, analysis->id);
  hg_json_string(json, "type", hg_item_type(analysis->tag)->name);
  hg_json_string(json, "status", result->completed ? "completed" : "stopped");
  hg_json_array(json, "warnings");
  write_messages(json, result->problems, HG_SEVERITY_WARNING);
  write_messages(json, of_model, HG_SEVERITY_WARNING);
  hg_json_end(json);
  if (!result->completed) {
    hg_json_array(json, "errors");
    write_messages(json, result->problems, HG_SEVERITY_ERROR);
    hg_json_end(json);
  }
  if (own_keys[analysis->tag] != NULL)
    own_keys[analysis->tag](json, result);
  if (result->yielding != NULL)
    hg_json_yielding(json, result, sections);
  if (result->state != NULL)
    hg_json_state(json, result->state);
  if (result->envelope != NULL && !result->envelope->of_peaks)
    hg_json_envelope(json, result);
  if (result->mechanism != NULL) {
    hg_json_object(json, "mechanism");
    hg_json_state(json, result->mechanism);
    hg_json_end(json);
  }
  hg_json_end(json);
}

gboolean hg_json_write_results(const HgResults *results, const GPtrArray *of_model, int sections, int threads,
                               FILE *file, GError **error) {
  HgUnits units = results->layout->model->units;
  HgJson *json = hg_json_new(file);
  hg_json_set_threads(json, threads);
  hg_json_object(json, NULL);
  hg_json_number(json, "format", RESULTS_FORMAT);
  hg_json_row(json, "units");
  hg_json_string(json, "force", hg_force_unit_name(units.force));
  hg_json_string(json, "length", hg_length_unit_name(units.length));
  hg_json_end(json);
  hg_json_object(json, "analyses");
  for (guint k = 0; k < results->results->len; k++)
    write_result(json, results->results->pdata[k], of_model, sections);
  hg_json_end(json);
  hg_json_end(json);
  return hg_json_finish(json, error);
}
