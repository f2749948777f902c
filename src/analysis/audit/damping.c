/* Rayleigh damping's term a₁K has no support springs. A mode in which they hold the share β of the strain
 * energy therefore has the ratio a₀/2ω + (1 − β)·a₁ω/2. */
#include <cblas.h>

#include "analysis/audit/audit-private.h"
#include "analysis/audit/results.h"
#include "fem/rayleigh.h"
#include "fem/springs/springs.h"

static const double NOTICEABLE = 0.05; /* the share of the damping whose loss is told of */

enum { ITERATIONS = 3 };

typedef struct {
  double omega, in_springs;
  int node; /* whose springs hold most */
} Sway;

/* The lowest mode that the ground shakes this way, by inverse iteration. */
static Sway find_sway(HgStatics *statics, const HgInertia *inertia, HgAxis direction) {
  HgStructure *structure = statics->structure;
  int n = statics->stiffness.n;
  g_autofree double *forces = g_memdup2(hg_inertia_influence(inertia, direction), n * sizeof(double));
  g_autofree double *shape = g_new(double, n);
  for (int k = 0; k < ITERATIONS; k++) {
    hg_cholesky_solve(statics->stiffness.factor, forces, shape);
    hg_inertia_multiply(inertia, shape, forces);
  }
  double mass = cblas_ddot(n, shape, 1, forces, 1),
         stiffness = hg_structure_multiply(structure, shape, forces);
  Sway sway = {sqrt(stiffness / mass)};
  g_autofree double(*d)[6] = hg_mesh_new_nodal(structure->mesh);
  hg_equations_expand(structure->equations, shape, d);
  double most = 0, force[6];
  const HgElementSet *springs = hg_elements_find(structure->elements, &hg_spring_family);
  for (int s = 0; s < springs->count; s++) {
    double work = hg_spring_force(springs, s, d[springs->nodes[s]], force);
    sway.in_springs += work / stiffness;
    sway.node = work > most ? springs->nodes[s] : sway.node;
    most = fmax(most, work);
  }
  return sway;
}

void hg_audit_damping(HgStatics *statics, HgResult *result) {
  const HgMesh *mesh = statics->structure->mesh;
  if (hg_elements_find(statics->structure->elements, &hg_spring_family)->count == 0)
    return;
  g_autoptr(HgInertia) inertia = hg_inertia_new(statics->structure, result->analysis->mass);
  g_autoptr(HgRayleigh) rayleigh = hg_rayleigh_new(statics->structure, inertia, result->analysis);
  for (int k = 0; k < hg_item_count_children(result->analysis); k++) {
    const HgExcitation *excitation = hg_item_child(result->analysis, k);
    if (excitation->item.tag != HG_TAG_EXCITATION ||
        !(hg_inertia_free_mass(inertia, excitation->direction) > 0))
      continue;
    Sway sway = find_sway(statics, inertia, excitation->direction);
    double of_stiffness = rayleigh->a1 * sway.omega / 2,
           asked = rayleigh->a0 / (2 * sway.omega) + of_stiffness;
    double lost = sway.in_springs * of_stiffness;
    if (!(lost > NOTICEABLE * asked))
      continue;
    const HgLayoutNode *node = &mesh->layout->nodes[sway.node];
    HgProblem *problem = hg_problems_add(
        result->problems, HG_SEVERITY_WARNING, &node->node->item,
        _("Support springs, such as that at node “%s”, hold %.0f %% of the strain energy along %c, and "
          "damping leaves "
          "them out. At a period of %s it is %.1f %% instead of %.1f %%, so the response may be too high."),
        node->node->item.id, 100 * sway.in_springs, "XYZ"[excitation->direction],
        hg_number_with_unit(mesh->layout->model->units, HG_Q_TIME, 2 * G_PI / sway.omega, 0).text,
        100 * (asked - lost), 100 * asked);
    hg_problem_place(problem, node->at);
    return;
  }
}
