/* Whether all of a record's values are there, and no others. */
#include <math.h>

#include "base/number.h"
#include "io/records/reader.h"

#define SERIES_HEADING                                                                                       \
  "\\b(acc|vel|disp|chan|comp|npts|dt\\b|origin "                                                            \
  "time|event_name|[nsewud]-[nsewud]\\b|(ns|ew|ud)\\b)|成分|加速度"

static int last_line(const HgRecordText *text) {
  return hg_record_row(text, text->rows->len - 1)->line;
}

gboolean hg_record_refuse_short(const HgRecordText *text, int line, guint found, double count,
                                GError **error) {
  return hg_record_refuse(text, line, error,
                          _("The file is cut short: it has %u of the %.0f values that its header announces."),
                          found, count);
}

gboolean hg_record_refuse_surplus(const HgRecordText *text, int line, guint found, double count,
                                  GError **error) {
  return hg_record_refuse(text, line, error, _("The file has %u values, but its header announces only %u."),
                          found, (guint)count);
}

/* Its last value is then narrower than all the others of its column, which have an exponent or are many. */
gboolean hg_record_ends_within_value(const HgRecordText *text) {
  enum { MANY = 8, WITH_EXPONENT = 6 };
  if (text->ends_line || last_line(text) < hg_record_length(text))
    return FALSE;
  const guint8 *forms = (const guint8 *)text->forms->data;
  guint last = text->forms->len - 1, stride = MIN(hg_record_row(text, 0)->len, last), others = 0;
  for (guint k = last % stride; k < last; k += stride, others++)
    if (forms[k] != forms[last - stride])
      return FALSE;
  gboolean exponents = forms[last - stride] >= WITH_EXPONENT &&
                       hg_record_matches("e[-+]\\d\\d$", hg_record_line(text, hg_record_row(text, 0)->line));
  return forms[last] < forms[last - stride] &&
         (exponents || (others >= MANY && hg_record_value(text->numbers, last) != 0));
}

gboolean hg_record_check_whole(const HgRecordText *text, double count, GError **error) {
  guint found = text->numbers->len - hg_record_ends_within_value(text);
  return found >= count || hg_record_refuse_short(text, last_line(text), found, count, error);
}

/* Zeros may fill up the last row. */
GArray *hg_record_take_counted(const HgRecordText *text, double count, GError **error) {
  if (!hg_record_check_whole(text, count, error))
    return NULL;
  for (guint r = 0; r < text->rows->len; r++) {
    const HgRecordRow *row = hg_record_row(text, r);
    for (guint k = MAX(row->first, (guint)count); k < row->first + row->len; k++)
      if (hg_record_value(text->numbers, k) != 0 || text->gaps.words != 0) {
        hg_record_refuse_surplus(text, row->line, text->numbers->len, count, error);
        return NULL;
      }
  }
  return g_array_set_size(g_array_copy(text->numbers), (guint)count);
}

static gboolean refuse_second_series(const HgRecordText *text, int line, GError **error) {
  return hg_record_refuse_format(text, line, error,
                                 _("A second series starts here. Give each its own file or its own column."));
}

gboolean hg_record_refuse_words(const HgRecordText *text, GError **error) {
  int line = text->gaps.words;
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  hg_record_split(text, hg_record_skip_empty(text, line + 1, 1), cells);
  if (hg_record_count_cells(cells, HG_CELL_WORD) > 1 ||
      hg_record_matches(SERIES_HEADING, hg_record_line(text, line)))
    return refuse_second_series(text, line, error);
  hg_record_split(text, line, cells);
  guint k = 0;
  while (k + 1 < cells->len && hg_record_is_number(hg_record_cell(cells, k)))
    k++;
  return hg_record_refuse_cell(text, line, hg_record_cell(cells, k), error);
}

static gboolean is_evenly_spaced(const HgRecordText *text) {
  int spacing = hg_record_row(text, 1)->line - hg_record_row(text, 0)->line;
  for (guint k = 2; k < text->rows->len; k++)
    if (hg_record_row(text, k)->line - hg_record_row(text, k - 1)->line != spacing)
      return FALSE;
  return TRUE;
}

/* An empty line may be an empty cell, but is as often no more than an empty line. */
gboolean hg_record_check_gaps(const HgRecordText *text, GError **error) {
  const HgRecordGaps *gaps = &text->gaps;
  if (gaps->words != 0)
    return hg_record_refuse_words(text, error);
  if (gaps->empty_cells != 0)
    return hg_record_refuse_cell(text, gaps->empty_cells, &(HgRecordCell){HG_CELL_EMPTY}, error);
  int line = 0;
  g_autofree char *heading = gaps->comment == 0 ? NULL
                                                : hg_record_find_text(text, gaps->comment, last_line(text),
                                                                      "^[#%!/].*(" SERIES_HEADING ")", &line);
  if (heading != NULL)
    return refuse_second_series(text, line, error);
  line =
      gaps->blank != 0 && (gaps->comment == 0 || gaps->blank < gaps->comment) ? gaps->blank : gaps->comment;
  if (line != 0 && !is_evenly_spaced(text))
    hg_record_note(text, line,
                   _("Lines without a value are skipped, the first at line %d. If they stand for missing "
                     "values, all that follows comes too early."),
                   line);
  return TRUE;
}

/* The nines with which loggers fill a gap, where no true value comes near them. */
gboolean hg_record_check_fillers(const HgRecordText *text, const GArray *values, GError **error) {
  enum { FEWEST_VALUES = 10 };
  double filler = 0, peak = 0;
  for (guint k = 0; k < values->len; k++) {
    double value = hg_record_value(values, k), size = fabs(value);
    gboolean nines = size >= 999 &&
                     (size >= 1e30 || value == G_MININT16 || floor(size) + 1 == pow(10, round(log10(size))));
    if (nines && (filler == 0 || size < fabs(filler)))
      filler = value;
    peak = nines ? peak : fmax(peak, size);
  }
  if (filler == 0 || values->len < FEWEST_VALUES || peak == 0 || fabs(filler) < 2 * peak)
    return TRUE;
  int line = 1;
  for (guint r = text->rows->len; r-- > 0;)
    for (guint k = 0; k < hg_record_row(text, r)->len; k++)
      if (hg_record_value(text->numbers, hg_record_row(text, r)->first + k) == filler)
        line = hg_record_row(text, r)->line;
  return hg_record_refuse(text, line, error,
                          _("%s lies far outside the other values, and seems to mark one that is missing."),
                          hg_number_field(filler).text);
}
