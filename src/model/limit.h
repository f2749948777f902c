/* Holding a model to the limits of its size. */
#pragma once

#include "model/model.h"
#include "model/schema/limits.h"
#include "model/schema/problem.h"

/* Refuses a value above `most`, and gives both after `what`, a translated label. The value is a double so
 * that a product cannot overflow on its way here. */
gboolean hg_limit_check(const char *what, double value, int most, GError **error);

/* Whether the model, which need not be sound, keeps to the limits that no one attribute's range can hold it
 * to. If not, adds an error for the first that it passes. */
gboolean hg_model_within_limits(const HgModel *model, GPtrArray *problems);

/* A model being measured, with its totals so far. They are complete for an analysis. */
typedef struct HgLimitSurvey {
  const HgModel *model;
  GPtrArray *problems;
  double elements, fibers;
} HgLimitSurvey;

/* Adds an error unless `value` is at most `most`. `what` is to translate, and `culprit` may be NULL. */
gboolean hg_limit_holds(const HgLimitSurvey *survey, gconstpointer culprit, const char *what, double value,
                        int most);
