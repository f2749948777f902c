/* Rayleigh damping, C = a₀M + a₁K. K is the material stiffness, without K_G, of the families that take it:
 * members do, and springs do not. */
#pragma once

#include "fem/inertia.h"

typedef struct {
  const HgStructure *structure;
  const HgInertia *inertia;
  double a0, a1;
  HgAssembly *stiffness; /* K; NULL where there is no damping */
  HgSparse *constant;    /* the same without its zeros; NULL where it follows the last converged state */
  gboolean
      initial; /* whether what follows that state is the initial stiffness, which turns with the elements */
  double *work;
} HgRayleigh;

/* Of a structure at rest, before any load, with the damping of a time history; it may have none. The
 * structure and its inertia must outlive it. */
HgRayleigh *hg_rayleigh_new(const HgStructure *structure, const HgInertia *inertia,
                            const HgAnalysis *analysis);
void hg_rayleigh_free(HgRayleigh *rayleigh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgRayleigh, hg_rayleigh_free)

/* To be called when the structure has converged: `tangent` damping takes its K from that state, and under
 * `large` so does `initial` its axes. */
void hg_rayleigh_follow(HgRayleigh *rayleigh);

/* force = C·velocity */
void hg_rayleigh_multiply(HgRayleigh *rayleigh, const double *velocity, double *force);

/* Adds of_mass·M + of_damping·C to an assembly of the same structure. */
void hg_rayleigh_assemble(const HgRayleigh *rayleigh, double of_mass, double of_damping,
                          HgAssembly *assembly);
