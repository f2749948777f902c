#include "analysis/common/define.h"

const HgChoice hg_geometry_choices[] = {
    {"linear", N_("First order")},
    {"second-order", N_("Second order")},
    {"large", N_("Large displacement")},
    {NULL},
};
const HgChoice hg_mass_matrix_choices[] = {
    {"lumped", N_("Lumped")}, {"consistent", N_("Consistent")}, {NULL}};

gboolean hg_modes_within_limits(const HgLimitSurvey *survey, const HgItem *item) {
  return hg_limit_holds(survey, item, N_("Modes × elements"),
                        ((const HgAnalysis *)item)->modes * survey->elements, HG_MOST_MODE_ELEMENTS);
}
