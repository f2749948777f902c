/* From a record's bytes to its lines, and what is said about them. */
#include "io/encoding.h"
#include "io/file.h"
#include "io/records/reader.h"
#include "model/schema/problem.h"

#define PADDING " \t,;"

static char *take_message(const char *format, va_list arguments) G_GNUC_PRINTF(1, 0);
static char *take_message(const char *format, va_list arguments) {
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  return g_utf8_make_valid(message, -1);
}

gboolean hg_record_refuse(const HgRecordText *text, int line, GError **error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = take_message(format, arguments);
  va_end(arguments);
  int last = hg_record_length(text) > 0 ? hg_record_length(text) - text->ends_line : line;
  return hg_refuse(error, "%s:%d: %s", text->file, MAX(MIN(line, last), 1), message);
}

gboolean hg_record_refuse_format(const HgRecordText *text, int line, GError **error, const char *format,
                                 ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = take_message(format, arguments);
  va_end(arguments);
  return hg_record_refuse(text, line, error, "%s %s", message,
                          _("The formats that are read are PEER AT2, K-NET, KiK-net, JMA, CSMIP V2, COSMOS, "
                            "USGS SMC, GeoNet, ESM, and accelerations in columns of text or CSV."));
}

void hg_record_note(const HgRecordText *text, int line, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = take_message(format, arguments);
  va_end(arguments);
  for (guint k = 0; k < text->notes->len; k++)
    if (g_str_equal(g_array_index(text->notes, HgRecordNote, k).message, message))
      return;
  g_array_append_vals(text->notes, &(HgRecordNote){line, g_steal_pointer(&message)}, 1);
}

gboolean hg_record_check_limit(const HgRecordText *text, const char *what, double value, int most,
                               GError **error) {
  g_autoptr(GError) excess = NULL;
  return hg_limit_check(what, value, most, &excess) ||
         hg_record_refuse(text, 1, error, "%s", excess->message);
}

int hg_record_skip_empty(const HgRecordText *text, int line, int direction) {
  while (line >= 1 && line <= hg_record_length(text) && *hg_record_line(text, line) == '\0')
    line += direction;
  return line;
}

gboolean hg_record_matches(const char *pattern, const char *text) {
  return g_regex_match_simple(pattern, text, G_REGEX_CASELESS, 0);
}

static char *capture(const GRegex *regex, const char *text) {
  g_autoptr(GMatchInfo) match = NULL;
  return g_regex_match(regex, text, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

char *hg_record_capture(const char *pattern, const char *text) {
  g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
  return capture(regex, text);
}

char *hg_record_find_text(const HgRecordText *text, int first, int last, const char *pattern, int *line) {
  g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
  for (int k = first; k <= MIN(last, hg_record_length(text)); k++) {
    char *found = capture(regex, hg_record_line(text, k));
    if (found == NULL)
      continue;
    if (line != NULL)
      *line = k;
    return found;
  }
  return NULL;
}

double hg_record_find_number(const HgRecordText *text, int first, int last, const char *pattern, int *line) {
  g_autofree char *found = hg_record_find_text(text, first, last, pattern, line);
  double value = 0;
  return found != NULL && hg_record_scan(g_strdelimit(found, ",", '.'), '.', &value) != NULL ? value : 0;
}

static void make_raw(GString *line, const char *start, gsize length) {
  g_string_append_len(g_string_truncate(line, 0), start, (gssize)length);
  for (char *at = line->str; *at != '\0'; at++)
    if (g_ascii_iscntrl(*at) && *at != '\t')
      *at = ' ';
  while (line->len > 0 && line->str[line->len - 1] == ' ')
    g_string_truncate(line, line->len - 1);
}

/* Where a CSV file quotes cells for the commas in them, those between its cells become semicolons. */
static void make_clean(GString *line, const char *raw, gboolean quotes_commas) {
  gboolean quoted = FALSE;
  g_string_truncate(line, 0);
  for (const char *at = raw; *at != '\0'; at++)
    if (*at == '"')
      quoted = !quoted;
    else
      g_string_append_c(line, *at == ',' && quotes_commas && !quoted ? ';' : *at);
  while (line->len > 0 && strchr(PADDING, line->str[line->len - 1]) != NULL)
    g_string_truncate(line, line->len - 1);
  g_string_erase(line, 0, (gssize)strspn(line->str, PADDING));
}

/* In one pass, where g_string_replace() would move the rest of a long record at each minus sign. */
static GString *with_plain_signs(const char *text) {
  GString *plain = g_string_sized_new(strlen(text));
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);
    gboolean is_minus = character == 0x2212 || (character >= 0x2010 && character <= 0x2013);
    if (character != 0xFEFF && character != 0x200B)
      g_string_append_unichar(plain, is_minus ? '-' : character);
  }
  return plain;
}

/* Full-width digits, no-break spaces, raised twos and minus signs become their plain kin. */
static void split_lines(HgRecordText *text, const char *decoded) {
  g_autofree char *normal = g_str_is_ascii(decoded) ? NULL : g_utf8_normalize(decoded, -1, G_NORMALIZE_NFKC);
  g_autoptr(GString) plain = normal != NULL ? with_plain_signs(normal) : g_string_new(decoded);
  gboolean quotes_commas = hg_record_matches("\"[-+]?\\d+,\\d[-+.e\\d]*\"", plain->str);
  g_autoptr(GString) line = g_string_new(NULL);
  for (const char *at = plain->str;;) {
    gsize length = strcspn(at, "\r\n");
    make_raw(line, at, length);
    char *raw = g_string_chunk_insert(text->store, line->str);
    make_clean(line, raw, quotes_commas);
    g_ptr_array_add(text->raw, raw);
    g_ptr_array_add(text->lines, g_string_chunk_insert(text->store, line->str));
    at += length;
    if (*at == '\0') {
      text->ends_line = length == 0;
      return;
    }
    at += strncmp(at, "\r\r\n", 3) == 0; /* from converting line ends twice */
    at += at[0] == '\r' && at[1] == '\n' ? 2 : 1;
  }
}

static void clear_note(gpointer note) {
  g_free(((HgRecordNote *)note)->message);
}

static HgRecordText *text_new(const char *path) {
  HgRecordText text = {.file = g_filename_display_name(path),
                       .store = g_string_chunk_new(1 << 16),
                       .raw = g_ptr_array_new(),
                       .lines = g_ptr_array_new(),
                       .notes = g_array_new(FALSE, FALSE, sizeof(HgRecordNote)),
                       .rows = g_array_new(FALSE, FALSE, sizeof(HgRecordRow)),
                       .numbers = g_array_new(FALSE, FALSE, sizeof(double)),
                       .forms = g_array_new(FALSE, FALSE, sizeof(guint8)),
                       .words = g_ptr_array_new(),
                       .places = g_array_new(FALSE, FALSE, sizeof(guint))};
  g_array_set_clear_func(text.notes, clear_note);
  return g_memdup2(&text, sizeof text);
}

HgRecordText *hg_record_text_load(const char *path, GError **error) {
  char *data = NULL;
  gsize size = 0;
  if (!hg_file_read(path, &data, &size, error))
    return NULL;
  g_autoptr(HgRecordText) text = text_new(path);
  int line = 1;
  g_autoptr(GBytes) decoded = hg_text_decode(data, size, hg_text_likely_encoding(data, size), &line, NULL);
  if (decoded == NULL) {
    hg_record_refuse_format(
        text, line, error,
        _("This is not plain text. Unpack an archive first, and save a spreadsheet as CSV."));
    return NULL;
  }
  const char *plain = size > 0 ? g_bytes_get_data(decoded, NULL) : "";
  if (!hg_record_check_limit(text, _("Lines in a record file"),
                             hg_text_count_lines(plain, plain + strlen(plain)), HG_MOST_RECORD_LINES, error))
    return NULL;
  split_lines(text, plain);
  text->dialect = hg_record_find_dialect(text);
  return g_steal_pointer(&text);
}

void hg_record_text_free(HgRecordText *text) {
  g_free(text->file);
  g_string_chunk_free(text->store);
  g_ptr_array_unref(text->raw);
  g_ptr_array_unref(text->lines);
  g_array_unref(text->notes);
  g_array_unref(text->rows);
  g_array_unref(text->numbers);
  g_array_unref(text->forms);
  g_ptr_array_unref(text->words);
  g_array_unref(text->places);
  g_free(text);
}
