/* The headings of a record's columns. */
#include "io/records/reader.h"

#define UNIT_HEADING "^([(\\[].*|m?s|sec|m?g|gal|[cm]?m|in|ft|-|.*/s.*)$"
#define LIKELY_HEADING "^(t|time|acc.*|[nsewud-]{2,3})\\b|[(\\[]|時[間刻]|加速度"
#define AFTER_SYMBOL "(_?([xyzg\\d]|ns|ew|ud))?\\s*($|[(\\[])"

enum { MOST_REMARKS = 3 }; /* columns after the numbers */

/* NULL unless the line has `count` cells. A unit in brackets stays with the word before it. */
static GStrv split_evenly(const char *line, guint count) {
  static const char *const separators[] = {"\\s*[;|]\\s*",         "\\s*\\t\\s*",       "\\s*,\\s*",
                                           "\\s{2,}(?![\\s(\\[])", "\\s+(?![\\s(\\[])", "\\s+"};
  if (count == 1)
    return g_strsplit(line, "\n", 1);
  for (gsize k = 0; k < G_N_ELEMENTS(separators); k++) {
    g_auto(GStrv) cells = g_regex_split_simple(separators[k], line, 0, 0);
    if (g_strv_length(cells) == count)
      return g_steal_pointer(&cells);
  }
  return NULL;
}

/* By the separator of the rows, with its empty cells but those at the end. */
static GStrv split_as_rows(const HgRecordText *text, int line) {
  const char *row = text->raw->pdata[hg_record_row(text, 0)->line - 1];
  const char *last = text->raw->pdata[hg_record_row(text, text->rows->len - 1)->line - 1], *mark = ";\t|";
  while (*mark != '\0' && (strchr(row, *mark) == NULL || strchr(last, *mark) == NULL))
    mark++;
  const char *raw = text->raw->pdata[line - 1];
  char separator = *mark != '\0' ? *mark : ',';
  g_autofree char *marked = g_strdup(raw + strspn(raw, "#%!/ "));
  gboolean quoted = FALSE;
  for (char *at = marked; *at != '\0'; at++) {
    quoted ^= *at == '"' && !text->dialect.quoted_lines;
    if (*at == '"' || (*at == separator && !quoted))
      *at = *at == '"' ? ' ' : '\n';
  }
  GStrv cells = g_strsplit(g_strchomp(marked), "\n", -1);
  for (GStrv cell = cells; *cell != NULL; cell++)
    g_strstrip(*cell);
  return cells;
}

/* Takes over `cells`, which may be NULL, and gives those at the places of the numbers. Cells that no row has
 * are believed only beside a likely heading, or else any title with commas would do. */
static GStrv pick(const HgRecordText *text, GStrv cells) {
  g_auto(GStrv) all = cells;
  guint count = all != NULL ? g_strv_length(all) : 0, width = text->places->len;
  guint needed = g_array_index(text->places, guint, width - 1) + 1;
  if (count < needed)
    return NULL;
  g_auto(GStrv) picked = g_new0(char *, width + 1);
  gboolean likely = count <= text->cells;
  for (guint k = 0; k < width; k++) {
    picked[k] = g_strdup(all[g_array_index(text->places, guint, k)]);
    likely |= hg_record_matches(LIKELY_HEADING, picked[k]);
  }
  return likely ? g_steal_pointer(&picked) : NULL;
}

/* R writes no heading for its row numbers. */
static GStrv split_after_counter(const HgRecordText *text, const char *line, guint width) {
  g_autoptr(GArray) first = hg_record_column(text, 0, width);
  if (width < 2 || first->len < 3 || hg_record_value(first, 2) - hg_record_value(first, 0) != 2 ||
      !hg_record_climbs(first) || !hg_record_matches("^(t|time|acc\\w*|ns)\\b", line))
    return NULL;
  g_auto(GStrv) others = split_evenly(line, width - 1);
  g_autofree char *joined = others != NULL ? g_strjoinv("\n", others) : NULL;
  g_autofree char *all = joined != NULL ? g_strconcat("\n", joined, NULL) : NULL;
  return all != NULL ? g_strsplit(all, "\n", -1) : NULL;
}

static GStrv split_headings(const HgRecordText *text, int number, guint width) {
  const char *line = hg_record_line(text, number);
  line += strspn(line, "#%!/ \t");
  if (*line == '\0' || hg_record_is_numbers(text, number) || strchr(line, '=') != NULL ||
      hg_record_matches("(?<!hh|mm):|^(peak|max|pg[avd])\\b| [\\d.]+ "
                        "(s|sec|hz|km|points)$|^(veloc|displac).*\\b(from|of|by)\\b",
                        line))
    return NULL;
  gboolean laid_out = width == text->places->len;
  GStrv cells = laid_out && text->dialect.parted ? pick(text, split_as_rows(text, number)) : NULL;
  /* Above a separator, "Acc (gal)" is one heading. */
  if (cells == NULL && !(text->dialect.parted && width == 2 && hg_record_matches("^\\pL+ \\(.*\\)$", line) &&
                         strpbrk(line, ",;\t|") == NULL))
    cells = split_evenly(line, width);
  guint needed = g_array_index(text->places, guint, text->places->len - 1) + 1;
  for (guint count = needed; cells == NULL && laid_out && count <= needed + MOST_REMARKS; count++)
    cells = text->dialect.parted ||
                    (count > needed && !text->has_words && !hg_record_matches("^t(ime)?\\b", line))
                ? NULL
                : pick(text, split_evenly(line, count));
  return cells != NULL ? cells : split_after_counter(text, line, width);
}

/* The nearest line above that is more than a rule, or 0. */
static int line_above(const HgRecordText *text, int line) {
  do
    line--;
  while (line > 0 && !hg_record_matches("[\\pL\\d]", hg_record_line(text, line)));
  return MAX(line, 0);
}

/* They are the last line of the head, or the last two where the units have a line of their own. */
GStrv hg_record_find_headings(const HgRecordText *text, guint width, int *line) {
  int lower = line_above(text, text->head + 1), upper = line_above(text, lower);
  GStrv headings = split_headings(text, lower, width);
  *line = headings != NULL ? lower : text->head + 1;
  if (headings == NULL || !hg_record_matches(UNIT_HEADING, headings[width - 1]) ||
      hg_record_matches("^\\(\\d+[efgi]\\d", headings[0]))
    return headings;
  g_auto(GStrv) names = split_headings(text, upper, width);
  for (guint k = 0; names != NULL && k < width; k++) {
    g_autofree char *unit = headings[k];
    headings[k] = g_strdup_printf(strchr("([", *unit) != NULL ? "%s %s" : "%s (%s)", names[k], unit);
    *line = upper;
  }
  return headings;
}

static gboolean has_symbol(GStrv headings, const char *letters) {
  g_autofree char *pattern = g_strdup_printf("^(%s)" AFTER_SYMBOL, letters);
  for (GStrv heading = headings; *heading != NULL; heading++)
    if (hg_record_matches(pattern, *heading))
      return TRUE;
  return FALSE;
}

/* Letters also name components, as in "L, T, V", "u, v, w" and "A, B, C, D". */
gboolean hg_record_is_other_symbol(GStrv headings, guint column) {
  if (!hg_record_matches("^[vdux]" AFTER_SYMBOL, headings[column]) || has_symbol(headings, "[bwyz]"))
    return FALSE;
  return has_symbol(headings, "a|acc[a-z]*") || (has_symbol(headings, "v") && has_symbol(headings, "d"));
}
