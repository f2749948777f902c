/* The units of times, and units that stand beside the numbers in a record's rows. */
#include "io/records/reader.h"

#define SECONDS "s|secs?|seconds?|sek|秒"
#define TIME_WORD "^t(?!\\pL)|time|elapsed|zeit|temps|tiempo|tempo|時間|时间|時刻"
#define OTHER_QUANTITY "^([cm]?m(/s(ec)?)?|(in|ft)/s(ec)?|kine)$"

enum { LONGEST_UNIT = 16 };

/* The seconds in the unit that `before` leads up to, or 0. */
static double find_seconds(const char *before, const char *words) {
  static const struct {
    const char *names;
    double seconds;
  } known[] = {
      {"ms|msecs?|millisec\\w*|ミリ秒", 1e-3},
      {"[uμ]s|[uμ]secs?|microsec\\w*|マイクロ秒", 1e-6},
      {"mins?|minutes?|分", 60},
      {"h|hrs?|hours?", 3600},
      {SECONDS, 1},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(known); k++) {
    g_autofree char *pattern = g_strdup_printf("%s(%s)(?![\\pL\\d/^*])", before, known[k].names);
    if (hg_record_matches(pattern, words))
      return known[k].seconds;
  }
  return 0;
}

/* A capital G or S beside a value is more often a flag. No pattern is used, as this is asked of every row. */
gboolean hg_record_is_unit(const char *word) {
  static const char *const units[] = {
      "s",     "sec",   "ms",    "msec",  "us",       "μs",     "min",    "g",       "mg",    "gal",
      "Gal",   "m/s2",  "m/s^2", "m/s/s", "cm/s2",    "cm/s^2", "cm/s/s", "cm/sec2", "mm/s2", "mm/s^2",
      "in/s2", "ft/s2", "m/s",   "cm/s",  "cm/sec^2", "mm/s",   "kine",   "cm",      "mm",    NULL};
  return g_strv_contains(units, word);
}

const char *hg_record_word_after(const HgRecordText *text, const HgRecordCell *cell) {
  const char *at = cell->start + cell->length;
  at += strspn(at, " \"");
  gboolean apart = *at != '\0' && strchr(",;|\t", *at) != NULL;
  at += apart + strspn(at + apart, " \"");
  gsize length = strcspn(at, " \",;|\t");
  if (!(g_ascii_isalpha(*at) || (guchar)*at >= 0x80) || length > LONGEST_UNIT)
    return NULL;
  char word[LONGEST_UNIT + 1] = "";
  memcpy(word, at, length);
  return !apart || hg_record_is_unit(word) ? g_string_chunk_insert_const(text->store, word) : NULL;
}

static const char *word_at(const HgRecordText *text, guint row, guint column) {
  const HgRecordRow *place = hg_record_row(text, row);
  return column < place->len ? text->words->pdata[place->first + column] : NULL;
}

/* The word that follows more than half of the column's numbers, or NULL. By Boyer and Moore's vote. */
static const char *usual_word(const HgRecordText *text, guint column) {
  const char *word = NULL;
  guint lead = 0, count = 0;
  for (guint row = 0; row < text->rows->len; row++) {
    word = lead == 0 ? word_at(text, row, column) : word;
    lead = word == word_at(text, row, column) ? lead + 1 : lead - 1;
  }
  for (guint row = 0; row < text->rows->len; row++)
    count += word == word_at(text, row, column);
  return 2 * count > text->rows->len ? word : NULL;
}

static gboolean refuse_mixed(const HgRecordText *text, guint row, const char *unit, GError **error) {
  return hg_record_refuse(text, hg_record_row(text, row)->line, error,
                          _("The unit “%s” is not that of the header or of the other rows. Use one unit in "
                            "each column."),
                          unit);
}

static gboolean refuse_time_unit(const HgRecordText *text, int line, const char *unit, GError **error) {
  return hg_record_refuse(text, line, error,
                          _("“%s” is not a known unit of time. Give the times in s or ms."), unit);
}

/* A word of a title, such as "Kobe(1995)", may stand over the times, so only a heading that names them is
 * held to a unit. */
static gboolean read_heading(const HgRecordText *text, const char *heading, int line, double *seconds,
                             GError **error) {
  gboolean names_time = hg_record_matches(TIME_WORD, heading);
  g_autofree char *unit = hg_record_capture("(?:[(\\[]|/|\\bin )\\s*(?:in )?([^)\\]]+)", heading);
  *seconds = unit == NULL ? find_seconds("(^|[ _])", heading) : find_seconds("^", unit);
  if (*seconds == 0)
    *seconds = find_seconds("[(\\[]\\s*", heading);
  if (*seconds > 1 && !names_time && !hg_record_matches("\\b(min|hour)", heading))
    *seconds = 0;
  return *seconds > 0 || unit == NULL || !names_time || refuse_time_unit(text, line, unit, error);
}

gboolean hg_record_time_unit(const HgRecordText *text, guint column, const char *heading, int heading_line,
                             double *seconds, GError **error) {
  *seconds = 0;
  if (heading != NULL && !read_heading(text, heading, heading_line, seconds, error))
    return FALSE;
  const char *usual = usual_word(text, column), *checked = NULL;
  if (usual != NULL && find_seconds("^", usual) == 0)
    return refuse_time_unit(text, hg_record_row(text, 0)->line, usual, error);
  if (*seconds == 0 && usual != NULL)
    *seconds = find_seconds("^", usual);
  g_autofree char *stated = hg_record_find_text(
      text, 1, heading_line - 1, "(?:^\\W*|[,;] *)times?(?:[ _]units?\\W+| (?:is |are )?in )(.+)", NULL);
  if (*seconds == 0 && stated != NULL)
    *seconds = find_seconds("^", stated);
  for (guint row = 0; row < text->rows->len; row++) {
    const char *word = word_at(text, row, column);
    if (word == NULL || word == checked || !(word == usual || hg_record_is_unit(word)))
      continue;
    checked = word;
    double own = find_seconds("^", word);
    if (own > 0 && own != (*seconds > 0 ? *seconds : 1))
      return refuse_mixed(text, row, word, error);
  }
  return TRUE;
}

static HgRecordLabel label_of_word(const char *word) {
  if (word == NULL || g_str_equal(word, "G"))
    return (HgRecordLabel){0};
  HgRecordLabel label = hg_record_label_of(word);
  return label.units > 0 ? label : (HgRecordLabel){.other = hg_record_matches(OTHER_QUANTITY, word)};
}

gboolean hg_record_holds_other(const HgRecordText *text, guint column) {
  return label_of_word(usual_word(text, column)).other;
}

gboolean hg_record_value_unit(const HgRecordText *text, guint column, HgRecordLabel *label, GError **error) {
  HgRecordLabel usual = label_of_word(usual_word(text, column));
  if (label->units == 0 && usual.units > 0)
    *label = usual;
  const char *checked = NULL;
  for (guint row = 0; row < text->rows->len; row++) {
    const char *word = word_at(text, row, column);
    if (word == NULL || word == checked || !(hg_record_is_unit(word) || usual.units > 0))
      continue;
    checked = word;
    HgRecordLabel own = label_of_word(word);
    const HgRecordLabel *due = label->units == 1 ? label : &usual;
    if (own.other ||
        (own.units > 0 && (due->units == 0 || own.unit != due->unit || own.factor != due->factor)))
      return refuse_mixed(text, row, word, error);
  }
  return TRUE;
}
