#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/sections/section-charts.h"
#include "mechanics/laws/law.h"

enum { STEPS_IN_A_LEG = 60 };

/* Takes a new specimen to each of the strains in turn. */
static void add_history(HgSeries *series, const HgMaterial *material, HgStrainPath path) {
  HgSpecimen specimen;
  hg_specimen_init(&specimen, material);
  hg_series_add(series, 0, 0);
  for (int leg = 0; leg < path.count; leg++) {
    double from = specimen.committed.strain;
    for (int k = 1; k <= STEPS_IN_A_LEG; k++) {
      double strain = from + (path.strains[leg] - from) * k / STEPS_IN_A_LEG;
      hg_series_add(series, strain, hg_specimen_try(&specimen, strain));
      hg_specimen_commit(&specimen);
    }
  }
}

HgChart *hg_material_chart(const HgMaterial *material, HgUnits units) {
  HgChart *chart = hg_chart_new(material->item.id, units);
  hg_chart_set_axis(chart, 0, _("Strain"), HG_Q_NUMBER);
  hg_chart_set_axis(chart, 1, _("Stress"), HG_Q_STRESS);
  HgLaw law = hg_material_law(material);
  HgStrainPath one_way = {0}, cycles = {0};
  law.class->chart(&law, &one_way, &cycles);
  add_history(hg_chart_add_series(chart, cycles.count > 0 ? _("One way") : _("Elastic"), HG_SERIES_LINE),
              material, one_way);
  if (cycles.count > 0)
    add_history(hg_chart_add_series(chart, _("Cycles"), HG_SERIES_LINE), material, cycles);
  return chart;
}
