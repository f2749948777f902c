/* What a stepping analysis has so far, passed from the worker thread to the main one. */
#pragma once

#include "analysis/run.h"

typedef struct HgInterim HgInterim;

HgInterim *hg_interim_new(const HgLayout *layout);
void hg_interim_free(HgInterim *interim);

/* In the worker, as often as it likes. */
void hg_interim_post(HgInterim *interim, const HgProgress *progress);

/* In the main thread: brings the result up to the latest post, and returns whether there was a new one. */
gboolean hg_interim_collect(HgInterim *interim);

/* Or NULL. It has the whole curve or history, and as its steps the states that were collected. */
const HgResult *hg_interim_result(const HgInterim *interim);
