/* Filling a sampled envelope with thousands of states of one mesh, many times faster than hg_envelope_add().
 */
#pragma once

#include "base/pool.h"
#include "results/envelopes/envelope.h"

typedef struct HgEnvelopeStream HgEnvelopeStream;

/* The pool, which may be NULL, must outlive it. */
HgEnvelopeStream *hg_envelope_stream_new(const HgLayout *layout, HgPool *pool);

/* The sources are numbered in the order of these calls. The pool's threads read the state in their spare
 * time, until hg_envelope_stream_settle(), which must follow each call. */
void hg_envelope_stream_add(HgEnvelopeStream *stream, const HgState *state, const char *name);

/* Returns whether the state that was being read has moved farther than any before; FALSE if there was none.
 */
gboolean hg_envelope_stream_settle(HgEnvelopeStream *stream);

/* Frees the stream and returns its envelope; NULL if it had no state. A member's extremes are those at its
 * samples, and between them where a shear passes through zero under loads that have not changed. */
HgEnvelope *hg_envelope_stream_finish(HgEnvelopeStream *stream);
