#include <math.h>

#include "results/json/writers.h"
#include "results/yielding/yielding.h"

/* A history is kept as floats, so more digits than these would be noise. */
static double to_seven_digits(double value) {
  double unit = pow(10, floor(log10(fabs(value))) - 6);
  return isnormal(unit) ? round(value / unit) * unit : value;
}

static void write_place(HgJson *json, const HgYieldRecord *yielding, const HgYieldSite *site) {
  hg_json_string(json, "member", hg_yielding_layout(yielding)->members[site->member].member->item.id);
  hg_json_number(json, "at", site->at);
}

static void write_events(HgJson *json, const HgYieldRecord *yielding) {
  hg_json_array(json, "events");
  for (int k = 0; k < hg_yielding_n_events(yielding); k++) {
    const HgYieldEvent *event = hg_yielding_event(yielding, k);
    if (!event->leading)
      continue;
    hg_json_row(json, NULL);
    hg_json_number(json, "step", event->step);
    hg_json_string(json, "event", hg_stage_name(event->stage));
    write_place(json, yielding, hg_yielding_site(yielding, event->site));
    hg_json_end(json);
  }
  hg_json_end(json);
}

static void write_history(HgJson *json, const HgYieldRecord *yielding, int site) {
  static const char *const keys[2][3] = {{"strain", "curvature_y", "curvature_z"}, {"N", "My", "Mz"}};
  g_autoptr(GArray) history = hg_yielding_history(yielding, site);
  const HgSectionPoint *points = (const HgSectionPoint *)history->data;
  int count = (int)history->len;
  g_autofree double *values = g_new(double, count);
  hg_json_object(json, "history");
  for (int p = 0; p < count; p++)
    values[p] = points[p].step;
  hg_json_numbers(json, "step", values, count);
  for (int forces = 0; forces < 2; forces++)
    for (int k = 0; k < (hg_yielding_site(yielding, site)->truss ? 1 : 3); k++) {
      for (int p = 0; p < count; p++)
        values[p] = to_seven_digits(forces ? points[p].forces[k] : points[p].strains[k]);
      hg_json_numbers(json, keys[forces][k], values, count);
    }
  hg_json_end(json);
}

static void write_fibers(HgJson *json, const HgYieldRecord *yielding, int site, int step) {
  static const struct {
    const char *key;
    glong offset;
  } columns[] = {
      {"y", G_STRUCT_OFFSET(HgFiberReading, fiber.y)},
      {"z", G_STRUCT_OFFSET(HgFiberReading, fiber.z)},
      {"area", G_STRUCT_OFFSET(HgFiberReading, fiber.area)},
      {"strain", G_STRUCT_OFFSET(HgFiberReading, strain)},
      {"stress", G_STRUCT_OFFSET(HgFiberReading, stress)},
  };
  g_autoptr(GArray) fibers = hg_yielding_fibers(yielding, site, step);
  g_autofree double *values = g_new(double, fibers->len);
  hg_json_object(json, "fibers");
  for (gsize c = 0; c < G_N_ELEMENTS(columns); c++) {
    for (guint f = 0; f < fibers->len; f++)
      values[f] = to_seven_digits(
          G_STRUCT_MEMBER(double, &g_array_index(fibers, HgFiberReading, f), columns[c].offset));
    hg_json_numbers(json, columns[c].key, values, (int)fibers->len);
  }
  hg_json_end(json);
}

static void write_summary(HgJson *json, const HgYieldRecord *yielding, const HgYieldSite *site) {
  write_place(json, yielding, site);
  hg_json_number(json, "ductility", site->ductility);
  for (HgStage stage = HG_STAGE_YIELDED; stage < HG_N_STAGES; stage++)
    if (site->reached[stage] >= 0)
      hg_json_number(json, hg_stage_name(stage), site->reached[stage]);
}

void hg_json_yielding(HgJson *json, const HgYieldRecord *yielding, const HgSteps *steps, int sections) {
  int last = steps != NULL ? hg_steps_get(steps, hg_steps_count(steps) - 1)->number : 0;
  g_autoptr(GArray) worst = hg_yielding_worst_sites(yielding);
  hg_json_object(json, "yielding");
  write_events(json, yielding);
  hg_json_array(json, "sections");
  for (int k = 0; k < (int)worst->len; k++) {
    int site = g_array_index(worst, int, k);
    (k < sections ? hg_json_object : hg_json_row)(json, NULL);
    write_summary(json, yielding, hg_yielding_site(yielding, site));
    if (k < sections) {
      write_history(json, yielding, site);
      write_fibers(json, yielding, site, last);
    }
    hg_json_end(json);
  }
  hg_json_end(json);
  hg_json_end(json);
}
