/* The California Strong Motion Instrumentation Program's Volume 2, and its evenly sampled Volume 1. A channel
 * has a header of words and numbers, and then blocks of accelerations, velocities and displacements, each
 * under a line that gives its count and step. */
#include "io/records/reader.h"

#define START "^((?:un)?corrected accelerogram|response and fourier)"
#define BLOCK "^(\\d+) +(?:points of (?:accel|veloc|displ)\\w* data equally|accelerogram points at)"
#define CHANNEL "\\bchan(?:nel)? *\\d+ *:"

enum { HEADER_LINES = 60, USUAL_FIELD = 10 };

gboolean hg_record_is_csmip(const HgRecordText *text) {
  int first = hg_record_first_channel(text, START);
  g_autofree char *channel = hg_record_find_text(text, first, first + HEADER_LINES, "(" CHANNEL ")", NULL);
  g_autofree char *block = hg_record_find_text(text, first, first + HEADER_LINES, BLOCK, NULL);
  return (channel != NULL) + (block != NULL) + hg_record_matches(START, hg_record_line(text, first)) >= 2;
}

static gboolean read_accelerations(HgRecord *record, HgRecordText *text, int first, int *line, int width,
                                   GError **error) {
  int at = (*line)++;
  double count = hg_record_find_number(text, at, at, BLOCK, NULL);
  double rate = hg_record_find_number(text, at, at, HG_RECORD_NUMBER " *pts/sec", NULL);
  double dt = rate > 0 ? 1 / rate : hg_record_find_number(text, at, at, "spaced at *" HG_RECORD_NUMBER, NULL);
  if (count < 2 || dt <= 0)
    return hg_record_refuse_header(text, at, "points … equally spaced at", error);
  GArray *values = hg_record_read_values(text, line, count, width, error);
  if (values == NULL)
    return FALSE;
  g_autofree char *unit =
      hg_record_find_text(text, at, at, "(?:units:|\\bin(?: units of)?) *([a-z][a-z/^\\d]*)", NULL);
  g_autofree char *name = hg_record_find_text(text, first, at, CHANNEL " *([^\\s,]+)", NULL);
  HgRecordLabel label = hg_record_label_of(unit);
  if (rate > 0)
    hg_record_note_uncorrected(text, first);
  if (label.unit == HG_MOTION_GAL)
    hg_record_compare_peak(
        text, at, values,
        hg_record_find_number(text, first, at, "^peak acceleration *= *" HG_RECORD_NUMBER, NULL));
  hg_record_add(record, name, values, dt, &label);
  return TRUE;
}

static gboolean read_channel(HgRecord *record, HgRecordText *text, int *line, GError **error) {
  int first = *line;
  if (hg_record_matches("^response", hg_record_line(text, first)))
    return hg_record_refuse_spectrum(text, first, error);
  *line = first + HEADER_LINES;
  g_autofree char *block = hg_record_find_text(text, first, *line, BLOCK, line);
  if (block == NULL)
    return hg_record_refuse_header(text, *line > hg_record_length(text) ? *line : first,
                                   "points of accel data equally spaced", error);
  if (record->title == NULL) {
    int station = 0;
    g_autofree char *key = hg_record_find_text(text, first, *line, "^(station no)", &station);
    g_autofree char *event = hg_record_capture("^(.*?)(?:  |$)", hg_record_line(text, first + 2));
    g_autofree char *place = hg_record_capture("^(.*?)(?:  |$)", hg_record_line(text, station + 1));
    record->title = key != NULL ? g_strjoin(", ", event, place, NULL) : NULL;
  }
  for (double count; (count = hg_record_find_number(text, *line, *line, BLOCK, NULL)) > 0;) {
    int at = *line, width = (int)hg_record_find_number(text, at, at, "\\(\\d+[fe](\\d\\d?)\\.", NULL);
    width = width > 0 ? width : USUAL_FIELD;
    gboolean wanted = hg_record_matches("^\\d+ +(points of )?accel", hg_record_line(text, at));
    *line += !wanted;
    if (wanted ? !read_accelerations(record, text, first, line, width, error)
               : !hg_record_skip_block(text, line, count, width, error))
      return FALSE;
    *line = hg_record_skip_empty(text, *line, 1);
  }
  return *line > first || hg_record_refuse_header(text, first, "points of accel data equally spaced", error);
}

gboolean hg_record_read_csmip(HgRecord *record, HgRecordText *text, GError **error) {
  record->format = HG_RECORD_CSMIP;
  return hg_record_read_channels(record, text, START, read_channel, error);
}
