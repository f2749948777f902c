/* What a linear analysis would give at each step of a nonlinear run, to compare with it. It is of the frame
 * as drawn, without the run's imperfections. */
#pragma once

#include "analysis/common/batch.h"
#include "tables/chart.h"

typedef struct HgFirstOrder HgFirstOrder;

/* Solves for the preload and the load of the batch's running analysis. NULL where there is nothing to
 * compare: the analysis is itself of first order, or the frame stands only once it has deformed, or has
 * braces that go slack. */
HgFirstOrder *hg_first_order_new(HgBatch *batch);
void hg_first_order_free(HgFirstOrder *first_order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgFirstOrder, hg_first_order_free)

/* NULL unless the result is that of a nonlinear analysis, and has one. */
const HgFirstOrder *hg_first_order_in(const HgResult *result);

/* The state under preload + factor·load. */
HgState *hg_first_order_at(const HgFirstOrder *first_order, double factor);

/* Whether `state` (or NULL) is one of the result's steps and has a counterpart; and that state, or NULL.
 * A step that has yielded has none: what it gains on first order is no amplification. */
gboolean hg_first_order_covers(const HgResult *result, const HgState *state);
HgState *hg_first_order_of(const HgResult *result, const HgState *state);

/* Adds its straight line, if the result has one, to a chart of load factor over `sign` times the watched
 * displacement. */
void hg_first_order_plot(const HgResult *result, double sign, HgChart *chart);
