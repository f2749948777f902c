#include "app/desk/dynamics.h"

#include <glib/gi18n.h>

#include "analysis/modal/modal.h"
#include "analysis/setup/setup.h"
#include "model/edit/defaults.h"
#include "model/schema/schema.h"

gboolean hg_kind_is_dynamic(HgTag tag) {
  const HgAnalysisClass *class = hg_item_type(tag)->analysis;
  return class != NULL && class->dynamic;
}

const struct HgModes *hg_dynamics_modes(HgDesk *desk) {
  const HgModel *model = hg_document_model(desk->document);
  for (int k = 0; k < hg_model_count(model, HG_GROUP_ANALYSES); k++) {
    const HgItem *analysis = hg_model_get(model, HG_GROUP_ANALYSES, k);
    const HgModes *modes = hg_modes_of(hg_runner_result(desk->runner, analysis->id));
    if (modes != NULL)
      return modes;
  }
  return NULL;
}

static const char *choose_motion(const HgSelection *selection, const HgModel *model) {
  g_autoptr(GArray) selected = hg_selection_indices(selection, model, HG_GROUP_MOTIONS);
  int index =
      selected->len > 0 ? g_array_index(selected, int, 0) : hg_model_count(model, HG_GROUP_MOTIONS) - 1;
  return index < 0 ? NULL : ((const HgItem *)hg_model_get(model, HG_GROUP_MOTIONS, index))->id;
}

/* Returns whether there was none, and so the user has been told. */
static gboolean supply_mass(HgDesk *desk, HgModel *model) {
  const char *weighed = hg_setup_supply_mass(model);
  if (weighed)
    hg_desk_notify(desk, _("The downward loads of “%s” now count as mass."), weighed);
  return weighed != NULL;
}

const HgItem *hg_dynamics_add_history(HgDesk *desk, HgModel *model, const char *motion, HgAxis direction) {
  if (!hg_setup_add_time_history(model, motion, direction, hg_dynamics_modes(desk)))
    return NULL;
  HgAnalysis *analysis =
      hg_model_edit(model, HG_GROUP_ANALYSES, hg_model_count(model, HG_GROUP_ANALYSES) - 1);
  hg_setup_watch_nodes(analysis, model, hg_document_selection(desk->document), TRUE);
  supply_mass(desk, model);
  return &analysis->item;
}

const HgItem *hg_dynamics_add(HgDesk *desk, HgModel *model, HgTag tag) {
  if (tag == HG_TAG_TIME_HISTORY)
    return hg_dynamics_add_history(desk, model, choose_motion(hg_document_selection(desk->document), model),
                                   HG_AXIS_X);
  const HgItem *analysis = tag == HG_TAG_MODAL      ? &hg_setup_add_modal(model)->item
                           : tag == HG_TAG_SPECTRUM ? &hg_setup_add_spectrum(model)->item
                                                    : hg_model_add_default(model, tag);
  if (analysis != NULL && !supply_mass(desk, model) && tag == HG_TAG_SPECTRUM)
    hg_desk_notify(desk, _("The spectrum starts as the Japanese Z·Rt·C0·g. Paste your own rows over it."));
  return analysis;
}
