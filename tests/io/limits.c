/* Input past the limits, and input that reaches for something outside its file. */
#include <unistd.h>

#include "io/records/record.h"
#include "io/xml/xml.h"
#include "model/limit.h"
#include "support/mistakes.h"

#define ROOT "<frame version='1' force='kN' length='m'>"
#define MILLION_CELLS "<rectangle material='steel' width='1' depth='1' ny='1000' nz='1000'/>"
#define SHAKE(settings)                                                                                      \
  "<motions><motion id='m' dt='1' unit='g'>0 1 0</motion></motions><analyses><time-history id='t' " settings \
  "><excitation motion='m' direction='x'/></time-history></analyses>"
#define PUSH(settings)                                                                                       \
  "<analyses><nonlinear id='n' load='q' control='displacement' node='B' dof='ux' " settings "/></analyses>"

static const HgTestMistake excesses[] = {
    {"divisions", "<members><member id='AC' i='A' j='C' section='s' divisions='10001'/></members>",
     "\"10001\": The value must be a whole number from 1 to 10000"},
    {"section", "<sections><fibers id='f' GJ='1'>" MILLION_CELLS MILLION_CELLS "</fibers></sections>",
     "Section f: Fibers in a section: 2000000 is more than the limit of 1000000."},
    /* 10⁶ × 10⁴ × 20 in the member, and 10⁶ in the section itself */
    {"fibers",
     "<sections><fibers id='f' GJ='1'>" MILLION_CELLS "</fibers></sections><members>"
     "<member id='AC' i='A' j='C' section='f' model='fiber' divisions='10000' points='20'/></members>",
     "200001000000 is more than the limit of 200000000."},
    {"legs", PUSH("steps='1000000' target='1 -1 1'"), "3000000 is more than the limit of 2000000."},
    {"legs-at-the-limit", PUSH("steps='1000000' target='1 -1'")},
    {"length-of-motion", SHAKE("dt='1e-9'"), "2000000000 is more than the limit of 2000000."},
    {"endless-duration", SHAKE("dt='1e-300' duration='1e300'"), "more than the limit of 2000000."},
    {"duration-at-the-limit", SHAKE("dt='0.001' duration='2000'")},
    {NULL},
};

HG_TEST_REGISTER(add_excesses) {
  hg_test_add_mistakes("/limits/model", excesses);
}

/* Each # in `piece` becomes its number. */
static char *repeated(const char *head, const char *piece, int count, const char *tail) {
  GString *text = g_string_new(head);
  for (int k = 0; k < count; k++)
    for (const char *at = piece; *at != '\0'; at++)
      if (*at == '#')
        g_string_append_printf(text, "%d", k);
      else
        g_string_append_c(text, *at);
  return g_string_free(g_string_append(text, tail), FALSE);
}

HG_TEST("/limits/counts") {
  static const struct {
    const char *head, *piece;
    int count;
    const char *tail, *says;
  } files[] = {
      {"<floors>", "<floor id='#' z='#'/>", 1001, "</floors>", "1001 is more than the limit of 1000."},
      {"<floors><floor id='F' z='4' outline='", "# 0 ", 2001, "'/></floors>", "Corners of an outline: 2001 "},
      {"<members>", "<member id='#' i='A' j='C' section='s' divisions='10000'/>", 200, "</members>",
       "2000003 is more than the limit of 2000000."},
      {"<analyses><modal id='m' modes='10000'/></analyses><members>",
       "<member id='#' i='A' j='C' section='s' divisions='10000'/>", 1, "</members>", "elements: 100030000 "},
      {"<analyses><time-history id='t' dt='1' duration='2e6' watch='", "B ", 51, "'/></analyses>",
       "watched nodes: 102000000 "},
      {"<nodes ", "a#='' ", 101, "/>", "more than 100 attributes"},
      {"<nodes ", "a#='' ", 50000, "/>", "more than 100 attributes"},
      {"<nodes ", "xmlns:a#='urn:a' ", 10000, "/>", "more than 100 attributes"},
      {"<nodes>", "<node/>", 2000, "</nodes>", "After 1000 mistakes"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(files); k++) {
    g_autofree char *extra = repeated(files[k].head, files[k].piece, files[k].count, files[k].tail);
    g_autofree char *xml = hg_test_portal(NULL, extra);
    g_autofree char *said = hg_test_problems(xml);
    hg_assert_contains(said, files[k].says);
  }
}

HG_TEST("/limits/record") {
  g_autofree char *row = repeated("", "# ", 1001, "\n");
  g_autofree char *wide = repeated("", row, 2, "");
  g_autofree char *tall = g_strnfill(HG_MOST_RECORD_LINES + 1, '\n');
  g_autoptr(GError) of_wide = NULL, of_tall = NULL;
  g_assert_null(hg_record_load(hg_test_scratch_path("wide", wide), &of_wide));
  hg_assert_contains(of_wide->message, "1001 is more than the limit of 1000.");
  g_assert_null(hg_record_load(hg_test_scratch_path("tall", tall), &of_tall));
  hg_assert_contains(of_tall->message, "2100001 is more than the limit of 2100000.");
}

HG_TEST("/limits/file-size") {
  const char *path = hg_test_scratch_path("sparse", "");
  g_assert_cmpint(truncate(path, HG_MOST_FILE_BYTES + 1), ==, 0);
  g_autoptr(GError) of_model = NULL, of_record = NULL;
  g_assert_null(hg_xml_load(path, NULL, &of_model));
  g_assert_null(hg_record_load(path, &of_record));
  g_assert_error(of_model, HG_ERROR, HG_ERROR_INVALID);
  hg_assert_contains(of_model->message, "250000001 is more than the limit of 250000000.");
  g_assert_cmpstr(of_record->message, ==, of_model->message);
}

HG_TEST("/limits/folder") {
  g_autoptr(GError) error = NULL;
  g_assert_null(hg_xml_load(hg_test_source_path("data"), NULL, &error));
  g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_ISDIR);
}

HG_TEST("/limits/endless-input") {
  if (!g_test_thorough()) {
    g_test_skip("It fills 250 MB.");
    return;
  }
  g_autoptr(GError) error = NULL;
  g_assert_null(hg_xml_load("/dev/zero", NULL, &error));
  g_assert_error(error, HG_ERROR, HG_ERROR_INVALID);
}

HG_TEST("/limits/doctype-in-every-encoding") {
  for (const char *const *name = (const char *[]){"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32",
                                                  "CP932", "EUC-JP", "ISO-2022-JP", NULL};
       *name != NULL; name++) {
    g_autofree char *xml = g_strdup_printf("<?xml version='1.0' encoding='%s'?><!-- 柱 -->\n"
                                           "<!DOCTYPE frame SYSTEM 'other.dtd'>" ROOT "</frame>",
                                           *name);
    gsize size = 0;
    g_autofree char *data = g_convert(xml, -1, *name, "UTF-8", NULL, &size, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(hg_xml_parse(data, size, "f", NULL, &error));
    hg_assert_contains(error->message, "f:2: A model file cannot have a DOCTYPE");
  }
}

/* What the pattern captures in a file of the project, as a list of bare numbers. */
static char *figures_in(const char *file, const char *pattern) {
  g_autofree char *text = NULL;
  g_assert_true(g_file_get_contents(hg_test_source_path(file), &text, NULL, NULL));
  g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  GString *figures = g_string_new(NULL);
  for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match); g_match_info_next(match, NULL)) {
    g_autofree char *figure = g_match_info_fetch(match, 1);
    g_string_append_printf(figures, "%s ", figure);
  }
  g_string_replace(figures, ",", "", 0);
  return g_string_free(figures, FALSE);
}

HG_TEST("/limits/help-lists-them-all") {
  g_autofree char *stated = figures_in("src/model/schema/limits.h", "HG_MOST_\\w+ = ([^,]+),");
  g_autofree char *listed = figures_in("help/C/limits.page", "<p>([0-9,]+)</p></td></tr>");
  g_assert_cmpstr(stated, !=, "");
  g_assert_cmpstr(listed, ==, stated);
}
