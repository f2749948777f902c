/* Records in columns or along rows, under a head of any kind or none. A JMA file is one of these. */
#include <math.h>

#include "io/records/reader.h"

#define TIME_HEADING                                                                                                \
  "^(t|time|times|s|secs?|seconds?|zeit|temps|tiempo|tempo|(経過)?時間|时间|時刻)(\\s*($|[(\\[])|[ _/](in " \
  ")?m?s)"
#define MOTION_HEADING "^(acc|[nsewud-]{2,3}\\b)"
#define COUNTER_HEADING "^(no|n|i|index|step|sample|番号)\\.?$"
#define NO_MOTION_HEADING "^(id|flags?|quality|status|station|temp(erature)?|remarks?|notes?|備考)\\b"
#define LONGEST_STEP 1.0 /* s; bare numbers this far apart count rows or milliseconds */

enum { MOST_COMPONENTS = 3 }; /* of one instrument */
enum { MANY_ROWS = 10 };      /* fewer may rise evenly by chance */

typedef struct {
  const HgRecordText *text;
  guint width;
  GStrv headings;   /* one for each column, or NULL */
  int heading_line; /* the first line of these, or of the numbers */
  HgRecordLabel label;
  double count;      /* as the head announces it, or 0 */
  double stated, dt; /* the step in the head, and that between two rows; or 0 */
  gboolean *clocks;  /* for each column, whether it holds times, row numbers or a tag, and so no motion */
  gboolean *tags;    /* see hg_record_is_tag() */
  guint n_clocks, n_tags; /* the first takes in the second */
  gboolean coarse_stamps; /* one of them cannot tell the rows apart */
} Table;

static GArray *column_new(const Table *table, guint column) {
  return hg_record_column(table->text, column, table->width);
}

static gboolean heading_matches(const Table *table, guint column, const char *pattern) {
  return table->headings != NULL && hg_record_matches(pattern, table->headings[column]);
}

static gboolean is_spectrum(const Table *table) {
  return table->width > 1 && (heading_matches(table, 0, "^(period|freq|周期|振動数)") ||
                              heading_matches(table, 1, "^(p?sa|psv)\\b|spectr|スペクトル"));
}

/* With `may_wrap`, the last row may be short. */
static gboolean check_widths(const Table *table, gboolean may_wrap, GError **error) {
  const HgRecordText *text = table->text;
  for (guint k = 0; k < text->rows->len; k++) {
    const HgRecordRow *row = hg_record_row(text, k);
    gboolean ends_short = k == text->rows->len - 1 && row->len < table->width;
    if (row->len == table->width || (ends_short && may_wrap))
      continue;
    if (ends_short)
      return hg_record_refuse(text, row->line, error,
                              _("The file is cut short: its last row has %u of %u values."), row->len,
                              table->width);
    if (row->len > table->width &&
        hg_record_matches("(?<![\\d.])[1-9]\\d{0,2}[ ,]\\d{3}(?!\\d)", hg_record_line(text, row->line)))
      return hg_record_refuse(
          text, row->line, error,
          _("This row has %u values, where most have %u. If it groups thousands, save the "
            "file without that."),
          row->len, table->width);
    return (k < MANY_ROWS ? hg_record_refuse_format : hg_record_refuse)(
        text, row->line, error, _("This row has %u values, where most have %u."), row->len, table->width);
  }
  return TRUE;
}

/* Whether it holds times or row numbers. Without a heading to say so, it must be `leading`, or else rise
 * evenly after a column of values. */
static gboolean is_clock(const Table *table, guint column, gboolean leading) {
  if (table->width == 1)
    return FALSE;
  if ((int)column + 1 == table->text->stamp_column || heading_matches(table, column, TIME_HEADING))
    return TRUE;
  if (heading_matches(table, column, MOTION_HEADING))
    return FALSE;
  g_autoptr(GArray) values = column_new(table, column);
  double step = 0;
  gboolean climbs = values->len >= 2 && hg_record_climbs(values);
  gboolean even = climbs && hg_record_even_step(table->text, values, &step, NULL);
  if (!leading || column + 1 == table->width)
    return table->n_clocks < column && values->len >= MANY_ROWS && even;
  /* The few rows of a short series may well start with rising values. */
  if (table->headings == NULL && table->width > MOST_COMPONENTS && values->len < MANY_ROWS)
    return even && (values->len > 2 || table->text->numbers->len % table->width == 0);
  return heading_matches(table, column, COUNTER_HEADING) || climbs;
}

static void find_clocks(Table *table) {
  const HgRecordText *text = table->text;
  gboolean leading = TRUE; /* only row numbers and times of day have come so far */
  for (guint column = 0; column < table->width && text->rows->len >= 2; column++) {
    table->tags[column] = text->rows->len >= MANY_ROWS && (int)column + 1 != text->stamp_column &&
                          !heading_matches(table, column, MOTION_HEADING "|" TIME_HEADING) &&
                          hg_record_is_tag(text, column, table->width);
    table->clocks[column] = table->tags[column] || is_clock(table, column, leading);
    table->n_clocks += table->clocks[column];
    table->n_tags += table->tags[column];
    if (table->tags[column])
      continue;
    guint next = MIN(table->width + column, text->numbers->len - 1);
    leading &= table->clocks[column] &&
               ((int)column + 1 == text->stamp_column ||
                hg_record_value(text->numbers, next) - hg_record_value(text->numbers, column) == 1);
  }
}

/* From the first, and over midnight. Stamps too coarse to tell the rows apart say nothing. */
static gboolean rebase_stamps(GArray *times) {
  const double day = 86400, first = hg_record_value(times, 0);
  guint same = 0;
  for (guint k = 0; k < times->len; k++) {
    double since = hg_record_value(times, k) - first;
    g_array_index(times, double, k) = round((since < -day / 2 ? since + day : since) * 1e9) / 1e9;
    same += k > 0 && hg_record_value(times, k) == hg_record_value(times, k - 1);
  }
  return 2 * same < times->len;
}

static gboolean read_clock(HgRecord *record, Table *table, guint column, GError **error) {
  const HgRecordText *text = table->text;
  g_autoptr(GArray) times = column_new(table, column);
  gboolean stamps = (int)column + 1 == text->stamp_column;
  if (times->len < 2)
    return check_widths(table, FALSE, error);
  if (stamps && !rebase_stamps(times)) {
    table->coarse_stamps = TRUE;
    return TRUE;
  }
  double step = 0, second = 0;
  if (!hg_record_even_step(text, times, &step, error))
    return FALSE;
  const char *heading = table->headings != NULL ? table->headings[column] : NULL;
  gboolean counts =
      step == 1 && (heading_matches(table, column, "^(no|n|i|index|step|sample|番号)\\b") ||
                    (column + 1 < table->width && table->clocks[column + 1] && !table->tags[column + 1]));
  if (!stamps && !counts && !hg_record_time_unit(text, column, heading, table->heading_line, &second, error))
    return FALSE;
  if (second == 0 && step >= LONGEST_STEP)
    return TRUE;
  second = second > 0 ? second : 1;
  double start = hg_record_value(times, 0) * second;
  if (table->dt > 0 && (fabs(step * second - table->dt) > 0.01 * table->dt ||
                        (text->stamp_column == 0 && fabs(start - record->start) > table->dt)))
    return hg_record_refuse(text, hg_record_row(text, 0)->line, error,
                            _("The columns of times differ from each other. Give each series its own file."));
  table->dt = step * second;
  record->start = start;
  return TRUE;
}

static gboolean read_clocks(HgRecord *record, Table *table, GError **error) {
  for (guint column = 0; column < table->width; column++)
    if (table->clocks[column] && !table->tags[column] && !read_clock(record, table, column, error))
      return FALSE;
  return table->n_clocks - table->n_tags > (guint)table->coarse_stamps || table->count > 0 ||
         hg_record_check_gaps(table->text, error);
}

/* Its own heading says more of a column than the head does. Velocities and displacements are passed over. */
static gboolean add_column(HgRecord *record, const Table *table, guint column, GError **error) {
  HgRecordLabel label = {0};
  g_autofree char *name = NULL;
  if (table->headings != NULL) {
    hg_record_label_read(&label, table->headings[column]);
    name = hg_record_capture("^(.*?)\\s*(?:[(\\[]|$)", table->headings[column]);
    label.other |= hg_record_is_other_symbol(table->headings, column);
  }
  label.other |= hg_record_holds_other(table->text, column);
  if (!label.acceleration &&
      (label.other || (table->width > 1 && heading_matches(table, column, NO_MOTION_HEADING)) ||
       heading_matches(table, column, "[(\\[]([cm]?m|in|ft)[)\\]]")))
    return TRUE;
  if (!label.other && (label.units == 0 || table->label.units >= 2))
    label = table->label;
  if (!hg_record_value_unit(table->text, column, &label, error))
    return FALSE;
  hg_record_add(record, name, column_new(table, column), table->dt > 0 ? table->dt : table->stated, &label);
  return TRUE;
}

static GArray *along_rows(const Table *table) {
  GArray *values = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint k = 0; k < table->text->numbers->len; k++)
    if (!table->clocks[k % table->width])
      g_array_append_vals(values, &g_array_index(table->text->numbers, double, k), 1);
  return values;
}

/* A record changes less from one value to the next than over a whole row, and so shows which way it runs. */
static gboolean is_smoother_along(const GArray *values, guint width) {
  double across = 0, first = 0, last = 0; /* from the end of a row to the next, and down the outer columns */
  for (guint k = width - 1; k + width < values->len; k += width) {
    across += fabs(hg_record_value(values, k + 1) - hg_record_value(values, k));
    first += fabs(hg_record_value(values, k + 1) - hg_record_value(values, k + 1 - width));
    last += fabs(hg_record_value(values, k + width) - hg_record_value(values, k));
  }
  return across < 0.8 * fmin(first, last);
}

typedef enum { DOWN, ALONG, EITHER } Run;

static Run find_run(const Table *table, const GArray *along) {
  const HgRecordText *text = table->text;
  guint width = table->width - table->n_clocks, rows = text->rows->len;
  gboolean many = width > MOST_COMPONENTS;
  if (width < 2 || (table->count > 0 && table->count == rows))
    return DOWN;
  if (table->count > along->len - MIN(width, along->len) && table->count <= along->len && table->count > rows)
    return many || table->headings == NULL ? ALONG : DOWN;
  if (table->dt > 0 && table->stated > 0)
    return fabs(table->dt - width * table->stated) < 0.01 * table->dt ? ALONG : DOWN;
  /* A title may happen to have a word for each column. */
  if (table->headings != NULL && rows >= 2 && !(many && is_smoother_along(along, width)))
    return DOWN;
  if (rows < 2 || text->numbers->len % table->width != 0)
    return ALONG;
  if (table->n_clocks > table->n_tags)
    return many && is_smoother_along(along, width) ? EITHER : DOWN;
  return many && hg_record_head_wraps(text) ? ALONG : EITHER;
}

static gboolean check_count(const Table *table, guint found, guint spare, GError **error) {
  const HgRecordText *text = table->text;
  int last = hg_record_row(text, text->rows->len - 1)->line;
  gboolean cut = hg_record_ends_within_value(text);
  if (table->count == 0 && cut)
    hg_record_note(text, last,
                   _("The last value has fewer digits than the others. The file may be cut short."));
  if (table->count == 0)
    return TRUE;
  if (found - cut < table->count)
    return hg_record_refuse_short(text, last, found - cut, table->count, error);
  if (found > table->count + spare && table->dt > 0)
    hg_record_note(text, last, _("The file has %u values, but its header announces only %u."), found,
                   (guint)table->count);
  return found <= table->count + spare || table->dt > 0 ||
         hg_record_refuse_surplus(text, last, found, table->count, error);
}

static gboolean add_rows(HgRecord *record, const Table *table, GArray *along, GError **error) {
  guint width = table->width - table->n_clocks, spare = 0;
  while (spare + 1 < MIN(width, along->len) && hg_record_value(along, along->len - 1 - spare) == 0)
    spare++;
  if (!check_count(table, along->len, spare, error))
    return FALSE;
  if (table->count > 0 && along->len <= table->count + spare)
    g_array_set_size(along, (guint)table->count);
  HgRecordLabel label = table->label;
  for (guint column = 0; column < table->width; column++)
    if (!table->clocks[column] &&
        !hg_record_value_unit(table->text, column, &label, record->must_choose ? NULL : error))
      return record->must_choose; /* columns in different units are no one series */
  hg_record_add(record, "rows", g_array_ref(along), table->dt > 0 ? table->dt / width : table->stated,
                &label);
  return TRUE;
}

static gboolean add_columns(HgRecord *record, const Table *table, GError **error) {
  const HgRecordText *text = table->text;
  if (text->rows->len < 2)
    return hg_record_refuse(text, hg_record_row(text, 0)->line, error,
                            _("A record needs at least two rows."));
  if (table->dt > 0 && table->stated > 0 && fabs(table->dt - table->stated) > 0.01 * table->stated)
    return hg_record_refuse(text, hg_record_row(text, 1)->line, error,
                            _("The times are %g s apart, but the header gives a step of %g s."), table->dt,
                            table->stated);
  gboolean counts_all = table->n_clocks == 0 && table->width > 1 && table->count == text->numbers->len;
  if (!check_widths(table, FALSE, error) || (!counts_all && !check_count(table, text->rows->len, 0, error)))
    return FALSE;
  for (guint column = 0; column < table->width; column++)
    if (!table->clocks[column] && !add_column(record, table, column, error))
      return FALSE;
  return record->components->len > 0 || hg_record_refuse_other(text, table->heading_line, error);
}

/* Beside a column in which nothing is a number, the times are all that is left. */
static gboolean check_not_only_times(const Table *table, GError **error) {
  const HgRecordText *text = table->text;
  gboolean alone = table->width == 1 ? heading_matches(table, 0, "^(t|time)( ?[(\\[]m?s\\w*[)\\]])?$") ||
                                           (text->has_words && hg_record_climbs(text->numbers))
                                     : table->n_clocks == table->width;
  if (!alone)
    return TRUE;
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  int line = hg_record_row(text, 0)->line;
  hg_record_split(text, line, cells);
  if (!hg_record_is_number(hg_record_cell(cells, cells->len - 1)))
    return hg_record_refuse_cell(text, line, hg_record_cell(cells, cells->len - 1), error);
  return hg_record_refuse(text, line, error, _("The file has times, but no accelerations."));
}

/* Commas are beyond doubt under headings with one between them, or after numbers that count the rows. */
static void note_doubts(const Table *table) {
  const HgRecordText *text = table->text;
  int line = hg_record_row(text, 0)->line;
  g_autoptr(GArray) first = column_new(table, 0);
  double step = 0;
  if (text->dialect.comma_in_doubt && table->width == 2 &&
      !(table->headings != NULL && strchr(hg_record_line(text, table->heading_line), ',') != NULL) &&
      !(first->len >= MANY_ROWS && hg_record_even_step(text, first, &step, NULL)))
    hg_record_note(text, line,
                   _("The commas are taken to separate two columns. If they are decimal commas, replace them "
                     "with points."));
  for (guint column = 0; column < table->width; column++)
    if (table->tags[column] && !heading_matches(table, column, NO_MOTION_HEADING)) {
      hg_record_note(text, line,
                     _("Columns that hardly change, such as column %u, are not taken as motions."),
                     column + 1);
      return;
    }
}

static gboolean read_table(HgRecord *record, Table *table, GError **error) {
  const HgRecordText *text = table->text;
  if (is_spectrum(table))
    return hg_record_refuse_spectrum(text, table->heading_line, error);
  if (!hg_record_head_label(text, table->heading_line - 1, &table->label, error))
    return FALSE;
  g_autoptr(GArray) first = column_new(table, 0);
  gboolean counted =
      table->count == text->numbers->len && table->width > MOST_COMPONENTS && !hg_record_climbs(first);
  if (!counted && !check_widths(table, TRUE, error))
    return FALSE;
  if (text->rows->len >= 2 && !hg_record_check_limit(text, _("Columns in a record file"), table->width,
                                                     HG_MOST_RECORD_COLUMNS, error))
    return FALSE;
  if (!counted)
    find_clocks(table);
  gboolean may_wrap = table->width - table->n_clocks > MOST_COMPONENTS && !table->clocks[table->width - 1];
  if ((!counted && !check_widths(table, may_wrap || table->count == text->numbers->len, error)) ||
      !check_not_only_times(table, error) || !read_clocks(record, table, error))
    return FALSE;
  note_doubts(table);
  g_autoptr(GArray) along = along_rows(table);
  Run run = find_run(table, along);
  record->must_choose = run == EITHER;
  if (run == EITHER && table->count > 0)
    run = table->count > along->len || table->width > MOST_COMPONENTS ? ALONG : DOWN;
  return hg_record_check_fillers(text, along, error) && (run == ALONG || add_columns(record, table, error)) &&
         (run == DOWN || add_rows(record, table, along, error));
}

/* The usual number of values in a row. */
static guint usual_width(const HgRecordText *text) {
  return text->unfolded ? hg_record_row(text, 0)->len : text->places->len;
}

gboolean hg_record_read_columns(HgRecord *record, const HgRecordText *text, GError **error) {
  Table table = {.text = text, .width = usual_width(text), .stated = hg_record_head_step(text)};
  g_auto(GStrv) headings = table.headings = hg_record_find_headings(text, table.width, &table.heading_line);
  g_autofree gboolean *clocks = table.clocks = g_new0(gboolean, table.width);
  g_autofree gboolean *tags = table.tags = g_new0(gboolean, table.width);
  table.count = text->count > 0 ? text->count : hg_record_head_count(text);
  record->title = hg_record_head_text(text, "^SITE CODE\\s*=\\s*([^,;\\t]*?)\\s*(?:[,;\\t]|$)", NULL);
  record->format = record->title != NULL ? HG_RECORD_JMA : HG_RECORD_COLUMNS;
  if (record->title == NULL && table.heading_line > 1 && !hg_record_is_numbers(text, 1))
    record->title = hg_record_capture("^[#%!/\\s]*(.*)", hg_record_line(text, 1));
  record->likely_dt = text->step;
  return read_table(record, &table, error);
}
