#include "results/yielding/force-log.h"

#include "base/vec.h"

enum { FIRST_ROOM = 64 };

typedef struct {
  int step;
  double q[][6]; /* [element] */
} Entry;

struct HgForceLog {
  HgMesh *mesh;
  GPtrArray *entries;
  guint room; /* the count at which they are next sifted */
};

static Entry *append(HgForceLog *log) {
  Entry *entry = g_malloc0(sizeof *entry + log->mesh->n_elements * sizeof *entry->q);
  g_ptr_array_add(log->entries, entry);
  return entry;
}

HgForceLog *hg_force_log_new(const HgMesh *mesh) {
  HgForceLog *log = g_new(HgForceLog, 1);
  *log = (HgForceLog){hg_mesh_ref(mesh), g_ptr_array_new_with_free_func(g_free), FIRST_ROOM};
  append(log);
  return log;
}

void hg_force_log_free(HgForceLog *log) {
  hg_mesh_unref(log->mesh);
  g_ptr_array_unref(log->entries);
  g_free(log);
}

int hg_force_log_count(const HgForceLog *log) {
  return (int)log->entries->len;
}

int hg_force_log_step(const HgForceLog *log, int entry) {
  return ((const Entry *)log->entries->pdata[entry])->step;
}

/* Steps that were once wanted cease to be as a run grows long. */
static void sift(HgForceLog *log, const HgSteps *steps) {
  for (int k = hg_force_log_count(log) - 2; k > 0; k--)
    if (!hg_steps_wants_any(steps, hg_force_log_step(log, k), hg_force_log_step(log, k) + 1))
      g_ptr_array_remove_index(log->entries, k);
  log->room = log->entries->len + FIRST_ROOM;
}

void hg_force_log_add(HgForceLog *log, const HgStructure *structure, int step, const HgSteps *steps) {
  if (steps != NULL && log->entries->len >= log->room)
    sift(log, steps);
  Entry *entry = log->entries->pdata[log->entries->len - 1];
  if (log->entries->len == 1 || hg_steps_wants_any(steps, entry->step, step))
    entry = append(log);
  entry->step = step;
  for (int p = 0; p < log->mesh->n_elements; p++)
    memcpy(entry->q[p], hg_basic_element_forces(structure->frame->basic_elements[p]), sizeof entry->q[p]);
}

void hg_force_log_read(const HgForceLog *log, int entry, int element, double place, HgSectionResponse *out) {
  const double *q = ((const Entry *)log->entries->pdata[entry])->q[element];
  double strains[6], forces[6] = {[HG_N] = q[HG_BASIC_N],
                                  [HG_MY] = place * q[HG_BASIC_YJ] - (1 - place) * q[HG_BASIC_YI],
                                  [HG_MZ] = place * q[HG_BASIC_ZJ] - (1 - place) * q[HG_BASIC_ZI]};
  hg_elastic_section_strains(log->mesh->elements[element].section, forces, strains);
  hg_vec_set(out->strains, strains[HG_N], strains[HG_MY], strains[HG_MZ]);
  hg_vec_set(out->forces, forces[HG_N], forces[HG_MY], forces[HG_MZ]);
  out->temperature = 0;
  out->elastic = TRUE;
}
