#include "io/opensees/opensees.h"

#include <gio/gio.h>
#include <locale.h>
#include <math.h>

#include "base/number.h"
#include "fem/subdivision.h"
#include "io/opensees/private.h"
#include "model/schema/problem.h"
#include "model/schema/schema.h"
#include "opensees-resources.h"

/* The tables take the place of what lies between these lines. */
static const char MODEL_MARK[] = "# The model\n", PROGRAM_MARK[] = "# The program\n";
static const char ANALYSES_MARK[] = "# The analyses\n"; /* what precedes it only serves the linters */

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

const char *hg_opensees_choice(gconstpointer item, const char *attribute) {
  const HgAttr *attr = hg_schema_attr(((const HgItem *)item)->tag, attribute);
  return attr->choices[HG_FIELD(int, item, attr)].name;
}

static HgMesh *mesh_as_given(const HgLayout *layout) {
  g_autofree int *divisions = hg_subdivision_new(layout);
  return hg_mesh_new(layout, divisions);
}

/* In English, so that a script is the same whatever language it was exported in. */
static void write_differences(GString *source, const HgMesh *mesh) {
  g_autoptr(GPtrArray) differences = hg_problems_new();
  locale_t english = newlocale(LC_ALL_MASK, "C", (locale_t)0), before = uselocale(english);
  hg_opensees_find_differences(mesh, differences);
  uselocale(before);
  freelocale(english);

  g_string_append(source, "\nDIFFERENCES = [\n");
  for (guint k = 0; k < differences->len; k++)
    hg_python_append(source, "    %q,\n", ((const HgProblem *)differences->pdata[k])->message);
  g_string_append(source, "]\n");
}

/* Built in, so it is always there. */
static GBytes *load_template(const char *name) {
  g_autofree char *path = g_strconcat("/org/honegumi/opensees/", name, NULL);
  return g_resource_lookup_data(hg_opensees_get_resource(), path, 0, NULL);
}

char *hg_opensees_script(const HgLayout *layout, GPtrArray *differences, GError **error) {
  g_autoptr(GBytes) first = load_template("script.py"), second = load_template("analyses.py");
  const char *program = g_bytes_get_data(first, NULL), *analyses = g_bytes_get_data(second, NULL);
  g_autoptr(GString) source = g_string_new_len(program, strstr(program, MODEL_MARK) - program);
  g_autoptr(HgMesh) mesh = mesh_as_given(layout);
  g_string_append(source, MODEL_MARK);
  hg_opensees_find_differences(mesh, differences);
  write_differences(source, mesh);
  hg_opensees_write_frame(source, mesh);
  if (!hg_opensees_write_analyses(source, layout, error))
    return NULL;
  hg_python_append(source, "\n%s\n\n%s", strstr(program, PROGRAM_MARK), strstr(analyses, ANALYSES_MARK));
  return g_string_free(g_steal_pointer(&source), FALSE);
}
