/* The checks that need more than one attribute. */
#pragma once

#include "model/geometry/layout.h"
#include "model/schema/problem.h"

/* Adds an error for each id used twice and each name that nothing has. Returns whether there were none. */
gboolean hg_validate_names(const HgModel *model, GPtrArray *problems);

/* Says that nothing in the group has this id, and offers the nearest. */
char *hg_describe_unknown_id(const HgModel *model, HgGroup group, const char *id);

/* Adds every error that stands in the way of an analysis, and warnings of what is probably a slip. Returns
 * whether there were no errors. */
gboolean hg_validate(const HgLayout *layout, GPtrArray *problems);

/* What a reader could not make out, and has reported. */
typedef struct {
  GHashTable *items; /* the set of items with a value that is wrong or missing */
  GHashTable *ids;   /* the set of ids of elements that were left out */
  guint groups;      /* 1 << HgGroup for each group with such an item or element */
} HgDamage;

/* Both of the above for a model that may not be sound, leaving out whatever could follow from the damage
 * alone. Adds to the damage, and returns whether the model is sound. */
gboolean hg_validate_damaged(const HgModel *model, HgDamage *damage, GPtrArray *problems);
