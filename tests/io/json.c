#include "base/json.h"

#include <math.h>

#include "model/schema/problem.h"
#include "support/test.h"

typedef struct {
  char *text;
  size_t size;
  FILE *file;
} Sink;

static HgJson *open_sink(Sink *sink) {
  sink->file = open_memstream(&sink->text, &sink->size);
  return hg_json_new(sink->file);
}

static char *close_sink(Sink *sink, HgJson *json, GError **error) {
  hg_json_finish(json, error);
  fclose(sink->file);
  return sink->text;
}

static char *numbers(const double *values, int count, GError **error) {
  Sink sink;
  HgJson *json = open_sink(&sink);
  hg_json_numbers(json, NULL, values, count);
  return close_sink(&sink, json, error);
}

HG_TEST("/io/json/number-forms") {
  const double values[] = {-0.0, 1,      -1200, 0.1,   0.00012, 1.5e-5, 1.0 / 3, 0.9999999999999,
                           1e12, 1e-100, 1e308, 5e-324};
  g_autofree char *text = numbers(values, G_N_ELEMENTS(values), NULL);
  g_assert_cmpstr(
      text, ==,
      "[0, 1, -1200, 0.1, 0.00012, 1.5e-5, 0.333333333333, 1, 1e12, 1e-100, 1e308, 4.94065645841e-324]\n");
}

HG_TEST("/io/json/twelve-digits-across-buffers") {
  enum { COUNT = 20000 };
  g_autoptr(GRand) rand = g_rand_new_with_seed(3);
  g_autofree double *values = g_new(double, COUNT);
  for (int k = 0; k < COUNT; k++)
    values[k] = g_rand_double_range(rand, -1, 1) * pow(10, g_rand_int_range(rand, -40, 40));
  g_autofree char *text = numbers(values, COUNT, NULL);
  char *at = text;
  for (int k = 0; k < COUNT; k++)
    hg_assert_close(g_ascii_strtod(at + 1, &at), values[k], 5.1e-12);
  g_assert_cmpstr(at, ==, "]\n");
}

HG_TEST("/io/json/not-finite-is-null-and-an-error") {
  g_autoptr(GError) error = NULL;
  g_autofree char *text = numbers((double[]){NAN, -INFINITY}, 2, &error);
  g_assert_cmpstr(text, ==, "[null, null]\n");
  g_assert_error(error, HG_ERROR, HG_ERROR_STOPPED);
}

HG_TEST("/io/json/nesting-and-escapes") {
  Sink sink;
  HgJson *json = open_sink(&sink);
  hg_json_object(json, NULL);
  hg_json_array(json, "none");
  hg_json_end(json);
  hg_json_row(json, "柱\"\\");
  hg_json_string(json, "a", "\n");
  hg_json_number(json, "b", 2);
  hg_json_end(json);
  hg_json_end(json);
  g_autofree char *text = close_sink(&sink, json, NULL);
  g_assert_cmpstr(text, ==, "{\n  \"none\": [],\n  \"柱\\\"\\\\\": {\"a\": \"\\u000a\", \"b\": 2}\n}\n");
}

static void write_index(HgJson *json, gconstpointer data, int index) {
  hg_json_number(json, NULL, index == 2499 ? NAN : index);
}

HG_TEST("/io/json/entries-keep-their-order-on-several-threads") {
  g_autoptr(GString) expected = g_string_new("[");
  for (int k = 0; k < 2499; k++)
    g_string_append_printf(expected, "\n  %d,", k);
  g_string_append(expected, "\n  null\n]\n");
  Sink sink;
  HgJson *json = open_sink(&sink);
  hg_json_set_threads(json, 2);
  hg_json_array(json, NULL);
  hg_json_entries(json, 2500, write_index, NULL);
  hg_json_end(json);
  g_autoptr(GError) error = NULL;
  g_autofree char *text = close_sink(&sink, json, &error);
  g_assert_cmpstr(text, ==, expected->str);
  g_assert_error(error, HG_ERROR, HG_ERROR_STOPPED);
}
