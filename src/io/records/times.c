/* A record's times: which numbers they are, and whether they are even. */
#include <math.h>

#include "base/number.h"
#include "io/records/reader.h"

#define SLACK 0.01 /* of a step */

static int compare_numbers(gconstpointer a, gconstpointer b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_step(const GArray *times) {
  g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint k = 1; k < times->len; k++)
    g_array_append_vals(steps, &(double){hg_record_value(times, k) - hg_record_value(times, k - 1)}, 1);
  g_array_sort(steps, compare_numbers);
  return hg_record_value(steps, (steps->len - 1) / 2);
}

static gboolean are_multiples(const GArray *times, double digit) {
  for (guint k = 0; k < times->len; k++)
    if (fabs(remainder(hg_record_value(times, k), digit)) > 1e-3 * digit)
      return FALSE;
  return TRUE;
}

/* Times at 128 Hz, written to three decimals, are off by their last digit. A digit that is large beside the
 * step excuses nothing, as it would hide a missing row. */
static double tolerance(const GArray *times, double step) {
  double digit = pow(10, floor(log10(step / 2.5)));
  return SLACK * step + (are_multiples(times, digit) ? digit : 0);
}

static gboolean refuse_time(const HgRecordText *text, const GArray *times, guint k, double due,
                            GError **error) {
  return hg_record_refuse(
      text, hg_record_row(text, k)->line, error,
      _("The time steps are uneven: the time is %s where %s is due. Resample the record at "
        "one step."),
      hg_number_field(hg_record_value(times, k)).text, hg_number_field(due).text);
}

gboolean hg_record_even_step(const HgRecordText *text, const GArray *times, double *step, GError **error) {
  double usual = median_step(times);
  if (usual <= 0)
    return hg_record_refuse(text, hg_record_row(text, 1)->line, error,
                            _("The times do not rise from row to row. They may have too few decimals."));
  double allowed = tolerance(times, usual);
  for (guint k = 1; k < times->len; k++)
    if (fabs(hg_record_value(times, k) - hg_record_value(times, k - 1) - usual) > allowed)
      return refuse_time(text, times, k, hg_record_value(times, k - 1) + usual, error);

  double start = hg_record_value(times, 0),
         mean = (hg_record_value(times, times->len - 1) - start) / (times->len - 1);
  for (guint k = 1; k < times->len; k++)
    if (fabs(hg_record_value(times, k) - start - k * mean) > allowed)
      return refuse_time(text, times, k, start + k * mean, error);
  if (!hg_number_parse(hg_number_field(mean).text, step))
    return refuse_time(text, times, 1, start, error);
  return TRUE;
}

GArray *hg_record_column(const HgRecordText *text, guint first, guint stride) {
  GArray *values = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint k = first; k < text->numbers->len; k += stride)
    g_array_append_val(values, g_array_index(text->numbers, double, k));
  return values;
}

static guint count_moves(const GArray *values, int sign) {
  guint count = 0;
  for (guint k = 1; k < values->len; k++)
    count += sign * (hg_record_value(values, k) - hg_record_value(values, k - 1)) > 0;
  return count;
}

gboolean hg_record_climbs(const GArray *values) {
  guint rises = count_moves(values, 1);
  return 4 * rises >= values->len && 10 * count_moves(values, -1) <= rises;
}

static guint count_changes(const GArray *values) {
  return count_moves(values, 1) + count_moves(values, -1);
}

/* Before the times, it may be zero and may change now and then. Elsewhere zeros are a component at rest. */
gboolean hg_record_is_tag(const HgRecordText *text, guint column, guint width) {
  enum { SELDOM = 20 /* rows to a change */, WIDEST = 32 /* columns */ };
  g_autoptr(GArray) own = hg_record_column(text, column, width);
  guint changes = count_changes(own);
  if (width > WIDEST || SELDOM * changes > own->len)
    return FALSE;
  gboolean before_times = FALSE, beside_motion = FALSE;
  for (guint k = 0; k < width; k++) {
    g_autoptr(GArray) other = hg_record_column(text, k, width);
    gboolean climbs = hg_record_climbs(other);
    beside_motion |= !climbs && SELDOM * count_changes(other) > other->len;
    before_times |= climbs && k > column && !beside_motion;
  }
  return beside_motion && (changes == 0 ? before_times || hg_record_value(own, 0) != 0
                                        : before_times && are_multiples(own, 1));
}

/* Unlike several columns of the same times, these rise at nearly every step. A few must rise evenly too. */
static gboolean are_times(const GArray *values) {
  enum { FEWEST = 6, SURE = 40 };
  if (values->len < FEWEST || 10 * count_moves(values, 1) < 9 * (values->len - 1))
    return FALSE;
  double usual = median_step(values);
  guint even = 0;
  for (guint k = 1; k < values->len; k++)
    even += fabs(hg_record_value(values, k) - hg_record_value(values, k - 1) - usual) <= 0.15 * usual;
  return 10 * even >= 7 * (values->len - 1) || values->len >= SURE;
}

/* Makes rows of `width` numbers, each with the line of its first. */
static void cut_rows(HgRecordText *text, guint width) {
  g_autoptr(GArray) lines = g_steal_pointer(&text->rows);
  text->rows = g_array_new(FALSE, FALSE, sizeof(HgRecordRow));
  for (guint first = 0, r = 0; first < text->numbers->len; first += width) {
    while (r + 1 < lines->len && g_array_index(lines, HgRecordRow, r + 1).first <= first)
      r++;
    HgRecordRow row = {g_array_index(lines, HgRecordRow, r).line, first,
                       MIN(width, text->numbers->len - first)};
    g_array_append_val(text->rows, row);
  }
  text->unfolded = TRUE;
}

static void transpose(HgRecordText *text, guint length) {
  g_autoptr(GArray) numbers = g_array_copy(text->numbers), forms = g_array_copy(text->forms);
  g_autoptr(GPtrArray) words = g_ptr_array_copy(text->words, NULL, NULL);
  guint count = text->rows->len;
  for (guint k = 0; k < numbers->len; k++) {
    g_array_index(text->numbers, double, k) = hg_record_value(numbers, k % count * length + k / count);
    text->forms->data[k] = forms->data[k % count * length + k / count];
    text->words->pdata[k] = words->pdata[k % count * length + k / count];
  }
  cut_rows(text, count);
}

/* Whether the numbers come in groups with a time at this place, and a value beside it. */
static gboolean alternates(const HgRecordText *text, guint group, guint place) {
  g_autoptr(GArray) times = hg_record_column(text, place, group),
                    values = hg_record_column(text, !place, group);
  return are_times(times) && !hg_record_climbs(values);
}

void hg_record_unfold(HgRecordText *text) {
  enum { MANY = 20 };
  enum { LARGEST_GROUP = 4 }; /* a time and three components */
  guint width = text->places->len, rows = text->rows->len;
  if (rows >= 2 && rows <= LARGEST_GROUP && width > 2 * LARGEST_GROUP && text->numbers->len == rows * width) {
    g_autoptr(GArray) first = g_array_set_size(g_array_copy(text->numbers), width);
    if (are_times(first) && !are_times(text->numbers)) {
      transpose(text, width);
      return;
    }
  }
  for (guint group = 2; group <= LARGEST_GROUP; group++)
    if (width != group && (width % group == 0 || (group == 2 && text->numbers->len >= MANY)) &&
        (alternates(text, group, 0) ||
         (group == 2 && text->numbers->len >= MANY && alternates(text, group, 1)))) {
      cut_rows(text, group);
      return;
    }
}
