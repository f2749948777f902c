/* The audit: what makes a valid model, or its results, other than what was probably meant. Nearness is judged
 * against the size of the members and storeys concerned. A warning says what is at stake, has a place, and
 * offers a fix where there is an obvious one. */
#pragma once

#include "model/geometry/layout.h"
#include "model/schema/problem.h"

/* Warns of what looks joined, loaded or weighed, and is not. The model must be valid. */
void hg_audit_model(const HgLayout *layout, GPtrArray *problems);

/* hg_validate(), and then the above if that found no error. Returns whether the model is valid. */
gboolean hg_validate_and_audit(const HgLayout *layout, GPtrArray *problems);

/* Does what the problem offers. FALSE when it offers nothing, or the things are gone. */
gboolean hg_audit_apply_fix(HgModel *model, const HgProblem *problem);
