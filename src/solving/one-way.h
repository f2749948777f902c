/* The first-order state of a structure with members that carry only tension: none is in compression, and none
 * that is slack is stretched. Where several states qualify, as in a hinged frame under its weight, it is the
 * limit as the slack members keep a vanishing share of their stiffness. */
#pragma once

#include "solving/statics.h"

typedef struct HgOneWay HgOneWay;

typedef enum {
  HG_ONE_WAY_BALANCED,
  HG_ONE_WAY_MECHANISM, /* only members that cannot push would resist the load */
  HG_ONE_WAY_FAILED,    /* with an error */
} HgOneWayOutcome;

/* `halved` is the same structure with half of each such member, and must outlive it. */
HgOneWay *hg_one_way_new(HgStatics *halved, int threads, GCancellable *cancellable, GError **error);
void hg_one_way_free(HgOneWay *one_way);

/* As hg_statics_solve(). The answer does not depend on the loadings that came before. */
HgOneWayOutcome hg_one_way_solve(HgOneWay *one_way, const HgLoading *loading, double *doubt, GError **error);

/* In the state that was last found. */
HgStructure *hg_one_way_structure(const HgOneWay *one_way);

/* After HG_ONE_WAY_MECHANISM: the unknowns of the motion, and the member that it shortens most. */
const double *hg_one_way_motion(const HgOneWay *one_way, int *member);
