#include "model/schema/load-class.h"

#include "model/schema/schema.h"

const HgLoadClass *hg_load_class(const HgLoad *load) {
  const HgLoadClass *class = hg_item_type(load->item.tag)->load;
  g_assert(class != NULL && (class->add == NULL) != (class->pressure == NULL));
  return class;
}

HgGroup hg_load_target(HgTag tag) {
  const HgAttr *bearer = hg_item_type(tag)->load ? hg_schema_bearer(tag) : NULL;
  return bearer ? bearer->target : HG_GROUP_NONE;
}

double hg_load_pressure(const HgLoad *load) {
  const HgLoadClass *class = hg_item_type(load->item.tag)->load;
  return class && class->pressure ? class->pressure(load) : 0;
}
