/* What every test file includes. */
#pragma once

#include "model/model.h"
#include "model/schema/schema.h"

/* Defines a test and registers it, so that a file needs no main() and no list:
 *
 *   HG_TEST("/shape/circle/area") {
 *     hg_assert_close(area, G_PI, 1e-12);
 *   }
 */
#define HG_TEST(path) HG_TEST_NAMED(path, G_PASTE(test_at_line_, __LINE__))
#define HG_TEST_NAMED(path, name)                                                                            \
  static void name(void);                                                                                    \
  HG_TEST_REGISTER(G_PASTE(name, _add)) {                                                                    \
    g_test_add_func(path, name);                                                                             \
  }                                                                                                          \
  static void name(void)

/* Defines a function that main() calls before the tests run, for tables of g_test_add_data_func(). */
#define HG_TEST_REGISTER(name)                                                                               \
  static void name(void);                                                                                    \
  __attribute__((constructor)) static void G_PASTE(name, _enlist)(void) {                                    \
    hg_test_enlist(__FILE__, name);                                                                          \
  }                                                                                                          \
  static void name(void)

/* Where the variable HG_TEST_FILE is set, only the tests in the file of that name are kept. */
void hg_test_enlist(const char *file, void (*add_tests)(void));

/* |actual − expected| ≤ relative·|expected|. Neither this nor the next passes a NaN. */
#define hg_assert_close(actual, expected, relative)                                                          \
  hg_test_compare(__FILE__, __LINE__, #actual, (actual), (expected), (relative), 0)

/* |actual − expected| ≤ absolute, for values that may be zero. */
#define hg_assert_near(actual, expected, absolute)                                                           \
  hg_test_compare(__FILE__, __LINE__, #actual, (actual), (expected), 0, (absolute))

/* Each of `count` values is within `relative` times the largest expected one. */
#define hg_assert_all_close(actual, expected, count, relative)                                               \
  hg_test_compare_all(__FILE__, __LINE__, #actual, (actual), (expected), (count), (relative))

/* The number that an item holds for the attribute of that name, to read or to set. */
#define HG_TEST_NUMBER(item, name) HG_FIELD(double, item, hg_schema_attr(((const HgItem *)(item))->tag, name))

#define hg_assert_contains(text, part) hg_test_contains(__FILE__, __LINE__, (text), (part))

void hg_test_compare(const char *file, int line, const char *what, double actual, double expected,
                     double relative, double absolute);
void hg_test_compare_all(const char *file, int line, const char *what, const double *actual,
                         const double *expected, int count, double relative);
void hg_test_contains(const char *file, int line, const char *text, const char *part);

/* Each returns a model for the caller to release, and fails the test on any error in it. */
HgModel *hg_test_model(const char *xml);
HgModel *hg_test_model_printf(const char *format, ...) G_GNUC_PRINTF(1, 2);
HgModel *hg_test_model_load(const char *path);

/* These strings last as long as the program. */
const char *hg_test_source_path(const char *relative);
const char *hg_test_build_path(const char *relative); /* "src/honegumi-cli" */
const char *hg_test_example_path(const char *name);   /* "office" */
const char *hg_test_reference_path(const char *name); /* "linear/gable" */

/* A path in a folder of the running test's own, which goes when the test ends. With `contents`, the file is
 * written too. */
const char *hg_test_scratch_path(const char *name, const char *contents);

/* What pdftotext reads in the file, laid out as on its pages, each of which ends with a form feed. */
char *hg_test_pdf_text(const char *path);
