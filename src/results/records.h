/* What each family of elements leaves in a state, and the forces that can be read from it. */
#pragma once

#include "fem/elements/elements.h"
#include "results/state.h"

/* The frame family's record is the state's `members`, which stays the state's. A shape has no other. */
HgElementRecords *hg_element_records_new(const HgElements *elements, const HgState *state);
void hg_element_records_free(HgElementRecords *records);

/* Those of the structure that the state is of, ending with NULL. */
const HgElementFamily *const *hg_state_families(const HgState *state);

/* The global force that the side of node[1] puts on that of node[0], at the fraction `at` of a connection. */
void hg_state_force_across(const HgState *state, const HgConnection *connection, double at, double force[3]);
