/* One wave, written as people and programs write it. It must come back whole, or be refused by name. */
#include <math.h>

#include "io/records/record.h"
#include "model/schema/problem.h"
#include "support/test.h"

enum { POINTS = 60, FLAWED = 30 };
#define STEP 0.02

/* In quarters, from −900 to 1500. */
static double wave(int k) {
  return round(4 * MIN(k / 12.0, 1) * (300 + 1200 * sin(0.21 * k))) / 4;
}

typedef struct {
  const char *head;
  const char *item; /* {a}, {t}, {m} and {k} are the value, its time in s and ms, and its number; {g} groups
                       thousands */
  int per_line;
  const char *tail;
  const char *flaw;  /* in place of one item */
  const char *said;  /* part of the refusal, or with `noted` of the note */
  const char *marks; /* what stand for the point and the comma that groups thousands */
  gboolean noted, asks;
} Layout;

static void append_number(GString *text, const char *format, double value, gboolean grouped,
                          const char *marks) {
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_autoptr(GString) number = g_string_new(g_ascii_formatd(digits, sizeof digits, format, value));
  *strchr(number->str, '.') = marks[0];
  if (grouped && value >= 1000)
    g_string_insert(number, 1, marks + 1);
  g_string_append(text, number->str);
}

/* {A} and {T} are in fields of seven. */
static char *write_out(const Layout *layout) {
  GString *text = g_string_new(layout->head);
  const char *marks = layout->marks != NULL ? layout->marks : ".,";
  for (int k = 0; k < POINTS; k++) {
    for (const char *at = k == FLAWED && layout->flaw != NULL ? layout->flaw : layout->item; *at != '\0';
         at++) {
      if (*at != '{') {
        g_string_append_c(text, *at);
        continue;
      }
      if (at[1] == 'k' || at[1] == 'm')
        g_string_append_printf(text, "%d", at[1] == 'k' ? k : (int)round(1000 * STEP) * k);
      else
        append_number(text, g_ascii_isupper(at[1]) ? "%7.2f" : "%.2f",
                      g_ascii_tolower(at[1]) == 't' ? k * STEP : wave(k), at[1] == 'g', marks);
      at += 2;
    }
    if ((k + 1) % MAX(layout->per_line, 1) == 0 || k + 1 == POINTS)
      g_string_append_c(text, '\n');
  }
  return g_string_free(g_string_append(text, layout->tail != NULL ? layout->tail : ""), FALSE);
}

static HgRecord *load(const Layout *layout, GError **error) {
  g_autofree char *text = write_out(layout);
  g_test_message("%s%s", layout->head, layout->item);
  return hg_record_load(hg_test_scratch_path("r.txt", text), error);
}

#define HEAD "dt = 0.02 s\nAcc (gal)\n"
#define GAL "Units: gal\n"

static const Layout readable[] = {
    {GAL, "{t} | {a}"},
    {"| t | acc (gal) |\n|---|---|\n", "| {t} | {a} |"},
    {GAL, "\"{t},{a}\""},
    {GAL, "\"{T} {A}\""},
    {GAL, "{t}\t{a}", .flaw = "{t}\t\t{a}"},
    {",t,,acc (gal)\n", ",{t},,{a},"},
    /* Thousands */
    {HEAD, "\"{g}\""},
    {HEAD, "{g}"},
    {GAL, "{t},\"{g}\""},
    {GAL, "{t};{g}", .marks = ",."},
    {GAL, "{t};{g}", .marks = ",\u202F"},
    {GAL, "{t}\t{g}", .marks = ".'"},
    /* Times and values along the rows */
    {GAL, "{t} {a} ", 4},
    {GAL, "{a} {t} ", 7},
    {GAL, "{t},{a},", POINTS},
    {GAL, "{t}\n{a}"},
    {GAL "NPTS= 60, DT= .02\n", "{T}{A}", 5},
    {GAL, "{t} {a} {t} {a}"},
    /* Fields that touch */
    {HEAD "(10F7.2)\n", "{A}", 10},
    {"dt = 0.02, (gal)\n", "{A}", 10, .asks = TRUE},
    {"dt = 0.02, (gal)\n", "{A}", 8, .marks = ",."},
    {GAL, "{T}{A}"},
    /* Counts */
    {GAL "60\n0.02\n", "{a}"},
    {GAL "0.02 60\n", "{a}"},
    {GAL "60 0.02\n", "{t} {a}"},
    {GAL "60\n0,02\n", "{a}", .marks = ",."},
    {GAL "0.02\n60\n(1F7.2)\n", "{A}"},
    {GAL "60 0.02\n", " {A}", 6},
    {"60 points at equal spacing of 0.02 sec\n8 points across, in (gal)\n", " {A}", 8, "*** End Data ***\n"},
    {GAL "59 points\n", "{t} {a}", .said = "announces only 59", .noted = TRUE},
    {GAL "7 60 0.02\n", "{a}", .said = "7, above the values", .noted = TRUE},
    /* Headers, remarks and trailers */
    {"########\n# 1940 El Centro\n#\n########\n" HEAD, "{a}", .tail = "-----\nEND\n"},
    {GAL "34.69,135.18,Kobe\n", "{t},{a}"},
    {"1995,1,17,Kobe\n" GAL, "{t},{a}"},
    {GAL "17-Jan-1995\n####\n", "{t} {a}"},
    {"dt = 0.02, (gal)\n1.5 x design level\n", "{a}"},
    {GAL "Peak velocity\n", "{t} {a}"},
    {GAL "M 7.3\n", "{t} {a}"},
    {GAL "Duration 20 s\n", "{k} {t} {a}"},
    {"dt = 0.02, (gal)\nEl Centro north south wave\n", " {A}", 5, .asks = TRUE},
    {GAL "17.01.1995\n1940 El Centro\n", "{t} {a}"},
    {GAL, "{t},{a}", .tail = "\nPeak,1500.0\n", .said = "from line 63 on", .noted = TRUE},
    {HEAD, "{a}", .tail = "60 points written\n", .said = "from line 63 on", .noted = TRUE},
    {"time (s),acc (gal),note\n", "{t},{a},\"a, b\"", .flaw = "{t},{a},3"},
    {"time,acc (gal),note\n", "{t},{a}", .flaw = "{t},{a},2nd peak"},
    {"time acc(gal) note\n", "{t} {a} all well"},
    {"time,acc,note\ns,gal,-\n", "{t},{a},ok"},
    {"time,acc (gal),note\n", "{t} s,{a} gal,ok"},
    {"site;time;flag;acc (gal)\n", "KOB;{t};ok;{a}"},
    {"time,acc (gal)\n", "{t},{a}", .flaw = "{t},{a},,max,1500"},
    {GAL, "{t} {a}", .flaw = "sensor checked\n{t} {a}"},
    {GAL, "{t},{a}", .flaw = ",,\n{t},{a}"},
    {HEAD, "{a}\n"},
    {HEAD, "{a}", .flaw = "\n{a}", .said = "the first at line 33", .noted = TRUE},
    {"Scale factor = 2.5\n" HEAD, "{a}", .said = "2.5 is not applied", .noted = TRUE},
    {"60 points\n" HEAD, "{a}", .tail = "Peak 1500.0\n", .said = "from line 64 on", .noted = TRUE},
    /* Units in the rows */
    {GAL, "{m} ms,{a}"},
    {GAL, "{m},ms,{a}"},
    {"", "{t} s,{a} gal,"},
    {"", "{t} {a} gal"},
    {"", "{t} s {a} cm/s2"},
    {"", "{t},{a},gal"},
    {"", "{t},-{k}.5 cm/s,{a} gal"},
    {GAL, "{t} {a} G"},
    {GAL, "{t},{a}", .flaw = "{t},{a},min"},
    {"time (μs),acc (gal)\n", "{m}000,{a}"},
    {"Time in milliseconds\n" GAL, "{m} {a}"},
    {GAL "Kobe(1995) NS\n", "{t} {a}"},
    {GAL "KOBE_H NS\n", "{t} {a}"},
    {"time (relative) (s),acc (gal)\n", "{t},{a}"},
    /* Columns that are no motion */
    {GAL, "1,{t},{a}", .said = "column 1", .noted = TRUE},
    {GAL, "0,{t},{a}", .said = "column 1", .noted = TRUE},
    {GAL, "{t},7,{a}", .said = "column 2", .noted = TRUE},
    {HEAD, "7,{a}", .said = "column 1", .noted = TRUE},
    {GAL, "2011 3 11 {t} {a}", .flaw = "2011 3 12 {t} {a}", .said = "column 1", .noted = TRUE},
    {GAL "time,v,d,a\n", "{t},1{k}.5,-{k}.5,{a}", .flaw = "{t},0,0,{a}"},
    {GAL "t,x,vx,ax\n", "{t},-{k}.5,-{k}.5,{a}"},
    {GAL "time,V,L,T1\n", "{t},{a},-{k}.5,-{k}.5"},
    /* Row numbers and clocks */
    {"dt = 0.02\n,acc (gal)\n", "{k},{a}"},
    {"dt = 0.02, (gal)\n,0\n", "{k},{a}"},
    {"time acc(gal)\n", "{k} {t} {a}"},
    {"stamp,acc (gal)\n", "2000-01-01T23:59:0{t}Z,{a}"},
    {"date time acc(gal)\n", "2000/01/01 12:00:0{t} {a}"},
};

HG_TEST("/record/layouts/readable") {
  for (const Layout *layout = readable; layout < readable + G_N_ELEMENTS(readable); layout++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(HgRecord) record = load(layout, &error);
    g_assert_no_error(error);
    g_assert_cmpint(record->must_choose, ==, layout->asks);
    const HgRecordComponent *component =
        layout->asks ? hg_record_find(record, "rows", NULL) : record->components->pdata[0];
    g_assert_true(component->has_unit && component->unit == HG_MOTION_GAL);
    hg_assert_close(component->dt > 0 ? component->dt : record->likely_dt, STEP, 1e-12);
    g_assert_cmpuint(component->values->len, ==, POINTS);
    for (int k = 0; k < POINTS; k++)
      hg_assert_close(g_array_index(component->values, double, k), wave(k), 1e-14);
    g_assert_cmpuint(record->notes->len, ==, layout->noted);
    if (layout->noted)
      hg_assert_contains(g_array_index(record->notes, HgRecordNote, 0).message, layout->said);
  }
}

static const Layout refused[] = {
    {HEAD, "{a}", .flaw = "########", .said = ":33: A value is missing: “########”"},
    {HEAD, "{a}", .flaw = "#", .said = ":33: A value is missing"},
    {HEAD "###\n", "{a}", .said = ":3: A value is missing"},
    {HEAD, "{a}", .tail = "*******\n", .said = ":63: A value is missing"},
    {HEAD, "{a}", .flaw = "\"\"", .said = ":33: A value is missing: its cell is empty"},
    {HEAD, "{a}", .flaw = "-9999", .said = ":33: -9999 lies far outside"},
    {HEAD, "{a}", .flaw = "no data", .said = ":33: “no” is not"},
    {HEAD, "{a}", .flaw = "- 12.5", .said = ":33: “-” is not"},
    {HEAD, "{a}", .flaw = "(12.5)", .said = ":33: “(12.5)” is not"},
    {HEAD, "{A}", 10, .flaw = "*******", .said = ":6: A value is missing"},
    {HEAD, "{A}", 10, .flaw = "       ", .said = ":6: "},
    {"NS,EW\n", "{a},{a}", .flaw = ",{a}", .said = ":32: A value is missing"},
    {"NS\tEW\n", "{a}\t{a}", .flaw = "\t", .said = ":32: A value is missing"},
    {GAL, "{t},{a}", .flaw = "{t},1.2 E+01", .said = ":32: “E+01” is not"},
    {GAL, "{t},########", .said = ":2: A value is missing"},
    {GAL, "{t},NaN", .said = ":2: “NaN” is not"},
    {GAL, "{t},{g}", .said = "thousands"},
    {GAL, "{t} {g}", .marks = ". ", .said = "thousands"},
    {HEAD, "57{k}", .flaw = "\"1,398\"", .said = ":33: The comma in “1,398”"},
    {HEAD, "57{k}", .flaw = "1.398", .said = ":33: The point in “1.398”"},
    {GAL, "{t} {a} ", 4, .flaw = "", .said = ":9: "},
    {"6000\n0.02\n", "{a}", .said = ":1: 6000 seems to be the number of values, but 60 follow"},
    {"80 0.02\n", " {A}", 6, .said = ":1: 80 seems to be the number of values, but 60 follow"},
    {"Number of samples: 80\n", "{t} {a}", .said = "it has 60 of the 80"},
    {"NPTS= 120, DT= .02\n", "{t} {a}", .said = "it has 60 of the 120"},
    {"50 points\n", "{a}", .said = "has 60 values, but its header announces only 50"},
    {"0.005\n", "{a}", .said = ":1: 0.005 may be the time step or the first value"},
    {"61 points\n", "{a}", .tail = "12.5", .said = ":62: The file is cut short: it has 60 of the 61"},
    {"(10F7.2)\n", " {k}", 10, .said = ":1: The format 10F7.2 has decimals"},
    {"NS\n", "{a}", .flaw = "EW\n{a}", .said = ":32: A second series starts here"},
    {"# NS\n", "{a}", .flaw = "# EW\n{a}", .said = ":32: A second series starts here"},
    {"Velocity (cm/s), integrated from acceleration\n", "{t} {a}", .said = ":1: The file holds velocities"},
    {"# file: x.acc\n# units: cm/s\n", "{a}", .said = ":2: The file holds velocities"},
    {"time (ticks),acc\n", "{t},{a}", .said = ":1: “ticks” is not a known unit of time"},
    {"time [1/100 s],acc\n", "{t},{a}", .said = ":1: “1/100 s” is not a known unit of time"},
    {"", "{t} days,{a}", .said = ":1: “days” is not a known unit of time"},
    {"time (s),acc\n", "{m} ms,{a}", .said = ":2: The unit “ms” is not"},
    {GAL, "{t},{a} g", .said = ":2: The unit “g” is not"},
    {"", "{t},{a} gal", .flaw = "{t},0.3 g", .said = ":31: The unit “g” is not"},
    {"", "{t},{a}", .flaw = "{t},0.3 g", .said = ":31: The unit “g” is not"},
    {"", "{t} {a} cm/s", .said = "The file holds velocities"},
    {"time,v,d\n", "{t},{a},{a}", .said = "The file holds velocities"},
    {"time,acc,note,by\n", "{t},{a},ok,me", .flaw = "{t},1,234.50,ok", .said = ":32: This row has 3"},
    {"time,acc,note,by\n", "{t},{a},ok,me", .flaw = "{t},12,5,ok", .said = ":32: This row has 3"},
    {"P 9.98 1.5\n", "1{t} {a}", .said = ":1: The line mixes"},
    {"P 0.0 1.5\nP 0.5 2.5\n", "1{t} {a}", .said = ":1: The line mixes"},
    {HEAD "P 1.5\nP 2.5\n", "{a}", .said = ":3: The line mixes"},
    {"<series>\n", "<value>{a}</value>", .said = "CSMIP V2, COSMOS, USGS SMC, GeoNet, ESM"},
    {"1.5 2.5 3.5\n4.5 5.5 6.5\n", " {A}", 6, .said = "CSMIP V2, COSMOS, USGS SMC, GeoNet, ESM"},
};

HG_TEST("/record/layouts/refused") {
  for (const Layout *layout = refused; layout < refused + G_N_ELEMENTS(refused); layout++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(load(layout, &error));
    g_assert_error(error, HG_ERROR, HG_ERROR_INVALID);
    hg_assert_contains(error->message, layout->said);
  }
}

HG_TEST("/record/layouts/a-time-starts-each-row-of-a-series") {
  const char *rows = "0.0 1 2 3 4 5\n0.1 6 7 8 9 8\n0.2 7 6 5 4 3\n";
  g_autofree char *with_step = g_strconcat("dt = 0.02\n", rows, NULL);
  g_autoptr(HgRecord) open = hg_record_load(hg_test_scratch_path("open", rows), NULL);
  g_autoptr(HgRecord) settled = hg_record_load(hg_test_scratch_path("settled", with_step), NULL);
  g_assert_true(open->must_choose);
  hg_assert_close(hg_record_find(open, "1", NULL)->dt, 0.1, 1e-12);
  hg_assert_close(hg_record_find(open, "rows", NULL)->dt, 0.02, 1e-12);
  g_assert_cmpuint(settled->components->len, ==, 1);
  g_assert_cmpuint(hg_record_find(settled, "rows", NULL)->values->len, ==, 15);
}

HG_TEST("/record/layouts/minutes-are-not-seconds") {
  static const char *const heads[] = {"time (min),acc\n", "t_min,acc\n", "time in minutes,acc\n"};
  for (gsize k = 0; k < G_N_ELEMENTS(heads); k++) {
    g_autoptr(HgRecord) record = load(&(Layout){heads[k], "{t}e-2,{a}"}, NULL);
    hg_assert_close(hg_record_find(record, "acc", NULL)->dt, 60 * STEP / 100, 1e-12);
  }
  g_autoptr(HgRecord) record = load(&(Layout){"dt = 0.0002 min\n", "{a}"}, NULL);
  g_assert_cmpfloat(hg_record_find(record, "1", NULL)->dt, ==, 0);
}

HG_TEST("/record/layouts/a-second-series-after-the-count") {
  g_autofree char *second = write_out(&(Layout){"second\n", "EW {a}"});
  g_autoptr(GError) error = NULL;
  g_assert_null(load(&(Layout){"Number of points: 60\n", "{a}", .tail = second}, &error));
  hg_assert_contains(error->message, ":62: More values follow");
}

HG_TEST("/record/layouts/commas-that-may-be-decimal") {
  static const struct {
    const char *text;
    guint notes;
  } files[] = {
      {"0,5\n1,25\n2,5\n3,75\n", 1},
      {"Acc (gal)\n0,5\n1,25\n-2,5\n1,75\n", 1},
      {"0,5\n0,7\n0,2\n0,4\n0,5\n0,7\n0,2\n0,4\n0,5\n0,7\n0,2\n0,4\n", 1},
      {"step,acc\n0,5\n1,25\n2,5\n3,75\n", 0},
      {"0,5\n1,-25\n2,5\n3,75\n", 0},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(files); k++) {
    g_autoptr(HgRecord) record = hg_record_load(hg_test_scratch_path("r.txt", files[k].text), NULL);
    g_assert_cmpuint(record->notes->len, ==, files[k].notes);
    if (files[k].notes > 0)
      hg_assert_contains(g_array_index(record->notes, HgRecordNote, 0).message, "decimal commas");
  }
}
