/* The sections of a DXF file: its header, layers and blocks, and then its entities. */
#include <glib/gi18n-lib.h>

#include "base/words.h"
#include "io/dxf/private.h"
#include "io/file.h"

enum { FROZEN = 1 }; /* a layer's flag */

static void read_unit(HgDxfReader *reader, const HgDxfTag *tag) {
  double code = hg_dxf_value(reader, tag);
  for (HgLengthUnit unit = 0; unit < HG_N_LENGTH_UNITS; unit++)
    if (code == hg_dxf_unit_code(unit)) {
      reader->drawing->has_unit = TRUE;
      reader->drawing->unit = unit;
    }
}

/* From AC1021 on, a file is in UTF-8 whatever code page it names. */
static void read_version(HgDxfReader *reader, const HgDxfTag *tag) {
  reader->states_version = TRUE;
  reader->states_utf8 |= g_ascii_strncasecmp(tag->value, "AC1", 3) == 0 && strcmp(tag->value + 3, "021") >= 0;
}

static void read_code_page(HgDxfReader *reader, const HgDxfTag *tag) {
  g_free(reader->code_page);
  reader->code_page = hg_dxf_code_page(tag->value);
}

static void read_header(HgDxfReader *reader, HgDxfRecord header) {
  for (const HgDxfTag *tag = header + 1; tag->code != HG_DXF_TYPE; tag++)
    if (tag->code == HG_DXF_VARIABLE && hg_dxf_is(tag, "$INSUNITS"))
      read_unit(reader, tag + 1);
    else if (tag->code == HG_DXF_VARIABLE && hg_dxf_is(tag, "$DWGCODEPAGE"))
      read_code_page(reader, tag + 1);
    else if (tag->code == HG_DXF_VARIABLE && hg_dxf_is(tag, "$ACADVER"))
      read_version(reader, tag + 1);
}

static void read_layer(HgDxfReader *reader, HgDxfRecord record) {
  int index = hg_dxf_find_layer(reader, record, HG_DXF_NAME);
  HgDxfLayer *layer = hg_dxf_layer(reader->drawing, index);
  layer->frozen = hg_dxf_integer(reader, record, HG_DXF_FLAGS) & FROZEN;
  layer->off = hg_dxf_integer(reader, record, HG_DXF_COLOUR) < 0;
}

static gboolean is_section(HgDxfRecord record, const char *name) {
  return hg_dxf_is(record, "SECTION") && record[1].code == HG_DXF_NAME && hg_dxf_is(record + 1, name);
}

static void read_definitions(HgDxfReader *reader, HgDxfRecord record) {
  if (is_section(record, "HEADER"))
    read_header(reader, record);
  else if (hg_dxf_is(record, "LAYER"))
    read_layer(reader, record);
  else if (hg_dxf_is(record, "BLOCK"))
    g_hash_table_insert(reader->blocks, hg_dxf_key(reader, hg_dxf_text(record, HG_DXF_NAME, "")),
                        (gpointer)record);
}

static void read_contents(HgDxfReader *reader, HgDxfRecord record) {
  if (is_section(record, "ENTITIES"))
    hg_dxf_read_entities(reader, hg_dxf_next(record));
}

static void each_record(HgDxfReader *reader, void (*visit)(HgDxfReader *reader, HgDxfRecord record)) {
  for (guint k = 0; k + 1 < reader->tags->len && reader->error == NULL; k++)
    if (g_array_index(reader->tags, HgDxfTag, k).code == HG_DXF_TYPE)
      visit(reader, &g_array_index(reader->tags, HgDxfTag, k));
}

static gboolean list_kind(gpointer kind, gpointer count, gpointer list) {
  g_autofree char *entry = g_strdup_printf("%s (%d)", (const char *)kind, GPOINTER_TO_INT(count));
  hg_list_append(list, entry);
  return FALSE;
}

static void read_drawing(HgDxfReader *reader) {
  each_record(reader, read_definitions);
  each_record(reader, read_contents);
  GString *list = g_string_new(NULL);
  g_tree_foreach(reader->left_out, list_kind, list);
  char *left_out = reader->drawing->left_out = g_string_free(list, list->len == 0);
  if (reader->drawing->lines->len == 0 && left_out != NULL)
    hg_dxf_fail(reader, 0, _("The drawing has no lines or polylines, only: %s."), left_out);
  else if (reader->drawing->lines->len == 0)
    hg_dxf_fail(reader, 0, _("The drawing has no lines or polylines."));
}

static void clear_layer(gpointer layer) {
  g_free(((HgDxfLayer *)layer)->name);
}

static int compare_kinds(gconstpointer a, gconstpointer b, gpointer data) {
  return strcmp(a, b);
}

static HgDxfReader reader_start(const char *name) {
  HgDxfDrawing *drawing = g_new0(HgDxfDrawing, 1);
  drawing->lines = g_array_new(FALSE, FALSE, sizeof(HgDxfLine));
  drawing->layers = g_array_new(FALSE, FALSE, sizeof(HgDxfLayer));
  g_array_set_clear_func(drawing->layers, clear_layer);
  return (HgDxfReader){.name = name,
                       .tags = g_array_new(FALSE, FALSE, sizeof(HgDxfTag)),
                       .blocks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                       .layers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                       .spellings = g_hash_table_new(g_str_hash, g_str_equal),
                       .left_out = g_tree_new_full(compare_kinds, NULL, g_free, NULL),
                       .drawing = drawing};
}

static HgDxfDrawing *reader_finish(HgDxfReader *reader, GError **error) {
  g_free(reader->text);
  g_free(reader->code_page);
  g_array_unref(reader->tags);
  g_hash_table_unref(reader->blocks);
  g_hash_table_unref(reader->layers);
  g_hash_table_unref(reader->spellings);
  g_tree_unref(reader->left_out);
  if (reader->error == NULL)
    return reader->drawing;
  g_propagate_error(error, reader->error);
  hg_dxf_drawing_free(reader->drawing);
  return NULL;
}

HgDxfDrawing *hg_dxf_parse(const char *data, gsize size, const char *name, GError **error) {
  HgDxfReader reader = reader_start(name);
  if (hg_dxf_split(&reader, data, size))
    read_drawing(&reader);
  return reader_finish(&reader, error);
}

HgDxfDrawing *hg_dxf_load(const char *path, GError **error) {
  g_autofree char *name = g_filename_display_name(path);
  g_autofree char *data = NULL;
  gsize size = 0;
  return hg_file_read(path, &data, &size, error) ? hg_dxf_parse(data, size, name, error) : NULL;
}

void hg_dxf_drawing_free(HgDxfDrawing *drawing) {
  g_array_unref(drawing->lines);
  g_array_unref(drawing->layers);
  g_free(drawing->left_out);
  g_free(drawing);
}
