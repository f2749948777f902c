/* Releases on an element that yields. The deformation behind each one is an unknown of the element's own, and
 * is found by iteration, so that the released force is zero. */
#pragma once

#include "mechanics/frame/basic-element.h"

/* The element as it would be without releases. The tangent is that of its latest trial. */
typedef struct {
  gpointer data;
  void (*respond)(gpointer data, const double v[6], double q[6]);
  void (*tangent)(gconstpointer data, double k[6][6]);
} HgInside;

typedef struct {
  guint set; /* of HgRelease, the twist aside */
  HgInside inside;
  double elastic[6][6];
  double largest; /* the energy of the largest deformations so far, which rounding is measured against */
} HgReleases;

/* The inside must be at rest. */
void hg_releases_init(HgReleases *releases, guint set, HgInside inside);

/* Leaves the inside tried at `v`, but for the released deformations, whose search begins at those of `start`.
 * Where it fails, the forces are NaN. */
void hg_releases_respond(const HgReleases *releases, const double v[6], const double start[6], double q[6]);

/* Takes note of the inside's committed deformations. */
void hg_releases_remember(HgReleases *releases, const double v[6]);

/* Makes the inside's tangent, and a small change of its forces, the element's. */
void hg_releases_condense(const HgReleases *releases, double k[6][6], double dq[6]);
