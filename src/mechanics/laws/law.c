#include "mechanics/laws/law.h"

void hg_specimen_init(HgSpecimen *specimen, const HgMaterial *material) {
  specimen->law = hg_material_law(material);
  specimen->trial = specimen->committed = (HgLawState){.tangent = specimen->law.E};
}

double hg_specimen_try(HgSpecimen *specimen, double strain) {
  HgLawState *state = &specimen->trial;
  *state = specimen->committed; /* whose tangent holds where the strain has not moved */
  if (strain != state->strain) {
    state->strain = strain;
    const HgLaw *law = &specimen->law;
    law->class->try(law, &(HgLawTrial){1, &strain, state->memory, &state->stress, &state->tangent});
    law->class->commit(law, 1, &strain, state->memory);
  }
  return state->stress;
}

void hg_specimen_commit(HgSpecimen *specimen) {
  specimen->committed = specimen->trial;
}

void hg_specimen_revert(HgSpecimen *specimen) {
  specimen->trial = specimen->committed;
}
