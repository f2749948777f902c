#include "base/python.h"

#include <math.h>

#include "base/number.h"

/* What cannot be seen is escaped too, so that no id can end a line or reorder it on the screen. */
static void append_quoted(GString *source, const char *text) {
  g_string_append_c(source, '"');
  for (; *text != '\0'; text = g_utf8_next_char(text)) {
    gunichar character = g_utf8_get_char(text);
    if (character == '"' || character == '\\')
      g_string_append_c(source, '\\');
    if (character == ' ' || (g_unichar_isgraph(character) && !g_unichar_isspace(character)))
      g_string_append_unichar(source, character);
    else
      g_string_append_printf(source, "\\U%08x", character);
  }
  g_string_append_c(source, '"');
}

/* Always a float: OpenSees tells some of its arguments apart by their type. */
static void append_number(GString *source, double value) {
  if (!isfinite(value)) {
    g_string_append(source, isnan(value) ? "math.nan" : value > 0 ? "math.inf" : "-math.inf");
    return;
  }
  HgNumberText number = hg_number_exact(value + 0.0);
  g_string_append(source, number.text);
  if (strpbrk(number.text, ".e") == NULL)
    g_string_append(source, ".0");
}

static void append_tuple(GString *source, int count, const double *values) {
  enum { LINE = 12 };
  g_string_append_c(source, '(');
  for (int k = 0; k < count; k++) {
    if (k > 0)
      g_string_append(source, k % LINE ? ", " : ",\n        ");
    append_number(source, values[k]);
  }
  g_string_append(source, count == 1 ? ",)" : ")");
}

void hg_python_append(GString *source, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  for (; *format != '\0'; format++) {
    if (*format != '%') {
      g_string_append_c(source, *format);
      continue;
    }
    switch (*++format) {
    case 'q': append_quoted(source, va_arg(arguments, const char *)); break;
    case 'g': append_number(source, va_arg(arguments, double)); break;
    case 'd': g_string_append_printf(source, "%d", va_arg(arguments, int)); break;
    case 'v': {
      int count = va_arg(arguments, int);
      append_tuple(source, count, va_arg(arguments, const double *));
      break;
    }
    default: g_string_append(source, va_arg(arguments, const char *));
    }
  }
  va_end(arguments);
}
