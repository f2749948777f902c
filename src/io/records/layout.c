/* Which cells of a row hold values, and which hold words beside them. */
#include "io/records/reader.h"

enum { FEWEST_NAMED_ROWS = 8 }; /* fewer that start with a word are a letter or a header */

typedef struct {
  guint lines, with_words, numbers, cells;
  int last;
  gboolean named;
} Shape;

/* An overflow counts as a number, so that a whole column of them is not taken for remarks. */
static gboolean takes_place(const HgRecordCell *cell) {
  return hg_record_is_number(cell) || cell->kind == HG_CELL_OVERFLOW;
}

/* A letter for each cell up to the last number. Between spaces, all from the first word after a number is a
 * remark. Empty for a line that can be no row. */
static GString *shape_of(const HgRecordText *text, const GArray *cells) {
  GString *key = g_string_new(NULL);
  gsize length = 0;
  for (guint k = 0; k < cells->len; k++) {
    const HgRecordCell *cell = hg_record_cell(cells, k);
    if (cell->kind == HG_CELL_WORD && length == 0 &&
        (memchr(cell->start, '=', cell->length) != NULL || cell->start[cell->length - 1] == ':'))
      break;
    if (cell->kind == HG_CELL_WORD && length > 0 && !text->dialect.parted)
      break;
    g_string_append_c(key, takes_place(cell) ? 'n' : cell->kind == HG_CELL_EMPTY ? 'e' : 'w');
    length = takes_place(cell) ? key->len : length;
  }
  return g_string_truncate(key, hg_record_count_cells(cells, HG_CELL_NUMBER) > 0 ? length : 0);
}

/* A header may have as many lines of one shape as a short record, but they start with words or end in them.
 */
static double weight(const Shape *shape) {
  if (shape->named)
    return shape->lines >= FEWEST_NAMED_ROWS ? 0.1 * shape->numbers : 0;
  return shape->numbers;
}

static void tally(GHashTable *shapes, const HgRecordText *text, int line, const GArray *cells) {
  g_autoptr(GString) key = shape_of(text, cells);
  if (key->len == 0)
    return;
  Shape *shape = g_hash_table_lookup(shapes, key->str);
  if (shape == NULL) {
    shape = g_new0(Shape, 1);
    shape->named = key->str[strspn(key->str, "e")] == 'w';
    g_hash_table_insert(shapes, g_strdup(key->str), shape);
  }
  shape->lines++;
  shape->last = line;
  shape->cells = MAX(shape->cells, cells->len);
  gboolean has_words =
      hg_record_count_cells(cells, HG_CELL_WORD) + hg_record_count_cells(cells, HG_CELL_FLAWED) > 0;
  guint each = has_words ? 1 : 2;
  shape->with_words += has_words;
  for (const char *at = key->str; *at != '\0'; at++)
    shape->numbers += *at == 'n' ? each : 0;
}

gboolean hg_record_find_layout(HgRecordText *text) {
  g_autoptr(GHashTable) shapes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(HgRecordCell));
  for (int line = 1; line <= hg_record_length(text); line++) {
    hg_record_split(text, line, cells);
    tally(shapes, text, line, cells);
  }
  const char *key = NULL, *best_key = "";
  const Shape *shape = NULL, *best = &(Shape){0};
  GHashTableIter iter;
  g_hash_table_iter_init(&iter, shapes);
  while (g_hash_table_iter_next(&iter, (gpointer *)&key, (gpointer *)&shape))
    if (weight(shape) > weight(best) ||
        (weight(shape) > 0 && weight(shape) == weight(best) && shape->last > best->last)) {
      best = shape;
      best_key = key;
    }
  for (guint k = 0; best_key[k] != '\0'; k++)
    if (best_key[k] == 'n')
      g_array_append_val(text->places, k);
  text->has_words = 2 * best->with_words > best->lines;
  text->cells = text->has_words ? best->cells : strlen(best_key);
  return text->places->len > 0;
}

gboolean hg_record_fits(const HgRecordText *text, const GArray *cells) {
  for (guint k = 0; k < text->places->len; k++) {
    guint place = g_array_index(text->places, guint, k);
    if (place >= cells->len || !hg_record_is_number(hg_record_cell(cells, place)))
      return FALSE;
  }
  return TRUE;
}

gboolean hg_record_is_phrase(const HgRecordText *text, const GArray *cells) {
  if (hg_record_count_cells(cells, HG_CELL_WORD) == 0 ||
      (hg_record_fits(text, cells) && (text->has_words || text->dialect.parted)))
    return FALSE;
  for (guint k = 0; k < cells->len; k++) {
    const HgRecordCell *cell = hg_record_cell(cells, k);
    if (cell->kind == HG_CELL_WORD)
      return k > 0 || !hg_record_fits(text, cells);
    if (cell->kind == HG_CELL_NUMBER && (cell->form > 0 || cell->value <= 0))
      break;
  }
  return FALSE;
}

gboolean hg_record_is_rule(const HgRecordText *text, int line, const GArray *cells) {
  enum { TALLEST_FRAME = 20 };
  if (cells->len != 1 || hg_record_cell(cells, 0)->kind != HG_CELL_OVERFLOW)
    return FALSE;
  const char *rule = hg_record_line(text, line), *above = hg_record_line(text, line - 1);
  const char *below = hg_record_line(text, line + 1);
  if (hg_record_is_comment(above) || hg_record_is_comment(below) || g_ascii_isalpha(*below) ||
      (g_str_equal(rule, "#") && !(hg_record_is_numbers(text, line - 1) &&
                                   hg_record_is_numbers(text, line + 1) && text->places->len == 1)))
    return TRUE;
  for (int k = line - 2; k >= line - TALLEST_FRAME && hg_record_matches("\\pL\\pL", above); k--)
    if (g_str_equal(hg_record_line(text, k), rule))
      return TRUE;
  return FALSE;
}
