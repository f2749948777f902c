#include "analysis/structures.h"

#include "solving/newton.h"
#include "support/test.h"

void hg_test_balance(HgStructure *structure, int steps) {
  g_autoptr(HgLoadSet) loads = hg_load_set_new();
  g_assert_true(hg_load_set_add(loads, structure->mesh->layout, "a", 1, NULL));
  hg_structure_vary(structure, NULL, loads);
  g_autoptr(HgTangent) tangent = hg_tangent_new(structure, NULL, NULL);
  g_autoptr(HgNewton) newton = hg_newton_new(tangent);
  g_assert_true(hg_tangent_update(tangent));
  for (int step = 1; step <= steps; step++) {
    HgControlEquation equation = {.control = HG_CONTROL_LOAD, .goal = (double)step / steps};
    g_assert_true(hg_newton_balance(newton, &equation, HG_STRATEGY_NEWTON));
    hg_structure_commit(structure);
  }
}

static void unbalance_after(HgStructure *structure, int unknown, double change, double *unbalance) {
  g_autofree double *step = g_new0(double, structure->equations->n);
  step[unknown] = change;
  hg_structure_move(structure, step);
  hg_structure_unbalance(structure, unbalance);
  hg_structure_revert(structure);
}

/* The assembly is made in another state, so that nothing which it might copy would serve. */
void hg_test_check_tangent(HgStructure *structure, double relative) {
  const double h = 1e-6;
  int n = structure->equations->n;
  g_autofree double *unit = g_new0(double, n), *column = g_new(double, n);
  g_autofree double *before = g_new(double, n), *after = g_new(double, n);
  for (int i = 0; i < n; i++)
    column[i] = -structure->trial.u[i];
  hg_structure_move(structure, column);
  g_autoptr(HgAssembly) assembly = hg_structure_new_assembly(structure);
  hg_structure_revert(structure);
  hg_structure_tangent(structure, assembly, NULL);
  for (int j = 0; j < n; j++) {
    unit[j] = 1;
    hg_sparse_multiply(hg_assembly_matrix(assembly), unit, column);
    unit[j] = 0;
    unbalance_after(structure, j, -h, before);
    unbalance_after(structure, j, h, after);
    for (int i = 0; i < n; i++)
      before[i] = (before[i] - after[i]) / (2 * h);
    hg_assert_all_close(column, before, n, relative);
  }
}
