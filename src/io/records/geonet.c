/* GeoNet's V1A and V2A files from New Zealand. A component has 16 lines of text, 40 whole numbers and 60 real
 * numbers, and then its accelerations, velocities and displacements, with no line between them. */
#include <math.h>

#include "io/records/reader.h"

#define START "^((?:un)?corrected accelerogram)"
#define COUNT "^Number of points +(\\d+)"
#define STEP "(?|at " HG_RECORD_NUMBER " +s\\w* intervals|intervals of +" HG_RECORD_NUMBER ")"

enum { TEXT_LINES = 16, INTEGERS = 40, REALS = 60, FIELD = 8 };
enum { INTEGER_VELOCITIES = 34, INTEGER_DISPLACEMENTS, REAL_STEP = 25 }; /* from 0 */

gboolean hg_record_is_geonet(const HgRecordText *text) {
  int first = hg_record_first_channel(text, START);
  g_autofree char *count = hg_record_find_text(text, first, first + TEXT_LINES, COUNT, NULL);
  return hg_record_matches(START, hg_record_line(text, first)) &&
         (hg_record_matches("GNS|GeoNet", hg_record_line(text, first)) ||
          (count != NULL && hg_record_matches("^Site ", hg_record_line(text, first + 1))));
}

/* The words give the step to three decimals only. */
static double find_step(const HgRecordText *text, int first, const GArray *reals) {
  double stated = hg_record_find_number(text, first, first + TEXT_LINES, STEP, NULL);
  double exact = hg_record_value(reals, REAL_STEP);
  return exact > 0 && (stated == 0 || fabs(exact - stated) < 6e-4) ? exact : fmax(stated, 0);
}

static gboolean skip_integrals(HgRecordText *text, int *line, const GArray *integers, double count,
                               GError **error) {
  for (int k = INTEGER_VELOCITIES; k <= INTEGER_DISPLACEMENTS; k++) {
    double stated = hg_record_value(integers, k);
    gboolean follows = stated > 0 || hg_record_is_numbers(text, *line);
    if (follows && !hg_record_skip_block(text, line, stated > 0 ? stated : count, FIELD, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean read_component(HgRecord *record, HgRecordText *text, int *line, GError **error) {
  int first = *line, last = first + TEXT_LINES - 1;
  double count = hg_record_find_number(text, first, last, COUNT, NULL);
  if (count < 2 || last >= hg_record_length(text))
    return hg_record_refuse_header(text, last, "Number of points", error);
  *line = last + 1;
  g_autoptr(GArray) integers = hg_record_read_block(text, line, INTEGERS, FIELD, error);
  g_autoptr(GArray) reals = integers != NULL ? hg_record_read_block(text, line, REALS, FIELD, error) : NULL;
  g_autoptr(GArray) values = reals != NULL ? hg_record_read_values(text, line, count, FIELD, error) : NULL;
  if (values == NULL || !skip_integrals(text, line, integers, count, error))
    return FALSE;

  g_autofree char *unit = hg_record_find_text(text, first, last, "^Acceleration: +peak +\\S+ +(\\S+)", NULL);
  g_autofree char *name = hg_record_find_text(text, first, last, "^Component +(\\S+)", NULL);
  double size = hg_record_find_number(text, first, last, "in units of +" HG_RECORD_NUMBER, NULL);
  HgRecordLabel label = hg_record_label_of(unit != NULL ? unit : "mm/s/s");
  label.factor *= size > 0 ? size : 1;
  double peak = hg_record_find_number(text, first, last, "^Acceleration: +peak +" HG_RECORD_NUMBER, NULL);
  hg_record_compare_peak(text, first, values, size > 0 ? peak / size : peak);
  if (hg_record_matches("^uncor", hg_record_line(text, first)))
    hg_record_note_uncorrected(text, first);
  if (record->title == NULL) {
    g_autofree char *date = hg_record_capture("^(.*?)(?:  |$)", hg_record_line(text, first + 7));
    record->title = g_strjoin(", ", hg_record_line(text, first + 2), date, NULL);
  }
  hg_record_add(record, name, g_steal_pointer(&values), find_step(text, first, reals), &label);
  return TRUE;
}

gboolean hg_record_read_geonet(HgRecord *record, HgRecordText *text, GError **error) {
  record->format = HG_RECORD_GEONET;
  return hg_record_read_channels(record, text, START, read_component, error);
}
