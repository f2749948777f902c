/* A force and a moment in the plane of a rigid floor. */
#include "loads/define.h"

#define ACTS_AT(field, text)                                                                                 \
  NUMBER(#field, text, HgLoad, field, LENGTH, ANY), .fallback = NAN, .absent = N_("reference point")

static const HgAttr attrs[] = {
    {ON_FLOOR},
    {ALONG("fx", "Fx", X, FORCE)},
    {ALONG("fy", "Fy", Y, FORCE), SPATIAL},
    {ABOUT("mz", "Mz", Z, MOMENT), SPATIAL},
    {ACTS_AT(x, N_("At X")), RARE, POSITION(X)},
    {ACTS_AT(y, N_("At Y")), RARE_SPATIAL, POSITION(Y)},
    {NULL},
};

static void set_defaults(const HgModel *model, HgItem *item) {
  ((HgLoad *)item)->value[HG_UX] = hg_default_round(model, HG_Q_FORCE, 1e5);
}

static void add(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  int floor = bearer_of(layout, load);
  const double *reference = layout->floors[floor].at;
  HgFloorLoad on_floor = {
      .floor = floor,
      .at = {isnan(load->x) ? reference[0] : load->x, isnan(load->y) ? reference[1] : load->y},
      .force = {factor * load->value[HG_UX], factor * load->value[HG_UY], factor * load->value[HG_RZ]},
  };
  g_array_append_val(set->floors, on_floor);
}

static const HgLoadClass class = {.add = add};

const HgItemType hg_floor_load_type = {CHILD("floor-load", N_("Floor load"), CASE, HgLoad), .attrs = attrs,
                                       .set_defaults = set_defaults, .load = &class};
