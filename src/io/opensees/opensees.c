#include "io/opensees/opensees.h"

#include <gio/gio.h>
#include <locale.h>

#include "fem/subdivision.h"
#include "io/opensees/private.h"
#include "model/schema/problem.h"
#include "opensees-resources.h"

/* The tables take the place of what lies between these lines. */
static const char MODEL_MARK[] = "# The model\n", PROGRAM_MARK[] = "# The program\n";
static const char ANALYSES_MARK[] = "# The analyses\n"; /* what precedes it only serves the linters */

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
