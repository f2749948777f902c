/* Any bytes are refused in words, or make a model that can be laid out, validated, saved and read back. */
#include "fuzz/fuzz.h"
#include "io/xml/xml.h"
#include "model/check/validate.h"

size_t LLVMFuzzerMutate(guint8 *data, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(guint8 *data, size_t size, size_t room, guint seed);

/* Changed bytes seldom leave XML well-formed, so every other change gives an attribute an extreme value. */
size_t LLVMFuzzerCustomMutator(guint8 *data, size_t size, size_t room, guint seed) {
  static const char *const extremes[] = {"0",     "-1",    "1",      "0.5",  "1000",   "10000", "1e9",
                                         "1e154", "1e308", "-1e308", "1e-9", "1e-320", ""};
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  guint8 *end = data + size, *from = data + g_rand_int(random) % (size + 1);
  guint8 *opening = memmem(from, end - from, "=\"", 2);
  guint8 *closing = opening != NULL ? memchr(opening + 2, '"', end - opening - 2) : NULL;
  const char *value = extremes[g_rand_int(random) % G_N_ELEMENTS(extremes)];
  if (closing == NULL || size + strlen(value) > room || g_rand_boolean(random))
    return LLVMFuzzerMutate(data, size, room);
  size_t tail = end - closing;
  guint8 *moved = memmove(opening + 2 + strlen(value), closing, tail);
  memcpy(opening + 2, value, moved - opening - 2);
  return moved + tail - data;
}

static void check_round_trip(const HgModel *model) {
  g_autofree char *text = hg_xml_format(model);
  g_autoptr(GError) error = NULL;
  g_autoptr(HgModel) again = hg_xml_parse(text, strlen(text), "saved", NULL, &error);
  g_assert_no_error(error);
  g_assert_true(hg_model_equal(model, again));
  g_autofree char *second = hg_xml_format(again);
  g_assert_cmpstr(second, ==, text);
}

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size) {
  g_autoptr(GPtrArray) said = hg_problems_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(HgModel) model = hg_xml_parse((const char *)data, size, "input", said, &error);
  if (model == NULL) {
    hg_fuzz_check_refusal(error);
    return 0;
  }
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  g_autoptr(GPtrArray) found = hg_problems_new();
  g_assert_cmpint(hg_validate(layout, found), ==, !hg_problems_have_error(said));
  check_round_trip(model);
  return 0;
}
