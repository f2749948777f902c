#include "support/test.h"

#include "io/records/record.h"
#include "model/schema/problem.h"

#define PEER(kind, count) "PEER RECORD\nTest, 1/1/2000, Site, 090\n" kind "\n" count "\n"
#define IN_G "ACCELERATION TIME SERIES IN UNITS OF G"
#define KNET(direction, duration)                                                                            \
  "Origin Time       2000/01/01 00:00:00\nStation Code      TST001\nSampling Freq(Hz) 100Hz\n"               \
  "Duration Time(s)  " duration "\nDir.              " direction                                             \
  "\nScale Factor      2000(gal)/8000\nMemo.\n"
#define JMA                                                                                                  \
  "SITE CODE= 000試験所,35.0,135.0\r\n LAT.= 35\r\n LON.= 135\r\n SAMPLING RATE= 50Hz\r\n"                \
  " UNIT  = gal(cm/s/s)\r\nINITIAL TIME = 2000 01 01 00 00 00\r\n NS,EW,UD\r\n"

enum { UNSTATED = -1 };

/* The last component of each is 0.5, −1.5, 1. */
static const struct {
  const char *text, *name;
  double dt;
  int unit;
} readable[] = {
    {PEER(IN_G, "NPTS=  3, DT=   .0100 SEC,") "  .5000E+00 -.1500E+01\n  .1000E+01", "090", 0.01,
     HG_MOTION_G},
    {PEER(IN_G, "3  0.0200  NPTS, DT") "0.5D+00-0.15D+01 0.1E 01 0.0\n", "090", 0.02, HG_MOTION_G},
    {KNET("N-S", "0.03") "  102  94\n  104\n", "N-S", 0.01, HG_MOTION_GAL},
    {KNET("5", "0.03") "  102  94  104\n", "EW2", 0.01, HG_MOTION_GAL},
    {JMA "1,2,0.5\r\n2,3,-1.5\r\n3,4,1\r\n", "UD", 0.02, HG_MOTION_GAL},
    {"29.00 0.5\n29.02 -1.5\n29.04 1\n", "1", 0.02, UNSTATED},
    {"0.5\r-1.5\r1\r", "1", 0, UNSTATED},
    {"0,50\n-1,50\n1,00\n", "1", 0, UNSTATED},
    {"1 0.5\n2 -1.5\n3 1\n", "1", 0, UNSTATED},
    {"# dt = 5 ms\n# units: m/s^2\n0.5 # first\n\n−1.5\n１\n", "1", 0.005, HG_MOTION_SI},
    {"# Station G, peak (g) 0.3\n0.5\n-1.5\n1\n", NULL, 0, UNSTATED},
    {"acc (0.1 gal)\n0.5\n-1.5\n1\n", "acc", 0, UNSTATED},
    {"Zeit;a [cm/s²]\n0;0,5\n0,01;-1,5\n0,02;1\n", "a", 0.01, HG_MOTION_GAL},
    {"t,a (g)\n0,\"0,5\"\n\"0,01\",\"-1,5\"\n\"0,02\",1\n", "a", 0.01, HG_MOTION_G},
    {"time acc vel\nms mm/s2 mm/s\n0 500 7\n10 -1500 8\n20 1000 9\n", "acc", 0.01, HG_MOTION_SI},
    {"No,時間,加速度(gal),\n1,0,0.5,\n2,0.1,-1.5,\n3,0.2,1,\n,,,\n", "加速度", 0.1, HG_MOTION_GAL},
    {"0,0.5,ok\n0.1,-1.5,ok\n0.2,1,ok\n", "1", 0.1, UNSTATED},
    {"0.5 -1.5 1\n", "rows", 0, UNSTATED},
    {"a (g),time\n0.5,0\n-1.5,0.1\n1,0.2\n", "a", 0.1, HG_MOTION_G},
};

static HgRecord *load(const char *text, GError **error) {
  return hg_record_load(hg_test_scratch_path("r.txt", text), error);
}

HG_TEST("/record/formats") {
  for (gsize k = 0; k < G_N_ELEMENTS(readable); k++) {
    g_test_message("%s", readable[k].text);
    g_autoptr(GError) error = NULL;
    g_autoptr(HgRecord) record = load(readable[k].text, &error);
    g_assert_no_error(error);
    const HgRecordComponent *last = record->components->pdata[record->components->len - 1];
    if (readable[k].name != NULL)
      g_assert_cmpstr(last->name, ==, readable[k].name);
    g_assert_cmpint(last->has_unit ? (int)last->unit : UNSTATED, ==, readable[k].unit);
    g_assert_cmpuint(last->values->len, ==, 3);
    hg_assert_all_close(&g_array_index(last->values, double, 0), ((double[]){0.5, -1.5, 1}), 3, 1e-14);
    hg_assert_close(last->dt, readable[k].dt, 1e-14);
    g_assert_false(record->must_choose);
  }
}

HG_TEST("/record/refusals") {
  static const char *const refused[][2] = {
      {"", "r.txt:1: The file ends without"},
      {"Dear colleague,\nno numbers here.\n", "r.txt:2: The file ends without"},
      {PEER(IN_G, "NPTS= 4, DT= .01") ".1 .2 .3\n", ":5: The file is cut short: it has 3 of the 4"},
      {PEER(IN_G, "NPTS= 3, DT= .01") ".1E-02 .2E-02\n.3", ":6: The file is cut short"},
      {PEER(IN_G, "NPTS= 2, DT= .01") ".1 .2 .3\n", ":5: The file has 3 values"},
      {PEER(IN_G, "NPTS= 2, DT= 0") ".1 .2\n", ":4: NPTS must"},
      {PEER("VELOCITY TIME SERIES IN UNITS OF CM/S", "NPTS= 2, DT= .01") ".1 .2\n",
       ":3: The file holds velocities"},
      {KNET("N-S", "1") "1 2 3\n", ":8: The file is cut short"},
      {KNET("N-S", "0.03") "1e308 1e308 1e308\n", "too large to calculate with"},
      {"SAMPLING RATE= 1e-320Hz\n1\n2\n", "too large to calculate with"},
      {KNET("N-S", "?") "1 2 3\n", "no valid “Duration Time”"},
      {JMA "1,2,3\r\n4,5", ":9: The file is cut short"},
      {"t,disp (cm)\n0,1\n0.1,2\n", ":1: The file holds velocities"},
      {"Period,Sa (g)\n0.1,1\n0.2,2\n", ":1: The file holds a spectrum"},
      {"0 1\n0.02 2\n0.04 1\n0.08 2\n0.1 0\n", ":4: The time steps are uneven: the time is 0.08 where 0.06"},
      {"dt = 0.01\n0 1\n0.02 2\n", ":3: The times are 0.02 s apart"},
      {"0 x\n0.1 2\n0.2 3\n", ":1: The line mixes"},
      {"t,a\nNaN,0\n0.1,2\n0.2,3\n", ":2: “NaN” is not"},
      {"1 0:00 3 4 5 6\n2\n", ":2: The file is cut short"},
      {"1\n#N/A\n2\n", ":2: “#N/A” is not"},
      {"1\n1e999\n", ":2: “1e999” is not"},
      {"0,1,2\n0.1,,3\n", ":2: A value is missing"},
      {"0.0\t1,234\n0.1\t5\n", ":1: The comma in “1,234”"},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(refused); k++) {
    g_test_message("%s", refused[k][0]);
    g_autoptr(GError) error = NULL;
    g_assert_null(load(refused[k][0], &error));
    g_assert_error(error, HG_ERROR, HG_ERROR_INVALID);
    hg_assert_contains(error->message, refused[k][1]);
  }
}

HG_TEST("/record/encodings") {
  for (const char *const *name = (const char *[]){"CP932", "EUC-JP", "UTF-16", "UTF-16BE", NULL}; *name;
       name++) {
    gsize size = 0;
    g_autofree char *data = g_convert(JMA "1,2,3\r\n4,5,6\r\n", -1, *name, "UTF-8", NULL, &size, NULL);
    const char *path = hg_test_scratch_path(*name, NULL);
    g_assert_true(g_file_set_contents_full(path, data, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_autoptr(HgRecord) record = hg_record_load(path, NULL);
    g_assert_cmpstr(record->title, ==, "000試験所");
    g_assert_cmpint(record->format, ==, HG_RECORD_JMA);
    g_assert_true(hg_record_find(record, "e-w", NULL) == record->components->pdata[1]);
  }
}

HG_TEST("/record/rounded-times") {
  g_autoptr(GString) text = g_string_new(NULL);
  for (int k = 0; k <= 128; k++)
    g_string_append_printf(text, "%de-3 1\n", (k * 1000 + 64) / 128);
  g_autoptr(HgRecord) record = load(text->str, NULL);
  hg_assert_close(hg_record_find(record, "1", NULL)->dt, 1.0 / 128, 1e-12);
}
