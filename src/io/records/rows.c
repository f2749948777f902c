/* The rows of a file that has one head and one body, and whatever stands among and after them. */
#include "io/records/reader.h"

typedef struct {
  HgRecordText *text;
  GArray *cells;
  HgRecordGaps pending; /* since the last row: gaps if another row comes, and else the trailer */
} Reader;

static gboolean is_place(const HgRecordText *text, guint cell, guint *next) {
  gboolean found = *next < text->places->len && g_array_index(text->places, guint, *next) == cell;
  *next += found;
  return found;
}

static void take(HgRecordText *text, HgRecordRow *row, const HgRecordCell *cell) {
  if (cell->kind == HG_CELL_TIME && text->rows->len == 0)
    text->stamp_column = (int)row->len + 1;
  g_array_append_val(text->numbers, cell->value);
  g_array_append_val(text->forms, cell->form);
  g_ptr_array_add(text->words, (gpointer)hg_record_word_after(text, cell));
  row->len++;
}

/* Tabs may only be lining the numbers up. */
static gboolean is_only_shifted(const HgRecordText *text, int line, const GArray *cells) {
  guint numbers = hg_record_count_cells(cells, HG_CELL_NUMBER);
  return numbers == text->places->len &&
         numbers + hg_record_count_cells(cells, HG_CELL_EMPTY) == cells->len &&
         strchr(text->raw->pdata[line - 1], '\t') != NULL;
}

/* As the exponent of "1.2 E+01" does. */
static gboolean continues_number(const GArray *cells, guint k) {
  const HgRecordCell *cell = hg_record_cell(cells, k), *before = k > 0 ? cell - 1 : NULL;
  return cell->kind == HG_CELL_FLAWED && before != NULL && before->kind == HG_CELL_NUMBER &&
         before->start + before->length + strspn(before->start + before->length, " ") == cell->start;
}

/* As "1,234.5" and "12,5" do where commas separate, the cell may be the rest of the value before it. */
static gboolean follows_inner_comma(const HgRecordText *text, const GArray *cells, guint k) {
  const HgRecordCell *cell = hg_record_cell(cells, k), *before = k > 0 ? cell - 1 : NULL;
  if (before == NULL || before->kind != HG_CELL_NUMBER || before->form > 0 ||
      !g_ascii_isdigit(*cell->start) || before->start + before->length + 1 != cell->start ||
      cell->start[-1] != ',')
    return FALSE;
  guint taken = text->forms->len, width = text->places->len;
  return strspn(cell->start, HG_RECORD_DIGITS) == 3 || taken <= width ||
         text->forms->data[taken - width - 1] != 0;
}

/* A number beside the layout's places is a remark if it is set off from them, or in a column of remarks.
 * Otherwise it is taken, and makes the row too wide. */
static gboolean read_row(HgRecordText *text, int line, const GArray *cells, GError **error) {
  HgRecordRow row = {.line = line, .first = text->numbers->len};
  gboolean shifted = is_only_shifted(text, line, cells), parted = text->dialect.parted;
  for (guint k = 0, next = 0; k < cells->len; k++) {
    const HgRecordCell *cell = hg_record_cell(cells, k);
    gboolean past = next == text->places->len, placed = is_place(text, k, &next);
    gboolean is_stamp = (int)row.len + 1 == text->stamp_column;
    if (placed && cell->kind == HG_CELL_TIME && !is_stamp && text->rows->len > 0)
      return hg_record_refuse_cell(text, line, cell, error);
    if (hg_record_is_number(cell)) {
      if (placed || !(parted && text->has_words && cells->len <= text->cells) ||
          follows_inner_comma(text, cells, k))
        take(text, &row, cell);
    } else if (shifted) {
      continue;
    } else if (placed || continues_number(cells, k) ||
               (!parted && (cell->kind == HG_CELL_FLAWED || cell->kind == HG_CELL_OVERFLOW))) {
      return hg_record_refuse_cell(text, line, cell, error);
    } else if (past && cell->kind != HG_CELL_FLAWED) {
      break;
    }
  }
  if (row.len > 0)
    g_array_append_val(text->rows, row);
  return TRUE;
}

static gboolean is_row(const HgRecordText *text, const GArray *cells) {
  if (hg_record_is_phrase(text, cells))
    return FALSE;
  guint place = g_array_index(text->places, guint, 0);
  if (hg_record_count_cells(cells, HG_CELL_WORD) == 0)
    return TRUE;
  HgRecordCellKind kind = place < cells->len ? hg_record_cell(cells, place)->kind : HG_CELL_WORD;
  return kind == HG_CELL_NUMBER || kind == HG_CELL_TIME ||
         (text->has_words && kind != HG_CELL_WORD && cells->len == text->cells);
}

static void note_first(int *first, int line) {
  *first = *first != 0 ? *first : line;
}

static void pass_over(Reader *reader, int line) {
  const HgRecordText *text = reader->text;
  const char *raw = text->raw->pdata[line - 1];
  if (reader->cells->len > 0)
    note_first(&reader->pending.words, line);
  else if (*hg_record_line(text, line) == '\0' &&
           strpbrk(raw, text->dialect.parted ? "\",;\t" : "\",;") != NULL)
    note_first(&reader->pending.empty_cells, line);
  else
    note_first(*hg_record_line(text, line) == '\0' ? &reader->pending.blank : &reader->pending.comment, line);
}

static void keep_gaps(Reader *reader) {
  HgRecordGaps *gaps = &reader->text->gaps, *pending = &reader->pending;
  if (reader->text->rows->len > 0) {
    note_first(&gaps->words, pending->words);
    note_first(&gaps->empty_cells, pending->empty_cells);
    note_first(&gaps->blank, pending->blank);
    note_first(&gaps->comment, pending->comment);
  }
  *pending = (HgRecordGaps){0};
}

/* Once the announced values are there, only another row is no trailer. */
static gboolean is_past_count(const HgRecordText *text, double count, const GArray *cells) {
  return count > 0 && (text->rows->len >= count || (text->places->len > 3 && text->numbers->len == count)) &&
         hg_record_count_cells(cells, HG_CELL_NUMBER) + hg_record_count_cells(cells, HG_CELL_EMPTY) <
             cells->len &&
         !hg_record_fits(text, cells);
}

/* Whether so many lines from this one on have values among their words that they are no remark. */
static gboolean is_series(const HgRecordText *text, int line, GArray *cells) {
  enum { MANY = 20 };
  guint rows = 0;
  for (; line <= hg_record_length(text) && rows < MANY; line++) {
    hg_record_split(text, line, cells);
    guint numbers = hg_record_count_cells(cells, HG_CELL_NUMBER);
    rows += numbers > 0 && cells->len <= 2 * numbers + 1 && strpbrk(hg_record_line(text, line), "=:") == NULL;
  }
  return rows == MANY;
}

/* Without a count, one word straight under a single column may be its last value, spoilt. */
static gboolean check_trailer(const HgRecordText *text, int line, gboolean counted, GArray *cells,
                              GError **error) {
  if (is_series(text, line, cells))
    return hg_record_refuse(
        text, line, error,
        _("More values follow from here, among words. Give each series its own file or its "
          "own column, and write all its rows alike."));
  hg_record_split(text, line, cells);
  if (!counted && text->places->len == 1 && cells->len == 1 && text->rows->len > 0 &&
      hg_record_row(text, text->rows->len - 1)->line == line - 1 &&
      hg_record_matches("^(?!.*(end|eof|fin|stop|done|終|以上|=)).*\\pL", hg_record_line(text, line)))
    return hg_record_refuse_cell(text, line, hg_record_cell(cells, 0), error);
  g_autofree char *digit = hg_record_find_text(text, line, G_MAXINT, "(\\d)", NULL);
  if (digit != NULL)
    hg_record_note(text, line, _("The text from line %d on is taken as a remark after the values."), line);
  return TRUE;
}

static gboolean read_body(HgRecordText *text, GError **error) {
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  Reader reader = {text, cells};
  double count = text->count > 0 ? text->count : hg_record_head_count(text);
  for (int line = text->head + 1; line <= hg_record_length(text); line++) {
    hg_record_split(text, line, cells);
    if (hg_record_is_rule(text, line, cells))
      g_array_set_size(cells, 0);
    if (cells->len == 0 || !is_row(text, cells) || is_past_count(text, count, cells)) {
      pass_over(&reader, line);
      continue;
    }
    keep_gaps(&reader);
    if (read_row(text, line, cells, error))
      continue;
    if (text->gaps.words != 0) {
      g_clear_error(error);
      hg_record_refuse_words(text, error);
    }
    return FALSE;
  }
  return reader.pending.words == 0 || check_trailer(text, reader.pending.words, count > 0, cells, error);
}

/* Where every row has a flaw, the last one shows it. */
static gboolean refuse_no_series(const HgRecordText *text, GError **error) {
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  int last = hg_record_skip_empty(text, hg_record_length(text), -1);
  hg_record_split(text, last, cells);
  for (guint k = 0; k < cells->len && hg_record_count_cells(cells, HG_CELL_WORD) == 0; k++)
    if (hg_record_cell(cells, k)->kind != HG_CELL_NUMBER &&
        hg_record_matches("^[-+]?[\\d#][\\d#,.;\\s-]*$", hg_record_line(text, last)))
      return hg_record_refuse_cell(text, last, hg_record_cell(cells, k), error);
  return hg_record_refuse_format(text, G_MAXINT, error, _("The file ends without a series of numbers."));
}

/* Fortran would read 12345 under F7.2 as 123.45, and anyone else as it stands. */
static gboolean check_points(const HgRecordText *text, GError **error) {
  int line = 0;
  g_autofree char *format = hg_record_head_text(text, "\\((\\d*F\\d+\\.[1-9])\\)", &line);
  for (guint k = 0; k < text->forms->len && format != NULL; k++)
    if (text->forms->data[k] != 0)
      return TRUE;
  return format == NULL ||
         hg_record_refuse(
             text, line, error,
             _("The format %s has decimals, but no value has a decimal point. Write the points, or "
               "delete the format."),
             format);
}

gboolean hg_record_read_rows(HgRecordText *text, GError **error) {
  if (!hg_record_find_layout(text))
    return refuse_no_series(text, error);
  if (!hg_record_find_start(text, error) || !read_body(text, error))
    return FALSE;
  if (text->numbers->len < 2)
    return refuse_no_series(text, error);
  return check_points(text, error) && hg_record_check_start(text, error);
}
