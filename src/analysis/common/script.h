/* For a class's `write_script`, which appends keyword arguments to the analysis's entry in the table
 * ANALYSES. data/opensees/analyses.py runs it by its `type`, and its `load` and `preload` are already there.
 */
#pragma once

#include "base/python.h"
#include "model/schema/schema.h"

/* Nothing where `text` is NULL. */
void hg_script_text(GString *source, const char *key, const char *text);

/* As the file spells the value of a choice; and that as an argument of the attribute's name. */
const char *hg_script_choice_name(gconstpointer item, const char *attribute);
void hg_script_choice(GString *source, const HgAnalysis *analysis, const char *attribute);
