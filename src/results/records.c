#include "results/records.h"

#include "fem/frame/frame.h"

struct HgElementRecords {
  const HgElementFamily *const *families;
  gpointer records[]; /* beside them */
};

HgElementRecords *hg_element_records_new(const HgElements *elements, const HgState *state) {
  gsize count = 0;
  while (elements->families[count] != NULL)
    count++;
  HgElementRecords *self = g_malloc0(sizeof *self + count * sizeof(gpointer));
  self->families = elements->families;
  for (gsize f = 0; f < count; f++)
    if (self->families[f] == &hg_frame_family)
      self->records[f] = state->members;
    else if (state->has_forces && self->families[f]->record != NULL)
      self->records[f] = self->families[f]->record(elements->sets[f]);
  return self;
}

void hg_element_records_free(HgElementRecords *records) {
  for (gsize f = 0; records->families[f] != NULL; f++)
    if (records->families[f] != &hg_frame_family)
      g_free(records->records[f]);
  g_free(records);
}

const HgElementFamily *const *hg_state_families(const HgState *state) {
  return state->records->families;
}

void hg_state_force_across(const HgState *state, const HgConnection *connection, double at, double force[3]) {
  gsize f = 0;
  for (; state->records->families[f] != connection->family; f++)
    g_assert(state->records->families[f] != NULL);
  connection->family->force_across(state->records->records[f], connection, at, force);
}
