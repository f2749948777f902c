/* From the bytes of a DXF file to its tags, and from those to numbers. */
#include <glib/gi18n-lib.h>

#include "base/number.h"
#include "io/dxf/private.h"
#include "io/encoding.h"
#include "model/schema/problem.h"

gboolean hg_dxf_fail(HgDxfReader *reader, int line, const char *format, ...) {
  if (reader->error != NULL)
    return FALSE;
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *raw = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_autofree char *message = g_utf8_make_valid(raw, -1);
  return line > 0 ? hg_refuse(&reader->error, "%s:%d: %s", reader->name, line, message)
                  : hg_refuse(&reader->error, "%s: %s", reader->name, message);
}

static gboolean starts_with(const char *data, gsize size, const char *prefix) {
  return size >= strlen(prefix) && memcmp(data, prefix, strlen(prefix)) == 0;
}

/* Only UTF-16 is converted as a whole. Otherwise names are, one by one, so that a stray byte in a note on the
 * drawing does no harm. */
static gboolean take_text(HgDxfReader *reader, const char *data, gsize size) {
  if (starts_with(data, size, "AutoCAD Binary DXF"))
    return hg_dxf_fail(reader, 0, _("This is a binary DXF file. Save the drawing as ASCII DXF."));
  if (starts_with(data, size, "AC10"))
    return hg_dxf_fail(reader, 0, _("This is a DWG file. Save the drawing as ASCII DXF."));
  reader->text = g_string_free(g_string_new_len(data, (gssize)size), FALSE);
  gboolean narrow = strlen(reader->text) >= MIN(size, 4);
  reader->valid_utf8 = !narrow || g_utf8_validate(reader->text, -1, NULL);
  reader->states_utf8 = !narrow || (reader->valid_utf8 && starts_with(data, size, "\xEF\xBB\xBF"));
  if (narrow)
    return TRUE;
  int line = 0;
  g_autoptr(GBytes) text = hg_text_decode(g_steal_pointer(&reader->text), size, NULL, &line, NULL);
  if (text == NULL)
    return hg_dxf_fail(reader, 0, _("This is not a DXF file."));
  reader->text = g_strndup(g_bytes_get_data(text, NULL), g_bytes_get_size(text));
  return TRUE;
}

/* Cuts off the next line, without its padding. */
static char *take_line(char **rest) {
  char *line = *rest, *end = line + strcspn(line, "\r\n");
  *rest = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
  *end = '\0';
  return g_strchomp(line + strspn(line, " \t"));
}

gboolean hg_dxf_split(HgDxfReader *reader, const char *data, gsize size) {
  if (!take_text(reader, data, size))
    return FALSE;
  char *rest = reader->text + (g_str_has_prefix(reader->text, "\xEF\xBB\xBF") ? 3 : 0);
  int line = 0;
  while (*rest != '\0') {
    const char *code = take_line(&rest);
    gint64 number = 0;
    line++;
    if (*code == '\0')
      continue;
    if (!g_ascii_string_to_signed(code, 10, G_MININT16, G_MAXINT16, &number, NULL))
      return reader->tags->len == 0
                 ? hg_dxf_fail(reader, line, _("This is not a DXF file."))
                 : hg_dxf_fail(reader, line, _("The drawing is damaged: “%.40s” is not a group code."), code);
    HgDxfTag tag = {(int)number, ++line, take_line(&rest)};
    if (tag.code != HG_DXF_COMMENT)
      g_array_append_val(reader->tags, tag);
    if (tag.code == HG_DXF_TYPE && g_ascii_strncasecmp(tag.value, "EOF", 3) == 0) {
      /* DOS left a mark of its own after the word. */
      g_array_index(reader->tags, HgDxfTag, reader->tags->len - 1).value = "EOF";
      return TRUE;
    }
  }
  return reader->tags->len == 0
             ? hg_dxf_fail(reader, 0, _("This is not a DXF file."))
             : hg_dxf_fail(reader, line, _("The drawing is cut short: it does not end with EOF."));
}

gboolean hg_dxf_is(const HgDxfTag *tag, const char *word) {
  return g_ascii_strcasecmp(tag->value, word) == 0;
}

HgDxfRecord hg_dxf_next(HgDxfRecord record) {
  const HgDxfTag *tag = record + 1;
  while (tag->code != HG_DXF_TYPE)
    tag++;
  return tag;
}

static const HgDxfTag *find_tag(HgDxfRecord record, int code) {
  for (const HgDxfTag *tag = record + 1; tag->code != HG_DXF_TYPE; tag++)
    if (tag->code == code)
      return tag;
  return NULL;
}

double hg_dxf_value(HgDxfReader *reader, const HgDxfTag *tag) {
  double value = 0;
  if (hg_number_parse(tag->value, &value))
    return value;
  hg_dxf_fail(reader, tag->line, _("“%.40s” is not a number. In DXF the decimal mark is a point."),
              tag->value);
  return 0;
}

const char *hg_dxf_text(HgDxfRecord record, int code, const char *fallback) {
  const HgDxfTag *tag = find_tag(record, code);
  return tag != NULL && *tag->value != '\0' ? tag->value : fallback;
}

double hg_dxf_number(HgDxfReader *reader, HgDxfRecord record, int code, double fallback) {
  const HgDxfTag *tag = find_tag(record, code);
  return tag != NULL ? hg_dxf_value(reader, tag) : fallback;
}

int hg_dxf_integer(HgDxfReader *reader, HgDxfRecord record, int code) {
  double value = hg_dxf_number(reader, record, code, 0);
  return (int)CLAMP(value, G_MININT, G_MAXINT);
}

void hg_dxf_point(HgDxfReader *reader, HgDxfRecord record, int code, double out[3]) {
  for (int axis = 0; axis < 3; axis++)
    out[axis] = hg_dxf_number(reader, record, code + 10 * axis, 0);
}

int hg_dxf_unit_code(HgLengthUnit unit) {
  static const int codes[HG_N_LENGTH_UNITS] = {
      [HG_LENGTH_IN] = 1, [HG_LENGTH_FT] = 2, [HG_LENGTH_MM] = 4, [HG_LENGTH_CM] = 5, [HG_LENGTH_M] = 6};
  return codes[unit];
}
