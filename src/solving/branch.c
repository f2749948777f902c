#include "solving/branch.h"

#include <math.h>

#include "base/vec.h"
#include "solving/softening.h"

static const double NEARBY = 0.1; /* of the model's size: a structure that moves farther has fallen */

gboolean hg_branch_is_unstable(const HgTangent *tangent, gboolean falling) {
  const HgStructure *structure = tangent->structure;
  return tangent->negatives > falling && structure->geometry != HG_GEOMETRY_LINEAR &&
         !hg_structure_is_skew(structure) && tangent->negatives > falling + hg_softening_count(structure);
}

gboolean hg_branch_leave(HgNewton *newton, HgTangent *tangent, const HgControlEquation *equation) {
  const HgStructure *structure = tangent->structure;
  const HgMesh *mesh = structure->mesh;
  g_autofree double(*before)[6] = g_memdup2(structure->trial.d, mesh->n_nodes * sizeof *before);
  if (!hg_newton_unsettle(newton, equation))
    return FALSE;
  double farthest = NEARBY * hg_vec_distance(mesh->layout->low, mesh->layout->high);
  for (int n = 0; n < mesh->n_nodes; n++)
    if (hg_vec_distance(before[n], structure->trial.d[n]) > farthest)
      return FALSE;
  return TRUE;
}
