#include "solving/softening.h"

gboolean hg_softening_is_possible(const HgStructure *structure) {
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->can_yield != NULL && set->family->can_yield(set))
      return TRUE;
  return FALSE;
}

int hg_softening_count(const HgStructure *structure) {
  int count = 0;
  HG_FOR_EACH_SET (set, structure->elements)
    if (set->family->count_softening != NULL)
      count += set->family->count_softening(set);
  return count;
}
