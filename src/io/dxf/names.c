/* The names of layers and blocks, from the drawing's code page and escapes to UTF-8. */
#include "io/dxf/private.h"
#include "io/encoding.h"

enum { LONGEST_NAME = 2048 };

char *hg_dxf_code_page(const char *name) {
  static const char *const known[][2] = {
      {"^(ANSI_?|DOS|CP|WINDOWS-?)(\\d{3}|125\\d|1361)$", "CP\\2"},
      {"^(ISO)?[-_]?8859[-_](\\d+)$", "ISO-8859-\\2"},
      {"^(GB2312|GBK)$", "CP936"},
      {"^BIG-?5$", "CP950"},
      {"^KSC_?5601$", "CP949"},
      {"^JOHAB$", "CP1361"},
      {"^(SHIFT.?|S)JIS$", "CP932"},
      {"^MAC(INTOSH|-?ROMAN)$", "MACINTOSH"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(known) && g_str_is_ascii(name); k++) {
    g_autoptr(GRegex) regex = g_regex_new(known[k][0], G_REGEX_CASELESS, 0, NULL);
    if (g_regex_match(regex, name, 0, NULL))
      return g_regex_replace(regex, name, -1, 0, known[k][1], 0, NULL);
  }
  return NULL;
}

/* Some programs write UTF-8 under an old header. But two bytes of an Asian code page are often valid UTF-8 by
 * chance, as 墙 in CP936 is ǽ, so there only a name in that page's own script is believed. In the other
 * pages, chance makes signs rather than letters. */
static gboolean is_utf8_after_all(const char *name, const char *page) {
  gboolean asian =
      g_strv_contains((const char *const[]){"CP932", "CP936", "CP949", "CP950", "CP1361", NULL}, page);
  gboolean has_letter = FALSE, has_two_bytes = FALSE;
  for (const char *at = name; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);
    has_letter |= character >= 0x80 && g_unichar_isalpha(character);
    has_two_bytes |= character >= 0x80 && character < 0x800;
  }
  g_autofree char *in_page = g_convert(name, -1, page, "UTF-8", NULL, NULL, NULL);
  return asian ? in_page != NULL && !has_two_bytes
               : has_letter || (in_page != NULL && g_str_equal(page, "CP1252"));
}

static gboolean is_in_code_page(const HgDxfReader *reader, const char *raw) {
  if (reader->code_page == NULL || g_str_is_ascii(raw))
    return FALSE;
  if (!g_utf8_validate(raw, -1, NULL))
    return TRUE;
  if (reader->states_utf8)
    return FALSE;
  return (reader->states_version && !reader->valid_utf8) || !is_utf8_after_all(raw, reader->code_page);
}

static char *to_utf8(const HgDxfReader *reader, const char *raw) {
  char *text =
      is_in_code_page(reader, raw) ? g_convert(raw, -1, "UTF-8", reader->code_page, NULL, NULL, NULL) : NULL;
  const char *likely = text == NULL ? hg_text_likely_encoding(raw, strlen(raw)) : NULL;
  if (likely != NULL)
    text = g_convert(raw, -1, "UTF-8", likely, NULL, NULL, NULL);
  return text != NULL ? text : g_utf8_make_valid(raw, -1);
}

/* The value of four hexadecimal digits, or −1. */
static int read_hex(const char *text) {
  int value = 0;
  for (int k = 0; k < 4; k++) {
    if (!g_ascii_isxdigit(text[k]))
      return -1;
    value = 16 * value + g_ascii_xdigit_value(text[k]);
  }
  return value;
}

static int read_code_point(const char *text) {
  return g_ascii_strncasecmp(text, "\\U+", 3) == 0 ? read_hex(text + 3) : -1;
}

/* Reads a character and moves on. \U+67F1 is a unit of UTF-16, and \M+1928C two bytes of an Asian code page.
 */
static gunichar take_character(const char **text) {
  static const char *const pages[] = {"CP932", "CP950", "CP949", "JOHAB", "CP936"};
  const char *at = *text;
  if (read_code_point(at) >= 0) {
    gunichar2 units[2] = {read_code_point(at)};
    *text += strlen("\\U+0000");
    if (g_unichar_type(units[0]) != G_UNICODE_SURROGATE || read_code_point(*text) < 0)
      return units[0];
    units[1] = read_code_point(*text);
    *text += strlen("\\U+0000");
    g_autofree gunichar *pair = g_utf16_to_ucs4(units, 2, NULL, NULL, NULL);
    return pair != NULL ? *pair : 0;
  }
  if (g_ascii_strncasecmp(at, "\\M+", 3) == 0 && at[3] >= '1' && at[3] <= '5' && read_hex(at + 4) >= 0) {
    guint16 bytes = GUINT16_TO_BE(read_hex(at + 4));
    g_autofree char *wide = g_convert((const char *)&bytes, 2, "UTF-8", pages[at[3] - '1'], NULL, NULL, NULL);
    *text += strlen("\\M+10000");
    return wide != NULL ? g_utf8_get_char(wide) : 0;
  }
  *text = g_utf8_next_char(at);
  return g_utf8_get_char(at);
}

char *hg_dxf_decode(const HgDxfReader *reader, const char *raw) {
  g_autofree char *bounded = g_strndup(raw, strnlen(raw, LONGEST_NAME));
  g_autofree char *text = to_utf8(reader, bounded);
  GString *name = g_string_new(NULL);
  for (const char *at = text; *at != '\0';) {
    gunichar character = take_character(&at);
    g_string_append_unichar(name, g_unichar_isprint(character) ? character : '_');
  }
  return g_string_free(name, FALSE);
}

char *hg_dxf_key(const HgDxfReader *reader, const char *raw) {
  g_autofree char *name = hg_dxf_decode(reader, raw);
  return g_utf8_casefold(name, -1);
}
