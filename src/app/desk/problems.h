/* All that is wrong with the model and with its results, as one list. */
#pragma once

#include "app/desk/desk.h"

typedef struct {
  const HgProblem *problem;
  const HgResult *result; /* or NULL for one of the model's own */
} HgListedProblem;

/* A GArray of HgListedProblem, which last until the next change. Errors come first, and otherwise the model's
 * own, those of the analysis that is shown, and those of the others. What several analyses say alike is
 * listed once. */
GArray *hg_desk_problems(HgDesk *desk);

/* The message, after the name of its analysis. */
char *hg_listed_problem_text(const HgListedProblem *entry);
