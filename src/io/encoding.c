#include "io/encoding.h"

#include <glib/gi18n-lib.h>

#include "model/schema/problem.h"

int hg_text_count_lines(const char *start, const char *end) {
  int count = 0;
  for (const char *at = start; at < end; at++)
    if ((guchar)*at <= '\r')
      count += *at == '\n' || (*at == '\r' && at[1] != '\n');
  return count;
}

static const char *wide_encoding(const char *data, gsize size) {
  if (size < 4)
    return NULL;
  if (memcmp(data, "\xFF\xFE\0\0", 4) == 0 || memcmp(data, "\0\0\xFE\xFF", 4) == 0)
    return "UTF-32";
  if (memcmp(data, "\xFF\xFE", 2) == 0 || memcmp(data, "\xFE\xFF", 2) == 0)
    return "UTF-16";
  if (data[0] != '\0' && data[1] == '\0' && data[3] == '\0')
    return "UTF-16LE";
  return data[0] == '\0' && data[1] != '\0' && data[2] == '\0' ? "UTF-16BE" : NULL;
}

static gboolean converts(const char *data, gsize size, const char *encoding) {
  gsize read = 0;
  g_autofree char *converted = g_convert(data, (gssize)size, "UTF-8", encoding, &read, NULL, NULL);
  return converted != NULL && read == size;
}

/* Japanese in UTF-8 with a few bytes spoilt can pass for Shift_JIS, and would come out as nonsense. */
static gboolean is_mostly_utf8(const char *data) {
  gsize high = 0, fitting = 0;
  for (const char *at = data; *at != '\0'; at++) {
    high += (guchar)*at >= 0x80;
    if (((guchar)*at & 0xF0) == 0xE0 && g_unichar_validate(g_utf8_get_char_validated(at, -1)))
      fitting += 3;
  }
  return 3 * fitting > 2 * high;
}

/* Whether two bytes are a character of Shift_JIS that Western text would hardly hold. */
static gboolean tells_of_shift_jis(guchar lead, guchar trail) {
  if (lead > 0x80 && lead < 0xA0)
    return trail >= 0x80 || strchr("\x81\x82\x83\x87\x88\x89\x8D\x8F\x90\x9D", lead) != NULL;
  return (lead == 0xFA || lead == 0xFB) && trail >= 0x80;
}

static gboolean is_shift_jis(const char *data, gsize size) {
  const guchar *at = (const guchar *)data;
  while (*at != '\0' && !tells_of_shift_jis(at[0], at[1]))
    at++;
  return *at != '\0' && !is_mostly_utf8(data) && converts(data, size, "CP932");
}

/* NULL for UTF-8. Editors convert a file and leave its declaration, and text in an older encoding is next to
 * never valid UTF-8 by chance. What Windows calls Shift_JIS is CP932, which has more characters than the
 * standard, and keeps the backslash and the tilde. */
static const char *narrow_encoding(const char *data, gsize size, const char *declared) {
  if (declared == NULL || g_ascii_strncasecmp(declared, "UTF", 3) == 0)
    return !g_utf8_validate_len(data, size, NULL) && is_shift_jis(data, size) ? "CP932" : NULL;
  if (!g_str_is_ascii(data) && g_utf8_validate_len(data, size, NULL))
    return NULL;
  return g_regex_match_simple("^((cs)?shift.?jis|(x-)?sjis|ms.?(932|kanji)|windows-(31j|932))$", declared,
                              G_REGEX_CASELESS, 0)
             ? "CP932"
             : declared;
}

GBytes *hg_text_decode(char *data, gsize size, const char *declared, int *line, GError **error) {
  g_autofree char *text = data;
  const char *wide = wide_encoding(data, size);
  const char *encoding = wide != NULL ? wide : narrow_encoding(data, size, declared);
  if (encoding != NULL) {
    gsize read = 0;
    gsize original = size;
    char *converted = g_convert(data, (gssize)size, "UTF-8", encoding, &read, &size, NULL);
    if (converted == NULL || read < original) {
      g_free(converted);
      *line = 1 + (wide != NULL ? 0 : hg_text_count_lines(data, data + read));
      hg_refuse(error, _("The text cannot be read as %s. Save the file as UTF-8."), encoding);
      return NULL;
    }
    g_free(text);
    text = converted;
  }
  const char *end = NULL;
  if (!g_utf8_validate_len(text, size, &end)) {
    *line = 1 + hg_text_count_lines(text, end);
    hg_refuse(error,
              _("The text is not in the UTF-8 encoding. Save the file as UTF-8, or name its encoding in "
                "the first line."));
    return NULL;
  }
  return g_bytes_new_take(g_steal_pointer(&text), size);
}

/* Japanese has bytes above ASCII side by side, and only in Shift_JIS are some of them below 0xA0. */
const char *hg_text_likely_encoding(const char *data, gsize size) {
  if (g_utf8_validate_len(data, size, NULL))
    return NULL;
  if (is_shift_jis(data, size))
    return "CP932";
  gboolean paired = FALSE, low = FALSE;
  for (const guchar *at = (const guchar *)data; *at != '\0'; at++) {
    paired |= at[0] >= 0x80 && at[1] >= 0x80;
    low |= at[0] >= 0x80 && at[0] < 0xA0;
  }
  const char *japanese = low ? "CP932" : "EUC-JP";
  if (paired && converts(data, size, japanese))
    return japanese;
  return converts(data, size, "WINDOWS-1252") ? "WINDOWS-1252" : "ISO-8859-1";
}
