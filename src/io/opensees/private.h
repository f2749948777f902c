#pragma once

#include "analysis/common/script.h"
#include "fem/mesh/mesh.h"
#include "loads/loads.h"

/* `mesh` is subdivided as the members' own divisions ask. */
void hg_opensees_write_frame(GString *source, const HgMesh *mesh);

/* With their loads and motions. */
gboolean hg_opensees_write_analyses(GString *source, const HgLayout *layout, GError **error);

gboolean hg_opensees_has_analysis(const HgAnalysis *analysis);
void hg_opensees_find_differences(const HgMesh *mesh, GPtrArray *differences);

static inline const char *hg_opensees_id(const HgLayout *layout, HgGroup group, int index) {
  return ((const HgItem *)hg_model_get(layout->model, group, index))->id;
}
