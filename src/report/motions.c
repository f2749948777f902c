/* The ground motions: their peaks, and the trace and spectrum of each. */
#include <glib/gi18n-lib.h>

#include "loads/motions/oscillator.h"
#include "report/sections.h"

static const double DAMPING = 0.05, WITH_CHARTS = 240; /* points */

static HgTable *tabulate_motions(const HgModel *model) {
  HgTable *table = hg_table_new(_("Ground motions and their peaks, before an analysis scales them"),
                                model->units, HG_GROUP_MOTIONS);
  hg_table_add_text_column(table, _("Motion"));
  hg_table_add_column(table, _("Points"), HG_Q_NUMBER)->given = TRUE;
  hg_table_add_column(table, _("Time step"), HG_Q_TIME)->given = TRUE;
  hg_table_add_column(table, _("Duration"), HG_Q_TIME)->given = TRUE;
  hg_table_add_column(table, _("Acceleration"), HG_Q_ACCELERATION);
  hg_table_add_column(table, _("Velocity"), HG_Q_VELOCITY);
  double metres = hg_units_si(model->units, HG_Q_LENGTH);
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MOTIONS); k++) {
    const HgMotion *motion = hg_model_get(model, HG_GROUP_MOTIONS, k);
    hg_table_begin_row(table, motion->item.id);
    hg_table_add_text(table, motion->item.id);
    hg_table_add_number(table, motion->values->len);
    hg_table_add_number(table, motion->dt);
    hg_table_add_number(table, (motion->values->len - 1) * motion->dt);
    hg_table_add_number(table, hg_motion_peak_acceleration(motion) / metres);
    hg_table_add_number(table, hg_motion_peak_velocity(motion) / metres);
  }
  return table;
}

void hg_report_add_motions(HgFlow *flow, const HgSubject *subject) {
  const HgModel *model = subject->layout->model;
  if (hg_model_count(model, HG_GROUP_MOTIONS) == 0)
    return;
  hg_flow_begin_section(flow, _("Ground motions"));
  hg_flow_add_table(flow, tabulate_motions(model));
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MOTIONS); k++) {
    const HgMotion *motion = hg_model_get(model, HG_GROUP_MOTIONS, k);
    GPtrArray *charts = hg_charts_new();
    g_ptr_array_add(charts, hg_motion_trace_chart(motion, 1, model->units));
    g_ptr_array_add(charts,
                    hg_motion_spectrum_chart(motion, 1, DAMPING, HG_SPECTRUM_ACCELERATION, model->units));
    hg_flow_make_room(flow, 0, WITH_CHARTS);
    hg_flow_add_text(flow, HG_TEXT_HEADING, _("Motion %s"), motion->item.id);
    hg_flow_add_charts(flow, charts);
  }
}
