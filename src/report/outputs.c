/* Tables and plots, as outputs.h offers them. */
#include <glib/gi18n-lib.h>

#include "report/sections.h"

typedef enum { EQUILIBRIUM, SUMMARY, PLOTS, FRAME, LOADS, FLOORS, MEMBERS, DETAILS } Place;

/* The model's tables that belong in its summary. The rest have a row for each node, member or load on one. */
static const char *const OF_FRAME[] = {"materials", "sections", "supports", "floors", NULL};
static const char *const OF_LOADS[] = {"cases",         "floor-loads",  "pressures",
                                       "seismic-loads", "combinations", NULL};

static const char *const OF_MEMBERS[] = {"member-extremes", "envelope-members", "peak-members", NULL};

/* With no frame lines it is drawn only as a whole, where few values find room. */
static gboolean needs_member_table(const HgLayout *layout) {
  g_autoptr(GArray) lines = hg_report_frame_lines(layout);
  return layout->model->space == HG_SPACE_3D && lines->len == 0;
}

static Place place_of(const HgOutput *output, const HgLayout *layout) {
  if (output->charts)
    return PLOTS;
  if (output->about == HG_ABOUT_SUMMARY)
    return g_str_equal(output->name, "equilibrium") ? EQUILIBRIUM : SUMMARY;
  if (g_strv_contains(OF_MEMBERS, output->name) && needs_member_table(layout))
    return MEMBERS;
  if (g_str_equal(output->name, "floor-reactions"))
    return FLOORS;
  if (g_strv_contains(OF_FRAME, output->name))
    return FRAME;
  return g_strv_contains(OF_LOADS, output->name) ? LOADS : DETAILS;
}

/* What is about the model is told once, and not again with each result. */
static void add(HgFlow *flow, const HgSubject *subject, Place place, const char *section) {
  g_autoptr(GPtrArray) outputs = hg_outputs_list(subject);
  hg_flow_begin_section(flow, section);
  for (guint i = 0; i < outputs->len; i++) {
    const HgOutput *output = outputs->pdata[i];
    if (place_of(output, subject->layout) != place || (subject->result && output->about == HG_ABOUT_MODEL))
      continue;
    if (output->table)
      hg_flow_add_table(flow, output->table(subject));
    else
      hg_flow_add_charts(flow, output->charts(subject));
  }
}

void hg_report_add_frame_tables(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, FRAME, _("Model"));
}

void hg_report_add_load_tables(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, LOADS, _("Loads"));
}

void hg_report_add_equilibrium(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, EQUILIBRIUM, _("Summary"));
}

void hg_report_add_tables(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, SUMMARY, _("Summary"));
}

void hg_report_add_plots(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, PLOTS, _("Plots"));
}

/* A floor view leaves out the values that find no room, and refers to this table. */
void hg_report_add_floor_reactions(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, FLOORS, _("Floors"));
}

void hg_report_add_member_forces(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, MEMBERS, _("Member forces"));
}

void hg_report_add_details(HgFlow *flow, const HgSubject *subject) {
  add(flow, subject, DETAILS, subject->result ? _("Detailed results") : _("Input tables"));
}
