/* The floors' centres of rigidity, worked out in a worker thread when they are first asked for, so that
 * nobody has to add an analysis to see them.
 *
 * Signal: "changed" when it is worth asking again. */
#pragma once

#include "analysis/rigidity/rigidity.h"
#include "app/desk/runner.h"

#define HG_TYPE_CENTRES (hg_centres_get_type())
G_DECLARE_FINAL_TYPE(HgCentres, hg_centres, HG, CENTRES, GObject)

HgCentres *hg_centres_new(HgDocument *document, HgRunner *runner);

/* For the document as it is now; or NULL while that is being worked out, and where it cannot be. */
const HgRigidity *hg_centres_get(HgCentres *self);
