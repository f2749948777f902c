/* The COSMOS strong motion data format 1.20. Each series has lines of text, whole numbers, real numbers and
 * comments, and then its values. A line before each part gives its length and its Fortran format. */
#include <math.h>

#include "io/records/reader.h"

#define START "\\(Format v\\d[\\d.]* with +(\\d+) text lines"
#define SERIES "^(\\d+) [^|]*\\b(?:pts|points)\\b.*\\bunits *="

enum { REAL_STEP = 61 }; /* from 0; in ms */

gboolean hg_record_is_cosmos(const HgRecordText *text) {
  return hg_record_matches(START, hg_record_line(text, hg_record_first_channel(text, START)));
}

static int field_width(const HgRecordText *text, int line) {
  return (int)hg_record_find_number(text, line, line, "Format *= *\\( *(?:\\dp,?)?\\d*[a-z](\\d\\d?)", NULL);
}

/* Moves `line` to the next that matches, and returns the count in it; or else −1. */
static double find_part(const HgRecordText *text, int *line, const char *pattern, const char *name,
                        GError **error) {
  int found = 0;
  double count = hg_record_find_number(text, *line, G_MAXINT, pattern, &found), next = 0;
  if (found > 0)
    next = hg_record_find_number(text, *line + 1, found, START, NULL);
  if (found == 0 || next > 0) {
    gboolean goes_on = hg_record_is_numbers(text, hg_record_skip_empty(text, hg_record_length(text), -1) - 1);
    hg_record_refuse_header(text, found > 0 || goes_on ? *line : G_MAXINT, name, error);
    return -1;
  }
  *line = found;
  return count;
}

static char *channel_name(const HgRecordText *text, int first, int last) {
  char *name = hg_record_find_text(text, first, last, "^Sta Chan *\\d+: *(?!Other)(\\w+)", NULL);
  return name != NULL ? name : hg_record_find_text(text, first, last, "<SCNL>\\w*\\.(\\w+)", NULL);
}

/* The step must agree with the rounded duration on the series' own line. 0 where it is unknown. */
static double find_step(const HgRecordText *text, int line, const GArray *reals, double count) {
  double dt = reals->len > REAL_STEP ? fmax(hg_record_value(reals, REAL_STEP), 0) / 1000 : 0;
  double duration = hg_record_find_number(text, line, line, "approx\\.? *" HG_RECORD_NUMBER, NULL);
  if (dt > 0 && duration > 0 && fabs(count * dt - duration) > 1 + 0.1 * duration)
    hg_record_note(text, line, _("The header’s time step makes the record %g s long, but it states %g s."),
                   count * dt, duration);
  return dt;
}

static gboolean read_series(HgRecord *record, HgRecordText *text, int *line, GError **error) {
  int first = *line;
  if (hg_record_matches("spectr", hg_record_line(text, first)))
    return hg_record_refuse_spectrum(text, first, error);
  double count = find_part(text, line, "^(\\d+) +Real.header values", "Real-header values follow", error);
  if (count < 0)
    return FALSE;
  int width = field_width(text, (*line)++);
  g_autoptr(GArray) reals = hg_record_read_block(text, line, count, width, error);
  if (reals == NULL || (count = find_part(text, line, SERIES, "pts, units=", error)) < 0)
    return FALSE;
  int at = (*line)++;
  if (!hg_record_matches("accel", hg_record_line(text, at)))
    return hg_record_skip_block(text, line, count, field_width(text, at), error);
  g_autofree char *unit = hg_record_find_text(text, at, at, "units *= *([^(,]*)", NULL);
  if (hg_record_matches("count|volt", unit))
    return hg_record_refuse(text, at, error,
                            _("The file holds the recorder’s raw counts. Use the record’s corrected file."));
  if (count < 2)
    return hg_record_refuse_header(text, at, "pts", error);
  GArray *values = hg_record_read_values(text, line, count, field_width(text, at), error);
  if (values == NULL)
    return FALSE;
  if (hg_record_matches("^uncor", hg_record_line(text, first)))
    hg_record_note_uncorrected(text, first);
  if (record->title == NULL)
    record->title = g_strdup(hg_record_line(text, first + 1));
  g_autofree char *name = channel_name(text, first, at);
  HgRecordLabel label = hg_record_label_of(unit);
  hg_record_add(record, name, values, find_step(text, at, reals, count), &label);
  return TRUE;
}

gboolean hg_record_read_cosmos(HgRecord *record, HgRecordText *text, GError **error) {
  record->format = HG_RECORD_COSMOS;
  return hg_record_read_channels(record, text, START, read_series, error);
}
