#include "model/edit/spacings.h"

#include <glib/gi18n-lib.h>

#include "base/number.h"
#include "base/words.h"
#include "model/edit/edit.h"

static const double SHORTEST = 0.01, LONGEST = 1000; /* m */

gboolean hg_step_check(HgUnits units, double step, GError **error) {
  double metre = 1 / hg_units_si(units, HG_Q_LENGTH);
  if (step >= SHORTEST * metre && step <= LONGEST * metre)
    return TRUE;
  return hg_refuse(error, _("A span or a height must lie between %s and %s."),
                   hg_number_with_unit(units, HG_Q_LENGTH, SHORTEST * metre, 0).text,
                   hg_number_with_unit(units, HG_Q_LENGTH, LONGEST * metre, 0).text);
}

/* "6", or "3*6". */
static gboolean append_run(GArray *steps, HgUnits units, const char *word, GError **error) {
  const char *times = strchr(word, '*');
  guint64 count = 1;
  double step = 0;
  g_autofree char *digits = times ? g_strstrip(g_strndup(word, times - word)) : NULL;
  if (digits && !g_ascii_string_to_unsigned(digits, 10, 1, G_MAXINT, &count, NULL))
    return hg_refuse(error, _("The count comes first and is a whole number, as in 3*6."));
  if (!hg_units_parse(units, HG_Q_LENGTH, times ? times + 1 : word, &step, error) ||
      !hg_step_check(units, step, error))
    return FALSE;
  if (steps->len + count > HG_MOST_SPANS)
    return hg_refuse(error, _("There can be at most %d of them."), HG_MOST_SPANS);
  for (guint64 k = 0; k < count; k++)
    g_array_append_val(steps, step);
  return TRUE;
}

GArray *hg_steps_parse(HgUnits units, const char *text, GError **error) {
  g_autofree char *plain = g_strstrip(g_utf8_normalize(text, -1, G_NORMALIZE_NFKC));
  g_autoptr(GString) starred = g_string_new(g_strdelimit(plain, "xX@", '*'));
  g_string_replace(starred, "×", "*", 0);
  g_auto(GStrv) words = hg_split_numbers(starred->str);
  g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(double));
  for (char **word = words; *word; word++)
    if (!append_run(steps, units, *word, error))
      return NULL;
  return g_steal_pointer(&steps);
}

char *hg_steps_format(HgUnits units, const GArray *steps) {
  GString *text = g_string_new(NULL);
  for (guint k = 0, run; k < steps->len; k += run) {
    double step = g_array_index(steps, double, k);
    run = 1;
    while (k + run < steps->len && g_array_index(steps, double, k + run) == step)
      run++;
    if (k > 0)
      g_string_append_c(text, ' ');
    if (run < 3)
      run = 1;
    else
      g_string_append_printf(text, "%u*", run);
    g_string_append(text, hg_number_field(step * hg_units_shown(units, HG_Q_LENGTH)).text);
  }
  return g_string_free(text, FALSE);
}

double hg_steps_sum(const GArray *steps, int count) {
  double sum = 0;
  for (int k = 0; k < count; k++)
    sum += g_array_index(steps, double, k);
  return hg_edit_clean(sum);
}
