/* The agencies' formats. The small files are the fuzzer's seeds too. */
#include "io/records/record.h"
#include "loads/motions/oscillator.h"
#include "model/schema/problem.h"
#include "support/test.h"

/* In gal, at 0.01 s. A second component is −¼ of the first. */
static const double WAVE[] = {0.5, -12.25, 125.5, 250.75, -99.5, 3, -7.25, 40, 1.5, -2.5, 8.25};

static const struct {
  const char *file;
  HgRecordFormat format;
  const char *title, *names[3];
} samples[] = {
    {"csmip.v2", HG_RECORD_CSMIP, "Test earthquake, Test Hill", {"90", "Up"}},
    {"cosmos.v2c", HG_RECORD_COSMOS, "Record of Test earthquake", {"90", "Up"}},
    {"usgs.smc", HG_RECORD_SMC, "Test earthquake, Test Hill", {"90"}},
    {"geonet.v2a", HG_RECORD_GEONET, "Test Hill, 2000 January 01", {"N90E", "Up"}},
    {"esm.asc", HG_RECORD_ESM, "Test earthquake, TST", {"HNE"}},
};

static GString *sample(const char *file) {
  g_autofree char *path = g_build_filename("tests/fuzz/seeds/record", file, NULL), *text = NULL;
  g_assert_true(g_file_get_contents(hg_test_source_path(path), &text, NULL, NULL));
  return g_string_new(text);
}

static HgRecord *load(const char *text, GError **error) {
  return hg_record_load(hg_test_scratch_path("r.txt", text), error);
}

static HgRecord *load_changed(const char *file, const char *old, const char *new, GError **error) {
  g_autoptr(GString) text = sample(file);
  g_assert_cmpuint(g_string_replace(text, old, new, 0), >, 0);
  return load(text->str, error);
}

static void assert_waves(const HgRecord *record) {
  for (guint c = 0; c < record->components->len; c++) {
    const HgRecordComponent *component = record->components->pdata[c];
    g_assert_true(component->has_unit);
    hg_assert_close(component->dt, 0.01, 1e-14);
    g_assert_cmpuint(component->values->len, ==, G_N_ELEMENTS(WAVE));
    for (guint k = 0; k < component->values->len; k++)
      hg_assert_close(g_array_index(component->values, double, k) * hg_motion_unit_size(component->unit),
                      WAVE[k] / (c == 0 ? 100 : -400), 1e-12);
  }
}

HG_TEST("/record/agencies/formats") {
  for (gsize k = 0; k < 2 * G_N_ELEMENTS(samples); k++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(HgRecord) record = load_changed(samples[k / 2].file, "\n", k % 2 ? "   \r\r\n" : "\n", &error);
    g_assert_no_error(error);
    g_assert_cmpint(record->format, ==, samples[k / 2].format);
    g_assert_cmpstr(record->title, ==, samples[k / 2].title);
    g_assert_cmpuint(record->notes->len, ==, 0);
    g_assert_cmpuint(record->components->len, ==, g_strv_length((GStrv)samples[k / 2].names));
    for (guint c = 0; c < record->components->len; c++)
      g_assert_true(hg_record_find(record, samples[k / 2].names[c], NULL) == record->components->pdata[c]);
    assert_waves(record);
  }
}

HG_TEST("/record/agencies/a-title-may-be-added") {
  for (gsize k = 0; k < G_N_ELEMENTS(samples); k++) {
    g_autoptr(GString) text = sample(samples[k].file);
    g_autoptr(HgRecord) record = load(g_string_prepend(text, "\nFor the east wing\n")->str, NULL);
    g_assert_cmpint(record->format, ==, samples[k].format);
    assert_waves(record);
  }
}

HG_TEST("/record/agencies/cut-anywhere-gives-no-wrong-value") {
  for (gsize k = 0; k < G_N_ELEMENTS(samples); k++) {
    g_autoptr(GString) text = sample(samples[k].file);
    for (gssize length = (gssize)text->len - 1; length > 100; length -= g_test_thorough() ? 1 : 13) {
      g_autoptr(GError) error = NULL;
      g_autoptr(HgRecord) record = load(g_string_truncate(text, length)->str, &error);
      if (record != NULL)
        assert_waves(record);
      else
        g_assert_error(error, HG_ERROR, HG_ERROR_INVALID);
    }
  }
}

HG_TEST("/record/agencies/refusals") {
  static const char *const refused[][4] = {
      {"csmip.v2", "11 points of accel", "12 points of accel",
       ":13: The file is cut short: it has 11 of the 12"},
      {"csmip.v2", "11 points of accel", "10 points of accel", ":13: The file has 11 values"},
      {"csmip.v2", "11 points of accel", " 8 points of accel", ":13: More values follow"},
      {"csmip.v2", "125.500000", "**********", ":12: A value is missing"},
      {"csmip.v2", "Corrected accelerogram", "Response and Fourier amplitude spectra", "holds a spectrum"},
      {"cosmos.v2c", "acceleration", "displacement", "holds velocities or displacements"},
      {"cosmos.v2c", "cm/sec2(04)", "counts (50)", "raw counts"},
      {"cosmos.v2c", "125.500000", "-999.00000", ":18: -999 lies far outside"},
      {"usgs.smc", "2 CORRECTED ACCELEROGRAM", "3 VELOCITY", ":1: The file holds velocities"},
      {"usgs.smc", "2 CORRECTED ACCELEROGRAM", "5 RESPONSE SPECTRA", ":1: The file holds a spectrum"},
      {"usgs.smc", "1.0000000E+02", "1.7000000E+38", ":18: The header gives no sampling rate"},
      {"usgs.smc", "        11", "        20", "it has 11 of the 20"},
      {"geonet.v2a", "points    11", "points    10", "announces"},
      {"geonet.v2a", "1255.000", "     NaN", ":27: “NaN.*” is not"},
      {"esm.asc", "ACCELERATION", "DISPLACEMENT", ":10: The file holds velocities"},
      {"esm.asc", "UNITS: cm/s^2", "UNITS: cm/s", ":8: The file holds velocities"},
      {"esm.asc", "ACCELERATION", "ACCELERATION RESPONSE SPECTRUM", ":10: The file holds a spectrum"},
      {"esm.asc", "NDATA: 11", "NDATA: 9", "has 11 values, but its header announces only 9"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(refused); k++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(load_changed(refused[k][0], refused[k][1], refused[k][2], &error));
    if (!g_regex_match_simple(refused[k][3], error->message, 0, 0))
      g_error("“%s” is not in “%s”", refused[k][3], error->message);
  }
}

HG_TEST("/record/agencies/notes") {
  static const char *const noted[][4] = {
      {"usgs.smc", "2 CORRECTED", "1 UNCORRECTED", "uncorrected"},
      {"geonet.v2a", "Corrected", "Uncorrected", "uncorrected"},
      {"esm.asc", "^2: 250.75", "^2: 25.075", "a peak of 25.075, but the largest value is 250.75."},
      {"cosmos.v2c", "approx    0", "approx   20", "0.11 s long, but it states 20 s"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(noted); k++) {
    g_autoptr(HgRecord) record = load_changed(noted[k][0], noted[k][1], noted[k][2], NULL);
    assert_waves(record);
    g_assert_cmpuint(record->notes->len, ==, 1);
    hg_assert_contains(g_array_index(record->notes, HgRecordNote, 0).message, noted[k][3]);
  }
}

HG_TEST("/record/agencies/each-channel-has-its-own-step") {
  g_autoptr(HgRecord) record = load_changed("csmip.v2", "AT  .010", "AT  .005", NULL);
  hg_assert_close(hg_record_find(record, "90", NULL)->dt, 0.01, 1e-14);
  hg_assert_close(hg_record_find(record, "2", NULL)->dt, 0.005, 1e-14);
}
