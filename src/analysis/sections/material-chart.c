#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/sections/section-charts.h"
#include "mechanics/laws/law.h"

enum { STEPS_IN_A_LEG = 60 };

/* Takes a new specimen to each of the strains in turn. */
static void add_history(HgSeries *series, const HgMaterial *material, const double *strains, int count) {
  HgSpecimen specimen;
  hg_specimen_init(&specimen, material);
  hg_series_add(series, 0, 0);
  for (int leg = 0; leg < count; leg++) {
    double from = specimen.committed.strain;
    for (int k = 1; k <= STEPS_IN_A_LEG; k++) {
      double strain = from + (strains[leg] - from) * k / STEPS_IN_A_LEG;
      hg_series_add(series, strain, hg_specimen_try(&specimen, strain));
      hg_specimen_commit(&specimen);
    }
  }
}

static void add_curves(HgChart *chart, const HgMaterial *material, const double one_way[3],
                       const double cycles[5]) {
  add_history(hg_chart_add_series(chart, _("One way"), HG_SERIES_LINE), material, one_way, 3);
  add_history(hg_chart_add_series(chart, _("Cycles"), HG_SERIES_LINE), material, cycles, 5);
}

HgChart *hg_material_chart(const HgMaterial *material, HgUnits units) {
  HgChart *chart = hg_chart_new(material->item.id, units);
  hg_chart_set_axis(chart, 0, _("Strain"), HG_Q_NUMBER);
  hg_chart_set_axis(chart, 1, _("Stress"), HG_Q_STRESS);
  HgLaw law;
  hg_law_init(&law, material);
  double yield = law.yield_strain;
  if (law.kind == HG_LAW_ELASTIC) {
    add_history(hg_chart_add_series(chart, _("Elastic"), HG_SERIES_LINE), material, (double[]){0.002}, 1);
  } else if (law.kind == HG_LAW_CONCRETE) {
    double end = fmax(law.ultimate_strain, yield);
    add_curves(chart, material, (double[]){-yield, -end, -1.2 * end},
               (double[]){-yield, 0, -(yield + end) / 2, 0, -end});
  } else {
    add_curves(chart, material, (double[]){yield, 2 * yield, 8 * yield},
               (double[]){3 * yield, -3 * yield, 6 * yield, -6 * yield, 8 * yield});
  }
  return chart;
}
