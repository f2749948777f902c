/* What the files of the force-based element share.
 *
 * The section at the fraction t carries b·q + p, where p is from the loads and b·q is N and, in each plane,
 * t·Mj − (1 − t)·Mi. By virtual work its strains e give the deformations v = Σ w·bᵀe. The twist takes no part
 * in this, so its place in every vector of six is 0. */
#pragma once

#include "base/vec.h"
#include "mechanics/frame/basic-element-class.h"
#include "mechanics/frame/lobatto.h"

/* Of its elastic stiffness, the least that a section's tangent is given. */
#define HG_FORCE_BEAM_FLOOR 1e-8

typedef struct {
  double f[3][3]; /* the flexibility */
  double D[3][3]; /* what it was found from */
  int negative;   /* in how many directions f is */
} HgStationTangent;

/* A section as its latest trial left it. */
typedef struct {
  double strains[3], forces[3];
  double loaded[3]; /* the p that it was balanced against */
  HgStationTangent tangent;
} HgStationState;

typedef struct {
  double at, weight; /* a fraction, and a length */
  HgFiberSection *fibers;
  HgStationState trial, committed;
} HgForceStation;

typedef struct {
  double v[6], q[6];
  double k[6][6]; /* the inverse of Σ w·bᵀf·b */
  double temperature;
  gboolean plain;  /* no f is stiffened, or on a raised floor */
  gboolean stable; /* no motion of the sections alone, between fixed ends, gives off energy */
} HgForceState;

typedef struct {
  double temperature;
  double v0[6];  /* the elastic deformations that the stations do not see, and the free twist */
  double torque; /* what is left for j to carry when the twist is released at i */
  double p[HG_LOBATTO_MOST][3];
} HgForceLoads;

typedef struct {
  double at, share;
  double rest[3]; /* its strains where q is 0 */
  HgFiberSection *fibers;
} HgLineStation;

/* Basic forces at which every section is surely in its range. All zero, it is empty. */
typedef struct {
  double centre[6];
  double weights[3]; /* the most that a unit of N, My and Mz strains a fiber */
  double room;       /* the strain that any fiber may gain or lose from the centre */
} HgForceRange;

/* q = k·(v − rest), for as long as every section stays in its range. Here v and q are the element's own, with
 * the twist and the loads. Most trials touch nothing from `temperature` on. */
typedef struct {
  gboolean exists; /* its laws have straight lines */
  gboolean drawn;  /* for the present loads and the committed fibers */
  /* Where a state is on the line, its HgForceState and those of its stations are stale. */
  gboolean has_trial, has_committed;
  double rest[6], k[6][6], torque;
  HgForceRange range;
  double temperature;
  HgStationTangent section; /* of the unstrained fibers */
  HgLineStation stations[HG_LOBATTO_MOST];
  HgLinearRange ranges[HG_LOBATTO_MOST];
} HgForceLine;

typedef struct {
  HgBasicElement element;
  gboolean lost;       /* the latest trial found no state */
  gboolean fibers_lag; /* they have not been given the trial state, which is on the line */
  gboolean loaded;     /* it has ever had a load along it, or heat */
  double twist_stiffness;
  HgForceLine line;
  const HgElasticSection *elastic;
  double length;
  guint releases;
  double stiffness[3], compliance[3]; /* EA, EIy, EIz, and their inverses or 0: the measures of a section */
  double floor;                       /* HG_FORCE_BEAM_FLOOR, but while an iteration is rescued */
  HgForceLoads loads;
  HgForceState trial, committed;
  HgForceStation stations[];
} HgForceBeam;

/* Takes the flexibilities and k from the sections' trial state. With `stiffened`, a section that softens is
 * taken to harden as fast. Returns FALSE if they are as they were. */
gboolean hg_force_beam_linearise(HgForceBeam *beam, gboolean stiffened);

/* Goes back to the committed state, in all but the fibers. */
void hg_force_beam_recall(HgForceBeam *beam);

/* Brings the trial state into balance with the loads at the deformations v. Returns whether it could. */
gboolean hg_force_beam_balance(HgForceBeam *beam, const double v[6]);

/* Takes the line's stiffness from the trial state, which must be unstrained. */
void hg_force_line_init(HgForceBeam *beam);

/* Gives the element's forces at its deformations v, if the line reaches them. Returns whether it does. */
gboolean hg_force_line_try(HgForceBeam *beam, const double v[6], double q[6]);

/* Gives one section its part in a trial state that is on the line. */
void hg_force_line_try_section(const HgForceBeam *beam, int s);

/* Gives one section its part in the committed state, if that was put off. It undoes the section's trial. */
void hg_force_line_commit_section(const HgForceBeam *beam, int s);

/* Commits a trial state that is on the line. */
void hg_force_line_commit(HgForceBeam *beam);

/* Writes out in full the states that are on the line, before it is moved or the iteration needs them. */
void hg_force_line_leave(HgForceBeam *beam);

/* The part of the element's deformations that its stations must add up to. */
static inline void hg_force_beam_strained(const HgForceBeam *beam, const double v[6], double strained[6]) {
  for (int i = 0; i < 6; i++)
    strained[i] = i == HG_BASIC_T ? 0 : v[i] - beam->loads.v0[i];
}

/* forces = b·q + p */
static inline void hg_station_statics(double t, const double p[3], const double q[6], double forces[3]) {
  hg_vec_set(forces, p[0] + q[HG_BASIC_N], p[1] + t * q[HG_BASIC_YJ] - (1 - t) * q[HG_BASIC_YI],
             p[2] + t * q[HG_BASIC_ZJ] - (1 - t) * q[HG_BASIC_ZI]);
}

/* v += w·bᵀe */
static inline void hg_station_add(const HgForceStation *station, const double e[3], double v[6]) {
  double at_j = station->weight * station->at, at_i = at_j - station->weight;
  v[HG_BASIC_N] += station->weight * e[0];
  v[HG_BASIC_YI] += at_i * e[1];
  v[HG_BASIC_YJ] += at_j * e[1];
  v[HG_BASIC_ZI] += at_i * e[2];
  v[HG_BASIC_ZJ] += at_j * e[2];
}

/* e = f·s */
static inline void hg_tangent_flex(const HgStationTangent *tangent, const double s[3], double e[3]) {
  hg_vec_to_local(tangent->f, s, e);
}
