/* An attribute's value to and from the text of the file. */
#pragma once

#include "model/schema/schema.h"

/* Checks the form and the range, but not that a name exists. On failure the item is unchanged, and the
 * message says what would be valid, without quoting the attribute: "must be greater than 0". */
gboolean hg_attr_parse(const HgAttr *attr, HgItem *item, const char *text, GError **error);

/* Text that hg_attr_parse() reads back to the same value. */
char *hg_attr_format(const HgAttr *attr, const HgItem *item);

/* Whether `id` is non-empty text with no white space, that XML can hold. */
gboolean hg_id_check(const char *id, GError **error);

/* Replaces the owned string `*out` with the id in `text`, less its padding. */
gboolean hg_id_parse(const char *text, char **out, GError **error);

/* The index of the choice that `text` names, in any letter case. */
gboolean hg_choice_parse(const HgChoice *choices, const char *text, int *out, GError **error);

/* A set of directions as "ux uz". */
char *hg_dofs_format(guint dofs);
