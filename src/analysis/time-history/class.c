/* The time history, its excitations and its damping as items of the model, and its class. */
#include "analysis/audit/results.h"
#include "analysis/common/define.h"
#include "analysis/common/script.h"
#include "analysis/time-history/outputs.h"
#include "analysis/time-history/time-history.h"
#include "base/number.h"
#include "loads/motions/ground.h"
#include "model/extent.h"

static const double ROUNDING = 1e-6; /* of a step */

double hg_time_history_count_steps(const HgModel *model, const HgAnalysis *analysis) {
  return analysis->dt > 0 ? fmax(ceil(hg_analysis_duration(model, analysis) / analysis->dt - ROUNDING), 1)
                          : 0;
}

void hg_time_history_forget_steps(HgResult *result) {
  HgTimeHistoryResult *own = (HgTimeHistoryResult *)result;
  g_clear_pointer(&own->state, hg_state_unref);
  g_clear_pointer(&own->steps, hg_steps_free);
  g_clear_pointer(&own->history, hg_history_free);
  g_clear_pointer(&own->envelope, hg_envelope_free);
  g_clear_pointer(&own->yielding, hg_yielding_free);
}

static HgResultView view(const HgResult *result) {
  const HgTimeHistoryResult *own = (const HgTimeHistoryResult *)result;
  return (HgResultView){own->state, own->steps, own->envelope, own->yielding, .history = own->history};
}

static void audit(HgBatch *batch, HgResult *result) {
  if (hg_result_history(result) != NULL)
    hg_audit_damping(batch->statics, result);
}

static void catch_up(HgResult *copy, const HgResult *source) {
  HgTimeHistoryResult *own = (HgTimeHistoryResult *)copy;
  const HgHistory *history = hg_result_history(source);
  if (own->history == NULL)
    own->history = hg_history_new(history->layout, (const char *const *)copy->analysis->watch);
  hg_history_catch_up(own->history, history);
  hg_state_unref(own->state);
  own->state = hg_state_ref(hg_result_state(source));
}

static void keep_step(HgResult *copy) {
  HgTimeHistoryResult *own = (HgTimeHistoryResult *)copy;
  const HgHistory *history = own->history;
  if (own->steps == NULL)
    own->steps = hg_steps_new(HG_STEPS_TIME);
  int last = hg_history_count(history) - 1;
  hg_steps_add(own->steps, last, hg_history_point(history, last)->time, own->state);
}

static void write_script(GString *source, const HgModel *model, const HgAnalysis *analysis) {
  g_autofree HgGround *ground = hg_ground_new(model, analysis);
  hg_script_choice(source, analysis, "geometry");
  hg_script_choice(source, analysis, "mass");
  hg_python_append(source, ",\n        dt=%g, duration=%g, beta=%g, gamma=%g, watch=[", analysis->dt,
                   ground->duration, analysis->beta, analysis->gamma);
  for (char **node = analysis->watch; node != NULL && *node != NULL; node++)
    hg_python_append(source, "%q, ", *node);
  g_string_append(source, "],\n        excitations=[");
  for (const HgGroundComponent *part = ground->components; part < ground->components + ground->count; part++)
    hg_python_append(source, "(%q, %q, %g), ", part->motion->item.id,
                     (const char[]){"xyz"[part->direction], '\0'}, part->factor);
  g_string_append_c(source, ']');
  for (int k = 0; k < hg_item_count_children(analysis); k++) {
    const HgDamping *damping = hg_item_child(analysis, k);
    if (damping->item.tag == HG_TAG_DAMPING)
      hg_python_append(source, ", damping=(%g, %v, %q)", damping->ratio, 2, damping->period,
                       hg_script_choice_name(damping, "stiffness"));
  }
}

static const HgAnalysisClass time_history_class = {
    .own_factors = TRUE,
    .dynamic = TRUE,
    .yields = TRUE,
    .result_size = sizeof(HgTimeHistoryResult),
    .run = hg_analyse_time_history,
    .clear = hg_time_history_forget_steps,
    .view = view,
    .audit = audit,
    .catch_up = catch_up,
    .keep_step = keep_step,
    .write_json = hg_time_history_write_json,
    .outputs = (const HgOutput *const[]){hg_history_plot_outputs, hg_history_storey_outputs,
                                         hg_history_table_outputs, NULL},
    .write_script = write_script,
};

static void check_time_history(const HgCheck *check, const HgItem *item) {
  const HgAnalysis *analysis = (const HgAnalysis *)item;
  int excitations = 0;
  int dampings = 0;
  for (int k = 0; k < hg_item_count_children(analysis); k++) {
    const HgItem *child = hg_item_child(analysis, k);
    if (child->tag == HG_TAG_EXCITATION) {
      excitations++;
      hg_check_in_plane(check, child, "direction", (HgDof)((const HgExcitation *)child)->direction);
    } else if (child->tag == HG_TAG_DAMPING && dampings++ > 0) {
      hg_check_error(check, child, "ratio", _("Analysis “%s” already has its damping."), analysis->item.id);
    }
  }
  if (excitations == 0)
    hg_check_error(check, analysis, "", _("A time history needs at least one excitation."));
  if (analysis->gamma < 0.5)
    hg_check_warn(check, analysis, "gamma", _("Below 0.5 the method adds energy, and the response grows."));
}

static gboolean within_limits(const HgLimitSurvey *survey, const HgItem *item) {
  const HgAnalysis *analysis = (const HgAnalysis *)item;
  double steps = hg_time_history_count_steps(survey->model, analysis);
  double places = hg_model_count(survey->model, HG_GROUP_FLOORS);
  places += analysis->watch != NULL ? g_strv_length(analysis->watch) : 0;
  return hg_limit_holds(survey, item, N_("Steps (duration ÷ time step)"), steps, HG_MOST_STEPS) &&
         hg_limit_holds(survey, item, N_("Steps × floors and watched nodes"), steps * places,
                        HG_MOST_HISTORY_POINTS);
}

static const HgChoice stiffnesses[] = {{"initial", N_("Initial")}, {"tangent", N_("Tangent")}, {NULL}};

static const HgAttr time_history_attrs[] = {
    {NUMBER("dt", N_("Time step"), HgAnalysis, dt, TIME, POSITIVE), REQUIRED,
     TIP(N_("At most the record’s own step, and a twentieth of the shortest period that matters")),
     USUAL(0.01, 0.01)},
    {NUMBER("duration", N_("Duration"), HgAnalysis, duration, TIME, POSITIVE),
     .absent = N_("longest motion")},
    {PRELOAD, TIP(N_("Put on before the shaking and held. It adds no mass"))},
    {GEOMETRY},
    {MASS},
    {NUMBER("beta", N_("Newmark β"), HgAnalysis, beta, NUMBER, POSITIVE), RARE, .fallback = 0.25},
    {NUMBER("gamma", N_("Newmark γ"), HgAnalysis, gamma, NUMBER, POSITIVE), RARE, .fallback = 0.5},
    {ROW(HG_TYPE_NAMES, "watch", N_("Watched nodes"), HgAnalysis, watch), .target = HG_GROUP_NODES,
     TIP(N_("Kept at every step, as floors are. Type their names, or select nodes and tick the box on their "
            "page"))},
    {NULL},
};

static const HgAttr excitation_attrs[] = {
    {NAME("motion", N_("Motion"), HgExcitation, motion, MOTIONS), REQUIRED},
    {CHOICE("direction", N_("Direction"), HgExcitation, direction, hg_axis_choices), REQUIRED},
    {NUMBER("scale", N_("Scale"), HgExcitation, scale, NUMBER, ANY), .fallback = 1,
     TIP(N_("Multiplies every acceleration"))},
    {NULL},
};

static const HgAttr damping_attrs[] = {
    {NUMBER("ratio", N_("Damping ratio"), HgDamping, ratio, NUMBER, BELOW_ONE), REQUIRED,
     TIP(N_("0.02 is 2 %, usual for steel; 0.03 to 0.05 for concrete")), USUAL(0.02, 0.02)},
    {NUMBER("period-1", N_("First period"), HgDamping, period[0], TIME, POSITIVE), REQUIRED,
     TIP(N_("Modes at these two periods get the ratio. Those between get less, and the others more"))},
    {NUMBER("period-2", N_("Second period"), HgDamping, period[1], TIME, POSITIVE), REQUIRED,
     TIP(N_("Modes at these two periods get the ratio. Those between get less, and the others more"))},
    {CHOICE("stiffness", N_("Stiffness"), HgDamping, stiffness, stiffnesses),
     TIP(N_("Tangent lets the damping fall as members yield"))},
    {NULL},
};

static void add_excitation(const HgModel *model, HgItem *item) {
  hg_default_child_add(model, item, HG_TAG_EXCITATION);
}

const HgItemType hg_time_history_type = {NAMED("time-history", N_("Time history"), ANALYSES, HgAnalysis),
                                         .attrs = time_history_attrs,
                                         .has_children = TRUE,
                                         .children_label = N_("Motions and damping"),
                                         .check = check_time_history,
                                         .analysis = &time_history_class,
                                         .within_limits = within_limits,
                                         .set_defaults = add_excitation};

/* The first along which the time history is not yet shaken, or else Z. */
static void choose_direction(const HgModel *model, const HgItem *history, HgItem *child) {
  guint open = hg_model_dofs(model);
  for (int k = 0; k < hg_item_count_children(history); k++) {
    const HgExcitation *excitation = hg_item_child(history, k);
    if (excitation->item.tag == HG_TAG_EXCITATION)
      open &= ~(1U << excitation->direction);
  }
  ((HgExcitation *)child)->direction = open & 1U << HG_AXIS_X   ? HG_AXIS_X
                                       : open & 1U << HG_AXIS_Y ? HG_AXIS_Y
                                                                : HG_AXIS_Z;
}

const HgItemType hg_excitation_type = {CHILD("excitation", N_("Excitation"), TIME_HISTORY, HgExcitation),
                                       .attrs = excitation_attrs, .suit_parent = choose_direction};

static void set_usual_periods(const HgModel *model, HgItem *item) {
  double *period = ((HgDamping *)item)->period;
  period[0] = hg_model_design_period(model);
  period[1] = hg_number_tidy(period[0] / 5);
}

const HgItemType hg_damping_type = {CHILD("damping", N_("Damping"), TIME_HISTORY, HgDamping),
                                    .attrs = damping_attrs, .set_defaults = set_usual_periods};
