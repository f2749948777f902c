/* What holds for every kind of analysis. */
#include "analysis/common/class.h"
#include "analysis/modal/modal.h"
#include "analysis/outputs/outputs.h"
#include "analysis/spectrum/spectrum.h"
#include "frames.h"
#include "model/schema/schema.h"

HG_TEST("/analysis/classes/every-analysis-has-one-and-nothing-else-does") {
  for (HgTag tag = 0; tag < HG_N_TAGS; tag++) {
    const HgItemType *type = hg_item_type(tag);
    g_assert_cmpint(type->analysis != NULL, ==, type->group == HG_GROUP_ANALYSES);
    g_assert_cmpint(type->children_label != NULL, ==, type->has_children);
    if (type->analysis == NULL)
      continue;
    g_assert_cmpuint(type->size, >=, sizeof(HgAnalysis));
    g_assert_true(type->analysis->run != NULL);
    g_assert_false(type->analysis->quick && type->analysis->own_factors);
  }
}

/* As is left by a run that is cancelled at once. */
HG_TEST("/analysis/classes/an-empty-result-gives-nothing") {
  g_autoptr(HgModel) model = hg_test_frame(&(HgTestFrame){.supports = FIXED("A")});
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  for (HgTag tag = 0; tag < HG_N_TAGS; tag++) {
    if (hg_item_type(tag)->analysis == NULL)
      continue;
    g_autoptr(HgItem) analysis = hg_item_new(tag, "empty");
    g_autoptr(HgResult) result = hg_result_new((const HgAnalysis *)analysis);
    HgResultView view = hg_result_view(result);
    g_assert_false(view.state || view.steps || view.envelope || view.yielding || view.curve || view.history ||
                   view.checks);
    g_autoptr(GPtrArray) outputs = hg_outputs_list(&(HgSubject){layout, .result = result});
    for (guint k = 0; k < outputs->len; k++)
      g_assert_cmpint(((const HgOutput *)outputs->pdata[k])->about, ==, HG_ABOUT_MODEL);
  }
}

HG_TEST("/analysis/classes/a-result-is-of-one-kind-only") {
  g_autoptr(HgResults) results = RUN(.supports = FIXED("A"), .loads = "<nodal node='B' fz='-1'/>",
                                     .analyses = "<linear id='a' load='a'/><modal id='m' modes='1'/>");
  const HgResult *linear = hg_results_find(results, "a"), *modal = hg_results_find(results, "m");
  g_assert_nonnull(hg_result_state(linear));
  g_assert_null(hg_modes_of(linear));
  g_assert_nonnull(hg_modes_of(modal));
  g_assert_null(hg_result_state(modal));
  g_assert_null(hg_peaks_of(modal));
  g_assert_null(hg_modes_of(NULL));
}
