/* The modal analysis as an item of the model, and its class. */
#include "analysis/common/define.h"
#include "analysis/common/script.h"
#include "analysis/modal/modal.h"

const HgModes *hg_modes_of(const HgResult *result) {
  const HgModalResult *own = hg_result_as(result, &hg_modal_class);
  return own != NULL ? own->modes : NULL;
}

static gboolean run(HgBatch *batch, HgResult *result, GError **error) {
  return hg_modal_find(batch, (HgModalResult *)result, HG_MODES_SHAPES, error);
}

static void clear(HgResult *result) {
  HgModalResult *own = (HgModalResult *)result;
  hg_modes_free(own->modes);
  hg_steps_free(own->steps);
}

static HgResultView view(const HgResult *result) {
  return (HgResultView){.steps = ((const HgModalResult *)result)->steps};
}

static void write_script(GString *source, const HgModel *model, const HgAnalysis *analysis) {
  hg_python_append(source, ", modes=%d", analysis->modes);
  hg_script_choice(source, analysis, "mass");
  if (analysis->preload != NULL)
    hg_script_choice(source, analysis, "geometry");
}

const HgAnalysisClass hg_modal_class = {
    .dynamic = TRUE,
    .result_size = sizeof(HgModalResult),
    .run = run,
    .clear = clear,
    .view = view,
    .write_json = hg_modal_write_json,
    .outputs = (const HgOutput *const[]){hg_state_outputs, hg_mode_outputs, NULL},
    .write_script = write_script,
};

static void check_modal(const HgCheck *check, const HgItem *item) {
  const HgAnalysis *analysis = (const HgAnalysis *)item;
  if (analysis->geometry == HG_GEOMETRY_LARGE && analysis->preload == NULL)
    hg_check_warn(check, analysis, "geometry", _("This has no effect without a preload."));
}

static const HgAttr modal_attrs[] = {
    {MODES(6), TIP(ENOUGH_MODES)},
    {MASS},
    {PRELOAD, TIP(N_("Its axial forces soften or stiffen the frame. It adds no mass"))},
    {CHOICE("geometry", N_("Geometry of preload"), HgAnalysis, geometry, hg_geometry_choices), RARE,
     .least = HG_GEOMETRY_SECOND_ORDER, .fallback = HG_GEOMETRY_SECOND_ORDER},
    {NULL},
};

const HgItemType hg_modal_type = {NAMED("modal", N_("Modal"), ANALYSES, HgAnalysis), .attrs = modal_attrs,
                                  .check = check_modal, .analysis = &hg_modal_class,
                                  .within_limits = hg_modes_within_limits};
