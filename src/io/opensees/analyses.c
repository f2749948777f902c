/* The script's tables of loads, motions and analyses. */
#include <math.h>

#include "io/opensees/private.h"
#include "loads/motions/ground.h"
#include "model/schema/schema.h"
#include "results/envelopes/spectrum-peaks.h"

typedef void WriteRow(GString *source, const HgLayout *layout, gconstpointer row);

static void write_nodal(GString *source, const HgLayout *layout, gconstpointer row) {
  const HgNodalLoad *load = row;
  hg_python_append(source, "%q, %v", hg_opensees_id(layout, HG_GROUP_NODES, load->node), 6, load->force);
}

static void write_line(GString *source, const HgLayout *layout, gconstpointer row) {
  const HgLineLoad *load = row;
  hg_python_append(source, "%q, %g, %g, %v, %v", hg_opensees_id(layout, HG_GROUP_MEMBERS, load->member),
                   load->from, load->to, 3, load->w[0], 3, load->w[1]);
}

static void write_point(GString *source, const HgLayout *layout, gconstpointer row) {
  const HgPointLoad *load = row;
  hg_python_append(source, "%q, %g, %v", hg_opensees_id(layout, HG_GROUP_MEMBERS, load->member), load->at, 6,
                   load->force);
}

static void write_floor_load(GString *source, const HgLayout *layout, gconstpointer row) {
  const HgFloorLoad *load = row;
  hg_python_append(source, "%q, %v, %v", hg_opensees_id(layout, HG_GROUP_FLOORS, load->floor), 2, load->at, 3,
                   load->force);
}

static void write_temperature(GString *source, const HgLayout *layout, gconstpointer row) {
  const HgTemperature *load = row;
  hg_python_append(source, "%q, %g", hg_opensees_id(layout, HG_GROUP_MEMBERS, load->member), load->change);
}

static void write_settlement(GString *source, const HgLayout *layout, gconstpointer row) {
  const HgSettlement *load = row;
  hg_python_append(source, "%q, %v", hg_opensees_id(layout, HG_GROUP_NODES, load->node), 6,
                   load->displacement);
}

static void write_rows(GString *source, const HgLayout *layout, const char *key, GArray *rows,
                       WriteRow *write) {
  if (rows->len == 0)
    return;
  hg_python_append(source, "        %s=[\n", key);
  for (gsize k = 0; k < rows->len; k++) {
    g_string_append(source, "            (");
    write(source, layout, rows->data + k * g_array_get_element_size(rows));
    g_string_append(source, "),\n");
  }
  g_string_append(source, "        ],\n");
}

static gboolean write_load(GString *source, const HgLayout *layout, const char *id, GError **error) {
  g_autoptr(HgLoadSet) set = hg_load_set_new();
  if (!hg_load_set_add(set, layout, id, 1, error))
    return FALSE;
  hg_python_append(source, "    %q: dict(\n", id);
  write_rows(source, layout, "nodal", set->nodal, write_nodal);
  write_rows(source, layout, "lines", set->lines, write_line);
  write_rows(source, layout, "points", set->points, write_point);
  write_rows(source, layout, "floors", set->floors, write_floor_load);
  write_rows(source, layout, "settlements", set->settlements, write_settlement);
  write_rows(source, layout, "temperatures", set->temperatures, write_temperature);
  g_string_append(source, "    ),\n");
  return TRUE;
}

static void write_text(GString *source, const char *key, const char *text) {
  if (text != NULL)
    hg_python_append(source, ", %s=%q", key, text);
}

static void write_choice(GString *source, const HgAnalysis *analysis, const char *attribute) {
  write_text(source, attribute, hg_opensees_choice(analysis, attribute));
}

static void write_nonlinear(GString *source, const HgAnalysis *analysis) {
  write_choice(source, analysis, "geometry");
  hg_python_append(source, ", steps=%d", analysis->steps);
  write_text(source, "node", analysis->node);
  write_text(source, "floor", analysis->floor);
  if (analysis->dof >= 0 && (analysis->node || analysis->floor))
    write_choice(source, analysis, "dof");
  if (analysis->control == HG_CONTROL_LOAD)
    hg_python_append(source, ", factor=%g", analysis->factor);
  else
    hg_python_append(source, ", target=%v", (int)analysis->target->len,
                     (const double *)analysis->target->data);
}

static void write_modal(GString *source, const HgAnalysis *analysis) {
  hg_python_append(source, ", modes=%d", analysis->modes);
  write_choice(source, analysis, "mass");
}

/* That of a record is read off from 0.01 s to 20 s. */
static void write_spectrum(GString *source, const HgModel *model, const HgAnalysis *analysis) {
  enum { SAMPLES = 331, A_DECADE = 100 };
  write_modal(source, analysis);
  write_choice(source, analysis, "direction");
  write_choice(source, analysis, "rule");
  hg_python_append(source, ", damping=%g, ordinates=sorted([\n", analysis->damping);
  for (int k = 0; k < (analysis->motion ? SAMPLES : hg_item_count_children(analysis)); k++) {
    double period = analysis->motion ? 0.01 * pow(10, (double)k / A_DECADE)
                                     : ((const HgOrdinate *)hg_item_child(analysis, k))->period;
    hg_python_append(source, "        (%g, %g),\n", period,
                     hg_spectrum_acceleration(model, analysis, period));
  }
  g_string_append(source, "    ])");
}

static void write_time_history(GString *source, const HgModel *model, const HgAnalysis *analysis) {
  g_autofree HgGround *ground = hg_ground_new(model, analysis);
  write_choice(source, analysis, "geometry");
  write_choice(source, analysis, "mass");
  hg_python_append(source, ",\n        dt=%g, duration=%g, beta=%g, gamma=%g, watch=[", analysis->dt,
                   ground->duration, analysis->beta, analysis->gamma);
  for (char **node = analysis->watch; node != NULL && *node != NULL; node++)
    hg_python_append(source, "%q, ", *node);
  g_string_append(source, "],\n        excitations=[");
  for (const HgGroundComponent *part = ground->components; part < ground->components + ground->count; part++)
    hg_python_append(source, "(%q, %q, %g), ", part->motion->item.id,
                     (const char[]){"xyz"[part->direction], '\0'}, part->factor);
  g_string_append_c(source, ']');
  for (int k = 0; k < hg_item_count_children(analysis); k++) {
    const HgDamping *damping = hg_item_child(analysis, k);
    if (damping->item.tag == HG_TAG_DAMPING)
      hg_python_append(source, ", damping=(%g, %v, %q)", damping->ratio, 2, damping->period,
                       hg_opensees_choice(damping, "stiffness"));
  }
}

gboolean hg_opensees_has_analysis(const HgAnalysis *analysis) {
  HgTag tag = analysis->item.tag;
  return tag == HG_TAG_LINEAR || tag == HG_TAG_NONLINEAR || tag == HG_TAG_MODAL || tag == HG_TAG_SPECTRUM ||
         tag == HG_TAG_TIME_HISTORY;
}

static void write_analysis(GString *source, const HgModel *model, const HgAnalysis *analysis) {
  hg_python_append(source, "    %q: dict(type=%q", analysis->item.id, hg_item_type(analysis->item.tag)->name);
  write_text(source, "load", analysis->load);
  write_text(source, "preload", analysis->preload);
  switch (analysis->item.tag) {
  case HG_TAG_NONLINEAR: write_nonlinear(source, analysis); break;
  case HG_TAG_SPECTRUM: write_spectrum(source, model, analysis); break;
  case HG_TAG_TIME_HISTORY: write_time_history(source, model, analysis); break;
  case HG_TAG_MODAL:
    write_modal(source, analysis);
    if (analysis->preload != NULL)
      write_choice(source, analysis, "geometry");
    break;
  default: break;
  }
  g_string_append(source, "),\n");
}

gboolean hg_opensees_write_analyses(GString *source, const HgLayout *layout, GError **error) {
  const HgModel *model = layout->model;
  g_string_append(source, "\n# Every vector is global, but a settlement, which is in its support's axes.\n"
                          "LOADS = {\n");
  for (int k = 0; k < hg_model_count(model, HG_GROUP_LOADS); k++)
    if (!write_load(source, layout, hg_opensees_id(layout, HG_GROUP_LOADS, k), error))
      return FALSE;
  g_string_append(source, "}\n\n# As recorded: an excitation's factor brings them to the model's units.\n"
                          "MOTIONS = {\n");
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MOTIONS); k++) {
    const HgMotion *motion = hg_model_get(model, HG_GROUP_MOTIONS, k);
    hg_python_append(source, "    %q: dict(dt=%g, values=%v),\n", motion->item.id, motion->dt,
                     (int)motion->values->len, (const double *)motion->values->data);
  }
  g_string_append(source, "}\n\nANALYSES = {\n");
  for (int k = 0; k < hg_model_count(model, HG_GROUP_ANALYSES); k++)
    if (hg_opensees_has_analysis(hg_model_get(model, HG_GROUP_ANALYSES, k)))
      write_analysis(source, model, hg_model_get(model, HG_GROUP_ANALYSES, k));
  g_string_append(source, "}\n");
  return TRUE;
}
