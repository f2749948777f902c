/* Where the values start. Numbers above them, such as a count and a step, must each be explained. */
#include <math.h>

#include "base/number.h"
#include "io/records/reader.h"

#define HEAD_WORDS                                                                                           \
  "\\b(npts|dt|delta|points|pts|samples|values|sec|seconds?|hz|step|interval|time|sampl\\w*|rate|peak|"      \
  "max\\w*|"                                                                                                 \
  "min\\w*|pga|duration|scale|factor|lat\\w*|lon\\w*|mag\\w*|depth)\\b|\\d "                                 \
  "?m?s\\b|=|秒|刻み|間隔|データ|最大|時[間刻]"
#define LAST_HEAD_LINE                                                                                       \
  "^\\(\\d*\\(?(\\dp,?)?\\d*[efgi]\\d|\\b(acc|gal\\b|units?\\b|dt\\b|npts|time\\b|ns\\b|ew\\b|ud\\b|(?<!no " \
  ")data\\b)|加速度"

enum { MOST_LINES = 12, MOST_BARE_LINES = 5, SMALLEST_COUNT = 11 };

typedef struct {
  int line;
  double value;
  gboolean whole;
  int index; /* of its line among those of numbers */
} Bare;

/* The lines of numbers at the top of the file, and the totals of all of them. */
typedef struct {
  int lines[MOST_LINES + 1];
  guint widths[MOST_LINES + 1];
  gboolean fits[MOST_LINES + 1];
  int n_lines;
  GArray *bare;
  guint rows, values, with_points;
  double peak; /* below those lines */
} Top;

static gboolean has_words(const GArray *cells) {
  return hg_record_count_cells(cells, HG_CELL_WORD) > 0;
}

/* Whether each of the line's numbers lies near those of the next few rows. */
static gboolean leads_into_rows(const HgRecordText *text, int line, const GArray *cells) {
  enum { FEW = 8 };
  g_autoptr(GArray) below = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  for (guint k = 0; k < MIN(text->places->len, FEW); k++) {
    guint place = g_array_index(text->places, guint, k);
    if (place >= cells->len || hg_record_cell(cells, place)->kind != HG_CELL_NUMBER)
      continue;
    double own = hg_record_cell(cells, place)->value, low = INFINITY, high = -INFINITY;
    for (int next = line + 1; next <= line + FEW; next++) {
      hg_record_split(text, next, below);
      if (!hg_record_fits(text, below))
        continue;
      low = fmin(low, hg_record_cell(below, place)->value);
      high = fmax(high, hg_record_cell(below, place)->value);
    }
    if (low > high || own < low - 2 * (high - low) || own > high + 2 * (high - low))
      return FALSE;
  }
  return TRUE;
}

/* As "1000 0.02 NPTS, DT" and "1940 El Centro" are. */
static gboolean is_head_phrase(const HgRecordText *text, int line, const GArray *cells) {
  const HgRecordCell *first = hg_record_cell(cells, 0);
  if (!has_words(cells) || (first->kind == HG_CELL_NUMBER && first->value == 0))
    return FALSE;
  if (text->has_words)
    return hg_record_matches("\\b(npts|dt)\\b|=", hg_record_line(text, line));
  return hg_record_is_phrase(text, cells) ||
         (text->places->len == 1 && !text->dialect.parted && cells->len > 2) ||
         hg_record_matches(HEAD_WORDS, hg_record_line(text, line)) ||
         (hg_record_fits(text, cells) && !leads_into_rows(text, line, cells));
}

static void add_line(Top *top, int line, const GArray *cells, gboolean fits, guint width) {
  gboolean is_top = top->n_lines <= MOST_LINES;
  for (guint k = 0; k < cells->len; k++) {
    const HgRecordCell *cell = hg_record_cell(cells, k);
    if (cell->kind != HG_CELL_NUMBER)
      continue;
    top->with_points += cell->form > 0;
    if (is_top)
      g_array_append_vals(top->bare, &(Bare){line, cell->value, cell->form == 0, top->n_lines}, 1);
    else
      top->peak = fmax(top->peak, fabs(cell->value));
  }
  top->rows++;
  top->values += width;
  if (!is_top)
    return;
  top->lines[top->n_lines] = line;
  top->widths[top->n_lines] = width;
  top->fits[top->n_lines++] = fits;
}

/* Where a whole column has overflowed, no row fits. */
static gboolean overflows(const HgRecordText *text, const GArray *cells) {
  return cells->len == text->cells && hg_record_count_cells(cells, HG_CELL_OVERFLOW) > 0 &&
         hg_record_count_cells(cells, HG_CELL_OVERFLOW) + hg_record_count_cells(cells, HG_CELL_NUMBER) ==
             text->places->len;
}

static void survey(Top *top, const HgRecordText *text) {
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  gboolean started = FALSE;
  for (int line = 1; line <= hg_record_length(text); line++) {
    hg_record_split(text, line, cells);
    guint numbers = hg_record_count_cells(cells, HG_CELL_NUMBER);
    gboolean fits = numbers > 0 && (hg_record_fits(text, cells) || overflows(text, cells)) &&
                    !(started ? hg_record_is_phrase(text, cells) : is_head_phrase(text, line, cells));
    gboolean is_bare = numbers > 0 && numbers + hg_record_count_cells(cells, HG_CELL_EMPTY) == cells->len;
    fits &= numbers < cells->len || numbers == text->places->len;
    started |= fits;
    if (fits || is_bare)
      add_line(top, line, cells, fits, is_bare ? numbers : text->places->len);
  }
}

static const Bare *bare_at(const Top *top, guint k) {
  return &g_array_index(top->bare, Bare, k);
}

/* How many of the numbers stand before the line of this index. */
static guint count_before(const Top *top, int start) {
  guint count = 0;
  while (count < top->bare->len && bare_at(top, count)->index < start)
    count++;
  return count;
}

static gboolean is_step(double value) {
  return value >= 1e-4 && value <= 0.1 && fabs(remainder(1 / value, 1)) < 1e-3 / value;
}

static double only_step(const Top *top, int start) {
  double step = 0;
  for (guint k = 0; k < count_before(top, start); k++) {
    if (is_step(bare_at(top, k)->value) && step != 0)
      return 0;
    step = is_step(bare_at(top, k)->value) ? bare_at(top, k)->value : step;
  }
  return step;
}

/* A number above the line of this index that counts the rows, the values or the pairs from there on. Zeros
 * may fill up the last row. */
static const Bare *find_count(const Top *top, int start) {
  double rows = top->rows - start, values = top->values, width = top->widths[start];
  for (int k = 0; k < start; k++)
    values -= top->widths[k];
  gboolean has_whole = FALSE;
  for (guint k = 0; k < count_before(top, start); k++)
    has_whole |= bare_at(top, k)->whole && bare_at(top, k)->value >= SMALLEST_COUNT;
  for (guint k = 0; k < count_before(top, start); k++) {
    const Bare *bare = bare_at(top, k);
    double count = bare->value;
    gboolean fills = count == values || (width > 3 && count < values && count > values - width);
    if (count == round(count) && count >= 2 && (bare->whole || !has_whole) &&
        (count == rows || fills || (width > 3 && 2 * count == values)))
      return bare;
  }
  return NULL;
}

static gboolean is_explained(const Top *top, int start, const Bare *bare, const Bare *count) {
  double step = only_step(top, start), peak = top->peak, size = fabs(bare->value);
  for (guint k = count_before(top, start); k < top->bare->len; k++)
    peak = fmax(peak, fabs(bare_at(top, k)->value));
  if (bare == count || (step > 0 && bare->value == step))
    return TRUE;
  return count != NULL && size > 0 &&
         (fabs(size - peak) <= 5e-3 * peak || fabs(bare->value - (count->value - 0.5) * step) <= 0.51 * step);
}

/* The index of the first line of numbers that no words set off from the line of this index. */
static int first_adjoining(const Top *top, const HgRecordText *text, int start) {
  while (start > 0 && hg_record_skip_empty(text, top->lines[start] - 1, -1) == top->lines[start - 1])
    start--;
  return start;
}

/* Lines that could be rows are taken from the values only on good grounds: a count that is right and nothing
 * unexplained beside it, or a line of the header after them. */
static gboolean may_start_at(const Top *top, const HgRecordText *text, int first, int start) {
  const Bare *count = find_count(top, start);
  int adjoining = first_adjoining(top, text, start);
  if (count == NULL || count->value < SMALLEST_COUNT) {
    const char *above = hg_record_line(text, hg_record_skip_empty(text, top->lines[start] - 1, -1));
    return adjoining == start && start > first && start - first <= MOST_BARE_LINES &&
           top->rows >= (guint)start + SMALLEST_COUNT && !hg_record_is_comment(above) &&
           (hg_record_matches(LAST_HEAD_LINE, above) ||
            hg_record_matches("\\pL{3}.* .*\\pL{3}", hg_record_line(text, top->lines[start] - 2)));
  }
  for (guint k = count_before(top, MAX(first, adjoining)); k < count_before(top, start); k++) {
    const Bare *bare = bare_at(top, k);
    gboolean stands_out = count->whole && 2 * top->with_points > top->values;
    if (!is_explained(top, start, bare, count) && !(bare->line == count->line && stands_out))
      return FALSE;
  }
  return TRUE;
}

static gboolean refuse_count(const HgRecordText *text, int line, double count, guint found, GError **error) {
  return hg_record_refuse(
      text, line, error,
      _("%.0f seems to be the number of values, but %u follow. The file may be cut short. "
        "If it is whole, delete that number."),
      count, found);
}

/* With no count that is right, a whole number is one that is wrong, unless it is a year among words. */
static gboolean check_no_count(const Top *top, const HgRecordText *text, int start, GError **error) {
  guint values = top->values;
  for (int k = 0; k < start; k++)
    values -= top->widths[k];
  for (guint k = 0; k < count_before(top, start); k++) {
    const Bare *bare = bare_at(top, k);
    const char *next = hg_record_line(text, hg_record_skip_empty(text, bare->line + 1, 1));
    gboolean is_year = bare->value >= 1900 && bare->value < 2100;
    gboolean placed = only_step(top, start) > 0 || bare->index >= first_adjoining(top, text, start) ||
                      *next == '(' || !is_year;
    if (bare->whole && bare->value >= SMALLEST_COUNT &&
        top->widths[bare->index] <= (only_step(top, start) > 0 ? 3 : 2) && placed &&
        (2 * top->with_points > top->values || only_step(top, start) > 0))
      return refuse_count(text, bare->line, bare->value, top->widths[start] > 3 ? values : top->rows - start,
                          error);
  }
  return TRUE;
}

/* Returns the index of the first row. What adjoins the rows and is not explained is one of them. */
static int explain(HgRecordText *text, const Top *top, int start) {
  const Bare *count = find_count(top, start);
  int adjoining = first_adjoining(top, text, start);
  gboolean lone_step = start - adjoining == 1 && top->widths[adjoining] == 1 && top->widths[start] > 3 &&
                       is_step(bare_at(top, count_before(top, adjoining))->value);
  if (count == NULL && !lone_step)
    start = adjoining;
  text->count = count != NULL ? count->value : 0;
  text->step = count != NULL || lone_step ? only_step(top, start) : 0;
  for (guint k = 0; k < count_before(top, start); k++)
    if (!is_explained(top, start, bare_at(top, k), count) || (count == NULL && !lone_step)) {
      hg_record_note(text, bare_at(top, k)->line, _("%s, above the values, is taken as part of the header."),
                     hg_number_field(bare_at(top, k)->value).text);
      break;
    }
  return start;
}

/* A first row with a flaw in it must not pass for headings. Those that pandas makes up start with an empty
 * one. */
static gboolean is_flawed_row(const HgRecordText *text, int line, const GArray *cells) {
  const char *words = hg_record_line(text, line);
  if (cells->len == 0 || hg_record_is_rule(text, line, cells) || hg_record_matches(HEAD_WORDS, words) ||
      hg_record_count_cells(cells, HG_CELL_TIME) == cells->len)
    return FALSE;
  guint numbers = hg_record_count_cells(cells, HG_CELL_NUMBER);
  if (!has_words(cells))
    return numbers < cells->len && (numbers > 0 || (cells->len == text->cells && !g_str_equal(words, "***")));
  gboolean has_value = FALSE;
  for (guint k = 0; k < cells->len; k++) {
    const HgRecordCell *cell = hg_record_cell(cells, k);
    has_value |=
        cell->kind == HG_CELL_NUMBER && (cell->form > 0 || cell->value == 0 || (k == 0 && cell->value == 1));
  }
  return has_value && cells->len == text->cells && cells->len > 1 && strpbrk(words, "=:") == NULL &&
         !hg_record_matches("^t\\b", words) && leads_into_rows(text, line, cells) &&
         (hg_record_cell(cells, 0)->kind != HG_CELL_WORD ||
          !hg_record_matches("^0([.,]0*)?[\\s,;]", hg_record_line(text, line + 1)));
}

/* Whether the line has a row's numbers and some words, which are then taken out of `cells`. */
static gboolean strip_flags(const HgRecordText *text, int line, GArray *cells) {
  hg_record_split(text, line, cells);
  if (!has_words(cells) || cells->len > text->cells + 2 || strpbrk(hg_record_line(text, line), "=:") != NULL)
    return FALSE;
  guint first = g_array_index(text->places, guint, 0);
  for (guint k = cells->len; k-- > 0;)
    if (hg_record_cell(cells, k)->kind != HG_CELL_NUMBER)
      g_array_remove_index(cells, k);
  gboolean is_full = cells->len == text->places->len;
  for (guint k = 0; k < first; k++)
    g_array_prepend_vals(cells, &(HgRecordCell){.kind = HG_CELL_EMPTY}, 1);
  return is_full;
}

/* The first of the rows that end the head with a flag before their numbers, or 0. A line of a header may look
 * like one, so there must be many, or the same flag twice, or numbers that lead into the rows. */
static int find_flagged(const HgRecordText *text) {
  enum { MANY = 8 };
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  int last = hg_record_skip_empty(text, text->head, -1), first = last;
  if (!strip_flags(text, last, cells))
    return 0;
  const char *words = hg_record_line(text, last);
  gboolean leads = text->places->len > 1 && !hg_record_matches(HEAD_WORDS "|^t\\b", words) &&
                   !hg_record_matches("^0([.,]0*)?[\\s,;]", hg_record_line(text, text->head + 1)) &&
                   hg_record_cell(cells, cells->len - 1)->form > 0 && leads_into_rows(text, last, cells);
  while (strip_flags(text, first - 1, cells))
    first--;
  gsize flag = strcspn(words, HG_RECORD_DIGITS "+-");
  gboolean repeats = first < last && flag > 0 && strncmp(words, hg_record_line(text, last - 1), flag) == 0 &&
                     strcspn(hg_record_line(text, last - 1), HG_RECORD_DIGITS "+-") == flag;
  return leads || repeats || last - first + 1 >= MANY ? first : 0;
}

static gboolean refuse_mixed(const HgRecordText *text, int line, GError **error) {
  return hg_record_refuse(text, line, error,
                          _("The line mixes numbers and words. If it is a remark, start it with #."));
}

static gboolean is_index_heading(const HgRecordText *text, int line) {
  return hg_record_matches("^(\"\")?[,;\\t]0([,;\\t]1([,;\\t]2)?)?$", text->raw->pdata[line - 1]) &&
         hg_record_matches("^0[,;\\t]", hg_record_line(text, line + 1));
}

static gboolean settle(HgRecordText *text, const Top *top, GError **error) {
  int first = 0;
  while (first < top->n_lines && !top->fits[first])
    first++;
  if (first == top->n_lines)
    return hg_record_refuse_format(text, top->n_lines > 0 ? top->lines[0] : 1, error,
                                   _("These numbers are not laid out as the rows below them are."));
  int start = first;
  for (int k = top->n_lines - 1; k >= first; k--)
    if (top->fits[k] && may_start_at(top, text, first, k) && (start == first || find_count(top, k) != NULL))
      start = k;
  if (find_count(top, start) == NULL && !check_no_count(top, text, start, error))
    return FALSE;
  int line = top->lines[explain(text, top, start)];
  text->head = line - 1;
  if (is_index_heading(text, line)) {
    text->head = line;
    return TRUE;
  }
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  for (int above = line; text->count == 0;) {
    above = hg_record_skip_empty(text, above - 1, -1);
    hg_record_split(text, above, cells);
    if (!is_flawed_row(text, above, cells))
      break;
    if (has_words(cells) && !text->has_words)
      return refuse_mixed(text, above, error);
    text->head = above - 1;
  }
  int flagged = text->count == 0 ? find_flagged(text) : 0;
  return flagged == 0 || refuse_mixed(text, flagged, error);
}

gboolean hg_record_find_start(HgRecordText *text, GError **error) {
  g_autoptr(GArray) bare = g_array_new(FALSE, FALSE, sizeof(Bare));
  Top top = {.bare = bare};
  survey(&top, text);
  return settle(text, &top, error);
}

/* The largest size of `count` values from `first` on, or the largest jump between two of them. */
static double largest(const GArray *values, guint first, guint count, gboolean jumps) {
  double most = 0;
  for (guint k = first + jumps; k < values->len && k - first < count; k++)
    most = fmax(most, fabs(hg_record_value(values, k) - (jumps ? hg_record_value(values, k - 1) : 0)));
  return most;
}

static gboolean is_stray_count(const HgRecordText *text, const GArray *column, guint row) {
  enum { NEAR = 10 };
  double value = hg_record_value(column, row), near = largest(column, row + 1, NEAR, FALSE);
  guint with_points = 0;
  for (guint k = 0; k < text->forms->len; k++)
    with_points += text->forms->data[k] != 0;
  gboolean whole = text->forms->data[hg_record_row(text, row)->first] == 0 ||
                   (value == round(value) && is_step(hg_record_value(column, row + 1)));
  if (value < SMALLEST_COUNT || !whole || near == 0)
    return FALSE;
  return (2 * with_points > text->forms->len && value > 10 * near) ||
         (value > 4 * near && value > 2 * largest(column, row + 1, column->len, TRUE));
}

/* A step alone above one column differs from the values only in how it is written. */
static gboolean is_stray_step(const HgRecordText *text) {
  const char *forms = text->forms->data;
  for (guint k = 2; k < text->forms->len; k++)
    if (forms[k] != forms[1])
      return FALSE;
  return text->places->len == 1 && forms[0] != forms[1] && is_step(hg_record_value(text->numbers, 0));
}

gboolean hg_record_check_start(const HgRecordText *text, GError **error) {
  enum { FIRST_FEW = 4, FEWEST_ROWS = 20 };
  if (text->rows->len < FEWEST_ROWS || text->count > 0 || hg_record_head_count(text) > 0)
    return TRUE;
  g_autoptr(GArray) column = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint k = 0; k < text->rows->len; k++)
    g_array_append_vals(column, &g_array_index(text->numbers, double, hg_record_row(text, k)->first), 1);
  for (guint k = 0; k < FIRST_FEW && hg_record_value(column, k) != 0; k++)
    if (is_stray_count(text, column, k))
      return refuse_count(text, hg_record_row(text, k)->line, hg_record_value(column, k),
                          column->len - k - 1 - is_step(hg_record_value(column, k + 1)), error);
  return !is_stray_step(text) ||
         hg_record_refuse(text, hg_record_row(text, 0)->line, error,
                          _("%s may be the time step or the first value. If it is the step, write “dt =” "
                            "before it. If not, write it as the other values are written."),
                          hg_number_field(hg_record_value(column, 0)).text);
}
