/* The states that one result holds in a row, to be looked at one after another. */
#pragma once

#include "results/measure.h"

typedef enum {
  HG_STEPS_LOADING,  /* a step's value is its load factor */
  HG_STEPS_BUCKLING, /* each is a shape, and its value is the buckling factor */
  HG_STEPS_MODES,    /* each is a shape, and its value is the period */
  HG_STEPS_TIME,     /* a step's value is its time */
} HgStepsKind;

typedef struct {
  int number; /* of the step from 0, or of the shape from 1 */
  double value;
  HgState *state;
} HgStep;

typedef struct HgSteps HgSteps;

HgSteps *hg_steps_new(HgStepsKind kind);
void hg_steps_free(HgSteps *steps);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgSteps, hg_steps_free)

/* Memory is bounded: a long run keeps every second step, then every fourth, and so on. So a state need only
 * be made where it is wanted, and for the last step, which is always kept. Every shape is kept. */
gboolean hg_steps_wants(const HgSteps *steps, int number);
gboolean hg_steps_wants_any(const HgSteps *steps, int from, int before); /* NULL wants all */
void hg_steps_add(HgSteps *steps, int number, double value, const HgState *state);

/* For a row that nobody reads until it is complete, and that has a step by then. Its greatest states are
 * sought only when it is closed, among those that are kept. */
void hg_steps_open(HgSteps *steps);
void hg_steps_close(HgSteps *steps);

/* For a row that will not be played: a step's state becomes NULL when the next is added. The same steps are
 * listed, and the greatest states are still found. */
void hg_steps_forgo_states(HgSteps *steps);
gboolean hg_steps_are_stateless(const HgSteps *steps); /* FALSE for NULL */

enum { HG_STEPS_MARKS = 5 };

/* Marks a step to be kept whatever its number, such as a peak so far, in place of the one that last had this
 * mark. It counts for hg_steps_wants_any() at once, and joins the row when that is closed. */
void hg_steps_mark(HgSteps *steps, int mark, const HgStep *step);

HgStepsKind hg_steps_kind(const HgSteps *steps);
gboolean hg_steps_are_shapes(const HgSteps *steps);
gboolean hg_steps_are_instants(const HgSteps *steps); /* FALSE for NULL */
int hg_steps_count(const HgSteps *steps);
const HgStep *hg_steps_get(const HgSteps *steps, int index);

/* The index of the kept step that is nearest to this number. */
int hg_steps_nearest(const HgSteps *steps, int number);

/* The state in which the measure is greatest, whether its step is still kept or not; NULL for shapes. */
const HgState *hg_steps_greatest(const HgSteps *steps, HgMeasure measure);

/* That state's step, whose `state` is NULL where the measure is never above zero. */
const HgStep *hg_steps_peak(const HgSteps *steps, HgMeasure measure);

/* "Step 12 · load factor 0.85", translated. */
char *hg_steps_label(const HgSteps *steps, int index);
char *hg_step_label(HgStepsKind kind, int number, double value);

/* When a step is due while they are played, in seconds from the start: at its own time, if it has one. */
double hg_steps_moment(const HgSteps *steps, int index);
