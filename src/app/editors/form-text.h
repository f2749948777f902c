/* An attribute as a person reads and types it: in the shown units, where the file has its own. */
#pragma once

#include "model/model.h"
#include "model/schema/schema.h"

/* Empty where the attribute is absent and its fallback is no value that could be typed. */
char *hg_form_text_format(const HgModel *model, const HgAttr *attr, const HgItem *item);

/* Empty text clears an optional attribute. Names must exist. On failure the item is of no further use. */
gboolean hg_form_text_parse(const HgModel *model, const HgAttr *attr, HgItem *item, const char *text,
                            GError **error);
