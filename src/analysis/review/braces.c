/* Tension-only members in an analysis that cannot follow the sign of their force. */
#include <glib/gi18n-lib.h>

#include "analysis/common/batch.h"
#include "analysis/review/review.h"

static const char *describe_outcome(HgBracingUse use) {
  switch (use) {
  case HG_BRACING_STIFFNESS: return _("That is right for crossed pairs of which one is taut.");
  case HG_BRACING_FORCES:
    return _("For crossed pairs of which one is taut, the periods and drifts are right, but the forces in "
             "braces and columns may be half the true ones.");
  case HG_BRACING_BUCKLING:
    return _("The forces in braces and columns may then be half the true ones, and a buckling factor "
             "double the true one.");
  }
  g_assert_not_reached();
}

void hg_review_bracing(const HgLayout *layout, HgBracingUse use, HgResult *result) {
  const HgItem *brace = hg_first_tension_brace(layout);
  if (brace != NULL)
    /* Translators: the second %s is a sentence on what follows from that. */
    hg_problems_add(result->problems, HG_SEVERITY_WARNING, brace,
                    _("This analysis cannot follow the sign of a force, so it takes half the stiffness of "
                      "each tension-only member, such as “%s”. %s"),
                    brace->id, describe_outcome(use));
}
