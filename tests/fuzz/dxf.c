/* Any bytes are refused in words, or make a drawing that keeps the promises of dxf.h, and of that
 * a model which can be saved and read back. */
#include <math.h>

#include "fuzz/fuzz.h"
#include "io/dxf/import.h"
#include "io/xml/xml.h"

enum { FEW_LINES = 2000 /* more are too slow to import under the sanitizers */ };

static void check_line(const HgDxfDrawing *drawing, const HgDxfLine *line) {
  g_assert_true(line->layer >= 0 && line->layer < (int)drawing->layers->len);
  for (int k = 0; k < 3; k++)
    g_assert_true(isfinite(line->ends[0][k]) && isfinite(line->ends[1][k]));
}

static void check_import(const HgDxfDrawing *drawing) {
  g_autoptr(GError) error = NULL;
  g_auto(HgDxfOptions) options = hg_dxf_options_usual(drawing);
  g_autoptr(HgDxfImport) import = hg_dxf_import(drawing, &options, &error);
  if (import == NULL) {
    hg_fuzz_check_refusal(error);
    return;
  }
  g_autofree char *text = hg_xml_format(import->layout->model);
  g_autoptr(HgModel) again = hg_xml_parse(text, strlen(text), "saved", NULL, &error);
  g_assert_no_error(error);
  g_assert_cmpint(hg_model_count(again, HG_GROUP_MEMBERS), ==, import->layout->n_members);
}

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size) {
  g_autoptr(GError) error = NULL;
  g_autoptr(HgDxfDrawing) drawing = hg_dxf_parse((const char *)data, size, "input", &error);
  if (drawing == NULL) {
    hg_fuzz_check_refusal(error);
    return 0;
  }
  g_assert_true(drawing->lines->len > 0 && drawing->lines->len <= HG_DXF_MOST_LINES);
  for (guint k = 0; k < drawing->lines->len; k++)
    check_line(drawing, &g_array_index(drawing->lines, HgDxfLine, k));
  for (int k = 0; k < (int)drawing->layers->len; k++)
    g_assert_true(g_utf8_validate(hg_dxf_layer(drawing, k)->name, -1, NULL));
  g_assert_true(drawing->left_out == NULL || g_utf8_validate(drawing->left_out, -1, NULL));
  if (drawing->lines->len <= FEW_LINES)
    check_import(drawing);
  return 0;
}
