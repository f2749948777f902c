/* What the agencies' formats have in common: channel after channel, each of counted blocks of fixed fields.
 */
#include <math.h>

#include "base/number.h"
#include "io/records/reader.h"

gboolean hg_record_is_numbers(const HgRecordText *text, int line) {
  const char *words = hg_record_line(text, line);
  return strpbrk(words, HG_RECORD_DIGITS) != NULL && !g_ascii_isalpha(*words) &&
         words[strspn(words, HG_RECORD_DIGITS " \t+-.eEdD*")] == '\0';
}

static gboolean read_line(HgRecordText *text, int line, const GArray *cells, GError **error) {
  g_array_append_vals(text->rows, &(HgRecordRow){line, text->numbers->len, cells->len}, 1);
  for (guint k = 0; k < cells->len; k++) {
    if (hg_record_cell(cells, k)->kind != HG_CELL_NUMBER)
      return hg_record_refuse_cell(text, line, hg_record_cell(cells, k), error);
    g_array_append_val(text->numbers, hg_record_cell(cells, k)->value);
  }
  return TRUE;
}

/* A file that stops within a field has lost the end of that value. */
static gboolean ends_within_field(const HgRecordText *text, int line, int width) {
  if (text->ends_line || line != hg_record_length(text) || width == 0)
    return FALSE;
  return strlen(text->raw->pdata[line - 1]) % width != 0 && strlen(text->raw->pdata[line - 2]) % width == 0;
}

GArray *hg_record_read_block(HgRecordText *text, int *line, double count, int width, GError **error) {
  GArray *values = g_array_set_size(text->numbers, 0);
  g_array_set_size(text->rows, 0);
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  int last = *line - 1;
  while (values->len < count) {
    int next = hg_record_skip_empty(text, last + 1, 1);
    gboolean whole = strpbrk(hg_record_line(text, next), ".eE") == NULL;
    text->dialect = (HgRecordDialect){TRUE, text->dialect.quoted_lines, .marks = {'.', TRUE}, .field = width,
                                      .whole_fields = whole};
    hg_record_split(text, next, cells);
    if (cells->len == 0 || hg_record_count_cells(cells, HG_CELL_WORD) > MIN(cells->len / 2, 1)) {
      hg_record_refuse_short(text, last, values->len, count, error);
      return NULL;
    }
    if (!read_line(text, last = next, cells, error))
      return NULL;
    if (next > 1 && ends_within_field(text, next, width))
      g_array_set_size(values, values->len - 1);
  }
  for (guint k = (guint)count; k < values->len; k++)
    if (hg_record_value(values, k) != 0) {
      hg_record_refuse_surplus(text, last, values->len, count, error);
      return NULL;
    }
  *line = last + 1;
  return g_array_set_size(g_array_copy(values), (guint)count);
}

GArray *hg_record_read_values(HgRecordText *text, int *line, double count, int width, GError **error) {
  g_autoptr(GArray) values = hg_record_read_block(text, line, count, width, error);
  return values != NULL && hg_record_check_fillers(text, values, error) ? g_steal_pointer(&values) : NULL;
}

gboolean hg_record_skip_block(HgRecordText *text, int *line, double count, int width, GError **error) {
  g_autoptr(GArray) values = hg_record_read_block(text, line, count, width, error);
  return values != NULL;
}

gboolean hg_record_refuse_header(const HgRecordText *text, int line, const char *field, GError **error) {
  if (line > hg_record_skip_empty(text, hg_record_length(text), -1))
    return hg_record_refuse(text, line, error, _("The file is cut short: it ends within a header."));
  return hg_record_refuse(text, line, error, _("The header has no valid “%s”."), field);
}

int hg_record_first_channel(const HgRecordText *text, const char *start) {
  enum { MOST_ADDED_LINES = 5 };
  int line = hg_record_skip_empty(text, 1, 1);
  g_free(hg_record_find_text(text, line, line + MOST_ADDED_LINES, start, &line));
  return line;
}

/* Words may stand before, between and after the channels, but no numbers. */
gboolean hg_record_read_channels(HgRecord *record, HgRecordText *text, const char *start,
                                 HgRecordReadChannel read, GError **error) {
  int first = hg_record_first_channel(text, start);
  for (int line = first; line <= hg_record_length(text);) {
    if (line == first || hg_record_matches(start, hg_record_line(text, line))) {
      if (!read(record, text, &line, error) ||
          !hg_record_check_limit(text, _("Columns in a record file"), record->components->len,
                                 HG_MOST_RECORD_COLUMNS, error))
        return FALSE;
    } else if (hg_record_is_numbers(text, line)) {
      return hg_record_refuse(text, line, error, _("More values follow here than the header announces."));
    } else {
      line = hg_record_skip_empty(text, line + 1, 1);
    }
  }
  return record->components->len > 0 || hg_record_refuse_other(text, first, error);
}

void hg_record_compare_peak(const HgRecordText *text, int line, const GArray *values, double stated) {
  double peak = 0;
  for (guint k = 0; k < values->len; k++)
    peak = fmax(peak, fabs(hg_record_value(values, k)));
  if (stated != 0 && fabs(peak - fabs(stated)) > 0.02 * peak + 0.05)
    hg_record_note(text, line, _("The header gives a peak of %s, but the largest value is %s."),
                   hg_number_field(fabs(stated)).text, hg_number_field(peak).text);
}

void hg_record_note_uncorrected(const HgRecordText *text, int line) {
  hg_record_note(text, line,
                 _("The record is uncorrected, so its velocity and displacement may drift. Prefer the "
                   "corrected file."));
}
