/* Tables and plots, as outputs.h offers them. */
#include <glib/gi18n-lib.h>

#include "report/sections.h"

typedef enum { EQUILIBRIUM, SUMMARY, PLOTS, FRAME, LOADS, FLOORS, MEMBERS, DETAILS } Place;

/* With no frame lines it is drawn only as a whole, where few values find room. */
static gboolean needs_member_table(const HgLayout *layout) {
  g_autoptr(GArray) lines = hg_report_frame_lines(layout);
  return layout->model->space == HG_SPACE_3D && lines->len == 0;
}

static Place place_of(const HgOutput *output, const HgLayout *layout) {
  if (output->charts)
    return PLOTS;
  if (output->about == HG_ABOUT_SUMMARY)
    return output->traits & HG_OUTPUT_EQUILIBRIUM ? EQUILIBRIUM : SUMMARY;
  if (output->traits & HG_OUTPUT_MEMBER_FORCES && needs_member_table(layout))
    return MEMBERS;
  if (output->traits & HG_OUTPUT_FLOOR_REACTIONS)
    return FLOORS;
  if (output->traits & HG_OUTPUT_FRAME_SUMMARY)
    return FRAME;
  return output->traits & HG_OUTPUT_LOAD_SUMMARY ? LOADS : DETAILS;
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
