#include "model/schema/law-class.h"

#include "model/schema/schema.h"

const HgLawClass *hg_law_class(gconstpointer material) {
  const HgLawClass *class = hg_item_type(((const HgItem *)material)->tag)->law;
  g_assert(class != NULL && class->memory <= HG_LAW_MEMORY);
  return class;
}

HgLaw hg_material_law(gconstpointer material) {
  const HgLawClass *class = hg_law_class(material);
  HgLaw law = {class, class->kind, .alpha = ((const HgMaterial *)material)->alpha};
  class->init(&law, material);
  return law;
}

double hg_material_modulus(const HgMaterial *material) {
  return hg_material_law(material).E;
}
