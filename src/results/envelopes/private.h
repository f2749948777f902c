/* Between the files behind envelope.h. */
#pragma once

#include "results/envelopes/envelope.h"

/* Empty HgSamples at the places of the state's own diagrams, and at evenly spaced ones. */
GArray *hg_samples_new(const HgState *state, int member);

/* The fraction at which to read a sample's forces: just past a jump, for its j side. */
double hg_samples_place(const GArray *samples, guint index);

/* The first state chooses the places. */
void hg_envelope_sample(HgEnvelope *envelope, const HgState *state, int member, int source);
