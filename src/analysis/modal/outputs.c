/* The table of a structure's natural modes. */
#include "analysis/outputs/outputs.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/modal/modal.h"

static const char *const TITLES[2][HG_GROUND_WAYS] = {{"X (%)", "Y (%)", "Z (%)", "RZ (%)"},
                                                      {"ΣX (%)", "ΣY (%)", "ΣZ (%)", "ΣRZ (%)"}};

/* To two decimals, so that a mode with next to no share reads as having none. */
static double percent(double ratio) {
  return round(1e4 * ratio) / 100;
}

static void add_mode(HgTable *table, const HgModes *modes, int k) {
  const HgMode *mode = &modes->modes[k];
  g_autofree char *number = g_strdup_printf("%d", k + 1);
  hg_table_begin_row(table, NULL);
  hg_table_add_text(table, number);
  hg_table_add_number(table, mode->period);
  hg_table_add_number(table, 1 / mode->period);
  for (int summed = 0; summed < 2; summed++)
    for (int way = 0; way < HG_GROUND_WAYS; way++)
      if (modes->free_mass[way] > 0)
        hg_table_add_number(table,
                            percent(summed ? hg_modes_sum_ratios(modes, k + 1, way) : mode->ratio[way]));
}

static HgTable *periods(const HgSubject *subject) {
  const HgModes *modes = hg_modes_of(subject->result);
  HgTable *table = hg_table_new(_("Periods"), subject->layout->model->units, HG_GROUP_NONE);
  table->steps = TRUE;
  table->note = g_strdup(_("Each mode’s effective mass is a share of the mass that is free to move that way, "
                           "and Σ sums it up to that mode. RZ is turning about the centre of mass."));
  if (subject->layout->n_floors > 0 && modes->free_mass[HG_AXIS_Z] > 0) {
    g_autofree char *usual = table->note;
    table->note = g_strjoin(
        " ", usual, _("A floor’s own mass is horizontal only, so the shares along Z leave it out."), NULL);
  }
  hg_table_add_text_column(table, _("Mode"));
  hg_table_add_column(table, _("Period"), HG_Q_TIME);
  hg_table_add_column(table, _("Frequency (Hz)"), HG_Q_NUMBER);
  for (int summed = 0; summed < 2; summed++)
    for (int way = 0; way < HG_GROUND_WAYS; way++)
      if (modes->free_mass[way] > 0)
        hg_table_add_column(table, TITLES[summed][way], HG_Q_NUMBER)->places = 2;
  for (int k = 0; k < modes->count; k++)
    add_mode(table, modes, k);
  return table;
}

static gboolean has_modes(const HgSubject *subject) {
  return hg_modes_of(subject->result) != NULL;
}

const HgOutput hg_mode_outputs[] = {
    {"periods", N_("Periods"), HG_ABOUT_SUMMARY, has_modes, periods, .traits = HG_OUTPUT_OPENS},
    {NULL},
};
