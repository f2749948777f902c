#include <math.h>

#include "base/words.h"
#include "io/records/reader.h"
#include "model/schema/problem.h"

static void component_free(gpointer data) {
  HgRecordComponent *component = data;
  g_free(component->name);
  g_array_unref(component->values);
  g_free(component);
}

void hg_record_free(HgRecord *record) {
  g_free(record->title);
  g_ptr_array_unref(record->components);
  g_array_unref(record->notes);
  g_free(record);
}

static char *name_key(const char *name) {
  g_autofree char *valid = g_utf8_make_valid(name, -1);
  g_autofree char *folded = g_utf8_casefold(valid, -1);
  GString *key = g_string_new(g_strstrip(folded));
  g_string_replace(key, "-", "", 0);
  return g_string_free(key, FALSE);
}

static const HgRecordComponent *find_named(const HgRecord *record, const char *name) {
  g_autofree char *wanted = name_key(name);
  for (guint k = 0; k < record->components->len; k++) {
    const HgRecordComponent *component = record->components->pdata[k];
    g_autofree char *key = name_key(component->name);
    if (g_str_equal(key, wanted))
      return component;
  }
  return NULL;
}

void hg_record_add(HgRecord *record, const char *name, GArray *values, double dt,
                   const HgRecordLabel *label) {
  HgRecordComponent *component = g_new(HgRecordComponent, 1);
  guint number = record->components->len + 1;
  *component =
      (HgRecordComponent){.values = values, .dt = dt, .has_unit = label->units == 1, .unit = label->unit};
  if (name == NULL || *name == '\0')
    component->name = g_strdup_printf("%u", number);
  else if (find_named(record, name) != NULL)
    component->name = g_strdup_printf("%s.%u", name, number);
  else
    component->name = g_strdup(name);
  for (guint k = 0; component->has_unit && k < values->len; k++)
    g_array_index(values, double, k) *= label->factor;
  g_ptr_array_add(record->components, component);
}

/* Each number in the file is finite, but a scale or a rate may have made more of it. */
static gboolean check_components(const HgRecord *record, const HgRecordText *text, GError **error) {
  gboolean finite = isfinite(record->start);
  for (guint k = 0; k < record->components->len; k++) {
    const HgRecordComponent *component = record->components->pdata[k];
    const GArray *values = component->values;
    finite = finite && isfinite(component->dt);
    if (values->len < 2)
      return hg_record_refuse(text, 1, error, _("A record needs at least two rows."));
    if (!hg_record_check_limit(text, _("Points of a record"), values->len, HG_MOST_RECORD_POINTS, error))
      return FALSE;
    for (guint p = 0; p < values->len; p++)
      finite = finite && isfinite(g_array_index(values, double, p));
  }
  return finite || hg_record_refuse(text, 1, error,
                                    _("The time step or the accelerations are too large to calculate with."));
}

/* Words among the rows may be a remark, but only if all is well without them. */
static gboolean read_single_body(HgRecord *record, HgRecordText *text, GError **error) {
  if (!hg_record_read_rows(text, error))
    return FALSE;
  gboolean is_knet = hg_record_is_knet(text);
  if (!is_knet)
    hg_record_unfold(text);
  gboolean read = is_knet                   ? hg_record_read_knet(record, text, error)
                  : hg_record_is_esm(text)  ? hg_record_read_esm(record, text, error)
                  : hg_record_is_peer(text) ? hg_record_read_peer(record, text, error)
                                            : hg_record_read_columns(record, text, error);
  if (read || text->gaps.words == 0)
    return read;
  g_clear_error(error);
  return hg_record_refuse_words(text, error);
}

static gboolean read_any(HgRecord *record, HgRecordText *text, GError **error) {
  static const struct {
    gboolean (*is)(const HgRecordText *text);
    gboolean (*read)(HgRecord *record, HgRecordText *text, GError **error);
  } formats[] = {
      {hg_record_is_cosmos, hg_record_read_cosmos},
      {hg_record_is_smc, hg_record_read_smc},
      {hg_record_is_geonet, hg_record_read_geonet},
      {hg_record_is_csmip, hg_record_read_csmip},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(formats); k++)
    if (formats[k].is(text))
      return formats[k].read(record, text, error);
  return read_single_body(record, text, error);
}

HgRecord *hg_record_load(const char *path, GError **error) {
  g_autoptr(HgRecordText) text = hg_record_text_load(path, error);
  if (text == NULL)
    return NULL;
  g_autoptr(HgRecord) record = g_new0(HgRecord, 1);
  record->components = g_ptr_array_new_with_free_func(component_free);
  record->notes = g_array_ref(text->notes);
  gboolean read = read_any(record, text, error);
  if (record->title == NULL)
    record->title = g_strdup("");
  return read && check_components(record, text, error) ? g_steal_pointer(&record) : NULL;
}

const HgRecordComponent *hg_record_find(const HgRecord *record, const char *name, GError **error) {
  const HgRecordComponent *named = find_named(record, name);
  guint64 number = 0;
  if (named != NULL)
    return named;
  if (record->components->len == 1 && (g_str_equal(name, "rows") || g_str_equal(name, "1")))
    return record->components->pdata[0];
  if (g_ascii_string_to_unsigned(name, 10, 1, record->components->len, &number, NULL) &&
      !g_str_equal(((const HgRecordComponent *)record->components->pdata[number - 1])->name, "rows"))
    return record->components->pdata[number - 1];
  g_autoptr(GString) known = g_string_new(NULL);
  for (guint k = 0; k < record->components->len; k++)
    hg_list_append(known, ((const HgRecordComponent *)record->components->pdata[k])->name);
  g_autofree char *readable = g_utf8_make_valid(name, -1);
  g_set_error(error, HG_ERROR, HG_ERROR_NOT_FOUND, _("The record has no component “%s”. It has: %s."),
              readable, known->str);
  return NULL;
}

const char *hg_record_format_name(HgRecordFormat format) {
  static const char *const names[] = {
      [HG_RECORD_PEER] = N_("PEER AT2"),
      [HG_RECORD_KNET] = N_("K-NET or KiK-net"),
      [HG_RECORD_JMA] = N_("JMA CSV"),
      [HG_RECORD_CSMIP] = "CSMIP",
      [HG_RECORD_COSMOS] = "COSMOS",
      [HG_RECORD_SMC] = "USGS SMC",
      [HG_RECORD_GEONET] = "GeoNet",
      [HG_RECORD_ESM] = "ESM",
      [HG_RECORD_COLUMNS] = N_("Columns of numbers"),
  };
  return _(names[format]);
}
