/* A frame as DXF of release 12, which needs no handles or objects and which every CAD program reads. */
#include "base/number.h"
#include "io/dxf/private.h"
#include "io/file.h"

enum { N_COLOURS = 7 }; /* the standard ones, from 1 */

static void put(GString *out, int code, const char *value) {
  g_string_append_printf(out, "%3d\r\n%s\r\n", code, value);
}

static void put_integer(GString *out, int code, int value) {
  g_string_append_printf(out, "%3d\r\n%d\r\n", code, value);
}

static void put_point(GString *out, int code, const HgLayout *layout, const double at[3]) {
  const double lying[3] = {at[0], at[2], 0}, *point = layout->model->space == HG_SPACE_XZ ? lying : at;
  for (int axis = 0; axis < 3; axis++)
    put(out, code + 10 * axis, hg_number_exact(point[axis]).text);
}

static void begin_section(GString *out, const char *name) {
  put(out, HG_DXF_TYPE, "SECTION");
  put(out, HG_DXF_NAME, name);
}

/* `taken` holds the earlier names in lower case, since letter case does not tell layers apart. */
static char *layer_name(const char *id, GHashTable *taken) {
  GString *name = g_string_new(NULL);
  for (const char *at = id; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);
    if (character > G_MAXUINT16 || strchr("<>/\\\":;?*|=`,", *at) != NULL)
      g_string_append_c(name, '_');
    else if (character > '~')
      g_string_append_printf(name, "\\U+%04X", character);
    else
      g_string_append_c(name, *at);
  }
  gsize stem = name->len;
  for (int number = 2; !g_hash_table_add(taken, g_ascii_strdown(name->str, -1)); number++)
    g_string_append_printf(g_string_truncate(name, stem), "-%d", number);
  return g_string_free(name, FALSE);
}

static GStrv layer_names(const HgModel *model) {
  g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  GStrv names = g_new0(char *, hg_model_count(model, HG_GROUP_SECTIONS) + 1);
  for (int s = 0; s < hg_model_count(model, HG_GROUP_SECTIONS); s++)
    names[s] = layer_name(((const HgItem *)hg_model_get(model, HG_GROUP_SECTIONS, s))->id, taken);
  return names;
}

static void write_header(GString *out, const HgLayout *layout) {
  begin_section(out, "HEADER");
  put(out, HG_DXF_VARIABLE, "$ACADVER");
  put(out, HG_DXF_TEXT, "AC1009");
  put(out, HG_DXF_VARIABLE, "$INSUNITS");
  put_integer(out, HG_DXF_FLAGS, hg_dxf_unit_code(layout->model->units.length));
  put(out, HG_DXF_VARIABLE, "$EXTMIN");
  put_point(out, HG_DXF_POINT, layout, layout->low);
  put(out, HG_DXF_VARIABLE, "$EXTMAX");
  put_point(out, HG_DXF_POINT, layout, layout->high);
  put(out, HG_DXF_TYPE, "ENDSEC");
}

static void write_layers(GString *out, GStrv names) {
  begin_section(out, "TABLES");
  put(out, HG_DXF_TYPE, "TABLE");
  put(out, HG_DXF_NAME, "LAYER");
  put_integer(out, HG_DXF_COUNT, (int)g_strv_length(names));
  for (int k = 0; names[k] != NULL; k++) {
    put(out, HG_DXF_TYPE, "LAYER");
    put(out, HG_DXF_NAME, names[k]);
    put_integer(out, HG_DXF_FLAGS, 0);
    put_integer(out, HG_DXF_COLOUR, 1 + k % N_COLOURS);
    put(out, HG_DXF_LINE_TYPE, "CONTINUOUS");
  }
  put(out, HG_DXF_TYPE, "ENDTAB");
  put(out, HG_DXF_TYPE, "ENDSEC");
}

static void write_members(GString *out, const HgLayout *layout, GStrv layers) {
  begin_section(out, "ENTITIES");
  for (int m = 0; m < layout->n_members; m++) {
    const HgLayoutMember *member = &layout->members[m];
    put(out, HG_DXF_TYPE, "LINE");
    put(out, HG_DXF_LAYER, layers[member->section]);
    put_point(out, HG_DXF_POINT, layout, layout->nodes[member->node[0]].at);
    put_point(out, HG_DXF_END_POINT, layout, layout->nodes[member->node[1]].at);
  }
  put(out, HG_DXF_TYPE, "ENDSEC");
}

gboolean hg_dxf_save(const HgLayout *layout, const char *path, GError **error) {
  g_autoptr(GString) out = g_string_new(NULL);
  g_auto(GStrv) layers = layer_names(layout->model);
  write_header(out, layout);
  write_layers(out, layers);
  write_members(out, layout, layers);
  put(out, HG_DXF_TYPE, "EOF");
  return hg_file_replace(path, out->str, out->len, error);
}
