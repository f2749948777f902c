/* What a diagram plots along each member of a view, and to which side. */
#pragma once

#include "render/scene/painter.h"

typedef struct {
  double side[3];  /* the unit direction in which a positive value is drawn */
  gboolean folded; /* that is not the true side, which lies across the plane of the view */
  gboolean turned; /* the force is not the one that the diagram is named after */
} HgOrdinates;

/* Fills `values`, a GArray of HgStation; for an envelope with the upper bound, and `lower` with the other.
 * A bending moment is positive where `side` is in tension.
 *
 * In a cut elevation and in a plane frame, V and M are those that act in the plane and the weak pair those
 * that act across it, whichever way the member's section is turned. */
HgOrdinates hg_ordinates_of(const HgPainter *painter, int member, GArray *values, GArray *lower);

/* The HgAxis across the plane in which the diagrams are drawn, or -1 when they stand in space. */
int hg_ordinates_plane(const HgPainter *painter);

static inline gboolean hg_diagram_is_bending(HgDiagram diagram) {
  return diagram == HG_DIAGRAM_M || diagram == HG_DIAGRAM_M_WEAK;
}

static inline gboolean hg_diagram_is_weak(HgDiagram diagram) {
  return diagram == HG_DIAGRAM_V_WEAK || diagram == HG_DIAGRAM_M_WEAK;
}

static inline gboolean hg_diagram_is_axial(HgDiagram diagram) {
  return diagram == HG_DIAGRAM_N || diagram == HG_DIAGRAM_T;
}

/* Whether V and M of this scene go by the plane of a frame and not by the members' axes. */
gboolean hg_ordinates_go_by_plane(const HgScene *scene);
