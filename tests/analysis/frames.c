#include "frames.h"

#include "model/check/validate.h"
#include "results/snapshot.h"

static const char *given(const char *text, const char *otherwise) {
  return text != NULL ? text : otherwise;
}

HgModel *hg_test_frame(const HgTestFrame *frame) {
  return hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='%s'>"
      "<materials><elastic id='m' E='2e8' G='8e7' density='8' alpha='1e-5'/>%s</materials>"
      "<sections><general id='s' material='m' A='0.01' Iy='2e-4' Iz='5e-5' J='1e-4'/>"
      "<general id='deep' material='m' A='0.01' Iy='2e-4' Iz='5e-5' J='1e-4' Ay='0.002' Az='0.004'/>"
      "%s</sections><nodes>%s</nodes><members>%s</members><supports>%s</supports><floors>%s</floors>"
      "<loads><case id='a'>%s</case>%s</loads><analyses>%s</analyses></frame>",
      frame->plane ? "xz" : "3d", given(frame->materials, ""), given(frame->sections, ""),
      given(frame->nodes, "<node id='A'/><node id='B' x='4'/>"), given(frame->members, BEAM("A", "B")),
      given(frame->supports, ""), given(frame->floors, ""), given(frame->loads, ""), given(frame->cases, ""),
      given(frame->analyses, "<linear id='a' load='a'/>"));
}

HgLayout *hg_test_valid_layout(const HgModel *model) {
  HgLayout *layout = hg_layout_new(model);
  g_autoptr(GPtrArray) problems = hg_problems_new();
  if (!hg_validate(layout, problems))
    g_error("%s", hg_problems_describe(problems, NULL));
  return layout;
}

HgResults *hg_test_results(const HgModel *model) {
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  g_autoptr(GError) error = NULL;
  HgResults *results = hg_run(layout, NULL, &(HgRunOptions){.threads = 1}, &error);
  g_assert_no_error(error);
  return results;
}

HgState *hg_test_solve(const HgModel *model) {
  g_autoptr(HgResults) results = hg_test_results(model);
  const HgResult *result = results->results->pdata[0];
  g_autofree char *problems = hg_problems_describe(result->problems, NULL);
  g_assert_cmpstr(problems, ==, "");
  g_assert_true(result->completed);
  g_assert_cmpfloat(hg_result_state(result)->equilibrium.error, <, 1e-7);
  return hg_state_ref(hg_result_state(result));
}

HgState *hg_test_solve_frame(const HgTestFrame *frame) {
  g_autoptr(HgModel) model = hg_test_frame(frame);
  return hg_test_solve(model);
}

HgResults *hg_test_run_frame(const HgTestFrame *frame) {
  g_autoptr(HgModel) model = hg_test_frame(frame);
  return hg_test_results(model);
}

const HgProblem *hg_test_problem(const HgResults *results, HgSeverity severity) {
  const HgResult *result = results->results->pdata[0];
  g_assert_cmpuint(result->problems->len, ==, 1);
  const HgProblem *problem = result->problems->pdata[0];
  g_assert_cmpint(problem->severity, ==, severity);
  g_assert_cmpint(result->completed, ==, severity == HG_SEVERITY_WARNING);
  return problem;
}

double hg_test_force(const HgState *state, int member, double at, HgForce force) {
  double forces[6];
  hg_state_member_forces(state, member, at, forces);
  return forces[force];
}

double hg_test_deflection(const HgState *state, int member, double at, HgDof dof) {
  double displacement[3];
  hg_state_member_displacement(state, member, at, displacement);
  return displacement[dof];
}

HgState *hg_test_solve_statics(HgStatics *statics) {
  const HgMesh *mesh = statics->structure->mesh;
  HgLoadSet *loads = hg_load_set_new();
  g_assert_true(hg_load_set_add(loads, mesh->layout, "a", 1, NULL));
  g_autoptr(HgLoading) loading = hg_loading_new(mesh, loads);
  double doubt;
  g_assert_true(hg_statics_solve(statics, loading, &doubt, NULL, NULL));
  g_assert_cmpfloat(doubt, <, 1e-8);
  return hg_snapshot(statics->structure, loads);
}
