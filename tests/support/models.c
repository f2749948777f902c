#include "support/test.h"

#include "io/xml/xml.h"

#include <string.h>

static void assert_valid(const GPtrArray *problems, const char *name, const GError *error) {
  g_assert_no_error(error);
  if (hg_problems_have_error(problems))
    g_error("%s", hg_problems_describe(problems, name));
}

HgModel *hg_test_model(const char *xml) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autoptr(GError) error = NULL;
  HgModel *model = hg_xml_parse(xml, strlen(xml), "test", problems, &error);
  assert_valid(problems, "test", error);
  return model;
}

HgModel *hg_test_model_printf(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *xml = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return hg_test_model(xml);
}

HgModel *hg_test_model_load(const char *path) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autoptr(GError) error = NULL;
  HgModel *model = hg_xml_load(path, problems, &error);
  assert_valid(problems, path, error);
  return model;
}
