/* From a line to its cells. */
#include "base/number.h"
#include "io/records/reader.h"

#define DIGITS HG_RECORD_DIGITS
enum { LONGEST_NUMBER = 64, LONGEST_QUOTE = 30 };

/* Fortran has D for E, may leave a blank for the exponent's plus, and drops the letter before three digits.
 * Returns where the exponent's sign or digits start, or NULL. */
static const char *find_exponent(const char *at, gboolean has_point) {
  if (*at != '\0' && strchr("eEdD", *at) != NULL) {
    gboolean is_signed = at[1] == '+' || at[1] == '-' || at[1] == ' ';
    return g_ascii_isdigit(at[1 + is_signed]) ? at + 1 + (at[1] == ' ') : NULL;
  }
  gboolean bare = has_point && *at == '-' && strspn(at + 1, DIGITS) == 3 && at[1] != '0';
  return bare && at[4] != '.' && at[4] != ',' ? at : NULL;
}

const char *hg_record_scan(const char *text, char mark, double *value) {
  const char *point = text + (*text == '-' || *text == '+');
  point += strspn(point, DIGITS);
  const char *tail = *point == mark ? point + 1 + strspn(point + 1, DIGITS) : point;
  const char *exponent = find_exponent(tail, tail > point);
  const char *end = exponent != NULL ? exponent + 1 + strspn(exponent + 1, DIGITS) : tail;
  if (end - text > LONGEST_NUMBER)
    return NULL;

  char plain[LONGEST_NUMBER + 2] = "";
  memcpy(plain, text, tail - text);
  if (tail > point)
    plain[point - text] = '.';
  if (exponent != NULL) {
    plain[tail - text] = 'e';
    memcpy(plain + (tail - text) + 1, exponent, end - exponent);
  }
  return hg_number_parse(plain, value) ? end : NULL;
}

/* A longer row of these is a rule across the page. */
static gboolean is_overflow(const char *at, gsize length) {
  enum { WIDEST_FIELD = 24 };
  return length >= 1 && length <= WIDEST_FIELD && (strspn(at, "#") == length || strspn(at, "*") == length);
}

gboolean hg_record_is_comment(const char *at) {
  if (*at != '#')
    return *at == '%' || *at == '!' || g_str_has_prefix(at, "//");
  gsize hashes = strspn(at, "#"), name = strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZÜ/0¡¿");
  const char *next = at + hashes + strspn(at + hashes, " \t");
  if (hashes == 1 && *next == '\0')
    return FALSE;
  if (hashes > 1 && is_overflow(at, hashes))
    return strchr(",;|\"-+.#" DIGITS, *next) == NULL;
  return !(g_str_has_prefix(at, "#N/A") || g_str_has_prefix(at, "#NV") || g_str_has_prefix(at, "#N/D") ||
           (name > 1 && (at[1 + name] == '!' || at[1 + name] == '?')));
}

static gboolean is_separator(const HgRecordDialect *dialect, const char *at) {
  return *at == ';' || *at == '\t' || *at == '|' ||
         (*at == ',' && (dialect->comma_separates || !g_ascii_isdigit(at[1])));
}

static gboolean ends_token(const HgRecordDialect *dialect, const char *at) {
  return *at == '\0' || *at == ' ' || *at == '"' || is_separator(dialect, at);
}

static guint8 form_of(const char *start, gsize length, char mark) {
  gsize whole = 0;
  while (whole < length && start[whole] != mark && !g_ascii_isalpha(start[whole]))
    whole++;
  return MIN(length - whole, G_MAXUINT8);
}

static char decimal_mark(const HgRecordDialect *dialect) {
  return dialect->marks.comma && !dialect->marks.point ? ',' : '.';
}

/* Whether a number could be its thousands in another notation, as 1.398 could. */
static gboolean may_be_grouped(const HgRecordDialect *dialect, const char *start, gsize length) {
  gboolean settled =
      dialect->marks.point != dialect->marks.comma || (!dialect->marks.point && dialect->marks.usual == '.');
  return !settled && form_of(start, length, '.') == 4;
}

/* "12:00:00.01" or "00:00.01", perhaps as the end of an ISO 8601 date. */
static gboolean read_time(const char *token, double *seconds) {
  const char *at = strchr(token, 'T') != NULL ? strchr(token, 'T') + 1 : token;
  int colons = 0;
  *seconds = 0;
  for (; g_ascii_isdigit(*at) && at[strspn(at, DIGITS)] == ':' && colons < 2; colons++) {
    *seconds = 60 * (*seconds + g_ascii_strtod(at, NULL));
    at += strspn(at, DIGITS) + 1;
  }
  double rest = 0;
  const char *end = g_ascii_isdigit(*at) ? hg_record_scan(at, strchr(at, ',') ? ',' : '.', &rest) : NULL;
  *seconds += rest;
  return colons > 0 && end != NULL && *seconds < 1e9 && strchr("Z+-", *end) != NULL;
}

static gboolean is_date(const char *token) {
  const char *second = token + strspn(token, DIGITS);
  if (second == token || second - token > 4 || *second == '\0' || strchr("-./", *second) == NULL)
    return FALSE;
  if (g_ascii_isalpha(second[1]) && g_ascii_isalpha(second[2])) /* the name of a month */
    return TRUE;
  const char *third = second + 1 + strspn(second + 1, DIGITS);
  gsize last = *third == *second ? strspn(third + 1, DIGITS) : 0;
  return third - second >= 2 && third - second <= 3 && last > 0 && third[1 + last] == '\0' &&
         (*second != '.' || second - token == 4 || last == 4);
}

/* A lone sign or exponent belongs to a number beside it, which must not be read without it. */
static gboolean looks_like_value(const char *token) {
  static const char *const missing[] = {"nan",     "inf", "infinity", "n/a", "na", "null", "none",
                                        "missing", "",    "?",        "▲",   "△",  "—",    "欠測"};
  gsize signs = strspn(token, "+-");
  const char *rest = token + signs + strspn(token + signs, ".,([<>~'");
  for (gsize k = 0; k < G_N_ELEMENTS(missing) && signs <= 1; k++)
    if (g_ascii_strcasecmp(token + signs, missing[k]) == 0)
      return TRUE;
  if (*token == '#' || g_str_has_prefix(token, "x10") || g_str_has_prefix(token, "×") ||
      (*token == '*' && g_ascii_isdigit(token[1])))
    return TRUE;
  if (*token != '\0' && strchr("eEdD", *token) != NULL && (token[1] == '-' || token[1] == '+'))
    return g_ascii_isdigit(token[2]);
  gboolean is_format = *token == '(' && strpbrk(rest, "FfEeGgIi") != NULL && strchr(rest, '-') == NULL;
  return g_ascii_isdigit(*rest) && !is_format;
}

static gboolean read_plain(const HgRecordDialect *dialect, HgRecordCell *cell) {
  return hg_record_scan(cell->start, decimal_mark(dialect), &cell->value) == cell->start + cell->length &&
         !may_be_grouped(dialect, cell->start, cell->length);
}

/* A comma groups thousands only where the file shows that it does. */
static HgMarks marks_for(const HgRecordDialect *dialect, const char *token) {
  HgMarks marks = dialect->marks;
  if (strchr(token, ',') != NULL && !(dialect->comma_separates && marks.point))
    marks.usual = 0;
  return marks;
}

static HgRecordCell read_cell(const HgRecordDialect *dialect, const char *start, gsize length) {
  HgRecordCell cell = {HG_CELL_NUMBER, 0, form_of(start, length, decimal_mark(dialect)), start, length};
  if (length > 0 && read_plain(dialect, &cell))
    return cell;
  g_autofree char *token = g_strndup(start, length);
  HgMarks marks = marks_for(dialect, token);
  if (length == 0)
    cell.kind = HG_CELL_EMPTY;
  else if (is_overflow(token, length))
    cell.kind = HG_CELL_OVERFLOW;
  else if (strpbrk(token, DIGITS) != NULL && !g_ascii_isalpha(*token) &&
           hg_marks_read(&marks, token, &cell.value, NULL))
    cell.kind = HG_CELL_NUMBER;
  else if (read_time(token, &cell.value))
    cell.kind = HG_CELL_TIME;
  else
    cell.kind = looks_like_value(token) && !is_date(token) ? HG_CELL_FLAWED : HG_CELL_WORD;
  return cell;
}

/* Numbers that fill their fixed fields touch. They are cut apart from the right, where they are aligned. */
static gboolean add_fields(const HgRecordDialect *dialect, const char *start, gsize length, GArray *cells) {
  gsize width = dialect->field;
  guint before = cells->len;
  g_autofree char *token = width > 0 && length > width ? g_strndup(start, length) : NULL;
  if (token == NULL || is_date(token))
    return FALSE;
  for (gsize at = 0, size = (length - 1) % width + 1; at < length; at += size, size = width) {
    char field[LONGEST_NUMBER + 1] = "";
    memcpy(field, start + at, MIN(size, LONGEST_NUMBER));
    HgRecordCell cell = {HG_CELL_NUMBER, 0, form_of(field, size, decimal_mark(dialect)), start + at, size};
    if (size == width && strspn(field, "*") == width) {
      cell.kind = HG_CELL_OVERFLOW;
    } else if (hg_record_scan(field, decimal_mark(dialect), &cell.value) != field + size ||
               (cell.form == 0) != dialect->whole_fields) {
      g_array_set_size(cells, before);
      return FALSE;
    }
    g_array_append_val(cells, cell);
  }
  return TRUE;
}

/* Whatever their width, numbers with a point each can be told apart by a sign between them. */
static gboolean runs_on(const char *end, char mark) {
  return (*end == '-' || *end == '+') && end[1 + strspn(end + 1, DIGITS)] == mark;
}

/* Returns where the token ends. */
static const char *add_token(const HgRecordDialect *dialect, const char *at, const char *line_end,
                             GArray *cells) {
  double value = 0;
  const char *end = hg_record_scan(at, decimal_mark(dialect), &value);
  gboolean number = end != NULL && (ends_token(dialect, end) || runs_on(end, decimal_mark(dialect)));
  if (!number)
    for (end = at + 1; !ends_token(dialect, end);)
      end++;
  gboolean may_touch =
      dialect->whole_fields ? dialect->field > 0 && (line_end - end) % dialect->field == 0 : !number;
  if (may_touch && add_fields(dialect, at, end - at, cells))
    return end;
  HgRecordCell cell = {HG_CELL_NUMBER, value, form_of(at, end - at, decimal_mark(dialect)), at, end - at};
  if (!number || may_be_grouped(dialect, at, end - at))
    cell = read_cell(dialect, at, end - at);
  g_array_append_val(cells, cell);
  return end;
}

static const char *add_trimmed(const HgRecordDialect *dialect, const char *start, const char *end,
                               GArray *cells) {
  start += MIN(strspn(start, " "), (gsize)(end - start));
  const char *last = end;
  while (last > start && last[-1] == ' ')
    last--;
  HgRecordCell cell = read_cell(dialect, start, last - start);
  g_array_append_val(cells, cell);
  return end;
}

/* Between two separators a space may be part of a remark, or may group thousands. A date and a time are two
 * cells. Returns where the cell ends, or NULL. */
static const char *add_spaced(const HgRecordDialect *dialect, const char *at, GArray *cells) {
  const char *end = at;
  while (*end != '\0' && !is_separator(dialect, end))
    end++;
  if (memchr(at, ' ', end - at) == NULL)
    return NULL;
  gsize digits = strspn(at + (*at == '-'), DIGITS);
  const char *after = at + (*at == '-') + digits;
  gboolean grouped = digits >= 1 && digits <= 3 && *after == ' ' && strspn(after + 1, DIGITS) == 3;
  gboolean words = (g_ascii_isalpha(*at) || (guchar)*at >= 0x80) && (cells->len > 0 || *end != '\0');
  return grouped || words ? add_trimmed(dialect, at, end, cells) : NULL;
}

/* A unit after a number, before the next separator or number, is no cell of its own. Returns where it ends,
 * or NULL. */
static const char *skip_unit(const HgRecordDialect *dialect, const char *at) {
  const char *end = at;
  while (!ends_token(dialect, end))
    end++;
  g_autofree char *word = g_strndup(at, end - at);
  const char *next = end + strspn(end, " "), *digits = next + strspn(next, "+-");
  gboolean more = dialect->parted
                      ? is_separator(dialect, next)
                      : g_ascii_isdigit(*digits) && digits[strspn(digits, DIGITS)] == decimal_mark(dialect);
  return more && hg_record_is_unit(word) ? end : NULL;
}

static const char *add_next(const HgRecordDialect *dialect, const char *at, const char *line_end,
                            GArray *cells) {
  const char *end = *at == '"' ? strchr(at + 1, '"') : NULL;
  while (end != NULL && end[1] == '"')
    end = strchr(end + 2, '"');
  if (end != NULL)
    return add_trimmed(dialect, at + 1, end, cells) + 1;
  end = dialect->parted ? add_spaced(dialect, at, cells) : NULL;
  return end != NULL ? end : add_token(dialect, at, line_end, cells);
}

void hg_record_split(const HgRecordText *text, int line, GArray *cells) {
  const HgRecordDialect *dialect = &text->dialect;
  const char *at = line >= 1 && line <= hg_record_length(text) ? text->raw->pdata[line - 1] : "";
  const char *line_end = at + strlen(at), *blank = dialect->quoted_lines ? " \"" : " ";
  gboolean filled = FALSE; /* since the last separator */
  g_array_set_size(cells, 0);
  for (at += strspn(at, blank); *at != '\0' && !hg_record_is_comment(at + (*at == '"'));
       at += strspn(at, blank)) {
    if (*at == '#' && at[1] == '\0' && filled)
      break;
    if (!is_separator(dialect, at)) {
      gboolean after_number = filled && hg_record_is_number(hg_record_cell(cells, cells->len - 1));
      const char *unit = after_number && g_ascii_isalpha(*at) ? skip_unit(dialect, at) : NULL;
      at = unit != NULL ? unit : add_next(dialect, at, line_end, cells);
      filled = TRUE;
      continue;
    }
    /* A tab beside another separator is padding. */
    gboolean pads = *at == '\t' && (!dialect->parted || strchr(",;|", at[strspn(at, "\t ")]) != NULL ||
                                    (cells->len > 0 && strchr(",;|", at[-1]) != NULL));
    if (!filled && !pads)
      g_array_append_vals(cells, &(HgRecordCell){.kind = HG_CELL_EMPTY, .start = at}, 1);
    filled &= pads;
    at++;
  }
  while (cells->len > 0 && hg_record_cell(cells, cells->len - 1)->kind == HG_CELL_EMPTY)
    g_array_set_size(cells, cells->len - 1);
}

guint hg_record_count_cells(const GArray *cells, HgRecordCellKind kind) {
  guint count = 0;
  for (guint k = 0; k < cells->len; k++)
    count += hg_record_cell(cells, k)->kind == kind;
  return count;
}

gboolean hg_record_refuse_cell(const HgRecordText *text, int line, const HgRecordCell *cell, GError **error) {
  if (cell->kind == HG_CELL_EMPTY)
    return hg_record_refuse(text, line, error, _("A value is missing: its cell is empty."));
  g_autofree char *word = g_strndup(cell->start, cell->length);
  g_autofree char *quote = g_utf8_substring(word, 0, MIN(g_utf8_strlen(word, -1), LONGEST_QUOTE));
  if (cell->kind == HG_CELL_OVERFLOW)
    return hg_record_refuse(
        text, line, error,
        _("A value is missing: “%s” stands for a number that was too wide for its column. "
          "Widen the column and save the file again."),
        quote);
  if (hg_record_matches("^[-+]?\\d{1,3}\\.\\d{3}$", word))
    return hg_record_refuse(text, line, error,
                            _("The point in “%s” could mark decimals or thousands. Do not group thousands."),
                            quote);
  if (hg_record_matches("^[-+]?[\\d.]*\\d,\\d[\\d.,]*$", word))
    return hg_record_refuse(text, line, error,
                            _("The comma in “%s” could mean several things. Use one decimal mark and one "
                              "separator throughout, and do not group thousands."),
                            quote);
  return hg_record_refuse(text, line, error, _("“%s” is not a number."), quote);
}
