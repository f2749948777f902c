/* A load per area on the whole of a floor's slab. */
#include "loads/define.h"

static const HgAttr attrs[] = {
    {ON_FLOOR},
    {ALONG("pz", "pz", Z, PRESSURE), REQUIRED, Z_IS_UP},
    {NULL},
};

static void set_defaults(const HgModel *model, HgItem *item) {
  ((HgLoad *)item)->value[HG_UZ] = -hg_default_round(model, HG_Q_PRESSURE, 2e3);
}

static double pressure(const HgLoad *load) {
  return load->value[HG_UZ];
}

static const HgLoadClass class = {.pressure = pressure};

const HgItemType hg_pressure_type = {CHILD("pressure", N_("Area load"), CASE, HgLoad), .attrs = attrs,
                                     .set_defaults = set_defaults, .load = &class};
