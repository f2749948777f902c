/* The buckling analysis as an item of the model, and its class. */
#include "analysis/buckling/buckling.h"
#include "analysis/common/define.h"
#include "results/json/writers.h"

const HgBuckling *hg_buckling_of(const HgResult *result) {
  const HgBucklingResult *own = hg_result_as(result, &hg_buckling_class);
  return own != NULL ? own->buckling : NULL;
}

static void clear(HgResult *result) {
  HgBucklingResult *own = (HgBucklingResult *)result;
  g_free(own->buckling);
  hg_steps_free(own->steps);
}

static HgResultView view(const HgResult *result) {
  return (HgResultView){.steps = ((const HgBucklingResult *)result)->steps};
}

static void write_json(HgJson *json, const HgResult *result) {
  hg_json_step_values(json, "factors", hg_result_steps(result));
  hg_json_shapes(json, hg_result_steps(result));
}

const HgAnalysisClass hg_buckling_class = {
    .own_factors = TRUE,
    .result_size = sizeof(HgBucklingResult),
    .run = hg_analyse_buckling,
    .clear = clear,
    .view = view,
    .write_json = write_json,
    .outputs = (const HgOutput *const[]){hg_buckling_outputs, NULL},
};

static const HgAttr buckling_attrs[] = {{LOAD}, {MODES(3)}, {NULL}};

const HgItemType hg_buckling_type = {NAMED("buckling", N_("Buckling"), ANALYSES, HgAnalysis),
                                     .attrs = buckling_attrs, .analysis = &hg_buckling_class,
                                     .within_limits = hg_modes_within_limits};
