/* Which section of a yielding frame is looked into. */
#include "app/desk/display-private.h"

#include <math.h>

#include "results/yielding/yield-zones.h"

const HgYieldRecord *hg_display_yielding(HgDisplay *self) {
  return hg_display_steps(self) ? hg_result_yielding(hg_display_result(self)) : NULL;
}

int hg_display_site(HgDisplay *self) {
  const HgYieldRecord *yielding = hg_display_yielding(self);
  if (yielding == NULL)
    return -1;
  int member = hg_model_index(hg_display_catch_up(self)->model, HG_GROUP_MEMBERS, self->probe.member);
  if (member < 0)
    return hg_yielding_worst(yielding, 0, hg_yielding_n_sites(yielding));
  if (!isnan(self->probe.at))
    return hg_yielding_nearest(yielding, member, self->probe.at);
  int first, count = hg_yielding_member_sites(yielding, member, &first);
  return hg_yielding_worst(yielding, first, count);
}

HgSiteView hg_display_site_view(HgDisplay *self) {
  const HgResult *result = hg_display_result(self);
  return (HgSiteView){hg_display_catch_up(self), hg_display_yielding(self), hg_display_site(self),
                      hg_display_step_number(self), result ? result->analysis->dt : 0};
}

static void aim(HgDisplay *self, int member, double at) {
  hg_set_text(&self->probe.member, hg_display_catch_up(self)->members[member].member->item.id);
  self->probe.at = at;
}

void hg_display_probe(HgDisplay *self, int member, double at) {
  const HgYieldRecord *yielding = hg_display_yielding(self);
  if (yielding == NULL || hg_yielding_nearest(yielding, member, at) < 0)
    return;
  aim(self, member, at);
  g_signal_emit_by_name(self, "probed");
  hg_display_announce(self);
}

void hg_display_probe_selection(HgDisplay *self) {
  const HgSelection *selection = hg_document_selection(self->document);
  if (hg_selection_count(selection, HG_GROUP_MEMBERS) != 1)
    return;
  g_autoptr(GArray) members =
      hg_selection_indices(selection, hg_display_catch_up(self)->model, HG_GROUP_MEMBERS);
  if (members->len != 1)
    return;
  aim(self, g_array_index(members, int, 0), NAN);
  if (hg_display_yielding(self))
    hg_display_announce(self);
}
