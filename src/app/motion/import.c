#include "app/motion/import.h"

#include <glib/gi18n-lib.h>

#include "model/names.h"

const char *const hg_import_units[] = {"g", "gal", "m/s²", "mm/s²", "in/s²", "ft/s²", NULL};

HgImport *hg_import_open(const char *path, GError **error) {
  HgRecord *record = hg_record_load(path, error);
  if (record == NULL)
    return NULL;
  HgImport import = {record,
                     g_filename_display_basename(path),
                     .component = record->must_choose ? NULL : record->components->pdata[0],
                     .unit = -1,
                     .dt = record->likely_dt,
                     .scaling = {HG_SCALE_BY_FACTOR, 1}};
  return g_memdup2(&import, sizeof import);
}

void hg_import_free(HgImport *import) {
  hg_record_free(import->record);
  g_free(import->file_name);
  g_free(import->id);
  g_free(import);
}

double hg_import_stated_step(const HgImport *import) {
  return (import->component ? import->component
                            : (const HgRecordComponent *)import->record->components->pdata[0])
      ->dt;
}

const char *hg_import_question(const HgImport *import) {
  if (import->component == NULL)
    return _(
        "The file has several numbers to a line. Choose one column, or “rows” if they run along the lines.");
  gboolean has_step = import->component->dt > 0 || import->dt > 0;
  if (!import->component->has_unit && import->unit < 0)
    return has_step ? _("The file does not state its unit. Choose it.")
                    : _("The file states neither its unit nor its time step. Give both.");
  return has_step ? NULL : _("The file does not state its time step. Type it.");
}

/* A unit or a step that was given for one is not taken for others that may differ from it. */
gboolean hg_import_has_others(const HgImport *import) {
  const GPtrArray *components = import->record->components;
  if (import->record->must_choose)
    return FALSE;
  for (guint k = 0; k < components->len; k++) {
    const HgRecordComponent *other = components->pdata[k];
    if (other->has_unit != import->component->has_unit || (other->dt > 0) != (import->component->dt > 0))
      return FALSE;
  }
  return components->len > 1;
}

HgAxis hg_import_direction(const HgImport *import) {
  gboolean vertical =
      import->component && g_regex_match_simple("^(u-?d\\d?|up|do?wn|v|ver.*|([bceh][gln])?z|上下)$",
                                                import->component->name, G_REGEX_CASELESS, 0);
  return vertical ? HG_AXIS_Z : HG_AXIS_X;
}

/* Appends `text` up to `end` as part of an id: a hyphen stands for each run of what an id cannot hold. */
static void append_words(GString *id, const char *text, const char *end) {
  gboolean parted = TRUE;
  for (const char *at = text; at < end; at = g_utf8_next_char(at)) {
    gunichar letter = g_utf8_get_char(at);
    gboolean fits = g_unichar_isgraph(letter) && !g_unichar_isspace(letter);
    if (fits && parted && id->len > 0)
      g_string_append_c(id, '-');
    if (fits)
      g_string_append_unichar(id, letter);
    parted = !fits;
  }
}

/* The ending of a K-NET file is its direction, and so is worth keeping. */
char *hg_import_name(const HgImport *import, const HgRecordComponent *component, const HgModel *model) {
  const HgRecord *record = import->record;
  const char *stem = import->id ? import->id : import->file_name;
  const char *ending = import->id ? NULL : strrchr(stem, '.');
  g_autoptr(GString) id = g_string_new(NULL);
  append_words(id, stem, ending ? ending : strchr(stem, '\0'));
  gboolean one_of_several = record->format == HG_RECORD_KNET || hg_import_has_others(import);
  if (component && (import->id ? component != import->component : one_of_several))
    append_words(id, component->name, strchr(component->name, '\0'));
  return hg_model_free_id(model, HG_GROUP_MOTIONS, id->len > 0 ? id->str : "motion");
}

static HgMotion *motion_new(const HgImport *import, const HgRecordComponent *component, const char *id,
                            double factor) {
  HgMotion *motion = hg_item_new(HG_TAG_MOTION, id);
  double size = 1;
  motion->dt = component->dt > 0 ? component->dt : import->dt;
  motion->unit = component->unit;
  motion->values = g_array_ref(component->values);
  if (!component->has_unit)
    hg_record_parse_unit(hg_import_units[import->unit], &motion->unit, &size);
  hg_motion_scale(motion, size * factor);
  return motion;
}

HgMotion *hg_import_preview(const HgImport *import) {
  return motion_new(import, import->component, import->file_name, 1);
}

static const HgMotion *add(const HgImport *import, const HgRecordComponent *component, double factor,
                           HgModel *model) {
  g_autofree char *id = hg_import_name(import, component, model);
  return hg_model_add(model, motion_new(import, component, id, factor));
}

const HgMotion *hg_import_add(const HgImport *import, double factor, HgModel *model) {
  const HgMotion *chosen = add(import, import->component, factor, model);
  const GPtrArray *components = import->record->components;
  for (guint k = 0; import->with_others && hg_import_has_others(import) && k < components->len; k++)
    if (components->pdata[k] != import->component)
      add(import, components->pdata[k], factor, model);
  return chosen;
}
