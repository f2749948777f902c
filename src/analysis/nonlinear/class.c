/* The nonlinear analysis and its imperfections as items of the model, and its class. */
#include "analysis/common/define.h"
#include "analysis/common/script.h"
#include "analysis/nonlinear/first-order.h"
#include "analysis/nonlinear/nonlinear.h"
#include "base/number.h"

int hg_nonlinear_count_imperfections(const HgAnalysis *analysis) {
  return analysis->item.tag == HG_TAG_NONLINEAR ? hg_item_count_children(analysis) : 0;
}

void hg_nonlinear_forget_steps(HgNonlinearResult *own) {
  g_clear_pointer(&own->state, hg_state_unref);
  g_clear_pointer(&own->steps, hg_steps_free);
  g_clear_pointer(&own->curve, hg_curve_free);
  g_clear_pointer(&own->yielding, hg_yielding_free);
}

static void clear(HgResult *result) {
  HgNonlinearResult *own = (HgNonlinearResult *)result;
  hg_nonlinear_forget_steps(own);
  hg_first_order_free(own->first_order);
}

static HgResultView view(const HgResult *result) {
  const HgNonlinearResult *own = (const HgNonlinearResult *)result;
  return (HgResultView){
      .state = own->state, .steps = own->steps, .yielding = own->yielding, .curve = own->curve};
}

static void catch_up(HgResult *copy, const HgResult *source) {
  HgNonlinearResult *own = (HgNonlinearResult *)copy;
  const HgCurve *curve = hg_result_curve(source);
  if (own->curve == NULL)
    own->curve = hg_curve_new(curve->node, curve->floor, curve->dof);
  hg_curve_catch_up(own->curve, curve);
  hg_state_unref(own->state);
  own->state = hg_state_ref(hg_result_state(source));
}

static void keep_step(HgResult *copy) {
  HgNonlinearResult *own = (HgNonlinearResult *)copy;
  const HgCurve *curve = own->curve;
  if (own->steps == NULL)
    own->steps = hg_steps_new(HG_STEPS_LOADING);
  int last = (int)curve->points->len - 1;
  hg_steps_add(own->steps, last, g_array_index(curve->points, HgCurvePoint, last).factor, own->state);
}

static void write_script(GString *source, const HgModel *model, const HgAnalysis *analysis) {
  hg_script_choice(source, analysis, "geometry");
  hg_python_append(source, ", steps=%d", analysis->steps);
  hg_script_text(source, "node", analysis->node);
  hg_script_text(source, "floor", analysis->floor);
  if (analysis->dof >= 0 && (analysis->node || analysis->floor))
    hg_script_choice(source, analysis, "dof");
  if (analysis->control == HG_CONTROL_LOAD)
    hg_python_append(source, ", factor=%g", analysis->factor);
  else
    hg_python_append(source, ", target=%v", (int)analysis->target->len,
                     (const double *)analysis->target->data);
}

const HgAnalysisClass hg_nonlinear_class = {
    .own_factors = TRUE,
    .yields = TRUE,
    .result_size = sizeof(HgNonlinearResult),
    .run = hg_analyse_nonlinear,
    .clear = clear,
    .view = view,
    .catch_up = catch_up,
    .keep_step = keep_step,
    .write_json = hg_nonlinear_write_json,
    .outputs = (const HgOutput *const[]){hg_state_outputs, hg_curve_outputs, hg_capacity_outputs,
                                         hg_yielding_outputs, hg_first_order_outputs, NULL},
    .write_script = write_script,
};

static gboolean within_limits(const HgLimitSurvey *survey, const HgItem *item) {
  const HgAnalysis *analysis = (const HgAnalysis *)item;
  gboolean has_legs = analysis->control == HG_CONTROL_DISPLACEMENT && analysis->target != NULL;
  double steps = (double)analysis->steps * (has_legs ? analysis->target->len : 1);
  return hg_limit_holds(survey, item, N_("Steps (targets × steps)"), steps, HG_MOST_STEPS);
}

static const HgChoice controls[] = {
    {"load", N_("Load")},
    {"displacement", N_("Displacement")},
    {"arc-length", N_("Arc length")},
    {NULL},
};
static const HgChoice dofs[] = {
    {"ux", N_("Along X")},
    {"uy", N_("Along Y")},
    {"uz", N_("Along Z")},
    {"rx", N_("About X")},
    {"ry", N_("About Y")},
    {"rz", N_("About Z")},
    {NULL},
};

static const HgAttr nonlinear_attrs[] = {
    {LOAD, TIP(N_("The case or combination that the load factor multiplies"))},
    {PRELOAD, TIP(N_("Put on first and then held, such as gravity before a sideways push"))},
    {GEOMETRY,
     TIP(N_(
         "Second order adds P-Δ and P-δ, for frames that turn by a few degrees at most. Large displacement "
         "holds for any rotation"))},
    {CHOICE("control", N_("Control"), HgAnalysis, control, controls),
     TIP(N_("What rises from step to step: the load, the watched displacement, or the distance along the "
            "curve"))},
    {COUNT("steps", N_("Steps"), HgAnalysis, steps, 1, HG_MOST_STEPS), .fallback = 10,
     TIP(N_("The points on the curve, for each target. Steps are cut finer by themselves where need be"))},
    {NUMBER("factor", N_("Final load factor"), HgAnalysis, factor, NUMBER, ANY), .fallback = 1,
     TIP(N_("1 ends at the load as it is given"))},
    {NAME("node", N_("Watched node"), HgAnalysis, node, NODES),
     TIP(N_("The curve plots the load factor against its displacement. With none, the program chooses"))},
    {NAME("floor", N_("Watched floor"), HgAnalysis, floor, FLOORS),
     TIP(N_("The curve plots the load factor against its displacement. With none, the program chooses"))},
    {CHOICE("dof", N_("Watched direction"), HgAnalysis, dof, dofs), .fallback = -1,
     TIP(N_("In global axes. Z is up"))},
    {ROW(HG_TYPE_NUMBERS, "target", N_("Target"), HgAnalysis, target), .quantity = HG_Q_DISPLACEMENT,
     TIP(N_("From the end of the preload. Under displacement control several, with spaces between, make a "
            "cycle"))},
    {NULL},
};

static const HgAttr sway_attrs[] = {
    {CHOICE("direction", N_("Direction"), HgImperfection, direction, hg_level_axis_choices), REQUIRED},
    {NUMBER("slope", N_("Slope"), HgImperfection, slope, NUMBER, ANY), REQUIRED, .fallback = 0.005,
     TIP(N_("The offset for each unit of height, such as 1/200"))},
    {NULL},
};

static const HgAttr buckling_shape_attrs[] = {
    {NAME("analysis", N_("Buckling analysis"), HgImperfection, analysis, ANALYSES), REQUIRED},
    {COUNT("mode", N_("Mode"), HgImperfection, mode, 1, HG_MOST_MODES), .fallback = 1},
    {NUMBER("amplitude", N_("Largest offset"), HgImperfection, amplitude, DISPLACEMENT, ANY), REQUIRED,
     TIP(N_("A negative one turns the shape the other way"))},
    {NULL},
};

const HgItemType hg_nonlinear_type = {NAMED("nonlinear", N_("Nonlinear"), ANALYSES, HgAnalysis),
                                      .attrs = nonlinear_attrs,
                                      .has_children = TRUE,
                                      .children_label = N_("Imperfections"),
                                      .check = hg_nonlinear_check,
                                      .analysis = &hg_nonlinear_class,
                                      .within_limits = within_limits};

const HgItemType hg_sway_type = {CHILD("sway", N_("Initial sway"), NONLINEAR, HgImperfection),
                                 .attrs = sway_attrs};

/* A thousandth of the longest member, the usual tolerance on straightness. */
static void set_usual_bow(const HgModel *model, HgItem *item) {
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  double longest = 0;
  for (int m = 0; m < layout->n_members; m++)
    longest = fmax(longest, layout->members[m].length);
  ((HgImperfection *)item)->amplitude =
      hg_number_tidy((longest > 0 ? longest : hg_default_spacing(model, HG_AXIS_Z)) / 1000);
}

static gboolean is_buckling(const HgItem *named) {
  return named->tag == HG_TAG_BUCKLING;
}

const HgItemType hg_buckling_shape_type = {
    CHILD("buckling-shape", N_("Initial buckling shape"), NONLINEAR, HgImperfection),
    .attrs = buckling_shape_attrs, .set_defaults = set_usual_bow, .may_name = is_buckling};
