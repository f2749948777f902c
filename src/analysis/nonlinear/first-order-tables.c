/* A step of a nonlinear run beside the first-order result under the same loads. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/nonlinear/first-order.h"
#include "analysis/nonlinear/nonlinear.h"
#include "base/vec.h"

static const double NOISE = 1e-7; /* of the largest displacement or force */

/* One component of the displacements of nodes, or of the forces in members. */
typedef struct {
  const char *name;
  HgGroup group;
  int component;
  HgQuantity quantity;
} Measure;

static const Measure MEASURES[] = {
    {"ux", HG_GROUP_NODES, HG_UX, HG_Q_DISPLACEMENT}, {"uy", HG_GROUP_NODES, HG_UY, HG_Q_DISPLACEMENT},
    {"uz", HG_GROUP_NODES, HG_UZ, HG_Q_DISPLACEMENT}, {"N", HG_GROUP_MEMBERS, HG_N, HG_Q_FORCE},
    {"Vy", HG_GROUP_MEMBERS, HG_VY, HG_Q_FORCE},      {"Vz", HG_GROUP_MEMBERS, HG_VZ, HG_Q_FORCE},
    {"T", HG_GROUP_MEMBERS, HG_T, HG_Q_MOMENT},       {"My", HG_GROUP_MEMBERS, HG_MY, HG_Q_MOMENT},
    {"Mz", HG_GROUP_MEMBERS, HG_MZ, HG_Q_MOMENT},
};

/* For a member, the value of the greatest size along it. */
static double value_of(const HgState *state, const Measure *measure, int index) {
  int k = measure->component;
  if (measure->group == HG_GROUP_NODES)
    return state->displacement[index][k];
  HgExtremes extremes;
  hg_state_member_extremes(state, index, &extremes);
  return extremes.max[k] >= -extremes.min[k] ? extremes.max[k] : extremes.min[k];
}

typedef struct {
  int index;
  double value;
} Peak;

static Peak find_peak(const HgState *state, const Measure *measure) {
  Peak peak = {-1, 0};
  for (int k = 0; k < hg_model_count(state->layout->model, measure->group); k++) {
    double value = value_of(state, measure, k);
    if (fabs(value) > fabs(peak.value))
      peak = (Peak){k, value};
  }
  return peak;
}

/* The sizes below which the displacements, forces and moments of a state are rounding error. */
typedef struct {
  double move, force, moment;
} Noise;

static Noise noise_of(const HgState *state) {
  const HgLayout *layout = state->layout;
  double length = fmax(hg_vec_distance(layout->low, layout->high), layout->tolerance), move = 0, force = 0;
  for (int n = 0; n < layout->n_nodes; n++) {
    move = fmax(move, hg_vec_norm(state->displacement[n]));
    force = fmax(force, hg_vec_norm(state->reaction[n]) + hg_vec_norm(state->reaction[n] + 3) / length);
  }
  return (Noise){NOISE * move, NOISE * force, NOISE * force * length};
}

static double denoise(Noise noise, const Measure *measure, double value) {
  HgQuantity quantity = measure->quantity;
  double least = quantity == HG_Q_FORCE ? noise.force : quantity == HG_Q_MOMENT ? noise.moment : noise.move;
  return fabs(value) > least ? value : 0;
}

static void add_pair(HgTable *table, double first, double now) {
  hg_table_add_number(table, first);
  hg_table_add_number(table, now);
  hg_table_add_number(table, first != 0 ? now / first : NAN);
}

static HgTable *new_table(const HgSubject *subject, const char *title, HgGroup group, const char *note) {
  HgTable *table = hg_table_new(title, subject->state->layout->model->units, group);
  table->note = g_strjoin(" ", note, _("First order is under the same loads, with no imperfection."), NULL);
  return table;
}

static HgTable *largest_results(const HgSubject *subject) {
  const HgModel *model = subject->state->layout->model;
  g_autoptr(HgState) first = hg_first_order_of(subject->result, subject->state);
  HgTable *table =
      new_table(subject, _("Comparison with first order"), HG_GROUP_NONE,
                _("Each result at the node, or in the member, where this step has its largest."));
  hg_table_add_text_column(table, _("Result"));
  hg_table_add_text_column(table, _("Where"));
  hg_table_add_column(table, _("First order"), HG_Q_NUMBER);
  hg_table_add_column(table, _("This step"), HG_Q_NUMBER);
  hg_table_add_column(table, _("Ratio"), HG_Q_NUMBER);
  Noise noise = noise_of(subject->state);
  for (const Measure *measure = MEASURES; measure < MEASURES + G_N_ELEMENTS(MEASURES); measure++) {
    Peak peak = find_peak(subject->state, measure);
    if (denoise(noise, measure, peak.value) == 0)
      continue;
    g_autofree char *name = hg_title_with_unit(measure->name, model->units, measure->quantity);
    double shown = hg_units_shown(model->units, measure->quantity);
    hg_table_begin_row(table, NULL);
    hg_table_add_text(table, name);
    hg_table_add_text(table, ((const HgItem *)hg_model_get(model, measure->group, peak.index))->id);
    add_pair(table, shown * denoise(noise, measure, value_of(first, measure, peak.index)),
             shown * peak.value);
  }
  return table;
}

static gboolean sizes_members(const HgModel *model, const Measure *measure) {
  int k = measure->component;
  return measure->group == HG_GROUP_MEMBERS && (k == HG_N || k >= HG_MY) && hg_model_dofs(model) & 1U << k;
}

static void add_pair_of_columns(HgTable *table, const Measure *measure) {
  g_autofree char *first = g_strdup_printf(_("%s, first order"), measure->name);
  g_autofree char *ratio = g_strdup_printf(_("%s ratio"), measure->name);
  hg_table_add_column(table, first, measure->quantity);
  hg_table_add_column(table, measure->name, measure->quantity);
  hg_table_add_column(table, ratio, HG_Q_NUMBER);
}

static HgTable *member_by_member(const HgSubject *subject) {
  const HgLayout *layout = subject->state->layout;
  const Measure *end = MEASURES + G_N_ELEMENTS(MEASURES);
  g_autoptr(HgState) first = hg_first_order_of(subject->result, subject->state);
  HgTable *table = new_table(subject, _("Members against first order"), HG_GROUP_MEMBERS,
                             _("The value of the greatest size along each member."));
  hg_table_add_text_column(table, _("Member"));
  for (const Measure *measure = MEASURES; measure < end; measure++)
    if (sizes_members(layout->model, measure))
      add_pair_of_columns(table, measure);
  Noise noise = noise_of(subject->state);
  for (int m = 0; m < layout->n_members; m++) {
    hg_table_begin_row(table, layout->members[m].member->item.id);
    hg_table_add_text(table, layout->members[m].member->item.id);
    for (const Measure *measure = MEASURES; measure < end; measure++)
      if (sizes_members(layout->model, measure))
        add_pair(table, denoise(noise, measure, value_of(first, measure, m)),
                 denoise(noise, measure, value_of(subject->state, measure, m)));
  }
  return table;
}

static gboolean has_first_order(const HgSubject *subject) {
  return hg_first_order_covers(subject->result, subject->state);
}

const HgOutput hg_first_order_outputs[] = {
    {"first-order", N_("Comparison with first order"), HG_ABOUT_SUMMARY, has_first_order, largest_results,
     .of_step = TRUE},
    {"first-order-members", N_("Members against first order"), HG_ABOUT_DETAIL, has_first_order,
     member_by_member, .of_step = TRUE},
    {NULL},
};
