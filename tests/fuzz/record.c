/* Any bytes are refused in words, or make a record that keeps the promises of record.h. */
#include <math.h>

#include "fuzz/fuzz.h"
#include "io/records/record.h"

static void check_component(const HgRecordComponent *component) {
  g_assert_true(g_utf8_validate(component->name, -1, NULL));
  g_assert_true(isfinite(component->dt) && component->dt >= 0);
  g_assert_cmpuint(component->values->len, >=, 2);
  for (guint k = 0; k < component->values->len; k++)
    g_assert_true(isfinite(g_array_index(component->values, double, k)));
}

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size) {
  g_autoptr(GError) error = NULL;
  g_autoptr(HgRecord) record = hg_record_load(hg_fuzz_file(data, size), &error);
  if (record == NULL) {
    hg_fuzz_check_refusal(error);
    return 0;
  }
  g_assert_true(g_utf8_validate(record->title, -1, NULL));
  g_assert_true(isfinite(record->likely_dt) && record->likely_dt >= 0 && isfinite(record->start));
  for (guint k = 0; k < record->notes->len; k++)
    g_assert_true(g_utf8_validate(g_array_index(record->notes, HgRecordNote, k).message, -1, NULL));
  g_assert_cmpuint(record->components->len, >=, 1);
  for (guint k = 0; k < record->components->len; k++)
    check_component(record->components->pdata[k]);
  return 0;
}
