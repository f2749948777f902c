/* What the window offers: which attributes are worth a field. */
#pragma once

#include "model/model.h"
#include "model/schema/schema.h"

/* FALSE for an attribute that has no effect, given the item's others and the model's space. One that is set
 * nevertheless stays in sight, so that it can be cleared. */
gboolean hg_attr_is_offered(const HgModel *model, const HgAttr *attr, const HgItem *item);

/* FALSE for a direction that a plane frame does not have. */
gboolean hg_choice_is_offered(const HgModel *model, const HgChoice *choice);

/* "12 members". */
char *hg_count_text(HgGroup group, int n);
