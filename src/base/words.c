#include "base/words.h"

#include <glib/gi18n-lib.h>

enum { LONGEST = 64, EDIT = 4, CASE_EDIT = 1 };

/* In bytes; 0 for anything else. */
static int wide_space_length(const char *text) {
  gunichar character = g_utf8_get_char_validated(text, -1);
  return g_unichar_isspace(character) ? g_unichar_to_utf8(character, NULL) : 0;
}

static inline int space_length(const char *text) {
  return (guchar)*text < 0x80 ? g_ascii_isspace(*text) : wide_space_length(text);
}

const char *hg_skip_space(const char *text) {
  for (int length; (length = space_length(text)) > 0;)
    text += length;
  return text;
}

const char *hg_skip_word(const char *text) {
  while (*text != '\0' && space_length(text) == 0)
    text++;
  return text;
}

GStrv hg_split_numbers(const char *text) {
  g_autoptr(GRegex) gap =
      g_regex_new("\\s*[;、]\\s*|,\\s+|(?<![-+*/(\\s])\\s+(?=[-+−]?[.,]?\\d|\\()", 0, 0, NULL);
  return g_regex_split(gap, text, 0);
}

gboolean hg_word_is(const char *text, const char *keyword) {
  gsize length = strlen(keyword);
  text = hg_skip_space(text);
  return g_ascii_strncasecmp(text, keyword, length) == 0 && *hg_skip_space(text + length) == '\0';
}

static int decode(const char *text, gunichar out[LONGEST]) {
  int length = 0;
  for (; *text != '\0' && length < LONGEST; text = g_utf8_find_next_char(text, NULL))
    out[length++] = g_utf8_get_char_validated(text, -1);
  return length;
}

static int substitution(gunichar a, gunichar b) {
  if (a == b)
    return 0;
  return g_unichar_tolower(a) == g_unichar_tolower(b) ? CASE_EDIT : EDIT;
}

/* The Damerau–Levenshtein distance, in which a change of letter case costs little. */
static int distance(const gunichar *a, int n, const gunichar *b, int m) {
  int d[LONGEST + 1][LONGEST + 1];
  for (int i = 0; i <= n; i++)
    for (int j = 0; j <= m; j++) {
      if (i == 0 || j == 0) {
        d[i][j] = EDIT * (i + j);
        continue;
      }
      int replaced = d[i - 1][j - 1] + substitution(a[i - 1], b[j - 1]);
      int gap = MIN(d[i - 1][j], d[i][j - 1]) + EDIT;
      d[i][j] = MIN(replaced, gap);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + EDIT - 1);
    }
  return d[n][m];
}

gboolean hg_nearest_offer(HgNearest *nearest, const char *known) {
  gunichar a[LONGEST];
  gunichar b[LONGEST];
  int n = decode(nearest->word, a);
  int m = decode(known, b);
  int found = distance(a, n, b, m);
  /* At most half of the letters may differ. */
  if (2 * found > EDIT * MAX(n, m) || (nearest->best != NULL && found >= nearest->distance))
    return FALSE;
  nearest->best = known;
  nearest->distance = found;
  return TRUE;
}

void hg_list_append(GString *list, const char *word) {
  g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", word);
}

char *hg_nearest_advice(const HgNearest *nearest, const char *known) {
  if (nearest->best != NULL)
    return g_strdup_printf(_("Did you mean “%s”?"), nearest->best);
  if (*known == '\0')
    return g_strdup(_("There are none to choose from."));
  return g_strdup_printf(_("Choose from: %s."), known);
}
