/* Tension-only members in an analysis that cannot follow the sign of their force. */
#include <glib/gi18n-lib.h>

#include "analysis/review/review.h"

const HgItem *hg_first_tension_brace(const HgLayout *layout) {
  for (int m = 0; m < layout->n_members; m++)
    if (layout->members[m].member->carries == HG_CARRIES_TENSION)
      return &layout->members[m].member->item;
  return NULL;
}

void hg_review_bracing(const HgLayout *layout, HgResult *result) {
  const HgItem *brace = hg_first_tension_brace(layout);
  if (brace != NULL)
    hg_problems_add(result->problems, HG_SEVERITY_WARNING, brace,
                    _("This analysis cannot follow the sign of a force, so it takes half the stiffness of "
                      "each tension-only "
                      "member, such as “%s”. That is right for crossed pairs of which one is taut."),
                    brace->id);
}
