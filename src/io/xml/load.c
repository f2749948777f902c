#include "io/encoding.h"
#include "io/file.h"
#include "io/xml/reader.h"
#include "io/xml/xml.h"

void hg_xml_mistake(HgXmlReader *reader, const HgXmlOpen *element, const char *quote, const char *format,
                    ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *sentence = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_autofree char *subject =
      element->item != NULL ? hg_item_describe(element->item) : g_strdup_printf("<%s>", element->name);
  hg_problems_add(reader->problems, HG_SEVERITY_ERROR, element->item, "%s%s%s: %s", subject,
                  quote != NULL ? ", " : "", quote != NULL ? quote : "", sentence)
      ->line = element->line;
  reader->damage.groups |= 1U << element->group;
  if (element->item != NULL)
    g_hash_table_add(reader->damage.items, element->item);
}

void hg_xml_stop(HgXmlReader *reader, int line, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *sentence = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  hg_problems_add(reader->problems, HG_SEVERITY_ERROR, NULL, "%s", sentence)->line = line;
  reader->stopped = TRUE;
}

static char *declared_encoding(const char *data) {
  g_autofree char *head = g_strndup(data, 200);
  g_autoptr(GRegex) pattern =
      g_regex_new("^\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z0-9._-]+)", G_REGEX_RAW, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  return g_regex_match(pattern, head, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

/* Returns whether the model is sound. */
static gboolean read_model(HgXmlReader *reader, char *data, gsize size) {
  g_autofree char *declared = declared_encoding(data);
  g_autoptr(GError) error = NULL;
  int line = 0;
  reader->source = reader->model->written = hg_text_decode(data, size, declared, &line, &error);
  if (reader->source == NULL)
    hg_xml_stop(reader, line, "%s", error->message);
  else
    hg_xml_read(reader);
  if (reader->stopped || !hg_model_within_limits(reader->model, reader->problems))
    return FALSE;
  /* Nearly every cross check depends on whether the frame is plane. */
  if (reader->space_unknown) {
    hg_validate_names(reader->model, reader->problems);
    return FALSE;
  }
  return hg_validate_damaged(reader->model, &reader->damage, reader->problems);
}

/* Takes over `data`, which has a NUL at `size`. */
static HgModel *parse(char *data, gsize size, const char *name, GPtrArray *problems, GError **error) {
  g_autoptr(HgModel) model = hg_model_new((HgUnits){HG_FORCE_KN, HG_LENGTH_M}, HG_SPACE_3D);
  g_autoptr(GPtrArray) found = hg_problems_new();
  g_autoptr(GPtrArray) strays = g_ptr_array_new_with_free_func(hg_item_unref);
  g_autoptr(GHashTable) items = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GString) text = g_string_new(NULL);
  HgXmlReader reader = {
      .model = model, .problems = found, .damage = {items, ids}, .strays = strays, .text = text};

  gboolean sound = read_model(&reader, data, size);
  if (!sound) {
    g_autofree char *list = hg_problems_describe(found, name);
    g_set_error_literal(error, HG_ERROR, HG_ERROR_INVALID, list);
  }
  if (problems != NULL)
    g_ptr_array_extend_and_steal(problems, g_steal_pointer(&found));
  return sound ? g_steal_pointer(&model) : NULL;
}

HgModel *hg_xml_parse(const char *data, gsize size, const char *name, GPtrArray *problems, GError **error) {
  return parse(g_string_free(g_string_new_len(data, (gssize)size), FALSE), size, name, problems, error);
}

HgModel *hg_xml_load(const char *path, GPtrArray *problems, GError **error) {
  char *data = NULL;
  gsize size = 0;
  if (!hg_file_read(path, &data, &size, error))
    return NULL;
  g_autofree char *name = g_filename_display_name(path);
  return parse(data, size, name, problems, error);
}
