#include "solving/watch.h"

#include <math.h>

static const double NEGLIGIBLE = 1e-9; /* a translation beside a rotation */
static const double TIE = 1 + 1e-6;    /* so that rounding does not choose between equals */

HgWatch hg_watch_choose(const HgAnalysis *analysis, const HgStructure *structure, const double *motion) {
  const HgModel *model = structure->mesh->layout->model;
  if (analysis->node != NULL)
    return (HgWatch){hg_model_index(model, HG_GROUP_NODES, analysis->node), -1, analysis->dof};
  if (analysis->floor != NULL)
    return (HgWatch){-1, hg_model_index(model, HG_GROUP_FLOORS, analysis->floor), analysis->dof};
  return hg_watch_largest(structure, motion);
}

HgWatch hg_watch_largest(const HgStructure *structure, const double *motion) {
  HgWatch best = {0, -1, HG_UX};
  double largest = 0;
  for (int n = 0; n < structure->mesh->layout->n_nodes; n++)
    for (HgDof dof = HG_UX; dof <= HG_RZ; dof++) {
      HgWatch watch = {n, -1, dof};
      double size = fabs(hg_watch_change(&watch, structure, motion)) * hg_watch_length(&watch, structure) *
                    (dof < HG_RX ? 1 : NEGLIGIBLE);
      if (size > TIE * largest) {
        largest = size;
        best = watch;
      }
    }
  return best;
}

double hg_watch_value(const HgWatch *watch, const HgStructure *structure) {
  return watch->node >= 0 ? structure->trial.d[watch->node][watch->dof]
                          : hg_watch_change(watch, structure, structure->trial.u);
}

double hg_watch_change(const HgWatch *watch, const HgStructure *structure, const double *motion) {
  const HgEquations *equations = structure->equations;
  if (watch->floor >= 0) {
    int equation = equations->floors[watch->floor][watch->dof == HG_RZ ? 2 : watch->dof];
    return equation >= 0 ? motion[equation] : 0;
  }
  double change = 0;
  for (int l = equations->first[watch->node]; l < equations->first[watch->node + 1]; l++)
    if (equations->terms[l].dof == (int)watch->dof)
      change += equations->terms[l].factor * motion[equations->terms[l].equation];
  return change;
}

double hg_watch_length(const HgWatch *watch, const HgStructure *structure) {
  return watch->dof < HG_RX ? 1 : structure->mesh->characteristic_length;
}
