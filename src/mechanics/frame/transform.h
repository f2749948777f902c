/* The geometry between an element's basic system and its two nodes. Twelve displacements or forces are node
 * i's six and then node j's, in global axes. */
#pragma once

#include "mechanics/frame/basic.h"
#include "model/schema/items.h"

typedef struct {
  double length;
  double axes[3][3]; /* rows x, y, z */
} HgChord;

/* Where an element lies. It is carried along step by step, and never worked out from the whole displacement:
 * that keeps the digits of a small deformation which rides on a large motion. */
typedef struct {
  HgChord chord;  /* as drawn, but under `large`, where it follows the element */
  double sway[2]; /* in second order, the slopes v′ and w′ of the line from i to j */
  double bend[4]; /* the end rotations from that line, from HG_BASIC_YI on; not kept in first order */
  double roll;    /* the share of j, against i, in turning the section about its axis */
  gboolean bar;   /* the turning of its nodes is nothing to it */
} HgPose;

/* One kind of geometry. Under `large` the rotations of a step are spins (rotation.h). */
typedef struct {
  /* Moves the pose by a step of any size, and gives the change of the deformations. */
  void (*advance)(HgPose *pose, const double step[12], double dv[6]);

  /* dv = B·step, with B = ∂v/∂d. */
  void (*rate)(const HgPose *pose, const double step[12], double dv[6]);

  /* f = Bᵀq, the forces of the nodes on the element. */
  void (*forces)(const HgPose *pose, const double q[6], double f[12]);

  /* K = ∂f/∂d, from a symmetric k = ∂q/∂v. Under `large` it leaves out the skew part, −½[m×] for the moment m
   * at each end, which cancels between the members of a node that is in balance. */
  void (*stiffness)(const HgPose *pose, const double q[6], const double k[6][6], double K[12][12]);
} HgTransform;

const HgTransform *hg_transform_get(HgGeometry geometry);
