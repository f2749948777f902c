/* The SMC format of the US Geological Survey: 11 lines of text, 48 whole numbers, 50 real numbers, comments,
 * and one series in cm/s². */
#include "io/records/reader.h"

#define START "^\\d +((un)?corrected accelerogram|velocity|displacement|response spectra|unknown)\\b"

enum { TEXT_LINES = 11, INTEGERS = 48, REALS = 50, INTEGER_FIELD = 10, REAL_FIELD = 15, VALUE_FIELD = 10 };
enum { INTEGER_COMMENTS = 15, INTEGER_COUNT = 16, REAL_RATE = 1 }; /* from 0 */
static const double UNDEFINED = 1e38;                              /* and above */

gboolean hg_record_is_smc(const HgRecordText *text) {
  int first = hg_record_first_channel(text, START);
  return hg_record_matches(START, hg_record_line(text, first)) &&
         (*hg_record_line(text, first + 1) == '*' ||
          hg_record_matches("^(-?\\d+\\s*){8}$", hg_record_line(text, first + TEXT_LINES)));
}

static char *read_title(const HgRecordText *text, int first) {
  g_autofree char *event = hg_record_capture("^[\\d\\s]*(.*)", hg_record_line(text, first + 3));
  g_autofree char *station =
      hg_record_find_text(text, first, first + TEXT_LINES, "^station *= *(.*?) *(?:component|$)", NULL);
  return g_strjoin(", ", event, station, NULL);
}

static gboolean read_series(HgRecord *record, HgRecordText *text, int *line, GError **error) {
  int first = *line;
  const char *kind = hg_record_line(text, first);
  if (hg_record_matches("spectra", kind))
    return hg_record_refuse_spectrum(text, first, error);
  *line += TEXT_LINES;
  g_autoptr(GArray) integers = hg_record_read_block(text, line, INTEGERS, INTEGER_FIELD, error);
  int first_real = *line;
  g_autoptr(GArray) reals =
      integers != NULL ? hg_record_read_block(text, line, REALS, REAL_FIELD, error) : NULL;
  if (reals == NULL)
    return FALSE;
  double count = hg_record_value(integers, INTEGER_COUNT), rate = hg_record_value(reals, REAL_RATE);
  if (count < 2)
    return hg_record_refuse_header(text, first + TEXT_LINES + 2, _("number of values"), error);
  if (rate <= 0 || rate >= UNDEFINED)
    return hg_record_refuse(text, first_real, error,
                            _("The header gives no sampling rate, so the times are uneven. Use the record’s "
                              "corrected file."));
  for (int k = 0; *hg_record_line(text, *line) == '|' ||
                  (k < hg_record_value(integers, INTEGER_COMMENTS) && *line <= hg_record_length(text) &&
                   !hg_record_is_numbers(text, *line));
       k++)
    (*line)++;
  if (hg_record_matches("velocity|displacement", kind))
    return hg_record_skip_block(text, line, count, VALUE_FIELD, error);
  GArray *values = hg_record_read_values(text, line, count, VALUE_FIELD, error);
  if (values == NULL)
    return FALSE;
  if (hg_record_matches("uncorrected", kind))
    hg_record_note_uncorrected(text, first);
  if (record->title == NULL)
    record->title = read_title(text, first);
  g_autofree char *name = hg_record_find_text(text, first, first + TEXT_LINES, "component *= *(\\S+)", NULL);
  HgRecordLabel label = hg_record_label_of(hg_record_matches("accel", kind) ? "gal" : NULL);
  hg_record_add(record, name, values, 1 / rate, &label);
  return TRUE;
}

gboolean hg_record_read_smc(HgRecord *record, HgRecordText *text, GError **error) {
  record->format = HG_RECORD_SMC;
  return hg_record_read_channels(record, text, START, read_series, error);
}
