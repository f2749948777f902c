/* The energy balance of a time history. */
#pragma once

/* Relative to the ground, and counted from t = 0. In balance, input = kinetic + damped + strain. */
typedef struct {
  double input;   /* the work of −M·ι·ü_g */
  double kinetic; /* ½u̇ᵀM·u̇ */
  double damped;  /* the work against C·u̇ */
  double strain;  /* the work against the elements, yielding and viscous ones included, less that of the
                     preload */
} HgEnergy;

static inline double hg_energy_gap(const HgEnergy *energy) {
  return energy->input - energy->kinetic - energy->damped - energy->strain;
}
