/* Bowing: a bent element is longer than its chord, by ½θᵀG·θ for its four end rotations θ from the chord.
 * This layer lies between a transformation and an element of any kind. It adds that length to the element's
 * elongation, and so lets the axial force work on the bending. */
#pragma once

#include "mechanics/frame/basic-element.h"

typedef struct {
  double G[4][4];
} HgBowing;

/* A released end turns as it does in the elastic beam. A bar has G = 0. */
void hg_bowing_init(HgBowing *bowing, const HgElasticSection *section, double length, guint releases);

/* The turn of the axis itself at the ends, which a hinge or shear makes differ from θ. */
void hg_bowing_slopes(const HgElasticSection *section, double length, guint releases, const double theta[4],
                      double slopes[4]);

/* Makes the chord's dv, which has led to θ, the element's. */
void hg_bowing_advance(const HgBowing *bowing, const double theta[4], double dv[6]);

/* The same for a small dv from θ. */
void hg_bowing_rate(const HgBowing *bowing, const double theta[4], double dv[6]);

/* Makes the element's forces, with the mean axial force, the chord's. */
void hg_bowing_forces(const HgBowing *bowing, const double theta[4], double q[6]);

/* Makes the element's tangent the chord's. */
void hg_bowing_stiffness(const HgBowing *bowing, const double theta[4], double N, double k[6][6]);
