/* The family of frame elements: the beams and bars into which a mesh subdivides its members, numbered as they
 * are there. Only code that is about members by nature looks inside it. */
#pragma once

#include "fem/frame/basic-elements.h"

typedef struct {
  HgElementSet set;
  const HgFrameElement *elements; /* the mesh's */
  const HgTransform *transform;
  HgBasicElement **basic_elements;      /* [element] */
  HgBowing *bowings;                    /* [element]; NULL in first order */
  HgPose *poses, *committed_poses;      /* [element]; the second is NULL in first order */
  double (*initial)[6][6];              /* [element], the basic stiffness at rest; NULL but under `large` */
  const HgImperfectShape *imperfection; /* or NULL */
  const HgLoading *held, *varied;
  HgLoadedSpan *spans;        /* [element], what acts now, in the axes of its pose */
  HgLoadedSpan *varied_spans; /* scratch; NULL while `spans` never changes, and is the held loading's */
} HgFrameSet;

extern const HgElementFamily hg_frame_family;

/* The mean along an element in the trial state, tension positive. */
double hg_frame_axial_force(const HgFrameSet *frame, int element);

/* The basic deformations and forces that the material tangent gives an element when the nodes move by `step`,
 * whose rotations under `large` are spins. */
void hg_frame_probe(const HgFrameSet *frame, int element, const double (*step)[6], double v[6], double q[6]);

/* The family's `force_across`. Its record is a state's HgMemberStates, so results/state.c defines it. */
void hg_frame_force_across(gconstpointer record, const HgConnection *connection, double at, double force[3]);
