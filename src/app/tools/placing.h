/* The latest use of the load tool, kept so that it can be done over with other values. */
#pragma once

#include "model/edit/edit.h"

typedef struct HgPlacing HgPlacing;

/* Does hg_edit_set_loads(), and remembers it. */
HgPlacing *hg_placing_new(HgModel *model, const char *case_id, const HgSelection *selection,
                          const HgLoad *sample, HgLoadPlacing how);
void hg_placing_free(HgPlacing *placing);

/* Whether the loads stand as they were placed, and `sample` is of their kind with other values. `placing` may
 * be NULL. */
gboolean hg_placing_differs(const HgPlacing *placing, const HgModel *model, const HgLoad *sample);

/* Where hg_placing_differs(), gives those loads the sample's values. */
void hg_placing_amend(HgPlacing *placing, HgModel *model, const HgLoad *sample);
