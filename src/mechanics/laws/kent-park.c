#include "mechanics/laws/kent-park.h"

#include "base/number.h"
#include "model/check/check.h"

HgKentParkCurve hg_kent_park_init(HgLaw *law, const HgKentPark *concrete) {
  double fc = concrete->fc, per_peak = 1 / concrete->peak_strain,
         ultimate = concrete->ultimate_strain * per_peak;
  law->E = 2 * fc / concrete->peak_strain;
  law->strength = fc;
  law->yield_strain = concrete->peak_strain;
  law->ultimate_strain = concrete->ultimate_strain;
  return (HgKentParkCurve){fc, per_peak, ultimate,
                           ultimate > 1 ? (concrete->residual - fc) / (ultimate - 1) : 0};
}

void hg_kent_park_check(const HgCheck *check, const HgItem *item) {
  const HgKentPark *concrete = (const HgKentPark *)item;
  if (concrete->ultimate_strain <= concrete->peak_strain)
    hg_check_error(check, concrete, "peak-strain ultimate-strain",
                   _("The ultimate strain must be greater than the strain at the peak."));
  if (concrete->residual > concrete->fc)
    hg_check_warn(
        check, concrete, "fc residual",
        _("The residual strength is greater than fc, so the concrete gains strength past its peak."));
}

/* Scott, Park and Priestley (1982): stresses and the peak strain grow by K = 1 + ρ·fyh/fc, and the strain at
 * half the strength by ¾·ρ·√(side/spacing). */
void hg_kent_park_confine(HgMaterial *core, HgHoops hoops) {
  HgKentPark *c = (HgKentPark *)core;
  double K = 1 + hoops.ratio * hoops.strength / c->fc;
  double at_half = 0.75 * hoops.ratio * sqrt(hoops.side / hoops.spacing) - (K - 1) * c->peak_strain;
  double fall = c->ultimate_strain - c->peak_strain + 2 * fmax(1 - c->residual / c->fc, 0) * fmax(at_half, 0);
  K = hg_number_rounded(K);
  c->fc = hg_number_tidy(c->fc * K);
  c->residual = hg_number_tidy(c->residual * K);
  c->peak_strain = hg_number_tidy(c->peak_strain * K);
  c->ultimate_strain = hg_number_rounded(c->peak_strain + fall);
}

double hg_kent_park_reach(const HgLaw *law, const double *memory, int n, int i, double strain) {
  return hg_lane_max(memory[i] * law->yield_strain, -strain);
}
