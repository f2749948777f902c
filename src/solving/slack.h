/* The play of a frame whose tension-only braces hang slack. Under its weight it has less than no stiffness
 * there, yet it is no mechanism and does not buckle: it leans over until a brace takes hold. */
#pragma once

#include "solving/tangent.h"

/* All of these are of the trial state. */
gboolean hg_slack_is_present(const HgStructure *structure);

/* Whether a brace has taken hold or let go, in a `motion` that is small enough to be play. */
gboolean hg_slack_is_crossed(const HgStructure *structure, const double *motion);

/* Whether the tangent has negative pivots that taut braces would remove. If so, it is left factorised with
 * them taut; else as it was. */
gboolean hg_slack_take_up(HgTangent *tangent);

/* The member of a tension-only brace that carries next to nothing, that no other at its height leans against,
 * and without which the frame is unstable; or −1. Such a frame is held one way only. */
int hg_slack_find_unopposed(HgTangent *tangent, gboolean in_play);
