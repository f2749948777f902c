#include "fem/rayleigh.h"

static const HgDamping *find_damping(const HgAnalysis *analysis) {
  for (int k = 0; k < hg_item_count_children(analysis); k++) {
    const HgDamping *damping = hg_item_child(analysis, k);
    if (damping->item.tag == HG_TAG_DAMPING && damping->ratio > 0)
      return damping;
  }
  return NULL;
}

HgRayleigh *hg_rayleigh_new(const HgStructure *structure, const HgInertia *inertia,
                            const HgAnalysis *analysis) {
  HgRayleigh *rayleigh = g_new(HgRayleigh, 1);
  *rayleigh = (HgRayleigh){.structure = structure, .inertia = inertia};
  const HgDamping *damping = find_damping(analysis);
  if (damping == NULL)
    return rayleigh;
  /* ratio = a₀/2ω + a₁ω/2 at both frequencies (Chopra, Dynamics of Structures, section 11.4) */
  double first = 2 * G_PI / damping->period[0], second = 2 * G_PI / damping->period[1];
  rayleigh->a1 = 2 * damping->ratio / (first + second);
  rayleigh->a0 = rayleigh->a1 * first * second;
  rayleigh->work = g_new(double, structure->equations->n + 1);
  rayleigh->stiffness = hg_structure_new_assembly(structure);
  hg_structure_material(structure, FALSE, rayleigh->stiffness);
  if (damping->stiffness == HG_DAMPING_TANGENT)
    return rayleigh;
  /* In the axes as drawn, the axial stiffness of a member that has turned would damp its swinging. */
  rayleigh->initial = structure->geometry == HG_GEOMETRY_LARGE;
  if (!rayleigh->initial)
    rayleigh->constant = hg_sparse_new_without_zeros(hg_assembly_matrix(rayleigh->stiffness));
  return rayleigh;
}

void hg_rayleigh_free(HgRayleigh *rayleigh) {
  g_clear_pointer(&rayleigh->stiffness, hg_assembly_free);
  hg_sparse_free(rayleigh->constant);
  g_free(rayleigh->work);
  g_free(rayleigh);
}

void hg_rayleigh_follow(HgRayleigh *rayleigh) {
  if (rayleigh->stiffness != NULL && rayleigh->constant == NULL)
    hg_structure_material(rayleigh->structure, rayleigh->initial, rayleigh->stiffness);
}

void hg_rayleigh_multiply(HgRayleigh *rayleigh, const double *velocity, double *force) {
  int n = rayleigh->structure->equations->n;
  if (rayleigh->stiffness == NULL) {
    memset(force, 0, n * sizeof *force);
    return;
  }
  hg_inertia_multiply(rayleigh->inertia, velocity, force);
  const HgSparse *K = rayleigh->constant ? rayleigh->constant : hg_assembly_matrix(rayleigh->stiffness);
  hg_sparse_multiply(K, velocity, rayleigh->work);
  for (int e = 0; e < n; e++)
    force[e] = rayleigh->a0 * force[e] + rayleigh->a1 * rayleigh->work[e];
}

void hg_rayleigh_assemble(const HgRayleigh *rayleigh, double of_mass, double of_damping,
                          HgAssembly *assembly) {
  hg_inertia_assemble(rayleigh->inertia, of_mass + of_damping * rayleigh->a0, assembly);
  if (rayleigh->stiffness != NULL)
    hg_assembly_add(assembly, of_damping * rayleigh->a1, rayleigh->stiffness);
}
