#include "support/mistakes.h"

#include "io/xml/xml.h"

char *hg_test_portal(const char *space, const char *extra) {
  return g_strdup_printf(
      "<frame version='1' force='kN' length='m' space='%s'>"
      "<materials><elastic id='steel' E='2e8' G='8e7'/></materials>"
      "<sections><general id='s' material='steel' A='0.01' Iy='1e-4' Iz='1e-5' J='1e-6'/></sections>"
      "<nodes><node id='A'/><node id='B' z='4'/><node id='C' x='6' z='4'/><node id='D' x='6'/></nodes>"
      "<members><member id='AB' i='A' j='B' section='s'/><member id='BC' i='B' j='C' section='s'/>"
      "<member id='CD' i='C' j='D' section='s'/></members>"
      "<supports><support node='A' fix='all'/><support node='D' fix='ux uz'/></supports>"
      "<loads><case id='q'/></loads>\n%s</frame>",
      space != NULL ? space : "3d", extra);
}

char *hg_test_problems(const char *xml) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autoptr(HgModel) model = hg_xml_parse(xml, strlen(xml), "f", problems, NULL);
  g_assert_true(model != NULL || hg_problems_have_error(problems));
  return hg_problems_describe(problems, "f");
}

static void test_mistake(gconstpointer data) {
  const HgTestMistake *row = data;
  g_autofree char *xml = hg_test_portal(row->space, row->extra);
  g_autofree char *said = hg_test_problems(xml);
  if (row->says == NULL) {
    g_assert_cmpstr(said, ==, "");
    return;
  }
  hg_assert_contains(said, row->says);
  hg_assert_contains(said, "f:2: ");
  g_assert_cmpstr(strchr(said, '\n'), ==, NULL);
  g_assert_cmpint(strstr(said, "Warning") != NULL, ==, strstr(row->says, "Warning") != NULL);
}

void hg_test_add_mistakes(const char *path, const HgTestMistake *rows) {
  for (; rows->name != NULL; rows++) {
    g_autofree char *name = g_strjoin("/", path, rows->name, NULL);
    g_test_add_data_func(name, rows, test_mistake);
  }
}
