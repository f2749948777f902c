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
