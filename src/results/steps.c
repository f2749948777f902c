#include "results/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "base/number.h"
#include "results/snapshot.h"

/* Generous figures for what one state holds on to, its loading and its loads included. */
enum { NODE_BYTES = 320, ELEMENT_BYTES = 320, LOAD_BYTES = 160 };
enum { BUDGET_BYTES = 192 << 20, FEWEST_KEPT = 8, MOST_KEPT = 4000 };

struct HgSteps {
  HgStepsKind kind;
  GArray *kept; /* of HgStep, by number: multiples of `stride`, and the latest */
  int stride;
  gboolean open, stateless;
  HgStep marked[HG_STEPS_MARKS];
  HgStep greatest[HG_N_MEASURES];
  double most[HG_N_MEASURES];
};

static void step_clear(gpointer step) {
  g_clear_pointer(&((HgStep *)step)->state, hg_state_unref);
}

HgSteps *hg_steps_new(HgStepsKind kind) {
  HgSteps *steps = g_new(HgSteps, 1);
  *steps = (HgSteps){kind, g_array_new(FALSE, FALSE, sizeof(HgStep)), 1};
  g_array_set_clear_func(steps->kept, step_clear);
  return steps;
}

void hg_steps_free(HgSteps *steps) {
  if (steps == NULL)
    return;
  for (int k = 0; k < HG_N_MEASURES; k++)
    step_clear(&steps->greatest[k]);
  for (int k = 0; k < HG_STEPS_MARKS; k++)
    step_clear(&steps->marked[k]);
  g_array_unref(steps->kept);
  g_free(steps);
}

/* How many states like this one may be kept. */
static int capacity(const HgState *state) {
  const HgMesh *mesh = state->members->mesh;
  gsize loads = state->loads ? state->loads->lines->len + state->loads->points->len : 0;
  gsize bytes = sizeof *state + (gsize)mesh->n_nodes * NODE_BYTES + (gsize)mesh->n_elements * ELEMENT_BYTES +
                loads * LOAD_BYTES * mesh->n_elements /
                    MAX(state->layout->n_members, 1); /* each element has its share */
  return (int)CLAMP(BUDGET_BYTES / bytes, FEWEST_KEPT, MOST_KEPT);
}

gboolean hg_steps_wants(const HgSteps *steps, int number) {
  return number % steps->stride == 0;
}

gboolean hg_steps_wants_any(const HgSteps *steps, int from, int before) {
  if (steps == NULL)
    return from < before;
  for (const HgStep *step = steps->marked; step < steps->marked + HG_STEPS_MARKS; step++)
    if (step->number >= from && step->number < before && step->state != NULL)
      return TRUE;
  return from < before && (before - 1) % steps->stride < before - from;
}

static void thin_out(HgSteps *steps) {
  steps->stride *= 2;
  for (int k = hg_steps_count(steps) - 1; k >= 0; k--)
    if (!hg_steps_wants(steps, hg_steps_get(steps, k)->number))
      g_array_remove_index(steps->kept, k);
}

static void note_greatest(HgSteps *steps, const HgStep *step) {
  double sizes[HG_N_MEASURES];
  hg_state_measure(step->state, sizes);
  for (int k = 0; k < HG_N_MEASURES; k++)
    if (sizes[k] > steps->most[k]) {
      steps->most[k] = sizes[k];
      step_clear(&steps->greatest[k]);
      steps->greatest[k] = (HgStep){step->number, step->value, hg_state_ref(step->state)};
    }
}

void hg_steps_add(HgSteps *steps, int number, double value, const HgState *state) {
  HgStep step = {number, value, hg_state_ref(state)};
  int last = hg_steps_count(steps) - 1, before = last >= 0 ? hg_steps_get(steps, last)->number : 0;
  if (last >= 0 && (before == number || !hg_steps_wants(steps, before)))
    g_array_remove_index(steps->kept, last);
  else if (last >= 0 && steps->stateless)
    step_clear(&g_array_index(steps->kept, HgStep, last));
  if (!hg_steps_are_shapes(steps) && hg_steps_count(steps) >= capacity(step.state))
    thin_out(steps);
  g_array_append_val(steps->kept, step);
  if (state->has_forces && (steps->stateless || !steps->open))
    note_greatest(steps, &step);
}

void hg_steps_open(HgSteps *steps) {
  steps->open = TRUE;
}

void hg_steps_forgo_states(HgSteps *steps) {
  steps->stateless = TRUE;
}

gboolean hg_steps_are_stateless(const HgSteps *steps) {
  return steps != NULL && steps->stateless;
}

void hg_steps_mark(HgSteps *steps, int mark, const HgStep *step) {
  step_clear(&steps->marked[mark]);
  steps->marked[mark] = (HgStep){step->number, step->value, hg_state_ref(step->state)};
}

static void insert(HgSteps *steps, const HgStep *step) {
  int nearest = hg_steps_nearest(steps, step->number), number = hg_steps_get(steps, nearest)->number;
  if (number == step->number)
    return;
  HgStep copy = {step->number, step->value, hg_state_ref(step->state)};
  g_array_insert_val(steps->kept, nearest + (number < step->number), copy);
}

void hg_steps_close(HgSteps *steps) {
  for (int k = 0; k < HG_STEPS_MARKS; k++)
    if (steps->marked[k].state != NULL)
      insert(steps, &steps->marked[k]);
  for (int k = 0; k < hg_steps_count(steps); k++)
    if (hg_steps_get(steps, k)->state != NULL)
      note_greatest(steps, hg_steps_get(steps, k));
  steps->open = FALSE;
}

const HgState *hg_steps_greatest(const HgSteps *steps, HgMeasure measure) {
  return steps->greatest[measure].state;
}

const HgStep *hg_steps_peak(const HgSteps *steps, HgMeasure measure) {
  return &steps->greatest[measure];
}

HgStepsKind hg_steps_kind(const HgSteps *steps) {
  return steps->kind;
}

gboolean hg_steps_are_shapes(const HgSteps *steps) {
  return steps->kind == HG_STEPS_BUCKLING || steps->kind == HG_STEPS_MODES;
}

gboolean hg_steps_are_instants(const HgSteps *steps) {
  return steps != NULL && steps->kind == HG_STEPS_TIME;
}

int hg_steps_count(const HgSteps *steps) {
  return (int)steps->kept->len;
}

const HgStep *hg_steps_get(const HgSteps *steps, int index) {
  return &g_array_index(steps->kept, HgStep, index);
}

int hg_steps_nearest(const HgSteps *steps, int number) {
  int nearest = 0;
  for (int k = 1; k < hg_steps_count(steps); k++)
    if (abs(hg_steps_get(steps, k)->number - number) < abs(hg_steps_get(steps, nearest)->number - number))
      nearest = k;
  return nearest;
}

char *hg_step_label(HgStepsKind kind, int number, double value) {
  g_autofree char *figure = g_strconcat(value < 0 ? "−" : "", hg_number_short(fabs(value), 0).text, NULL);
  switch (kind) {
  case HG_STEPS_LOADING: return g_strdup_printf(_("Step %d · load factor %s"), number, figure);
  case HG_STEPS_BUCKLING: return g_strdup_printf(_("Shape %d · buckling factor %s"), number, figure);
  case HG_STEPS_MODES: return g_strdup_printf(_("Mode %d · period %s s"), number, figure);
  case HG_STEPS_TIME: return g_strdup_printf(_("Time %s s"), hg_number_field(value).text);
  }
  g_return_val_if_reached(NULL);
}

char *hg_steps_label(const HgSteps *steps, int index) {
  const HgStep *step = hg_steps_get(steps, index);
  return hg_step_label(steps->kind, step->number, step->value);
}

double hg_steps_moment(const HgSteps *steps, int index) {
  static const double STEPS_PER_SECOND = 12, SHORTEST = 2, LONGEST = 8;
  if (hg_steps_are_instants(steps))
    return hg_steps_get(steps, index)->value;
  int span = MAX(hg_steps_get(steps, hg_steps_count(steps) - 1)->number, 1);
  return CLAMP(span / STEPS_PER_SECOND, SHORTEST, LONGEST) * hg_steps_get(steps, index)->number / span;
}
