/* PEER, K-NET and ESM files: one component, which runs along the rows and whose length the head states. */
#include <math.h>

#include "io/records/reader.h"

#define PEER_COUNT "^(?|NPTS\\s*=\\s*(\\d+).*DT|(\\d+)[\\s,;].*NPTS\\W+DT)"
#define PEER_STEP "^(?|NPTS.*DT\\s*=\\s*" HG_RECORD_NUMBER "|\\d+[\\s,;]+" HG_RECORD_NUMBER ".*NPTS)"
#define KNET_SCALE "^Scale Factor\\W+"

/* Columns of times and accelerations may have kept the header that they came with. */
static gboolean is_one_series(const HgRecordText *text, double count) {
  guint width = hg_record_row(text, 0)->len;
  g_autoptr(GArray) first = hg_record_column(text, 0, width);
  return width == 1 || !(count == text->rows->len || (first->len >= 10 && hg_record_climbs(first)));
}

gboolean hg_record_is_peer(const HgRecordText *text) {
  int line = 0;
  double count = hg_record_head_number(text, PEER_COUNT, &line);
  return line > 0 && is_one_series(text, count);
}

gboolean hg_record_read_peer(HgRecord *record, const HgRecordText *text, GError **error) {
  int line = 0;
  double count = hg_record_head_number(text, PEER_COUNT, &line);
  record->format = HG_RECORD_PEER;
  double dt = hg_record_head_number(text, PEER_STEP, NULL);
  if (count < 2 || dt <= 0)
    return hg_record_refuse(text, line, error, _("NPTS must be at least 2, and DT must be positive."));
  HgRecordLabel label;
  if (!hg_record_head_label(text, text->head, &label, error))
    return FALSE;
  g_autoptr(GArray) values = hg_record_take_counted(text, count, error);
  if (values == NULL || !hg_record_check_fillers(text, values, error))
    return FALSE;

  int kind_line = 0;
  g_autofree char *kind = hg_record_head_text(text, "(TIME (?:SERIES|HISTORY) IN)", &kind_line);
  record->title = g_strdup(kind_line > 1 ? hg_record_line(text, kind_line - 1) : "");
  g_autofree char *name = hg_record_capture(",\\s*([\\w-]+)\\s*(?:\\([^()]*\\))?$", record->title);
  hg_record_add(record, name, g_steal_pointer(&values), dt, &label);
  return TRUE;
}

gboolean hg_record_is_knet(const HgRecordText *text) {
  g_autofree char *key = hg_record_head_text(text, "^(Sampling Freq\\(Hz\\)|Duration Time\\(s\\))", NULL);
  return key != NULL;
}

static gboolean read_knet_field(const HgRecordText *text, const char *name, const char *pattern,
                                double *value, GError **error) {
  int line = text->head;
  *value = hg_record_head_number(text, pattern, &line);
  return *value > 0 || hg_record_refuse_header(text, line, name, error);
}

/* KiK-net numbers its channels: three down the borehole, and then three at the surface. */
static char *knet_direction(const HgRecordText *text) {
  static const char *const channels[] = {"NS1", "EW1", "UD1", "NS2", "EW2", "UD2"};
  g_autofree char *name = hg_record_head_text(text, "^Dir\\.\\W+(\\S+)", NULL);
  gboolean numbered = name != NULL && hg_record_matches("^[1-6]$", name);
  return g_strdup(numbered ? channels[name[0] - '1'] : name);
}

gboolean hg_record_read_knet(HgRecord *record, const HgRecordText *text, GError **error) {
  double rate = 0, duration = 0, gals = 0, counts = 0;
  if (!read_knet_field(text, "Sampling Freq", "^Sampling Freq\\(Hz\\)[\\s,;]*" HG_RECORD_NUMBER, &rate,
                       error) ||
      !read_knet_field(text, "Duration Time", "^Duration Time\\(s\\)[\\s,;]*" HG_RECORD_NUMBER, &duration,
                       error) ||
      !read_knet_field(text, "Scale Factor", KNET_SCALE HG_RECORD_NUMBER "\\s*\\(gal\\)", &gals, error) ||
      !read_knet_field(text, "Scale Factor", KNET_SCALE ".*/\\s*" HG_RECORD_NUMBER, &counts, error) ||
      !hg_record_check_whole(text, round(duration * rate), error) ||
      (text->numbers->len > round(duration * rate) && !hg_record_check_gaps(text, error)))
    return FALSE;

  GArray *values = g_array_copy(text->numbers);
  double sum = 0;
  for (guint k = 0; k < values->len; k++)
    sum += g_array_index(values, double, k);
  for (guint k = 0; k < values->len; k++)
    g_array_index(values, double, k) -= sum / values->len;

  g_autofree char *station = hg_record_head_text(text, "^Station Code\\W+(.*)", NULL);
  g_autofree char *origin = hg_record_head_text(text, "^Origin Time\\W+(.*)", NULL);
  g_autofree char *name = knet_direction(text);
  record->format = HG_RECORD_KNET;
  record->title = g_strjoin(", ", station, origin, NULL);
  hg_record_add(record, name, values, 1 / rate,
                &(HgRecordLabel){.units = 1, .unit = HG_MOTION_GAL, .factor = gals / counts});
  return TRUE;
}

#define ESM_FIELD(key) "^" key ":\\s*"

/* The Engineering Strong Motion database and ITACA write the DYNA header: a key and a value on each line. */
gboolean hg_record_is_esm(const HgRecordText *text) {
  g_autofree char *key = hg_record_head_text(text, ESM_FIELD("(SAMPLING_INTERVAL_S|NDATA)"), NULL);
  g_autofree char *other = hg_record_head_text(text, ESM_FIELD("(EVENT_NAME|DATA_TYPE|STREAM)"), NULL);
  return key != NULL && other != NULL;
}

static gboolean check_esm_kind(const HgRecordText *text, const char *unit, int unit_line, GError **error) {
  int line = 0;
  g_autofree char *kind = hg_record_head_text(text, ESM_FIELD("DATA_TYPE") "(.+)", &line);
  if (kind != NULL && hg_record_matches("spectr", kind))
    return hg_record_refuse_spectrum(text, line, error);
  if (kind != NULL && hg_record_matches("^(vel|dis)", kind))
    return hg_record_refuse_other(text, line, error);
  return unit == NULL || !hg_record_matches("^[cm]?m(/s)?$", unit) ||
         hg_record_refuse_other(text, unit_line, error);
}

gboolean hg_record_read_esm(HgRecord *record, const HgRecordText *text, GError **error) {
  int unit_line = 0, count_line = text->head;
  g_autofree char *unit = hg_record_head_text(text, ESM_FIELD("UNITS") "(.+)", &unit_line);
  if (!check_esm_kind(text, unit, unit_line, error))
    return FALSE;
  double count = hg_record_head_number(text, ESM_FIELD("NDATA") "(\\d+)", &count_line);
  if (count < 2)
    return hg_record_refuse_header(text, count_line, "NDATA", error);
  if (!is_one_series(text, count))
    return hg_record_read_columns(record, text, error);
  g_autoptr(GArray) values = hg_record_take_counted(text, count, error);
  if (values == NULL || !hg_record_check_fillers(text, values, error))
    return FALSE;
  g_autofree char *event = hg_record_head_text(text, ESM_FIELD("EVENT_(?:NAME|ID)") "(?!None$)(\\S.*)", NULL);
  g_autofree char *station = hg_record_head_text(text, ESM_FIELD("STATION_CODE") "(\\S.*)", NULL);
  g_autofree char *name = hg_record_head_text(text, ESM_FIELD("STREAM") "(\\S+)", NULL);
  record->format = HG_RECORD_ESM;
  record->title = event != NULL ? g_strjoin(", ", event, station, NULL) : g_strdup(station);
  hg_record_compare_peak(text, count_line, values,
                         hg_record_head_number(text, ESM_FIELD("PGA_CM/S\\^2") HG_RECORD_NUMBER, NULL));
  HgRecordLabel label = hg_record_label_of(unit);
  hg_record_add(record, name, g_steal_pointer(&values), hg_record_head_step(text), &label);
  return TRUE;
}
