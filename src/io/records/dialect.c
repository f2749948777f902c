/* How a file writes its numbers. All its rows have a say, since "0,5" alone could be one number or two. */
#include "io/records/reader.h"

#define DIGITS HG_RECORD_DIGITS
#define BETWEEN " \t;|\""
enum { WIDEST_FIELD = 30 };

typedef enum { NO_DIGITS, DIGITS_AFTER_WORDS, DIGITS_BEFORE_WORDS, DIGITS_ALONE, N_LINE_KINDS } LineKind;

static gboolean starts_number(const char *at) {
  return g_ascii_isdigit(at[strspn(at, "+-.")]);
}

static LineKind kind_of(const char *line) {
  if (strpbrk(line, DIGITS) == NULL || hg_record_is_comment(line))
    return NO_DIGITS;
  if (!starts_number(line + strspn(line, "| ")))
    return DIGITS_AFTER_WORDS;
  const char *rest = line + strspn(line, DIGITS BETWEEN "+-.,'eEdD");
  return *rest == '\0' || hg_record_is_comment(rest) ? DIGITS_ALONE : DIGITS_BEFORE_WORDS;
}

/* The raw lines that are likely to be rows, without their comments. */
static GPtrArray *likely_rows(const HgRecordText *text) {
  guint counts[N_LINE_KINDS] = {0};
  for (int line = 1; line <= hg_record_length(text); line++)
    counts[kind_of(hg_record_line(text, line))]++;
  LineKind least = counts[DIGITS_ALONE] >= MAX(counts[DIGITS_BEFORE_WORDS], 1) ? DIGITS_ALONE
                   : counts[DIGITS_ALONE] + counts[DIGITS_BEFORE_WORDS] > 0    ? DIGITS_BEFORE_WORDS
                                                                               : DIGITS_AFTER_WORDS;
  if (counts[DIGITS_AFTER_WORDS] > 20 * (counts[DIGITS_ALONE] + counts[DIGITS_BEFORE_WORDS]))
    least = DIGITS_AFTER_WORDS;
  GPtrArray *rows = g_ptr_array_new_with_free_func(g_free);
  for (int line = 1; line <= hg_record_length(text); line++) {
    const char *raw = text->raw->pdata[line - 1];
    if (kind_of(hg_record_line(text, line)) >= least)
      g_ptr_array_add(rows, g_strndup(raw, strcspn(raw, "#%!")));
  }
  return rows;
}

/* The distance between the row's marks, or without them between the ends of its tokens, where all are the
 * same; or 0. */
static int spacing(const char *row, const char *marks) {
  int width = 0;
  const char *last = NULL;
  for (const char *at = row; *at != '\0'; at++) {
    if (marks != NULL ? strchr(marks, *at) == NULL : *at == ' ' || (at[1] != ' ' && at[1] != '\0'))
      continue;
    if (last != NULL && width != 0 && at - last != width)
      return 0;
    width = last != NULL ? (int)MIN(at - last, WIDEST_FIELD + 1) : 0;
    last = at;
  }
  return width >= 3 && width <= WIDEST_FIELD ? width : 0;
}

/* Numbers with decimal commas that fill their fields look like a list, but their commas are evenly spaced. */
static gboolean has_comma_fields(const char *row) {
  int width = strchr(row, '.') == NULL && strchr(row, ' ') != NULL ? spacing(row, ",") : 0;
  for (const char *at = strchr(row, ','); at != NULL && width > 0; at = strchr(at + 1, ','))
    if (at == row || !g_ascii_isdigit(at[-1]) || !g_ascii_isdigit(at[1]))
      return FALSE;
  return width > 0 && strlen(row) % width == 0;
}

/* Whether it can be one number, or several that touch, with its commas inside them. */
static gboolean holds_commas(const char *token) {
  double value = 0;
  const char *at = token;
  while (at != NULL && *at != '\0' && (at == token || *at == '-' || *at == '+'))
    at = hg_record_scan(at, ',', &value);
  if (at != NULL && *at == '\0')
    return strstr(token, ",-") == NULL && strstr(token, ",+") == NULL;
  HgMarks marks = {0};
  hg_marks_observe(&marks, token);
  return marks.point || marks.comma;
}

typedef struct {
  guint rows, several, without_comma; /* rows: all, and those of several numbers or of no comma */
  guint inner, outer;                 /* tokens whose commas can, and cannot, be inside a number */
  guint negative;                     /* of the inner ones */
  guint quoted_inner, quoted_outer;
  gboolean no_second_number; /* as in "-0,5", "1,05" and "1,5e3" */
} Commas;

static void count_commas(Commas *commas, const char *row) {
  guint tokens = 0;
  gboolean quoted = FALSE, has_comma = FALSE, fields = has_comma_fields(row);
  for (const char *at = row; *at != '\0';) {
    gsize length = strcspn(at, quoted ? "\"" : BETWEEN);
    g_autofree char *token = g_strndup(at, length);
    while (length > 0 && strchr(", ", token[length - 1]) != NULL)
      token[--length] = '\0';
    const char *start = token + strspn(token, ", ");
    gboolean numeric = starts_number(start), comma = numeric && strchr(start, ',') != NULL;
    tokens += numeric;
    if (quoted && numeric && strpbrk(start, ",;\t ") != NULL) {
      (*(holds_commas(start) ? &commas->quoted_inner : &commas->quoted_outer))++;
    } else if (comma) {
      has_comma = TRUE;
      (*(fields || holds_commas(start) ? &commas->inner : &commas->outer))++;
      commas->negative += *start == '-';
      const char *zero = strstr(start, ",0");
      commas->no_second_number |= g_str_has_prefix(start, "-0,") ||
                                  (strpbrk(start, "eE") != NULL && holds_commas(start)) ||
                                  (zero != NULL && g_ascii_isdigit(zero[2]));
    }
    at += strcspn(at, quoted ? "\"" : BETWEEN);
    quoted ^= *at == '"';
    at += *at != '\0';
  }
  commas->rows++;
  commas->several += tokens > 1 || fields;
  commas->without_comma += !has_comma;
}

static gboolean comma_separates(const Commas *commas) {
  if (commas->inner == 0 || 10 * commas->outer > commas->inner)
    return TRUE;
  if (2 * commas->several > commas->rows)
    return FALSE;
  /* A second column would have its signs too, or else would be the first, as times are. */
  if (commas->outer == 0 && commas->negative >= 5)
    return FALSE;
  return !commas->no_second_number &&
         !(commas->without_comma >= 3 && 10 * commas->without_comma >= commas->rows);
}

static Commas survey(const GPtrArray *rows, gboolean unquote) {
  Commas commas = {0};
  for (guint k = 0; k < rows->len; k++)
    count_commas(&commas, unquote ? g_strdelimit(rows->pdata[k], "\"", ' ') : rows->pdata[k]);
  return commas;
}

static gboolean is_parted(const GPtrArray *rows, gboolean by_commas) {
  guint parted = 0;
  for (guint k = 0; k < rows->len; k++)
    parted += strpbrk(rows->pdata[k], by_commas ? ",;\t|" : ";\t|") != NULL;
  return 2 * parted > rows->len;
}

/* Whole numbers in the hundreds beside others with three decimals, and nothing else, may be 574 and 1.398.
 * But a record crosses zero, so where every number has a comma, that does not group thousands. */
static HgMarks find_marks(const GPtrArray *rows, gboolean by_commas) {
  HgMarks marks = {0};
  guint wholes = 0, hundreds = 0, with_commas = 0;
  for (guint k = 0; k < rows->len; k++) {
    gboolean quoted = FALSE;
    for (const char *at = rows->pdata[k]; *at != '\0';) {
      gsize length = strcspn(at, by_commas && !quoted ? BETWEEN "," : BETWEEN);
      const char *digits = at + (*at == '-');
      gboolean whole = digits + strspn(digits, DIGITS) == at + length;
      wholes += whole && length > 0;
      with_commas += starts_number(at) && memchr(at, ',', length) != NULL;
      hundreds += whole && at + length - digits == 3;
      if (!whole && starts_number(at) && (!marks.point || marks.comma || memchr(at, ',', length) != NULL)) {
        g_autofree char *token = g_strndup(at, length - (at[length - 1] == ','));
        double value = 0;
        const char *end = hg_record_scan(token, ',', &value);
        if (end != NULL && (*end == '-' || *end == '+'))
          token[end - token] = '\0';
        hg_marks_observe(&marks, token);
      }
      at += length;
      quoted ^= *at == '"';
      at += *at != '\0';
    }
  }
  marks.comma |= !marks.point && with_commas > 0 && wholes == 0;
  marks.usual = marks.point || hundreds < 3 ? '.' : 0;
  return marks;
}

/* The width that most rows show. Whole numbers have no points to check a cut by, so their rows must all be
 * made of whole fields. */
static int find_field(const GPtrArray *rows, gboolean whole) {
  guint votes[WIDEST_FIELD + 1] = {0}, uneven = 0;
  for (guint k = 0; k < rows->len; k++) {
    int width = whole ? 0 : spacing(rows->pdata[k], ".,");
    votes[width > 0 ? width : spacing(rows->pdata[k], NULL)]++;
  }
  int best = 1;
  for (int width = 2; width <= WIDEST_FIELD; width++)
    best = votes[width] > votes[best] ? width : best;
  for (guint k = 0; whole && k < rows->len; k++)
    uneven += strlen(rows->pdata[k]) % best != 0;
  return votes[best] > 0 && uneven <= rows->len / 20 ? best : 0;
}

HgRecordDialect hg_record_find_dialect(const HgRecordText *text) {
  g_autoptr(GPtrArray) rows = likely_rows(text);
  Commas commas = survey(rows, FALSE);
  HgRecordDialect dialect = {.quoted_lines = commas.quoted_outer > commas.quoted_inner + commas.several};
  if (dialect.quoted_lines)
    commas = survey(rows, TRUE);
  dialect.comma_separates = comma_separates(&commas);
  dialect.comma_in_doubt = dialect.comma_separates && commas.inner > 0 && commas.outer == 0;
  dialect.parted = is_parted(rows, dialect.comma_separates);
  dialect.marks = find_marks(rows, dialect.comma_separates);
  guint with_points = 0;
  for (guint k = 0; k < rows->len; k++)
    with_points += strpbrk(rows->pdata[k], ".,") != NULL;
  dialect.whole_fields = 2 * with_points < rows->len;
  dialect.field = dialect.parted ? 0 : find_field(rows, dialect.whole_fields);
  return dialect;
}
