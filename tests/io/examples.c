#include "support/test.h"

#include "io/xml/xml.h"

#include <string.h>

static void test_example_draws_no_warning(gconstpointer path) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(HgModel) model = hg_xml_load(path, problems, &error);
  g_assert_no_error(error);
  g_assert_nonnull(model);
  g_autofree char *said = hg_problems_describe(problems, path);
  g_assert_cmpstr(said, ==, "");
}

HG_TEST_REGISTER(add_examples) {
  g_autoptr(GDir) folder = g_dir_open(hg_test_source_path("data/examples"), 0, NULL);
  g_assert_nonnull(folder);
  for (const char *file; (file = g_dir_read_name(folder));) {
    if (!g_str_has_suffix(file, ".frame.xml"))
      continue;
    g_autofree char *name = g_strndup(file, strlen(file) - strlen(".frame.xml"));
    g_autofree char *test = g_strconcat("/examples/no-warning/", name, NULL);
    g_test_add_data_func(test, hg_test_example_path(name), test_example_draws_no_warning);
  }
}
