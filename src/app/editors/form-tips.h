/* What an attribute means, where its label cannot say. */
#pragma once

#include "model/schema/schema.h"

/* Translated; or NULL. */
const char *hg_form_tip(HgTag tag, const HgAttr *attr);
